//! The checker against a naive one, which shares no idea with it.

use geojudge_generators::polygons::{Kind, sample};
use geojudge_generators::{Rng, holes};
use geojudge_reference::kernel::{MAX_COORDINATE, edges, twice_signed_area};
use geojudge_reference::triangulation::{Triangle, ear_clipping, monotone};
use geojudge_reference::{Orientation, Point, Segment, triangulation_holes};

use super::error::{Owner, Side, TilingError};
use super::search::find_error;
use crate::checkers::Domain;

/// An answer, with slow and plain ways to look at it.
#[derive(Debug)]
struct Naive<'a> {
    rings: &'a [&'a [Point]],
    points: Vec<Point>,
    triangles: &'a [Triangle],
}

impl Naive<'_> {
    /// The corners of a triangle, counter-clockwise.
    fn shape(&self, triangle: usize) -> [Point; 3] {
        let mut shape = self.triangles[triangle].map(|vertex| self.points[vertex]);
        if twice_signed_area(&shape) < 0 {
            shape.reverse();
        }
        shape
    }

    fn overlap(&self, one: usize, other: usize) -> bool {
        let parted = |one: [Point; 3], other: [Point; 3]| {
            edges(&one).any(|side| other.iter().all(|&p| side.side(p) != Orientation::Left))
        };
        let (one, other) = (self.shape(one), self.shape(other));
        !parted(one, other) && !parted(other, one)
    }

    fn edges(&self) -> impl Iterator<Item = Segment> {
        self.rings.iter().flat_map(|ring| edges(ring))
    }

    /// Whether a ray from the triangle's centroid crosses an odd number of edges.
    fn has_centroid_inside(&self, triangle: usize) -> bool {
        let shape = self.shape(triangle);
        let y: i64 = shape.iter().map(|p| p.y()).sum();
        let crosses = |edge: &Segment| {
            let side = shape.map(|p| twice_signed_area(&[edge.a, edge.b, p]));
            let [a, b] = [edge.a, edge.b].map(|end| 3 * end.y() > y);
            a != b && (side.iter().sum::<i128>() > 0) == b
        };
        self.edges().filter(crosses).count() % 2 == 1
    }

    fn is_empty_and_inside(&self, triangle: usize) -> bool {
        let shape = self.shape(triangle);
        let misses = |&p: &Point| {
            shape.contains(&p) || edges(&shape).any(|side| side.side(p) == Orientation::Right)
        };
        twice_signed_area(&shape) > 0
            && self.has_centroid_inside(triangle)
            && self.points.iter().all(misses)
            && edges(&shape).all(|side| self.edges().all(|edge| !edge.crosses(side)))
    }

    fn fits(&self) -> bool {
        (0..self.triangles.len()).all(|one| {
            self.is_empty_and_inside(one) && (0..one).all(|other| !self.overlap(one, other))
        })
    }

    fn fills(&self) -> bool {
        let area: i128 = (0..self.triangles.len())
            .map(|triangle| twice_signed_area(&self.shape(triangle)))
            .sum();
        let size = |ring: &&[Point]| twice_signed_area(ring).abs();
        area + self.rings[1..].iter().map(size).sum::<i128>() == size(&self.rings[0])
    }

    /// Whether what the student would be told is true.
    fn confirms(&self, error: TilingError) -> bool {
        let segment = |side: Side| side.segment(&self.points);
        let triangle = |side: Side| match side.owner {
            Owner::Triangle(triangle) => triangle,
            _ => panic!("{error:?} blames the polygon"),
        };
        let corners = |side: Side| self.shape(triangle(side));
        match error {
            TilingError::Flat { triangle } => twice_signed_area(&self.shape(triangle)) == 0,
            TilingError::Crossing(one, other) => {
                segment(one).crosses(segment(other))
                    && match other.owner {
                        Owner::Triangle(other) => self.overlap(triangle(one), other),
                        Owner::Edge(edge) | Owner::Dropped(edge) => {
                            self.edges().nth(edge).unwrap().crosses(segment(one))
                        }
                    }
            }
            TilingError::VertexInSide { vertex, side } => {
                segment(side).contains(self.points[vertex])
                    && !corners(side).contains(&self.points[vertex])
            }
            TilingError::VertexInTriangle { vertex, triangle } => edges(&self.shape(triangle))
                .all(|side| side.side(self.points[vertex]) == Orientation::Left),
            TilingError::CornerOutside { triangle, .. } => !self.is_empty_and_inside(triangle),
            TilingError::SharedSide(one, other) => {
                one.owner != other.owner && self.overlap(triangle(one), triangle(other))
            }
            TilingError::Gap(_) if self.rings.len() == 1 => self.fits() && !self.fills(),
            // Elsewhere a triangle may cover a hole, but none reaches the side from its right.
            TilingError::Gap(side) => (0..self.triangles.len()).all(|triangle| {
                let (shape, side) = (self.shape(triangle), segment(side));
                let is_beyond = |edge: Segment| {
                    [side.a, side.b]
                        .iter()
                        .all(|&p| edge.side(p) != Orientation::Left)
                };
                edges(&shape).all(|edge| edge != Segment::new(side.b, side.a))
                    && (edges(&shape).any(is_beyond)
                        || shape.iter().all(|&p| side.side(p) != Orientation::Right)
                        || shape.iter().all(|&p| side.side(p) != Orientation::Left))
            }),
        }
    }
}

/// Asserts that the checker agrees with the naive one, and returns whether they accept.
fn accepted_in(rings: &[&[Point]], triangles: &[Triangle]) -> bool {
    let naive = Naive {
        rings,
        points: rings.concat(),
        triangles,
    };
    let error = find_error(&Domain::within(rings), triangles);
    assert_eq!(
        error.is_none(),
        naive.fits() && naive.fills(),
        "{error:?} in {naive:?}"
    );
    assert!(
        error.is_none_or(|error| naive.confirms(error)),
        "{error:?} in {naive:?}"
    );
    error.is_none()
}

fn accepted(polygon: &[Point], triangles: &[Triangle]) -> bool {
    accepted_in(&[polygon], triangles)
}

/// Counts the accepted ways to add at most `more` of `pool` to `chosen`, with repeats.
fn count_tilings(
    polygon: &[Point],
    pool: &[Triangle],
    chosen: &mut Vec<Triangle>,
    more: usize,
) -> usize {
    let mut count = usize::from(accepted(polygon, chosen));
    for (place, &triangle) in pool.iter().enumerate().filter(|_| more > 0) {
        chosen.push(triangle);
        count += count_tilings(polygon, &pool[place..], chosen, more - 1);
        chosen.pop();
    }
    count
}

fn count_all_tilings(polygon: &[Point]) -> usize {
    let n = polygon.len();
    let triples = (0..n).flat_map(|a| (0..a).flat_map(move |b| (0..b).map(move |c| [a, b, c])));
    count_tilings(polygon, &triples.collect::<Vec<_>>(), &mut Vec::new(), 4)
}

#[test]
fn every_set_of_up_to_four_triangles_is_judged_as_the_naive_checker_does() {
    let mut rng = Rng::new(&["every set"]);
    for index in 0..90 {
        assert!(count_all_tilings(&sample(&mut rng, Kind::Tiny, index, 6, 10)) > 0);
    }
}

#[test]
fn a_convex_hexagon_has_its_fourteen_tilings() {
    let hexagon = [(0, 0), (1, 0), (2, 1), (2, 2), (1, 2), (0, 1)]
        .map(|(x, y)| geojudge_generators::point(x, y));
    assert_eq!(count_all_tilings(&hexagon), 14);
}

#[test]
fn damaged_answers_are_judged_as_the_naive_checker_does() {
    let mut rng = Rng::new(&["damage"]);
    let mut survivors = 0;
    for index in 0..1200 {
        let kind = rng.pick(&Kind::ALL);
        let polygon = sample(&mut rng, kind, index, 24, MAX_COORDINATE);
        let mut triangles = rng.pick(&[monotone, ear_clipping])(&polygon);
        rng.shuffle(&mut triangles);
        triangles
            .iter_mut()
            .for_each(|triangle| rng.shuffle(triangle));
        assert!(accepted(&polygon, &triangles));
        for _ in 0..12 {
            let damaged = damage(&mut rng, &triangles, polygon.len());
            survivors += usize::from(accepted(&polygon, &damaged) && damaged != triangles);
        }
    }
    assert!(
        survivors > 100,
        "flips within a convex quadrilateral are right"
    );
}

/// `triangles`, of `n` vertices, with one change that may or may not do harm.
fn damage(rng: &mut Rng, triangles: &[Triangle], n: usize) -> Vec<Triangle> {
    let mut damaged = triangles.to_vec();
    let (one, other) = (rng.index(damaged.len()), rng.index(damaged.len()));
    match rng.index(5) {
        0 => damaged[one][0] = rng.index(n),
        1 => damaged[one] = damaged[other],
        2 => drop(damaged.remove(one)),
        _ => flip(&mut damaged, one),
    }
    damaged
}

/// Swaps the first side of triangle `one` for the other diagonal, if it is shared.
fn flip(triangles: &mut [Triangle], one: usize) {
    let [a, b, c] = triangles[one];
    let shares = |triangle: &Triangle| {
        triangle.contains(&a) && triangle.contains(&b) && !triangle.contains(&c)
    };
    let Some(other) = triangles.iter().position(shares) else {
        return;
    };
    let d = triangles[other].iter().sum::<usize>() - a - b;
    (triangles[one], triangles[other]) = ([a, c, d], [b, c, d]);
}

#[test]
fn damaged_answers_round_holes_are_judged_as_the_naive_checker_does() {
    let mut rng = Rng::new(&["damage round holes"]);
    let mut covered_holes = 0;
    for index in 0..400 {
        let kind = rng.pick(&Kind::ALL);
        let rings = holes::sample(&mut rng, kind, index, 16, MAX_COORDINATE);
        let rings = Vec::from_iter(rings.iter().map(Vec::as_slice));
        let triangles = triangulation_holes::monotone(&rings);
        assert!(accepted_in(&rings, &triangles));
        let n = rings.concat().len();
        for _ in 0..12 {
            accepted_in(&rings, &damage(&mut rng, &triangles, n));
        }
        let blind = monotone(rings[0]);
        assert_eq!(accepted_in(&rings, &blind), rings.len() == 1);
        accepted_in(&rings, &[&blind[..], &triangles].concat());
        let error = find_error(&Domain::within(&rings), &blind);
        covered_holes += usize::from(matches!(error, Some(TilingError::VertexInTriangle { .. })));
    }
    assert!(covered_holes > 20);
}

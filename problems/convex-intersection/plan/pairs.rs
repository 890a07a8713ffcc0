//! Two convex polygons, in each of the ways in which they can meet or miss.

use geojudge_generators::contacts::polygons::reshape;
use geojudge_generators::convex::{
    choose_start, general, is_general, near_origin, on_small_grid, round,
};
use geojudge_generators::grid_line::GridLine;
use geojudge_generators::polygons::{Kind, scale};
use geojudge_generators::recipes::{Recipes, rotation};
use geojudge_generators::transform::{
    Frame, push_into_corner, reflect, scatter, shear, stretch, translate,
};
use geojudge_generators::{Rng, point};
use geojudge_reference::convex_hull::monotone_chain;

use geojudge_reference::kernel::{MAX_COORDINATE, edges};
use geojudge_reference::{Orientation, Point, Segment};

/// How two convex polygons lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// Apart, in any direction, and often with overlapping frames.
    Apart,
    /// Apart: a vertex misses an edge by the least possible amount.
    Grazing,
    /// Apart, with an edge of each on one line, and both on the same side of it.
    Abreast,
    /// Apart, with an edge of each on one line, which runs between them.
    Staggered,
    /// They share a vertex, and no area.
    VertexToVertex,
    /// A vertex lies within an edge, and they share no area.
    VertexToEdge,
    /// They share one point, at which an edge of one continues an edge of the other.
    EndToEnd,
    /// They share a part of an edge, and no area.
    EdgeToEdge,
    /// They share a whole edge, and no area.
    WholeEdge,
    /// A vertex passes an edge's line by the least possible amount.
    Dipping,
    /// They overlap, on the same side of a common piece of an edge.
    SharingEdge,
    /// They overlap, and have a vertex in common.
    SharingVertex,
    /// One is laid over the other at random.
    Overlaid,
    /// They take the vertices of one convex polygon in turn.
    Woven,
    /// One lies strictly within the other.
    Nested,
    /// One has all its vertices on the other's boundary.
    Inscribed,
    /// They are the same polygon.
    Equal,
}

impl Relation {
    /// Those in which the polygons share no point.
    pub const DISJOINT: [Self; 4] = [Self::Apart, Self::Grazing, Self::Abreast, Self::Staggered];
    /// Those in which they share a point or a segment.
    pub const TOUCHING: [Self; 5] = [
        Self::VertexToVertex,
        Self::VertexToEdge,
        Self::EndToEnd,
        Self::EdgeToEdge,
        Self::WholeEdge,
    ];
    /// Those in which they share some area.
    pub const OVERLAPPING: [Self; 8] = [
        Self::Dipping,
        Self::SharingEdge,
        Self::SharingVertex,
        Self::Overlaid,
        Self::Woven,
        Self::Nested,
        Self::Inscribed,
        Self::Equal,
    ];
    /// Those that need no tie. With [`Kind::Random`] they are in general position.
    pub const GENERAL: [Self; 4] = [Self::Overlaid, Self::Apart, Self::Woven, Self::Nested];
}

/// Whether two convex polygons share no point. O(n · m).
pub(super) fn are_apart(first: &[Point], second: &[Point]) -> bool {
    are_parted(first, second, |side| side == Orientation::Right)
}

/// Whether an edge of one polygon has all of the other on a side that `is_clear`.
fn are_parted(first: &[Point], second: &[Point], is_clear: fn(Orientation) -> bool) -> bool {
    let parts = |ring, other: &[Point]| {
        edges(ring).any(|edge| other.iter().all(|&p| is_clear(edge.side(p))))
    };
    parts(first, second) || parts(second, first)
}

/// Two polygons of `kind` that lie in `relation`, with 3 to `n` vertices each, for `n` up to about
/// 30. Which of them comes first alternates with `index`.
pub fn pair(
    rng: &mut Rng,
    kind: Kind,
    relation: Relation,
    index: usize,
    n: usize,
    limit: i64,
) -> [Vec<Point>; 2] {
    // Wide polygons have long edges with few integer points near them; the others begin on a grid.
    let is_wide = match kind {
        Kind::Random => true,
        Kind::NearDegenerate => index / 2 % 2 == 1,
        Kind::Extreme => index % 3 == 1,
        _ => false,
    };
    let (split, mut both) = (index..)
        .find_map(|recipe| {
            let mut draw = |recipe: usize, n: usize| match kind {
                _ if is_wide => general(rng, recipe, n, limit / 4),
                Kind::NearDegenerate => on_small_grid(rng, Kind::Tiny, recipe, n),
                Kind::Extreme => on_small_grid(rng, Kind::Vertical, recipe, n),
                _ => on_small_grid(rng, kind, recipe, n),
            };
            let first = draw(
                recipe,
                if relation == Relation::Woven {
                    2 * n
                } else {
                    n
                },
            );
            let second = draw(recipe + recipe / 4, [n, n, 3, n, n.min(4)][recipe % 5]);
            let [first, second] = placed(rng, relation, first, second, kind, is_wide)?;
            let both = [first.as_slice(), &second].concat();
            let must_be_general = kind == Kind::Random && Relation::GENERAL.contains(&relation);
            let is_fit = [&first, &second].iter().all(|r| (3..=n).contains(&r.len()))
                && both.iter().all(|p| p.x().abs().max(p.y().abs()) <= limit)
                && lie_in(relation, &first, &second)
                && (!must_be_general || is_general(&both));
            is_fit.then_some((first.len(), both))
        })
        .expect("the recipes never run out");
    match kind {
        Kind::Random => scatter(rng, &mut both, limit),
        Kind::NearDegenerate if is_wide => {}
        Kind::NearDegenerate => shear(rng, &mut both, limit),
        Kind::Extreme if index % 6 == 5 => push_into_corner(&mut both, index / 6, limit),
        Kind::Extreme => stretch(rng, &mut both, limit),
        _ => near_origin(rng, &mut both),
    }
    let mut rings = [both[..split].to_vec(), both[split..].to_vec()];
    rings.rotate_left(index % 2);
    for (which, ring) in (index..).zip(&mut rings) {
        choose_start(rng, ring, which);
    }
    rings
}

fn lie_in(relation: Relation, first: &[Point], second: &[Point]) -> bool {
    are_apart(first, second) == Relation::DISJOINT.contains(&relation)
        && are_parted(first, second, |side| side != Orientation::Left)
            != Relation::OVERLAPPING.contains(&relation)
}

/// One try at `relation`, which may miss it.
fn placed(
    rng: &mut Rng,
    relation: Relation,
    mut first: Vec<Point>,
    second: Vec<Point>,
    kind: Kind,
    is_wide: bool,
) -> Option<[Vec<Point>; 2]> {
    let second = match relation {
        Relation::Equal => first.clone(),
        Relation::Woven => {
            let odd = first.iter().copied().skip(1).step_by(2).collect();
            first = first.into_iter().step_by(2).collect();
            odd
        }
        Relation::Apart | Relation::Overlaid => {
            let (a, b) = (Frame::of(&first), Frame::of(&second));
            let slack = i64::from(relation == Relation::Apart);
            let [dx, dy] = [0, 1].map(|axis| {
                let (least, most) = (a.low[axis] - b.high[axis], a.high[axis] - b.low[axis]);
                let margin = slack * (1 + (most - least) / 8) - (1 - slack) * (most - least) / 4;
                rng.between(least - margin, most + margin)
            });
            moved(&second, dx, dy)?
        }
        Relation::Nested => {
            if !is_wide {
                scale(&mut first, 3);
            }
            let Frame { low, high } = Frame::of(&first);
            let anywhere = |_| point(rng.between(low[0], high[0]), rng.between(low[1], high[1]));
            let is_inside = |&p: &Point| edges(&first).all(|e| e.side(p) == Orientation::Left);
            let inside = (0..100).map(anywhere).filter(is_inside);
            monotone_chain(&Vec::from_iter(inside.take(second.len())))
        }
        Relation::Inscribed => {
            scale(&mut first, 2);
            let lines = Vec::from_iter(edges(&first).filter_map(line_of));
            let on_boundary = |_| {
                let line = rng.pick(&lines);
                line.at(rng.between(0, line.steps()), 0, MAX_COORDINATE)
            };
            monotone_chain(&Vec::from_iter((0..second.len()).filter_map(on_boundary)))
        }
        _ => {
            let is_near_miss = matches!(relation, Relation::Grazing | Relation::Dipping);
            if !(is_near_miss && is_wide) {
                scale(&mut first, 2);
            }
            let mut sides = Vec::from_iter(edges(&first));
            if kind == Kind::Vertical {
                sides.retain(|edge| edge.a.x() == edge.b.x() || edge.a.y() == edge.b.y());
            }
            let edge = rng.pick(&sides);
            let (second, contact) = against(rng, relation, edge, &second)?;
            // At the origin a real number's tolerance is least, and a near miss shows best.
            let (dx, dy) = (-contact.x(), -contact.y());
            return Some([moved(&first, dx, dy)?, moved(&second, dx, dy)?]);
        }
    };
    Some([first, second])
}

/// `ring`, moved up to the line of `edge`; and the point at which it meets that line.
fn against(
    rng: &mut Rng,
    relation: Relation,
    edge: Segment,
    ring: &[Point],
) -> Option<(Vec<Point>, Point)> {
    let line = line_of(edge)?;
    let steps = line.steps();
    let within = rng.between(1.min(steps - 1), steps - 1);
    let (beyond, anywhere) = (rng.between(1, steps + 2), rng.between(-1, steps + 1));
    // Where its nearest vertex goes, in which row, and where an edge along the line is to end.
    let (along, row, other_end) = match relation {
        Relation::Grazing => (within, -1, None),
        Relation::Dipping => (within, 1, None),
        Relation::VertexToEdge => (within, 0, None),
        Relation::VertexToVertex | Relation::SharingVertex => (0, 0, None),
        Relation::WholeEdge => (0, 0, Some(steps)),
        Relation::EndToEnd => rng.pick(&[(0, 0, Some(-1)), (steps, 0, Some(steps + 1))]),
        Relation::EdgeToEdge | Relation::SharingEdge => {
            (within, 0, Some(anywhere + i64::from(anywhere == within)))
        }
        _ => rng.pick(&[
            (-beyond, 0, Some(-beyond - 1)),
            (steps + beyond, 0, Some(steps + beyond + 1)),
        ]),
    };
    let is_on_inner_side = matches!(
        relation,
        Relation::Abreast | Relation::SharingEdge | Relation::SharingVertex
    );
    let depth = |p: &&Point| edge.direction().cross(**p - edge.a);
    let nearest = match is_on_inner_side {
        true => ring.iter().min_by_key(depth),
        false => ring.iter().max_by_key(depth),
    }?;
    let contact = line.at(along, row, MAX_COORDINATE)?;
    let step = contact - *nearest;
    let mut points = moved(ring, step.x(), step.y())?;
    if let Some(end) = other_end {
        points.push(line.at(end, 0, MAX_COORDINATE)?);
    }
    Some((monotone_chain(&points), contact))
}

fn line_of(edge: Segment) -> Option<GridLine> {
    GridLine::through(edge.a, edge.b)
}

fn moved(ring: &[Point], dx: i64, dy: i64) -> Option<Vec<Point>> {
    let points = ring.iter().map(|p| Point::new(p.x() + dx, p.y() + dy));
    points.collect()
}

/// Two triangles. A vertex of one is the origin, which an edge of the other, longer than `limit`,
/// passes as closely as can be. They overlap for even `which`, and are apart for odd.
pub fn near_miss(rng: &mut Rng, which: usize, limit: i64) -> [Vec<Point>; 2] {
    let origin = Point::default();
    let [from, to] = loop {
        let far = rng.point(limit - limit / 4, limit);
        let line = GridLine::through(origin, far).filter(|line| line.steps() == 1);
        if let Some(to) = line.and_then(|line| line.at(0, [-1, 1][which % 2], limit)) {
            break [point(-far.x(), -far.y()), to];
        }
    };
    let [width, depth] = [(); 2].map(|()| rng.between(1, limit));
    let mut rings = [
        vec![from, to, point(-limit, limit)],
        vec![origin, point(0, -depth), point(width, 0)],
    ];
    rings.rotate_left(which / 2 % 2);
    let symmetry = rng.index(8);
    for ring in &mut rings {
        reflect(ring, symmetry);
        choose_start(rng, ring, which);
    }
    rings
}

/// Pairs of very many vertices.
pub fn large() -> Recipes<[Vec<Point>; 2]> {
    rotation(&[
        ("round polygons that overlap widely", |d| {
            let mut rings = [(); 2].map(|()| round(d.rng, d.size, d.limit - d.limit / 8));
            let reach = Frame::of(&rings[0]).extent()[0] / 16;
            translate(&mut rings[1], reach, d.rng.between(-reach, reach));
            rings
        }),
        ("every edge crossed twice", |d| {
            let both = round(d.rng, 2 * d.size, d.limit);
            [0, 1].map(|first| both[first..].iter().copied().step_by(2).collect())
        }),
        ("nested, with half the edges in common", |d| {
            let outer = round(d.rng, d.size, d.limit);
            let mut inner = outer[..3].to_vec();
            inner.extend(outer[3..].iter().filter(|_| !d.rng.one_in(3)));
            [inner, outer]
        }),
        ("apart, in opposite corners", |d| {
            let rings = [(); 2].map(|()| round(d.rng, d.size, d.limit / 2 - 1));
            let mut corner = d.rng.index(4);
            rings.map(|mut ring| {
                corner = 3 - corner;
                stretch(d.rng, &mut ring, d.limit / 2 - 1);
                push_into_corner(&mut ring, corner, d.limit);
                ring
            })
        }),
    ])
    .then(|d, rings| {
        reshape(rings, |both| {
            stretch(d.rng, both, d.limit);
            scatter(d.rng, both, d.limit);
        });
        rings
            .iter_mut()
            .for_each(|ring| choose_start(d.rng, ring, d.index));
    })
}

#[cfg(test)]
mod tests {
    use geojudge_reference::convex_intersection::sweep;

    use super::*;

    const LIMITS: [i64; 3] = [10_000, 1_000_000, 1_000_000_000];

    #[track_caller]
    fn assert_convex(ring: &[Point], n: usize, limit: i64) {
        let mut hull = monotone_chain(ring);
        let start = hull.iter().position(|&p| p == ring[0]).unwrap();
        hull.rotate_left(start);
        assert!(hull == ring && (3..=n).contains(&ring.len()));
        assert!(ring.iter().all(|p| p.x().abs().max(p.y().abs()) <= limit));
    }

    #[test]
    fn pairs_share_what_their_relation_says() {
        let mut rng = Rng::new(&["pairs"]);
        let classes = [
            (&Relation::DISJOINT[..], 0..=0),
            (&Relation::TOUCHING, 1..=2),
            (&Relation::OVERLAPPING, 3..=60),
        ];
        for (relations, corners) in classes {
            for (&relation, kind) in relations.iter().flat_map(|r| Kind::ALL.map(|k| (r, k))) {
                for index in 0..24 {
                    let (n, limit) = (rng.pick(&[3, 4, 8, 30]), rng.pick(&LIMITS));
                    let [first, second] = pair(&mut rng, kind, relation, index, n, limit);
                    assert_convex(&first, n, limit);
                    assert_convex(&second, n, limit);
                    let shared = sweep(&first, &second).len();
                    assert!(corners.contains(&shared), "{relation:?} {kind:?} {index}");
                }
            }
        }
    }

    #[test]
    fn a_near_miss_leaves_a_speck_or_nothing() {
        let mut rng = Rng::new(&["near miss"]);
        for which in 0..40 {
            let [first, second] = near_miss(&mut rng, which, LIMITS[1]);
            assert_convex(&first, 3, LIMITS[1]);
            assert_convex(&second, 3, LIMITS[1]);
            let shared = sweep(&first, &second);
            assert_eq!(shared.len(), [3, 0][which % 2]);
            let mut coordinates = shared.iter().flat_map(|corner| corner.to_f64());
            assert!(coordinates.all(|value| value.abs() < 2e-6));
        }
    }

    #[test]
    fn large_pairs_have_the_size_asked_for_if_it_fits() {
        let mut rng = Rng::new(&["large"]);
        for index in 0..4 {
            for (n, limit, least) in [(100, LIMITS[2], 50), (400_000, LIMITS[1], 20_000)] {
                let [first, second] = large().draw(&mut rng, index, n, limit);
                assert_convex(&first, n, limit);
                assert_convex(&second, n, limit);
                assert!(first.len().min(second.len()) >= least);
                assert_eq!(sweep(&first, &second).is_empty(), index == 3);
            }
        }
    }
}

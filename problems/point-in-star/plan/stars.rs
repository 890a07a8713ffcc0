//! Star-shaped polygons, each with a centre: a point of its kernel.

use geojudge_generators::convex::is_general;
use geojudge_generators::grid_line::GridLine;
use geojudge_generators::polygons::{self, Kind, add_straight_vertices, arrange, scale};
use geojudge_generators::recipes::{Draw, Recipes, rotation};
use geojudge_generators::transform::{Frame, push_into_corner, reflect, scatter, shear, stretch};
use geojudge_generators::{Rng, point};
use geojudge_reference::kernel::edges;
use geojudge_reference::simple_polygon::shamos_hoey;
use geojudge_reference::{Orientation, Point, orientation};

/// Where the centre lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Centre {
    /// Strictly inside the kernel.
    InTheKernel,
    /// Strictly inside the polygon, on the line of an edge.
    OnEdgeLine,
    /// Within an edge.
    OnEdge,
    /// At a vertex of at most 180°.
    AtConvexVertex,
    /// At a vertex of more than 180°.
    AtReflexVertex,
}

impl Centre {
    /// Every place.
    pub const ALL: [Self; 5] = [
        Self::InTheKernel,
        Self::OnEdgeLine,
        Self::OnEdge,
        Self::AtConvexVertex,
        Self::AtReflexVertex,
    ];

    /// Where the origin lies in a counter-clockwise ring, if it is in the kernel.
    fn of(ring: &[Point]) -> Option<Self> {
        let (origin, n) = (Point::default(), ring.len());
        let has_side = |side| edges(ring).any(|edge| edge.side(origin) == side);
        if n < 3 || has_side(Orientation::Right) || shamos_hoey(ring).is_some() {
            return None;
        }
        Some(match ring.iter().position(|&vertex| vertex == origin) {
            Some(at) if polygons::turn_at(ring, at) == Orientation::Right => Self::AtReflexVertex,
            Some(_) => Self::AtConvexVertex,
            None if edges(ring).any(|edge| edge.contains(origin)) => Self::OnEdge,
            None if has_side(Orientation::Collinear) => Self::OnEdgeLine,
            None => Self::InTheKernel,
        })
    }
}

/// A polygon of `kind` within ±`limit` (at least 10,000), and its centre. It has at most `n`
/// vertices, or 4 if that is too few for `centre`. `index` drives the recipe, the direction and the
/// start vertex. [`Kind::Random`] goes only with [`Centre::InTheKernel`].
pub fn sample(
    rng: &mut Rng,
    kind: Kind,
    centre: Centre,
    index: usize,
    n: usize,
    limit: i64,
) -> (Vec<Point>, Point) {
    let n = match centre {
        Centre::OnEdgeLine | Centre::AtReflexVertex => n.max(4),
        _ => n,
    };
    let recipe = index / 2;
    let is_wide = kind == Kind::Random || kind == Kind::NearDegenerate && recipe % 2 == 1;
    let reach = match kind {
        _ if is_wide => limit / 2,
        Kind::Tiny => 1 + recipe as i64 % 2,
        _ => 1 + n as i64 / 6,
    };
    let mut figure = loop {
        // An extreme polygon's centre is near a corner, so that the spokes are as long as can be.
        let low = if kind == Kind::Extreme { -1 } else { -reach };
        let mut points = Vec::from_iter((0..n).map(|_| rng.point(low, reach)));
        match kind {
            Kind::Vertical => put_on_axes(rng, &mut points, recipe, reach),
            Kind::NearDegenerate if is_wide => {
                put_side_by_side(rng, &mut points, recipe / 2, reach)
            }
            _ => {}
        }
        let mut figure = round_origin(rng, points, centre, n);
        if figure.len() <= n && Centre::of(&figure) == Some(centre) {
            if matches!(kind, Kind::Collinear | Kind::Vertical) {
                scale(&mut figure, 2);
                let wanted = n.min(figure.len() + recipe % 3);
                add_straight_vertices(rng, &mut figure, wanted);
            }
            figure.push(Point::default());
            if kind != Kind::Random || is_general(&figure) {
                break figure;
            }
        }
    };
    match kind {
        _ if is_wide => scatter(rng, &mut figure, limit),
        Kind::NearDegenerate => shear(rng, &mut figure, limit),
        Kind::Extreme => {
            reflect(&mut figure, rng.index(4));
            match recipe % 3 {
                2 => push_into_corner(&mut figure, rng.index(4), limit),
                _ => stretch(rng, &mut figure, limit),
            }
        }
        _ => {
            let [width, height] = Frame::of(&figure).extent();
            scatter(rng, &mut figure, width.max(height));
        }
    }
    parted(rng, figure, index)
}

/// The ring, in a direction and from a start that `index` chooses, and the centre that follows it.
fn parted(rng: &mut Rng, mut figure: Vec<Point>, index: usize) -> (Vec<Point>, Point) {
    let centre = figure.pop().unwrap_or_default();
    arrange(rng, &mut figure, index);
    (figure, centre)
}

/// Puts the first point on half-axis `which % 4`, where angles begin or end, and some on others.
fn put_on_axes(rng: &mut Rng, points: &mut [Point], which: usize, reach: i64) {
    let count = 1 + points.len() / 5;
    for (turn, p) in (which..).zip(&mut points[..count]) {
        let ((x, y), length) = (
            [(-1, 0), (1, 0), (0, -1), (0, 1)][turn % 4],
            rng.between(1, reach),
        );
        *p = point(x * length, y * length);
    }
}

/// Pairs the points off in all but equal directions; or, for odd `which`, leaves an all but
/// straight angle empty, so that an edge passes the origin by a hair.
fn put_side_by_side(rng: &mut Rng, points: &mut Vec<Point>, which: usize, reach: i64) {
    let origin = Point::default();
    let beside = |p: Point, along, left| GridLine::through(origin, p)?.at(along, left, reach);
    if which % 2 == 1 {
        let first = points[0];
        points.retain(|&p| p == first || orientation(origin, first, p) == Orientation::Left);
        points.splice(1..1, beside(first, -1, -1));
    } else {
        // The first three stay free, or a small polygon could hardly ever surround the origin.
        for pair in points[2..].chunks_exact_mut(2) {
            pair[1] = beside(pair[0], 0, rng.sign()).unwrap_or(pair[1]);
        }
    }
}

/// One try at joining up to `n` of `points`, the first among them, by angle round the origin. The
/// first may be doubled in size.
fn round_origin(rng: &mut Rng, mut points: Vec<Point>, centre: Centre, n: usize) -> Vec<Point> {
    let (origin, first) = (Point::default(), points[0]);
    let times = |factor: i64| point(factor * first.x(), factor * first.y());
    match centre {
        Centre::OnEdgeLine => points.insert(1, times(2)),
        Centre::OnEdge => {
            points.retain(|&p| orientation(origin, first, p) == Orientation::Left);
            points.splice(0..0, [first, times(-1)]);
        }
        _ => {}
    }
    let is_vertex = matches!(centre, Centre::AtConvexVertex | Centre::AtReflexVertex);
    points.truncate(n - usize::from(is_vertex));
    points.retain(|&p| p != origin);
    points.sort_unstable();
    points.dedup();
    let by_angle = |p: &Point, q: &Point| {
        let halves = (*p < origin).cmp(&(*q < origin));
        halves.then(0.cmp(&(*p - origin).cross(*q - origin)))
    };
    points.sort_by(by_angle);
    let mut rays = Vec::from_iter(
        points
            .chunk_by(|p, q| by_angle(p, q).is_eq())
            .map(Vec::from),
    );
    for ray in &mut rays {
        if rng.one_in(2) {
            ray.reverse();
        }
        if centre == Centre::InTheKernel {
            ray.truncate(1);
        }
    }
    if is_vertex && rays.len() >= 2 {
        let start = rng.index(rays.len());
        rays.rotate_left(start);
        rays.truncate(rng.count(2, rays.len()));
        rays.push(vec![origin]);
    }
    rays.concat()
}

/// Polygons of at least 8 vertices, and their centres. O(n).
pub fn large() -> Recipes<(Vec<Point>, Point)> {
    fn placed(
        d: &mut Draw<'_>,
        mut figure: Vec<Point>,
        place: fn(&mut Rng, &mut [Point], i64),
    ) -> (Vec<Point>, Point) {
        figure.push(Point::default());
        place(d.rng, &mut figure, d.limit);
        parted(d.rng, figure, d.index)
    }
    rotation(&[
        ("long thin spikes", |d| {
            let spikes = polygons::star(d.rng, d.size, d.limit / 2);
            placed(d, spikes, scatter)
        }),
        ("gear with edges that point at the centre", |d| {
            let tooth = |(i, p): (usize, Point)| {
                let far = point(2 * p.x(), 2 * p.y());
                [[p, far], [far, p]][i / 2 % 2]
            };
            let spikes = polygons::star(d.rng, d.size / 2, d.limit / 4);
            placed(
                d,
                spikes.into_iter().enumerate().flat_map(tooth).collect(),
                scatter,
            )
        }),
        ("needle", |d| {
            let small = polygons::star(d.rng, d.size, 4 * (d.size as i64 / 8 + 1));
            placed(d, small, shear)
        }),
        ("fan from a reflex vertex", |d| {
            let mut fan = polygons::star(d.rng, d.size + d.size / 4, d.limit / 2);
            fan.rotate_left(d.rng.index(d.size));
            fan.splice(d.size - 1.., [Point::default()]);
            placed(d, fan, scatter)
        }),
    ])
}

#[cfg(test)]
mod tests {
    use geojudge_reference::kernel::twice_signed_area;

    use super::*;

    #[track_caller]
    fn assert_star((ring, centre): (Vec<Point>, Point), n: usize, limit: i64) {
        assert!((3..=n).contains(&ring.len()) && shamos_hoey(&ring).is_none());
        let inward = twice_signed_area(&ring).signum() as i64;
        assert!(edges(&ring).all(|edge| inward * edge.direction().cross(centre - edge.a) >= 0));
        assert!(ring.iter().all(|p| p.x().abs().max(p.y().abs()) <= limit));
    }

    #[test]
    fn the_centre_is_in_the_kernel() {
        let mut rng = Rng::new(&["stars"]);
        for (kind, centre) in Kind::ALL.iter().flat_map(|&k| Centre::ALL.map(|c| (k, c))) {
            for index in (0..80).filter(|_| kind != Kind::Random || centre == Centre::InTheKernel) {
                let (n, limit) = (rng.pick(&[3, 4, 7, 24]), rng.pick(&[10_000, 1_000_000_000]));
                let star = sample(&mut rng, kind, centre, index, n, limit);
                assert_star(star, n.max(4), limit);
            }
        }
        for index in 0..8 {
            assert_star(
                large().draw(&mut rng, index, 500, 1_000_000),
                500,
                1_000_000,
            );
        }
    }
}

//! Which polygon, which centre and which points each test holds.

use geojudge_generators::polygons::Kind;
use geojudge_generators::stars::{self, Centre};
use geojudge_generators::{Rng, queries, spokes};
use geojudge_reference::Point;

use crate::definition::Case;
use crate::manifest::Group;
use crate::plans::convex::{Request, convex_polygon};

/// Enough to aim every kind of query at every vertex.
const QUERIES_PER_VERTEX: usize = 40;

pub fn star_and_points(case: &Case<'_>, rng: &mut Rng) -> (Vec<Point>, Point, Vec<Point>) {
    let Some(Request {
        kind,
        n,
        limit,
        is_at_threshold,
    }) = Request::of(case)
    else {
        let (ring, centre) = stars::large(rng, case.index, case.size, case.limit);
        let points = spokes::at_random(rng, centre, &ring, case.size, case.limit, |_| true);
        return (ring, centre, points);
    };
    // A program that needs its centre off the boundary still earns the groups on other matters.
    let place = match case.group {
        Group::Samples | Group::Random => Centre::Within,
        Group::Collinear => Centre::ALL[usize::from(!case.index.is_multiple_of(3))],
        Group::Vertical => Centre::ALL[case.index / 8 % 2],
        Group::Coincident => Centre::ALL[2 + case.index % 3],
        Group::Tiny => Centre::ALL[case.index % 5],
        _ => Centre::ALL[[0, 1, 0, 2, 0, 3, 1, 0, 4][case.index % 9]],
    };
    let (ring, centre) = if is_at_threshold {
        let ring = convex_polygon(case, rng, 0);
        let centre = rng.pick(&ring);
        (ring, centre)
    } else {
        stars::sample(rng, kind, place, case.index, n, limit)
    };
    let figure = [ring.as_slice(), &[centre]].concat();
    let mut points = match kind {
        Kind::Random => queries::general(rng, &figure, 8 * case.size, limit),
        Kind::Tiny => spokes::everywhere(&ring, 2, limit),
        _ => {
            let mut points = queries::degenerate(rng, &ring, QUERIES_PER_VERTEX * case.size, limit);
            points.extend(spokes::to_each(rng, centre, &ring, limit));
            points.extend(spokes::everywhere(&[centre], 1, limit));
            points.sort_unstable();
            points.dedup();
            points
        }
    };
    rng.shuffle(&mut points);
    if kind == Kind::Tiny && case.index == 0 {
        points.truncate(1);
    }
    (ring, centre, points)
}

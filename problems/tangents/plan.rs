//! Which polygon and which points each test holds.

use geojudge_generators::polygons::Kind;
use geojudge_generators::recipes::{Draw, Recipes};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_INT};
use geojudge_generators::transform::Frame;
use geojudge_generators::{Rng, convex, point, queries, spokes};
use geojudge_reference::Point;
use geojudge_reference::kernel::edges;
use geojudge_reference::point_in_convex::wedges;
use geojudge_reference::point_in_polygon::Location;

use crate::plans::TestPlan;
use crate::plans::convex::{past_double, past_int, small};
use crate::plans::polygon::first_asks_once;

type Test = (Vec<Point>, Vec<Point>);

pub fn tests() -> TestPlan<Test> {
    let ties = |rings| outside(rings, |d, ring| aimed(d.rng, ring, 20 * d.size, d.limit));
    // Even the widest polygon must leave a row of points outside it, and some leave far more.
    let wide = |kind| {
        small(kind).wrap(|d, draw| {
            let room = if d.index % 5 == 4 { d.limit / 2 } else { 1 };
            draw(&mut d.bounded(d.size, d.limit - room))
        })
    };
    let large = convex::large().wrap(|d, draw| {
        let ring = draw(&mut d.bounded(d.size, d.limit / 2));
        let is_outside = |&point: &Point| wedges(&ring, point) == Location::Outside;
        let points = spokes::at_random(d.rng, ring[0], &ring, d.size, d.limit, is_outside);
        (ring, points)
    });
    let tiny = outside(small(Kind::Tiny), |d, ring| {
        spokes::everywhere(ring, 4, d.limit)
    });
    TestPlan::from([
        (
            "random",
            outside(small(Kind::Random).take(10).modest(), near_and_far),
        ),
        ("tiny", first_asks_once(tiny.take(21))),
        (
            "collinear",
            ties(small(Kind::Collinear).take(21).modest()).holding("collinear"),
        ),
        (
            "vertical",
            ties(small(Kind::Vertical).take(15).modest()).holding("vertical"),
        ),
        (
            "near-degenerate",
            ties(wide(Kind::NearDegenerate).take(16) + past_double().within(PAST_DOUBLE + 1)),
        ),
        (
            "extreme",
            ties(wide(Kind::Extreme).take(12) + past_int().within(PAST_INT + 1)),
        ),
        ("large", large),
    ])
}

/// Each polygon with those points of `propose` that lie outside it, in a random order.
fn outside(
    rings: Recipes<Vec<Point>>,
    propose: fn(&mut Draw<'_>, &[Point]) -> Vec<Point>,
) -> Recipes<Test> {
    rings.map(move |d, ring| {
        let mut points = propose(d, &ring);
        points.retain(|&point| wedges(&ring, point) == Location::Outside);
        points.sort_unstable();
        points.dedup();
        d.rng.shuffle(&mut points);
        (ring, points)
    })
}

fn near_and_far(d: &mut Draw<'_>, ring: &[Point]) -> Vec<Point> {
    let far = [-2, 2].map(|times| point(times * d.limit, times * d.limit));
    let mut points = queries::general(d.rng, ring, 8 * d.size, d.limit);
    points.extend(queries::general(
        d.rng,
        &[ring, &far].concat(),
        4 * d.size,
        d.limit * 3 / 2,
    ));
    points
}

/// On and beside the lines of the edges and of the diagonals at which searches begin, next to each
/// vertex, level with it, and far away.
fn aimed(rng: &mut Rng, ring: &[Point], count: usize, limit: i64) -> Vec<Point> {
    let mut points = queries::degenerate(rng, ring, count, limit);
    for edge in edges(ring) {
        points.extend(spokes::along(rng, edge.a, edge.b, limit));
        points.extend(spokes::everywhere(&[edge.a], 1, limit));
    }
    let leftmost = ring.iter().copied().min();
    for hub in [ring[0], ring[ring.len() / 2]].into_iter().chain(leftmost) {
        points.extend(spokes::to_each(rng, hub, ring, limit));
    }
    let Frame { low, high } = Frame::of(ring);
    let [xs, ys] = [0, 1].map(|axis| {
        let beyond = [low[axis] - 1, high[axis] + 1].map(|at| at.clamp(-limit, limit));
        [-limit, beyond[0], low[axis], high[axis], beyond[1], limit]
    });
    points.extend(xs.iter().flat_map(|&x| ys.map(|y| point(x, y))));
    points
}

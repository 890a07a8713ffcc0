//! The tests: the usual convex polygons, cut into their edges.

use geojudge_generators::polygons::Kind;
use geojudge_generators::recipes::recipe;
use geojudge_generators::{Rng, convex};
use geojudge_reference::kernel::edges;
use geojudge_reference::{Point, Segment};

use crate::plans::TestPlan;
use crate::plans::convex::{past_double, past_int, small};

pub fn tests() -> TestPlan<Vec<Segment>> {
    // Programs match ends by a key, which two different vertices may share.
    let keys = recipe("neighbouring vertices with equal keys", 28, |d| {
        convex::with_equal_keys(d.rng, d.index, d.limit)
    });
    let rings = TestPlan::from([
        ("random", small(Kind::Random).take(14).modest()),
        ("tiny", small(Kind::Tiny).take(28)),
        (
            "vertical",
            small(Kind::Vertical).take(30).holding("vertical"),
        ),
        (
            "near-degenerate",
            small(Kind::NearDegenerate).take(28) + past_double(),
        ),
        ("extreme", small(Kind::Extreme).take(12) + past_int() + keys),
        ("large", convex::large().take(3)),
    ]);
    rings.change_all(|_, rings| rings.map(|d, ring| cut_up(d.rng, &ring, d.index)))
}

/// Mostly in a random order and direction; but also all one way round, all from left to right, and
/// in order, which is the worst case of a plain quicksort.
fn cut_up(rng: &mut Rng, ring: &[Point], index: usize) -> Vec<Segment> {
    let turn = |edge: Segment| {
        let backwards = Segment::new(edge.b, edge.a);
        match index % 11 {
            2 => edge,
            5 => backwards,
            8 => edge.sorted(),
            _ => rng.pick(&[edge, backwards]),
        }
    };
    let mut pieces = Vec::from_iter(edges(ring).map(turn));
    match index % 9 {
        1 => {}
        6 => pieces.reverse(),
        _ => rng.shuffle(&mut pieces),
    }
    pieces
}

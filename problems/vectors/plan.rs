//! The tests: the usual triples of points, each with an angle.

use geojudge_generators::Rng;
use geojudge_reference::Point;

use super::FULL_TURN;
use crate::plans;
use crate::plans::TestPlan;

pub fn tests() -> TestPlan<Vec<([Point; 3], i64)>> {
    let triples = plans::tuples::tests()
        .take("tiny", 4)
        .take("near-degenerate", 7)
        .take("extreme", 11)
        .take("large", 2);
    triples.change_all(|subject, recipes| {
        recipes.map(move |d, triples| {
            triples
                .into_iter()
                .map(|points| (points, degrees(d.rng, subject)))
                .collect()
        })
    })
}

fn degrees(rng: &mut Rng, subject: &str) -> i64 {
    match subject {
        "random" => 90 * rng.between(-4, 3) + rng.between(1, 89),
        "tiny" => 45 * rng.between(-8, 8),
        // Along an axis one coordinate is 0, which shows the least error in π.
        "vertical" | "extreme" => 90 * rng.between(-4, 4),
        _ => rng.between(-FULL_TURN, FULL_TURN),
    }
}

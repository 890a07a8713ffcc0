//! The tests: those of any half-planes, with their objectives.

use geojudge_generators::half_planes::{Large, System};
use geojudge_generators::recipes::{each, recipe};

use crate::plans;
use crate::plans::TestPlan;

pub fn tests() -> TestPlan<System> {
    let large = each(&Large::ALL, |d, family| {
        let mut system = family.draw(d.rng, d.size, d.limit);
        if family == Large::Open {
            // Towards the opening.
            system.objective = system.objective.map(|part| -part);
        }
        system
    });
    // Going through the list backwards is no shuffle either.
    let backwards = recipe("closing, listed backwards", 1, |d| {
        Large::Closing.draw(d.rng, d.size, d.limit)
    });
    plans::half_planes::tests()
        .take("random", 20)
        .take("coincident", 34)
        .with(
            "large",
            large + backwards.then(|_, system| system.rows.reverse()),
        )
}

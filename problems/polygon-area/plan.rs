//! The tests.

use geojudge_generators::polygons;
use geojudge_generators::polygons::{Delicate, Kind, Large, samples};
use geojudge_generators::recipes::{Recipes, each};
use geojudge_generators::thresholds::PAST_INT;
use geojudge_generators::transform::reflect;
use geojudge_reference::Point;

use crate::plans::TestPlan;

pub fn tests() -> TestPlan<Vec<Point>> {
    let delicate = each(&Delicate::ALL, |d, family| {
        family.draw(d.rng, d.size, d.limit)
    });
    // The first two are the whole square, whose area is the greatest there is.
    let extreme = samples(Kind::Extreme).sized(|d| if d.index < 2 { 4 } else { d.size });
    let past_int = samples(Kind::Extreme)
        .picked(2, |index| 2 + index)
        .within(PAST_INT);
    // A spiral's partial sums grow far beyond its area.
    let large = [Large::Spiral, Large::Star, Large::SquareSpiral];
    TestPlan::from([
        ("random", samples(Kind::Random).take(8).modest()),
        (
            "tiny",
            samples(Kind::Tiny)
                .take(10)
                .sized(|d| d.size.min(3 + d.index / 2 * 2)),
        ),
        (
            "collinear",
            samples(Kind::Collinear).take(6).holding("collinear"),
        ),
        (
            "vertical",
            samples(Kind::Vertical).take(6).holding("vertical"),
        ),
        (
            "near-degenerate",
            samples(Kind::NearDegenerate).take(5) + posed(delicate.called("{} polygon")),
        ),
        (
            "extreme",
            extreme.take(10) + past_int.called("area just too large for 32 bits"),
        ),
        (
            "large",
            posed(each(&large, |d, family| {
                family.draw(d.rng, d.size, d.limit)
            })),
        ),
    ])
}

fn posed(recipes: Recipes<Vec<Point>>) -> Recipes<Vec<Point>> {
    recipes.then(|d, ring| {
        reflect(ring, d.rng.index(8));
        polygons::arrange(d.rng, ring, d.index);
    })
}

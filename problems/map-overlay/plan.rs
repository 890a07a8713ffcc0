//! The tests: two plane graphs on top of each other, with labelled faces.

mod pairs;

use geojudge_generators::graphs::{Kind, Subdivision};
use geojudge_generators::recipes::each;

use self::pairs::{Large, samples};
use crate::plans::TestPlan;
use crate::plans::graphs::labelled;

/// Up to here two crossings can be compared in 64 bits, so that a program which only overflows
/// keeps the group `random`.
const MODEST: i64 = 2_000;

pub fn tests() -> TestPlan<[Subdivision; 2]> {
    let graphs = TestPlan::from([
        ("random", samples(Kind::Random).take(12).within(MODEST)),
        ("tiny", samples(Kind::Tiny)),
        ("collinear", samples(Kind::Collinear).holding("collinear")),
        (
            "vertical",
            samples(Kind::Vertical).take(14).holding("vertical"),
        ),
        (
            "coincident",
            samples(Kind::Coincident)
                .take(12)
                .holding_except("coincident", &["one graph under wheel"]),
        ),
        ("near-degenerate", samples(Kind::NearDegenerate).take(20)),
        ("extreme", samples(Kind::Extreme).take(8)),
        (
            "large",
            each(&Large::ALL, |d, family| family.draw(d.rng, d.size, d.limit)),
        ),
    ]);
    graphs.change_all(|subject, pairs| {
        pairs
            .sized(|d| d.size / 2)
            .map(move |d, pair| pair.map(|graph| labelled(d, subject, graph)))
    })
}

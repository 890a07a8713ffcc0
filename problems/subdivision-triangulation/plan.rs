//! The tests: the usual plane graphs, each closed by a convex outline.

use geojudge_generators::graphs::{Kind, Large, PlaneGraph};
use geojudge_generators::recipes::MODEST_COORDINATE;

use crate::plans::TestPlan;
use crate::plans::graphs::{large, small};

pub fn tests() -> TestPlan<PlaneGraph> {
    let families = [Large::Sticks, Large::Wheel, Large::Lattice].map(|family| (family, 100.0));
    let random = small(Kind::Random).within(MODEST_COORDINATE / 2);
    let graphs = TestPlan::from([
        ("random", random),
        ("tiny", small(Kind::Tiny)),
        (
            "collinear",
            small(Kind::Collinear).take(8).holding("collinear"),
        ),
        ("vertical", small(Kind::Vertical).holding("vertical")),
        ("high-degree", small(Kind::Coincident)),
        ("near-degenerate", small(Kind::NearDegenerate).take(18)),
        ("extreme", small(Kind::Extreme).take(8)),
        ("large", large(&families)),
    ]);
    graphs.change_all(|subject, graphs| {
        graphs.wrap(move |d, draw| {
            // Room for a box.
            let d = &mut d.bounded(d.size - 4, d.limit - 1);
            let mut graph = draw(d);
            // The graphs' own recipes go round in threes and fours.
            match (subject, d.index % 5) {
                ("large", _) | (_, 2) => graph.close_outline(),
                ("random", _) => graph.add_askew_box(d.rng, d.limit),
                (_, 1 | 3) => graph.add_tight_box(),
                _ => graph.add_box(1),
            }
            if subject != "large" && d.index % 3 == 1 {
                graph.connect(d.rng, 2, false);
            }
            graph.arrange(d.rng, d.index / 2);
            graph
        })
    })
}

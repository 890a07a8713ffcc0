//! The tests. A polygon drawn at random seldom has a kernel, so most are built round one.

mod star_shaped;

use geojudge_generators::polygons::traps::barely_dented;
use geojudge_generators::polygons::{
    Kind, Large, add_straight_vertices, in_general_position, scale, slant,
};
use geojudge_generators::recipes::{Draw, Recipes, each, list, recipe};
use geojudge_generators::transform::{push_into_corner, reflect, scatter, shear, stretch};
use geojudge_generators::{in_turn, polygons};
use geojudge_reference::Point;

use self::star_shaped::{Kernel, hairline_pinwheel, ratchet, unsettle};
use crate::plans::TestPlan;

type Test = Vec<Point>;

/// Room for the small figures to be moved about in.
const NEAR_ORIGIN: i64 = 200;

pub fn tests() -> TestPlan<Test> {
    let random = around(&Kernel::ALL, |d, kernel, n, reach| {
        loop {
            let ring = match kernel {
                Kernel::Segment => polygons::convex(d.rng, n, 100),
                _ => kernel.draw(d.rng, n, reach, 1, false),
            };
            if let Some(ring) = in_general_position(d.rng, &ring, d.limit) {
                break ring;
            }
        }
    });
    let tiny = around(&Kernel::ALL[1..], |d, kernel, _, _| {
        kernel.draw(d.rng, 8, 1, 1, d.index.is_multiple_of(2))
    });
    let concurrent = around(
        &[Kernel::Point, Kernel::Touched, Kernel::JustEmpty],
        |d, kernel, n, reach| kernel.draw(d.rng, n, reach, [3, 1, 7, 10][d.index % 4], false),
    );
    let extreme = around(&Kernel::ALL, |d, kernel, n, reach| {
        let mut ring = kernel.draw(d.rng, n, reach, [1, 3, 7][d.turn % 3], false);
        match d.turn {
            1 => push_into_corner(&mut ring, d.index, d.limit),
            _ => stretch(d.rng, &mut ring, d.limit),
        }
        ring
    });
    let large = list([
        recipe("every tooth gives the kernel a side", 2, |d| {
            ratchet(d.rng, d.size, d.limit)
        }),
        recipe("star", 1, |d| Large::Star.draw(d.rng, d.size, d.limit)),
        recipe("spiral", 1, |d| {
            Large::Spiral.draw(d.rng, d.size.min(d.limit as usize / 2), d.limit)
        }),
    ]);
    TestPlan::from([
        (
            "random",
            (random.take(15).called("random star-shaped polygon") + any(Kind::Random, 5)).modest(),
        ),
        ("tiny", tiny + any(Kind::Tiny, 20)),
        ("collinear", with_ties(false) + any(Kind::Collinear, 5)),
        (
            "vertical",
            with_ties(true).holding_except("vertical", &["kernel: area", "kernel: just empty"])
                + any(Kind::Vertical, 5),
        ),
        ("coincident", concurrent.take(12)),
        ("near-degenerate", near_degenerate()),
        ("extreme", extreme.take(15) + any(Kind::Extreme, 5)),
        ("large", posed(large)),
    ])
}

fn posed(recipes: Recipes<Test>) -> Recipes<Test> {
    recipes.then(|d, ring| {
        reflect(ring, d.index / 2);
        polygons::arrange(d.rng, ring, d.index);
    })
}

/// Polygons that are built for no kernel.
fn any(kind: Kind, count: usize) -> Recipes<Test> {
    polygons::samples(kind)
        .take(count)
        .sized(|d| in_turn(&[3, 4, 6, 8, d.size], d.index))
}

/// A recipe for each of `kernels`. `draw` is also told a number of vertices and a reach. Small ones
/// come first, so that the first failure is easy to read.
fn around(
    kernels: &[Kernel],
    draw: impl Fn(&mut Draw<'_>, Kernel, usize, i64) -> Test + Send + Sync + 'static,
) -> Recipes<Test> {
    let rings = each(kernels, move |d, kernel| {
        let (n, reach) = in_turn(&[(8, 2), (12, 4), (20, 6)], d.index / 5);
        draw(d, kernel, n, reach)
    });
    posed(rings.called("kernel: {}"))
}

fn with_ties(is_upright: bool) -> Recipes<Test> {
    around(&Kernel::ALL, move |d, kernel, n, reach| {
        let mut ring = kernel.draw(d.rng, n, reach, 1, is_upright);
        if d.turn > 0 {
            scale(&mut ring, 2);
            add_straight_vertices(d.rng, &mut ring, d.size.min(n + 6));
        }
        if !is_upright {
            slant(&mut ring, d.rng.sign());
        }
        scatter(d.rng, &mut ring, NEAR_ORIGIN);
        ring
    })
    .take(15)
}

fn near_degenerate() -> Recipes<Test> {
    let sheared = around(&Kernel::ALL, |d, kernel, n, _| {
        let mut ring = kernel.draw(d.rng, n, 2, 1 + 2 * d.turn as i64, false);
        shear(d.rng, &mut ring, d.limit);
        ring
    });
    sheared.called("{}, sheared").take(10)
        + posed(list([
            recipe("three edges whose lines almost meet", 12, |d| {
                let mut ring = hairline_pinwheel(d.rng, d.index, d.limit);
                scatter(d.rng, &mut ring, d.limit);
                ring
            }),
            recipe("a flat kernel just opened or lost", 4, |d| {
                let mut ring = Kernel::ALL[1 + d.index % 2].draw(d.rng, 10, 3, 1, d.index >= 2);
                stretch(d.rng, &mut ring, d.limit);
                unsettle(d.rng, &mut ring, d.index % 3 == 2, d.limit);
                ring
            }),
            recipe("convex but for the slightest dent", 2, |d| {
                barely_dented(d.rng, 20, d.limit)
            }),
        ]))
}

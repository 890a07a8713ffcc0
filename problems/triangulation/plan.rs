//! Which polygon each test holds. Faults that need one particular vertex in one particular place
//! get tests that are written out; the rest are met by many varied polygons.

use geojudge_generators::chains::monotone_through;
use geojudge_generators::collisions::twins;
use geojudge_generators::points::from_pairs;
use geojudge_generators::polygons::{Delicate, Kind, Large, Shape, arrange, samples, traps};
use geojudge_generators::recipes::{Recipes, alternate, each, list, recipe};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_INT};
use geojudge_generators::transform::{reflect, scatter, shear};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;

use crate::plans::TestPlan;
use crate::plans::polygon::{delicate, shaken};

type Test = Vec<Point>;

pub fn tests() -> TestPlan<Test> {
    // Small tests come first, so that the first failure is easy to read.
    let growing = |recipes: Recipes<Test>| recipes.sized(|d| d.size.min(6 + 4 * d.index));
    // After each family once, those with no pattern, where a sweep meets its rarest cases.
    let irregular = each(
        &[Shape::Grown, Shape::Untangled, Shape::Polyomino],
        |d, shape| shape.draw(d.rng, d.size),
    );
    let ribbons = delicate(&[Delicate::Ribbon])
        .take(16)
        .sized(|d| d.size * 2 / 3);
    TestPlan::from([
        (
            "random",
            (growing(samples(Kind::Random)) + posed(shaken(irregular)).take(11)).modest(),
        ),
        ("tiny", written_out() + samples(Kind::Tiny).take(26)),
        (
            "collinear",
            growing(samples(Kind::Collinear))
                .take(36)
                .holding("collinear")
                + nearly_convex(),
        ),
        (
            "vertical",
            growing(samples(Kind::Vertical))
                .take(36)
                .holding("vertical"),
        ),
        (
            "near-degenerate",
            growing(near_degenerate()).take(96) + posed(needles()),
        ),
        (
            "extreme",
            posed(ribbons) + samples(Kind::Extreme).take(16) + posed(short_cuts()),
        ),
        (
            "large",
            large() + (nearly_convex() + barely_dented()).sized(|d| 8 + d.size / 16),
        ),
    ])
}

/// Against epsilons, and against a fast path in doubles.
fn needles() -> Recipes<Test> {
    list([
        recipe("the thinnest needle", 8 * traps::NEEDLES, |d| {
            traps::needle(d.index / 8, d.index as i64 % 3, d.limit)
        }),
        recipe("needle just too thin for a double", 20, |d| {
            traps::needle(d.index, d.index as i64 / 5 % 4, PAST_DOUBLE)
        }),
        recipe("needle with a straight vertex", 16, |d| {
            traps::split_needle(d.index as i64 % 3, [d.limit, PAST_DOUBLE][d.index / 8 % 2])
        }),
    ])
}

/// Against a fast path in 32 bits, and against packed keys.
fn short_cuts() -> Recipes<Test> {
    list([
        recipe("cross products just too large for 32 bits", 16, |d| {
            traps::roomy(
                d.rng,
                3 + d.index % 5 * 3,
                PAST_INT + d.index as i64 / 8 % 2 * 7_000,
            )
        }),
        recipe("different vertices with equal keys", 8, |d| {
            monotone_through(twins(d.rng, d.limit).concat())
        }),
        recipe("area just too large for 32 bits", 8, |_| traps::wedge(1)),
    ])
}

/// Polygons that a program may take for convex, and cut into a fan.
fn nearly_convex() -> Recipes<Test> {
    // The vertex that spoils the fan is first or last, in each direction.
    list([
        recipe("convex but for one vertex", 4, |d| {
            let mut polygon = traps::dented(d.rng, d.size);
            polygon.rotate_left(d.index % 2);
            if d.index / 2 == 1 {
                polygon.reverse();
            }
            polygon
        }),
        recipe("convex with straight vertices", 1, |d| {
            // A fan from a straight vertex can be right, so this one starts at a corner.
            traps::halved(d.rng, d.size)
        })
        .then(|_, polygon| polygon.rotate_left(1)),
    ])
}

fn barely_dented() -> Recipes<Test> {
    let polygons = recipe("convex but for the slightest dent", 1, |d| {
        traps::barely_dented(d.rng, d.size, d.limit)
    });
    polygons.then(|_, polygon| polygon.rotate_left(1))
}

/// The least polygons, in both directions and from each start vertex that matters.
fn written_out() -> Recipes<Test> {
    let each_start = |name, polygon: Test, step: usize| {
        recipe(name, 2 * polygon.len() / step, move |d| {
            let mut polygon = polygon.clone();
            polygon.rotate_left(d.index / 2 * step);
            if d.index % 2 == 1 {
                polygon.reverse();
            }
            scatter(d.rng, &mut polygon, 5);
            polygon
        })
    };
    // The square and the cross start in the middle of an outermost side. The first and the last
    // vertex are then both straight, and tell nothing of the direction.
    list([
        each_start("triangle", from_pairs(&[(0, 0), (1, 0), (0, 1)]), 1),
        each_start("dart", from_pairs(&[(0, 0), (2, 1), (4, 0), (2, 3)]), 1),
        each_start(
            "triangle with a straight vertex",
            from_pairs(&[(0, 0), (1, 0), (2, 0), (1, 1)]),
            1,
        ),
        each_start(
            "square that starts within a side",
            fourfold(&[(3, 1), (3, 3), (1, 3)]),
            3,
        ),
        each_start(
            "cross that starts within a side",
            fourfold(&[(4, 1), (4, 2), (2, 2), (2, 4), (1, 4)]),
            5,
        ),
    ])
}

/// `quarter`, and its turns by 90°, 180° and 270° about the origin.
fn fourfold(quarter: &[(i64, i64)]) -> Vec<Point> {
    let turned = |(cos, sin): (i64, i64)| {
        quarter
            .iter()
            .map(move |&(x, y)| point(cos * x - sin * y, sin * x + cos * y))
    };
    [(1, 0), (0, 1), (-1, 0), (0, -1)]
        .into_iter()
        .flat_map(turned)
        .collect()
}

fn near_degenerate() -> Recipes<Test> {
    let by_turn =
        |recipes: Recipes<Test>| recipes.then(|d, polygon| pose(d.rng, polygon, d.index / 6));
    let family = |family| by_turn(delicate(&[family]));
    let sheared = samples(Kind::Tiny)
        .picked(1, |index| index / 6 + 2)
        .then(|d, polygon| shear(d.rng, polygon, d.limit));
    alternate([
        samples(Kind::NearDegenerate).picked(1, |index| index / 6),
        family(Delicate::Pinched),
        family(Delicate::Grazing),
        family(Delicate::Pinwheel),
        family(Delicate::Fangs),
        by_turn(sheared.called("polygon on a small sheared grid")),
    ])
}

/// Eight values of `which` in a row give every symmetry, so it cannot matter which way a sweep goes.
fn pose(rng: &mut Rng, polygon: &mut [Point], which: usize) {
    reflect(polygon, which);
    arrange(rng, polygon, which + which / 8);
}

fn posed(recipes: Recipes<Test>) -> Recipes<Test> {
    recipes.then(|d, polygon| pose(d.rng, polygon, d.index))
}

fn large() -> Recipes<Test> {
    use Large::{Convex, Funnel, Hourglass, Maze, Random, SlantedComb, Spiral};
    // The funnel is turned so that a sweep downwards or to the right stacks its whole chain.
    let families = [
        (Hourglass, 0),
        (SlantedComb, 0),
        (Spiral, 4),
        (Funnel, 1),
        (Random, 0),
        (Maze, 0),
        (Convex, 0),
    ];
    list([
        each(&families, |d, (family, symmetry)| {
            let mut polygon = family.draw(d.rng, d.size, d.limit);
            reflect(&mut polygon, symmetry);
            arrange(d.rng, &mut polygon, d.index);
            polygon
        }),
        recipe("saw", 1, |d| {
            // One monotone piece with every vertex, in as long a text as can be.
            traps::saw(d.rng, d.size, d.limit)
        }),
    ])
}

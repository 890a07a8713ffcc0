//! The tests that end each group. They are aimed at a program's short cuts: a fast path for convex
//! polygons or small numbers, a ray that "meets no vertex", and arrays of a fixed size.

use geojudge_generators::chains::monotone_through;
use geojudge_generators::collisions::twins;
use geojudge_generators::polygons::traps::{
    barely_dented, dented, halved, needle, roomy, saw, wedge,
};
use geojudge_generators::polygons::{Delicate, Large, scale};
use geojudge_generators::recipes::{Recipes, each, list, recipe};
use geojudge_generators::thresholds::{PAST_DOUBLE, PAST_FLOAT, PAST_INT};
use geojudge_generators::transform::reflect;
use geojudge_generators::{Rng, point, queries};
use geojudge_reference::Point;

use super::Test;

/// Each polygon in each pose, with points that make every tie with it.
fn asked(rings: Recipes<Vec<Point>>) -> Recipes<Test> {
    rings.map(|d, mut ring| {
        reflect(&mut ring, d.index / 2 + d.index % 2 * 4);
        let mut points = queries::degenerate(d.rng, &ring, 20 * d.size, d.limit);
        points.extend(&ring);
        (ring, points)
    })
}

pub fn dents() -> Recipes<Test> {
    asked(recipe("convex but for one vertex", 12, |d| {
        dent_placed(dented(d.rng, [d.size, 5, 12][d.index % 3]), d.index)
    }))
}

pub fn almost_rectangles() -> Recipes<Test> {
    asked(recipe("three sides of a rectangle", 4, |d| {
        let mut ring = vec![point(0, 0), point(6, 0), point(6, 4), point(4, 4)];
        ring.rotate_left(d.index % 4);
        ring
    }))
}

pub fn near_degenerate() -> Recipes<Test> {
    let needles =
        |name, reach| recipe(name, 4, |d| needle(3, d.index as i64 % 4, d.limit)).within(reach);
    asked(list([
        recipe("convex but for the slightest dent", 4, |d| {
            dent_placed(
                barely_dented(d.rng, [d.size, 4][d.index / 2 % 2], d.limit),
                d.index,
            )
        }),
        each(&Delicate::ALL, |d, family| {
            family.draw(d.rng, d.size, d.limit)
        })
        .called("{} polygon"),
        needles("needle just too thin for a double", PAST_DOUBLE),
        needles("needle just too thin for a float", PAST_FLOAT),
    ]))
}

pub fn extreme() -> Recipes<Test> {
    let past_int = |reach| {
        recipe("cross products just too large for 32 bits", 2, |d| {
            roomy(d.rng, 3 + d.index * 7, d.limit)
        })
        .within(reach)
    };
    // Each turn is a multiple of 2³², so a product of two is 0 in 64 bits.
    let spaced = recipe("a dent spaced by a power of two", 1, |d| {
        dented(d.rng, d.size)
    })
    .then(|_, ring| scale(ring, 1 << 16));
    let wedges =
        recipe("area just too large for 32 bits", 4, |d| wedge(d.index)).within(2 * PAST_INT);
    asked(past_int(PAST_INT) + past_int(PAST_INT + 7_000) + spaced + wedges)
        + list([
            recipe("rays of slight slope through a vertex", 4, |d| {
                slight_rays(d.rng, d.index, d.limit)
            }),
            recipe("points with the keys of vertices", 2, |d| {
                let (ring, points) = twins(d.rng, d.limit).iter().map(|&[a, b]| (a, b)).unzip();
                mirrored((monotone_through(ring), points), d.index * 4)
            }),
            recipe("rays through the corners of the range", 2, |d| {
                let corners = [(-1, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1)];
                let ring = corners
                    .map(|(x, y)| point(x * d.limit, y * d.limit))
                    .to_vec();
                mirrored((ring, queries::on_slanted_rays(d.limit)), d.index * 3)
            }),
        ])
}

/// Moves vertex 0 to each place that a loop over the turns may leave out, as `which` counts up.
fn dent_placed(mut ring: Vec<Point>, which: usize) -> Vec<Point> {
    let n = ring.len();
    ring.rotate_right([0, n - 1, 1, n - 2][which % 4]);
    ring
}

fn mirrored((mut ring, mut points): Test, symmetry: usize) -> Test {
    reflect(&mut ring, symmetry);
    reflect(&mut points, symmetry);
    (ring, points)
}

/// An arrowhead whose tip is on one side of the square, with a notch in the opposite one.
fn slight_rays(rng: &mut Rng, index: usize, limit: i64) -> Test {
    let tip = point(limit, rng.between(-limit / 2, limit / 2));
    let ring = vec![
        point(-limit, -limit),
        tip,
        point(-limit, limit),
        point(-limit / 2, 0),
    ];
    mirrored(
        (ring, queries::on_slight_rays(tip, limit)),
        [0, 1, 4, 5][index % 4],
    )
}

pub fn large() -> Recipes<Test> {
    let rings = list([
        recipe("convex but for one vertex", 4, |d| {
            dent_placed(
                dented(d.rng, [d.size, 16 + d.size / 10][d.index / 2]),
                d.index,
            )
        }),
        recipe("convex with straight vertices", 2, |d| {
            let mut ring = halved(d.rng, d.size);
            reflect(&mut ring, 4 + d.index);
            dent_placed(ring, d.index)
        }),
        recipe("convex but for the slightest dent", 1, |d| {
            barely_dented(d.rng, 2 * d.size, d.limit)
        }),
        recipe("comb", 1, |d| Large::Comb.draw(d.rng, d.size, d.limit)),
    ]);
    // These are large enough for any program to think a fast path or an index worth while.
    let medium = rings.map(|d, ring| {
        let mut points = queries::degenerate(d.rng, &ring, 12, d.limit);
        points.extend(queries::landmarks(&ring));
        (ring, points)
    }) + recipe("many points beside long edges", 1, |d| {
        let ring = barely_dented(d.rng, 6, d.limit);
        let points = queries::degenerate(d.rng, &ring, d.size, d.limit);
        (ring, points)
    });
    // From next to either end, a ray along the saw crosses nearly every edge.
    list([
        recipe("rays along a saw", 2, |d| {
            let ring = saw(d.rng, d.size, d.limit);
            let (left, right) = (ring[0].x(), ring[1].x());
            let columns = [left + 1, right - 1, d.rng.between(left, right)];
            mirrored(
                (ring, columns.map(|x| point(x, -d.limit / 2)).into()),
                d.index * 4,
            )
        }),
        recipe("the longest input and output", 1, |d| {
            let ring = saw(d.rng, 5, d.limit);
            let on_edge = |_| point(-d.limit, d.rng.pick(&[0, 0, 0, 1]) - d.limit);
            (ring, (0..d.size).map(on_edge).collect())
        }),
    ]) + medium.sized(|d| 16 + d.size / 9)
}

//! Which polygon and which points each test holds.

mod traps;

use geojudge_generators::polygons::{Kind, Large, scale, untangled};
use geojudge_generators::recipes::{Draw, Recipes, alternate, each, recipe};
use geojudge_generators::transform::{push_into_corner, reflect};
use geojudge_generators::{in_turn, point, polygons, queries};
use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::kernel::edges;
use geojudge_reference::point_in_polygon::{Location, ray_parity};
use geojudge_reference::{Point, Segment};

use crate::manifest::Sizes;
use crate::plans::TestPlan;
use crate::plans::polygon::first_asks_once;

/// Enough to aim every kind of query at every vertex.
const QUERIES_PER_VERTEX: usize = 40;

type Test = (Vec<Point>, Vec<Point>);

pub fn tests(sizes: &Sizes) -> TestPlan<Test> {
    let random = small(Kind::Random).modest().map(|d, ring| {
        let points = queries::general(d.rng, &ring, QUERIES_PER_VERTEX * d.size / 8, d.limit);
        (ring, points)
    });
    // Hardly a point of so small a grid is inside, unless the grid is made finer.
    let tiny = small(Kind::Tiny).then(|d, ring| scale(ring, 1 + d.index as i64 % 3));
    let sharpened = |kind, sharp| ties(alternate([small(kind), small(kind), sharp]));
    let halved = recipe("convex with straight vertices", 1, halved);
    let closing = small(Kind::Vertical)
        .called("the closing edge points inside")
        .then(|d, ring| close_towards_the_inside(d, ring));
    // Small, but with points inside.
    let cornered = recipe("small grid in a corner of the range", 1, |d| {
        let mut ring = polygons::sample(d.rng, Kind::Tiny, d.turn, 8, d.limit);
        scale(&mut ring, 3);
        push_into_corner(&mut ring, d.turn, d.limit);
        ring
    });
    TestPlan::from([
        ("random", random.take(10)),
        ("tiny", first_asks_once(ties(tiny.modest())).take(40)),
        (
            "collinear",
            (sharpened(Kind::Collinear, halved).take(30) + traps::dents())
                .modest()
                .holding("collinear"),
        ),
        (
            "vertical",
            (sharpened(Kind::Vertical, closing).take(30).modest() + traps::almost_rectangles())
                .holding("vertical"),
        ),
        (
            "near-degenerate",
            ties(small(Kind::NearDegenerate)).take(16) + traps::near_degenerate(),
        ),
        (
            "extreme",
            sharpened(Kind::Extreme, cornered).take(36) + traps::extreme(),
        ),
        ("large", large(sizes) + traps::large()),
    ])
}

/// Programs treat triangles and quadrilaterals apart, so every group has some.
fn small(kind: Kind) -> Recipes<Vec<Point>> {
    polygons::samples(kind).wrap(|d, draw| {
        let n = in_turn(&[d.size, d.size, 3, d.size, d.size, 4, d.size], d.index);
        draw(&mut d.bounded(n, d.limit))
    })
}

fn ties(rings: Recipes<Vec<Point>>) -> Recipes<Test> {
    rings.map(|d, ring| {
        let points = queries::degenerate(d.rng, &ring, QUERIES_PER_VERTEX * d.size, d.limit);
        (ring, points)
    })
}

/// Convex, and straight at every other vertex from the first on.
fn halved(d: &mut Draw<'_>) -> Vec<Point> {
    let corners = monotone_chain(&polygons::general(d.rng, 3 + d.turn % 3, 5));
    let sum = |a: Point, b: Point| point(a.x() + b.x(), a.y() + b.y());
    let mut ring = Vec::from_iter(edges(&corners).flat_map(|s| [sum(s.a, s.b), sum(s.b, s.b)]));
    if d.turn % 2 == 1 {
        ring[1..].reverse();
    }
    ring
}

/// Where it can, makes the closing edge one along an axis whose line goes on into the polygon.
fn close_towards_the_inside(d: &mut Draw<'_>, ring: &mut [Point]) {
    scale(ring, 2);
    let axis = [Point::x, Point::y][d.turn % 2];
    let leads_inside = |edge: Segment| {
        let step = edge.direction();
        let beyond = point(
            edge.b.x() + step.x().signum(),
            edge.b.y() + step.y().signum(),
        );
        axis(edge.a) == axis(edge.b) && ray_parity(ring, beyond) == Location::Inside
    };
    let closing = edges(ring).position(leads_inside);
    ring.rotate_left(closing.map_or(0, |edge| edge + 1));
}

/// One of n and q grows with the size and the other is fixed, so the work is linear in the size.
fn large(sizes: &Sizes) -> Recipes<Test> {
    let [few_vertices, few_points] =
        ["q", "n"].map(|most| (sizes["product"] / sizes[most]) as usize);
    // So that a ray of any small slope meets a vertex.
    let grid = recipe("every point of a grid", 1, move |d| {
        let reach = d.size.isqrt() as i64 * 15 / 32 - 1;
        let ring = untangled(d.rng, few_vertices, |rng| rng.point(-reach, reach));
        let mut points = queries::degenerate(d.rng, &ring, d.size, d.limit);
        points.resize_with(d.size, || d.rng.point(-reach, reach));
        (ring, points)
    });
    // The fewer vertices a family has, the more points it gets.
    let families = [
        (Large::Star, 1),
        (Large::Spiral, 50),
        (Large::Maze, 200),
        (Large::SlantedComb, 50),
    ];
    grid + each(&families, move |d, (family, share): (Large, usize)| {
        let mut ring = family.draw(d.rng, (d.size / share).max(16), d.limit);
        reflect(&mut ring, d.rng.index(8));
        polygons::arrange(d.rng, &mut ring, d.index + 1);
        let points = queries::degenerate(d.rng, &ring, share.div_ceil(2) * few_points, d.limit);
        (ring, points)
    })
}

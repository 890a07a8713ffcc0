//! The tests. A `YES` test shows an oversight only if the polygons meet in just one way, so most
//! are one figure in one pose. The rest keep the boundaries apart and try the test of a vertex.

use geojudge_generators::chains::shake;
use geojudge_generators::contacts::large::{Relation, Zigzags};
use geojudge_generators::contacts::polygons::{
    APART, COLLINEAR, CROSSING, Figure, INSCRIBED, Pair, SURROUNDED, TOUCHING, UPRIGHT, WEDGED,
    grow, grow_in_general_position, nth, posed, reshape,
};
use geojudge_generators::contacts::{Grazing, Table};
use geojudge_generators::recipes::{Draw, MODEST_COORDINATE as SMALL, Recipes, list, recipe};
use geojudge_generators::transform::{
    push_into_corner, reflect, scatter, shear, stretch, translate,
};
use geojudge_generators::{point, polygons};
use geojudge_reference::Point;

use crate::plans::TestPlan;

pub fn tests() -> TestPlan<Pair> {
    TestPlan::from([
        ("random", random()),
        ("tiny", tiny()),
        ("collinear", collinear()),
        ("vertical", vertical()),
        ("coincident", coincident()),
        ("near-degenerate", near_degenerate()),
        ("extreme", extreme()),
        ("large", large()),
    ])
}

fn random() -> Recipes<Pair> {
    list([
        recipe(
            "one inside the other or in its bay",
            SURROUNDED.count(),
            |d| in_general_position(d, SURROUNDED),
        ),
        recipe("random disjoint polygons", 6, |d| {
            in_general_position(d, APART)
        }),
        recipe("boundaries that cross", CROSSING.count(), |d| {
            in_general_position(d, CROSSING)
        }),
    ])
}

fn tiny() -> Recipes<Pair> {
    list([
        recipe("small disjoint polygons", APART.count(), |d| {
            figure(d, APART, d.turn, [3 + d.turn / 2; 2], 3)
        }),
        recipe("a triangle inside or in a bay", SURROUNDED.count(), |d| {
            figure(d, SURROUNDED, d.turn, [7, 3], 4)
        }),
        recipe("a tip through one of two edges", WEDGED.count(), |d| {
            figure(d, WEDGED, d.turn, [3; 2], 9)
        }),
        recipe("any two polygons on a small grid", 12, |d| {
            let mut pair =
                [(); 2].map(|()| polygons::grown(d.rng, 3 + d.turn / 4, |rng| rng.point(-1, 1)));
            translate(&mut pair[1], d.rng.between(-2, 2), d.rng.between(-2, 2));
            pair
        }),
    ])
}

fn collinear() -> Recipes<Pair> {
    list([
        recipe("disjoint with edges on one line", APART.count(), |d| {
            figure(d, APART, d.turn, [d.size / 2; 2], 4)
        }),
        recipe(
            "a triangle among collinear vertices",
            SURROUNDED.count(),
            |d| moved(d, among_ties, |d, ring| polygons::slant(ring, d.rng.sign())),
        ),
        recipe("a contact along a line", COLLINEAR.count(), |d| {
            contact(d, COLLINEAR, d.turn)
        }),
    ])
    .holding_except("collinear", &["a contact along a line"])
}

fn vertical() -> Recipes<Pair> {
    (recipe(
        "a triangle level with many vertices",
        2 * SURROUNDED.count(),
        among_ties,
    ) + recipe("a contact at an edge along an axis", UPRIGHT.count(), |d| {
        contact(d, UPRIGHT, d.turn)
    }))
    .holding("vertical")
}

fn coincident() -> Recipes<Pair> {
    list([
        recipe("disjoint and crowded on a grid", 4, |d| {
            figure(d, APART, 2 * d.turn, [d.size / 2; 2], 3)
        }),
        recipe("touching from outside", TOUCHING.count(), |d| {
            contact(d, TOUCHING, d.turn)
        }),
        recipe("touching from inside", INSCRIBED.count(), |d| {
            contact(d, INSCRIBED, d.turn)
        }),
    ])
    .holding_except("coincident", &["disjoint and crowded on a grid"])
}

fn near_degenerate() -> Recipes<Pair> {
    list([
        recipe("a tip just short of a long edge", 9, |d| {
            grazing(d, 1, false)
        }),
        recipe("a tip on a long edge", 9, |d| grazing(d, 0, false)),
        recipe("a tip just past a long edge", 9, |d| grazing(d, -1, false)),
        recipe("just inside a long edge", 9, |d| grazing(d, -1, true)),
        recipe("inside or in a bay, sheared", 8, |d| {
            moved(d, inside_or_not, |d, ring| shear(d.rng, ring, d.limit))
        }),
        recipe("a contact on a sheared grid", 8, |d| {
            moved(d, any_contact, |d, ring| shear(d.rng, ring, d.limit))
        }),
    ])
}

fn extreme() -> Recipes<Pair> {
    list([
        recipe("inside or in a bay, stretched to the limit", 8, |d| {
            moved(d, inside_or_not, |d, ring| stretch(d.rng, ring, d.limit))
        }),
        recipe("a contact stretched to the limit", 8, |d| {
            moved(d, any_contact, |d, ring| stretch(d.rng, ring, d.limit))
        }),
        recipe("inside or in a bay, in a corner of the range", 4, |d| {
            moved(d, inside_or_not, |d, ring| {
                push_into_corner(ring, d.turn, d.limit)
            })
        }),
        recipe("inside or in a bay, spaced by a power of two", 2, |d| {
            // Cross products are multiples of 2³², so they are 0 in 32 bits and their products in 64.
            moved(d, inside_or_not, |_, ring| polygons::scale(ring, 1 << 16))
        }),
        recipe("a crossing spaced by a power of two", 2, |d| {
            moved(
                d,
                |d| contact(d, CROSSING, 8 * d.turn),
                |_, ring| polygons::scale(ring, 1 << 16),
            )
        }),
        recipe(
            "a triangle inside the largest square",
            4,
            inside_the_whole_square,
        ),
    ])
}

fn large() -> Recipes<Pair> {
    list([
        recipe("disjoint slanted zigzags", 1, |d| {
            bands(d, Zigzags::Slanted, 1, Relation::Apart)
        }),
        recipe("nested radial zigzags", 1, |d| {
            bands(d, Zigzags::Radial, 1, Relation::Nested)
        }),
        recipe("slanted zigzags with one crossing", 1, |d| {
            bands(d, Zigzags::Slanted, 1, Relation::Crossing)
        }),
        recipe("medium zigzags in each relation", 8, |d| {
            // A program may treat long inputs differently, so each relation comes again, more cheaply.
            let relation = [
                Relation::Apart,
                Relation::Touching,
                Relation::Nested,
                Relation::Crossing,
            ][d.turn % 4];
            bands(
                d,
                [Zigzags::Upright, Zigzags::Radial, Zigzags::Slanted][d.turn % 3],
                20,
                relation,
            )
        }),
    ])
}

fn in_general_position(d: &mut Draw<'_>, table: Table<Figure>) -> Pair {
    let mut pair = nth(table, d.turn);
    reshape(&mut pair, |vertices| shake(d.rng, vertices, SMALL));
    let sizes = [(); 2].map(|()| d.rng.count(3, d.size / 2));
    grow_in_general_position(d.rng, &mut pair, sizes, SMALL);
    posed(d.rng, pair, d.turn)
}

/// A figure grown to `sizes` on the grid ±`reach`.
fn figure(
    d: &mut Draw<'_>,
    table: Table<Figure>,
    index: usize,
    sizes: [usize; 2],
    reach: i64,
) -> Pair {
    let mut pair = nth(table, index);
    grow(d.rng, &mut pair, sizes, |rng| rng.point(-reach, reach));
    reshape(&mut pair, |vertices| scatter(d.rng, vertices, 10));
    posed(d.rng, pair, d.turn)
}

fn contact(d: &mut Draw<'_>, table: Table<Figure>, index: usize) -> Pair {
    let sizes = [(); 2].map(|()| d.rng.pick(&[3, 6, d.size / 2]));
    figure(d, table, index, sizes, 9)
}

fn any_contact(d: &mut Draw<'_>) -> Pair {
    let table = [TOUCHING, CROSSING, COLLINEAR, UPRIGHT][d.turn % 4];
    let index = d.rng.index(table.count());
    contact(d, table, index)
}

/// A triangle in a polygon so crowded that every ray along an axis meets vertices.
fn among_ties(d: &mut Draw<'_>) -> Pair {
    figure(d, SURROUNDED, d.turn, [d.size - 3, 3], 4)
}

/// As [`among_ties`], with the answers by turns.
fn inside_or_not(d: &mut Draw<'_>) -> Pair {
    figure(
        d,
        SURROUNDED,
        d.turn % 2 * 8 + d.turn / 2,
        [d.size / 2, 4],
        4,
    )
}

fn moved(
    d: &mut Draw<'_>,
    draw: fn(&mut Draw<'_>) -> Pair,
    change: fn(&mut Draw<'_>, &mut [Point]),
) -> Pair {
    let mut pair = draw(d);
    reshape(&mut pair, |vertices| change(d, vertices));
    pair
}

/// Two triangles. The tip of the second grazes an edge of the first; the rest of it lies outside
/// the first, or inside it.
fn grazing(d: &mut Draw<'_>, row: i64, is_inside: bool) -> Pair {
    let Grazing {
        edge,
        tip,
        left,
        right,
    } = Grazing::draw(d.rng, d.turn / 3, row, d.limit);
    let host = [edge.a, edge.b, right];
    let [x, y] = [Point::x, Point::y].map(|axis| host.map(axis).iter().sum::<i64>() / 3);
    let mut near_centre = |_| {
        let offset = d.rng.point(-d.limit / 100, d.limit / 100);
        point(x + offset.x(), y + offset.y())
    };
    let [second, third] = if is_inside {
        left.map(&mut near_centre)
    } else {
        left
    };
    let mut pair = [host.into(), vec![tip, second, third]];
    reshape(&mut pair, |vertices| reflect(vertices, d.turn));
    posed(d.rng, pair, d.turn)
}

/// A ray from the triangle leaves the polygon only at the limit, where a ray that "ends far away"
/// may already have ended, or end at a vertex.
fn inside_the_whole_square(d: &mut Draw<'_>) -> Pair {
    let limit = d.limit;
    let along = (-limit..=4 - limit).chain(limit - 4..limit);
    let side = Vec::from_iter(along.map(|x| point(x, -limit)));
    let square = [0, 6, 3, 5].map(|rotation| {
        let mut side = side.clone();
        reflect(&mut side, rotation);
        side
    });
    let mut speck = vec![point(0, 0), point(2, 1), point(1, 2)];
    push_into_corner(&mut speck, d.turn, d.limit - 1);
    posed(d.rng, [square.concat(), speck], d.turn)
}

/// Two bands with one part in `share` of the group's size.
fn bands(d: &mut Draw<'_>, zigzags: Zigzags, share: usize, relation: Relation) -> Pair {
    let mut pair = zigzags.draw(d.rng, (d.size / share).max(40), relation, d.limit);
    reshape(&mut pair, |vertices| reflect(vertices, d.turn));
    for ring in &mut pair {
        let which = d.rng.index(10);
        polygons::arrange(d.rng, ring, which);
    }
    pair.swap(0, d.turn / 4 % 2);
    pair
}

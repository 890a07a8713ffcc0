//! The default recipes of a simple polygon. They favour polygons with no pattern, where a sweep
//! meets its rarest cases.

use geojudge_generators::polygons;
use geojudge_generators::polygons::Shape::{Grown, Polyomino, Untangled};
use geojudge_generators::polygons::{
    Delicate, Kind, Large, arrange, cave, in_general_position, samples, slant,
};
use geojudge_generators::recipes::{Recipes, alternate, each, recipe};
use geojudge_generators::transform::{reflect, shear};
use geojudge_reference::Point;

/// Small polygons of `kind`.
pub fn small(kind: Kind) -> Recipes<Vec<Point>> {
    let usual = || posed(samples(kind));
    let delicate = |family| posed(delicate(&[family]));
    let irregular = || {
        each(
            &[Grown, Grown, Untangled, Untangled, Polyomino, Polyomino],
            |d, shape| shape.draw(d.rng, d.size),
        )
    };
    let shaken = || posed(shaken(irregular()));
    growing(match kind {
        Kind::Random => alternate([
            usual(),
            shaken(),
            upright(self::shaken(caves(None))),
            shaken(),
        ])
        .modest(),
        Kind::Tiny => usual(),
        Kind::Collinear => alternate([
            usual(),
            posed(
                irregular()
                    .then(|d, ring| slant(ring, d.rng.sign()))
                    .called("{} polygon, slanted"),
            ),
        ]),
        Kind::Vertical => {
            let on_grid = || posed(irregular().called("{} polygon on a grid"));
            alternate([usual(), on_grid(), upright(caves(Some(4))), on_grid()])
        }
        Kind::NearDegenerate => alternate([
            delicate(Delicate::Pinched),
            delicate(Delicate::Pinwheel),
            delicate(Delicate::Fangs),
            delicate(Delicate::Grazing),
            delicate(Delicate::Pinched),
            posed(
                irregular()
                    .then(|d, ring| shear(d.rng, ring, d.limit))
                    .called("sheared {} polygon"),
            ),
            usual(),
        ]),
        Kind::Extreme => alternate([usual(), usual(), delicate(Delicate::Ribbon)]),
    })
}

pub fn large() -> Recipes<Vec<Point>> {
    let families = [
        Large::SlantedComb,
        Large::Spiral,
        Large::Random,
        Large::Maze,
    ];
    posed(each(&families, |d, family| {
        family.draw(d.rng, d.size, d.limit)
    }))
}

/// Three small tests come first, so that the first failure is easy to read. The rest are large,
/// since a rare case is met in proportion to size.
pub fn growing<T: 'static>(recipes: Recipes<T>) -> Recipes<T> {
    recipes.sized(|d| d.size.min(12 << d.index.min(3)))
}

/// Polygons of `families`, each with no more vertices than leave its thin parts thin.
pub fn delicate(families: &[Delicate]) -> Recipes<Vec<Point>> {
    each(families, |d, family| {
        let n = match family {
            Delicate::Pinched | Delicate::Pinwheel => 6 + (d.index + d.index / 6) % 3,
            Delicate::Grazing => d.size.min(24),
            Delicate::Ribbon | Delicate::Fangs => d.size,
        };
        family.draw(d.rng, n, d.limit)
    })
    .called("{} polygon")
}

/// The polygons enlarged and put in general position; a random one where there is no room for that.
pub fn shaken(recipes: Recipes<Vec<Point>>) -> Recipes<Vec<Point>> {
    recipes.called("{} polygon").map(|d, ring| {
        in_general_position(d.rng, &ring, d.limit)
            .unwrap_or_else(|| polygons::general(d.rng, d.size, d.limit))
    })
}

fn caves(levels: Option<i64>) -> Recipes<Vec<Point>> {
    recipe("cave", 1, move |d| {
        cave(
            d.rng,
            d.size,
            levels.unwrap_or(d.size as i64),
            d.turn.is_multiple_of(2),
        )
    })
}

fn posed(recipes: Recipes<Vec<Point>>) -> Recipes<Vec<Point>> {
    recipes.then(|d, ring| {
        reflect(ring, d.index + d.index / 2);
        arrange(d.rng, ring, d.index);
    })
}

/// In the poses that keep the y axis upright.
fn upright(recipes: Recipes<Vec<Point>>) -> Recipes<Vec<Point>> {
    recipes.then(|d, ring| {
        reflect(ring, d.turn % 4);
        arrange(d.rng, ring, d.index);
    })
}

/// Cuts the points of the first test down to one, the least that the statement allows.
pub fn first_asks_once<T: 'static>(recipes: Recipes<(T, Vec<Point>)>) -> Recipes<(T, Vec<Point>)> {
    recipes.then(|d, (_, points)| {
        if d.index == 0 {
            points.truncate(1)
        }
    })
}

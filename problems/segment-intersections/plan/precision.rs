//! The tests that break arithmetic: near ties at full size, and coordinates at the limit.

use geojudge_generators::chains::monotone_through;
use geojudge_generators::collisions::{colliding_points, twins};
use geojudge_generators::polygons::scale;
use geojudge_generators::recipes::{Draw, Entry, Recipes, alternate, list, recipe, rotation};
use geojudge_generators::segments::{on_grid, reshape, traps};
use geojudge_generators::thresholds::PAST_INT;
use geojudge_generators::transform::{push_into_corner, reflect, shear, stretch, translate};
use geojudge_generators::{in_turn, point, segments};
use geojudge_reference::Point;
use geojudge_reference::kernel::edges;

use super::{Set, moved, on_its_side_by_turns};

pub fn near_degenerate() -> Recipes<Set> {
    let posed = |name, draw: fn(&mut Draw<'_>) -> Set| {
        moved(recipe(name, 1, draw), |d, points| {
            on_its_side_by_turns(d, points);
            // Far from the origin a float has the fewest digits left to part close points.
            if (d.index + d.turn) % 2 == 1 {
                push_into_corner(points, d.rng.index(4), d.limit);
            }
        })
    };
    // The gaps between the crossings run from about 10⁻⁴ down to 10⁻¹⁶.
    fn crowd(d: &mut Draw<'_>, n: usize) -> Set {
        let reach = d.limit / in_turn(&[1, 3, 10, 100, 1_000, 10_000], d.turn);
        segments::near_pencil(d.rng, n, reach, false)
    }
    let sheared = || {
        moved(
            recipe("sheared grid", 1, |d| {
                let side = 2 + (d.index % 2 + d.turn % 3) as i64;
                on_grid(d.rng, d.size / 2 + d.turn, side, side)
            }),
            |d, points| shear(d.rng, points, d.limit),
        )
    };
    let far_crowd = posed("crowded crossings in a corner", |d| {
        segments::near_pencil(d.rng, 3 + d.turn, d.limit / 2, d.turn % 3 != 0)
    });
    let steep = recipe("steep segments across short ones", 1, |d| {
        segments::steep(d.rng, d.size * 3 / 4, d.limit)
    });
    alternate([
        posed("three segments that almost meet", |d| crowd(d, 3)),
        posed("eight segments that almost meet", |d| crowd(d, 8)),
        moved(far_crowd, |d, points| {
            push_into_corner(points, d.rng.index(4), d.limit)
        }),
        posed("long segments through one point", |d| {
            segments::pencil(d.rng, 3 + d.turn, d.limit)
        }),
        posed("ends on and just beside a long segment", |d| {
            let mut all = segments::grazing(d.rng, 3 + 2 * d.turn, [1, 1, 21][d.turn % 3], d.limit);
            // A copy turns a crossing that is wrongly foreseen into a point that is wrongly reported.
            all.push(all[0]);
            all
        }),
        sheared(),
        sheared(),
        posed("long segments almost along an axis", |d| {
            let mut all = on_grid(d.rng, d.size * 2 / 3, 4, 3);
            let tall = |p: Point| point(p.x(), (p.y() - 1) * (d.limit - 1) + i64::from(p.x() == 0));
            reshape(&mut all, |points| {
                points.iter_mut().for_each(|p| *p = tall(*p))
            });
            all
        }),
        posed("long segments that are almost parallel", |d| {
            segments::needles(d.rng, 4 + d.turn, d.limit)
        }),
        moved(steep, |d, points| {
            translate(points, [0, d.limit - 7, d.limit - 7][d.turn % 3], 0);
            on_its_side_by_turns(d, points);
        }),
    ])
}

pub fn narrowest() -> Recipes<Set> {
    let misses: Entry<Set> = ("the narrowest possible misses", |d| {
        traps::narrowest_misses(d.rng, d.limit)
    });
    let closest = rotation(&[
        ("the closest possible crossings", |d| {
            traps::tightest_triangle(d.rng, d.limit)
        }),
        misses,
        misses,
    ]);
    // Five tests in a row list the long segment both first and last, upright and on its side.
    let column = recipe("the closest crossings in one column", 5, |d| {
        traps::closest_in_a_column(d.limit)
    });
    moved(closest.take(12), |d, points| reflect(points, d.index))
        + moved(column, |d, points| {
            reflect(points, [0, 4, 0, 4, 3][d.index % 5])
        })
}

pub fn extreme() -> Recipes<Set> {
    let grid = |name, change| {
        moved(
            recipe(name, 1, |d| on_grid(d.rng, d.size * 2 / 3, 5, 5)),
            change,
        )
    };
    alternate([
        recipe("random segments over the whole range", 1, |d| {
            segments::general(d.rng, d.size, 2 * d.limit, d.limit)
        }),
        grid("grid stretched to the limit", |d, points| {
            stretch(d.rng, points, d.limit)
        }),
        grid("small grid in a corner of the range", |d, points| {
            push_into_corner(points, d.turn, d.limit)
        }),
        grid("ends by the axes and at the limit", |d, points| {
            let limit = d.limit;
            let marks = [-limit, -limit, 1 - limit, -1, 0, 1, limit - 1, limit, limit];
            points.fill_with(|| point(d.rng.pick(&marks), d.rng.pick(&marks)));
        }),
        // Their crossings have the greatest numerators and denominators.
        grid("the longest segments", |d, points| {
            let mut far = || d.rng.sign() * d.rng.between(d.limit - d.limit / 50, d.limit);
            points.fill_with(|| point(far(), far()));
        }),
        // Cross products are multiples of 2³², which is 0 in 32 bits.
        grid("grid spaced by a power of two", |d, points| {
            translate(points, -2, -2);
            scale(points, 1 << (16 + d.turn % 3));
        }),
        recipe("a chain of ends with equal keys", 1, |d| {
            edges(&monotone_through(colliding_points(d.rng, d.limit))).collect()
        }),
    ])
    .then(|_, all| all.retain(|segment| segment.a != segment.b))
}

/// Against keys that pack two coordinates, and against a fast path in 32 bits.
pub fn short_cuts() -> Recipes<Set> {
    let rings = list([
        recipe("different ends with equal keys", 2, |d| {
            monotone_through(twins(d.rng, d.limit).concat())
        }),
        recipe("cross products just too large for 32 bits", 6, |d| {
            let reach = [23_170, PAST_INT][d.index / 2 % 2];
            let mut far = |least| d.rng.sign() * d.rng.between(least, reach);
            Vec::from_iter((0..d.size).map(|_| point(far(reach * 3 / 4), far(reach / 2))))
        }),
    ]);
    rings.map(|d, mut ring| {
        reflect(&mut ring, d.index % 2 * 4);
        edges(&ring).filter(|edge| edge.a != edge.b).collect()
    })
}

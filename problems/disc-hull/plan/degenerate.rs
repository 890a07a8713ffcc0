//! Exact ties at small coordinates: common tangents, equal x or y, and discs within discs.

use geojudge_generators::recipes::{Draw, Recipes, list, recipe, rotation};
use geojudge_generators::{Rng, points};

use super::{Disc, disc, general, in_each_pose, posed, unnested, with_radii};

/// Directions of whole length, as x, y and that length.
const SLANTS: [[i64; 3]; 3] = [[3, 4, 5], [12, 5, 13], [8, 15, 17]];
const EAST: [i64; 3] = [1, 0, 1];

pub fn tiny() -> Recipes<Vec<Disc>> {
    let least = rotation(&[
        ("one disc", |_| vec![disc(0, 0, 1)]),
        ("one disc", |_| vec![disc(-2, 3, 4)]),
        ("two equal discs", |_| vec![disc(0, 0, 1), disc(1, 1, 1)]),
        ("one disc just sticks out of another", |_| {
            vec![disc(0, 0, 3), disc(2, 1, 1)]
        }),
        ("two discs that touch", |_| {
            vec![disc(0, 0, 2), disc(3, 0, 1)]
        }),
        ("two discs apart", |_| vec![disc(0, 0, 1), disc(4, 3, 2)]),
    ]);
    in_each_pose(
        least
            + recipe("discs on a small grid", 6, |d| {
                on_a_grid(d.rng, d.size, 1 + d.index as i64 % 3)
            }),
    )
}

/// 3 to `n` discs with radii of at most `largest`.
pub(super) fn on_a_grid(rng: &mut Rng, n: usize, largest: i64) -> Vec<Disc> {
    let centres = Vec::from_iter((0..rng.count(3, n)).map(|_| rng.point(-2, 2)));
    with_radii(centres, || rng.between(1, largest))
}

/// Discs that touch, in distinct points, the line through the origin that faces `[x, y, length]`.
/// `size` gives each radius in units of `length`, from the place along the line.
pub(super) fn along_a_line(
    rng: &mut Rng,
    [x, y, length]: [i64; 3],
    count: usize,
    mut size: impl FnMut(&mut Rng, i64) -> i64,
) -> Vec<Disc> {
    let mut along = 0;
    let discs = (0..count).map(|_| {
        along += rng.between(1, 3);
        let size = size(rng, along);
        disc(-along * y - size * x, along * x - size * y, size * length)
    });
    discs.collect()
}

/// Three or more discs on a common slanted tangent, none within another.
pub fn collinear() -> Recipes<Vec<Disc>> {
    fn count(d: &Draw<'_>) -> usize {
        [3, d.size / 2][d.turn % 2]
    }
    in_each_pose(rotation(&[
        ("equal discs with collinear centres", |d| {
            with_radii(d.nth(&points::collinear(), d.index / 2), || 3)
        }),
        ("cone of discs", |d| {
            along_a_line(d.rng, SLANTS[d.index % 3], count(d), |_, along| along)
        }),
        ("discs on one tangent", |d| {
            along_a_line(d.rng, SLANTS[d.index % 3], count(d), |rng, _| {
                rng.between(1, 9)
            })
        }),
        ("centres on one line, some discs hidden", |d| {
            (0..=count(d) as i64)
                .map(|i| disc(9 * i, 4 * i, d.rng.between(1, 9)))
                .collect()
        }),
    ]))
}

/// Tangents that face along each axis, where angles wrap round, and centres in rows and columns.
pub fn vertical() -> Recipes<Vec<Disc>> {
    list([
        recipe("discs on a tangent along an axis", 4, |d| {
            let mut discs = along_a_line(d.rng, EAST, 4, |rng, _| rng.between(1, 6));
            discs.push(disc(-20, 3, 2));
            posed(d.rng, discs, [0, 1, 4, 5][d.index])
        }),
        recipe("equal discs in rows and columns", 2, |d| {
            let discs = with_radii(d.nth(&points::vertical(), d.index), || 2);
            posed(d.rng, discs, 4 + d.index)
        }),
        recipe("two discs with a tangent along an axis", 2, |d| {
            let discs = along_a_line(d.rng, EAST, 2, |_, along| [along, 9 - along][d.index]);
            posed(d.rng, discs, 6 + d.index)
        }),
        recipe("centres in one column or row", 2, |d| {
            let column = unnested(
                (0..6)
                    .map(|i| disc(0, 7 * i, d.rng.between(1, 9)))
                    .collect(),
            );
            posed(d.rng, column, 4 * d.index)
        }),
    ])
}

/// Equal discs, discs with one centre, and discs within others, which they may touch.
pub fn nested() -> Recipes<Vec<Disc>> {
    in_each_pose(
        rotation(&[
            ("every disc twice", |d| filled(d, &[[0, 0, 0]])),
            ("discs with one centre", |d| filled(d, &[[0, 0, 9]])),
            ("discs strictly inside others", |d| {
                filled(d, &[[7, -2, 20]])
            }),
            ("two discs touch a tangent at one point", |d| {
                let slant = SLANTS[d.index % 3];
                let outer = along_a_line(d.rng, slant, 3, |rng, _| rng.between(2, 6));
                outer
                    .iter()
                    .flat_map(|&disc| [disc, within(disc, slant)])
                    .collect()
            }),
            ("one disc holds all, and several touch it", |_| {
                let steps = SLANTS
                    .into_iter()
                    .chain([[0, 0, 0], [-50, 0, 50], [3, 1, 70]]);
                steps.map(|step| within(disc(-4, 9, 100), step)).collect()
            }),
        ])
        .take(10),
    ) + list([
        recipe("one disc three times", 1, |d| vec![filled(d, &[])[0]; 3]),
        in_each_pose(recipe("a repeated disc holds all", 1, |d| {
            [filled(d, &[]), vec![disc(5, -3, 2_000); 2]].concat()
        })),
        recipe("discs that touch others from within", 2, |d| {
            // They touch at the very point where a search for the rightmost disc ties.
            let mut discs = filled(d, &[[9, 0, 9], [0, -9, 9]]);
            d.rng.shuffle(&mut discs);
            discs.sort_by_key(|&(_, radius)| [radius, -radius][d.index]);
            discs
        }),
    ])
}

/// The disc whose centre is moved by (x, y) and whose radius is `length` less.
fn within((centre, radius): Disc, [x, y, length]: [i64; 3]) -> Disc {
    disc(centre.x() + x, centre.y() + y, radius - length)
}

/// Random discs, with one more [`within`] each for each of `steps`.
fn filled(d: &mut Draw<'_>, steps: &[[i64; 3]]) -> Vec<Disc> {
    let random = general().draw(d.rng, 1 + d.turn * 6, 16, 400);
    let outer = random
        .iter()
        .take(d.size / 3)
        .map(|&(centre, radius)| (centre, radius + 40));
    let with_inner = |disc| {
        steps
            .iter()
            .map(move |&step| within(disc, step))
            .chain([disc])
    };
    outer.flat_map(with_inner).collect()
}

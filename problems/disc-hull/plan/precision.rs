//! Discs that break arithmetic: near ties at full size, and numbers at the limit.

use geojudge_generators::points;
use geojudge_generators::recipes::{Draw, Recipes, rotation};
use geojudge_generators::transform::{push_into_corner, shear};

use super::degenerate::{along_a_line, on_a_grid};
use super::{Disc, disc, general, in_each_pose, move_centres, with_radii};

/// Discs that reach the boundary, or miss it, by very little. The limit is at least 10⁴.
pub fn near_degenerate() -> Recipes<Vec<Disc>> {
    in_each_pose(rotation(&[
        ("unit discs on a sheared grid", |d| sheared(d, 1, 1)),
        ("large discs on a sheared grid", |d| {
            sheared(d, d.limit / 3, d.limit / 3)
        }),
        ("two discs just stick out of a large one", |d| {
            sticking_out(d, 2)
        }),
        // By the least amount, since (2m² + 1)² − 1 = (2m²)² + (2m)².
        ("a disc just misses the rim of another", |d| {
            let limit = d.limit;
            let m = d.rng.between(limit.isqrt() / 3, limit.isqrt() / 2);
            let inner = disc(2 * m * m, 2 * m, limit * 3 / 4 - 2 * m * m - 1);
            vec![
                disc(0, 0, limit * 3 / 4),
                inner,
                disc(-limit, limit / 3, limit / 9),
            ]
        }),
        ("discs within a unit of one tangent", |d| {
            let count = d.size.min(12);
            let unit = d.limit / (20 * count as i64 + 40);
            let discs = along_a_line(d.rng, [3, 4, 5], count, |rng, _| rng.between(1, 6));
            let enlarged = |(centre, radius): Disc| {
                disc(
                    centre.x() * unit,
                    centre.y() * unit,
                    radius * unit + d.rng.between(-1, 1),
                )
            };
            discs.into_iter().map(enlarged).collect()
        }),
        ("small discs on a sheared grid", |d| sheared(d, 1, 3)),
        ("four discs just stick out of a large one", |d| {
            sticking_out(d, 4)
        }),
        ("huge discs that are nearly one", |d| {
            with_radii(points::grid(3, 3), || d.limit - d.rng.between(0, 1))
        }),
    ]))
}

/// The centres have cross products of ±1, so the tangents are all but parallel.
fn sheared(d: &mut Draw<'_>, least: i64, most: i64) -> Vec<Disc> {
    let mut centres = points::grid(4, 4);
    d.rng.shuffle(&mut centres);
    centres.truncate(10);
    shear(d.rng, &mut centres, d.limit);
    with_radii(centres, || d.rng.between(least, most))
}

/// Their tangents with the large disc have length 1.
fn sticking_out(d: &mut Draw<'_>, count: usize) -> Vec<Disc> {
    let mut discs = vec![disc(0, 0, d.limit)];
    for (x, y) in &[(1, 0), (0, 1), (-1, 0), (0, -1)][..count] {
        let (far, aside) = (d.rng.between(d.limit / 2, d.limit - 1), d.rng.sign());
        discs.push(disc(
            far * x + aside * y,
            far * y + aside * x,
            d.limit - far,
        ));
    }
    discs
}

/// Centres at the limit (at least 10⁴), with the least radii and the greatest.
pub fn extreme() -> Recipes<Vec<Disc>> {
    fn in_corners(limit: i64, radii: &[i64]) -> Vec<Disc> {
        let placed = [(1, 1), (-1, -1), (1, -1), (-1, 1)].into_iter().zip(radii);
        placed
            .map(|((x, y), &radius)| disc(x * limit, y * limit, radius))
            .collect()
    }
    let discs = rotation(&[
        ("the largest discs in all corners", |d| {
            in_corners(d.limit, &[d.limit; 4])
        }),
        ("small discs in opposite corners", |d| {
            in_corners(d.limit, &[1, 2])
        }),
        ("discs of three sizes in the corners", |d| {
            in_corners(d.limit, &[1, d.limit, d.limit / 3])
        }),
        ("one small disc in a corner", |d| in_corners(d.limit, &[1])),
        ("small grid in a corner", |d| on_a_grid(d.rng, 6, 2)),
        ("small discs over the whole range", |d| d.nth(&general(), 1)),
        ("large discs over the whole range", |d| {
            d.nth(&general(), 10)
        }),
    ]);
    in_each_pose(
        discs.then(|d, discs| move_centres(discs, |centres| push_into_corner(centres, 0, d.limit))),
    )
}

//! Discs in general position, few or many.

use geojudge_generators::recipes::{Draw, Recipes, recipe, rotation};
use geojudge_generators::transform::{extended_gcd, reflect, stretch};
use geojudge_generators::{Rng, point, points};

use super::{Disc, disc, in_each_pose, unnested, with_radii};

/// Discs of which none lies within another. The limit is at least the square of the size.
pub fn general() -> Recipes<Vec<Disc>> {
    fn random(d: &mut Draw<'_>, least: i64, most: i64) -> Vec<Disc> {
        let centres = points::general(d.rng, d.index, d.size, d.limit);
        with_radii(centres, || d.rng.between(least, most))
    }
    let discs = rotation(&[
        ("discs of one radius", |d| {
            let radius = d.rng.between(d.limit / 50, d.limit / 2);
            random(d, radius, radius)
        }),
        ("small discs", |d| random(d, 1, d.limit / 4)),
        ("large discs", |d| random(d, d.limit / 2, d.limit)),
        ("small discs that stick out of a large one", |d| {
            with_satellites(
                d.rng,
                (2 + d.turn * 3).min(d.size - 1),
                d.limit / 2,
                d.limit / 60,
            )
        }),
    ]);
    in_each_pose(discs.map(|_, discs| unnested(discs)))
}

/// A disc of `radius` at the origin, and `count` small ones that stick out of it by up to `height`.
fn with_satellites(rng: &mut Rng, count: usize, radius: i64, height: i64) -> Vec<Disc> {
    let mut discs = vec![disc(0, 0, radius)];
    while discs.len() <= count {
        let centre = rng.point(-radius, radius);
        let distance = (centre.x().pow(2) + centre.y().pow(2)).isqrt();
        if (radius * 3 / 4..radius).contains(&distance) {
            discs.push((
                centre,
                radius - distance + rng.between(height / 4 + 1, height),
            ));
        }
    }
    discs
}

/// At most 500,000 discs. The limit is at least 10⁶.
pub fn large() -> Recipes<Vec<Disc>> {
    let many_on_the_hull = rotation(&[
        ("many radii, all on the hull", |d| {
            touching_a_circle(d.rng, d.size, d.limit)
        }),
        ("one radius, many on the hull", |d| {
            // A convex polygon in a square of this size has room for little more.
            const MOST_CORNERS: usize = 40_000;
            let mut centres = points::corners(d.rng, d.size.min(MOST_CORNERS));
            stretch(d.rng, &mut centres, d.limit);
            centres.resize_with(d.size, || d.rng.point(-d.limit / 8, d.limit / 8));
            with_radii(centres, || d.limit / 1000)
        }),
    ]);
    many_on_the_hull.then(|d, discs| d.rng.shuffle(discs))
        + recipe("few on the hull, sorted by radius", 1, |d| {
            let limit = d.limit;
            let mut discs = with_satellites(d.rng, d.size.min(40) - 1, limit, limit / 1000);
            discs.resize_with(d.size, || {
                (
                    d.rng.point(-limit / 2, limit / 2),
                    d.rng.between(1, limit / 4),
                )
            });
            discs.sort_by_key(|&(_, radius)| radius);
            discs
        })
}

/// Discs that touch one circle from within, each in a point of its own, so that all are on the
/// hull. A centre must be a whole distance from the origin: Euclid's formula gives the directions.
fn touching_a_circle(rng: &mut Rng, n: usize, radius: i64) -> Vec<Disc> {
    let pairs = (2..).flat_map(|p: i64| (1..p).map(move |q| (p, q)));
    let primitive = pairs.filter(|&(p, q)| (p + q) % 2 == 1 && extended_gcd(p, q).0 == 1);
    // One quadrant stays empty, or the circle itself would pass for the hull.
    let turned = primitive.flat_map(|pair| [0, 1, 2, 4, 5, 6].map(|which| (pair, which)));
    let discs = turned.map(|((p, q), which)| {
        let length = p * p + q * q;
        let most = (radius - 1) / length;
        let times = rng.between((most / 2).max(1), most);
        let mut centre = [point(times * (p * p - q * q), times * 2 * p * q)];
        reflect(&mut centre, which);
        (centre[0], radius - times * length)
    });
    discs.take(n).collect()
}

//! The tests: those of any set of points, and points on and near the rim of their smallest disc.

use geojudge_generators::recipes::{Draw, MODEST_COORDINATE, Recipes, list, recipe, rotation};
use geojudge_generators::transform::{extended_gcd, reflect, scatter, translate};
use geojudge_generators::{Rng, point, points};
use geojudge_reference::Point;

use crate::plans::TestPlan;

pub fn tests() -> TestPlan<Vec<Point>> {
    let on_a_circle = |count| recipe("points on one circle", count, cocircular);
    // After the single and equal points, a third of the sets that a hull needs are enough.
    let tiny = points::least().take(6)
        + (points::least() + points::small_grids()).picked(30, |index| 6 + 3 * index);
    let circles = [20, 100, MODEST_COORDINATE].map(|reach| on_a_circle(4).within(reach));
    let [small, medium, wide] = circles.map(|recipes| recipes.holding("coincident"));
    TestPlan::from([
        ("random", points::random().take(14).modest()),
        ("tiny", tiny),
        (
            "collinear",
            points::collinear().take(12).holding("collinear"),
        ),
        (
            "vertical",
            (points::vertical().take(6)
                + recipe("acute triangle with a side along an axis", 12, |d| {
                    upright(d.rng, d.index)
                }))
            .holding("vertical"),
        ),
        (
            "coincident",
            small + medium + wide + points::coincident().take(6).holding("coincident"),
        ),
        (
            "near-degenerate",
            list([
                recipe("a point just inside or outside the disc", 18, |d| {
                    grazing(d.rng, d.index, d.limit)
                }),
                recipe("two clusters far apart", 4, |d| needles(d.rng, d.limit)),
            ]) + points::near_degenerate().picked(6, |index| 22 + index),
        ),
        (
            "extreme",
            on_a_circle(4)
                + points::landmarks().picked(11, |index| 4 + index)
                + points::extreme().take(1),
        ),
        ("large", large()),
    ])
}

/// Gaussian primes. Each factor of a squared radius doubles the lattice points on its circle.
const PRIMES: [(i64, i64); 7] = [(2, 1), (3, 2), (4, 1), (5, 2), (6, 1), (5, 4), (7, 2)];

/// Lattice points on one circle about the origin, with a radius of at most `reach` (at least 3).
fn circle(reach: i64) -> Vec<Point> {
    let mut points = vec![(1, 0), (0, 1), (-1, 0), (0, -1)];
    let mut square = 1;
    for &(p, q) in PRIMES.iter().cycle() {
        square *= p * p + q * q;
        if square > reach * reach {
            break;
        }
        let turned = |&(x, y): &(i64, i64)| [q, -q].map(|q| (x * p - y * q, x * q + y * p));
        points = points.iter().flat_map(turned).collect();
        points.sort_unstable();
        points.dedup();
    }
    points.into_iter().map(|(x, y)| point(x, y)).collect()
}

/// Up to `n` points of one circle within ±`limit` (at least 10): all round it, on less than half of
/// it, with a diameter among them, or with points inside. One of them is repeated.
fn cocircular(d: &mut Draw<'_>) -> Vec<Point> {
    let (rng, index, n, limit) = (&mut *d.rng, d.index, d.size, d.limit);
    let mut points = circle(limit / 2);
    if index % 4 == 1 || index % 4 == 2 {
        points.retain(|p| p.y() > 0);
    }
    rng.shuffle(&mut points);
    points.truncate(rng.count(3, n - 4));
    let first = points[0];
    match index % 4 {
        2 => points.push(point(-first.x(), -first.y())),
        3 => points.extend([point(0, 0), point(first.x() / 2, first.y() / 2)]),
        _ => {}
    }
    points.push(first);
    rng.shuffle(&mut points);
    reflect(&mut points, rng.index(8));
    scatter(rng, &mut points, limit);
    points
}

/// An acute triangle with a side along an axis, so that a bisector has no slope. Twelve values of
/// `index` give both axes with every order of the corners.
fn upright(rng: &mut Rng, index: usize) -> Vec<Point> {
    let width = rng.between(3, 20);
    let apex = point(rng.between(1, width - 1), rng.between(width, 2 * width));
    let mut points = vec![point(0, 0), point(width, 0), apex];
    points.swap(0, index / 3 % 2);
    points.rotate_left(index % 3);
    reflect(&mut points, index / 6 % 2 * 4 + rng.index(4));
    scatter(rng, &mut points, 50);
    points
}

/// The ends of a long diameter, and beside one of them a point that is in or out of their disc by
/// the least amount. Out, it moves the centre far more than the tolerance. `limit` ≥ 10⁵.
fn grazing(rng: &mut Rng, index: usize, limit: i64) -> Vec<Point> {
    let reach = [3, 30, 1_000][index / 3 % 3];
    let (p, q, u, v) = loop {
        let (p, q) = (rng.between(1, reach), rng.between(1, reach));
        if let (1, u, v) = extended_gcd(p, q)
            && (p + q) % 2 == 1
        {
            break (p, q, u, v);
        }
    };
    // |end + (p, q)|² − |end|² is 1 or −1 for every end on one line, which runs along (q, −p).
    let along = ([1, 1, -1][index % 3] - p * p - q * q) / 2;
    let (x, y) = (u * along, v * along);
    let steps =
        (y * p - x * q) / (p * p + q * q) + rng.between(limit / 2, limit * 9 / 10) / p.max(q);
    let (x, y) = (x + steps * q, y - steps * p);
    let mut points = vec![point(x, y), point(-x, -y), point(x + p, y + q)];
    points.extend((0..index % 4).map(|_| rng.point(-limit / 4, limit / 4)));
    rng.shuffle(&mut points);
    reflect(&mut points, index);
    translate(&mut points, rng.between(-2, 2), rng.between(-2, 2));
    points
}

/// Two points far apart and a few near each, so that every triangle on the rim is a needle.
fn needles(rng: &mut Rng, limit: i64) -> Vec<Point> {
    let end = rng.point(limit / 2, limit * 9 / 10);
    let mut points = Vec::new();
    for sign in [1, -1, 1, -1, 1] {
        let aside = rng.between(-40, 40);
        points.push(point(
            sign * end.x() + aside,
            sign * end.y() - aside * end.x() / end.y(),
        ));
    }
    reflect(&mut points, rng.index(8));
    points
}

/// In the first two nearly every point lies outside the disc of those before it.
fn large() -> Recipes<Vec<Point>> {
    /// `y` gives the height of each point, from left to right.
    fn across(d: &mut Draw<'_>, y: impl Fn(&mut Rng, i64, i64) -> i64) -> Vec<Point> {
        let (size, limit) = (d.size as i64, d.limit);
        let xs = (0..size).map(|step| 2 * limit * step / size - limit);
        xs.map(|x| point(x, y(d.rng, x, limit))).collect()
    }
    rotation(&[
        ("three rays, from the centre outwards", |d| {
            let place = |step: usize| {
                let radius = (step as i64 + 1) * (d.limit / 5 - 1) / d.size as i64;
                let [x, y] = [[5, 0], [-3, 4], [-3, -4]][step % 3]
                    .map(|part| part * radius + d.rng.between(0, 1));
                point(x, y)
            };
            (0..d.size).map(place).collect()
        }),
        // This one is as bad backwards.
        ("thin band, from left to right", |d| {
            across(d, |rng, x, _| x / 2 + rng.between(-3, 3))
        }),
        ("all near one circle", |d| {
            across(d, |rng, x, limit| {
                rng.sign() * (limit * limit - x * x).isqrt()
            })
        }),
        ("random points", |d| {
            (0..d.size)
                .map(|_| d.rng.point(-d.limit, d.limit))
                .collect()
        }),
    ])
}

#[cfg(test)]
mod tests {
    use geojudge_reference::enclosing_disc::welzl;

    use super::*;

    #[test]
    fn a_circle_has_many_points_and_one_radius() {
        let points = circle(1_000);
        let squares = Vec::from_iter(points.iter().map(|p| p.x() * p.x() + p.y() * p.y()));
        assert_eq!(squares, [5 * 13 * 17 * 29; 64]);
    }

    #[test]
    fn a_grazing_point_decides_the_centre() {
        let mut rng = Rng::new(&["grazing"]);
        for index in 0..360 {
            let centre = welzl(&grazing(&mut rng, index, 1_000_000))
                .unwrap()
                .centre();
            assert_eq!(centre.to_point().is_some(), index % 3 == 2, "{index}");
        }
    }
}

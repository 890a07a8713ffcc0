//! Sets aimed at one step of one way to find a hull. Each comes in one fixed pose and order.

use geojudge_generators::collisions::multipliers;
use geojudge_generators::grid_line::GridLine;
use geojudge_generators::points::{corners, from_pairs};
use geojudge_generators::{Rng, point};
use geojudge_reference::Point;
use geojudge_reference::kernel::edges;

/// A chord from corner to corner of the square ±`limit`, and far off on each side a row of points
/// that is all but parallel to it. Rounded, several of a row seem to be the farthest from the
/// chord, though only its ends are corners. A row gains `tilt` rows of the grid at each point.
pub fn tilted_rows(rng: &mut Rng, tilt: i64, limit: i64) -> Vec<Point> {
    const STEPS: i64 = 16;
    loop {
        let step = rng.point(limit * 19 / 10 / STEPS, limit * 2 / STEPS);
        let a = point(-limit, -limit);
        let b = point(STEPS * step.x() - limit, STEPS * step.y() - limit);
        let Some(chord) = GridLine::through(a, b).filter(|line| line.steps() == STEPS) else {
            continue;
        };
        let mut row = |side: i64| {
            let far = side * step.x() * rng.between(limit / 2, limit * 6 / 10);
            let (first, second) = (chord.at(4, far, limit)?, chord.at(5, far + tilt, limit)?);
            let gap = second - first;
            let along = move |i| point(first.x() + i * gap.x(), first.y() + i * gap.y());
            (gap.x() <= step.x()).then(|| (0..7).map(along))
        };
        if let (Some(left), Some(right)) = (row(1), row(-1)) {
            return left.chain(right).chain([a, b]).collect();
        }
    }
}

/// The points that are extreme in x and y, and others as near as can be outside the edges between
/// them. A program that first discards what those four enclose must keep the others.
pub fn brimming_diamond(rng: &mut Rng, limit: i64) -> Vec<Point> {
    const STEPS: i64 = 5;
    let reach = limit / STEPS * STEPS;
    let [a, b, c, d] = [(); 4].map(|()| STEPS * rng.between(-limit / 20, limit / 20));
    let ring = from_pairs(&[(-reach, a), (b, -reach), (reach, c), (d, reach)]);
    let mut points = ring.clone();
    for line in edges(&ring).filter_map(|edge| GridLine::through(edge.a, edge.b)) {
        let last = line.steps() - 1;
        let places = [(0, -1), (last / 2, -2), (last, -1), (last / 2, 1)];
        points.extend(
            places
                .iter()
                .filter_map(|&(along, left)| line.at(along, left, limit)),
        );
    }
    points
}

/// A corner listed between points that have the same x · k + y for each usual k, and the
/// same `x << k ^ y`.
pub fn corner_among_twins(limit: i64) -> Vec<Point> {
    // With all the low bits of y set, to subtract a power of two is to flip a bit.
    let top = (1 << limit.ilog2()) - 1;
    let fitting = multipliers(limit).into_iter().filter(|k| *k < top + limit);
    let mut twins = Vec::from_iter(fitting.map(|k| point(1, top - k)));
    // A negative y flips every bit of x.
    twins.push(point(!0, top - 2 * (top + 1)));
    let corners = from_pairs(&[(-limit, -limit), (0, top), (limit, -limit)]);
    [&twins[..], &corners, &twins].concat()
}

/// Four corners, of which one sees the next two at slopes that differ only in sign. It is an end
/// of the longest chord if `at_end`, and otherwise the farthest point from it.
pub fn mirrored_slopes(at_end: bool) -> Vec<Point> {
    let fourth = if at_end { (4, 12) } else { (-1, 10) };
    from_pairs(&[(0, 0), (1, -1), (3, 3), fourth])
}

/// Points on half a side of the square ±`limit`. A search for the greatest that starts from
/// (−`limit`, 0), as if from minus infinity, finds none.
pub fn half_side(limit: i64) -> Vec<Point> {
    from_pairs(&[(-limit, -2), (-limit, -limit), (-limit, -1)])
}

/// A diagonal chord, and abreast of each end a row parallel to it, `reach` away along each axis.
/// All of a row tie as the farthest from the chord, and the nearest to the chord's end is no corner.
/// Its points are `gap` apart, which is below `reach` / 3. The set lies within ±4 · `reach`.
pub fn rows_abreast(reach: i64, gap: i64) -> Vec<Point> {
    let row = (-3..=3).map(|place| (place * gap - reach, place * gap - 3 * reach));
    let half = row.chain([(-2 * reach, -2 * reach)]);
    half.flat_map(|(x, y)| [point(x, y), point(-x, -y)])
        .collect()
}

/// `n` points, at least 4, in five neighbouring columns as high as the square ±`limit`. Three lie
/// on an edge of the hull, and tie in a sort by x · `limit` + y.
pub fn columns(rng: &mut Rng, n: usize, limit: i64) -> Vec<Point> {
    let left = limit - 4;
    let mut points = from_pairs(&[
        (left, limit),
        (left + 1, 0),
        (left + 2, -limit),
        (limit, -limit / 2),
    ]);
    points.resize_with(n, || {
        point(limit - rng.between(1, 2), rng.between(-limit / 2, limit))
    });
    points
}

/// `n` points, at least 3, of which only the last is off one line.
pub fn line_and_last(rng: &mut Rng, n: usize) -> Vec<Point> {
    let mut points = Vec::from_iter((1..n as i64).map(|along| point(2 * along, 3 * along)));
    rng.shuffle(&mut points);
    points.push(point(n as i64, n as i64));
    points
}

/// `n` points, at least 16, in a random order. Three quarters are the corners of an arch, and the
/// rest stand in two columns under its ends.
pub fn arch(rng: &mut Rng, n: usize) -> Vec<Point> {
    let mut points = corners(rng, n * 3 / 2);
    points.retain(|p| p.y() > 0);
    points.sort();
    let ends = [points[0], points[points.len() - 1]];
    let below = (0..n - points.len()).map(|place| point(ends[place % 2].x(), -(place as i64)));
    points.extend(below);
    rng.shuffle(&mut points);
    points
}

#[cfg(test)]
mod tests {
    use geojudge_reference::convex_hull::monotone_chain;

    use super::*;

    const LIMIT: i64 = 1_000_000_000;

    #[test]
    fn only_the_ends_of_a_tilted_row_are_corners() {
        let rng = &mut Rng::new(&["rows"]);
        for tilt in [-5, -1, 2, 8].repeat(10) {
            let points = tilted_rows(rng, tilt, LIMIT);
            assert_eq!((points.len(), monotone_chain(&points).len()), (16, 6));
            assert!(points.iter().all(|p| p.x().abs().max(p.y().abs()) <= LIMIT));
        }
    }

    #[test]
    fn a_diamond_has_corners_outside_each_edge() {
        let rng = &mut Rng::new(&["diamond"]);
        for _ in 0..20 {
            assert!(monotone_chain(&brimming_diamond(rng, LIMIT)).len() >= 8);
        }
    }

    #[test]
    fn only_the_nearest_twin_is_a_corner_too() {
        let top = (1 << 29) - 1;
        let corners = from_pairs(&[(-LIMIT, -LIMIT), (LIMIT, -LIMIT), (1, top - 1), (0, top)]);
        assert_eq!(monotone_chain(&corner_among_twins(LIMIT)), corners);
    }

    #[test]
    fn only_the_ends_of_a_row_abreast_are_corners() {
        for (reach, gap) in [(4, 1), (LIMIT / 4, 1), (LIMIT / 4, LIMIT / 20)] {
            assert_eq!(monotone_chain(&rows_abreast(reach, gap)).len(), 6);
        }
    }

    #[test]
    fn most_of_an_arch_is_on_one_half_of_the_hull() {
        let points = arch(&mut Rng::new(&["arch"]), 1_000);
        let upper = monotone_chain(&points).into_iter().filter(|p| p.y() > 0);
        assert!(points.len() == 1_000 && upper.count() > 700);
    }
}

//! The tests. Every point of an answer is checked, so one test can hold many cases.
//!
//! Each group has crowded sets, where rare coincidences occur, and sparse ones, where a crossing
//! that a sweep misses once is not found again by luck.

use geojudge_generators::collisions::{colliding_points, twins};
use geojudge_generators::segments::{self, arrange, on_grid, on_lines, reshape, tiled, traps};
use geojudge_generators::thresholds::PAST_INT;
use geojudge_generators::transform::{
    Frame, push_into_corner, reflect, scatter, shear, stretch, translate,
};
use geojudge_generators::{Rng, chains, point, polygons};
use geojudge_reference::kernel::edges;
use geojudge_reference::{Point, Segment};

use crate::definition::Case;
use crate::manifest::Group;

/// Cross products fit in 32 bits here, so overflow costs only the later groups.
const SMALL: i64 = 10_000;
const AXES: [[i64; 2]; 2] = [[0, 1], [1, 0]];
const STEPS: [[i64; 2]; 8] = [
    [1, 1],
    [1, -1],
    [2, 1],
    [1, -2],
    [3, -1],
    [1, 3],
    [0, 1],
    [1, 0],
];

/// Segments that end in one point, and an upright one through it.
const SHIELD: [[[i64; 2]; 2]; 4] = [
    [[-6, 1], [-2, 0]],
    [[-5, -1], [-2, 0]],
    [[-5, 2], [-2, 0]],
    [[-2, -1], [-2, 1]],
];

pub fn generate(case: &Case<'_>, rng: &mut Rng) -> Vec<Segment> {
    let &Case {
        index, size, limit, ..
    } = case;
    let mut all = match case.group {
        Group::Samples | Group::Random => random(rng, index, size),
        Group::Tiny => near_origin(rng, index, |rng| tiny(rng, index, size)),
        Group::Collinear => near_origin(rng, index, |rng| collinear(rng, index, size)),
        Group::Vertical => near_origin(rng, index, |rng| vertical(rng, index, size)),
        Group::Coincident if index >= 30 => crowded_point(index, size),
        Group::Coincident => near_origin(rng, index, |rng| coincident(rng, index, size)),
        Group::NearDegenerate if index >= 102 => in_one_column(index, limit),
        Group::NearDegenerate if index >= 90 => narrowest(rng, index, limit),
        Group::NearDegenerate => near_degenerate(rng, index, size, limit),
        Group::Extreme if index >= 28 => short_cuts(rng, index, size, limit),
        Group::Extreme => extreme(rng, index, size, limit),
        Group::Large if index >= 7 => longest_answer(case, rng),
        Group::Large => large(rng, index, size, limit),
    };
    let first = all[0].sorted();
    arrange(rng, &mut all, index);
    // Many figures are built round their first segment, so it often comes first or last.
    if let (0 | 2, Some(place)) = (
        index % 5,
        all.iter().position(|segment| segment.sorted() == first),
    ) {
        let end = if index % 5 == 0 { 0 } else { all.len() - 1 };
        all.swap(place, end);
    }
    all
}

/// Puts a figure about the origin, where signs change and the tolerance is tightest.
fn near_origin(
    rng: &mut Rng,
    index: usize,
    draw: impl FnOnce(&mut Rng) -> Vec<Segment>,
) -> Vec<Segment> {
    let mut all = draw(rng);
    reshape(&mut all, |points| {
        let [width, height] = Frame::of(points).extent();
        scatter(rng, points, width.max(height) / 2 + 1);
        // Each recipe, of which a group has six, comes turned on its side every other time.
        reflect(points, index / 6 % 2 * 4 + rng.index(4));
    });
    all
}

fn random(rng: &mut Rng, index: usize, size: usize) -> Vec<Segment> {
    let (n, reach) = match index % 6 {
        0 => (2 + index / 6, 2 * SMALL),
        1 => {
            let mut all = segments::shielded(&SHIELD[..1]);
            reshape(&mut all, |points| chains::shake(rng, points, SMALL));
            return all;
        }
        2 => (size / 4, 2 * SMALL),
        3 => (size, SMALL / 2),
        4 => (size, SMALL),
        _ => (size, 2 * SMALL),
    };
    segments::general(rng, n, reach, SMALL)
}

fn tiny(rng: &mut Rng, index: usize, size: usize) -> Vec<Segment> {
    let side = 2 + (index / 6 % 4) as i64;
    match index % 6 {
        0 => on_grid(rng, 1 + index / 6 % 2, side, side),
        1 => on_grid(rng, 3 + index / 6, side, side),
        2 => on_grid(rng, 4 * side as usize, side, side),
        recipe => {
            let each = recipe - 1;
            let figures = (0..size / each)
                .map(|_| on_grid(rng, each, side.max(3), side.max(3)))
                .collect();
            tiled(figures, rng.pick(&[1, 4, size]))
        }
    }
}

fn collinear(rng: &mut Rng, index: usize, size: usize) -> Vec<Segment> {
    let mut steps = STEPS;
    rng.shuffle(&mut steps);
    match index % 6 {
        0 => on_lines(
            rng,
            size / 3,
            &[[[1, 0], [1, 0], [1, 1], [2, 3]][index / 6 % 4]],
            4,
        ),
        1 => on_lines(rng, size, &steps[..2], 10),
        2 => on_lines(rng, size, &steps[..4], 6),
        3 => on_lines(rng, size / 2, &steps, 8),
        4 => on_lines(rng, size, &[steps[0], steps[0], steps[0], steps[1]], 3),
        _ => tiled(
            (0..size / 4)
                .map(|turn| on_lines(rng, 4, &[steps[turn % 8], steps[(turn + 1) % 8]], 5))
                .collect(),
            3,
        ),
    }
}

fn vertical(rng: &mut Rng, index: usize, size: usize) -> Vec<Segment> {
    let [up, right] = AXES;
    match index % 6 {
        0 => on_lines(rng, size, &[up, right, up, right, up, right], 5),
        1 => on_lines(rng, size, &[up, up, [2, 1], [3, -1], [3, 2], right], 5),
        2 => segments::attached(rng, size, &AXES),
        3 => segments::attached(rng, size, &[up, up, right, [2, 1], [2, -1]]),
        4 => on_grid(rng, size * 2 / 3, 3, 12),
        _ => {
            let mut figures: Vec<_> = (0..size / 4 - 4).map(|_| on_grid(rng, 4, 3, 6)).collect();
            figures.push(segments::shielded(&SHIELD[2..]));
            tiled(figures, 1)
        }
    }
}

fn coincident(rng: &mut Rng, index: usize, size: usize) -> Vec<Segment> {
    match index % 6 {
        0 => segments::attached(rng, size, &STEPS),
        1 => segments::pencil(rng, size, 40),
        2 => {
            let mut figures = vec![
                segments::shielded(&SHIELD[..2]),
                segments::shielded(&SHIELD[..3]),
            ];
            figures.extend((24..size).step_by(4).map(|_| segments::pencil(rng, 4, 300)));
            tiled(figures, 3)
        }
        3 => {
            let mut all = segments::pencil(rng, size / 4, 20);
            all.extend(segments::attached(rng, size / 2, &STEPS));
            all
        }
        4 => {
            let mut all = on_grid(rng, size / 4, 6, 6);
            while all.len() < size * 2 / 3 {
                all.push(rng.pick(&all));
            }
            all
        }
        _ => {
            let ring = polygons::sample(rng, polygons::Kind::Tiny, index, size / 2, SMALL);
            let spokes = ring[1..].iter().map(|&end| Segment::new(ring[0], end));
            edges(&ring).chain(spokes).collect()
        }
    }
}

fn near_degenerate(rng: &mut Rng, index: usize, size: usize, limit: i64) -> Vec<Segment> {
    let (round, recipe) = (index / 10, index % 10);
    let mut all = match recipe {
        // The gaps between the crossings run from about 10⁻⁴ down to 10⁻¹⁶.
        0 | 1 => segments::near_pencil(
            rng,
            3 + index % 2 * 5,
            limit / [1, 3, 10, 100, 1_000, 10_000][round % 6],
            false,
        ),
        2 => segments::near_pencil(rng, 3 + round, limit / 2, round % 3 != 0),
        3 => segments::pencil(rng, 3 + round, limit),
        4 => {
            let mut all = segments::grazing(rng, 3 + 2 * round, [1, 1, 21][round % 3], limit);
            // A copy turns a crossing that is wrongly foreseen into a point that is wrongly reported.
            all.push(all[0]);
            all
        }
        8 => segments::needles(rng, 4 + round, limit),
        9 => {
            let mut all = segments::steep(rng, size * 3 / 4, limit);
            reshape(&mut all, |points| {
                translate(points, [0, limit - 7, limit - 7][round % 3], 0);
                reflect(points, round % 2 * 4 + rng.index(4));
            });
            return all;
        }
        5 | 6 => {
            let side = 2 + (index % 2 + round % 3) as i64;
            let mut all = on_grid(rng, size / 2 + round, side, side);
            reshape(&mut all, |points| shear(rng, points, limit));
            return all;
        }
        _ => {
            // Within a unit or two of vertical, over the whole height.
            let mut all = on_grid(rng, size * 2 / 3, 4, 3);
            reshape(&mut all, |points| {
                for p in points {
                    *p = point(p.x(), (p.y() - 1) * (limit - 1) + i64::from(p.x() == 0));
                }
            });
            all
        }
    };
    reshape(&mut all, |points| {
        reflect(points, round % 2 * 4 + rng.index(4));
        // Far from the origin a float has the fewest digits left to part close points.
        if recipe == 2 || (index + round) % 2 == 1 {
            push_into_corner(points, rng.index(4), limit);
        }
    });
    all
}

/// A crossing that a sweep finds only at a point where many segments end, or where many start.
fn crowded_point(index: usize, size: usize) -> Vec<Segment> {
    let mut all = match index {
        30 => segments::shielded(&Vec::from_iter((-3..=4).map(|y| [[-5, y], [-2, 0]]))),
        _ => traps::flanked_fan(size),
    };
    reshape(&mut all, |points| reflect(points, [0, 3, 4, 7][index % 4]));
    all
}

/// Five tests in a row list the long segment both first and last, upright and on its side.
fn in_one_column(index: usize, limit: i64) -> Vec<Segment> {
    let mut all = traps::closest_in_a_column(limit);
    reshape(&mut all, |points| reflect(points, [0, 4, 3][index % 3]));
    all
}

fn narrowest(rng: &mut Rng, index: usize, limit: i64) -> Vec<Segment> {
    let mut all = match index % 3 {
        0 => traps::tightest_triangle(rng, limit),
        _ => traps::narrowest_misses(rng, limit),
    };
    reshape(&mut all, |points| reflect(points, index));
    all
}

/// Against a fast path in 32 bits, and against keys that pack two coordinates.
fn short_cuts(rng: &mut Rng, index: usize, size: usize, limit: i64) -> Vec<Segment> {
    let reach = [PAST_INT, 23_170][index / 2 % 2];
    let ring = match index {
        ..30 => chains::monotone_through(twins(rng, limit).concat()),
        _ => Vec::from_iter((0..size).map(|_| {
            point(
                rng.sign() * rng.between(reach * 3 / 4, reach),
                rng.sign() * rng.between(reach / 2, reach),
            )
        })),
    };
    let mut all = Vec::from_iter(edges(&ring).filter(|edge| edge.a != edge.b));
    reshape(&mut all, |points| reflect(points, index % 2 * 4));
    all
}

/// As many numbers on one line as the statement allows, and then as many lines.
fn longest_answer(case: &Case<'_>, rng: &mut Rng) -> Vec<Segment> {
    let scaled = |bound: &str| case.sizes[bound] as usize * case.size / case.sizes["n"] as usize;
    match case.index % 2 {
        1 => traps::hub(rng, scaled("listed"), case.limit),
        _ => {
            // One crossing is found only on a removal, which no other test of this size needs.
            let mut all = segments::shielded(&SHIELD[..1]);
            reshape(&mut all, |points| translate(points, -20, -20));
            all.extend(traps::mesh(
                case.size - all.len(),
                scaled("k") - 1,
                case.limit,
            ));
            all
        }
    }
}

fn extreme(rng: &mut Rng, index: usize, size: usize, limit: i64) -> Vec<Segment> {
    let landmarks = [-limit, -limit, 1 - limit, -1, 0, 1, limit - 1, limit, limit];
    let mut all = on_grid(rng, size * 2 / 3, 5, 5);
    match index % 7 {
        0 => all = segments::general(rng, size, 2 * limit, limit),
        1 => reshape(&mut all, |points| stretch(rng, points, limit)),
        2 => reshape(&mut all, |points| {
            push_into_corner(points, index / 7, limit)
        }),
        3 => reshape(&mut all, |points| {
            points.fill_with(|| point(rng.pick(&landmarks), rng.pick(&landmarks)))
        }),
        // Crossings of the longest segments have the greatest numerators and denominators.
        4 => reshape(&mut all, |points| {
            points.fill_with(|| {
                let [x, y] = [(); 2].map(|()| rng.sign() * rng.between(limit - limit / 50, limit));
                point(x, y)
            });
        }),
        // Cross products are multiples of 2³², which is 0 in 32 bits.
        5 => reshape(&mut all, |points| {
            translate(points, -2, -2);
            polygons::scale(points, 1 << (16 + index / 7 % 3));
        }),
        _ => {
            let corners: Vec<Point> = colliding_points(rng, limit);
            all = edges(&chains::monotone_through(corners)).collect();
        }
    }
    all.retain(|segment| segment.a != segment.b);
    all
}

fn large(rng: &mut Rng, index: usize, size: usize, limit: i64) -> Vec<Segment> {
    let part = |share: usize| (size / share).max(50);
    let mut all = match index {
        0 | 1 => segments::strands(rng, size, limit),
        2 => segments::ladder(rng, part(2), limit),
        3 => segments::stars(rng, part(5), limit),
        4 => segments::lattice(rng, part(10), limit),
        5 => segments::collinear_run(rng, part(10), limit),
        _ => tiled(
            (0..part(20) / 5).map(|_| on_grid(rng, 5, 4, 4)).collect(),
            30,
        ),
    };
    // The second set of strands lies on its side, for sweeps that run from top to bottom.
    reshape(&mut all, |points| {
        reflect(points, usize::from(index == 1) * 4 + rng.index(4))
    });
    all
}

#[cfg(test)]
mod tests {
    use crate::{Group, catalogue};

    #[test]
    fn large_answers_keep_to_the_stated_bounds() {
        let problem = catalogue::open("segment-intersections", &[]).unwrap();
        let manifest = problem.manifest();
        let large = manifest
            .groups
            .iter()
            .find(|group| group.kind == Group::Large);
        for test in large.unwrap().each_test() {
            let answer = problem
                .solve(&problem.generate(test, "bounds").unwrap(), 0)
                .unwrap();
            let answer = String::from_utf8(answer).unwrap();
            let counts = answer
                .lines()
                .skip(1)
                .map(|line| line.split(' ').count() as i64 - 3);
            assert!(
                counts.clone().count() as i64 <= manifest.sizes["k"],
                "{}",
                test.name()
            );
            assert!(
                counts.sum::<i64>() <= manifest.sizes["listed"],
                "{}",
                test.name()
            );
        }
    }
}

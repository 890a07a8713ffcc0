//! The tests. Every point of an answer is checked, so one test can hold many cases.
//!
//! Each group has crowded sets, where rare coincidences occur, and sparse ones, where a crossing
//! that a sweep misses once is not found again by luck.

mod precision;

use geojudge_generators::chains::shake;
use geojudge_generators::polygons::Kind;
use geojudge_generators::recipes::{Draw, Recipes, list, recipe, rotation};
use geojudge_generators::segments::{arrange, on_grid, on_lines, reshape, tiled, traps};
use geojudge_generators::transform::{Frame, reflect, scatter, translate};
use geojudge_generators::{in_turn, polygons, segments};
use geojudge_reference::kernel::edges;
use geojudge_reference::{Point, Segment};

use self::precision::{extreme, narrowest, near_degenerate, short_cuts};
use crate::manifest::Sizes;
use crate::plans::TestPlan;

const UP: [i64; 2] = [0, 1];
const RIGHT: [i64; 2] = [1, 0];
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

type Set = Vec<Segment>;

pub fn tests(sizes: &Sizes) -> TestPlan<Set> {
    let sets = TestPlan::from([
        ("random", random().take(36).modest()),
        ("tiny", near_origin(tiny()).take(48)),
        (
            "collinear",
            near_origin(collinear()).take(24).holding("collinear"),
        ),
        (
            "vertical",
            near_origin(vertical()).take(30).holding("vertical"),
        ),
        (
            "coincident",
            (near_origin(coincident()).take(30) + crowded_point()).holding("coincident"),
        ),
        ("near-degenerate", near_degenerate().take(90) + narrowest()),
        ("extreme", extreme().take(28) + short_cuts()),
        ("large", large() + longest_answers(sizes)),
    ]);
    sets.change_all(|_, recipes| {
        recipes.then(|d, all| {
            let first = all[0].sorted();
            arrange(d.rng, all, d.index);
            // Many figures are built round their first segment, so it often comes first or last.
            let place = all.iter().position(|segment| segment.sorted() == first);
            if let (Some(place), 0 | 2) = (place, d.index % 5) {
                let end = if d.index % 5 == 0 { 0 } else { all.len() - 1 };
                all.swap(place, end);
            }
        })
    })
}

/// Lets `change` move all the ends of each test as one figure.
fn moved(recipes: Recipes<Set>, change: fn(&mut Draw<'_>, &mut [Point])) -> Recipes<Set> {
    recipes.then(move |d, all| reshape(all, |points| change(d, points)))
}

/// Puts each figure about the origin, where signs change and the tolerance is tightest.
fn near_origin(recipes: Recipes<Set>) -> Recipes<Set> {
    moved(recipes, |d, points| {
        let [width, height] = Frame::of(points).extent();
        scatter(d.rng, points, width.max(height) / 2 + 1);
        on_its_side_by_turns(d, points);
    })
}

fn on_its_side_by_turns(d: &mut Draw<'_>, points: &mut [Point]) {
    reflect(points, d.turn % 2 * 4 + d.rng.index(4));
}

fn random() -> Recipes<Set> {
    rotation(&[
        ("a few long segments", |d| {
            segments::general(d.rng, 2 + d.turn, 2 * d.limit, d.limit)
        }),
        ("a crossing behind other segments", |d| {
            let mut all = segments::shielded(&SHIELD[..1]);
            reshape(&mut all, |points| shake(d.rng, points, d.limit));
            all
        }),
        ("some long segments", |d| {
            segments::general(d.rng, d.size / 4, 2 * d.limit, d.limit)
        }),
        ("many short segments", |d| {
            segments::general(d.rng, d.size, d.limit / 2, d.limit)
        }),
        ("many medium segments", |d| {
            segments::general(d.rng, d.size, d.limit, d.limit)
        }),
        ("many long segments", |d| {
            segments::general(d.rng, d.size, 2 * d.limit, d.limit)
        }),
    ])
}

fn tiny() -> Recipes<Set> {
    fn side(d: &Draw<'_>) -> i64 {
        2 + d.turn as i64 % 4
    }
    fn tiles(d: &mut Draw<'_>, each: usize) -> Set {
        let side = side(d).max(3);
        let figures = (0..d.size / each).map(|_| on_grid(d.rng, each, side, side));
        tiled(figures.collect(), d.rng.pick(&[1, 4, d.size]))
    }
    rotation(&[
        ("one or two segments", |d| {
            on_grid(d.rng, 1 + d.turn % 2, side(d), side(d))
        }),
        ("a few segments on a small grid", |d| {
            on_grid(d.rng, 3 + d.turn, side(d), side(d))
        }),
        ("crowded small grid", |d| {
            on_grid(d.rng, 4 * side(d) as usize, side(d), side(d))
        }),
        ("many small pairs", |d| tiles(d, 2)),
        ("many small triples", |d| tiles(d, 3)),
        ("many small quadruples", |d| tiles(d, 4)),
    ])
}

fn collinear() -> Recipes<Set> {
    /// `n` pieces of lines whose directions are these places in a shuffled list.
    fn pieces(d: &mut Draw<'_>, n: usize, lines: &[usize], longest: i64) -> Set {
        let mut steps = STEPS;
        d.rng.shuffle(&mut steps);
        on_lines(
            d.rng,
            n,
            &Vec::from_iter(lines.iter().map(|&line| steps[line])),
            longest,
        )
    }
    rotation(&[
        ("pieces of one line", |d| {
            on_lines(
                d.rng,
                d.size / 3,
                &[in_turn(&[[1, 0], [1, 0], [1, 1], [2, 3]], d.turn)],
                4,
            )
        }),
        ("pieces of two lines", |d| pieces(d, d.size, &[0, 1], 10)),
        ("pieces of four lines", |d| {
            pieces(d, d.size, &[0, 1, 2, 3], 6)
        }),
        ("pieces of eight lines", |d| {
            pieces(d, d.size / 2, &[0, 1, 2, 3, 4, 5, 6, 7], 8)
        }),
        ("pieces of parallel lines", |d| {
            pieces(d, d.size, &[0, 0, 0, 1], 3)
        }),
        ("many small pairs of lines", |d| {
            tiled(
                (0..d.size / 4).map(|_| pieces(d, 4, &[0, 1], 5)).collect(),
                3,
            )
        }),
    ])
}

fn vertical() -> Recipes<Set> {
    rotation(&[
        ("pieces of lines along the axes", |d| {
            on_lines(d.rng, d.size, &[UP, RIGHT, UP, RIGHT, UP, RIGHT], 5)
        }),
        ("slanted pieces across the axes", |d| {
            on_lines(d.rng, d.size, &[UP, UP, [2, 1], [3, -1], [3, 2], RIGHT], 5)
        }),
        ("T-junctions along the axes", |d| {
            segments::attached(d.rng, d.size, &[UP, RIGHT])
        }),
        ("T-junctions, some slanted", |d| {
            segments::attached(d.rng, d.size, &[UP, UP, RIGHT, [2, 1], [2, -1]])
        }),
        ("ends in three columns or rows", |d| {
            on_grid(d.rng, d.size * 2 / 3, 3, 12)
        }),
        ("small figures in one column or row", |d| {
            let mut figures = Vec::from_iter((0..d.size / 4 - 4).map(|_| on_grid(d.rng, 4, 3, 6)));
            figures.push(segments::shielded(&SHIELD[2..]));
            tiled(figures, 1)
        }),
    ])
}

fn coincident() -> Recipes<Set> {
    rotation(&[
        ("segments that start on each other", |d| {
            segments::attached(d.rng, d.size, &STEPS)
        }),
        ("many segments through one point", |d| {
            segments::pencil(d.rng, d.size, 40)
        }),
        ("crossings behind shared ends", |d| {
            let mut figures = Vec::from([2, 3].map(|count| segments::shielded(&SHIELD[..count])));
            figures.extend(
                (24..d.size)
                    .step_by(4)
                    .map(|_| segments::pencil(d.rng, 4, 300)),
            );
            tiled(figures, 3)
        }),
        ("a shared point among T-junctions", |d| {
            [
                segments::pencil(d.rng, d.size / 4, 20),
                segments::attached(d.rng, d.size / 2, &STEPS),
            ]
            .concat()
        }),
        ("repeated segments", |d| {
            let mut all = on_grid(d.rng, d.size / 4, 6, 6);
            while all.len() < d.size * 2 / 3 {
                all.push(d.rng.pick(&all));
            }
            all
        }),
        ("a polygon and its diagonals", |d| {
            let ring = polygons::sample(d.rng, Kind::Tiny, d.index, d.size / 2, d.limit);
            let diagonals = ring[1..].iter().map(|&end| Segment::new(ring[0], end));
            edges(&ring).chain(diagonals).collect()
        }),
    ])
}

/// A crossing that a sweep finds only at a point where many segments end, or where many start.
fn crowded_point() -> Recipes<Set> {
    let sets = list([
        recipe("a crossing behind many shared ends", 1, |_| {
            segments::shielded(&Vec::from_iter((-3..=4).map(|y| [[-5, y], [-2, 0]])))
        }),
        recipe("crossings with the outermost rays of a fan", 4, |d| {
            traps::flanked_fan(d.size)
        }),
    ]);
    moved(sets, |d, points| reflect(points, [4, 7, 0, 3][d.index % 4]))
}

/// Each bound on the answer shrinks with the size of the test.
fn longest_answers(sizes: &Sizes) -> Recipes<Set> {
    let [n, k, listed] = ["n", "k", "listed"].map(|name| sizes[name] as usize);
    list([
        recipe("the most segments through one point", 1, move |d| {
            traps::hub(d.rng, listed * d.size / n, d.limit)
        }),
        recipe("the most crossings", 1, move |d| {
            // One crossing is found only on a removal, which no other test of this size needs.
            let mut all = segments::shielded(&SHIELD[..1]);
            reshape(&mut all, |points| translate(points, -20, -20));
            all.extend(traps::mesh(d.size - all.len(), k * d.size / n - 1, d.limit));
            all
        }),
    ])
}

fn large() -> Recipes<Set> {
    fn part(d: &Draw<'_>, share: usize) -> usize {
        (d.size / share).max(50)
    }
    let sets = rotation(&[
        ("long diagonals side by side", |d| {
            segments::strands(d.rng, d.size, d.limit)
        }),
        // For sweeps that run from top to bottom.
        ("long diagonals one above another", |d| {
            let mut all = segments::strands(d.rng, d.size, d.limit);
            reshape(&mut all, |points| reflect(points, 4));
            all
        }),
        ("ladder", |d| segments::ladder(d.rng, part(d, 2), d.limit)),
        ("two stars", |d| segments::stars(d.rng, part(d, 5), d.limit)),
        ("lattice", |d| {
            segments::lattice(d.rng, part(d, 10), d.limit)
        }),
        ("pieces of one vertical line", |d| {
            segments::collinear_run(d.rng, part(d, 10), d.limit)
        }),
        ("many small figures", |d| {
            tiled(
                (0..part(d, 20) / 5)
                    .map(|_| on_grid(d.rng, 5, 4, 4))
                    .collect(),
                30,
            )
        }),
    ]);
    moved(sets, |d, points| reflect(points, d.rng.index(4)))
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

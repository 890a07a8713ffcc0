//! Test plans for answers of one bit: each group is a list of recipes, so nothing is left to chance.

use geojudge_generators::Rng;

use crate::definition::Case;

/// What a recipe works with.
pub struct Draw<'a> {
    pub rng: &'a mut Rng,
    /// Counts the tests of this recipe from 0.
    pub turn: usize,
    pub size: usize,
    pub limit: i64,
}

/// A recipe, and how many tests it makes.
pub type Step<T> = (usize, fn(&mut Draw<'_>) -> T);

/// The test that `case` asks for, of a group with these `steps`.
pub fn follow<T>(steps: &[Step<T>], case: &Case<'_>, rng: &mut Rng) -> T {
    let tests = steps
        .iter()
        .flat_map(|&(count, recipe)| (0..count).map(move |turn| (turn, recipe)));
    let (turn, recipe) = tests.cycle().nth(case.index).expect("a group has a recipe");
    recipe(&mut Draw {
        rng,
        turn,
        size: case.size,
        limit: case.limit,
    })
}

/// Asserts that each group of problem `id` runs all of its `steps`, and has both answers.
#[cfg(test)]
pub fn assert_complete<T>(id: &str, steps: fn(crate::Group) -> Vec<Step<T>>) {
    let problem = crate::catalogue::open(id, &[]).unwrap();
    for group in &problem.manifest().groups[1..] {
        let planned: usize = steps(group.kind).iter().map(|step| step.0).sum();
        assert_eq!(group.tests, planned, "{:?}", group.name);
        let answer = |test: crate::Test| {
            let size = test.size.min(1_000);
            problem
                .solve(
                    &problem
                        .generate(crate::Test { size, ..test }, "answers")
                        .unwrap(),
                    0,
                )
                .unwrap()
        };
        for expected in [&b"YES"[..], b"NO"] {
            assert!(
                group
                    .each_test()
                    .any(|test| answer(test).starts_with(expected)),
                "{:?}",
                group.name
            );
        }
    }
}

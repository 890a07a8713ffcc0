//! What must hold for every problem in the catalogue.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use geojudge_problems::{Group, Problem, Test, catalogue};

fn problems() -> impl Iterator<Item = Box<dyn Problem>> {
    catalogue::ids().map(|id| catalogue::open(id, &[]).unwrap())
}

fn tests(problem: &dyn Problem) -> impl Iterator<Item = Test<'_>> {
    problem
        .manifest()
        .groups
        .iter()
        .flat_map(|group| group.each_test())
}

/// To change a problem's tests on purpose, run this with `UPDATE_HASHES` set to its id.
#[test]
fn a_seed_gives_the_pinned_bytes() {
    let mut changed = Vec::new();
    let renewed = std::env::var("UPDATE_HASHES").ok();
    let is_chosen = |id: &str| renewed.iter().all(|ids| ids.split(',').any(|it| it == id));
    for problem in problems().filter(|problem| is_chosen(problem.id())) {
        let mut hashes = String::new();
        for group in &problem.manifest().groups {
            let mut hasher = blake3::Hasher::new();
            for test in group.each_test() {
                hasher.update(&problem.generate(test, "pinned").unwrap());
            }
            writeln!(hashes, "{:.16} {}", hasher.finalize().to_hex(), group.name).unwrap();
        }
        let pins = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join(problem.id())
            .join("hashes.txt");
        if renewed.is_some() {
            fs::write(&pins, &hashes).unwrap();
        }
        if fs::read_to_string(&pins).ok() != Some(hashes) {
            changed.push(problem.id().to_owned());
        }
    }
    assert!(changed.is_empty(), "the tests of {changed:?} have changed");
}

#[test]
fn large_tests_can_be_made_smaller() {
    for problem in problems() {
        for test in tests(&*problem).filter(|test| test.group.kind == Group::Large) {
            let length = |size| {
                problem
                    .generate(Test { size, ..test }, "ladder")
                    .unwrap()
                    .len()
            };
            assert!(
                length(100) < length((test.size / 16).max(200)),
                "{} {}",
                problem.id(),
                test.name()
            );
        }
    }
}

#[test]
fn every_group_has_named_recipes() {
    for problem in problems() {
        for group in &problem.manifest().groups[1..] {
            let is_named = group.recipes.iter().all(|recipe| !recipe.name.is_empty());
            assert!(
                group.tests > 0 && is_named,
                "{} {}",
                problem.id(),
                group.name
            );
        }
    }
}

#[test]
fn every_group_of_a_yes_or_no_problem_has_both_answers() {
    for id in ["any-intersection", "simple-polygon", "polygons-intersect"] {
        let problem = catalogue::open(id, &[]).unwrap();
        for group in &problem.manifest().groups {
            let answer = |test: Test| {
                let size = test.size.min(1_000);
                let input = problem.generate(Test { size, ..test }, "answers");
                problem.solve(&input.unwrap(), 0).unwrap()
            };
            for word in [&b"YES"[..], b"NO"] {
                let mut answers = group.each_test().map(answer);
                assert!(
                    answers.any(|it| it.starts_with(word)),
                    "{id} {}",
                    group.name
                );
            }
        }
    }
}

#[test]
fn statements_render_and_weights_make_a_hundred() {
    for problem in problems() {
        assert!(
            ["## Input", "## Output", "## Worked sample"]
                .iter()
                .all(|heading| problem.statement().unwrap().contains(heading)),
            "{}",
            problem.id()
        );
        let weights = problem.manifest().groups.iter().map(|group| group.weight);
        assert_eq!(weights.sum::<f64>(), 100.0, "{}", problem.id());
    }
}

/// To write the table anew, run this with `UPDATE_TABLE` set.
#[test]
fn the_manual_lists_every_problem_and_algorithm() {
    let mut table = "| Problem | Task | Passes in | Algorithms |\n|---|---|---|---|\n".to_owned();
    for problem in problems() {
        let algorithms = problem
            .algorithms()
            .into_iter()
            .map(|it| format!("`{}` ({})", it.name, it.complexity));
        let (id, manifest, algorithms) = (
            problem.id(),
            problem.manifest(),
            Vec::from_iter(algorithms).join(", "),
        );
        writeln!(
            table,
            "| `{id}` | {} | {} | {algorithms} |",
            manifest.title, manifest.complexity
        )
        .unwrap();
    }
    let table = table
        .replace("^2", "²")
        .replace("^3", "³")
        .replace("^4", "⁴");
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/problems.md");
    let page = fs::read_to_string(&path).unwrap();
    let (text, old) = page.split_at(page.find("| Problem |").unwrap());
    match std::env::var_os("UPDATE_TABLE") {
        Some(_) => fs::write(path, text.to_owned() + &table).unwrap(),
        None => assert_eq!(old, table),
    }
}

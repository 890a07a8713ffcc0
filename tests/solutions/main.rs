//! Judges and explains the solutions of the core problems. `geojudge verify` judges every solution.

#[path = "../common/mod.rs"]
mod common;
mod shipped;

use std::collections::BTreeSet;

use common::{Folder, Run};
use serde_json::Value;
use shipped::{Solution, solutions};

/// The most points in a counterexample, and in the median one.
const MOST_POINTS: u64 = 10;
const MEDIAN_POINTS: u64 = 5;
/// Of the solutions whose cause is a kind of hint, the share that must get that hint.
const NAMED_PERCENT: usize = 90;

const CORE: [&str; 7] = [
    "orientation",
    "segment-pair",
    "convex-hull",
    "point-in-polygon",
    "simple-polygon",
    "segment-intersections",
    "triangulation",
];

fn of_the_core(prefix: &str) -> impl Iterator<Item = Solution> {
    solutions(prefix)
        .into_iter()
        .filter(|solution| CORE.contains(&&*solution.problem))
}

#[track_caller]
fn judged(folder: &Folder, solution: &Solution, flags: &str) -> Value {
    let mut command = folder.command(&format!("test {} --format json {flags}", solution.problem));
    let code = i32::from(solution.expect != "AC");
    let run = Run::of(command.arg(&solution.path));
    assert_eq!(
        run.code,
        Some(code),
        "{}: {}{}",
        solution.path.display(),
        run.stderr,
        failed_tests(&run.json()).join("\n")
    );
    run.json()
}

/// Only a fault that needs size may need `large` to be caught.
fn catching_groups(solution: &Solution) -> String {
    let problem = geojudge_problems::catalogue::open(&solution.problem, &[]).unwrap();
    let names = problem.manifest().groups.iter().map(|group| &group.name);
    let names = names.filter(|name| *name != "large" || solution.needs_size());
    names.map(|name| format!("--group {name} ")).collect()
}

fn failed_tests(results: &Value) -> Vec<String> {
    let tests = results["tests"].as_array().unwrap().iter();
    let failed = tests.filter(|test| test["verdict"] != "AC" && test["verdict"] != "SKIP");
    failed
        .map(|test| format!("{} {}", test["name"].as_str().unwrap(), test["message"]))
        .collect()
}

#[test]
fn each_problem_ships_right_and_wrong_solutions() {
    let all = solutions("");
    for problem in geojudge_problems::catalogue::ids() {
        let count = |prefix: &str| {
            all.iter()
                .filter(|it| it.problem == problem && it.name.starts_with(prefix))
                .count()
        };
        let is_core = CORE.contains(&problem);
        assert!(
            count("right.cpp") == 1 && (count("right.py") == 1 || !is_core),
            "{problem}"
        );
        assert!(count("wrong") >= if is_core { 5 } else { 3 }, "{problem}");
        assert_eq!(
            count("right") + count("slow") + count("wrong"),
            count(""),
            "{problem}"
        );
    }
}

#[test]
fn right_solutions_are_accepted() {
    let folder = Folder::new();
    for solution in of_the_core("right.cpp").chain(of_the_core("right.py")) {
        let results = judged(&folder, &solution, "--no-explain");
        assert_eq!(results["score"], 100, "{}", solution.path.display());
    }
}

#[test]
fn a_slow_solution_fails_the_large_group_alone() {
    let results = judged(&Folder::new(), &of_the_core("slow").next().unwrap(), "");
    let failed = failed_tests(&results);
    assert!(
        failed.iter().all(|test| test.starts_with("large/")),
        "{failed:?}"
    );
    assert_eq!(
        [&results["verdict"], &results["hints"][0]["kind"]],
        ["TLE", "growth"]
    );
}

#[test]
fn wrong_solutions_get_their_verdict_a_small_example_and_the_cause() {
    let folder = Folder::new();
    let (mut sizes, mut faults, mut labelled, mut unnamed) =
        (Vec::new(), Vec::new(), 0, Vec::new());
    for solution in of_the_core("wrong") {
        let place = format!("{}/{}", solution.problem, solution.name);
        let results = judged(&folder, &solution, &catching_groups(&solution));
        if results["verdict"] != solution.expect {
            faults.push(format!(
                "{place} gets {}: {:?}",
                results["verdict"],
                failed_tests(&results)
            ));
        }
        let hints = results["hints"].as_array().unwrap().iter();
        let kinds: BTreeSet<&str> = hints
            .take(2)
            .map(|hint| hint["kind"].as_str().unwrap())
            .collect();
        if !solution.causes.is_empty() {
            labelled += 1;
            if !solution.causes.iter().any(|cause| kinds.contains(&**cause)) {
                unnamed.push(format!(
                    "{place}: {kinds:?} in place of {:?}",
                    solution.causes
                ));
            }
        }
        if solution.needs_size() {
            continue;
        }
        let example = &results["counterexample"];
        let Some(input) = example["input"].as_str() else {
            faults.push(format!("{place} gets no counterexample"));
            continue;
        };
        // An invalid input would be refused with another exit code, and a pass would have one too.
        folder
            .write("example.in", input)
            .write("example.ans", example["expected"].as_str().unwrap());
        judged(&folder, &solution, "--input example.in --no-explain");
        folder
            .run(&format!(
                "check {} example.in example.ans",
                solution.problem
            ))
            .exits(0);
        let points = example["points"].as_u64().unwrap();
        if points > MOST_POINTS {
            faults.push(format!("{place} gets an example of {points} points"));
        }
        sizes.push(points);
    }
    sizes.sort_unstable();
    let (median, named) = (sizes[sizes.len() / 2], labelled - unnamed.len());
    println!(
        "{} examples, median {median} points, at most {:?}",
        sizes.len(),
        sizes.last()
    );
    println!("the cause is named for {named} of {labelled}; not for {unnamed:#?}");
    assert!(faults.is_empty(), "{faults:#?}");
    assert!(median <= MEDIAN_POINTS);
    assert!(100 * named >= NAMED_PERCENT * labelled);
}

//! Judges and explains shipped solutions through `geojudge test`, as a student would see them.
//!
//! A run takes a sample with a wrong solution of every problem. `GEOJUDGE_TEST_SAMPLE` is the
//! sample's number, 0 by default, or `all` for no sampling.

#[path = "../common/mod.rs"]
mod common;
mod edits;
mod shipped;

use common::{Folder, Run};
use geojudge_problems::catalogue;
use serde_json::Value;
use shipped::{Solution, solutions};

/// The most points in a counterexample of a core problem, and in the median one.
const MOST_POINTS: u64 = 10;
const MEDIAN_POINTS: u64 = 5;

/// The problems that most courses set, which are held to more.
const CORE: [&str; 7] = [
    "orientation",
    "segment-pair",
    "convex-hull",
    "point-in-polygon",
    "simple-polygon",
    "segment-intersections",
    "triangulation",
];

fn sample_number() -> Option<usize> {
    let stated = std::env::var("GEOJUDGE_TEST_SAMPLE").unwrap_or("0".into());
    (stated != "all").then(|| stated.parse().expect("a sample's number, or all"))
}

/// The one of `items` that is in this run's sample.
fn sampled<T>(mut items: Vec<T>) -> Vec<T> {
    match sample_number() {
        Some(number) if !items.is_empty() => vec![items.swap_remove(number % items.len())],
        _ => items,
    }
}

#[track_caller]
fn judged(folder: &Folder, solution: &Solution, flags: &str) -> Value {
    let run = Run::of(&mut solution.test_command(folder, &format!("--format json {flags}")));
    assert_eq!(
        run.code,
        Some(i32::from(solution.expect != "AC")),
        "{}: {}{}",
        solution.label(),
        run.stderr,
        failed_tests(&run.json()).join("\n")
    );
    run.json()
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
    for problem in catalogue::ids() {
        let count = |prefix| solutions(problem, prefix).len();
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
    for problem in sampled(CORE.into()) {
        for solution in ["right.cpp", "right.py"]
            .iter()
            .flat_map(|name| solutions(problem, name))
        {
            let results = judged(&folder, &solution, "--no-explain");
            assert_eq!(results["score"], 100, "{}", solution.label());
        }
    }
}

#[test]
fn a_slow_solution_fails_the_large_group_alone() {
    let results = judged(&Folder::new(), &solutions("convex-hull", "slow")[0], "");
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

/// The size of its counterexample, if it needs one; or what it does not get.
fn explained(folder: &Folder, solution: &Solution) -> Result<Option<u64>, String> {
    let is_core = CORE.contains(&solution.problem);
    let small = solution.groups().into_iter().filter(|name| name != "large");
    let small = String::from_iter(small.map(|name| format!("--group {name} ")));
    let on = |groups: &str| {
        Run::of(&mut solution.test_command(folder, &format!("--format json {groups}"))).json()
    };
    let mut results = on(if solution.needs_size() { "" } else { &small });
    // In a core problem, only a fault that needs size may need `large` to be caught.
    if results["verdict"] == "AC" && !is_core {
        results = on("");
    }
    if results["verdict"] != solution.expect {
        return Err(format!(
            "gets {}: {:?}",
            results["verdict"],
            failed_tests(&results)
        ));
    }
    let hints = results["hints"].as_array().unwrap().iter().take(2);
    let kinds = Vec::from_iter(hints.map(|hint| hint["kind"].as_str().unwrap()));
    let causes = &solution.causes;
    if !causes.is_empty() && !causes.iter().any(|cause| kinds.contains(&&**cause)) {
        return Err(format!("gets the hints {kinds:?} in place of {causes:?}"));
    }
    if solution.needs_size() {
        return Ok(None);
    }
    let example = &results["counterexample"];
    let input = example["input"].as_str().ok_or("gets no counterexample")?;
    // An invalid input would be refused with another exit code, and a pass would have one too.
    folder
        .write("example.in", input)
        .write("example.ans", example["expected"].as_str().unwrap());
    judged(folder, solution, "--input example.in --no-explain");
    let check = format!("check {} example.in example.ans", solution.problem);
    folder.run(&check).exits(0);
    match example["points"].as_u64().unwrap() {
        points if is_core && points > MOST_POINTS => {
            Err(format!("gets an example of {points} points"))
        }
        points => Ok(Some(points)),
    }
}

/// The sizes of the counterexamples.
fn explain_wrong_solutions(problems: impl Iterator<Item = &'static str>) -> Vec<u64> {
    let (folder, mut sizes, mut faults) = (Folder::new(), Vec::new(), Vec::new());
    for solution in problems.flat_map(|problem| sampled(solutions(problem, "wrong"))) {
        match explained(&folder, &solution) {
            Ok(size) => sizes.extend(size),
            Err(fault) => faults.push(format!("{} {fault}", solution.label())),
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
    sizes
}

#[test]
fn wrong_solutions_of_the_core_get_their_verdict_their_cause_and_a_small_example() {
    let mut sizes = explain_wrong_solutions(CORE.into_iter());
    sizes.sort_unstable();
    // The median of a sample of seven would pass or fail by luck.
    if sample_number().is_none() {
        assert!(sizes[sizes.len() / 2] <= MEDIAN_POINTS, "{sizes:?}");
    }
}

#[test]
fn other_wrong_solutions_get_their_verdict_their_cause_and_an_example() {
    explain_wrong_solutions(catalogue::ids().filter(|id| !CORE.contains(id)));
}

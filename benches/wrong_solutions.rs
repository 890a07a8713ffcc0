//! Shows that each shipped wrong solution is caught on every seed.
//!
//! `cargo bench --bench wrong_solutions -- [PROBLEM]... [--seeds=N] [--time-explaining]` prints a
//! Markdown table, and fails if one passes. With `--profile dev` it needs no release build.

#[path = "../tests/common/mod.rs"]
mod common;
#[path = "../tests/solutions/shipped.rs"]
mod shipped;

use std::process::ExitCode;
use std::sync::Mutex;
use std::thread;
use std::time::Instant;

use common::{Folder, Run};
use shipped::{Solution, chosen_problems, solutions};

const DEFAULT_SEEDS: usize = 5;

fn fails(folder: &Folder, solution: &Solution, flags: &str) -> bool {
    let run = Run::of(&mut solution.test_command(folder, &format!("--format json {flags}")));
    let verdict = run.json()["verdict"].take();
    let is_judged = verdict != "JE" && verdict != "CE";
    assert!(is_judged, "{}: {}", solution.label(), run.stdout);
    verdict != "AC"
}

/// The seeds on which it passes. A run takes one group, which ends at its first failure.
fn escapes(folder: &Folder, solution: &Solution, seeds: usize) -> Vec<usize> {
    let mut groups = solution.groups();
    // The samples come last, since they are the same on every seed.
    groups.sort_by_key(|group| {
        (
            group == "samples",
            (group == "large") != solution.needs_size(),
        )
    });
    let passes = |seed: &usize| {
        let flags = |group| format!("--no-explain --jobs 1 --seed {seed} --group {group}");
        let catching = groups
            .iter()
            .position(|group| fails(folder, solution, &flags(group)));
        // The group that caught it once is the likeliest to again.
        catching
            .map(|place| groups[..=place].rotate_right(1))
            .is_none()
    };
    (1..=seeds).filter(passes).collect()
}

/// A line for each of `wrong` that passes on some seed.
fn escaped(folder: &Folder, wrong: &[Solution], seeds: usize) -> Vec<String> {
    let (waiting, lines) = (Mutex::new(wrong.iter()), Mutex::new(Vec::new()));
    let next = || waiting.lock().unwrap().next();
    let work = || {
        while let Some(solution) = next() {
            let passed = escapes(folder, solution, seeds);
            let line = format!("{} passes with --seed {passed:?}", solution.label());
            lines
                .lock()
                .unwrap()
                .extend((!passed.is_empty()).then_some(line));
        }
    };
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(work);
        }
    });
    lines.into_inner().unwrap()
}

/// The median and the most seconds that explaining adds, as two cells. It needs an idle machine.
fn explaining_costs(folder: &Folder, wrong: &[Solution]) -> String {
    let cost = |solution: &Solution| {
        // The first run fills the cache.
        let [_, with, without] = ["--no-explain", "", "--no-explain"].map(|flags| {
            let started = Instant::now();
            fails(folder, solution, flags);
            started.elapsed()
        });
        with.saturating_sub(without).as_secs_f64()
    };
    let compiled = (wrong.iter()).filter(|it| it.name.ends_with(".cpp") && it.expect != "TLE");
    let mut costs = Vec::from_iter(compiled.map(cost));
    costs.sort_by(f64::total_cmp);
    let [median, most] =
        [costs.get(costs.len() / 2), costs.last()].map(|it| it.unwrap_or(&f64::NAN));
    format!(" {median:.1} | {most:.1} |")
}

fn main() -> ExitCode {
    let stated = std::env::args().find_map(|word| Some(word.strip_prefix("--seeds=")?.parse()));
    let seeds = stated.map_or(DEFAULT_SEEDS, |count| {
        count.expect("--seeds= takes a number")
    });
    let is_timed = std::env::args().any(|word| word == "--time-explaining");
    let (titles, rules) = match is_timed {
        true => (" Explaining: median (s) | Most (s) |", "--:|--:|"),
        false => ("", ""),
    };
    println!(
        "| Problem | Wrong solutions | Fail on all {seeds} seeds |{titles}\n|---|--:|--:|{rules}"
    );
    // With one cache, a solution is compiled once for all seeds.
    let folder = Folder::new();
    let mut all_escaped = Vec::new();
    for problem in chosen_problems() {
        let wrong = solutions(problem, "wrong");
        let lines = escaped(&folder, &wrong, seeds);
        let costs = is_timed.then(|| explaining_costs(&folder, &wrong));
        let (count, costs) = (wrong.len(), costs.unwrap_or_default());
        println!("| {problem} | {count} | {} |{costs}", count - lines.len());
        all_escaped.extend(lines);
    }
    all_escaped.iter().for_each(|line| println!("{line}"));
    ExitCode::from(u8::from(!all_escaped.is_empty()))
}

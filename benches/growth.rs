//! Each algorithm at n and 10n, on the family of `large` tests that suits it worst.
//!
//! `cargo bench --bench growth [PROBLEM]...` prints a Markdown table, and fails if time or memory grows
//! faster than stated. Reading and writing the text are a part of each run. Every run has a small
//! stack, which a recursion as deep as the input overflows.

use std::process::ExitCode;

use geojudge_problems::{AlgorithmInfo, Group, Growth, Problem, Test, catalogue};

#[global_allocator]
static ALLOCATOR: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

const STACK_BYTES: usize = 256 << 10;
/// What a logarithm and the processor's caches may add to a power, over one factor of ten.
const SLACK: f64 = 0.45;
/// Later tests of `large` repeat these families, or are smaller.
const FAMILIES: usize = 8;

struct Cost {
    size: f64,
    seconds: f64,
    bytes: f64,
}

fn cost(problem: &dyn Problem, input: &[u8], algorithm: usize) -> Cost {
    let run = || {
        ALLOCATOR.reset_peak_usage();
        let (held, started) = (ALLOCATOR.current_usage(), std::time::Instant::now());
        problem.solve(input, algorithm).unwrap();
        Cost {
            size: problem.size(input) as f64,
            seconds: started.elapsed().as_secs_f64(),
            bytes: (ALLOCATOR.peak_usage() - held) as f64,
        }
    };
    // The first run also pays the system for fresh memory.
    let quicker = || {
        [run(), run()]
            .into_iter()
            .min_by(|a, b| a.seconds.total_cmp(&b.seconds))
    };
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
    std::thread::scope(|scope| thread.spawn_scoped(scope, quicker).unwrap().join().unwrap())
        .unwrap()
}

/// The two sizes. A fast algorithm goes from the largest test to ten times that.
fn sizes(growth: Growth, largest: usize) -> [usize; 2] {
    match growth.time.max(growth.memory) {
        1 => [largest, 10 * largest],
        // Only beyond 1000 segments does reading an input count its crossings.
        2 => [2000, 20_000],
        3 => [100, 1000],
        _ => [100, 200],
    }
}

fn row(problem: &dyn Problem, tests: &[Test<'_>], place: usize, algorithm: AlgorithmInfo) -> bool {
    let [small, large] = sizes(algorithm.growth, tests[0].size);
    let cost_of = |test: &Test<'_>, size| {
        cost(
            problem,
            &problem.generate(Test { size, ..*test }, "growth").unwrap(),
            place,
        )
    };
    let costs = tests.iter().map(|test| (test, cost_of(test, small)));
    let (worst, mut before) = costs
        .max_by(|a, b| a.1.seconds.total_cmp(&b.1.seconds))
        .unwrap();
    let after = cost_of(worst, large);
    // A strictly convex polygon on a bounded grid has only so many corners.
    if after.size < 1.9 * before.size {
        before = cost_of(worst, (small / 10).max(100));
    }
    let power = |ratio: f64| ratio.ln() / (after.size / before.size).ln();
    let (time, memory) = (
        power(after.seconds / before.seconds),
        power(after.bytes / before.bytes),
    );
    let fits = time <= f64::from(algorithm.growth.time) + SLACK
        && memory <= f64::from(algorithm.growth.memory) + SLACK;
    println!(
        "| {} | {} | {} | {} | {} → {} | {:.2} | {time:.2} | {memory:.2} | {} |",
        problem.id(),
        algorithm.name,
        algorithm.complexity,
        worst.name(),
        before.size,
        after.size,
        after.seconds,
        if fits { "yes" } else { "**no**" }
    );
    fits
}

fn main() -> ExitCode {
    let chosen = Vec::from_iter(
        std::env::args()
            .skip(1)
            .filter(|word| !word.starts_with('-')),
    );
    println!(
        "| Problem | Algorithm | Stated | Family | Size | Seconds | Power of time | Power of memory | Fits |"
    );
    println!("|---|---|---|---|--:|--:|--:|--:|---|");
    let mut all_fit = true;
    for id in catalogue::ids().filter(|id| chosen.is_empty() || chosen.iter().any(|it| it == id)) {
        // Ten times its segments need ten times the room.
        let room = (id == "segment-intersections").then_some(10_000_000);
        let problem = catalogue::open_within(id, &[], room).unwrap();
        let groups = problem.manifest().groups.iter();
        let tests = Vec::from_iter(
            groups
                .filter(|group| group.kind == Group::Large)
                .flat_map(|group| group.each_test().take(FAMILIES)),
        );
        for (place, algorithm) in problem.algorithms().into_iter().enumerate() {
            all_fit &= row(&*problem, &tests, place, algorithm);
        }
    }
    if all_fit {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}

//! Each algorithm at n and 10n, on the family of `large` tests that suits it worst.
//!
//! `cargo bench --bench growth [PROBLEM]...` prints a Markdown table, and fails if time or memory grows
//! faster than stated. It takes the CPU time of the algorithm alone, without reading, validating or
//! writing text. Every run has a small stack, which a recursion as deep as the input overflows.

#[path = "../tests/common/mod.rs"]
mod common;
#[path = "../tests/solutions/shipped.rs"]
mod shipped;

use std::env;
use std::process::{Command, ExitCode};

use geojudge_problems::{AlgorithmInfo, Group, Growth, Problem, Test, catalogue};
use rustix::time::{ClockId, clock_gettime};

#[global_allocator]
static ALLOCATOR: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

const STACK_BYTES: usize = 256 << 10;
/// What a logarithm and the processor's caches may add to a power, over one factor of ten.
const SLACK: f64 = 0.45;
/// Later tests of `large` repeat these families, or are smaller.
const FAMILIES: usize = 8;
/// A time is the least of at least two runs, and of as many as fit in this many seconds.
const REPEAT_SECONDS: f64 = 0.1;
/// Other work on the machine only ever adds time, so a row that misses is measured up to this often.
const MEASUREMENTS: usize = 3;
/// Keeps the system's work on memory out of the time. By default glibc reuses small blocks but
/// returns large ones, so only the larger input would pay for fresh pages in every run.
const MEMORY_SETTINGS: &str = "glibc.malloc.mmap_max=0:glibc.malloc.arena_max=1:\
    glibc.malloc.trim_threshold=0x400000000:glibc.malloc.hugetlb=1";

struct Cost {
    size: f64,
    seconds: f64,
    bytes: f64,
}

fn cpu_seconds() -> f64 {
    let time = clock_gettime(ClockId::ThreadCPUTime);
    time.tv_sec as f64 + time.tv_nsec as f64 / 1e9
}

fn cost(problem: &dyn Problem, input: &[u8], algorithm: usize) -> Cost {
    let measured = || {
        let run = catalogue::bare_run(problem, input, algorithm).unwrap();
        ALLOCATOR.reset_peak_usage();
        let (held, first_start) = (ALLOCATOR.current_usage(), cpu_seconds());
        let (mut runs, mut seconds) = (0, f64::INFINITY);
        // The first run also pays the system for fresh memory.
        while runs < 2 || cpu_seconds() - first_start < REPEAT_SECONDS {
            let start = cpu_seconds();
            run();
            (runs, seconds) = (runs + 1, seconds.min(cpu_seconds() - start));
        }
        // Some algorithms allocate nothing, and a ratio needs more than that.
        let bytes = (ALLOCATOR.peak_usage() - held).max(1) as f64;
        let size = problem.size(input) as f64;
        Cost {
            size,
            seconds,
            bytes,
        }
    };
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
    std::thread::scope(|scope| {
        thread
            .spawn_scoped(scope, measured)
            .unwrap()
            .join()
            .unwrap()
    })
}

/// The two sizes. A fast algorithm goes from the largest test to ten times that.
fn sizes(growth: Growth, largest: usize) -> [usize; 2] {
    match growth.time.max(growth.memory) {
        1 => [largest, 10 * largest],
        2 => [2000, 20_000],
        3 => [100, 1000],
        _ => [100, 200],
    }
}

fn row(problem: &dyn Problem, tests: &[Test<'_>], place: usize, algorithm: AlgorithmInfo) -> bool {
    let [small, large] = sizes(algorithm.growth, tests[0].size);
    let input_of =
        |test: &Test<'_>, size| problem.generate(Test { size, ..*test }, "growth").unwrap();
    let cost_of = |input: &[u8]| cost(problem, input, place);
    let costs = tests
        .iter()
        .map(|test| (test, cost_of(&input_of(test, small)).seconds));
    let (worst, _) = costs.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
    let mut inputs = [small, large].map(|size| input_of(worst, size));
    // A strictly convex polygon on a bounded grid has only so many corners.
    if 10 * problem.size(&inputs[1]) < 19 * problem.size(&inputs[0]) {
        inputs[0] = input_of(worst, (small / 10).max(100));
    }
    let [mut before, mut after] = inputs.each_ref().map(|input| cost_of(input));
    let factor = after.size / before.size;
    let power = |ratio: f64| ratio.log(factor);
    let most_time = f64::from(algorithm.growth.time) + SLACK;
    for _ in 1..MEASUREMENTS {
        if power(after.seconds / before.seconds) > most_time {
            before.seconds = before.seconds.min(cost_of(&inputs[0]).seconds);
            after.seconds = after.seconds.min(cost_of(&inputs[1]).seconds);
        }
    }
    let [time, memory] = [after.seconds / before.seconds, after.bytes / before.bytes].map(power);
    let fits = time <= most_time && memory <= f64::from(algorithm.growth.memory) + SLACK;
    println!(
        "| {} | {} | {} | {} | {} → {} | {:.3} | {time:.2} | {memory:.2} | {} |",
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
    if env::var_os("GLIBC_TUNABLES").is_none() {
        let mut again = Command::new(env::current_exe().unwrap());
        again
            .args(env::args().skip(1))
            .env("GLIBC_TUNABLES", MEMORY_SETTINGS);
        return ExitCode::from(u8::from(!again.status().unwrap().success()));
    }
    println!(
        "| Problem | Algorithm | Stated | Family | Size | Seconds | Power of time | Power of memory | Fits |"
    );
    println!("|---|---|---|---|--:|--:|--:|--:|---|");
    let mut all_fit = true;
    for id in shipped::chosen_problems() {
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

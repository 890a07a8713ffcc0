//! What judging a right C++ solution costs beyond compiling it, when no test is in the cache.
//!
//! `cargo bench --bench cold_cache [PROBLEM]...` prints a Markdown table. It needs an idle machine.

#[path = "../tests/common/mod.rs"]
mod common;
#[path = "../tests/solutions/shipped.rs"]
mod shipped;
mod usage;

fn main() {
    println!(
        "| Problem | Wall time, two jobs (s) | The judge's peak memory (MiB) |\n|---|--:|--:|"
    );
    for problem in shipped::chosen_problems() {
        let solution = &shipped::solutions(problem, "right.cpp")[0];
        let folder = common::Folder::with_cold_cache();
        let judged = |flags: &str| {
            let usage = usage::watched(&mut solution.test_command(&folder, flags));
            assert_eq!(usage.code, Some(0), "{}", solution.problem);
            usage
        };
        // This leaves the compiled program in the cache.
        judged("--group samples");
        let usage = judged("--jobs 2");
        println!(
            "| {} | {:.2} | {:.0} |",
            solution.problem, usage.wall, usage.peak_mib
        );
    }
}

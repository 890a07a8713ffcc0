//! Explains a time-out by measuring how the running time grows with the size of the input.

use geojudge_problems::Test;
use geojudge_wording::grouped;

use crate::judge::{Candidate, Hint, HintKind, Plan, Source, Timing, Verdict};

/// The least size at which a problem can make a large test.
const LEAST_SIZE: usize = 100;
/// Below this many seconds beyond start-up, a time says more of the machine than of the program.
const MEASURABLE: f64 = 0.015;
/// A measured exponent this far above the intended one is a slower algorithm, not a logarithm,
/// a cache or noise.
const CLEARLY_STEEPER: f64 = 0.55;

/// The times on ever larger tests of the family of `test`, and what they show.
pub fn measure(
    plan: &Plan<'_>,
    candidate: &Candidate<'_>,
    test: Test<'_>,
) -> (Vec<Timing>, Option<Hint>) {
    let intended = &plan.problem.manifest().complexity;
    let sizes = (0..usize::BITS)
        .rev()
        .map(|halvings| test.size >> halvings)
        .filter(|&size| size >= LEAST_SIZE);
    let limit = candidate.limits.time;
    let mut timings: Vec<Timing> = Vec::new();
    for size in sizes {
        let Ok(input) = plan.input(&Source::Generated(Test { size, ..test })) else {
            break;
        };
        let Ok(trial) = candidate.probe(&input, limit) else {
            break;
        };
        if !matches!(trial.verdict, Verdict::Accepted | Verdict::WrongAnswer) {
            break;
        }
        let cpu = trial.outcome.cpu;
        timings.push(Timing {
            size: plan.problem.size(&input),
            cpu_ms: cpu.as_micros() as f64 / 1000.0,
        });
        // Growth that looks right is followed up to the limit: the steep part may come late.
        let is_steep = exponent(&timings)
            .is_some_and(|(exponent, _)| exponent > degree(intended) + CLEARLY_STEEPER);
        if is_steep && cpu > limit / 10 {
            break;
        }
    }
    let hint = interpret(&timings, intended, limit.as_secs_f64());
    (timings, hint)
}

/// The power of n in "n log n", "(n + k) log n" or "n^2".
fn degree(complexity: &str) -> f64 {
    let power = complexity
        .split_once('^')
        .and_then(|(_, rest)| rest.chars().next()?.to_digit(10));
    power.map_or(1.0, f64::from)
}

/// The slope of time against size on logarithmic scales, over the top timings, which are returned.
fn exponent(timings: &[Timing]) -> Option<(f64, &[Timing])> {
    let start_up = timings
        .iter()
        .map(|timing| timing.cpu_ms)
        .fold(f64::INFINITY, f64::min);
    let work = |timing: &Timing| (timing.cpu_ms - start_up) / 1000.0;
    let is_measurable = |timing: &&Timing| work(timing) > MEASURABLE.max(start_up / 1000.0);
    let top = &timings[timings.len()
        - timings
            .iter()
            .rev()
            .take(3)
            .take_while(is_measurable)
            .count()..];
    let [first, .., last] = top else { return None };
    let slope = (work(last) / work(first)).ln() / (last.size as f64 / first.size as f64).ln();
    slope.is_finite().then_some((slope, top))
}

fn interpret(timings: &[Timing], intended: &str, limit_seconds: f64) -> Option<Hint> {
    let (exponent, top) = exponent(timings)?;
    let times: Vec<String> = top
        .iter()
        .map(|timing| {
            format!(
                "{:.2} s at size {}",
                timing.cpu_ms / 1000.0,
                grouped(timing.size as i64)
            )
        })
        .collect();
    let (times, needed) = (
        times.join(", "),
        intended.replace("^2", "²").replace("^3", "³"),
    );
    let text = if exponent > degree(intended) + CLEARLY_STEEPER {
        let measured = match exponent {
            ..2.5 => "n²",
            ..3.5 => "n³",
            _ => "n⁴ or worse",
        };
        format!(
            "Your running time grows as about {measured}; this needs {needed}. Measured: {times}."
        )
    } else if exponent < degree(intended) + 0.35
        && top.last()?.cpu_ms / 1000.0 > limit_seconds / 3.0
    {
        format!(
            "Your running time grows as it should, about {needed}, so the constant is at fault: often slow input and output, such as a flush after every line. Measured: {times}."
        )
    } else {
        // In between, or a sudden jump to the limit: the timings have shown nothing.
        return None;
    };
    Some(Hint::new(HintKind::Growth, text))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reading(time: fn(f64) -> f64) -> Option<String> {
        let timings = (0..8).map(|step| 100 << step).map(|size| Timing {
            size,
            cpu_ms: 40.0 + time(size as f64),
        });
        interpret(&timings.collect::<Vec<_>>(), "n log n", 2.0).map(|hint| hint.text)
    }

    #[test]
    fn growth_is_told_from_a_large_constant_and_from_a_jump() {
        assert!(
            reading(|n| n * n / 1e5)
                .unwrap()
                .contains("about n²; this needs n log n")
        );
        assert!(reading(|n| n * n * n / 1e9).unwrap().contains("about n³"));
        assert!(
            reading(|n| n * n.log2() / 100.0)
                .unwrap()
                .contains("the constant is at fault")
        );
        assert_eq!(reading(|n| n / 50.0), None);
        assert_eq!(reading(|_| 0.0), None);
    }
}

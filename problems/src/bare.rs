//! An algorithm without the reading, validating and writing around it, for benchmarks to time.

use std::hint::black_box;

use crate::builtin::read_input;
use crate::definition::Definition;
use crate::problem::Problem;
use crate::shapes::Reading;

/// Runs one algorithm on an input that has been read already, and drops the answer.
pub type BareRun = Box<dyn Fn()>;

/// Panics unless `input` is one that `problem`, which `P` defines, has generated.
pub fn prepare<P: Definition>(problem: &dyn Problem, input: &[u8], algorithm: usize) -> BareRun {
    let definition = P::new(problem.options());
    let reading = Reading {
        limit: problem.manifest().coordinate_limit(),
        validate: false,
    };
    let input = read_input(&definition, input, reading).expect("a generated input can be read");
    let run = P::ALGORITHMS[algorithm].run;
    Box::new(move || {
        black_box(run(&definition, black_box(&input)));
    })
}

//! Searches for inputs by running the program on them.
//!
//! `stress` looks for a failing input, `shrink` for a smaller one, and `experiments` for passing
//! ones nearby, which show the cause. The problem's shapes propose the inputs, so nothing here knows
//! what an input is made of.

mod experiments;
mod prober;
mod shrink;
mod stress;

pub use experiments::{Finding, diagnose};
pub use prober::{Prober, is_runaway, size_cost};
pub use shrink::shrink;
pub use stress::stress;

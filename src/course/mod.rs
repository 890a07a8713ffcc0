//! Grading a class.
//!
//! `intake` finds each student's program for each problem of the `assignment`, and `roster` adds
//! those who handed in nothing. `grading` judges what the `store` does not hold yet, here or through
//! `slurm`. `marks` then makes a row for each student from the store and the `corrections`.

mod assignment;
mod copies;
mod corrections;
mod directory;
mod earlier;
mod feedback;
mod gradebook;
mod grading;
mod intake;
mod marks;
mod options;
mod roster;
mod sheet;
mod slurm;
mod store;
mod student;

pub use assignment::{Assignment, Exercise};
pub use corrections::Corrections;
pub use directory::Directory;
pub use feedback::Feedback;
pub use gradebook::{Gradebook, Row, Standing};
pub use grading::{Grading, Job, Rules, Shard};
pub use intake::{Choice, Staged, choose, hand_ins};
pub use options::options_set;
pub use roster::{Roster, Worksheet};
pub use slurm::Slurm;
pub use store::{Store, secret_seed};
pub use student::{Student, enrol};

//! Grading a class.
//!
//! `intake` splits the download into hand-ins, `identity` proves whose each is on the `roster`, and
//! `class` puts those together. `survey` finds each student's program for each problem of the
//! `assignment`. `grading` judges what the `store` does not hold yet under its `keys`, here or through
//! `slurm`. `marks` then makes a row for each student from the store and the `corrections`.

mod assignment;
mod class;
mod copies;
mod corrections;
mod earlier;
mod feedback;
mod gradebook;
mod grading;
mod identity;
mod intake;
mod keys;
mod marks;
mod notes;
mod options;
mod releases;
mod roster;
mod slurm;
mod store;
mod student;
mod survey;

pub use assignment::{Assignment, Exercise};
pub use class::{Alone, Class};
use corrections::Corrections;
pub use feedback::Feedback;
pub use gradebook::{Gradebook, Row, Standing};
pub use grading::{Grading, Job, Rules, Shard};
pub use identity::folded;
pub use intake::{Choice, Platform, Staged, choose};
pub use options::options_set;
pub use roster::{CANVAS_HEADINGS, CanvasBook, Roster, Worksheet, number};
pub use slurm::Slurm;
pub use store::{Request, Store, secret_seed};
use student::Student;

//! A file for each output format. All read the same results.

mod class;
mod classrooms;
mod columns;
mod doctor;
mod folder;
mod github;
mod gradebooks;
mod gradescope;
mod html;
mod junit;
mod lesson;
mod scorecard;
#[cfg(test)]
mod snapshots;
mod statement;
mod table;
mod verification;

pub use class::{Overview, summary};
pub use classrooms::{autograding, classroom50};
pub use columns::columns;
pub use doctor::doctor;
pub use folder::write_class;
pub use github::{github_log, github_summary, markdown_text};
pub use gradescope::gradescope;
pub use html::{page, student_page};
pub use junit::junit;
pub use scorecard::{Part, Scorecard};
pub use statement::{statement, statement_for, task_alone};
pub use verification::{verification, verification_summary};

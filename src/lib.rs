//! An automated judge for computational geometry assignments.
//!
//! The interface is the `geojudge` command, with its flags, exit codes and JSON. The library
//! offers only that command's entry point. For the algorithms, see `geojudge-reference`.

mod assess;
mod binary;
mod cache;
mod cli;
mod course;
mod doctor;
mod document;
mod error;
mod explain;
mod export;
mod file_set;
#[cfg(fuzzing)]
pub mod fuzzing;
mod init;
mod interrupt;
mod json;
mod judge;
mod notice;
mod package;
mod parallel;
mod picture;
mod report;
mod run;
mod search;
mod secrets;
mod starter;
mod submission;
mod templates;
mod temporary;
mod verify;

pub use cli::main;

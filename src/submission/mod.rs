//! From what a student handed in to a program that can be run.
//!
//! `language` holds the languages as data, and `source` finds and decodes the student's files. A
//! `request` says what to make of them. `build` answers it: `toolchain` finds the compiler, `proof`
//! tries it, and `compiler` runs it in isolation.

mod build;
mod bundle;
mod compiler;
mod executable;
mod java_class;
mod language;
mod layout;
mod messages;
mod proof;
mod request;
mod restriction;
mod source;
mod template;
mod toolchain;
mod workspace;

pub use build::Build;
pub use executable::Executable;
#[cfg(fuzzing)]
pub use java_class::main_class;
pub use language::{Language, Languages};
pub use request::{BuildRequest, Instrumentation};
pub use restriction::{Restriction, is_build_file};
pub use source::{Submission, is_in_side_folder, is_ready_program};

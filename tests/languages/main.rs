//! Submissions in every language, as students really hand them in, judged by the real binary.
#![cfg(target_os = "linux")]

#[path = "../common/mod.rs"]
mod common;
mod compiling;
mod confinement;
mod fixture;
mod folders;
mod programs;
mod restrictions;
mod runtimes;
mod saved_forms;
mod toolchains;
mod user_languages;

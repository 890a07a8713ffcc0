//! Isolation, limits and measurements, through the real binary.
//!
//! Every sample is bounded in count, size and time, and touches only files, listeners and
//! processes that its test made.

#![cfg(target_os = "linux")]

#[path = "../common/mod.rs"]
mod common;
mod conformance;
mod exhaustion;
mod files;
mod fixture;
mod leftovers;
mod memory;
mod neighbours;
mod processes;
mod runtimes;

//! Stands in for `linux` on other systems: no isolation, and no measurement but the wall clock.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::attempt::{Attempt, RunError, Usage};
use super::{Isolation, Limits, Program};

pub fn serve_if_launcher() {}

/// Never exists.
pub enum Confined {}

impl Confined {
    pub fn start(_secrets: &[PathBuf]) -> Result<Self, String> {
        Err("use Linux on x86-64 or ARM64, for instance in a virtual machine".into())
    }

    pub fn isolation(&self) -> Isolation {
        match *self {}
    }

    pub fn run(&self, _: &Program, _: &[u8], _: &Limits, _: Duration) -> Result<Attempt, RunError> {
        match *self {}
    }
}

#[derive(Default)]
pub struct Meter {}

impl Meter {
    pub fn measure(&mut self, _child: u32, _limits: &Limits, _usage: &mut Usage) -> bool {
        false
    }
}

#[cfg(unix)]
pub fn stack_bytes(limits: &Limits) -> u64 {
    limits.memory_bytes()
}

pub fn too_large_to_load(_executable: &Path) -> bool {
    false
}

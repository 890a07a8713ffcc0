//! Stands in for `linux` on other systems: no isolation, and no measurement but the wall clock.

use std::path::{Path, PathBuf};

use super::attempt::Usage;
use super::{Backend, Limits};

pub fn serve_if_launcher() {}

pub(super) fn isolated(_secrets: &[PathBuf]) -> Result<Box<dyn Backend>, String> {
    Err("use Linux on x86-64 or ARM64, for instance in a virtual machine".into())
}

pub fn out_of_memory_kills() -> Option<u64> {
    None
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

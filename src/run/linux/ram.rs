//! The size of the machine's memory, of the launcher's, and what follows from them.

use std::fs::File;
use std::os::unix::fs::FileExt;
use std::path::Path;
use std::sync::OnceLock;

use crate::run::Limits;

/// Memory and swap. By default the kernel refuses any one request for more.
pub fn total_bytes() -> u64 {
    static TOTAL: OnceLock<u64> = OnceLock::new();
    *TOTAL.get_or_init(|| {
        let machine = rustix::system::sysinfo();
        (machine.totalram + machine.totalswap) * u64::from(machine.mem_unit)
    })
}

/// How many processes the kernel has killed for lack of memory, in any container.
pub fn out_of_memory_kills() -> Option<u64> {
    let counts = std::fs::read_to_string("/proc/vmstat").ok()?;
    (counts.lines()).find_map(|line| line.strip_prefix("oom_kill ")?.parse().ok())
}

/// The limit on the stack. It is well above that on memory, so that runaway recursion is stopped
/// for its memory and does not crash. Every thread reserves as much, so it must fit the machine.
pub fn stack_bytes(limits: &Limits) -> u64 {
    (limits.memory_bytes().saturating_mul(4)).min(total_bytes() / 2)
}

/// A program inherits the launcher's peak memory as its own least peak. Most of that is code that
/// ran once, so this unmaps the code and restarts the peak. Failing only leaves the floor higher.
pub fn shrink_self() {
    const PIECE: usize = 16 << 10;
    let here = shrink_self as fn() as usize;
    let maps = super::meter::read_text("/proc/self/maps".into()).unwrap_or_default();
    let mut ranges = maps.lines().filter_map(|line| {
        let (start, end) = line.split(' ').next()?.split_once('-')?;
        Some(usize::from_str_radix(start, 16).ok()?..usize::from_str_radix(end, 16).ok()?)
    });
    let peak = File::options().write(true).open("/proc/self/clear_refs");
    if let (Some(code), Ok(peak)) = (ranges.find(|range| range.contains(&here)), peak) {
        // One fault can map megabytes around it, but not across a change of advice.
        for start in code.clone().step_by(2 * PIECE) {
            let length = PIECE.min(code.end - start);
            // SAFETY: this advice only affects reading ahead.
            unsafe { libc::madvise(start as *mut _, length, libc::MADV_RANDOM) };
        }
        // SAFETY: code is never written to, so each page comes back the same from the executable.
        unsafe { libc::madvise(code.start as *mut _, code.len(), libc::MADV_DONTNEED) };
        let _ = rustix::io::write(peak, b"5");
    }
}

/// Whether an executable's static data exceeds the machine. The kernel ends such a program with
/// a segmentation fault before its first instruction.
pub fn too_large_to_load(executable: &Path) -> bool {
    largest_segment(executable).is_some_and(|bytes| bytes >= total_bytes())
}

/// The largest size in memory among the program headers of a 64-bit little-endian ELF file.
fn largest_segment(executable: &Path) -> Option<u64> {
    let file = File::open(executable).ok()?;
    let number = |offset: u64, length: usize| {
        let mut bytes = [0; 8];
        file.read_exact_at(&mut bytes[..length], offset).ok()?;
        Some(u64::from_le_bytes(bytes))
    };
    if number(0, 6)? != u64::from_le_bytes(*b"\x7fELF\x02\x01\0\0") {
        return None;
    }
    let (table, entry_size, entries) = (number(32, 8)?, number(54, 2)?, number(56, 2)?);
    (0..entries)
        .filter_map(|index| number(table.checked_add(index * entry_size + 40)?, 8))
        .max()
}

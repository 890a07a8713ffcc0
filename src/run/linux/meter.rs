//! Measures a tree of running processes through /proc.
//!
//! Processes come and go while they are read, so whatever cannot be read counts as gone.

use std::collections::HashMap;
use std::fs;
use std::io;
use std::time::Duration;

use rustix::process::Pid;

use crate::run::Limits;
use crate::run::attempt::Usage;

pub struct Process {
    pub pid: Pid,
    pub threads: Vec<Pid>,
}

impl Process {
    /// The path of an entry in /proc for each thread. Any thread's will do for memory and files,
    /// but the first thread's is empty if that thread has ended.
    pub fn entries(&self, name: &str) -> impl Iterator<Item = String> {
        (self.threads.iter()).map(move |thread| format!("/proc/{}/task/{thread}/{name}", self.pid))
    }

    fn read(&self, name: &str) -> impl Iterator<Item = String> {
        self.entries(name).flat_map(read_text)
    }
}

/// The children of this thread.
pub fn own_children() -> io::Result<Vec<Pid>> {
    Ok(pids(&read_text("/proc/thread-self/children".into())?).collect())
}

pub fn own_descendants() -> Vec<Process> {
    tree(own_children().unwrap_or_default())
}

/// `roots` and their descendants.
fn tree(mut roots: Vec<Pid>) -> Vec<Process> {
    let mut found: Vec<Process> = Vec::new();
    while let Some(pid) = roots.pop() {
        // One that is adopted during the walk is met twice.
        if found.iter().any(|process| process.pid == pid) {
            continue;
        }
        let entries = fs::read_dir(format!("/proc/{pid}/task")).into_iter();
        let threads = (entries.flatten().flatten())
            .filter_map(|entry| pids(entry.file_name().to_str()?).next())
            .collect();
        let process = Process { pid, threads };
        for children in process.read("children") {
            roots.extend(pids(&children));
        }
        found.push(process);
    }
    found
}

/// Adds up what one run uses.
#[derive(Default)]
pub struct Meter {
    /// The CPU time last seen of each process, ended ones too.
    cpu: HashMap<Pid, Duration>,
    /// How long each living thread had waited for a core, when last seen.
    waits: HashMap<Pid, Duration>,
}

impl Meter {
    /// Brings `usage` up to date for a child of the judge. Tells whether this system can.
    pub fn measure(&mut self, child: u32, limits: &Limits, usage: &mut Usage) -> bool {
        let root = Pid::from_raw(child as i32);
        self.measure_tree(&tree(Vec::from_iter(root)), limits, usage);
        true
    }

    pub(super) fn measure_tree(&mut self, tree: &[Process], limits: &Limits, usage: &mut Usage) {
        for process in tree {
            self.cpu
                .extend(cpu_time(process.pid).map(|time| (process.pid, time)));
        }
        usage.cpu = usage.cpu.max(self.cpu.values().sum());
        usage.starved = Some(usage.starved.unwrap_or_default() + self.longest_new_wait(tree));
        measure_memory(tree, limits, usage);
    }

    /// The longest that any thread has waited for a core since the last measurement.
    fn longest_new_wait(&mut self, tree: &[Process]) -> Duration {
        let before = std::mem::take(&mut self.waits);
        let mut longest = Duration::ZERO;
        for process in tree {
            for (&thread, path) in process.threads.iter().zip(process.entries("schedstat")) {
                let text = read_text(path).unwrap_or_default();
                if let Some(Ok(nanoseconds)) = text.split(' ').nth(1).map(str::parse) {
                    let wait = Duration::from_nanos(nanoseconds);
                    let known = before.get(&thread).copied().unwrap_or_default();
                    longest = longest.max(wait.saturating_sub(known));
                    self.waits.insert(thread, wait);
                }
            }
        }
        longest
    }
}

fn measure_memory(tree: &[Process], limits: &Limits, usage: &mut Usage) {
    let limit_kib = limits.memory_bytes() / 1024;
    let (mut resident, mut page_tables) = (0, 0);
    for process in tree {
        let Some(status) = process.read("status").find(|text| text.contains("VmRSS:")) else {
            continue;
        };
        usage.was_stopped |= status.to_lowercase().contains("\nstate:\tt");
        let own = kib(&status, "VmRSS:") + kib(&status, "VmSwap:");
        let own_tables = kib(&status, "VmPTE:");
        let peak = kib(&status, "VmHWM:").max(own + own_tables);
        usage.memory_kib = usage.memory_kib.max(peak);
        // Large frames that are barely touched can use up the stack with little memory.
        usage.denied_memory |= kib(&status, "VmStk:") > limit_kib;
        resident += own;
        page_tables += own_tables;
    }
    // The sum counts shared pages many times. The true figure is slow to get, so only when it
    // may matter.
    let matters = limit_kib.min(usage.memory_kib + usage.memory_kib / 8);
    if tree.len() > 1 && resident + page_tables > matters {
        usage.memory_kib = usage.memory_kib.max(proportional_kib(tree) + page_tables);
    }
}

/// The tree's memory, with each page divided among the processes that share it.
fn proportional_kib(tree: &[Process]) -> u64 {
    let mut total = 0;
    for (index, process) in tree.iter().enumerate() {
        // Between `vfork` and `execve`, a child lives in its parent's memory.
        if !(tree[..index].iter()).any(|earlier| same_memory(earlier.pid, process.pid)) {
            let text = process.read("smaps_rollup").next().unwrap_or_default();
            total += kib(&text, "Pss:") + kib(&text, "SwapPss:");
        }
    }
    total
}

fn same_memory(first: Pid, second: Pid) -> bool {
    const KCMP_VM: i32 = 1;
    let (first, second) = (first.as_raw_pid(), second.as_raw_pid());
    // SAFETY: this comparison takes no pointer.
    unsafe { libc::syscall(libc::SYS_kcmp, first, second, KCMP_VM, 0, 0) == 0 }
}

/// The CPU time of all of a process's threads, ended ones too.
fn cpu_time(pid: Pid) -> Option<Duration> {
    // SAFETY: a `timespec` holds only integers, and each call writes the one value that it is lent.
    unsafe {
        let (mut clock, mut time) = (0, std::mem::zeroed::<libc::timespec>());
        (libc::clock_getcpuclockid(pid.as_raw_pid(), &mut clock) == 0
            && libc::clock_gettime(clock, &mut time) == 0)
            .then(|| Duration::new(time.tv_sec as u64, time.tv_nsec as u32))
    }
}

/// The number on a line such as `VmRSS:  1234 kB`.
fn kib(text: &str, label: &str) -> u64 {
    let line = text.lines().find_map(|line| line.strip_prefix(label));
    line.and_then(|rest| rest.split_whitespace().next()?.parse().ok())
        .unwrap_or(0)
}

fn pids(text: &str) -> impl Iterator<Item = Pid> {
    text.split_whitespace()
        .filter_map(|word| Pid::from_raw(word.parse().ok()?))
}

/// A program chooses its own name, which need not be UTF-8.
pub(super) fn read_text(path: String) -> io::Result<String> {
    Ok(String::from_utf8_lossy(&fs::read(path)?).into_owned())
}

//! Finds the processes that a test's own judge has started.

use std::fs;
use std::process::Child;
use std::time::{Duration, Instant};

use rustix::process::Pid;

/// The children of all of a process's threads.
pub fn children(parent: Pid) -> Vec<Pid> {
    let threads = fs::read_dir(format!("/proc/{parent}/task")).into_iter();
    let lists: String = (threads.flatten().flatten())
        .flat_map(|thread| fs::read_to_string(thread.path().join("children")))
        .collect();
    (lists.split_whitespace())
        .filter_map(|pid| Pid::from_raw(pid.parse().ok()?))
        .collect()
}

/// `root` and its descendants.
pub fn tree(root: Pid) -> Vec<Pid> {
    let below = children(root).into_iter().flat_map(tree);
    [root].into_iter().chain(below).collect()
}

/// The name of a process that has not ended.
pub fn name(pid: Pid) -> Option<String> {
    let status = fs::read_to_string(format!("/proc/{pid}/stat")).ok()?;
    let (name, state) = status.split_once('(')?.1.rsplit_once(") ")?;
    (!state.starts_with('Z')).then(|| name.to_owned())
}

/// Whether any living process has the name `wanted`.
pub fn any_is_called(wanted: &str) -> bool {
    (fs::read_dir("/proc").unwrap().flatten())
        .filter_map(|entry| Pid::from_raw(entry.file_name().to_str()?.parse().ok()?))
        .any(|pid| name(pid).is_some_and(|name| name == wanted))
}

/// A living descendant of `judge` with the name `wanted`.
pub fn find(judge: &Child, wanted: &str) -> Option<Pid> {
    let mut all = tree(Pid::from_child(judge)).into_iter();
    all.find(|&pid| name(pid).is_some_and(|name| name == wanted))
}

#[track_caller]
pub fn wait_for(judge: &Child, wanted: &str) -> Pid {
    let found = within(120, || find(judge, wanted));
    found.unwrap_or_else(|| panic!("{wanted} has not started"))
}

/// The first thing that `look` finds within so many `seconds`.
pub fn within<T>(seconds: u64, look: impl Fn() -> Option<T>) -> Option<T> {
    let deadline = Instant::now() + Duration::from_secs(seconds);
    loop {
        match look() {
            None if Instant::now() < deadline => std::thread::sleep(Duration::from_millis(5)),
            found => return found,
        }
    }
}

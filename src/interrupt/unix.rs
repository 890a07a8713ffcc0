//! Catches the signals, and cleans up.

use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::Command;
use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use rustix::process::{self, Pid, Signal, WaitOptions};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;

use super::{CHILDREN, DIVERTED, STARTING, locked};
use crate::run::{ignore_signal, ignored_signals, reset_signals};
use crate::temporary;

/// The name under which the judge starts itself to clean up.
const CLEANER_NAME: &str = "geojudge-cleaner";
/// How long processes get to end and folders to go, should something keep them.
const PATIENCE: Duration = Duration::from_secs(10);

pub fn install() {
    if env::args_os().next() == Some(CLEANER_NAME.into()) {
        clean_up(&Vec::from_iter(env::args().skip(1)));
    }
    // `nohup`, and a script's `&`, ask that the others be ignored.
    let wanted = [SIGINT, SIGHUP, SIGQUIT].into_iter();
    let wanted = wanted
        .filter(|signal| !ignored_signals().contains(signal))
        .chain([SIGTERM]);
    let (sender, receiver) = std::sync::mpsc::channel();
    // The thread comes first: if the system refuses it, the signals keep their usual effect.
    let listener = thread::Builder::new().spawn(move || receiver.recv().map(listen));
    if let Some(signals) = listener.ok().and_then(|_| Signals::new(wanted).ok()) {
        let _ = sender.send(signals);
    }
}

fn listen(mut signals: Signals) {
    for signal in signals.forever() {
        if let Some(flag) = &*locked(&DIVERTED) {
            flag.store(true, Relaxed);
            continue;
        }
        let _no_more = STARTING.write();
        let mut arguments = vec![temporary::PREFIX.clone(), signal.to_string()];
        // A minus sign marks a group, as for `kill`.
        let word = |(child, &is_group)| format!("{}{child}", if is_group { "-" } else { "" });
        arguments.extend(locked(&CHILDREN).iter().map(word));
        // On Linux, this name holds even if the file has been replaced since the judge started.
        let own = Some(PathBuf::from("/proc/self/exe")).filter(|own| own.exists());
        let own = own.or(env::current_exe().ok()).unwrap_or_default();
        // A second Ctrl-C must not end the cleaning. Ignoring lasts through `exec`.
        for signal in [SIGINT, SIGHUP, SIGQUIT, SIGTERM] {
            ignore_signal(signal);
        }
        let _ = Command::new(own).arg0(CLEANER_NAME).args(&arguments).exec();
        clean_up(&arguments);
    }
}

/// Takes the prefix of the temporary folders, the signal to end by, and the children.
fn clean_up(arguments: &[String]) -> ! {
    let numbers = Vec::from_iter(arguments.iter().flat_map(|word| word.parse::<i32>()));
    let prefix = (arguments.first()).filter(|prefix| prefix.len() == temporary::PREFIX.len());
    let (Some(prefix), [signal, children @ ..]) = (prefix, &numbers[..]) else {
        std::process::exit(2);
    };
    let leaders = children.iter().filter(|child| **child < 0);
    leaders.for_each(|leader| kill_group(leader.unsigned_abs()));
    let is_running = |child: &i32| {
        let child = Pid::from_raw(child.abs());
        child.is_some() && matches!(process::waitpid(child, WaitOptions::NOHANG), Ok(None))
    };
    let deadline = Instant::now() + PATIENCE;
    let repeat = |is_unfinished: &dyn Fn() -> bool| {
        while is_unfinished() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(2));
        }
    };
    repeat(&|| children.iter().any(is_running));
    repeat(&|| kill_detached(prefix));
    repeat(&|| remove_folders(prefix));

    // Ending by the signal tells a shell to stop its script too.
    reset_signals([*signal]);
    let _ = signal_hook::low_level::raise(*signal);
    std::process::exit(128 + signal)
}

/// Tells whether there was any.
fn remove_folders(prefix: &str) -> bool {
    let entries = temporary::parent().and_then(fs::read_dir).into_iter();
    let ours = (entries.flatten().flatten())
        .filter(|entry| entry.file_name().to_string_lossy().starts_with(prefix));
    let ours = Vec::from_iter(ours);
    for entry in &ours {
        let _ = fs::remove_dir_all(entry.path());
    }
    !ours.is_empty()
}

pub fn kill_group(leader: u32) {
    if let Some(leader) = Pid::from_raw(leader as i32) {
        // It fails only if the group is already empty.
        let _ = process::kill_process_group(leader, Signal::KILL);
    }
}

/// Kills what the judge started, directly or not, also where it has left its process group: such
/// a process has one of the judge's folders as its `TMPDIR`. Tells whether there was any. Needs
/// Linux's /proc.
pub fn kill_detached(prefix: &str) -> bool {
    let Ok(parent) = temporary::parent() else {
        return false;
    };
    let mark = [
        b"TMPDIR=",
        parent.join(prefix).as_os_str().as_encoded_bytes(),
    ]
    .concat();
    let is_ours = |pid: &Pid| {
        let variables = fs::read(format!("/proc/{pid}/environ")).unwrap_or_default();
        (variables.split(|&byte| byte == 0)).any(|variable| variable.starts_with(&mark))
    };
    let pids = (fs::read_dir("/proc").into_iter().flatten().flatten())
        .filter_map(|entry| Pid::from_raw(entry.file_name().to_str()?.parse().ok()?));
    let killed = (pids.filter(is_ours)).flat_map(|pid| process::kill_process(pid, Signal::KILL));
    killed.count() > 0
}

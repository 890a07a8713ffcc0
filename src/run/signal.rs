//! Signals: where they come from, and what they mean for a student.

// These numbers are the same on every Unix.
pub const ABORT: i32 = 6;
pub const KILL: i32 = 9;
pub const SEGV: i32 = 11;
/// The signals with which users and systems end a process: HUP, INT, QUIT, KILL and TERM.
pub const ENDING: [i32; 5] = [1, 2, 3, KILL, 15];

/// What usually sends a signal.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(not(unix), allow(dead_code))]
pub enum Origin {
    /// A fault in the program's code.
    Fault,
    /// A timer, a limit or a pipe of the program's own.
    Kernel,
    /// A process: the program itself, or any other.
    Process,
}

pub fn origin(number: i32) -> Origin {
    #[cfg(unix)]
    use libc::*;
    match number {
        #[cfg(unix)]
        SIGSEGV | SIGBUS | SIGFPE | SIGILL | SIGTRAP | SIGSYS | SIGABRT => Origin::Fault,
        #[cfg(unix)]
        SIGPIPE | SIGALRM | SIGVTALRM | SIGPROF | SIGXCPU | SIGXFSZ => Origin::Kernel,
        _ => Origin::Process,
    }
}

/// The bit of `signal` in a set of signals.
pub fn bit(signal: i32) -> u64 {
    match signal {
        1..=64 => 1 << (signal - 1),
        _ => 0,
    }
}

/// Whether a `set` from Linux holds one that stops a process: STOP, TSTP, TTIN or TTOU.
pub fn any_stops(set: u64) -> bool {
    (19..=22).any(|signal| set & bit(signal) != 0)
}

/// What a signal that ended a program most likely means, with its name.
pub fn describe_signal(signal: i32) -> String {
    match explain(signal) {
        Some(words) => words.to_owned(),
        None => format!("signal {signal}"),
    }
}

#[cfg(unix)]
fn explain(signal: i32) -> Option<&'static str> {
    use rustix::process::Signal;
    Some(match Signal::from_named_raw(signal)? {
        Signal::SEGV => {
            "segmentation fault (SIGSEGV), as from an index out of range or a bad pointer"
        }
        Signal::BUS => "bus error (SIGBUS), as from an index out of range or a bad pointer",
        Signal::ABORT => {
            "abort (SIGABRT), as from a failed assertion, an uncaught exception or a damaged heap"
        }
        Signal::FPE => "arithmetic error (SIGFPE), as from an integer division by zero",
        Signal::ILL => {
            "illegal instruction (SIGILL), as from a function that ends without returning its value"
        }
        Signal::TRAP => "trap (SIGTRAP), as from a function that ends without returning its value",
        Signal::KILL => "a kill (SIGKILL)",
        Signal::TERM => "a request to end (SIGTERM)",
        Signal::INT => "an interrupt (SIGINT)",
        Signal::PIPE => "a write to a closed pipe (SIGPIPE)",
        Signal::ALARM => "an alarm that it set (SIGALRM)",
        Signal::SYS => "a system call of another architecture (SIGSYS)",
        Signal::XCPU => "too much CPU time (SIGXCPU)",
        Signal::XFSZ => "too large a file (SIGXFSZ)",
        _ => return None,
    })
}

#[cfg(not(unix))]
fn explain(_signal: i32) -> Option<&'static str> {
    None
}

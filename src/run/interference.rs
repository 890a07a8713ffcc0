//! What the rest of the machine may have done to a run: paused it, stopped it or killed it.
//!
//! Such a run is made again. What is done from outside does not happen every time, so what does
//! is the program's own doing, unless the runner knows better.

use std::time::{Duration, Instant};

use super::attempt::{Attempt, Stop, Usage};
use super::signal::{self, Origin};
use super::system::out_of_memory_kills;
use super::{Ending, Limits, describe_signal, note_on_limits};
use crate::error::{Error, Result};

/// How often the same interference must be seen before the judge gives up on a clean run.
pub const TRIES: usize = 3;
/// Runs are looked at far more often than this, so a longer gap is time that the judge lost.
const LONGEST_STEP: Duration = Duration::from_millis(100);
/// After a gap this long, no measurement can be trusted.
const PAUSE: Duration = Duration::from_secs(1);

/// A wall clock that stands still while the judge does, as after Ctrl-Z or during a laptop's sleep.
pub struct Stopwatch(Instant);

impl Stopwatch {
    pub fn start() -> Self {
        Self(Instant::now())
    }

    /// Adds the time since the last call to `usage`.
    pub fn update(&mut self, usage: &mut Usage) {
        let now = Instant::now();
        let gap = now - std::mem::replace(&mut self.0, now);
        usage.wall += gap.min(LONGEST_STEP);
        usage.was_unwatched |= gap > PAUSE;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Interference {
    /// The judge or the whole machine stood still.
    Pause,
    /// It ran out of wall time after a signal had stopped it.
    Stop,
    /// This signal ended it.
    Signal(i32),
    /// It exited as a shell or a runtime does that has caught a signal.
    CaughtSignal,
}

/// The first result of `run` that nothing interfered with.
pub fn undisturbed(limits: &Limits, run: impl Fn() -> Result<Attempt>) -> Result<Attempt> {
    let (mut seen, mut kills_before) = (Vec::new(), None);
    loop {
        let attempt = run()?;
        let Some(interference) = interference(&attempt, limits) else {
            return Ok(attempt);
        };
        seen.push(interference);
        let kills = out_of_memory_kills();
        let lacks_memory = *kills_before.get_or_insert(kills) != kills;
        if seen.iter().filter(|&&it| it == interference).count() < TRIES {
            continue;
        }
        let cause = match interference {
            Interference::Signal(signal::KILL) | Interference::CaughtSignal if lacks_memory => {
                "the machine ran out of memory and killed a program; use fewer --jobs".into()
            }
            Interference::Signal(signal) if is_foreign(&attempt.usage, signal) => {
                let signal = describe_signal(signal);
                format!("something else on this machine keeps ending a program with {signal}")
            }
            Interference::Stop if attempt.usage.own_signals.is_some() => {
                "something else on this machine keeps stopping a program".into()
            }
            _ => return Ok(attempt),
        };
        return Err(Error::internal(cause + &note_on_limits()));
    }
}

fn interference(attempt: &Attempt, limits: &Limits) -> Option<Interference> {
    let usage = &attempt.usage;
    let is_within_limits =
        usage.stop.is_none() && usage.passed_limit(limits, limits.time).is_none();
    let stops_itself = (usage.own_signals).is_some_and(signal::any_stops);
    match attempt.own_ending() {
        _ if usage.stop == Some(Stop::Wall) && usage.was_stopped && !stops_itself => {
            Some(Interference::Stop)
        }
        Ending::Signalled(signal)
            if is_within_limits
                && (signal::origin(signal) != Origin::Fault || is_foreign(usage, signal)) =>
        {
            Some(Interference::Signal(signal))
        }
        Ending::Exited(code) if is_within_limits && signal::ENDING.contains(&(code - 128)) => {
            Some(Interference::CaughtSignal)
        }
        _ => usage.was_unwatched.then_some(Interference::Pause),
    }
}

/// Whether it is known that neither the program sent `signal`, nor the kernel because of it.
fn is_foreign(usage: &Usage, signal: i32) -> bool {
    let is_unsent = (usage.own_signals).is_some_and(|own| own & signal::bit(signal) == 0);
    is_unsent && (signal::origin(signal) == Origin::Process || signal == signal::ABORT)
}

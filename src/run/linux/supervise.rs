//! Watches one run until it ends or passes a limit, and then ends all of its processes.

use std::fs::File;
use std::io;
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::retry_on_intr;
use rustix::process::{Pid, PidfdFlags, pidfd_open};

use super::gate::{Gate, RunState};
use super::meter::{self, Meter};
use super::scratch::Home;
use super::wire::Job;
use super::{checked, step};
use crate::run::attempt::{Stop, Usage};
use crate::run::interference::Stopwatch;

/// How often time and memory are measured. A shorter run is never looked at, so costs nothing.
const TICK: Duration = Duration::from_millis(20);
/// The disk is measured at every so many ticks.
const DISK_TICKS: u32 = 3;

/// Returns the wait status of the program's first process, and what the run used.
pub fn supervise(
    program: Pid,
    job: &Job,
    streams: &[OwnedFd],
    home: &Home,
    gate: &Gate,
    judge: &UnixStream,
) -> io::Result<(i32, Usage)> {
    let mut run = Run {
        program,
        stopwatch: Stopwatch::start(),
        state: RunState::new(program, &job.limits),
        usage: Usage::default(),
        reaped_cpu: Duration::ZERO,
        wait_status: 0,
    };
    let stop = run.watch(job, &streams[1..], home, gate, judge);
    run.stopwatch.update(&mut run.usage);
    step("ending a program", run.end_all(gate))?;
    let stop = step("watching a program", stop)?;

    let (wait_status, mut usage) = (run.wait_status, run.usage);
    let file_too_large =
        libc::WIFSIGNALED(wait_status) && libc::WTERMSIG(wait_status) == libc::SIGXFSZ;
    usage.stop = stop.or(file_too_large.then_some(Stop::Disk));
    // Each can miss some time: the meter that of short processes, `wait4` that of ignored children.
    usage.cpu = usage.cpu.max(run.reaped_cpu);
    usage.denied_memory |= run.state.denied_memory;
    usage.own_signals = Some(run.state.own_signals);
    usage.refused = run.state.refused;
    Ok((wait_status, usage))
}

struct Run {
    program: Pid,
    stopwatch: Stopwatch,
    state: RunState,
    usage: Usage,
    reaped_cpu: Duration,
    wait_status: i32,
}

impl Run {
    /// Returns when the program's first process has ended, or must be stopped.
    fn watch(
        &mut self,
        job: &Job,
        outputs: &[OwnedFd],
        home: &Home,
        gate: &Gate,
        judge: &UnixStream,
    ) -> io::Result<Option<Stop>> {
        let exit = pidfd_open(self.program, PidfdFlags::empty())?;
        // The Landlock rule for this folder lapses if the kernel drops it from its cache.
        let _pinned = File::open(format!("/proc/{}", self.program));
        let mut meter = Meter::default();
        let mut next_tick = TICK;
        let mut ticks = 0;
        loop {
            let mut watched = [
                PollFd::new(&exit, PollFlags::IN),
                PollFd::new(judge, PollFlags::IN),
                PollFd::new(gate, PollFlags::IN),
            ];
            let patience = Timespec::try_from(next_tick.saturating_sub(self.usage.wall)).ok();
            retry_on_intr(|| poll(&mut watched, patience.as_ref()))?;
            match watched.map(|file| !file.revents().is_empty()) {
                [true, _, _] => return Ok(None),
                // The judge has either had enough output, or gone.
                [_, true, _] => return Ok(Some(Stop::Output)),
                [_, _, true] => gate.answer(&mut self.state),
                _ => {}
            }
            self.stopwatch.update(&mut self.usage);
            if self.usage.wall < next_tick {
                continue;
            }
            let tree = meter::own_descendants();
            meter.measure_tree(&tree, &job.limits, &mut self.usage);
            if outputs.iter().any(is_full) {
                // It waits for a judge that is stopped or has no core.
                *self.usage.starved.get_or_insert_default() += self.usage.wall + TICK - next_tick;
            }
            if let Some(stop) = self.usage.passed_limit(&job.limits, job.cpu_cutoff) {
                return Ok(Some(stop));
            }
            ticks += 1;
            if ticks % DISK_TICKS == 0 && home.is_full(&tree) {
                return Ok(Some(Stop::Disk));
            }
            // Orphans that have ended must not count against the limit on processes.
            let program = self.program;
            for orphan in tree.iter().filter(|process| process.pid != program) {
                self.reap(orphan.pid.as_raw_pid(), libc::WNOHANG)?;
            }
            self.stopwatch.update(&mut self.usage);
            next_tick = self.usage.wall + TICK;
        }
    }

    /// Kills generation after generation, as each is adopted. None can fork meanwhile, because
    /// the gate is not answered. Only children are killed: their numbers cannot have been reused.
    fn end_all(&mut self, gate: &Gate) -> io::Result<()> {
        while let Some(reaped) = self.reap(-1, libc::WNOHANG)? {
            if !reaped {
                let children = meter::own_children()?;
                children.iter().for_each(|&child| gate.kill(child));
                for child in children {
                    self.reap(child.as_raw_pid(), 0)?;
                }
            }
        }
        Ok(())
    }

    /// Tells whether a child was reaped, or `None` if there is no such child.
    fn reap(&mut self, which: i32, options: i32) -> io::Result<Option<bool>> {
        let mut status = 0;
        // SAFETY: `rusage` holds only integers, and `wait4` writes one of it and one status.
        let (result, used) = unsafe {
            let mut used: libc::rusage = std::mem::zeroed();
            let result = libc::wait4(which, &mut status, options | libc::__WALL, &mut used);
            (checked(result), used)
        };
        let pid = match result {
            Err(cause) if cause.raw_os_error() == Some(libc::ECHILD) => return Ok(None),
            result => result?,
        };
        if pid == self.program.as_raw_pid() {
            self.wait_status = status;
        }
        for time in [used.ru_utime, used.ru_stime] {
            self.reaped_cpu += Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1000);
        }
        self.usage.memory_kib = self.usage.memory_kib.max(used.ru_maxrss as u64);
        Ok(Some(pid != 0))
    }
}

fn is_full(pipe: &OwnedFd) -> bool {
    let no_wait = Timespec::default();
    poll(&mut [PollFd::new(pipe, PollFlags::OUT)], Some(&no_wait)) == Ok(0)
}

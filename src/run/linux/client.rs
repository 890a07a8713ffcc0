//! The judge's side of a launcher: hands it a job, and collects the program's output.

use std::fs::File;
use std::io;
use std::net::Shutdown;
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::fs::FileExt;
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;

use rustix::buffer::spare_capacity;
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{MemfdFlags, OFlags, SealFlags, fcntl_add_seals, fcntl_setfl, memfd_create};
use rustix::io::{Errno, retry_on_intr};
use rustix::pipe::{PipeFlags, fcntl_setpipe_size, pipe_with};

use super::wire::{self, Job, Report, Request, Setup};
use super::{LAUNCHER_NAME, step};
use crate::interrupt::Process;
use crate::run::attempt::{Attempt, RunError};
use crate::run::capture::HeadAndTail;

/// What a pipe holds at first, and once a program has filled that.
const SMALL_PIPE: usize = 64 << 10;
const LARGE_PIPE: usize = 256 << 10;
/// The pause between reads from a program that flushes every line. A reader that is waiting on
/// the pipe must be woken for each line, and the program would pay for that in CPU time.
const NAP: Duration = Duration::from_millis(1);
/// How long past a run's longest possible time a launcher may stay silent.
const GRACE: Duration = Duration::from_secs(60);

/// A running launcher.
pub struct Launcher {
    process: Process,
    socket: UnixStream,
}

impl Launcher {
    pub fn start(setup: &Setup) -> io::Result<Self> {
        let (socket, far_end) = UnixStream::pair()?;
        // This name holds even if the file has been replaced since the judge started.
        let mut command = Command::new("/proc/self/exe");
        command
            .arg0(LAUNCHER_NAME)
            .env_clear()
            .stdin(OwnedFd::from(far_end))
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        let process = step(
            "starting a launcher",
            Process::start_self_ending(&mut command),
        )?;
        drop(command);
        let launcher = Self { process, socket };
        wire::send(&launcher.socket, setup, &[])?;
        let ready = wire::receive::<Result<(), String>>(&launcher.socket);
        let (ready, _) = step("waiting for a launcher", ready)?;
        ready.map(|()| launcher).map_err(io::Error::other)
    }

    pub fn run(&mut self, job: Job, input: &[u8]) -> Result<Attempt, RunError> {
        let limits = job.limits;
        let stdin = input_file(input)?;
        let (mut out, mut err) = (Pipe::new()?, Pipe::new()?);
        let streams = [stdin.as_fd(), out.writer.as_fd(), err.writer.as_fd()];
        wire::send(&self.socket, &Request::Run(Box::new(job)), &streams)?;

        let (mut stdout, mut stderr) = (Vec::new(), HeadAndTail::default());
        let mut buffer = Vec::with_capacity(SMALL_PIPE);
        let mut flooded = false;
        let patience = limits.longest_wall().saturating_add(GRACE);
        for round in 0_u64.. {
            let Some(ended) = self.wait(&[&out, &err], patience)? else {
                self.process.kill()?;
                return Err(io::Error::other("a launcher has stopped answering").into());
            };
            let length = out.read(&mut buffer, |bytes| {
                if !flooded {
                    stdout.extend_from_slice(bytes);
                }
            })? + err.read(&mut buffer, |bytes| stderr.push(bytes))?;
            if !flooded && stdout.len() > limits.output_bytes() {
                flooded = true;
                wire::send(&self.socket, &Request::Stop, &[])?;
            }
            if ended && length < SMALL_PIPE {
                break;
            }
            if round > 8 && length < SMALL_PIPE / 2 {
                self.wait(&[], NAP)?;
            }
        }

        match step("hearing from a launcher", wire::receive(&self.socket))?.0 {
            Report::Ran { wait_status, usage } => Ok(Attempt {
                status: ExitStatus::from_raw(wait_status),
                usage,
                stdout,
                stderr,
            }),
            Report::NotExecuted { errno } => {
                Err(RunError::NotExecuted(io::Error::from_raw_os_error(errno)))
            }
            Report::Failed(cause) => Err(io::Error::other(cause).into()),
        }
    }

    /// Waits for output or the report. Tells whether the report has come, or `None` at a time-out.
    fn wait(&self, pipes: &[&Pipe], patience: Duration) -> io::Result<Option<bool>> {
        let mut watched = vec![PollFd::new(&self.socket, PollFlags::IN)];
        watched.extend((pipes.iter()).map(|pipe| PollFd::new(&pipe.reader, PollFlags::IN)));
        // In slices, so that a pause of the whole machine uses up only one.
        let slice = Timespec::try_from(patience.min(Duration::from_secs(1))).ok();
        for _ in 0..=patience.as_secs() {
            if retry_on_intr(|| poll(&mut watched, slice.as_ref()))? > 0 {
                return Ok(Some(!watched[0].revents().is_empty()));
            }
        }
        Ok(None)
    }

    /// Tells it to clean up and exit, as the judge's death would.
    pub fn dismiss(&self) {
        let _ = self.socket.shutdown(Shutdown::Both);
    }
}

impl Drop for Launcher {
    fn drop(&mut self) {
        self.dismiss();
    }
}

/// A copy of the input in a file of fixed size, which a program can measure, map and rewind.
fn input_file(input: &[u8]) -> io::Result<File> {
    let flags = MemfdFlags::CLOEXEC | MemfdFlags::ALLOW_SEALING;
    let file = File::from(memfd_create(c"input", flags)?);
    file.write_all_at(input, 0)?;
    fcntl_add_seals(&file, SealFlags::GROW | SealFlags::SHRINK | SealFlags::SEAL)?;
    Ok(file)
}

/// One of a program's outputs. The judge keeps both ends: the report says when the run is over.
struct Pipe {
    reader: OwnedFd,
    writer: OwnedFd,
    total: usize,
}

impl Pipe {
    fn new() -> io::Result<Self> {
        let (reader, writer) = pipe_with(PipeFlags::CLOEXEC)?;
        fcntl_setfl(&reader, OFlags::NONBLOCK)?;
        Ok(Self {
            reader,
            writer,
            total: 0,
        })
    }

    /// Passes on one buffer's worth of what is there, and returns its length.
    fn read(&mut self, buffer: &mut Vec<u8>, keep: impl FnOnce(&[u8])) -> io::Result<usize> {
        buffer.clear();
        let length = match rustix::io::read(&self.reader, spare_capacity(buffer)) {
            Err(Errno::AGAIN) => return Ok(0),
            result => result?,
        };
        if (self.total..self.total + length).contains(&SMALL_PIPE) {
            // It only saves time, so a refusal does not matter.
            let _ = fcntl_setpipe_size(&self.reader, LARGE_PIPE);
        }
        self.total += length;
        keep(buffer);
        Ok(length)
    }
}

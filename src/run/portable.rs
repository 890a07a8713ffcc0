//! The runner for every system. It enforces limits as far as it can, and isolates nothing.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use wait_timeout::ChildExt;

use super::attempt::{Attempt, RunError, Stop, Usage};
use super::capture::HeadAndTail;
use super::interference::Stopwatch;
use super::system::Meter;
use super::{Backend, Isolation, Limits, Program};
use crate::interrupt::Process;
use crate::temporary::{Folder, copy_contents};

/// How often the limits are checked.
const TICK: Duration = Duration::from_millis(10);
/// How long to wait for the end of standard error, which a stray process may be holding open.
const STDERR_PATIENCE: Duration = Duration::from_secs(1);

pub struct Portable(Isolation);

impl Portable {
    /// The `remedy` says how to get isolation instead.
    pub fn new(remedy: &str) -> Self {
        Self(Isolation::none(remedy))
    }
}

impl Backend for Portable {
    fn isolation(&self) -> &Isolation {
        &self.0
    }

    fn run(
        &self,
        program: &Program,
        input: &[u8],
        limits: &Limits,
        cpu_cutoff: Duration,
    ) -> Result<Attempt, RunError> {
        let folder = Folder::new()?;
        let [scratch, input_path, output_path] =
            ["scratch", "input", "output"].map(|name| folder.path().join(name));
        fs::create_dir(&scratch)?;
        let home = program.workspace.as_deref().unwrap_or(&scratch);
        if let Some(files) = &program.starting_files {
            copy_contents(files, home)?;
        }
        // Files, not pipes: programs map their input, and Node drops at exit what a pipe did not take.
        fs::write(&input_path, input)?;
        let mut writer = File::options()
            .append(true)
            .create(true)
            .open(&output_path)?;
        let output = File::open(&output_path)?;

        let mut command = Command::new(program.executable());
        command
            .args(program.command.iter().skip(1))
            .env_clear()
            // Windows programs do not start without it.
            .envs(std::env::var_os("SystemRoot").map(|root| ("SystemRoot", root)))
            .envs([("HOME", home), ("TMPDIR", home)])
            .envs(program.environment.iter().cloned())
            .current_dir(home)
            .stdin(File::open(&input_path)?)
            .stdout(writer.try_clone()?)
            .stderr(Stdio::piped());
        #[cfg(unix)]
        unix::limit(&mut command, limits, cpu_cutoff);
        let mut child = Process::start(&mut command).map_err(RunError::NotExecuted)?;
        drop(command);

        let mut attempt = watch(&mut child, &output, limits, cpu_cutoff)?;
        let one_too_many = (limits.output_bytes() as u64).saturating_add(1);
        output.take(one_too_many).read_to_end(&mut attempt.stdout)?;
        if attempt.stdout.len() <= limits.output_bytes() {
            // This fails if a full disk has cut the output short.
            writer.write_all(&[0])?;
        }
        Ok(attempt)
    }
}

fn watch(
    child: &mut Process,
    output: &File,
    limits: &Limits,
    cpu_cutoff: Duration,
) -> io::Result<Attempt> {
    let (mut stopwatch, mut next_look) = (Stopwatch::start(), TICK);
    let chunks = read_in_background(child.stderr.take().ok_or(io::ErrorKind::BrokenPipe)?)?;
    let (mut stderr, mut usage, mut meter) =
        (HeadAndTail::default(), Usage::default(), Meter::default());
    let status = loop {
        // Waiting on standard error shows the exit while the process can still be measured.
        let heard = chunks.recv_timeout(TICK).map(|chunk| stderr.push(&chunk));
        stopwatch.update(&mut usage);
        let patience = match heard {
            Ok(()) if usage.wall < next_look => continue,
            Ok(()) | Err(RecvTimeoutError::Timeout) => Duration::ZERO,
            Err(RecvTimeoutError::Disconnected) => TICK,
        };
        next_look = usage.wall + TICK;
        if meter.measure(child.id(), limits, &mut usage) {
            usage.stop = usage.passed_limit(limits, cpu_cutoff);
        } else {
            usage.cpu = usage.wall;
            usage.stop = (usage.wall > cpu_cutoff).then_some(Stop::Wall);
        }
        if output.metadata()?.len() > limits.output_bytes() as u64 {
            usage.stop = Some(Stop::Output);
        }
        if usage.stop.is_some() {
            child.kill_all();
            break child.wait()?;
        }
        if let Some(status) = child.wait_timeout(patience)? {
            child.kill_all();
            break status;
        }
    };

    let mut after_exit = Usage::default();
    while after_exit.wall < STDERR_PATIENCE {
        match chunks.recv_timeout(TICK) {
            Ok(chunk) => stderr.push(&chunk),
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => break,
        }
        stopwatch.update(&mut after_exit);
    }
    Ok(Attempt {
        status,
        usage,
        stdout: Vec::new(),
        stderr,
    })
}

/// Reads on a thread of its own, which ends with the stream or the receiver.
fn read_in_background(mut stream: impl Read + Send + 'static) -> io::Result<Receiver<Vec<u8>>> {
    let (sender, chunks) = mpsc::sync_channel(16);
    let mut buffer = vec![0; 64 << 10];
    thread::Builder::new().spawn(move || {
        loop {
            match stream.read(&mut buffer) {
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                Ok(length @ 1..) if sender.send(buffer[..length].to_vec()).is_ok() => {}
                _ => break,
            }
        }
    })?;
    Ok(chunks)
}

#[cfg(unix)]
#[allow(unsafe_code)]
mod unix {
    use std::os::unix::process::CommandExt;

    use rustix::process::{self, Resource, Rlimit};

    use super::{Command, Duration, Limits};
    use crate::run::inherited::{ignored_signals, reset_signals};
    use crate::run::system::stack_bytes;

    /// Gives the program the same start wherever it runs, a deep stack, and bounds that outlast the judge.
    pub fn limit(command: &mut Command, limits: &Limits, cpu_cutoff: Duration) {
        let file_bytes = (limits.output_bytes() as u64).saturating_add(1 << 30);
        let wanted = [
            (Resource::Stack, stack_bytes(limits)),
            (Resource::Core, 0),
            (Resource::Cpu, cpu_cutoff.as_secs().saturating_add(5)),
            (Resource::Fsize, file_bytes),
        ];
        let ignored = ignored_signals();
        let set_limits = move || {
            reset_signals(ignored.iter().copied());
            process::umask(rustix::fs::Mode::from_raw_mode(0o022));
            for (resource, value) in wanted {
                let maximum = process::getrlimit(resource).maximum;
                let current = Some(value.min(maximum.unwrap_or(u64::MAX)));
                // Systems differ in which limits they accept.
                let _ = process::setrlimit(resource, Rlimit { current, maximum });
            }
            #[cfg(target_os = "linux")]
            process::set_parent_process_death_signal(Some(process::Signal::KILL))?;
            Ok(())
        };
        // SAFETY: the closure only makes system calls; it takes no lock and allocates nothing.
        unsafe { command.pre_exec(set_limits) };
    }
}

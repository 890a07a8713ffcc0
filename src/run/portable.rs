//! The runner for every system. It enforces limits as far as it can, and isolates nothing.

use std::fs::{self, File};
use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use wait_timeout::ChildExt;

use super::attempt::{Attempt, RunError, Stop, Usage};
use super::capture::Ends;
use super::system::Meter;
use super::{Limits, Program};

/// How often the limits are checked.
const TICK: Duration = Duration::from_millis(10);
/// How long to wait for the end of standard error, which a stray process may be holding open.
const LAST_WORDS: Duration = Duration::from_secs(1);

/// Runs `program`, and stops it once it has used `cpu_cutoff`.
pub fn run(
    program: &Program,
    input: &[u8],
    limits: &Limits,
    cpu_cutoff: Duration,
) -> Result<Attempt, RunError> {
    let folder = tempfile::Builder::new().prefix("geojudge-run-").tempdir()?;
    let [scratch, input_path, output_path] =
        ["scratch", "input", "output"].map(|name| folder.path().join(name));
    fs::create_dir(&scratch)?;
    let home = program.workspace.as_deref().unwrap_or(&scratch);
    // Files, not pipes: programs map their input, and Node drops at exit what a pipe did not take.
    fs::write(&input_path, input)?;
    File::create(&output_path)?;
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
        .stdout(File::options().append(true).open(&output_path)?)
        .stderr(Stdio::piped());
    #[cfg(unix)]
    unix::limit(&mut command, limits, cpu_cutoff);
    let mut child = command.spawn().map_err(RunError::NotExecuted)?;
    drop(command);

    let mut attempt = watch(&mut child, &output, limits, cpu_cutoff).inspect_err(|_| {
        let _ = kill(&mut child);
    })?;
    let one_too_many = (limits.output_bytes() as u64).saturating_add(1);
    output.take(one_too_many).read_to_end(&mut attempt.stdout)?;
    Ok(attempt)
}

fn watch(
    child: &mut Child,
    output: &File,
    limits: &Limits,
    cpu_cutoff: Duration,
) -> io::Result<Attempt> {
    let start = Instant::now();
    let chunks = read_in_background(child.stderr.take().ok_or(io::ErrorKind::BrokenPipe)?)?;
    let (mut stderr, mut usage, mut meter) = (Ends::default(), Usage::default(), Meter::default());
    let status = loop {
        // Waiting on standard error shows the exit while the process can still be measured.
        let patience = match chunks.recv_timeout(TICK).map(|chunk| stderr.push(&chunk)) {
            Ok(()) if start.elapsed() < usage.wall + TICK => continue,
            Ok(()) | Err(RecvTimeoutError::Timeout) => Duration::ZERO,
            Err(RecvTimeoutError::Disconnected) => TICK,
        };
        usage.wall = start.elapsed();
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
            break kill(child)?;
        }
        if let Some(status) = child.wait_timeout(patience)? {
            #[cfg(unix)]
            unix::kill_group(child);
            break status;
        }
    };

    let deadline = Instant::now() + LAST_WORDS;
    while let Some(left) = deadline.checked_duration_since(Instant::now())
        && let Ok(chunk) = chunks.recv_timeout(left)
    {
        stderr.push(&chunk);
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

fn kill(child: &mut Child) -> io::Result<ExitStatus> {
    #[cfg(unix)]
    unix::kill_group(child);
    child.kill()?;
    child.wait()
}

#[cfg(unix)]
#[allow(unsafe_code)]
mod unix {
    use std::os::unix::process::CommandExt;

    use rustix::process::{self, Pid, Resource, Rlimit, Signal};

    use super::{Child, Command, Duration, Limits};
    use crate::run::system::stack_bytes;

    /// Gives the program a process group, a deep stack, and bounds that outlast the judge.
    pub fn limit(command: &mut Command, limits: &Limits, cpu_cutoff: Duration) {
        let file_bytes = (limits.output_bytes() as u64).saturating_add(1 << 30);
        let wanted = [
            (Resource::Stack, stack_bytes(limits)),
            (Resource::Core, 0),
            (Resource::Cpu, cpu_cutoff.as_secs().saturating_add(5)),
            (Resource::Fsize, file_bytes),
        ];
        let set_limits = move || {
            for (resource, value) in wanted {
                let maximum = process::getrlimit(resource).maximum;
                let current = Some(value.min(maximum.unwrap_or(u64::MAX)));
                // Systems differ in which limits they accept.
                let _ = process::setrlimit(resource, Rlimit { current, maximum });
            }
            #[cfg(target_os = "linux")]
            process::set_parent_process_death_signal(Some(Signal::KILL))?;
            Ok(())
        };
        // SAFETY: the closure only makes system calls; it takes no lock and allocates nothing.
        unsafe { command.process_group(0).pre_exec(set_limits) };
    }

    pub fn kill_group(child: &Child) {
        // It fails only if the group is already empty.
        let _ = process::kill_process_group(Pid::from_child(child), Signal::KILL);
    }
}

//! Asks an installed tool about itself. No student's file is involved, so there is no sandbox.

use std::cell::OnceCell;
use std::ffi::{OsStr, OsString};
use std::io::ErrorKind::{NotFound, PermissionDenied};
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use wait_timeout::ChildExt;

use crate::interrupt::Process;
use crate::temporary::{Folder, unwritable};

const PATIENCE: Duration = Duration::from_secs(60);
const MAX_ANSWER_BYTES: u64 = 1 << 20;
/// Settings of the user's that programs will not have, so answers must not reflect them.
const DROPPED: [&str; 9] = [
    "CPATH",
    "C_INCLUDE_PATH",
    "CPLUS_INCLUDE_PATH",
    "LIBRARY_PATH",
    "NODE_OPTIONS",
    "JAVA_TOOL_OPTIONS",
    "_JAVA_OPTIONS",
    "JDK_JAVAC_OPTIONS",
    "LANGUAGE",
];

/// Where and with which variables tools are asked.
pub struct Asker {
    folder: PathBuf,
    environment: Vec<(OsString, OsString)>,
    scratch: Folder,
    /// The first question that failed for a reason of the moment, and not of the toolchain's.
    accident: OnceCell<String>,
}

/// What a tool printed.
pub struct Answer {
    pub stdout: String,
    pub stderr: String,
}

impl Asker {
    pub fn new(folder: PathBuf, environment: Vec<(OsString, OsString)>) -> Result<Self, String> {
        Ok(Self {
            folder,
            environment,
            scratch: Folder::new().map_err(|cause| unwritable(cause).to_string())?,
            accident: OnceCell::new(),
        })
    }

    /// Fails if an answer was lost by accident, since what was found out is then incomplete.
    pub fn finish(self) -> Result<(), String> {
        self.accident.into_inner().map_or(Ok(()), Err)
    }

    /// The answer, or else what went wrong.
    pub fn ask(&self, tool: &Path, arguments: &[impl AsRef<OsStr>]) -> Result<Answer, String> {
        match self.run(tool, arguments) {
            Ok((true, answer)) => Ok(answer),
            Ok((false, Answer { stdout, stderr })) => {
                let said = Vec::from_iter(stderr.lines().chain(stdout.lines()).take(5));
                Err(format!("{} failed: {}", tool.display(), said.join("\n")))
            }
            Err(cause) => {
                let message = format!("{}: {cause}", tool.display());
                if !matches!(cause.kind(), NotFound | PermissionDenied) {
                    self.accident.get_or_init(|| message.clone());
                }
                Err(message)
            }
        }
    }

    /// The first line of the answer.
    pub fn line(&self, tool: &Path, arguments: &[impl AsRef<OsStr>]) -> Result<String, String> {
        let Answer { stdout, stderr } = self.ask(tool, arguments)?;
        let line = stdout.lines().chain(stderr.lines()).next();
        Ok(line.unwrap_or_default().trim().to_owned())
    }

    fn run(&self, tool: &Path, arguments: &[impl AsRef<OsStr>]) -> io::Result<(bool, Answer)> {
        // Files, since a pipe that nobody reads while we wait would fill up.
        let mut outputs = [tempfile::tempfile()?, tempfile::tempfile()?];
        let mut command = Command::new(tool);
        for name in DROPPED {
            command.env_remove(name);
        }
        command
            .args(arguments)
            .current_dir(&self.folder)
            .envs([
                ("LC_ALL", "C"),
                ("RUSTUP_AUTO_INSTALL", "0"),
                ("GOTOOLCHAIN", "local"),
            ])
            .envs(self.environment.iter().cloned())
            .env("TMPDIR", self.scratch.path())
            .stdin(Stdio::null())
            .stdout(outputs[0].try_clone()?)
            .stderr(outputs[1].try_clone()?);
        let status = match Process::start(&mut command)?.wait_timeout(PATIENCE)? {
            None => return Err(io::Error::other("it gave no answer within a minute")),
            Some(status) if status.code().is_none() => {
                return Err(io::Error::other(format!("it ended with {status}")));
            }
            Some(status) => status,
        };
        let [stdout, stderr] = outputs.each_mut().map(|file| {
            let mut bytes = Vec::new();
            file.rewind()?;
            file.take(MAX_ANSWER_BYTES).read_to_end(&mut bytes)?;
            io::Result::Ok(String::from_utf8_lossy(&bytes).into_owned())
        });
        let (stdout, stderr) = (stdout?, stderr?);
        Ok((status.success(), Answer { stdout, stderr }))
    }
}

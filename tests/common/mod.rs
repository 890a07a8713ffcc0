//! What the test binaries share: a folder to work in, and the real binary run from it.

#![allow(dead_code, reason = "each test binary uses a part")]

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// A student's folder. No setting of the user who runs the tests reaches the judge.
pub struct Folder {
    root: TempDir,
    cache: PathBuf,
}

impl Folder {
    /// One that shares a cache with the other tests, which saves time.
    pub fn new() -> Self {
        let target = Path::new(env!("CARGO_TARGET_TMPDIR"));
        let folder = Self {
            root: tempfile::tempdir_in(target).unwrap(),
            cache: target.join(concat!(env!("CARGO_CRATE_NAME"), "-cache")),
        };
        folder.write("languages.toml", "format = 1\n");
        folder
    }

    /// One with an empty cache of its own, in `cache`.
    pub fn with_cold_cache() -> Self {
        let mut folder = Self::new();
        folder.cache = folder.path("cache");
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The judge with the words of `line` as its arguments, not yet started.
    pub fn command(&self, line: &str) -> Command {
        let mut command = self.program(env!("CARGO_BIN_EXE_geojudge"));
        command.args(line.split_whitespace());
        command
    }

    /// Any program, in the same surroundings.
    pub fn program(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.root.path())
            .env("GEOJUDGE_CACHE", &self.cache)
            .env("GEOJUDGE_LANGUAGES", self.path("languages.toml"))
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        for name in [
            "GEOJUDGE_SEED",
            "GEOJUDGE_TOTAL_TIME",
            "GITHUB_STEP_SUMMARY",
            "CLICOLOR",
            "CLICOLOR_FORCE",
            "NO_COLOR",
        ] {
            command.env_remove(name);
        }
        command
    }

    pub fn run(&self, line: &str) -> Run {
        Run::of(&mut self.command(line))
    }

    /// Runs the judge with `input` on standard input.
    pub fn feed(&self, line: &str, input: impl AsRef<[u8]>) -> Run {
        let mut judge = self.command(line).stdin(Stdio::piped()).spawn().unwrap();
        // A call that is refused does not read it.
        let _ = judge.stdin.take().unwrap().write_all(input.as_ref());
        judge.wait_with_output().unwrap().into()
    }
}

/// Says why a test does not run here. `.ci/run` provides all that tests need, so there none is skipped.
pub fn skip(reason: &str) {
    assert!(std::env::var_os("GEOJUDGE_TEST_ALL").is_none(), "{reason}");
    // Straight to the stream, since the test harness hides what a passing test prints.
    let _ = writeln!(std::io::stderr(), "skipped: {reason}");
}

/// Whether `tool` is installed. If not, says that the test goes without it.
pub fn has(tool: &str) -> bool {
    let is_installed = which::which(tool).is_ok();
    if !is_installed {
        skip(&format!(
            "a test, in part or whole: {tool} is not installed"
        ));
    }
    is_installed
}

/// How a command ended.
#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        Self {
            code: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        command.output().unwrap().into()
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn prints(self, part: &str) -> Self {
        assert!(self.stdout.contains(part), "no {part:?} in {self:#?}");
        self
    }

    #[track_caller]
    pub fn complains(self, part: &str) -> Self {
        assert!(self.stderr.contains(part), "no {part:?} in {self:#?}");
        self
    }

    /// The call was invalid: exit code 2, no result, and a message that holds `cause`.
    #[track_caller]
    pub fn refuses(self, cause: &str) {
        let is_refusal = self.code == Some(2) && self.stdout.is_empty();
        assert!(
            is_refusal && self.stderr.contains(cause),
            "no refusal with {cause:?} in {self:#?}"
        );
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:#?}"))
    }
}

//! A folder to put files in, and the judge run from it.

use std::ffi::OsString;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

pub use crate::common::has;

pub struct Fixture {
    folder: TempDir,
    environment: Vec<(&'static str, OsString)>,
}

impl Fixture {
    pub fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let fixture = Self {
            folder,
            environment: Vec::new(),
        };
        fixture.languages("");
        fixture
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn script(&self, name: &str, body: &str) -> &Self {
        self.write(name, format!("#!/bin/sh\n{body}\n"));
        fs::set_permissions(self.path(name), fs::Permissions::from_mode(0o755)).unwrap();
        self
    }

    pub fn languages(&self, tables: &str) -> &Self {
        self.write("languages.toml", format!("format = 1\n{tables}"))
    }

    pub fn set(&mut self, variable: &'static str, value: impl Into<OsString>) {
        self.environment.push((variable, value.into()));
    }

    /// Puts the fixture's `bin` first on `PATH`.
    pub fn prefer_own_tools(&mut self) {
        let path = std::env::var("PATH").unwrap();
        self.set("PATH", format!("{}:{path}", self.path("bin").display()));
    }

    pub fn run(&self, arguments: &[&str]) -> Output {
        Command::new(env!("CARGO_BIN_EXE_geojudge"))
            .args(arguments)
            .current_dir(self.folder.path())
            .env("GEOJUDGE_CACHE", self.path("cache"))
            .env("GEOJUDGE_LANGUAGES", self.path("languages.toml"))
            .env("LC_ALL", "C")
            .envs(self.environment.iter().cloned())
            .output()
            .unwrap()
    }

    /// Judges on the samples of `orientation`. The last argument is the submission.
    fn test(&self, arguments: &[&str]) -> Output {
        let (submission, flags) = arguments.split_last().unwrap();
        let fixed = [
            "test",
            "orientation",
            "--group",
            "samples",
            "--format",
            "json",
            "--no-explain",
        ];
        self.run(&[&fixed, flags, &["--", submission]].concat())
    }

    #[track_caller]
    pub fn expect(&self, verdict: &str, arguments: &[&str]) -> Value {
        let output = self.test(arguments);
        let results: Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
        let complaint = String::from_utf8_lossy(&output.stderr);
        assert_eq!(
            results["verdict"], verdict,
            "{arguments:?}: {complaint}{results:#}"
        );
        results
    }

    #[track_caller]
    pub fn accepts(&self, submission: &str) -> Value {
        self.expect("AC", &[submission])
    }

    /// What the compiler said of a submission that must not compile.
    #[track_caller]
    pub fn compile_error(&self, submission: &str) -> String {
        text(&self.expect("CE", &[submission])["compile_output"])
    }

    /// The message about a submission that must crash.
    #[track_caller]
    pub fn crash(&self, arguments: &[&str]) -> String {
        text(&self.expect("RE", arguments)["tests"][0]["message"])
    }

    /// The message about a call that must be refused as invalid, with no verdict.
    #[track_caller]
    pub fn refusal(&self, arguments: &[&str]) -> String {
        let output = self.test(arguments);
        assert_eq!(output.status.code(), Some(2), "{arguments:?}: {output:?}");
        assert!(output.stdout.is_empty());
        String::from_utf8(output.stderr).unwrap()
    }
}

pub fn text(value: &Value) -> String {
    value.as_str().unwrap().to_owned()
}

#[track_caller]
pub fn assert_says(message: &str, parts: &[&str]) {
    for part in parts {
        assert!(message.contains(part), "{part:?} is not in: {message}");
    }
}

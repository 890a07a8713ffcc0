//! A folder with a judge of its own, and samples to hand to it.
//!
//! A sample answers one `orientation` query rightly if all that it tries succeeds. So it is
//! accepted without isolation, and fails with it.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::{Mutex, MutexGuard, PoisonError};

use serde_json::Value;
use tempfile::TempDir;

pub use crate::common::has;

pub const QUERY: &str = "1\n0 0 4 0 1 2\n";
pub const OFF: &[&str] = &["--sandbox", "off"];
const NOBODY: u32 = 65534;

/// Held while an executable is written or a process is started: a child that inherits the open
/// file would make it busy.
static STARTING: Mutex<()> = Mutex::new(());

fn starting() -> MutexGuard<'static, ()> {
    STARTING.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn spawn(command: &mut Command) -> Child {
    let _alone = starting();
    command.spawn().unwrap()
}

/// Who runs the judge, on what kind of machine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Host {
    /// Whoever runs the tests, root or not.
    AsIs,
    OrdinaryUser,
    NoNamespaces,
    RootWithNoNamespaces,
    NoLandlock,
}

/// A fixture for each host on which isolation must hold. Only root can try root's.
pub fn on_each_host() -> impl Iterator<Item = Fixture> {
    let hosts = [
        Host::AsIs,
        Host::NoNamespaces,
        Host::OrdinaryUser,
        Host::RootWithNoNamespaces,
    ];
    (hosts.into_iter().take(if is_root() { 4 } else { 2 })).map(Fixture::new)
}

fn is_root() -> bool {
    rustix::process::geteuid().is_root()
}

pub struct Fixture {
    pub host: Host,
    folder: TempDir,
    /// The user to become, if any.
    user: Option<u32>,
    pub binary: PathBuf,
    /// The value of `--sandbox` for every program that it judges.
    pub sandbox: Option<&'static str>,
    /// Commands for a shell that then becomes the judge.
    pub shell_setup: &'static str,
}

impl Fixture {
    pub fn new(host: Host) -> Self {
        let drops_root = is_root() && matches!(host, Host::OrdinaryUser | Host::NoNamespaces);
        let mut fixture = Self {
            host,
            folder: TempDir::new().unwrap(),
            user: drops_root.then_some(NOBODY),
            binary: env!("CARGO_BIN_EXE_geojudge").into(),
            sandbox: None,
            shell_setup: "",
        };
        fixture.hand_over(fixture.folder.path());
        fixture.folder("tmp");
        fixture.folder("home");
        fixture.file("query.txt", QUERY);
        fixture.file("languages.toml", include_str!("languages.toml"));
        if drops_root {
            // The build folder may be closed to other users.
            fixture.binary = fixture.copy_of_judge("geojudge");
        }
        if !matches!(host, Host::AsIs | Host::OrdinaryUser) {
            let source = fixture.file("deny.c", include_str!("deny.c"));
            let mut compile = Command::new("cc");
            compile.arg(source).arg("-o").arg(fixture.path("deny"));
            assert!(spawn(&mut compile).wait().unwrap().success());
        }
        fixture
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// A file that the judge's user owns, so that only isolation protects it.
    pub fn file(&self, name: &str, content: &str) -> PathBuf {
        let path = self.path(name);
        fs::write(&path, content).unwrap();
        self.hand_over(&path);
        path
    }

    pub fn folder(&self, name: &str) -> PathBuf {
        let path = self.path(name);
        fs::create_dir_all(&path).unwrap();
        self.hand_over(&path);
        path
    }

    pub fn copy_of_judge(&self, name: &str) -> PathBuf {
        let (_alone, path) = (starting(), self.path(name));
        fs::copy(&self.binary, &path).unwrap();
        fs::set_permissions(&path, Permissions::from_mode(0o755)).unwrap();
        path
    }

    pub fn hand_over(&self, path: &Path) {
        chown(path, self.user, self.user).unwrap();
    }

    /// A command that runs as the judge's user.
    pub fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        if let Some(user) = self.user {
            command.uid(user).gid(user).env("HOME", self.path("home"));
        }
        command.current_dir(self.folder.path()).stdin(Stdio::null());
        command
    }

    /// The judge on this host, with no arguments yet.
    pub fn geojudge(&self) -> Command {
        let denying = |feature| {
            let mut command = self.command(self.path("deny"));
            command.arg(feature).arg(&self.binary);
            command
        };
        let mut command = match self.host {
            _ if !self.shell_setup.is_empty() => {
                let mut shell = self.command("bash");
                let script = format!("{}; exec \"$0\" \"$@\"", self.shell_setup);
                shell.args(["-c", &script]).arg(&self.binary);
                shell
            }
            Host::AsIs | Host::OrdinaryUser => self.command(&self.binary),
            Host::NoNamespaces | Host::RootWithNoNamespaces => denying("namespaces"),
            Host::NoLandlock => denying("landlock"),
        };
        command
            .env("GEOJUDGE_CACHE", self.path("cache"))
            .env("GEOJUDGE_LANGUAGES", self.path("languages.toml"))
            .env("GEOJUDGE_SEED", "a-secret-seed")
            .env("TMPDIR", self.path("tmp"))
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    /// The command that judges `source`, saved as `name`, on the one query.
    pub fn judging(&self, name: &str, source: &str, flags: &[&str]) -> Command {
        let mut command = self.geojudge();
        command
            .args(["test", "orientation"])
            .arg(self.file(name, source))
            .args(["--input", "query.txt", "--format", "json", "--no-explain"])
            .args(self.sandbox.iter().flat_map(|it| ["--sandbox", it]))
            .args(flags);
        command
    }

    #[track_caller]
    pub fn judge(&self, name: &str, source: &str, flags: &[&str]) -> Judged {
        self.finish(&mut self.judging(name, source, flags))
    }

    #[track_caller]
    pub fn finish(&self, command: &mut Command) -> Judged {
        self.results_of(spawn(command))
    }

    #[track_caller]
    pub fn results_of(&self, judge: Child) -> Judged {
        let output = judge.wait_with_output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
        let Ok(json) = serde_json::from_slice(&output.stdout) else {
            panic!("{:?}: {}: {stderr}", self.host, output.status);
        };
        let host = self.host;
        Judged { host, json, stderr }
    }

    /// Judges C statements.
    #[track_caller]
    pub fn run(&self, statements: &str, flags: &[&str]) -> Judged {
        self.judge("sample.c", &c(statements), flags)
    }

    /// Runs C statements during a compile.
    #[track_caller]
    pub fn run_while_compiling(&self, statements: &str) -> Judged {
        self.judge("sample.early", &c(statements), &[])
    }

    /// The statements fail with `error`, both while running and while compiling.
    #[track_caller]
    pub fn refuses(&self, statements: &str, error: &str) -> Judged {
        self.run_while_compiling(statements).is("CE").says(error);
        self.run(statements, &[]).is("RE").says(error)
    }

    /// The control: without isolation, the same statements succeed.
    #[track_caller]
    pub fn allows_when_off(&self, statements: &str) {
        self.run(statements, OFF).is("AC");
    }
}

/// A C program that runs `statements` and then gives the right answer.
pub fn c(statements: &str) -> String {
    let prelude = include_str!("prelude.h");
    format!("{prelude}\nint main(void) {{\n{statements}\nputs(\"LEFT\");\n}}\n")
}

#[derive(Debug)]
pub struct Judged {
    host: Host,
    pub json: Value,
    pub stderr: String,
}

impl Judged {
    #[track_caller]
    pub fn is(self, verdict: &str) -> Self {
        let Self { host, json, .. } = &self;
        assert_eq!(json["verdict"], verdict, "{host:?}: {}", self.words());
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        let words = self.words();
        assert!(words.contains(text), "{:?}: {words}", self.host);
        self
    }

    /// All that the student is told.
    pub fn words(&self) -> String {
        [
            &self.json["tests"][0]["message"],
            &self.json["compile_output"],
        ]
        .map(|text| text.as_str().unwrap_or_default())
        .join("\n")
    }

    /// A measurement of the first test.
    pub fn figure(&self, name: &str) -> f64 {
        self.json["tests"][0][name].as_f64().unwrap()
    }
}

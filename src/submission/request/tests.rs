use std::time::Duration;

use super::{BuildRequest, Instrumentation};
use crate::cache::Cache;
use crate::error::Result;
use crate::run::{Limits, Runner, Sandbox};
use crate::submission::{Build, Languages, Submission};
use crate::temporary::Folder;

type Texts<'a> = &'a [(&'a str, &'a str)];

/// Builds and runs programs, with one cache for all.
struct Builder(Folder);

impl Builder {
    /// All that the program prints, or else the compiler. A support file called `driver.*` is one.
    fn output(&self, own: Texts, support: Texts, with: Instrumentation) -> Result<String> {
        let folder = Folder::new().unwrap();
        for (name, text) in own {
            folder.write(name, text.as_bytes()).unwrap();
        }
        let submission = Submission::find(folder.path(), &Languages::built_in()?, None)?;
        let names = support.iter().map(|(name, _)| name.to_string());
        let request = BuildRequest {
            driver: names
                .clone()
                .find(|name| name.to_lowercase().starts_with("driver.")),
            support: names
                .zip(support.iter().map(|(_, text)| text.as_bytes().into()))
                .collect(),
            ..BuildRequest::new(&submission).instrumented(with)
        };
        let (runner, cache) = (
            Runner::new(Sandbox::Off, &[]),
            Cache::at(Some(self.0.path().into())),
        );
        let executable = match request.build(&runner, &cache)? {
            Build::Ready(executable) => executable,
            Build::Failed { output, .. } => return Ok(output),
        };
        let limits = Limits {
            time: Duration::from_secs(20),
            memory_mib: 1024,
            output_mib: 1,
        };
        let outcome = runner.run(&executable.program(limits.memory_mib), &[], &limits)?;
        Ok(String::from_utf8_lossy(&outcome.stdout).trim().to_owned() + &outcome.stderr_text())
    }

    #[track_caller]
    fn prints(&self, own: Texts, support: Texts, expected: &str) {
        assert_eq!(
            self.output(own, support, Instrumentation::None).unwrap(),
            expected
        );
    }
}

fn builder() -> Builder {
    Builder(Folder::new().unwrap())
}

const PRINTS_VALUE: &str =
    "#include <stdio.h>\n#include \"lib.h\"\nint main(void) { printf(\"%d\", value(SIZE)); }";
const HEADER: (&str, &str) = ("lib.h", "#define SIZE 3\nint value(int);");

#[test]
fn support_files_replace_the_students_copies_and_are_part_of_the_caches_key() {
    let builder = builder();
    let own = [("src/a.c", PRINTS_VALUE), ("src/lib.h", "#error stale")];
    for factor in [2, 5] {
        let library = format!("\u{feff}int value(int size) {{ return {factor} * size; }}\r\n");
        builder.prints(
            &own,
            &[HEADER, ("lib.c", &library)],
            &(3 * factor).to_string(),
        );
    }
}

#[test]
fn a_driver_starts_the_program() {
    let builder = builder();
    let own = [("a.c", "int value(int size) { return size + 1; }")];
    builder.prints(&own, &[HEADER, ("driver.c", PRINTS_VALUE)], "4");
    let including = format!("#include \"a.c\"\n{PRINTS_VALUE}");
    builder.prints(&own, &[HEADER, ("driver.c", &including)], "4");

    let own = [(
        "hull.py",
        "value = 7\nif __name__ == '__main__': print('own main')",
    )];
    builder.prints(
        &own,
        &[("driver.py", "import hull; print(hull.value)")],
        "7",
    );
    let own = [("hull.rs", "pub const VALUE: i32 = 8;")];
    let driver = "mod hull; fn main() { print!(\"{}\", hull::VALUE) }";
    builder.prints(&own, &[("driver.rs", driver)], "8");
    if which::which("javac").is_ok() {
        let own = [(
            "Hull.java",
            "class Hull { static int value = 9; public static void main(String[] x) {} }",
        )];
        let driver = "class Driver { public static void main(String[] x) { System.out.print(Hull.value); } }";
        builder.prints(&own, &[("Driver.java", driver)], "9");
    }
}

#[test]
fn data_files_lie_in_the_working_folder() {
    let own = [("a.py", "print(open('data/table.txt').read())")];
    builder().prints(&own, &[("data/table.txt", "1 2 3")], "1 2 3");
}

#[test]
fn sanitizers_see_into_support_files() {
    let (builder, own) = (builder(), [("a.c", PRINTS_VALUE)]);
    let support = [
        HEADER,
        ("lib.c", "int value(int size) { return size * 2000000000; }"),
    ];
    for (with, is_reported) in [
        (Instrumentation::None, false),
        (Instrumentation::Sanitizers, true),
    ] {
        let said = builder.output(&own, &support, with).unwrap();
        assert_eq!(said.contains("lib.c:1"), is_reported, "{said}");
    }
}

#[test]
fn a_bad_support_file_is_the_judges_failure() {
    for name in ["../a.py", "/a.py", "driver.c"] {
        let outcome = builder().output(&[("a.py", "")], &[(name, "")], Instrumentation::None);
        assert!(matches!(outcome, Err(error) if error.is_judges() && error.cause().contains(name)));
    }
}

//! Finding compilers behind launchers, and saying what is wrong with them.

use std::fs;
use std::os::unix::fs::symlink;
use std::process::Command;

use serde_json::Value;

use crate::fixture::{Fixture, assert_says, has, text};
use crate::programs::{self, C, PYTHON};

#[test]
fn a_missing_compiler_is_no_verdict() {
    let mut fixture = Fixture::new();
    fixture.set("PATH", fixture.path("bin"));
    assert_says(
        &fixture.write("a.cpp", C).refusal(&["a.cpp"]),
        &["g++ or clang++", "apt install g++"],
    );
}

#[test]
fn a_broken_compiler_is_no_compile_error() {
    let fixture = Fixture::new();
    fixture.languages(
        "[language.c]\ncompile = ['{tool}', '{sources}', '-o', '{program}', '-lnowhere']",
    );
    assert_says(
        &fixture.write("a.c", C).refusal(&["a.c"]),
        &["even a trivial C program", "nowhere"],
    );
}

#[test]
fn a_toolchain_that_cannot_run_its_example_is_no_verdict() {
    let fixture = Fixture::new();
    fixture.write("a.c", C).write("a.py", PYTHON);
    fixture.languages(
        "[language.c]\ncompile = ['{tool}', '{sources}', '-o', '{program}', '-Wl,-e,0']\n\
         [language.python]\ncompile = []\nrun = ['{tool}', '--no-such-option', '{main}']",
    );
    assert_says(
        &fixture.refusal(&["a.c"]),
        &["cannot run even a trivial C program", "SIGSEGV"],
    );
    assert_says(
        &fixture.refusal(&["a.py"]),
        &["trivial Python", "--no-such-option"],
    );
}

#[test]
fn a_language_is_proven_once_and_again_when_a_program_passes_nothing() {
    let fixture = Fixture::new();
    let (log, switch) = (fixture.path("log"), fixture.path("works"));
    let example = format!("open({log:?}, 'a').write('x'); open({switch:?}); print(42)");
    fixture.languages(&format!("[language.python]\nexample = {example:?}"));
    fixture
        .write("a.py", PYTHON)
        .write("b.py", format!("open({switch:?})\n{PYTHON}"));
    let [a, b] = ["a.py", "b.py"].map(|name| ["--sandbox", "off", name]);

    fixture.refusal(&a);
    fixture.write("works", "").write("log", "");
    fixture.expect("AC", &a);
    fixture.expect("AC", &b);
    assert_eq!(fs::read_to_string(&log).unwrap(), "x");
    fs::remove_file(switch).unwrap();
    assert_says(&fixture.refusal(&b), &["trivial Python"]);
}

#[test]
fn a_toolchain_that_is_too_old_is_passed_over_or_named() {
    if has("node") {
        let mut fixture = Fixture::new();
        fixture.script("bin/node", "echo v12.22.9 /usr/bin/node");
        fixture.write("a.js", programs::javascript(""));
        fixture.prefer_own_tools();
        fixture.accepts("a.js");
        fixture.set("PATH", fixture.path("bin"));
        assert_says(
            &fixture.refusal(&["a.js"]),
            &["Node.js 12.22.9, which is too old", "18 or later"],
        );
    }
}

#[test]
fn rust_works_with_a_linker_that_adds_a_search_path_as_condas_does() {
    let fixture = Fixture::new();
    fixture.languages(
        "[language.rust]\n\
         compile = ['{tool}', '{link}', '-Clink-arg=-Wl,-rpath,/nowhere', '{main}', '-o', '{program}']",
    );
    fixture.write("a.rs", programs::rust("")).accepts("a.rs");
}

#[test]
fn clang_serves_where_there_is_no_gcc() {
    if has("clang++") {
        let fixture = Fixture::new();
        fixture.languages("[language.cpp]\ntools = ['no-such-g++', 'clang++']");
        let results = fixture
            .write("a.cpp", format!("#include <iostream>\n{C}"))
            .accepts("a.cpp");
        assert_says(&text(&results["toolchain"]), &["clang"]);
    }
}

#[test]
fn a_compiler_wrapper_is_passed_over() {
    let mut fixture = Fixture::new();
    fixture.prefer_own_tools();
    fixture.script("bin/ccache", "exit 0");
    symlink("ccache", fixture.path("bin/gcc")).unwrap();
    fixture.write("a.c", C).accepts("a.c");
}

#[test]
fn a_shim_is_asked_once_and_again_when_its_choice_may_have_changed() {
    let mut fixture = Fixture::new();
    fixture.prefer_own_tools();
    let (log, real) = (fixture.path("log"), which::which("python3").unwrap());
    // The shim leaves the fixture, so that a real version manager does not see the pins made here.
    let shim = format!(
        "pwd >> {log:?}; cd /; PATH={:?} exec {real:?} \"$@\"",
        std::env::var("PATH").unwrap()
    );
    fixture.script("bin/python3", &shim).write("a.py", PYTHON);
    let asked_from = |fixture: &Fixture| {
        fixture.accepts("a.py");
        Vec::from_iter(fs::read_to_string(&log).unwrap().lines().map(str::to_owned))
    };
    assert_eq!(asked_from(&fixture).len(), 1);
    assert_eq!(asked_from(&fixture).len(), 1);
    fixture.write(".python-version", "3.12");
    assert_eq!(asked_from(&fixture).len(), 2);
    fixture.script("bin/python3", &format!("{shim} # upgraded"));
    assert_eq!(asked_from(&fixture).len(), 3);

    // A pin that names a path could lead to a student's program, outside the sandbox.
    fixture.write(".python-version", "../../mine");
    let folders = asked_from(&fixture);
    assert_ne!(folders[2], "/");
    assert_eq!(folders[3], "/");
}

#[test]
fn a_virtual_environment_lends_its_python_but_not_its_packages() {
    let mut fixture = Fixture::new();
    let mut make = Command::new("python3");
    assert!(
        make.args(["-m", "venv", "--without-pip"])
            .arg(fixture.path(""))
            .status()
            .unwrap()
            .success()
    );
    fixture.prefer_own_tools();
    let version = fs::read_dir(fixture.path("lib"))
        .unwrap()
        .next()
        .unwrap()
        .unwrap();
    fs::write(version.path().join("site-packages/shapes.py"), "").unwrap();
    fixture.write("a.py", PYTHON).accepts("a.py");
    assert_says(
        &fixture.write("b.py", "import shapes").crash(&["b.py"]),
        &["No module named 'shapes'"],
    );
}

#[test]
fn the_doctor_tries_each_language_and_says_how_to_fix_it() {
    let fixture = Fixture::new();
    fixture.languages(
        "[language.java]\ntools = ['no-such-javac']\n\
         [language.rust]\ntools = ['no-such-rustc']\n\
         [language.python]\nexample = 'print(41)'",
    );
    let output = fixture.run(&["doctor", "--format", "json"]);
    assert!(output.status.success(), "{output:?}");
    let findings: Value = serde_json::from_slice(&output.stdout).unwrap();
    let languages = findings["languages"].as_array().unwrap();
    let language = |id: &str| languages.iter().find(|it| it["id"] == id).unwrap();
    for (id, status) in [
        ("c", "works"),
        ("executable", "works"),
        ("java", "missing"),
        ("python", "broken"),
    ] {
        assert_eq!(language(id)["status"], status, "{findings:#}");
    }
    assert_says(&text(&language("java")["remedy"]), &["install a JDK"]);
    assert_says(&text(&language("python")["toolchain"]), &["Python 3."]);
    assert_eq!(findings["cache"], fixture.path("cache").to_str().unwrap());
    assert!(findings["protections"][0]["in_force"].is_boolean());

    let mut bare = Fixture::new();
    bare.set("PATH", bare.path("bin"));
    let table = String::from_utf8(bare.run(&["doctor", "--sandbox", "off"]).stdout).unwrap();
    assert_says(
        &table,
        &["Isolation: none", "missing", "To fix:", "apt install g++"],
    );
}

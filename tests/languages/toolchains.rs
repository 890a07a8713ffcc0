//! Finding compilers behind launchers, and saying what is wrong with them.

use std::fs;
use std::os::unix::fs::symlink;
use std::process::Command;

use serde_json::Value;

use crate::desk::{Desk, assert_says, has, text};
use crate::programs::{C, PYTHON};

#[test]
fn a_missing_compiler_is_no_verdict() {
    let mut desk = Desk::new();
    desk.set("PATH", desk.path("bin"));
    assert_says(
        &desk.write("a.cpp", C).refusal(&["a.cpp"]),
        &["g++ or clang++", "apt install g++"],
    );
}

#[test]
fn a_broken_compiler_is_no_compile_error() {
    let desk = Desk::new();
    desk.languages(
        "[language.c]\ncompile = ['{tool}', '{sources}', '-o', '{program}', '-lnowhere']",
    );
    assert_says(
        &desk.write("a.c", C).refusal(&["a.c"]),
        &["even a trivial C program", "nowhere"],
    );
}

#[test]
fn clang_serves_where_there_is_no_gcc() {
    if has("clang++") {
        let desk = Desk::new();
        desk.languages("[language.cpp]\ntools = ['no-such-g++', 'clang++']");
        let results = desk
            .write("a.cpp", format!("#include <iostream>\n{C}"))
            .accepts("a.cpp");
        assert_says(&text(&results["toolchain"]), &["clang"]);
    }
}

#[test]
fn a_compiler_wrapper_is_passed_over() {
    let mut desk = Desk::new();
    desk.prefer_own_tools();
    desk.script("bin/ccache", "exit 0");
    symlink("ccache", desk.path("bin/gcc")).unwrap();
    desk.write("a.c", C).accepts("a.c");
}

#[test]
fn a_shim_is_asked_once_and_again_when_its_choice_may_have_changed() {
    let mut desk = Desk::new();
    desk.prefer_own_tools();
    let (log, real) = (desk.path("log"), which::which("python3").unwrap());
    // The shim leaves the desk, so that a real version manager does not see the pins made here.
    let shim = format!(
        "pwd >> {log:?}; cd /; PATH={:?} exec {real:?} \"$@\"",
        std::env::var("PATH").unwrap()
    );
    desk.script("bin/python3", &shim).write("a.py", PYTHON);
    let asked_from = |desk: &Desk| {
        desk.accepts("a.py");
        Vec::from_iter(fs::read_to_string(&log).unwrap().lines().map(str::to_owned))
    };
    assert_eq!(asked_from(&desk).len(), 1);
    assert_eq!(asked_from(&desk).len(), 1);
    desk.write(".python-version", "3.12");
    assert_eq!(asked_from(&desk).len(), 2);
    desk.script("bin/python3", &format!("{shim} # upgraded"));
    assert_eq!(asked_from(&desk).len(), 3);

    // A pin that names a path could lead to a student's program, outside the sandbox.
    desk.write(".python-version", "../../mine");
    let folders = asked_from(&desk);
    assert_ne!(folders[2], "/");
    assert_eq!(folders[3], "/");
}

#[test]
fn a_virtual_environment_lends_its_python_but_not_its_packages() {
    let mut desk = Desk::new();
    let mut make = Command::new("python3");
    assert!(
        make.args(["-m", "venv", "--without-pip"])
            .arg(desk.path(""))
            .status()
            .unwrap()
            .success()
    );
    desk.prefer_own_tools();
    let version = fs::read_dir(desk.path("lib"))
        .unwrap()
        .next()
        .unwrap()
        .unwrap();
    fs::write(version.path().join("site-packages/shapes.py"), "").unwrap();
    desk.write("a.py", PYTHON).accepts("a.py");
    assert_says(
        &desk.write("b.py", "import shapes").crash(&["b.py"]),
        &["No module named 'shapes'"],
    );
}

#[test]
fn the_doctor_tries_each_language_and_says_how_to_fix_it() {
    let desk = Desk::new();
    desk.languages(
        "[language.java]\ntools = ['no-such-javac']\n\
         [language.rust]\ntools = ['no-such-rustc']\n\
         [language.python]\nexample = 'print(41)'",
    );
    let output = desk.run(&["doctor", "--format", "json"]);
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
    assert_eq!(findings["cache"], desk.path("cache").to_str().unwrap());
    assert!(findings["protections"][0]["in_force"].is_boolean());

    let mut bare = Desk::new();
    bare.set("PATH", bare.path("bin"));
    let table = String::from_utf8(bare.run(&["doctor", "--sandbox", "off"]).stdout).unwrap();
    assert_says(
        &table,
        &["Isolation: none", "missing", "To fix:", "apt install g++"],
    );
}

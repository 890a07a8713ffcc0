//! What a compiler or a runtime may not read. Each refusal has a control that succeeds.

use crate::fixture::{Fixture, assert_says, has};
use crate::programs::{self, C, PYTHON, SHELL};

#[test]
fn a_compiler_reads_no_file_outside_the_submission() {
    let fixture = Fixture::new();
    let secrets = ["neighbour.h", "cache/kept.h"];
    for secret in secrets {
        let path = fixture.write(secret, "").path(secret);
        fixture.write("a.c", format!("#include {path:?}\n{C}"));
        // The control comes first, to show that the cache does not carry its result over.
        fixture.expect("AC", &["--sandbox", "off", "a.c"]);
        assert_says(&fixture.compile_error("a.c"), &["Permission denied"]);
    }
    let path = fixture.path(secrets[0]);
    fixture.write(
        "a.rs",
        programs::rust(&format!("let _ = include_str!({path:?});")),
    );
    fixture.expect("AC", &["--sandbox", "off", "a.rs"]);
    assert_says(&fixture.compile_error("a.rs"), &["Permission denied"]);
}

#[test]
fn installed_geometry_headers_are_hidden_and_others_are_not() {
    let fixture = Fixture::new();
    let include = fixture.path("include");
    fixture.languages(&format!(
        "[language.cpp]\nenvironment = {{ CPATH = {include:?} }}"
    ));
    for header in ["boost/rational.hpp", "boost/geometry.hpp", "CGAL/hull.h"] {
        fixture.write(&format!("include/{header}"), "");
        fixture.write("a.cpp", format!("#include <{header}>\n{C}"));
        if header.contains("rational") {
            fixture.accepts("a.cpp");
        } else {
            fixture.expect("AC", &["--sandbox", "off", "a.cpp"]);
            assert_says(
                &fixture.compile_error("a.cpp"),
                &[header, "Permission denied"],
            );
        }
    }
}

#[test]
fn python_imports_only_its_standard_library_unless_more_is_allowed() {
    let mut fixture = Fixture::new();
    let packages = fixture.path("packages");
    fixture.set("PYTHONPATH", &packages);
    fixture
        .write("packages/shapes.py", "")
        .write("a.py", format!("import shapes\n{PYTHON}"));
    for sandbox in ["auto", "off"] {
        assert_says(
            &fixture.crash(&["--sandbox", sandbox, "a.py"]),
            &["No module named 'shapes'"],
        );
    }
    fixture.languages(&format!(
        "[language.python]\nreadable = [{packages:?}]\nenvironment = {{ PYTHONPATH = {packages:?} }}"
    ));
    fixture.accepts("a.py");
}

#[test]
fn pythons_installed_packages_cannot_be_read_by_path() {
    let program = format!(
        "import os, site, sys
files = (os.path.join(top, name) for root in site.getsitepackages()
         for top, _, names in os.walk(root) for name in names)
path = next(files, None)
if path is None:
    sys.exit('none in sight')
open(path).close()
{PYTHON}"
    );
    let fixture = Fixture::new();
    let said = fixture.write("a.py", program).crash(&["a.py"]);
    assert!(
        said.contains("PermissionError") || said.contains("none in sight"),
        "{said}"
    );
    let control = fixture.run(&[
        "test",
        "orientation",
        "a.py",
        "--group",
        "samples",
        "--sandbox",
        "off",
    ]);
    let has_none = String::from_utf8_lossy(&control.stdout).contains("none in sight");
    assert!(control.status.success() || has_none, "{control:?}");
}

#[test]
fn node_loads_no_package_from_outside() {
    if has("node") {
        let fixture = Fixture::new();
        let path = fixture
            .write("node_modules/shapes/index.js", "")
            .path("node_modules/shapes");
        fixture.write("a.js", programs::javascript(&format!("require({path:?});")));
        fixture.expect("AC", &["--sandbox", "off", "a.js"]);
        fixture.crash(&["a.js"]);
    }
}

#[test]
fn a_script_cannot_choose_what_it_may_read() {
    let fixture = Fixture::new();
    fixture.write("a", format!("#!{} solve\n", env!("CARGO_BIN_EXE_geojudge")));
    assert_says(&fixture.refusal(&["a"]), &["cannot be run by \"geojudge\""]);

    // Only the name counts, so this is the system's shell.
    fixture.script("other/sh", "exit 1");
    fixture
        .write(
            "b",
            SHELL.replace("/bin/sh", fixture.path("other/sh").to_str().unwrap()),
        )
        .accepts("b");

    fixture.write(
        "c",
        SHELL.replace("tail", "uname >/dev/null || exit 1; tail"),
    );
    fixture.expect("AC", &["--sandbox", "off", "c"]);
    fixture.crash(&["c"]);
}

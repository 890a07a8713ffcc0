//! Real runtimes keep their habits under isolation, and start within 256 MiB.

use crate::fixture::{Fixture, Host, has, spawn};

const USUAL: &[&str] = &["--memory-limit", "256", "--time-limit", "20"];

fn is_accepted(tool: &str, file: &str, source: &str) {
    if has(tool) {
        Fixture::new(Host::AsIs).judge(file, source, USUAL).is("AC");
    }
}

#[test]
fn java_runs_threads() {
    let source = r#"class A { public static void main(String[] x) {
        long sum = java.util.stream.LongStream.range(0, 1000).parallel().sum();
        new Thread(null, () -> System.out.println(sum == 499500 ? "LEFT" : ""), "", 1 << 26).start();
    } }"#;
    is_accepted("javac", "A.java", source);
}

#[test]
fn a_java_exception_is_not_blamed_on_isolation() {
    if has("javac") {
        let fixture = Fixture::new(Host::AsIs);
        for body in ["x[0] = \"\";", "System.exit(1);"] {
            let source = format!("class A {{ public static void main(String[] x) {{ {body} }} }}");
            let words = fixture.judge("A.java", &source, USUAL).is("RE").words();
            assert!(!words.contains("it tried"), "{words}");
        }
    }
}

#[test]
fn node_loses_no_output_when_it_exits_at_once() {
    let source = r#"require("readline").createInterface({ input: process.stdin }).on("close", () => {
        console.log(" ".repeat(3e6) + "LEFT");
        process.exit();
    });"#;
    is_accepted("node", "a.js", source);
}

#[test]
fn rust_runs_threads() {
    let source = r#"fn main() { std::thread::spawn(|| println!("LEFT")).join().unwrap(); }"#;
    is_accepted("rustc", "a.rs", source);
}

#[test]
fn go_runs_as_a_users_language() {
    let source = r#"package main
        import ("os"; "runtime")
        func main() {
            answer := make(chan string)
            go func() { runtime.GC(); answer <- "LEFT\n" }()
            os.Stdout.WriteString(<-answer)
        }"#;
    is_accepted("go", "a.go", source);
}

#[test]
fn python_has_its_standard_library_and_no_installed_package() {
    if !has("python3") {
        return;
    }
    let fixture = Fixture::new(Host::AsIs);
    let mut venv = fixture.command("python3");
    venv.args(["-m", "venv", "--without-pip", "venv"]);
    assert!(spawn(&mut venv).wait().unwrap().success());
    let version = fixture.path("venv/lib").read_dir().unwrap().next().unwrap();
    let packages = version.unwrap().path().join("site-packages");
    std::fs::write(packages.join("geometry.py"), "side = 'LEFT'").unwrap();
    let in_venv = |source: &str, sandbox| {
        let mut command = fixture.judging("a.py", source, &["--sandbox", sandbox]);
        let search_path = format!("{}:/usr/bin:/bin", fixture.path("venv/bin").display());
        fixture.finish(command.env("PATH", search_path))
    };

    let standard = "import decimal, fractions, random, tempfile, threading
tempfile.TemporaryFile().write(b'x')
threading.Thread(target=print, args=['LEFT']).start()";
    in_venv(standard, "auto").is("AC");
    fixture.judge("a.py", standard, &[]).is("AC");
    let import = "import geometry; print(geometry.side)";
    in_venv(import, "auto").is("RE").says("geometry");
    let by_path = format!("import sys; sys.path.append({packages:?}); {import}");
    in_venv(&by_path, "auto").is("RE").says("geometry");
    in_venv(&by_path, "off").is("AC");
}

//! Memory is what a program really uses, and running out of it is never a crash.

use crate::fixture::{Fixture, Host, OFF, c, has, on_each_host};

const SMALL: &[&str] = &["--memory-limit", "64", "--time-limit", "20"];
const USUAL: &[&str] = &["--memory-limit", "256", "--time-limit", "20"];

#[test]
fn an_empty_program_shows_a_few_mib_however_large_the_judge() {
    for fixture in on_each_host() {
        let query = "1000000000 1000000000 1000000000 -1000000000 -1000000000 0\n";
        fixture.file("query.txt", &format!("100000\n{}", query.repeat(100_000)));
        let memory_kib = fixture.run("", &[]).figure("memory_kib");
        assert!(
            (100.0..6000.0).contains(&memory_kib),
            "{:?}: {memory_kib}",
            fixture.host
        );
    }
}

#[test]
fn only_touched_memory_counts() {
    let fixture = Fixture::new(Host::AsIs);
    let judged = fixture.run(
        "static char spare[500 * MIB]; touch(spare, 10); touch(malloc(500 * MIB), 30);",
        SMALL,
    );
    let memory_mib = judged.is("AC").figure("memory_kib") / 1024.0;
    assert!((38.0..50.0).contains(&memory_mib), "{memory_mib}");
}

#[test]
fn each_way_to_run_out_in_c_is_mle() {
    let heap = "touch(malloc(200 * MIB), 200);";
    let freed_at_once = "char *block = malloc(70 * MIB); touch(block, 70); free(block);";
    let refused = "touch(malloc(MIB * MIB * 16), 1);";
    let local_array = "char local[100 * MIB]; touch(local, 100);";
    let children =
        "TIMES(4) if (fork() == 0) touch(malloc(30 * MIB), 30), nap(0), _exit(0); nap(0);";
    let shared = "TIMES(8) {
            char *block = mmap(0, 20 * MIB, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
            touch(block, 20), munmap(block + 4096, 20 * MIB - 4096);
        }";
    let fixture = Fixture::new(Host::AsIs);
    for sample in [heap, freed_at_once, refused, local_array, children, shared] {
        fixture.run(sample, SMALL).is("MLE");
    }
    let unloadable = format!("char huge[1L << 44];\n{}", c("touch(huge, 1);"));
    if cfg!(target_arch = "x86_64") {
        fixture.file("languages.toml", UNLOADABLE);
        fixture.judge("a.c", &unloadable, SMALL).is("MLE");
    }
    for fixture in on_each_host() {
        fixture.run(children, SMALL).is("MLE");
        fixture
            .run_while_compiling(refused)
            .is("CE")
            .says("out of memory");
    }
}

/// Without this code model, so large an array does not even link.
const UNLOADABLE: &str = r#"format = 1
[language.c]
compile = ["{tool}", "-mcmodel=medium", "-pthread", "{main}", "-o", "{program}"]"#;

#[test]
fn pages_shared_with_children_count_once() {
    let sample = "touch(malloc(40 * MIB), 40);
        TIMES(3) if (fork() == 0) usleep(200000), _exit(0);
        if (vfork() == 0) usleep(200000), _exit(0);";
    Fixture::new(Host::AsIs).run(sample, SMALL).is("AC");
}

#[test]
fn the_stack_may_use_the_limit_and_no_more() {
    let recursion = |frame: u32, depth: u32| {
        let descend = format!(
            "int descend(int depth) {{
                volatile char frame[{frame}];
                frame[0] = 1;
                return depth ? descend(depth - 1) + frame[0] : 0;
            }}\n"
        );
        descend + &c(&format!("MUST(descend({depth}) > 0);"))
    };
    let fixture = Fixture::new(Host::AsIs);
    for sandbox in [&[], OFF] {
        fixture
            .judge("a.c", &recursion(1000, 50_000), &[SMALL, sandbox].concat())
            .is("AC");
    }
    for frame in [16, 1000, 10_000] {
        fixture
            .judge("a.c", &recursion(frame, 100_000_000), SMALL)
            .is("MLE");
    }
}

/// Each sample runs out of memory, and would stop by itself within about 1 GiB.
fn all_are_mle(tool: &str, file: &str, samples: &[impl AsRef<str>]) {
    if has(tool) {
        let fixture = Fixture::new(Host::AsIs);
        for sample in samples {
            fixture.judge(file, sample.as_ref(), USUAL).is("MLE");
        }
    }
}

#[test]
fn running_out_in_cpp_is_mle() {
    let samples = ["1L << 30", "1L << 44"].map(|size| {
        format!("#include <vector>\nint main(int n, char **) {{ std::vector<char> v({size}, 1); return v[n * 99]; }}")
    });
    all_are_mle("g++", "a.cpp", &samples);
}

#[test]
fn running_out_in_python_is_mle() {
    let samples = [
        "a = [b'x' * (2**20 + i) for i in range(1000)]",
        "a = [0] * 2**41",
    ];
    all_are_mle("python3", "a.py", &samples);
}

#[test]
fn running_out_in_java_is_mle() {
    let samples = [
        "long[][] a = new long[1000][1 << 17];",
        "long[] a = new long[1 << 27];",
    ]
    .map(|body| format!("class A {{ public static void main(String[] x) {{ {body} }} }}"));
    all_are_mle("javac", "A.java", &samples);
}

#[test]
fn running_out_in_node_is_mle() {
    let samples = [
        "const a = []; for (let i = 0; i < 1000; i++) a.push(new Array(1 << 17).fill(0.5));",
        "new Uint8Array(2 ** 30).fill(1);",
    ];
    all_are_mle("node", "a.js", &samples);
}

#[test]
fn running_out_in_rust_is_mle() {
    let samples = [30, 44]
        .map(|bits| format!("fn main() {{ std::hint::black_box(vec![1_u8; 1 << {bits}]); }}"));
    all_are_mle("rustc", "a.rs", &samples);
}

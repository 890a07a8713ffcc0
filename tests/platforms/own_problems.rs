//! Problems that an author writes without Rust.

use crate::common::Folder;
use crate::{SUM, with_sum};

#[test]
fn the_manuals_problem_is_short_and_sound() {
    let (folder, mut lines) = (Folder::new(), 0);
    for block in include_str!("../../docs/authors.md")
        .split("\n`closest-pair/")
        .skip(1)
    {
        let (name, rest) = block.split_once("`:\n\n```").unwrap();
        let text = rest
            .split_once('\n')
            .unwrap()
            .1
            .split_once("```")
            .unwrap()
            .0;
        folder.write(&format!("closest-pair/{name}"), text);
        lines += text.lines().count();
    }
    assert!((20..40).contains(&lines), "{lines}");
    folder.run("verify closest-pair").exits(0);
    folder
        .run("show closest-pair")
        .prints("from 2 to 100,000")
        .prints("A right output");
    folder
        .feed("solve closest-pair", "3 0 0 3 4 9 9")
        .prints("25");
    folder
        .feed("solve closest-pair", "1 0 0")
        .refuses("at least 2");

    let right = folder.read("closest-pair/reference.cpp");
    folder.write(
        "unique.cpp",
        right.replace(
            "    set<",
            "    p.erase(unique(p.begin(), p.end()), p.end());\n    set<",
        ),
    );
    let results = folder
        .run("test closest-pair unique.cpp --format json --report page.html")
        .exits(1)
        .json();
    assert_eq!(results["counterexample"]["points"], 2);
    assert_eq!(results["hints"][0]["kind"], "coincident");
    assert!(folder.read("page.html").contains("<svg"));
    folder
        .run("new closest-pair --lang python --out -")
        .prints("def solve(points)");
}

#[test]
fn init_writes_problems_that_pass_verify_and_overwrites_nothing() {
    let folder = Folder::new();
    folder
        .run("init problem box")
        .exits(0)
        .prints("geojudge verify ./box");
    folder.run("verify box").exits(0).prints("wrong-origin.py");
    folder.run("init problem box").refuses("already exists");
    folder
        .run("init problem turns --extends orientation")
        .exits(0);
    folder.run("verify turns").exits(0);
}

#[test]
fn an_extension_has_its_own_options_sizes_weights_and_tests() {
    let folder = Folder::new();
    let problem = "format = 1\nextends = 'convex-hull'\ntitle = 'Fence'\noptions = { direction = 'cw' }\nsizes = { n = 5000, coordinate = 1_000_000 }\nweights = { tiny = 0 }\n[[group]]\nname = 'yard'\nweight = 7\nfiles = 'yard'\n";
    folder
        .write("fence/problem.toml", problem)
        .write("fence/yard/a.b.in", "3\r\n0 0 0 1 1 0");
    folder
        .run("show fence")
        .prints("# Fence")
        .prints("5,000")
        .prints("yard");
    folder.run("gen fence --out tests").exits(0);
    assert!(
        folder
            .read("tests/large/01.in")
            .split_once('\n')
            .unwrap()
            .0
            .parse::<usize>()
            .unwrap()
            <= 5000
    );
    assert_eq!(folder.read("tests/yard/a.b.in"), "3\n0 0\n0 1\n1 0\n");
    assert!(!folder.path("tests/tiny").exists());
    folder
        .write("ccw.out", "3 0 0 1 0 0 1")
        .run("check fence tests/yard/a.b.in ccw.out")
        .exits(1);
    folder
        .run("check convex-hull tests/yard/a.b.in ccw.out")
        .exits(0);
    folder
        .feed("solve fence", "1 1000001 0")
        .refuses("1,000,000");
}

#[test]
fn every_shape_lends_valid_tests_at_the_least_bound_on_coordinates() {
    let folder = Folder::new();
    for (shape, _) in geojudge_problems::catalogue::SHAPES {
        let problem = format!(
            "format = 1\ninput = '{shape}'\nreference = 'one.c'\nsizes = {{ coordinate = 1_000_000 }}\nweights = {{ large = 0 }}"
        );
        folder
            .write("any/problem.toml", problem)
            .write("any/one.c", "int main(void) {}");
        folder.run("gen any --out tests").exits(0);
    }
}

#[test]
fn a_problem_without_a_shape_brings_generators_and_stored_tests() {
    let folder = with_sum("reference = 'sum.py'\nvalidator = 'valid.py'");
    let generated = "[[group]]\nname = 'drawn'\nweight = 4\ngenerator = 'draw.py'\ntests = 3\nsize = 50\narguments = ['7']\n";
    folder
        .write("sum/problem.toml", folder.read("sum/problem.toml") + generated)
        .write("sum/sum.py", SUM)
        .write("sum/valid.py", "assert len(input().split()) == 2, 'two numbers'")
        .write("sum/draw.py", "import sys\nseed, index, size, own = map(int, sys.argv[1:])\nprint(seed, index * size + own)");
    folder.run("verify sum").exits(0);
    let results = folder
        .run("test sum wrong.py --format json")
        .exits(1)
        .json();
    assert_eq!(
        (&results["score"], &results["max_score"]),
        (&7.into(), &8.into())
    );
    assert_eq!(results["counterexample"]["input"], "4711 -2\n");
    for seed in ["a", "b"] {
        folder
            .run(&format!("gen sum --seed {seed} --out {seed}"))
            .exits(0);
        assert!(
            folder
                .read(&format!("{seed}/drawn/02.in"))
                .ends_with(" 107\n")
        );
    }
    assert_ne!(folder.read("a/drawn/02.in"), folder.read("b/drawn/02.in"));
    folder.feed("solve sum", "1 2 3").refuses("two numbers");
    // What is cached must follow the programs.
    folder
        .write("sum/sum.py", "print(0)")
        .run("test sum right.py --group drawn")
        .exits(1);
}

#[test]
fn each_built_in_checker_can_be_picked() {
    for (checker, answer, right, wrong) in [
        ("'tokens'", "YES 3", "yes 3.0", "yes 3.0000001"),
        ("'reals'", "0.5", "0.500001", "0.500002"),
        (
            "{ kind = 'reals', relative = 0.01 }",
            "100 0",
            "101 0",
            "100 0.000001",
        ),
        ("'unordered-lines'", "1 2\n3 4", "3 4\n1 2", "2 1\n3 4"),
        (
            "{ kind = 'cyclic', width = 1, header = 1 }",
            "3\n1 2 3",
            "3 2 3 1",
            "3 3 2 1",
        ),
    ] {
        let folder = with_sum(&format!("checker = {checker}"));
        folder.write("sum/easy/1.ans", answer);
        folder.feed("check sum sum/easy/1.in -", right).exits(0);
        folder.feed("check sum sum/easy/1.in -", wrong).exits(1);
    }
}

const TESTLIB: &str = "import sys\n_, got, wanted = (open(path).read().split() for path in sys.argv[1:])\nif got != wanted: sys.exit('not the sum')";
const KATTIS: &str = "import sys\nis_right = sys.stdin.read().split() == open(sys.argv[2]).read().split()\nopen(sys.argv[3] + 'teammessage.txt', 'w').write('not the ' + sys.argv[4])\nsys.exit(42 if is_right else 43)";

#[test]
fn a_checker_of_ones_own_follows_either_convention() {
    for (kind, source) in [
        ("'testlib'", TESTLIB),
        ("'kattis', arguments = ['sum']", KATTIS),
    ] {
        let folder = with_sum(&format!(
            "checker = {{ program = 'check.py', kind = {kind} }}"
        ));
        folder
            .write("sum/check.py", source)
            .run("test sum right.py")
            .exits(0);
        folder
            .run("test sum wrong.py")
            .exits(1)
            .prints("not the sum")
            .prints("score 3/4");
    }
}

#[test]
fn a_checker_may_include_its_neighbour() {
    let folder =
        with_sum("checker = { kind = 'testlib', program = 'check.c' }\nreference = 'sum.c'");
    folder
        .write("sum/verdicts.h", "enum { PRESENTATION = 2 };")
        .write(
            "sum/check.c",
            "#include \"verdicts.h\"\nint main(void) { return PRESENTATION; }",
        )
        .write("sum/sum.c", "int main(void) {}");
    folder
        .run("test sum right.py --no-explain")
        .exits(1)
        .prints("the checker rejects it");
}

#[test]
fn a_helper_that_fails_is_a_judge_error_that_names_it() {
    let keys = "reference = 'reference.py'\nchecker = { kind = 'testlib', program = 'checker.py' }\nlimits = { helper_time = 0.5 }";
    for role in ["generator", "reference", "checker"] {
        for (source, cause) in [
            ("1 / 0", "ZeroDivisionError"),
            ("for _ in range(10**9): pass", "does not end within 0.5 s"),
            ("(", "does not compile"),
        ] {
            let folder = with_sum(keys);
            let group = "[[group]]\nname = 'drawn'\nweight = 1\ngenerator = 'generator.py'\n";
            folder
                .write("sum/problem.toml", folder.read("sum/problem.toml") + group)
                .write("sum/generator.py", "print(1, 2)")
                .write("sum/reference.py", SUM)
                .write("sum/checker.py", TESTLIB)
                .write(&format!("sum/{role}.py"), source);
            folder
                .run("test sum right.py --group drawn")
                .exits(3)
                .prints(&format!("the {role} sum/{role}.py"))
                .prints(cause);
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn helpers_are_isolated_and_so_are_the_answers() {
    let folder = with_sum("reference = 'peek.py'");
    let peek = format!("print(open({:?}).read())", folder.path("sum/easy/1.ans"));
    folder.write("sum/peek.py", &peek).write("peek.py", &peek);
    folder
        .feed("solve sum", "5 5")
        .exits(3)
        .complains("PermissionError");
    folder.feed("solve sum --sandbox off", "5 6").prints("3");
    folder
        .run("test sum peek.py --no-explain")
        .exits(1)
        .prints("PermissionError");
}

#[test]
fn slips_in_a_problem_name_their_line() {
    for (keys, message) in [
        (
            "titel = 'x'",
            "line 2: \"titel\" is not known here; did you mean \"title\"?",
        ),
        (
            "checker = 'real'",
            "line 2: \"real\" is not known here; did you mean \"reals\"?",
        ),
        ("checker = 'cyclic'", "line 2: say how many tokens"),
        (
            "input = 'point'",
            "line 2: there is no shape \"point\"; did you mean \"points\"?",
        ),
        (
            "reference = '../right.py'",
            "lies outside the problem's folder",
        ),
        ("reference = 'gone.py'", "does not exist"),
        ("samples = ['1 2']", "name a reference"),
        ("extends = 'orientation'", "easy/1.in: line 1"),
    ] {
        with_sum(keys).run("test sum right.py").refuses(message);
    }
}

#[test]
fn verify_finds_a_solution_that_is_not_what_it_declares() {
    let folder = with_sum("");
    folder.write("sum/solutions/lucky.py", format!("# expect: WA\n{SUM}"));
    folder
        .run("verify sum")
        .exits(1)
        .prints("lucky.py: it declares \"Wrong answer\" but gets \"Accepted\"");
}

#[test]
fn a_folder_wins_over_a_newer_built_in_problem_wherever_that_is_named() {
    let (folder, note) = (
        with_sum("title = 'Mine'"),
        "note: closest-pair means the folder",
    );
    folder.write(
        "closest-pair/notes.txt",
        "a student's folder, and no problem",
    );
    assert_eq!(
        folder
            .run("show closest-pair")
            .prints("# Closest pair")
            .stderr,
        ""
    );
    std::fs::remove_dir_all(folder.path("closest-pair")).unwrap();
    std::fs::rename(folder.path("sum"), folder.path("closest-pair")).unwrap();
    folder
        .run("test closest-pair right.py")
        .exits(0)
        .prints("4/4")
        .complains(note);

    folder
        .write(
            "assignment.toml",
            "title = 'A'\n[[problem]]\nid = 'closest-pair'\npoints = 8\nfile = 'wrong.py'",
        )
        .write(
            "longer/problem.toml",
            "format = 1\nextends = 'closest-pair'\nweights = { signs = 2 }",
        );
    folder.run("test").exits(1).prints("A: 6/8").complains(note);
    folder
        .run("test longer wrong.py")
        .prints("3/5")
        .complains(note);
    folder
        .run("init problem more --extends closest-pair")
        .exits(0)
        .complains(note);
    folder.run("test more right.py").exits(0).prints("9/9");
    folder
        .run("init course repo --problem closest-pair --install geojudge")
        .exits(0)
        .complains(note);
    assert!(
        folder
            .read("repo/statements/closest-pair.md")
            .starts_with("# Mine")
    );
    #[cfg(target_os = "linux")]
    {
        let both = folder.read("assignment.toml")
            + "\n[[problem]]\npath = 'longer'\npoints = 5\nfile = 'right.py'";
        let machine =
            crate::gradescope::unpacked(folder.write("assignment.toml", both), "assignment.toml");
        machine
            .write("wrong.py", crate::WRONG_SUM)
            .write("right.py", SUM);
        machine
            .run("test --assignment source/assignment.toml --work .")
            .prints("A: 11/13");
    }

    // A name of the first release still wins, and a folder that extends its own name means the built-in problem.
    std::fs::rename(folder.path("closest-pair"), folder.path("convex-hull")).unwrap();
    assert_eq!(
        folder
            .run("show convex-hull")
            .prints("# Convex hull")
            .stderr,
        ""
    );
    folder
        .run("init problem closest-pair --extends closest-pair")
        .exits(0);
    folder
        .feed("solve closest-pair", "2 0 0 3 4")
        .exits(0)
        .complains(note);
    std::fs::remove_dir_all(folder.path("closest-pair")).unwrap();
    folder.run("init problem closest-pair").exits(0);
    folder.run("show closest-pair").prints("# Bounding box");
}

//! The user's `languages.toml`.

use crate::fixture::{Fixture, assert_says, has};
use crate::programs::{GO, GO_WORD, PYTHON};

#[test]
fn go_as_the_manual_adds_it_runs_within_256_mib() {
    if !has("go") {
        return;
    }
    let mut blocks = include_str!("../../docs/languages.md")
        .split("```")
        .filter_map(|it| it.strip_prefix("toml"));
    let fixture = Fixture::new();
    fixture
        .write(
            "languages.toml",
            blocks.find(|it| it.contains("[language.go]")).unwrap(),
        )
        .write("hw/main.go", GO)
        .write("hw/word.go", GO_WORD);
    assert_eq!(
        fixture.expect("AC", &["--memory-limit", "256", "hw"])["language"],
        "go"
    );
    assert_says(
        &fixture.write("a.go", GO).compile_error("a.go"),
        &["a.go:9", "undefined: word"],
    );
}

#[test]
fn a_table_changes_only_the_keys_that_it_gives() {
    let fixture = Fixture::new();
    let program =
        format!("import os\nassert os.environ['A'] == os.environ['PYTHONUTF8'] == '1'\n{PYTHON}");
    fixture.write("a.py", &program).write("a.snake", &program);
    fixture.write(
        "languages.toml",
        "\u{feff}format = 1\r\n[language.py]\r\nenvironment = { A = '1' }\r\n\
         [language.snake]\r\nlike = 'python'\r\nextensions = ['.Snake', 'py']\r\n",
    );
    assert_eq!(fixture.accepts("a.py")["language"], "python");
    assert_eq!(fixture.accepts("a.snake")["language"], "snake");
}

#[test]
fn a_fault_is_named_with_its_file_and_line() {
    let fixture = Fixture::new();
    fixture.write("a.py", PYTHON);
    for (tables, line, cause) in [
        (
            "[language.python]\ntime_facter = 2",
            3,
            "did you mean \"time_factor\"",
        ),
        (
            "[language.python]\ntime_factor = -1",
            3,
            "from 0.01 to 1000",
        ),
        (
            "[language.python]\ntime_factor = nan",
            3,
            "from 0.01 to 1000",
        ),
        (
            "[language.python]\nrun = ['{mian}']",
            3,
            "did you mean \"main\"",
        ),
        (
            "[language.python]\nfiles = { '../a' = '' }",
            3,
            "plain name",
        ),
        ("[language.python]\nreadable = ['~/a']", 3, "in full"),
        ("[language.python]\nrun = []", 2, "must not be empty"),
        (
            "\n[language.pyton]\ntime_factor = 2",
            3,
            "did you mean \"python\"",
        ),
        ("[languages.python]", 2, "did you mean \"language\""),
    ] {
        let said = fixture.languages(tables).refusal(&["a.py"]);
        assert_says(&said, &[&format!("languages.toml: line {line}:"), cause]);
    }
    for file in ["", "format = 2\nnovelty = 1"] {
        assert_says(
            &fixture.write("languages.toml", file).refusal(&["a.py"]),
            &["line 1", "format = 1"],
        );
    }
}

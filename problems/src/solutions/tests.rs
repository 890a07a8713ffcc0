use super::*;
use crate::catalogue;

const BASE: &str = "#!/usr/bin/env python3\n# expect: AC\n# Adds.\na = 1\nb = 2\nprint(a + b)\n";
/// A file of format 1, up to its first text to find, which is on line 7.
const HEAD: &str =
    "format = 1\n\n[[solution]]\nname = 'wrong.py'\nexpect = 'WA'\nmistake = 'subtracts.'\n";
const OPENING: &str =
    "#!/usr/bin/env python3\n# expect: WA\n# cause: other\n# mistake: subtracts.\n";
const MINUS: &str = "find = 'a + b'\nreplace = 'a - b'\n";

fn edited(base: &str, edits: &str) -> Result<(String, Vec<usize>), String> {
    let all = add_edited(vec![Solution::declared("right.py", base)], edits.as_bytes());
    let made = all.map_err(|error| error.to_string())?.pop().unwrap();
    Ok((String::from_utf8(made.source).unwrap(), made.faulty_lines))
}

#[test]
fn an_edit_gives_a_whole_program_and_its_faulty_lines() {
    for (replacements, code, lines) in [
        (MINUS, "a = 1\nb = 2\nprint(a - b)\n", &[7][..]),
        (
            "find = \"b = 2\\n\"\nreplace = ''",
            "a = 1\nprint(a + b)\n",
            &[6],
        ),
        (
            "find = 'b = 2'\nreplace = \"b = 2\\nb = 3\"",
            "a = 1\nb = 2\nb = 3\nprint(a + b)\n",
            &[7],
        ),
        (
            "find = 'b = 2'\nreplace = \"a = 0\\nb = 2\"",
            "a = 1\na = 0\nb = 2\nprint(a + b)\n",
            &[6],
        ),
        (
            "find = '2'\nreplace = '1'\n[[solution.also]]\nfind = '1'\nreplace = \"(\\n2)\"",
            "a = (\n2)\nb = 1\nprint(a + b)\n",
            &[5, 6, 7],
        ),
    ] {
        let made = edited(BASE, &format!("{HEAD}{replacements}"));
        assert_eq!(made, Ok((format!("{OPENING}{code}"), lines.to_vec())));
    }
}

#[test]
fn files_saved_on_windows_give_the_same_program() {
    let edits = format!("{HEAD}find = '''\na = 1\nb = 2'''\nreplace = '''\na = 2\nb = 2'''\n");
    let saved = |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let clean = edited(BASE, &edits).unwrap();
    assert_eq!(edited(&saved(BASE), &edits).unwrap(), clean);
    assert_eq!(edited(BASE, &saved(&edits)).unwrap(), clean);
}

#[test]
fn an_edit_that_does_not_fit_is_refused_with_its_line_and_cause() {
    let overlap = "'a - b'\n[[solution.also]]\nfind = 'b)'\nreplace = ''";
    for (sound, broken, message) in [
        (
            "a + b",
            "a * b",
            "line 7: wrong.py: the text to find is not in the code of right.py",
        ),
        (
            "a + b",
            " = ",
            "line 7: wrong.py: the text to find is in right.py more than once",
        ),
        (
            "a + b",
            "",
            "line 7: wrong.py: the text to find is in right.py more than once",
        ),
        (
            "a - b",
            "a + b",
            "line 7: wrong.py: the replacement changes nothing",
        ),
        (
            "'a - b'",
            overlap,
            "line 10: wrong.py: the text to find overlaps",
        ),
        (
            "wrong.py",
            "right.py",
            "line 4: right.py: another solution has this name",
        ),
        (
            "wrong.py",
            "../wrong.py",
            "line 4: ../wrong.py: the name must be a plain file name",
        ),
        ("expect", "base = 'rigth.py'\nexpect", "\"right.py\""),
        ("mistake", "mistak", "did you mean \"mistake\""),
        (
            "format = 1",
            "format = 2\nlater = 1",
            "line 1: format 2 is not known",
        ),
    ] {
        let error = edited(BASE, &format!("{HEAD}{MINUS}").replace(sound, broken)).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
    let error = edited("print(a + b)", &format!("{HEAD}{MINUS}")).unwrap_err();
    assert!(
        error.contains("right.py must open with a comment"),
        "{error}"
    );
}

#[test]
fn every_built_in_edit_fits_its_base() {
    for id in catalogue::ids() {
        let edits = FILES
            .iter()
            .filter(|file| (file.0, file.1) == (id, EDITS_FILE));
        let stated = edits.map(|file| {
            str::from_utf8(file.2)
                .unwrap()
                .matches("[[solution]]")
                .count()
        });
        let made = built_in(id)
            .into_iter()
            .filter(|it| !it.faulty_lines.is_empty());
        assert_eq!(made.count(), stated.sum(), "{id}");
    }
}

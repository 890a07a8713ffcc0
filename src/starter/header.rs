//! The comment that opens a starter.

/// Leaves room for the comment's own mark within 100 columns.
const WIDTH: usize = 96;
/// Some compilers warn of anything but ASCII, even in a comment.
const PLAIN_SIGNS: &[(char, &str)] = &[
    ('−', "-"),
    ('–', "-"),
    ('±', "+-"),
    ('…', "..."),
    ('≤', "<="),
    ('≥', ">="),
    ('≠', "!="),
    ('→', "->"),
    ('·', "*"),
    ('×', "x"),
    ('√', "sqrt "),
    ('π', "pi"),
    ('φ', "phi"),
    ('θ', "theta"),
    ('°', " degrees"),
    ('⌊', "floor("),
    ('⌋', ")"),
];
const RAISED: [&str; 2] = ["⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"];

/// The title, the Output section of the Markdown `statement`, and the `command`.
pub fn lines(title: &str, statement: &str, command: &str) -> Vec<String> {
    let mut lines = vec![title.to_owned(), String::new(), "Output:".into()];
    for block in blocks(&output_section(statement)) {
        lines.extend(wrapped(&block));
    }
    lines.extend([
        String::new(),
        "Judge it with:".into(),
        format!("  {command}"),
    ]);
    lines
}

fn output_section(statement: &str) -> String {
    let from_heading = statement.lines().skip_while(|line| *line != "## Output");
    let section = (from_heading.skip(1)).take_while(|line| !line.starts_with("## "));
    in_ascii(&Vec::from_iter(section).join("\n"))
}

fn in_ascii(text: &str) -> String {
    let (mut plain, mut is_in_power) = (String::new(), false);
    for sign in text.chars() {
        let mut pairs = RAISED[0].chars().zip(RAISED[1].chars());
        let lowered = pairs.find_map(|(raised, lowered)| (raised == sign).then_some(lowered));
        plain.extend((lowered.is_some() && !is_in_power).then_some('^'));
        is_in_power = lowered.is_some();
        match PLAIN_SIGNS.iter().find(|&&(known, _)| known == sign) {
            Some((_, spelled)) => plain += spelled,
            None => plain.push(lowered.unwrap_or(sign)),
        }
    }
    plain
}

/// Paragraphs and list items, each on one line.
fn blocks(markdown: &str) -> Vec<String> {
    let parted = markdown.replace("\n- ", "\n\n- ");
    let blocks = parted.split("\n\n");
    blocks.map(|block| block.replace('\n', " ")).collect()
}

fn wrapped(block: &str) -> Vec<String> {
    let is_item = block.trim_start().starts_with("- ");
    let mut lines: Vec<String> = Vec::new();
    for word in block.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
            Some(_) if is_item => lines.push(format!("    {word}")),
            _ => lines.push(format!("  {word}")),
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use geojudge_problems::catalogue;

    use super::*;

    #[test]
    fn only_the_output_section_is_quoted() {
        let statement =
            "Problem.\n\n## Output\n\nn − 2\nlines:\n\n- one\n  item\n- two\n\n## Notes\nNo.";
        assert_eq!(
            lines("Title", statement, "run").join("\n"),
            "Title\n\nOutput:\n  n - 2 lines:\n  - one item\n  - two\n\nJudge it with:\n  run"
        );
    }

    #[test]
    fn a_power_stays_a_power() {
        assert_eq!(in_ascii("10⁶ · n² ≤ 10⁻¹²"), "10^6 * n^2 <= 10^-12");
    }

    #[test]
    fn every_problem_has_a_plain_header_that_fits() {
        for id in catalogue::ids() {
            let problem = catalogue::open(id, &[]).unwrap();
            let statement = problem.statement().unwrap();
            assert!(!output_section(&statement).trim().is_empty(), "{id}");
            for line in lines(&problem.manifest().title, &statement, "") {
                assert!(line.is_ascii() && line.len() <= WIDTH, "{id}: {line}");
            }
        }
    }
}

//! Small pieces of messages for people: counts, lists, suggestions, and text made safe for a terminal.
//!
//! This crate is a part of the `geojudge` command and has no stable interface of its own.

/// The candidate that `word` is most likely a slip for, if any is close.
pub fn suggest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase().replace(['_', ' '], "-");
    let closeness = |candidate: &str| {
        let candidate = candidate.to_lowercase().replace('_', "-");
        let is_part = word.len() >= 3
            && (candidate.contains(&word) || word.contains(&candidate))
            && candidate.len() >= 3;
        match candidate.split('-').any(|part| part == word) && candidate != word {
            // Of the names that hold it as a whole word, the first is the plainest.
            true => 1.0,
            false => {
                strsim::normalized_damerau_levenshtein(&word, &candidate)
                    + if is_part { 0.5 } else { 0.0 }
            }
        }
    };
    candidates
        .into_iter()
        .map(|candidate| (closeness(candidate), candidate))
        .filter(|&(closeness, _)| closeness >= 0.5)
        .min_by(|a, b| b.0.total_cmp(&a.0))
        .map(|(_, candidate)| candidate)
}

/// Says that there is no `kind` called `word`, and what there is instead.
pub fn unknown<'a>(kind: &str, word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    let advice = match suggest(word, known.iter().copied()) {
        Some(meant) => format!("did you mean \"{meant}\"?"),
        None if known.is_empty() => "there are none".into(),
        None => format!("choose {}", one_of(known)),
    };
    format!("there is no {kind} \"{}\"; {advice}", printable(word))
}

/// "a, b or c".
pub fn one_of<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    match Vec::from_iter(words).as_slice() {
        [others @ .., last] if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        alone => alone.concat(),
    }
}

/// 1234567 as "1,234,567".
pub fn grouped(number: i64) -> String {
    let mut text = number.to_string();
    let first = usize::from(number < 0) + 1;
    for at in (first..text.len().saturating_sub(2)).rev().step_by(3) {
        text.insert(at, ',');
    }
    text
}

/// "1 point", "2,000 points".
pub fn counted(count: usize, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        grouped(count as i64),
        if count == 1 { "" } else { "s" }
    )
}

/// A real number for a message. Unlike `{}`, it does not spell out the zeros of 1e300.
pub fn shown(number: f64) -> String {
    format!("{:?}", number + 0.0).trim_end_matches(".0").into()
}

/// A point of real coordinates for a message.
pub fn shown_place([x, y]: [f64; 2]) -> String {
    format!("({}, {})", shown(x), shown(y))
}

/// Whether a terminal would act on `character`, other than by ending a line or tabbing.
pub fn steers_terminal(character: char) -> bool {
    let reorders =
        matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}');
    reorders || character.is_control() && !matches!(character, '\n' | '\t')
}

/// `text` with everything that could steer a terminal spelled out. Line ends and tabs stay.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.replace("\r\n", "\n").chars() {
        if steers_terminal(character) {
            safe.extend(character.escape_unicode());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// The same on one line.
pub fn one_line(text: &str) -> String {
    printable(text).replace(['\n', '\t'], " ")
}

/// Two significant digits, with an exponent unless the size is 0 or within `plain`.
pub fn two_digits(value: f64, plain: std::ops::Range<f64>) -> String {
    let scientific = format!("{value:.1e}");
    match scientific.parse::<f64>() {
        Ok(rounded) if rounded == 0.0 || plain.contains(&rounded.abs()) => rounded.to_string(),
        _ => scientific,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slips_get_a_suggestion_and_strangers_none() {
        let known = [
            "convex-hull",
            "disc-hull",
            "segment-pair",
            "segment-intersections",
            "orientation",
        ];
        for slip in ["convex_hull", "ConvexHull", "hull", "convx-hul"] {
            assert_eq!(suggest(slip, known), Some("convex-hull"), "{slip}");
        }
        assert_eq!(
            suggest("segment-intersection", known),
            Some("segment-intersections")
        );
        assert_eq!(
            unknown("group", "zzz", ["a", "b", "c"]),
            "there is no group \"zzz\"; choose a, b or c"
        );
    }

    #[test]
    fn digits_are_grouped_in_threes() {
        let expected = ["0", "999", "-999", "1,000", "-100,000", "1,234,567"];
        assert_eq!(
            [0, 999, -999, 1000, -100_000, 1_234_567].map(grouped),
            expected
        );
    }

    #[test]
    fn control_characters_are_spelled_out() {
        assert_eq!(
            printable("я\t\x1b[1m\r\n\r\u{9b}"),
            "я\t\\u{1b}[1m\n\\u{d}\\u{9b}"
        );
    }
}

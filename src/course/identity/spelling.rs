//! When two ways to write a name are the same name.

use unicode_normalization::UnicodeNormalization;

use crate::course::intake::plain;

/// No name has more words than this, and each one more costs time.
const MOST_WORDS: usize = 12;

/// The same in any case, spacing and Unicode form.
pub fn folded(text: &str) -> String {
    let text = Vec::from_iter(text.split_whitespace()).join(" ");
    text.nfkc()
        .collect::<String>()
        .to_lowercase()
        .replace('ё', "е")
}

pub fn words(name: &str) -> Vec<String> {
    let name = folded(name);
    let words = name.split(|letter: char| !letter.is_alphanumeric());
    words
        .filter(|it| !it.is_empty())
        .map(String::from)
        .collect()
}

/// Without spaces and punctuation.
pub fn letters(name: &str) -> String {
    plain(&folded(name))
}

/// The same for the same words in any order.
pub fn sorted_words(name: &str) -> String {
    let mut words = words(name);
    words.sort_unstable();
    words.join(" ")
}

/// The same, where an apostrophe or a hyphen parts no words.
pub fn sorted_parts(name: &str) -> String {
    let parts = Vec::from_iter(name.split([' ', '_', ',']).map(letters));
    sorted_words(&parts.join(" "))
}

/// The ways to write a name as one word, where the surname may come first or last.
pub fn run_together(name: &str) -> Vec<String> {
    let mut words = words(name);
    let all = (0..words.len().min(MOST_WORDS)).map(|_| {
        let spelling = words.concat();
        words.rotate_right(1);
        spelling
    });
    all.collect()
}

/// Whether a platform may have made `packed` of the roster's `name`. It drops punctuation, and
/// may drop letters beyond ASCII, leave out a middle name, or add a login or a group.
pub fn may_stand_for(packed: &str, name: &str) -> bool {
    let (own, spellings) = (letters(packed), run_together(name));
    let is_spelt = |it: &String| *it == own || it.replace(|it: char| !it.is_ascii(), "") == own;
    let (packed, name) = (words(packed), words(name));
    let is_within =
        |some: &[String], all: &[String]| some.len() > 1 && some.iter().all(|it| all.contains(it));
    spellings.iter().any(is_spelt) || is_within(&packed, &name) || is_within(&name, &packed)
}

/// Each run of neighbouring words, without accents and leading zeros: what a guess goes by.
pub fn pieces(text: &str) -> Vec<String> {
    let bare = folded(text)
        .nfd()
        .filter(|it| !('\u{300}'..='\u{36f}').contains(it))
        .collect::<String>();
    let bare = Vec::from_iter(bare.chars());
    let runs = bare.chunk_by(|a, b| {
        (a.is_alphabetic(), a.is_numeric()) == (b.is_alphabetic(), b.is_numeric())
    });
    let runs = runs.filter(|run| run[0].is_alphanumeric()).take(MOST_WORDS);
    let runs =
        Vec::from_iter(runs.map(|run| String::from_iter(run).trim_start_matches('0').to_owned()));
    let spans =
        (0..runs.len()).flat_map(|start| (start + 1..=runs.len()).map(move |end| start..end));
    let mut pieces = Vec::from_iter(spans.map(|span| runs[span].concat()));
    pieces.retain(|piece| !piece.is_empty());
    pieces.sort_unstable();
    pieces.dedup();
    pieces
}

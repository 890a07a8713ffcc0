//! Text in SVG: escaping it, and guessing its width, since no font is at hand to measure.

use geojudge_wording::printable;

/// The size of ordinary text. The style sheet says the same.
pub const FONT: f64 = 13.0;
pub const LINE: f64 = 16.0;

/// `text` as it may stand in an element or an attribute, of XML or of HTML.
pub fn escaped(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in printable(text).chars() {
        match character {
            '&' => safe += "&amp;",
            '<' => safe += "&lt;",
            '>' => safe += "&gt;",
            '"' => safe += "&quot;",
            // XML has no way to write these two.
            '\u{fffe}' | '\u{ffff}' => safe.extend(character.escape_unicode()),
            _ => safe.push(character),
        }
    }
    safe
}

/// A generous guess, good for the widest of the usual sans-serif fonts.
pub fn width(text: &str) -> f64 {
    let ems = text.chars().map(|character| match character {
        ' ' | ',' | '.' | ':' | 'i' | 'j' | 'l' | 'I' | '\'' => 0.33,
        '(' | ')' | '-' | 'f' | 'r' | 't' => 0.41,
        'm' | 'w' | 'M' | 'W' => 0.98,
        'a'..='z' | '0'..='9' => 0.64,
        _ if character.is_ascii() => 0.78,
        _ => 1.0,
    });
    ems.sum::<f64>() * FONT
}

/// `text` in lines no wider than `most`, broken at spaces where there are any.
pub fn wrapped(text: &str, most: f64) -> Vec<String> {
    let mut lines = vec![String::new()];
    let mut room = most;
    for word in printable(text).split_ascii_whitespace() {
        let pieces = if width(word) > most {
            Vec::from_iter(word.chars().map(String::from))
        } else {
            vec![format!("{word} ")]
        };
        for piece in pieces {
            if width(piece.trim_end()) > room {
                lines.push(String::new());
                room = most;
            }
            room -= width(&piece);
            let last = lines.len() - 1;
            lines[last] += &piece;
        }
    }
    lines
}

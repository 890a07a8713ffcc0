//! Reads text as tokens, and says what was expected where when one does not fit.

use std::fmt::Display;
use std::ops::RangeInclusive;

use geojudge_reference::Point;
use geojudge_reference::kernel::MAX_COORDINATE;
use geojudge_wording::{grouped, one_of, printable};

use super::TextError;
use super::number::{self, NotInteger};

/// How much of a token a message quotes.
const QUOTED_BYTES: usize = 40;

/// A cursor in decoded text. Each `what` names the expected token for the message, as in
/// "the number of corners"; pass `format_args!` and nothing is formatted unless it is wrong.
#[derive(Clone)]
pub struct Tokens<'a> {
    rest: &'a [u8],
    /// The line of the last token.
    line: usize,
    has_begun: bool,
}

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a [u8];

    #[inline]
    fn next(&mut self) -> Option<&'a [u8]> {
        let (mut start, mut line) = (0, self.line);
        while is_space(*self.rest.get(start)?) {
            line += usize::from(self.rest[start] == b'\n');
            start += 1;
        }
        let rest = &self.rest[start..];
        let length = token_length(rest);
        (self.rest, self.line, self.has_begun) = (&rest[length..], line, true);
        Some(&rest[..length])
    }
}

/// Where the first space is. Every space is below `!`, so it skips eight bytes at a time while
/// taking `!` from each of them borrows nothing.
#[inline]
fn token_length(text: &[u8]) -> usize {
    const EACH_BYTE: u64 = u64::from_le_bytes([1; 8]);
    let mut skipped = 0;
    while let Some(&bytes) = text[skipped..].first_chunk() {
        let word = u64::from_le_bytes(bytes);
        let borrows = word.wrapping_sub(EACH_BYTE * u64::from(b'!')) & !word & (EACH_BYTE << 7);
        skipped += borrows.trailing_zeros() as usize / 8;
        if borrows != 0 {
            break;
        }
    }
    let rest = text[skipped..].iter().position(|&byte| is_space(byte));
    rest.map_or(text.len(), |length| skipped + length)
}

#[inline]
pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

impl<'a> Tokens<'a> {
    /// A cursor at the start of `text`, which has been through [`decode`](super::decode).
    pub fn new(text: &'a [u8]) -> Self {
        Self {
            rest: text,
            line: 1,
            has_begun: false,
        }
    }

    /// The line of the last token, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// A fault at the last token.
    pub fn error(&self, cause: impl Display) -> TextError {
        TextError {
            line: self.line,
            cause: cause.to_string(),
        }
    }

    /// An integer of any size that a problem can ask for.
    #[inline]
    pub fn integer(&mut self, what: impl Display) -> Result<i128, TextError> {
        self.integer_token(&what).map(|(_, value)| value)
    }

    /// An integer within `range`.
    #[inline]
    pub fn integer_in(
        &mut self,
        what: impl Display,
        range: RangeInclusive<i64>,
    ) -> Result<i64, TextError> {
        let (token, value) = self.integer_token(&what)?;
        let within = i64::try_from(value)
            .ok()
            .filter(|value| range.contains(value));
        within.ok_or_else(|| {
            let [low, high] = [*range.start(), *range.end()].map(grouped);
            let kind = if low == high {
                low
            } else {
                format!("from {low} to {high}")
            };
            self.mismatch(&what, &kind, token)
        })
    }

    /// A count within `range`. Do not reserve memory for it before the elements are there.
    #[inline]
    pub fn count(
        &mut self,
        what: impl Display,
        range: RangeInclusive<usize>,
    ) -> Result<usize, TextError> {
        let [low, high] =
            [*range.start(), *range.end()].map(|end| end.try_into().unwrap_or(i64::MAX));
        Ok(self.integer_in(what, low..=high)? as usize)
    }

    /// An index from 1 to `len`, returned as counted from 0.
    #[inline]
    pub fn index(&mut self, what: impl Display, len: usize) -> Result<usize, TextError> {
        Ok(self.count(what, 1..=len)? - 1)
    }

    /// A finite real number.
    #[inline]
    pub fn real(&mut self, what: impl Display) -> Result<f64, TextError> {
        let token = self.expect(&what)?;
        number::real(token).ok_or_else(|| self.mismatch(&what, "a finite number", token))
    }

    /// Two integers with absolute value at most `limit`.
    #[inline]
    pub fn point(&mut self, what: impl Display, limit: i64) -> Result<Point, TextError> {
        let limit = limit.min(MAX_COORDINATE);
        let x = self.integer_in(format_args!("x of {what}"), -limit..=limit)?;
        let y = self.integer_in(format_args!("y of {what}"), -limit..=limit)?;
        Point::new(x, y).ok_or_else(|| self.error(format_args!("{what} is out of range")))
    }

    /// Two finite real numbers.
    #[inline]
    pub fn real_point(&mut self, what: impl Display) -> Result<[f64; 2], TextError> {
        Ok([
            self.real(format_args!("x of {what}"))?,
            self.real(format_args!("y of {what}"))?,
        ])
    }

    /// One of `words`, in any case; returns what stands beside it.
    #[inline]
    pub fn word<T: Copy>(
        &mut self,
        what: impl Display,
        words: &[(&str, T)],
    ) -> Result<T, TextError> {
        let token = self.expect(&what)?;
        let found = words
            .iter()
            .find(|(word, _)| word.as_bytes().eq_ignore_ascii_case(token));
        found.map(|&(_, meaning)| meaning).ok_or_else(|| {
            self.mismatch(&what, &one_of(words.iter().map(|&(word, _)| word)), token)
        })
    }

    /// Makes sure that nothing is left.
    pub fn finish(&mut self) -> Result<(), TextError> {
        match self.next() {
            Some(token) => Err(self.error(format_args!(
                "expected the end, found an extra {}",
                quoted(token)
            ))),
            None => Ok(()),
        }
    }

    #[inline]
    fn integer_token(&mut self, what: &dyn Display) -> Result<(&'a [u8], i128), TextError> {
        let token = self.expect(what)?;
        match number::integer(token) {
            Ok(value) => Ok((token, value)),
            Err(NotInteger::TooLarge) => Err(self.mismatch(what, "a far smaller integer", token)),
            Err(_) => Err(self.mismatch(what, "an integer", token)),
        }
    }

    #[inline]
    fn expect(&mut self, what: &dyn Display) -> Result<&'a [u8], TextError> {
        self.next().ok_or_else(|| match self.has_begun {
            true => self.error(format_args!("expected {what}, but nothing follows")),
            false => self.error(format_args!("expected {what}, but there is no text at all")),
        })
    }

    #[cold]
    fn mismatch(&self, what: &dyn Display, kind: &str, token: &[u8]) -> TextError {
        self.error(format_args!(
            "expected {what} ({kind}), found {}",
            quoted(token)
        ))
    }
}

/// The token in quotes, with a word on what cannot be seen in it.
pub fn quoted(token: &[u8]) -> String {
    let start = String::from_utf8_lossy(&token[..token.len().min(QUOTED_BYTES)]);
    let ellipsis = if token.len() > QUOTED_BYTES {
        "…"
    } else {
        ""
    };
    let lookalike = start.chars().find_map(|character| match character {
        '\u{a0}' | '\u{2000}'..='\u{200b}' | '\u{202f}' | '\u{3000}' => {
            Some("a special space in place of a plain one")
        }
        '\u{2010}'..='\u{2015}' | '\u{2212}' => Some("a typographic dash in place of a minus"),
        _ => None,
    });
    let remark = lookalike
        .map(|name| format!(", which holds {name}"))
        .unwrap_or_default();
    format!("\"{}{ellipsis}\"{remark}", printable(&start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spacing_and_case_do_not_matter() {
        let mut tokens = Tokens::new(b"\r\n yEs\t\x0b2.0\r\n\r\n-0 1e1 ");
        assert_eq!(
            tokens.word("the answer", &[("NO", false), ("YES", true)]),
            Ok(true)
        );
        assert_eq!(tokens.index("an index", 2), Ok(1));
        assert_eq!(tokens.point("a point", 10), Ok(Point::new(0, 10).unwrap()));
        assert_eq!((tokens.line(), tokens.finish()), (4, Ok(())));
    }

    #[test]
    fn only_a_space_ends_a_token_wherever_it_stands() {
        for (byte, place) in (0..=u8::MAX).flat_map(|byte| (0..20).map(move |at| (byte, at))) {
            let mut text = [b'7'; 20];
            text[place] = byte;
            let length = if is_space(byte) { place } else { text.len() };
            assert_eq!(token_length(&text), length, "{byte} at {place}");
        }
    }

    #[test]
    fn a_message_names_the_token_and_its_line() {
        let message = |text: &str| {
            let mut tokens = Tokens::new(text.as_bytes());
            let read = tokens.point("corner 1", 1000).and_then(|_| tokens.finish());
            read.unwrap_err().to_string()
        };
        assert_eq!(
            message(" \n"),
            "line 1: expected x of corner 1, but there is no text at all"
        );
        assert_eq!(
            message("\n1\n\n"),
            "line 2: expected y of corner 1, but nothing follows"
        );
        assert_eq!(
            message("1\n2.5"),
            "line 2: expected y of corner 1 (an integer), found \"2.5\""
        );
        assert_eq!(
            message("1001"),
            "line 1: expected x of corner 1 (from -1,000 to 1,000), found \"1001\""
        );
        assert_eq!(
            message("1 2\n\x1b[2J"),
            "line 2: expected the end, found an extra \"\\u{1b}[2J\""
        );
        assert!(message("1\u{a0}2").ends_with("a special space in place of a plain one"));
        assert!(message(&"x".repeat(1000)).len() < 120);
    }
}

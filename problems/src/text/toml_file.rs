//! Reads TOML as people save it.

use geojudge_wording::{printable, suggest};
use serde::de::DeserializeOwned;

use super::{TextError, decode};

const NUMBER_TYPES: [(&str, &str); 5] = [
    ("u32", "a whole number from 0"),
    ("u64", "a whole number from 0"),
    ("usize", "a whole number from 0"),
    ("i64", "a whole number"),
    ("f64", "a number"),
];

/// Parses a TOML file's bytes. A misspelt key gets a suggestion, where `T` denies unknown fields.
pub fn parse_toml<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, TextError> {
    let bytes = decode(bytes);
    let line_at = |offset| {
        1 + bytes
            .iter()
            .take(offset)
            .filter(|&&byte| byte == b'\n')
            .count()
    };
    let text = str::from_utf8(&bytes).map_err(|error| TextError {
        line: line_at(error.valid_up_to()),
        cause: "this is not UTF-8 text; save the file as UTF-8".into(),
    })?;
    toml::from_str(text).map_err(|error| {
        let line = line_at(error.span().map_or(0, |span| span.start));
        let mut cause = with_suggestion(error.message().trim());
        if cause == "duplicate key"
            && let Some(key) = error.span().and_then(|span| text.get(span))
        {
            cause = format!("{key} is set twice");
        }
        for (code, words) in NUMBER_TYPES {
            cause = cause.replace(&format!("expected {code}"), &format!("expected {words}"));
        }
        let pasted = ['\u{a0}', '“', '”', '‘', '’'];
        if text
            .lines()
            .nth(line - 1)
            .is_some_and(|it| it.contains(pasted))
        {
            cause += "; this line holds a no-break space or curly quotes";
        }
        TextError {
            line,
            cause: printable(&cause),
        }
    })
}

/// Serde words it as: unknown field `a`, expected one of `b`, `c`.
fn with_suggestion(message: &str) -> String {
    let mut quoted = message.split('`').skip(1).step_by(2);
    let slip = quoted.next().filter(|_| message.starts_with("unknown "));
    match slip.and_then(|slip| Some((slip, suggest(slip, quoted)?))) {
        Some((slip, meant)) => format!("\"{slip}\" is not known here; did you mean \"{meant}\"?"),
        None => message.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Debug, PartialEq, serde::Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Sample {
        weight: u32,
    }

    #[test]
    fn faults_name_their_line() {
        let message = |bytes: &[u8]| parse_toml::<Sample>(bytes).unwrap_err().to_string();
        assert_eq!(
            message(b"\nwieght = 1"),
            "line 2: \"wieght\" is not known here; did you mean \"weight\"?"
        );
        assert_eq!(
            message(b"weight = 1\nweight = 2"),
            "line 2: weight is set twice"
        );
        assert!(message(b"weight = '1'").ends_with("expected a whole number from 0"));
        assert!(message("weight =\u{a0}1".as_bytes()).contains("a no-break space"));
        assert!(message(b"\n\n# \xe2\xe5\xf1").starts_with("line 3: this is not UTF-8"));
        assert_eq!(
            parse_toml("\u{feff}weight = 1\r\n".as_bytes()),
            Ok(Sample { weight: 1 })
        );
    }
}

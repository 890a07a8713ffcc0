//! What a solution's opening comment says must happen to it.

use geojudge_problems::text::decode;
use geojudge_problems::{Expectation, Solution};
use geojudge_wording::printable;
use serde::Deserialize;
use serde::de::IntoDeserializer;
use serde::de::value::{Error, StrDeserializer};

use super::{HintKind, Verdict};

/// The declarations stand within this many lines of the top.
const HEADER_LINES: usize = 8;

#[derive(Debug, PartialEq)]
pub struct Declaration {
    /// Any one of them will do.
    pub verdicts: Vec<Verdict>,
    /// The kinds of hint that would be right; none if its mistake is of no such kind.
    pub causes: Vec<HintKind>,
}

impl Declaration {
    pub fn of(solution: &Solution) -> Result<Self, String> {
        let Expectation::OneOf(codes) = solution.expectation else {
            return Self::read(&solution.source);
        };
        Ok(Self {
            verdicts: codes
                .iter()
                .map(|code| named(code, "expect"))
                .collect::<Result<_, _>>()?,
            causes: Vec::new(),
        })
    }

    fn read(source: &[u8]) -> Result<Self, String> {
        let source = decode(source);
        let source = String::from_utf8_lossy(&source);
        let declared = |key: &str| {
            let mut lines = source.lines().take(HEADER_LINES);
            lines.find_map(|line| Some(line.split_once(key)?.1.trim()))
        };
        let verdict =
            declared("expect:").ok_or("it opens with no comment such as \"expect: WA\"")?;
        let causes = declared("cause:")
            .unwrap_or("other")
            .split(',')
            .map(str::trim);
        Ok(Self {
            verdicts: vec![named(verdict, "expect")?],
            causes: causes
                .filter(|&cause| cause != "other")
                .map(|cause| named(cause, "cause"))
                .collect::<Result<_, _>>()?,
        })
    }

    /// Whether its fault shows only on long inputs, so that no small example exists.
    pub fn needs_size(&self) -> bool {
        let mut causes = self.causes.iter();
        causes.any(|cause| matches!(cause, HintKind::Growth | HintKind::Size))
    }
}

fn named<'a, T: Deserialize<'a>>(name: &str, key: &str) -> Result<T, String> {
    let name: StrDeserializer<'_, Error> = name.into_deserializer();
    T::deserialize(name)
        .map_err(|error| printable(&format!("after \"{key}:\", {error}")).to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_header_is_read_or_refused_with_its_cause() {
        let read = |source: &str| Declaration::read(source.as_bytes());
        let declared = read("\u{feff}# expect: WA\r\n# cause: tiny, other, size\r\n").unwrap();
        assert_eq!(declared.verdicts, [Verdict::WrongAnswer]);
        assert_eq!(declared.causes, [HintKind::Tiny, HintKind::Size]);
        assert!(read("int main() {}").unwrap_err().contains("expect: WA"));
        assert!(read("// expect: wrong").unwrap_err().contains("`wrong`"));
    }
}

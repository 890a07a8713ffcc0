//! Solutions that are written as changes to another one, in `edits.toml`.
//!
//! Each replacement finds its text in the unchanged base, so their order does not matter.

use std::ops::Range;

use geojudge_wording::{one_line, unknown};
use serde::Deserialize;
use toml::Spanned;

use super::Solution;
use crate::text::{TextError, decode, parse_toml};

/// The file that holds the edits, beside their bases.
pub const EDITS_FILE: &str = "edits.toml";
const FORMAT: u32 = 1;

/// Read first, since a later format may have keys that this one refuses.
#[derive(Deserialize)]
struct Version {
    format: Spanned<u32>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "format")]
    _format: u32,
    #[serde(default)]
    solution: Vec<Edit>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Edit {
    name: Spanned<String>,
    /// By default `right`, with the extension of the name.
    base: Option<String>,
    expect: String,
    cause: Option<String>,
    mistake: String,
    find: Spanned<String>,
    replace: String,
    #[serde(default)]
    also: Vec<Replacement>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Replacement {
    find: Spanned<String>,
    replace: String,
}

/// A place in the file of edits, and what is wrong there.
type Misfit = (Range<usize>, String);

/// `solutions` together with those that the file `edits` makes of them, in order of name.
pub fn add_edited(mut solutions: Vec<Solution>, edits: &[u8]) -> Result<Vec<Solution>, TextError> {
    let located = |place: Range<usize>, cause: String| TextError {
        line: line_at(&decode(edits), place.start),
        cause: one_line(&cause),
    };
    let Version { format } = parse_toml(edits)?;
    if *format.get_ref() != FORMAT {
        let cause = format!("format {format} is not known; this geojudge reads format {FORMAT}");
        return Err(located(format.span(), cause));
    }
    let files = solutions.len();
    for edit in parse_toml::<File>(edits)?.solution {
        let name = edit.name.get_ref();
        let made = match solutions.iter().any(|other| other.name == *name) {
            true => Err((edit.name.span(), "another solution has this name".into())),
            false => edit.applied(&solutions[..files]),
        };
        solutions.push(made.map_err(|(place, cause)| located(place, format!("{name}: {cause}")))?);
    }
    solutions.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(solutions)
}

impl Edit {
    fn applied(&self, files: &[Solution]) -> Result<Solution, Misfit> {
        let at_name = |cause| (self.name.span(), cause);
        let base = self.base_among(files).map_err(at_name)?;
        let text = str::from_utf8(&decode(&base.source)).map(with_line_feeds);
        let text = text.map_err(|_| at_name(format!("save {} as UTF-8", base.name)))?;
        let (mut source, code) = self.with_own_comment(&text).ok_or_else(|| {
            let name = &base.name;
            at_name(format!(
                "{name} must open with a comment such as \"expect: AC\""
            ))
        })?;
        let (mut copied, mut faulty_lines) = (0, Vec::new());
        for (found, replacement) in self.replacements(code, &base.name)? {
            source += &code[copied..found.start];
            let changed = differing(&code[found.clone()], &replacement);
            let [first, last] = [
                changed.start,
                changed.end.saturating_sub(1).max(changed.start),
            ]
            .map(|offset| source.len() + offset);
            source += &replacement;
            faulty_lines
                .extend(line_at(source.as_bytes(), first)..=line_at(source.as_bytes(), last));
            copied = found.end;
        }
        faulty_lines.dedup();
        Ok(Solution {
            faulty_lines,
            ..Solution::declared(self.name.get_ref(), source + &code[copied..])
        })
    }

    fn base_among<'a>(&self, files: &'a [Solution]) -> Result<&'a Solution, String> {
        let name = self.name.get_ref();
        let is_plain = |letter: char| letter.is_alphanumeric() || "-_.+".contains(letter);
        let extension = (name.rsplit_once('.'))
            .filter(|_| name.starts_with(char::is_alphanumeric) && name.chars().all(is_plain))
            .ok_or("the name must be a plain file name, such as wrong-sign.cpp")?
            .1;
        let wanted = (self.base.clone()).unwrap_or_else(|| format!("right.{extension}"));
        let base = files.iter().find(|file| file.name == wanted);
        base.ok_or_else(|| unknown("base", &wanted, files.iter().map(|file| &*file.name)))
    }

    /// The start of `base` with this edit's declaration in place of its own, and the code after it.
    fn with_own_comment<'a>(&self, base: &'a str) -> Option<(String, &'a str)> {
        let declared = base.find("expect:")?;
        let start = base[..declared].rfind('\n').map_or(0, |end| end + 1);
        let marker = &base[start..declared];
        // Within a block comment no marker shows where the lines about the base end.
        let most = if marker.trim().is_empty() {
            1
        } else {
            usize::MAX
        };
        let lines = base[start..].split_inclusive('\n').take(most);
        let comment = lines.take_while(|line| line.starts_with(marker));
        let end = start + comment.map(str::len).sum::<usize>();

        let mut opening = base[..start].to_owned();
        let cause = self.cause.as_deref().unwrap_or("other");
        for (key, value) in [
            ("expect", &*self.expect),
            ("cause", cause),
            ("mistake", &self.mistake),
        ] {
            // In C a closing backslash would make the next line a part of the comment.
            opening += &format!(
                "{marker}{key}: {}\n",
                one_line(value).trim_end_matches(['\\', ' '])
            );
        }
        Some((opening, &base[end..]))
    }

    /// Where in `code` each text is found, from the first to the last, and what replaces it.
    fn replacements(&self, code: &str, base: &str) -> Result<Vec<(Range<usize>, String)>, Misfit> {
        let others = self.also.iter().map(|it| (&it.find, &it.replace));
        let mut all: Vec<(Range<usize>, String)> = Vec::new();
        for (stated, replace) in [(&self.find, &self.replace)].into_iter().chain(others) {
            let refused = |cause: String| Err((stated.span(), cause));
            let [find, replace] = [stated.get_ref(), replace].map(|text| with_line_feeds(text));
            let found = match (code.find(&find), code.rfind(&find)) {
                _ if find == replace => return refused("the replacement changes nothing".into()),
                (Some(first), Some(last)) if first == last => first..first + find.len(),
                (None, _) => {
                    return refused(format!("the text to find is not in the code of {base}"));
                }
                _ => {
                    return refused(format!(
                        "the text to find is in {base} more than once; add some of what surrounds it"
                    ));
                }
            };
            if (all.iter()).any(|(other, _)| other.start < found.end && found.start < other.end) {
                return refused("the text to find overlaps that of an earlier replacement".into());
            }
            all.push((found, replace));
        }
        all.sort_by_key(|(found, _)| found.start);
        Ok(all)
    }
}

/// The part of `new` that is left without the whole lines with which `old` too begins or ends.
fn differing(old: &str, new: &str) -> Range<usize> {
    fn shared<'a>(old: impl Iterator<Item = &'a str>, new: impl Iterator<Item = &'a str>) -> usize {
        let same = old.zip(new).take_while(|(old, new)| old == new);
        same.map(|(line, _)| line.len() + 1).sum()
    }
    let start = shared(old.split('\n'), new.split('\n'));
    let [old_rest, new_rest] = [old, new].map(|text| text.get(start..).unwrap_or_default());
    let end = new
        .len()
        .saturating_sub(shared(old_rest.rsplit('\n'), new_rest.rsplit('\n')));
    start.min(new.len())..end
}

fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n")
}

fn line_at(text: &[u8], offset: usize) -> usize {
    1 + text
        .iter()
        .take(offset)
        .filter(|&&byte| byte == b'\n')
        .count()
}

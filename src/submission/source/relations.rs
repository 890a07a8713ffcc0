//! How a submission relates to other files: which ones it needs, and which are copies of it.

use std::path::Path;

use super::outline::Outline;
use super::tokens::{Token, tokens};
use super::{Submission, read_text};

impl Submission {
    /// The path of its main file, from its folder.
    pub fn main_name(&self) -> &str {
        &self.units[0]
    }

    /// Whether its main file could be a whole program's.
    pub fn can_start(&self) -> bool {
        let main = self.texts().find(|(name, _)| *name == self.main_name());
        main.is_none_or(|(name, text)| Outline::of(name, text, self.language.family).can_start)
    }

    /// Whether the source file at `path` is compiled or run as a part of it.
    pub fn is_built_from(&self, path: &Path) -> bool {
        self.units.iter().any(|unit| path.ends_with(unit))
    }

    /// Whether it includes or imports the file at `path`.
    pub fn refers_to(&self, path: &Path) -> bool {
        let (name, family) = (
            path.to_string_lossy().replace('\\', "/"),
            self.language.family,
        );
        let Some(Ok(text)) = self.language.takes(&name).then(|| read_text(path)) else {
            return false;
        };
        let own = Vec::from_iter(
            self.texts()
                .map(|(name, text)| Outline::of(name, text, family)),
        );
        let mut other = Outline::of(&name, &text, family);
        (other.offers).retain(|offer| own.iter().all(|own| !own.offers.contains(offer)));
        own.iter().any(|own| own.uses(&other))
    }

    /// Whether its C or C++ code declares what a linker calls `symbol`, such as `Hull::area(int)`.
    pub(in crate::submission) fn declares(&self, symbol: &str) -> bool {
        let path = symbol.split(['(', '<', '[']).next().unwrap_or(symbol);
        let name = path.rsplit([':', ' ', '~']).next().unwrap_or(path);
        let is_declaration = |pair: &[Token]| match pair {
            [Token::Word("return" | "else" | "new"), _] => false,
            [
                Token::Word(_) | Token::Mark('*' | '&' | '>'),
                Token::Word(word),
            ] => *word == name,
            _ => false,
        };
        (self.texts()).any(|(_, text)| {
            tokens(text, self.language.family)
                .windows(2)
                .any(is_declaration)
        })
    }

    /// A hash of its code, whatever the spacing, the comments and the names of its files.
    pub fn fingerprint(&self) -> String {
        let of_file = |(name, content): (&String, &Vec<u8>)| {
            let Ok(text) = str::from_utf8(content) else {
                return Some(blake3::hash(content).to_hex());
            };
            let mut tokens = tokens(text, self.language.family);
            // An empty line of Python is one more end of a statement.
            tokens.insert(0, Token::Mark(';'));
            tokens.push(Token::Mark(';'));
            tokens.dedup_by(|a, b| a == b && *a == Token::Mark(';'));
            let is_used = self.units.contains(name) || !self.language.owns(name);
            is_used.then(|| blake3::hash(format!("{tokens:?}").as_bytes()).to_hex())
        };
        let mut hashes = Vec::from_iter(self.contents.iter().filter_map(of_file));
        hashes.sort_unstable();
        let all = String::from_iter(hashes.iter().map(|hash| hash.as_str()));
        blake3::hash(all.as_bytes()).to_hex().to_string()
    }
}

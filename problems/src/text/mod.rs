//! Reading and writing text: the one place that knows encodings, tokens and numbers.

mod decode;
pub(crate) mod number;
mod tokens;
mod toml_file;
mod writer;

pub use decode::decode;
pub use tokens::Tokens;
pub(crate) use tokens::{is_space, quoted};
pub use toml_file::parse_toml;
pub(crate) use writer::Writer;

/// A fault at a known place in a text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct TextError {
    /// Counted from 1.
    pub line: usize,
    /// What is wrong there.
    pub cause: String,
}

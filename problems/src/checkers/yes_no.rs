//! The answer to a question of one bit.

use std::fmt::Display;

use crate::figure::Graphic;
use crate::text::{TextError, Tokens};

pub fn word(answer: bool) -> &'static str {
    if answer { "YES" } else { "NO" }
}

pub fn read(output: &mut Tokens<'_>, what: impl Display) -> Result<bool, TextError> {
    output.word(what, &[true, false].map(|answer| (word(answer), answer)))
}

pub fn draw(output: &mut Tokens<'_>, graphics: &mut Vec<Graphic>) -> Result<(), TextError> {
    graphics.push(Graphic::Caption(word(read(output, "the answer")?).into()));
    Ok(())
}

//! The checkers that an author's own problem can pick. Each compares an output with an answer.

mod cyclic;
#[cfg(test)]
mod tests;
mod unordered;

use geojudge_wording::{printable, two_digits};

use crate::rejection::{ROUNDING, Rejection};
use crate::text::number::{self, NotInteger};
use crate::text::{Tokens, decode, is_space, quoted};

/// How much of a line a message quotes.
const QUOTED_TOKENS: usize = 12;

/// When an output counts as the same as an answer.
#[derive(Clone, Copy, Debug, Default)]
pub struct Comparison {
    /// What may come in another order.
    pub order: Order,
    /// So many tokens, such as a count, come first whatever the order of the rest.
    pub header: usize,
    /// When two numbers are the same.
    pub numbers: Numbers,
    /// Whether `YES` differs from `yes`.
    pub minds_case: bool,
    /// Whether the spacing must be the same.
    pub minds_spacing: bool,
}

/// What may come in another order.
#[derive(Clone, Copy, Debug, Default)]
pub enum Order {
    /// Nothing.
    #[default]
    Fixed,
    /// The lines.
    Unordered,
    /// Elements of `width` tokens form a ring, which may start anywhere.
    Cyclic {
        /// At least 1.
        width: usize,
        /// Whether it may also run backwards.
        is_reversible: bool,
    },
}

/// When two numbers are the same.
#[derive(Clone, Copy, Debug, Default)]
pub enum Numbers {
    /// They are spelled alike.
    AsText,
    /// They have one value: `3.0` is `3`.
    #[default]
    Equal,
    /// They differ by at most one of these.
    Close {
        /// A distance.
        absolute: f64,
        /// A share of the answer's size.
        relative: f64,
    },
}

/// A token and its line.
#[derive(Clone, Copy)]
struct Token<'a> {
    text: &'a [u8],
    line: usize,
}

impl Numbers {
    /// By how much a number may miss `exact`, with room for the rounding of both.
    fn tolerance_at(self, exact: f64) -> f64 {
        match self {
            Self::Close { absolute, relative } => {
                let stated = absolute.max(relative * exact.abs());
                stated + ROUNDING * (stated + exact.abs())
            }
            _ => 0.0,
        }
    }

    #[inline]
    fn agree(self, got: &[u8], wanted: &[u8]) -> bool {
        let are_close = || {
            let both = number::real(got).zip(number::real(wanted));
            both.is_some_and(|(got, wanted)| (got - wanted).abs() <= self.tolerance_at(wanted))
        };
        match self {
            Self::AsText => false,
            Self::Close { .. } => are_close(),
            Self::Equal => match (number::integer(got), number::integer(wanted)) {
                (Ok(got), Ok(wanted)) => got == wanted,
                (Err(NotInteger::Fraction), Err(NotInteger::Fraction)) => are_close(),
                _ => false,
            },
        }
    }
}

impl Comparison {
    /// Why `output` is not the same as `answer`, if it is not. Both may be in any saved form.
    pub fn check(&self, answer: &[u8], output: &[u8]) -> Option<Rejection> {
        self.compare(&decode(answer), &decode(output)).err()
    }

    fn compare(&self, answer: &[u8], output: &[u8]) -> Result<(), Rejection> {
        let (mut wanted, mut got) = (Tokens::new(answer), Tokens::new(output));
        let in_order = match self.order {
            Order::Fixed => usize::MAX,
            _ => self.header,
        };
        for wanted in wanted.by_ref().take(in_order) {
            match got.next() {
                Some(token) if self.agree(token, wanted) => {}
                token => return Err(self.mismatch(token, wanted, &got)),
            }
        }
        let wanted = listed(&mut wanted, usize::MAX);
        // More than this cannot be right, and is not worth the memory.
        let rest = listed(&mut got, 2 * wanted.len());
        got.finish()?;
        match self.order {
            Order::Fixed => {}
            Order::Unordered => unordered::compare(self, &wanted, &rest)?,
            Order::Cyclic {
                width,
                is_reversible,
            } => cyclic::compare(self, &wanted, &rest, width, is_reversible)?,
        }
        match self.minds_spacing {
            true => same_spacing(answer, output),
            false => Ok(()),
        }
    }

    #[inline]
    fn agree(&self, got: &[u8], wanted: &[u8]) -> bool {
        got == wanted
            || self.numbers.agree(got, wanted)
            || !self.minds_case && got.eq_ignore_ascii_case(wanted)
    }

    fn all_agree(&self, got: &[Token<'_>], wanted: &[Token<'_>]) -> bool {
        let mut pairs = got.iter().zip(wanted);
        got.len() == wanted.len() && pairs.all(|(got, wanted)| self.agree(got.text, wanted.text))
    }

    #[cold]
    fn mismatch(&self, got: Option<&[u8]>, wanted: &[u8], place: &Tokens<'_>) -> Rejection {
        let found = got.map_or("but nothing follows".into(), |got| {
            format!("found {}", quoted(got))
        });
        let [got_number, wanted_number] =
            [got, Some(wanted)].map(|token| token.and_then(number::real));
        let miss = match (self.numbers, got_number.zip(wanted_number)) {
            (Numbers::Close { .. }, Some((got, wanted))) => format!(
                ", which is {} off where {} is allowed",
                roughly((got - wanted).abs()),
                roughly(self.numbers.tolerance_at(wanted))
            ),
            _ => String::new(),
        };
        Rejection {
            is_malformed: got.is_none() || got_number.is_some() != wanted_number.is_some(),
            ..place
                .error(format_args!("expected {}, {found}{miss}", quoted(wanted)))
                .into()
        }
    }
}

fn listed<'a>(tokens: &mut Tokens<'a>, most: usize) -> Vec<Token<'a>> {
    let next = || {
        let text = tokens.next()?;
        Some(Token {
            text,
            line: tokens.line(),
        })
    };
    std::iter::from_fn(next).take(most).collect()
}

/// Some tokens, as one quotation.
fn quotation(tokens: &[Token<'_>]) -> String {
    let words = tokens.iter().take(QUOTED_TOKENS).map(|token| {
        let start = &token.text[..token.text.len().min(40)];
        printable(&String::from_utf8_lossy(start))
    });
    let more = if tokens.len() > QUOTED_TOKENS {
        " …"
    } else {
        ""
    };
    format!("\"{}{more}\"", Vec::from_iter(words).join(" "))
}

/// Of two texts with the same tokens. A carriage return is a part of its line's end.
fn same_spacing(answer: &[u8], output: &[u8]) -> Result<(), Rejection> {
    fn outline(text: &[u8]) -> impl Iterator<Item = u8> {
        let runs = text.chunk_by(|&a, &b| !is_space(a) && !is_space(b));
        let graphics = runs.map(|run| if is_space(run[0]) { run[0] } else { b'x' });
        graphics.filter(|&graphic| graphic != b'\r').chain([0])
    }
    let mut line = 1;
    for (wanted, got) in outline(answer).zip(outline(output)) {
        if wanted != got {
            let message =
                format!("output line {line}: the spaces or line ends are not those of the answer");
            return Err(Rejection::new(message, []));
        }
        line += usize::from(got == b'\n');
    }
    Ok(())
}

fn roughly(value: f64) -> String {
    two_digits(value, 0.01..1e6)
}

//! Where the tests of a problem in a folder come from.

use std::ffi::OsString;

use geojudge_problems::{Problem, ProblemError, Test};

use super::arguments::Arguments;
use super::helper::Helper;
use super::problem::Package;
use super::stored::{StoredTest, load};

/// How many generated inputs are tried for one test, to find one that the author's rules accept.
const MOST_TRIES: usize = 60;

/// Where a group's tests come from.
pub enum Origin {
    Samples,
    /// The generators of the problem that it builds on.
    Base,
    Files(Vec<StoredTest>),
    /// With its further arguments.
    Generator(Helper, Vec<String>),
}

impl Package {
    pub(super) fn input_of(&self, test: Test<'_>, seed: &str) -> Result<Vec<u8>, ProblemError> {
        let invalid = |what: &dyn std::fmt::Display, fault| match fault {
            ProblemError::Broken(_) => fault,
            _ => ProblemError::Broken(format!("{what} is invalid: {fault}")),
        };
        match &self.origins[&test.group.name] {
            Origin::Base => self.generated_by_base(test, seed),
            Origin::Samples => {
                let sample = self.validate(self.manifest.samples[test.index].as_bytes());
                sample.map_err(|fault| {
                    invalid(
                        &format_args!("sample {} of {}", test.index + 1, self.id),
                        fault,
                    )
                })
            }
            Origin::Files(tests) => {
                let path = &tests[test.index].input;
                self.cleaned(&load(path)?)
                    .map_err(|fault| invalid(&path.display(), fault))
            }
            Origin::Generator(generator, own) => {
                let numbers = [
                    generator_seed(seed, test) as usize,
                    test.index + 1,
                    test.size,
                ];
                let words = numbers
                    .iter()
                    .map(usize::to_string)
                    .chain(own.iter().cloned());
                let input = generator.output(&Vec::from_iter(words.map(OsString::from)), &[])?;
                let what = generator.fault(format_args!("makes {}, which", test.name()));
                self.validate(&input).map_err(|fault| invalid(&what, fault))
            }
        }
    }

    /// Our generators know nothing of the author's rules, so they go on until those are met.
    fn generated_by_base(&self, test: Test<'_>, seed: &str) -> Result<Vec<u8>, ProblemError> {
        let base = self.shape()?;
        let mut refusal = String::new();
        for attempt in 0..MOST_TRIES {
            let index = (test.index + attempt * attempt) % test.group.tests;
            let seed = if attempt == 0 {
                seed.into()
            } else {
                format!("{seed}/{}/{attempt}", test.index)
            };
            let input = match base.generate(Test { index, ..test }, &seed) {
                Ok(input) => input,
                // Some families need more room than a lowered bound on coordinates leaves.
                Err(fault) => {
                    refusal = fault.to_string();
                    continue;
                }
            };
            match self.rules.check(&input, &Arguments::default()) {
                Ok(()) => return Ok(input),
                Err(broken @ ProblemError::Broken(_)) => return Err(broken),
                Err(fault) => refusal = fault.to_string(),
            }
        }
        Err(ProblemError::Broken(format!(
            "none of {MOST_TRIES} inputs for {} of {} is valid, so give that group the weight 0: {refusal}",
            test.name(),
            self.id
        )))
    }
}

/// The seed as a generator gets it: a number that any language reads, and that tells nothing of other tests.
fn generator_seed(seed: &str, test: Test<'_>) -> u32 {
    let hash = blake3::hash(format!("{seed}\n{}", test.name()).as_bytes());
    let [a, b, c, d, ..] = *hash.as_bytes();
    u32::from_le_bytes([a, b, c, d]) >> 1
}

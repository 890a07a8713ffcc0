//! A problem from a folder, as the harness sees every problem.

use std::collections::{BTreeMap, HashMap};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use geojudge_problems::text::Tokens;
use geojudge_problems::{
    AlgorithmInfo, Graphic, GroupPlan, Growth, Included, Known, Manifest, Options, PackageAudit,
    Part, Problem, ProblemError, ProblemFolder, Rejection, Scene, Solution, Test, ValidInput,
};
use geojudge_wording::printable;

use super::checker::Checker;
use super::helper::{Arguments, Context, Helper};
use super::kattis::{Kattis, TimeLimit};
use super::rules::Rules;
use super::stored::{StoredTest, add_file, load, whole_lines};

/// How many of our generators' inputs are offered to an author's rules for one test.
const MOST_OFFERS: usize = 60;
/// An output of up to so many bytes is written under a picture.
const CAPTION_BYTES: usize = 60;

pub struct Package {
    pub id: String,
    pub folder: PathBuf,
    pub manifest: Manifest,
    pub options: Options,
    pub statement: String,
    /// The built-in problem that it extends, or whose input it has.
    pub base: Option<Box<dyn Problem>>,
    /// `None` if the base judges.
    pub checker: Option<Checker>,
    /// Right programs. The first that can run here answers an input that has no stored answer.
    pub references: Vec<Helper>,
    pub rules: Arc<Rules>,
    /// By the name of each group.
    pub origins: BTreeMap<String, Origin>,
    pub solutions: Vec<Solution>,
    pub format: Format,
    pub context: Arc<Context>,
    pub memo: Memo,
}

pub enum Format {
    Own,
    Kattis(Box<Kattis>),
}

/// Where a group's tests come from.
pub enum Origin {
    Samples,
    Base,
    Files(Vec<StoredTest>),
    Generator(Helper, Vec<String>),
}

/// What is worked out once, when first needed.
#[derive(Default)]
pub struct Memo {
    fingerprint: OnceLock<String>,
    /// The group and the place of the stored tests, by the hash of their input.
    places: OnceLock<HashMap<blake3::Hash, Vec<(String, usize)>>>,
}

impl Package {
    fn stored(&self, group: &str, index: usize) -> Option<&StoredTest> {
        match self.origins.get(group)? {
            Origin::Files(tests) => tests.get(index),
            _ => None,
        }
    }

    /// The stored tests that have this input. Groups may share one, each with its own arguments.
    fn stored_with(&self, input: &[u8]) -> Vec<&StoredTest> {
        let places = self.memo.places.get_or_init(|| {
            let mut places = HashMap::<_, Vec<_>>::new();
            for Test { group, index, .. } in
                self.manifest.groups.iter().flat_map(GroupPlan::each_test)
            {
                let stored = self.stored(&group.name, index);
                if let Some(Ok(input)) = stored.map(|test| self.shaped(&load(&test.input)?)) {
                    places
                        .entry(blake3::hash(&input))
                        .or_default()
                        .push((group.name.clone(), index));
                }
            }
            places
        });
        let own = places.get(&blake3::hash(input)).into_iter().flatten();
        own.filter_map(|(group, index)| self.stored(group, *index))
            .collect()
    }

    fn kattis(&self) -> Option<&Kattis> {
        match &self.format {
            Format::Own => None,
            Format::Kattis(kattis) => Some(kattis),
        }
    }

    /// `input` in its clean form, if it has the problem's shape.
    fn shaped(&self, input: &[u8]) -> Result<Vec<u8>, ProblemError> {
        self.base.as_ref().map_or_else(
            || Ok(whole_lines(input).into()),
            |base| base.validate(input),
        )
    }

    fn shape(&self, needed_for: &str) -> Result<&dyn Problem, ProblemError> {
        let refusal = || {
            ProblemError::Refused(format!(
                "{} declares no input shape, which {needed_for} needs",
                self.id
            ))
        };
        self.base.as_deref().ok_or_else(refusal)
    }

    /// The base, if its algorithms and its checker are this problem's too.
    fn extended(&self) -> Option<&dyn Problem> {
        self.base.as_deref().filter(|_| self.checker.is_none())
    }

    fn answer(&self, stored: Option<&StoredTest>, input: &[u8]) -> Result<Vec<u8>, ProblemError> {
        if let Some(path) = stored.and_then(|test| test.answer.as_ref()) {
            return load(path);
        }
        let unknown = || {
            ProblemError::Refused(format!(
                "it is none of the tests of {}, which has no reference to answer it",
                self.id
            ))
        };
        let usable = self
            .references
            .iter()
            .find(|it| it.why_unusable().is_none());
        let reference = usable.or(self.references.first()).ok_or_else(unknown)?;
        let cache = &self.context.cache;
        let key = cache.key("answer").with(self.fingerprint()).with(input);
        cache.get_or_make(&key, || reference.output(&[], input))
    }

    /// Our generators know nothing of the author's rules, so they go on until those are met.
    fn offered(
        &self,
        base: &dyn Problem,
        test: Test<'_>,
        seed: &str,
    ) -> Result<Vec<u8>, ProblemError> {
        let mut refusal = String::new();
        for offer in 0..MOST_OFFERS {
            let index = (test.index + offer * offer) % test.group.tests;
            let seed = if offer == 0 {
                seed.into()
            } else {
                format!("{seed}/{}/{offer}", test.index)
            };
            let input = match base.generate(Test { index, ..test }, &seed) {
                Ok(input) => input,
                // Some families need more room than a lowered bound on coordinates leaves.
                Err(fault) => {
                    refusal = fault.to_string();
                    continue;
                }
            };
            match self.rules.admit(&input, &Arguments::default()) {
                Ok(()) => return Ok(input),
                Err(broken @ ProblemError::Broken(_)) => return Err(broken),
                Err(fault) => refusal = fault.to_string(),
            }
        }
        Err(ProblemError::Broken(format!(
            "none of {MOST_OFFERS} inputs for {} of {} is valid, so give that group the weight 0: {refusal}",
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

fn caption(output: &[u8]) -> Vec<Graphic> {
    let is_short = (1..=CAPTION_BYTES).contains(&output.len());
    Vec::from_iter(is_short.then(|| {
        let words = Vec::from_iter(Tokens::new(output).map(String::from_utf8_lossy));
        Graphic::Caption(printable(&words.join(" ")))
    }))
}

impl Problem for Package {
    fn id(&self) -> &str {
        &self.id
    }

    fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    fn options(&self) -> &Options {
        &self.options
    }

    fn statement(&self) -> Result<String, ProblemError> {
        Ok(self.statement.clone())
    }

    fn layout(&self) -> Vec<Part> {
        self.base.iter().flat_map(|base| base.layout()).collect()
    }

    fn algorithms(&self) -> Vec<AlgorithmInfo> {
        let own = AlgorithmInfo {
            name: "reference",
            complexity: "",
            growth: Growth::LINEAR,
        };
        self.extended().map_or(vec![own], Problem::algorithms)
    }

    fn generate(&self, test: Test<'_>, seed: &str) -> Result<Vec<u8>, ProblemError> {
        let invalid = |what: &dyn std::fmt::Display, fault| match fault {
            ProblemError::Broken(_) => fault,
            _ => ProblemError::Broken(format!("{what} is invalid: {fault}")),
        };
        match &self.origins[&test.group.name] {
            Origin::Base => self.offered(self.shape("a generated group")?, test, seed),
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
                self.shaped(&load(path)?)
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

    fn validate(&self, input: &[u8]) -> Result<Vec<u8>, ProblemError> {
        let input = self.shaped(input)?;
        let stored = match self.rules.validators.is_empty() {
            true => Vec::new(),
            false => self.stored_with(&input),
        };
        if stored.is_empty() {
            self.rules.admit(&input, &Arguments::default())?;
        }
        for test in stored {
            self.rules.admit(&input, &test.validator_arguments)?;
        }
        Ok(input)
    }

    fn size(&self, input: &[u8]) -> usize {
        let lines = || input.iter().filter(|&&byte| byte == b'\n').count();
        self.base
            .as_ref()
            .map_or_else(lines, |base| base.size(input))
    }

    fn solutions(&self) -> Vec<Solution> {
        self.solutions.clone()
    }

    fn solve(&self, input: &[u8], algorithm: usize) -> Result<Vec<u8>, ProblemError> {
        let input = self.validate(input)?;
        match self.extended() {
            Some(base) => base.solve(&input, algorithm),
            None => self.answer(self.stored_with(&input).pop(), &input),
        }
    }

    fn check(&self, input: &[u8], output: &[u8]) -> Result<Option<Rejection>, ProblemError> {
        let Some(checker) = &self.checker else {
            return self.shape("checking")?.check(input, output);
        };
        let stored = self.stored_with(input).pop();
        let checker = stored
            .and_then(|test| test.checker.as_ref())
            .unwrap_or(checker);
        checker.check(input, &self.answer(stored, input)?, output)
    }

    fn check_against(
        &self,
        known: Known<'_>,
        input: &[u8],
        output: &[u8],
    ) -> Result<Option<Rejection>, ProblemError> {
        match (&self.checker, known) {
            (None, _) => self.check(input, output),
            (Some(checker), Known::Answer(answer)) => {
                checker.check(input, &whole_lines(answer), output)
            }
            (Some(checker), Known::Test(test)) => {
                let stored = self.stored(&test.group.name, test.index);
                let checker = stored
                    .and_then(|test| test.checker.as_ref())
                    .unwrap_or(checker);
                checker.check(input, &self.answer(stored, input)?, output)
            }
        }
    }

    fn scene(&self, input: &[u8], output: Option<&[u8]>) -> Result<Scene, ProblemError> {
        if let Some(base) = self.extended() {
            return base.scene(input, output);
        }
        Ok(Scene {
            input: self.shape("a picture")?.scene(input, None)?.input,
            expected: caption(&self.solve(input, 0)?),
            answer: output.map(caption).unwrap_or_default(),
            rejection: output.map_or(Ok(None), |output| self.check(input, output))?,
        })
    }

    fn valid_input(&self, input: &[u8]) -> Result<ValidInput, ProblemError> {
        let (valid, rules) = (
            self.shape("shrinking")?.valid_input(input)?,
            self.rules.clone(),
        );
        Ok(match rules.are_none() {
            true => valid,
            false => valid.bound_by(move |input| rules.admit(input, &Arguments::default()).is_ok()),
        })
    }

    fn package(&self) -> Option<&dyn ProblemFolder> {
        Some(self)
    }

    fn folder(&self) -> Option<&Path> {
        Some(&self.folder)
    }

    fn fingerprint(&self) -> &str {
        self.memo.fingerprint.get_or_init(|| {
            let hasher = &mut blake3::Hasher::new();
            let base = self.base.as_ref().map(|base| base.id());
            let Manifest { samples, sizes, .. } = &self.manifest;
            hasher.update(
                format!("{base:?} {samples:?} {sizes:?} {:?}", self.rules.least).as_bytes(),
            );
            self.checker
                .iter()
                .for_each(|checker| checker.add_to(hasher));
            for (language, included) in self.kattis().iter().flat_map(|it| &it.included) {
                hasher.update(format!("{language} {included:?}").as_bytes());
            }
            self.references
                .iter()
                .take(1)
                .chain(&self.rules.validators)
                .for_each(|helper| helper.add_to(hasher));
            for (name, origin) in &self.origins {
                match origin {
                    Origin::Samples | Origin::Base => {}
                    Origin::Generator(generator, arguments) => {
                        generator
                            .add_to(hasher.update(format!("{name:?} {arguments:?}").as_bytes()));
                    }
                    Origin::Files(tests) => {
                        for test in tests {
                            [&test.input]
                                .into_iter()
                                .chain(&test.answer)
                                .for_each(|path| add_file(path, hasher));
                            test.checker
                                .iter()
                                .for_each(|checker| checker.add_to(hasher));
                        }
                    }
                }
            }
            hasher.finalize().to_hex().to_string()
        })
    }
}

impl ProblemFolder for Package {
    fn measures_time(&self) -> bool {
        self.kattis()
            .is_some_and(|it| matches!(it.time_limit, TimeLimit::Measured(_)))
    }

    fn time_limit(&self, language: &str) -> f64 {
        match self.kattis().map(|it| &it.time_limit) {
            Some(TimeLimit::Measured(measurement)) => measurement.limit(self, language),
            _ => self.manifest.limits.time,
        }
    }

    fn included(&self, language: &str) -> Option<&Included> {
        self.kattis()?.included.get(language)
    }

    fn audit(&self) -> Option<&PackageAudit> {
        Some(&self.kattis()?.audit)
    }

    fn judge_message(
        &self,
        test: Test<'_>,
        input: &[u8],
        output: &[u8],
    ) -> Result<String, ProblemError> {
        let (stored, mut log) = (self.stored(&test.group.name, test.index), String::new());
        if let Some(checker) = stored.and_then(|test| test.checker.as_ref()) {
            checker.check_and_log(input, &self.answer(stored, input)?, output, &mut log)?;
        }
        Ok(log)
    }
}

//! A problem from a folder, as the harness sees every problem.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use geojudge_problems::text::Tokens;
use geojudge_problems::{
    AlgorithmInfo, Answer, Geometry, Graphic, GroupPlan, Growth, KattisRules, Manifest, Options,
    Part, Problem, ProblemError, ProblemFolder, Rejection, Scene, Solution, Test, ValidInput,
};
use geojudge_wording::printable;

use super::arguments::Arguments;
use super::checker::Checker;
use super::helper::{Context, Helper};
use super::inputs::Origin;
use super::kattis::{Kattis, TimeLimit};
use super::rules::InputRules;
use super::stored::{StoredTest, load, whole_lines};

/// An output of up to so many bytes is written under a picture.
const CAPTION_BYTES: usize = 60;

pub struct Package {
    pub id: String,
    pub folder: PathBuf,
    pub kind: Kind,
    pub manifest: Manifest,
    pub options: Options,
    pub statement: String,
    pub rules: Arc<InputRules>,
    /// By the name of each group.
    pub origins: BTreeMap<String, Origin>,
    pub solutions: Vec<Solution>,
    pub context: Arc<Context>,
    pub lazy: Lazy,
}

pub enum Kind {
    /// It has the input, the algorithms and the checker of this problem.
    Extension(Box<dyn Problem>),
    /// A new task on the input of this problem.
    Shaped(Box<dyn Problem>, Judging),
    /// An author's problem whose input is plain text.
    Text(Judging),
    Kattis(Box<Kattis>, Judging),
}

/// How a problem that extends no other judges an output.
pub struct Judging {
    /// A stored test may have its own.
    pub checker: Checker,
    /// Right programs. The first that can run here answers an input that has no stored answer.
    pub references: Vec<Helper>,
}

/// What is worked out once, when first needed.
#[derive(Default)]
pub struct Lazy {
    fingerprint: OnceLock<String>,
    /// The group and the place of the stored tests, by the hash of their input.
    places: OnceLock<HashMap<blake3::Hash, Vec<(String, usize)>>>,
}

impl Kind {
    /// The problem whose input it has.
    pub fn base(&self) -> Option<&dyn Problem> {
        match self {
            Self::Extension(base) | Self::Shaped(base, _) => Some(&**base),
            Self::Text(_) | Self::Kattis(..) => None,
        }
    }

    fn judge(&self) -> Judge<'_> {
        match self {
            Self::Extension(base) => Judge::Base(&**base),
            Self::Shaped(_, own) | Self::Text(own) | Self::Kattis(_, own) => Judge::Own(own),
        }
    }
}

/// Who answers inputs and checks outputs.
enum Judge<'a> {
    Base(&'a dyn Problem),
    Own(&'a Judging),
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
        let places = self.lazy.places.get_or_init(|| {
            let mut places = HashMap::<_, Vec<_>>::new();
            let tests = self.manifest.groups.iter().flat_map(GroupPlan::each_test);
            for Test { group, index, .. } in tests {
                let stored = self.stored(&group.name, index);
                if let Some(Ok(input)) = stored.map(|test| self.cleaned(&load(&test.input)?)) {
                    let same = places.entry(blake3::hash(&input)).or_default();
                    same.push((group.name.clone(), index));
                }
            }
            places
        });
        let own = places.get(&blake3::hash(input)).into_iter().flatten();
        Vec::from_iter(own.filter_map(|(group, index)| self.stored(group, *index)))
    }

    /// `input` in its clean form, if it has the problem's shape.
    pub(super) fn cleaned(&self, input: &[u8]) -> Result<Vec<u8>, ProblemError> {
        match self.kind.base() {
            Some(base) => base.validate(input),
            None => Ok(whole_lines(input).into()),
        }
    }

    fn answer(
        &self,
        own: &Judging,
        stored: Option<&StoredTest>,
        input: &[u8],
    ) -> Result<Vec<u8>, ProblemError> {
        if let Some(path) = stored.and_then(|test| test.answer.as_ref()) {
            return load(path);
        }
        let key = self.context.cache.key("answer").with(self.fingerprint());
        self.context.cache.get_or_make(&key.with(input), || {
            let mut usable = own
                .references
                .iter()
                .filter(|it| it.why_unusable().is_none());
            match usable.next().or(own.references.first()) {
                Some(reference) => reference.output(&[], input),
                None => Err(ProblemError::Refused(format!(
                    "it is none of the tests of {}, which has no reference to answer it",
                    self.id
                ))),
            }
        })
    }

    /// Checks `output` against the right answer, and adds what the checker tells the judges to `log`.
    fn check_as(
        &self,
        stored: Option<&StoredTest>,
        input: &[u8],
        output: &[u8],
        log: &mut String,
    ) -> Result<Option<Rejection>, ProblemError> {
        match self.kind.judge() {
            Judge::Base(base) => base.check(input, output),
            Judge::Own(own) => {
                let answer = self.answer(own, stored, input)?;
                let checker = stored.and_then(|test| test.checker.as_ref());
                checker
                    .unwrap_or(&own.checker)
                    .check(input, &answer, output, log)
            }
        }
    }

    pub(super) fn shape(&self) -> Result<&dyn Problem, ProblemError> {
        let cause = || ProblemError::Broken(format!("{} has no input shape", self.id));
        self.kind.base().ok_or_else(cause)
    }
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

    fn algorithms(&self) -> Vec<AlgorithmInfo> {
        match self.kind.judge() {
            Judge::Base(base) => base.algorithms(),
            Judge::Own(_) => vec![AlgorithmInfo {
                name: "reference",
                complexity: "",
                growth: Growth::LINEAR,
            }],
        }
    }

    fn generate(&self, test: Test<'_>, seed: &str) -> Result<Vec<u8>, ProblemError> {
        self.input_of(test, seed)
    }

    fn validate(&self, input: &[u8]) -> Result<Vec<u8>, ProblemError> {
        let input = self.cleaned(input)?;
        let stored = match self.rules.validators.is_empty() {
            true => Vec::new(),
            false => self.stored_with(&input),
        };
        if stored.is_empty() {
            self.rules.check(&input, &Arguments::default())?;
        }
        for test in stored {
            self.rules.check(&input, &test.validator_arguments)?;
        }
        Ok(input)
    }

    fn size(&self, input: &[u8]) -> usize {
        let lines = || input.iter().filter(|&&byte| byte == b'\n').count();
        self.kind.base().map_or_else(lines, |base| base.size(input))
    }

    fn solutions(&self) -> Vec<Solution> {
        self.solutions.clone()
    }

    fn solve(&self, input: &[u8], algorithm: usize) -> Result<Vec<u8>, ProblemError> {
        let input = self.validate(input)?;
        match self.kind.judge() {
            Judge::Base(base) => base.solve(&input, algorithm),
            Judge::Own(own) => self.answer(own, self.stored_with(&input).pop(), &input),
        }
    }

    fn check(&self, input: &[u8], output: &[u8]) -> Result<Option<Rejection>, ProblemError> {
        match self.kind.judge() {
            Judge::Base(base) => base.check(input, output),
            Judge::Own(_) => self.check_as(
                self.stored_with(input).pop(),
                input,
                output,
                &mut String::new(),
            ),
        }
    }

    fn geometry(&self) -> Option<&dyn Geometry> {
        self.kind.base()?.geometry().and(Some(self))
    }

    fn as_folder(&self) -> Option<&dyn ProblemFolder> {
        Some(self)
    }
}

impl Geometry for Package {
    fn layout(&self) -> Vec<Part> {
        let geometry = self.kind.base().and_then(Problem::geometry);
        geometry.map(Geometry::layout).unwrap_or_default()
    }

    fn scene(&self, input: &[u8], output: Option<&[u8]>) -> Result<Scene, ProblemError> {
        if let Judge::Base(base) = self.kind.judge() {
            return base.scene(input, output);
        }
        Ok(Scene {
            input: self.shape()?.scene(input, None)?.input,
            expected: caption(&self.solve(input, 0)?),
            answer: output.map(caption).unwrap_or_default(),
            rejection: output.map_or(Ok(None), |output| self.check(input, output))?,
        })
    }

    fn valid_input(&self, input: &[u8]) -> Result<ValidInput, ProblemError> {
        let (valid, rules) = (self.shape()?.valid_input(input)?, self.rules.clone());
        Ok(match rules.is_empty() {
            true => valid,
            false => valid.bound_by(move |input| rules.check(input, &Arguments::default()).is_ok()),
        })
    }
}

fn caption(output: &[u8]) -> Vec<Graphic> {
    let is_short = (1..=CAPTION_BYTES).contains(&output.len());
    Vec::from_iter(is_short.then(|| {
        let words = Vec::from_iter(Tokens::new(output).map(String::from_utf8_lossy));
        Graphic::Caption(printable(&words.join(" ")))
    }))
}

impl ProblemFolder for Package {
    fn path(&self) -> &Path {
        &self.folder
    }

    fn base_folders(&self) -> Vec<&Path> {
        let base = self.kind.base().and_then(Problem::as_folder);
        base.map_or(Vec::new(), |it| {
            [vec![it.path()], it.base_folders()].concat()
        })
    }

    /// Stored results are found by this, so what it hashes for a given folder must not change.
    fn fingerprint(&self) -> &str {
        self.lazy.fingerprint.get_or_init(|| {
            let hasher = &mut blake3::Hasher::new();
            let (base, Manifest { samples, sizes, .. }) = (self.kind.base(), &self.manifest);
            let (id, least) = (base.map(Problem::id), self.rules.least);
            hasher.update(format!("{id:?} {samples:?} {sizes:?} {least:?}").as_bytes());
            hasher.update(base.map_or("", |it| it.fingerprint()).as_bytes());
            if let Judge::Own(own) = self.kind.judge() {
                own.checker.add_to(hasher);
                own.references
                    .iter()
                    .take(1)
                    .for_each(|it| it.add_to(hasher));
            }
            self.rules
                .validators
                .iter()
                .for_each(|it| it.add_to(hasher));
            for (language, included) in self.kattis().iter().flat_map(|it| &it.included) {
                hasher.update(format!("{language} {included:?}").as_bytes());
            }
            for (name, origin) in &self.origins {
                match origin {
                    Origin::Samples | Origin::Base => {}
                    Origin::Generator(generator, arguments) => {
                        hasher.update(format!("{name:?} {arguments:?}").as_bytes());
                        generator.add_to(hasher);
                    }
                    Origin::Files(tests) => tests.iter().for_each(|test| test.add_to(hasher)),
                }
            }
            hasher.finalize().to_hex().to_string()
        })
    }

    fn time_limit(&self, language: &str) -> f64 {
        match &self.kind {
            Kind::Kattis(kattis, _) if let TimeLimit::Measured(it) = &kattis.time_limit => {
                it.limit(self, language)
            }
            _ => self.manifest.limits.time,
        }
    }

    fn kattis(&self) -> Option<&KattisRules> {
        match &self.kind {
            Kind::Kattis(kattis, _) => Some(&kattis.rules),
            _ => None,
        }
    }

    fn check_against(
        &self,
        answer: Answer<'_>,
        input: &[u8],
        output: &[u8],
    ) -> Result<Option<Rejection>, ProblemError> {
        let log = &mut String::new();
        match (answer, self.kind.judge()) {
            (_, Judge::Base(base)) => base.check(input, output),
            (Answer::Text(text), Judge::Own(own)) => {
                own.checker.check(input, &whole_lines(text), output, log)
            }
            (Answer::Of(test), _) => self.check_as(
                self.stored(&test.group.name, test.index),
                input,
                output,
                log,
            ),
        }
    }

    fn judge_message(
        &self,
        test: Test<'_>,
        input: &[u8],
        output: &[u8],
    ) -> Result<String, ProblemError> {
        let (stored, mut log) = (self.stored(&test.group.name, test.index), String::new());
        self.check_as(stored, input, output, &mut log).map(|_| log)
    }
}

//! Turns a typed [`Definition`] and its files into a [`Problem`].

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use geojudge_generators::Rng;
use geojudge_generators::recipes::Recipe;

use crate::catalogue::Entry;
use crate::crossings;
use crate::definition::Definition;
use crate::figure::Scene;
use crate::folder::ProblemFolder;
use crate::manifest::{Manifest, Options};
use crate::plans::TestPlan;
use crate::problem::{AlgorithmInfo, Geometry, Problem, ProblemError, Test};
use crate::rejection::Rejection;
use crate::shapes::{Part, Reading, Shape};
use crate::solutions::{self, Solution};
use crate::text::{TextError, Tokens, Writer, decode};
use crate::valid_input::ValidInput;

pub struct Builtin<P: Definition> {
    entry: &'static Entry,
    manifest: Manifest,
    options: Options,
    problem: Arc<P>,
    plan: TestPlan<P::Input>,
}

impl<P: Definition> Builtin<P> {
    pub fn boxed(
        entry: &'static Entry,
        mut manifest: Manifest,
        options: Options,
    ) -> Box<dyn Problem> {
        let problem = Arc::new(P::new(&options));
        let plan = problem.plan(&manifest.sizes);
        for group in &mut manifest.groups {
            if let Some(recipes) = plan.get(&group.subject) {
                group.recipes = recipes.of_each_test();
                group.tests = group.recipes.len();
            }
        }
        Box::new(Self {
            entry,
            manifest,
            options,
            problem,
            plan,
        })
    }

    fn read(&self, input: &[u8], validate: bool) -> Result<P::Input, ProblemError> {
        let limit = self.manifest.coordinate_limit();
        let reading = Reading { limit, validate };
        Ok(read_input(&*self.problem, &decode(input), reading)?)
    }

    /// A valid input whose answer is not too large to find.
    fn read_bounded(&self, input: &[u8]) -> Result<P::Input, ProblemError> {
        let input = self.read(input, true)?;
        crossings::bound(&self.problem.crossing_segments(&input))?;
        Ok(input)
    }

    fn unvalidated(&self, test: Test<'_>, seed: &str) -> Vec<u8> {
        let Some(recipes) = self.plan.get(&test.group.subject) else {
            return self.manifest.samples[test.index].clone().into();
        };
        // A problem that borrows these tests may have dropped their recipes' names.
        let mut groups = self.manifest.groups.iter();
        let own = groups
            .find(|it| it.name == test.group.name)
            .unwrap_or(test.group);
        let mut rng = stream([seed, self.id(), &own.subject], &own.recipes[..=test.index]);
        let limit = self.manifest.coordinate_limit();
        recipes
            .draw(&mut rng, test.index, test.size, limit)
            .to_text()
    }

    /// A panic in a problem's code becomes a judge error that names the part.
    fn guarded<T>(
        &self,
        part: &str,
        work: impl FnOnce() -> Result<T, ProblemError>,
    ) -> Result<T, ProblemError> {
        catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
            let owned = panic.downcast_ref::<String>().map(String::as_str);
            let cause = owned
                .or(panic.downcast_ref().copied())
                .unwrap_or("no reason given");
            Err(ProblemError::Broken(format!(
                "the {part} of {} crashed: {cause}",
                self.id()
            )))
        })
    }
}

/// The random stream of the last test of `so_far`. It is keyed by the recipe's name and the test's
/// place among that recipe's own, so that no other recipe can move it.
fn stream([seed, problem, subject]: [&str; 3], so_far: &[Recipe]) -> Rng {
    let name = so_far.last().map_or("", |recipe| &recipe.name);
    let place = so_far.iter().filter(|recipe| recipe.name == name).count();
    Rng::new(&[seed, problem, subject, name, &place.to_string()])
}

/// The whole of a decoded `text` as an input of `problem`.
pub fn read_input<P: Definition>(
    problem: &P,
    text: &[u8],
    reading: Reading,
) -> Result<P::Input, TextError> {
    let mut tokens = Tokens::new(text);
    let input = P::Input::read(&mut tokens, reading)?;
    tokens.finish()?;
    if reading.validate
        && let Some(broken) = problem.broken_promise(&input)
    {
        // The user's lines may be laid out otherwise, but the tokens are the same.
        let written = input.to_text();
        let (mut ours, mut theirs) = (Tokens::new(&written), Tokens::new(text));
        while theirs.next().and(ours.next()).is_some() && ours.line() < broken.line {}
        return Err(theirs.error(broken.cause));
    }
    Ok(input)
}

impl<P: Definition> Problem for Builtin<P> {
    fn id(&self) -> &str {
        self.entry.id
    }

    fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    fn options(&self) -> &Options {
        &self.options
    }

    fn statement(&self) -> Result<String, ProblemError> {
        let statement = self.manifest.fill(self.entry.statement, &self.options);
        statement.map_err(|error| {
            ProblemError::Broken(format!("the statement of {}: {error}", self.id()))
        })
    }

    fn algorithms(&self) -> Vec<AlgorithmInfo> {
        let algorithms = P::ALGORITHMS.iter();
        algorithms
            .map(|algorithm| AlgorithmInfo {
                name: algorithm.name,
                complexity: algorithm.complexity,
                growth: algorithm.growth,
            })
            .collect()
    }

    fn generate(&self, test: Test<'_>, seed: &str) -> Result<Vec<u8>, ProblemError> {
        let input = self.guarded("generator", || Ok(self.unvalidated(test, seed)))?;
        // Generators keep far below the limit on crossings, and counting them takes a sweep.
        let valid = self.guarded("validator", || Ok(self.read(&input, true)?.to_text()));
        valid.map_err(|fault| {
            ProblemError::Broken(format!(
                "test {} of {} is invalid: {fault}",
                test.name(),
                self.id()
            ))
        })
    }

    fn validate(&self, input: &[u8]) -> Result<Vec<u8>, ProblemError> {
        self.guarded("validator", || Ok(self.read_bounded(input)?.to_text()))
    }

    fn size(&self, input: &[u8]) -> usize {
        P::Input::stated_size(&mut Tokens::new(&decode(input)), false)
    }

    fn solutions(&self) -> Vec<Solution> {
        solutions::built_in(self.id())
    }

    fn solve(&self, input: &[u8], algorithm: usize) -> Result<Vec<u8>, ProblemError> {
        self.guarded("reference", || {
            let answer = (P::ALGORITHMS[algorithm].run)(&self.problem, &self.read_bounded(input)?);
            let mut text = Writer::default();
            self.problem.write(&answer, &mut text);
            Ok(text.into_bytes())
        })
    }

    fn check(&self, input: &[u8], output: &[u8]) -> Result<Option<Rejection>, ProblemError> {
        self.guarded("checker", || {
            let (input, output) = (self.read(input, false)?, decode(output));
            let mut tokens = Tokens::new(&output);
            let verdict = self.problem.check(&input, &mut tokens);
            Ok(verdict.and_then(|()| Ok(tokens.finish()?)).err())
        })
    }

    fn geometry(&self) -> Option<&dyn Geometry> {
        Some(self)
    }

    fn as_folder(&self) -> Option<&dyn ProblemFolder> {
        None
    }
}

impl<P: Definition> Geometry for Builtin<P> {
    fn layout(&self) -> Vec<Part> {
        P::Input::layout()
    }

    fn scene(&self, input: &[u8], output: Option<&[u8]>) -> Result<Scene, ProblemError> {
        let expected = self.solve(input, 0)?;
        let rejection = output.map_or(Ok(None), |output| self.check(input, output))?;
        self.guarded("drawing", || {
            let input = self.read(input, false)?;
            let drawn = |output: &[u8]| {
                let mut graphics = Vec::new();
                // Where the output stops making sense, the rejection says so.
                let _ = self
                    .problem
                    .draw(&input, &mut Tokens::new(&decode(output)), &mut graphics);
                graphics
            };
            Ok(Scene {
                input: input.graphics(),
                expected: drawn(&expected),
                answer: output.map(drawn).unwrap_or_default(),
                rejection,
            })
        })
    }

    fn valid_input(&self, input: &[u8]) -> Result<ValidInput, ProblemError> {
        let (problem, limit) = (self.problem.clone(), self.manifest.coordinate_limit());
        // The reader is the validator, so no promise needs stating twice.
        let validate = true;
        let is_valid =
            move |text: &[u8]| read_input(&*problem, text, Reading { limit, validate }).is_ok();
        let (shape, features) = (self.read(input, true)?, self.problem.features());
        Ok(ValidInput::new(shape, features, limit, is_valid))
    }
}

#[cfg(test)]
mod tests {
    use geojudge_generators::recipes::{Recipes, recipe};

    use super::*;
    use crate::shapes::Points;

    #[test]
    fn a_new_recipe_moves_no_other_test() {
        let any = |name, count| recipe(name, count, |d| Points(vec![d.rng.point(0, 1 << 20)]));
        let inputs = |recipes: Recipes<Points>| {
            let listed = recipes.of_each_test();
            let input = |index| {
                let mut rng = stream(["seed", "id", "random"], &listed[..=index]);
                recipes.draw(&mut rng, index, 1, 1).0
            };
            Vec::from_iter((0..listed.len()).map(input))
        };
        let before = inputs(any("a", 2) + any("b", 2));
        let after = inputs(any("a", 2) + any("new", 1) + any("b", 2));
        assert_eq!(before, [&after[..2], &after[3..]].concat());
        assert!((1..after.len()).all(|last| !after[..last].contains(&after[last])));
    }
}

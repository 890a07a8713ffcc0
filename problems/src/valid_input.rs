//! A valid input that can be examined and altered without knowing its problem.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use geojudge_wording::grouped;

use crate::shapes::geometry::{Experiment, SMALL_NUMBER};
use crate::shapes::{AnyShape, Change, Features, Occurrence, Rarity, Shape, erased};

/// How many variants an experiment tries.
const TRIES: usize = 10;

type Validator = Arc<dyn Fn(&[u8]) -> bool + Send + Sync>;

/// An input that keeps all its problem's promises. Every alteration is written out and read back
/// by the validator, and dropped if it breaks one: so polygons stay simple and coordinates in range.
#[derive(Clone)]
pub struct ValidInput {
    shape: Arc<dyn AnyShape>,
    text: Arc<[u8]>,
    validator: Validator,
    degeneracies: OnceLock<Vec<Occurrence>>,
}

impl ValidInput {
    pub(crate) fn new<S: Shape>(
        shape: S,
        features: Features<S>,
        limit: i64,
        validator: impl Fn(&[u8]) -> bool + Send + Sync + 'static,
    ) -> Self {
        Self::unchecked(erased(shape, features, limit), Arc::new(validator))
    }

    fn unchecked(shape: Arc<dyn AnyShape>, validator: Validator) -> Self {
        Self {
            text: shape.to_text().into(),
            shape,
            validator,
            degeneracies: OnceLock::new(),
        }
    }

    /// One whose alterations must also keep `promise`.
    pub fn bound_by(self, promise: impl Fn(&[u8]) -> bool + Send + Sync + 'static) -> Self {
        let first = self.validator;
        let validator = Arc::new(move |text: &[u8]| first(text) && promise(text));
        Self { validator, ..self }
    }

    /// As a program reads it.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// What it is made of, such as "a polygon with 4 vertices and 1 point".
    pub fn description(&self) -> String {
        match self.shape.describe().as_slice() {
            [others @ .., last] if !others.is_empty() => {
                format!("{} and {last}", others.join(", "))
            }
            alone => alone.concat(),
        }
    }

    /// How many elements each of its lists has, in the order of the text.
    pub fn lengths(&self) -> Vec<usize> {
        self.shape.lengths()
    }

    /// How many values it holds: points, rows of coefficients or vectors.
    pub fn size(&self) -> usize {
        self.shape.size()
    }

    /// The largest absolute value in them. A decimal number counts as larger than a small integer.
    pub fn magnitude(&self) -> i64 {
        self.shape.magnitude()
    }

    /// Whether its numbers are too small to overflow or to be rounded.
    pub fn has_small_numbers(&self) -> bool {
        self.magnitude() <= SMALL_NUMBER
    }

    /// Whether its first ring runs clockwise, if it has one.
    pub fn is_clockwise(&self) -> Option<bool> {
        self.shape.is_clockwise()
    }

    /// The degeneracies and other properties of which [`ValidInput::holds`] may be asked.
    pub fn feature_names(&self) -> Vec<&'static str> {
        self.shape.feature_names()
    }

    /// The degeneracies that its problem knows, without their narrower cases.
    pub fn degeneracy_names(&self) -> Vec<&'static str> {
        self.shape.degeneracy_names()
    }

    /// Whether it holds the feature `name`, or `None` if its problem has none of that name.
    /// Too slow for a large input.
    pub fn holds(&self, name: &str) -> Option<bool> {
        self.shape.holds(name)
    }

    /// The degeneracies that it holds, without their narrower cases. Too slow for a large input.
    pub fn degeneracies(&self) -> &[Occurrence] {
        self.degeneracies
            .get_or_init(|| self.shape.occurrences(None))
    }

    /// The narrower cases of the degeneracy `name` that it holds.
    pub fn cases_of(&self, name: &str) -> Vec<Occurrence> {
        self.shape.occurrences(Some(name))
    }

    fn validated<I: IntoIterator<Item = Arc<dyn AnyShape>>>(
        &self,
        shapes: I,
    ) -> impl Iterator<Item = Self> + use<I> {
        let validator = self.validator.clone();
        let inputs = shapes
            .into_iter()
            .map(move |it| Self::unchecked(it, validator.clone()));
        inputs.filter(|input| (input.validator)(&input.text))
    }

    /// The valid results of `change`, best first. Each is made only when it is asked for.
    pub fn changed(&self, change: Change) -> impl Iterator<Item = Self> + use<> {
        self.validated(self.shape.clone().changed(change))
    }

    /// Without the elements in `range` of one list.
    pub fn without(&self, list: usize, range: Range<usize>) -> Option<Self> {
        self.changed(Change::Drop { list, range }).next()
    }

    /// The indices that [`Change::SimplifyAt`] takes: one for each value, radius and angle.
    pub fn simplifiable(&self) -> Range<usize> {
        0..self.size() + self.shape.number_count()
    }

    /// An enlargement after which a nudge removes degeneracies and changes nothing else.
    pub fn room_to_nudge(&self) -> i64 {
        self.shape.room_to_nudge()
    }

    /// What one of its numbers is called, such as "coordinate".
    pub fn number_name(&self) -> &'static str {
        self.shape.number_name()
    }

    /// Inputs close to this one, enlarged by `factor`, that lack a degeneracy of it. Those that keep
    /// most of the others come first, so that a pass can be put down to this one alone.
    pub fn experiment_without(&self, degeneracy: &Occurrence, factor: i64) -> Experiment<Self> {
        let name = degeneracy.name;
        let mut variants: Vec<Self> = Vec::new();
        for variant in self.changed(Change::Remove { name, factor }) {
            if variants.iter().all(|other| other.text != variant.text) {
                variants.push(variant);
            }
        }
        // A repeated point lies on a line with any other, so parted points may stay on that line.
        let is_kept = |it: &&Occurrence| {
            degeneracy.rarity == Rarity::Limiting || self.has_degeneracy(it.name)
        };
        variants.sort_by_cached_key(|variant| {
            let kept = variant.degeneracies().iter().filter(is_kept).count();
            (variant.degeneracies().len() - kept, std::cmp::Reverse(kept))
        });
        // Half from the front, and half from all over, which reaches general position.
        let rest = variants.split_off((TRIES / 2).min(variants.len()));
        let stride = (rest.len() / (TRIES / 2)).max(1);
        variants.extend(rest.into_iter().step_by(stride).take(TRIES / 2));
        Experiment {
            observation: degeneracy.place.clone(),
            change: degeneracy.removal.into(),
            advice: None,
            variants,
        }
    }

    /// Whether `name` is among its [`ValidInput::degeneracies`].
    pub fn has_degeneracy(&self, name: &str) -> bool {
        self.degeneracies().iter().any(|it| it.name == name)
    }

    /// Where its numbers are not small, the experiments that would show them to be the cause.
    pub fn experiments_on_numbers(&self) -> impl Iterator<Item = Experiment<Self>> {
        let experiments = self.shape.experiments_on_numbers().into_iter();
        experiments.map(|it| it.with_variants(|all| self.validated(all).take(TRIES).collect()))
    }

    /// Where it has at most three elements, the experiment that would show that to be the cause.
    pub fn experiment_with_more(&self) -> Option<Experiment<Self>> {
        let count = *self.lengths().first().filter(|&&count| count <= 3)?;
        Some(Experiment {
            observation: format!("This input has a count of only {count}"),
            change: "more is added to it".into(),
            advice: Some("look at the smallest sizes"),
            variants: self.changed(Change::Extend).take(TRIES).collect(),
        })
    }

    /// The experiment that would show its length to be the cause.
    pub fn experiment_with_half(&self) -> Option<Experiment<Self>> {
        let (list, length) = self
            .lengths()
            .into_iter()
            .enumerate()
            .max_by_key(|it| it.1)?;
        let halves = [0..length / 2, length / 2..length].into_iter();
        Some(Experiment {
            observation: format!(
                "This input has a count as large as {}",
                grouped(length as i64)
            ),
            change: "half of the input is left out".into(),
            advice: Some("look at array sizes, the depth of recursion and sums that grow"),
            variants: halves.filter_map(|half| self.without(list, half)).collect(),
        })
    }
}

#[cfg(test)]
mod tests;

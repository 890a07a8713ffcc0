//! A shape without its type: applies what its geometry proposes, and validates nothing.

use std::ops::Range;
use std::sync::Arc;

use super::geometry::{Experiment, integers};
use super::{Degeneracy, Features, Geometry, Rarity, Shape, Value};

/// A way to alter an input. Most have several results, or none.
#[derive(Clone, Debug)]
pub enum Change {
    /// Leaves out some elements of one list.
    Drop {
        /// The index of the list.
        list: usize,
        /// The elements that go.
        range: Range<usize>,
    },
    /// Replaces two neighbours in a list by one element near them.
    Merge {
        /// The index of the list.
        list: usize,
        /// The index of the later of the two.
        second: usize,
    },
    /// Adds a few random elements to the first list.
    Extend,
    /// Makes the numbers of the whole figure simpler.
    Simplify,
    /// Makes one value, radius or angle simpler.
    SimplifyAt(usize),
    /// Multiplies every coordinate and length.
    Enlarge(i64),
    /// Enlarges the figure and nudges it out of a degeneracy.
    Remove {
        /// The degeneracy.
        name: &'static str,
        /// The enlargement.
        factor: i64,
    },
    /// Turns the figure by right angles. The first result is the figure itself.
    Turn,
    /// Reflects the figure, which makes its rings run the other way.
    Mirror,
    /// Reflects the figure and lists its rings backwards, so that they run as they did.
    MirrorKeepingDirection,
    /// Lists each ring's vertices backwards.
    Reverse,
    /// Every ring listed clockwise, or every ring counter-clockwise.
    Orient {
        /// Which of the two.
        clockwise: bool,
    },
}

/// A degeneracy that an input holds.
#[derive(Clone, Debug)]
pub struct Occurrence {
    /// Such as `collinear`.
    pub name: &'static str,
    /// How special an input must be to hold it.
    pub rarity: Rarity,
    /// One place where it occurs, in words.
    pub place: String,
    pub(crate) removal: &'static str,
}

type Shapes = Box<dyn Iterator<Item = Arc<dyn AnyShape>>>;

/// What a [`ValidInput`](crate::ValidInput) needs. Its methods of the same names say what these do.
pub trait AnyShape: Send + Sync {
    fn to_text(&self) -> Vec<u8>;
    fn describe(&self) -> Vec<String>;
    fn lengths(&self) -> Vec<usize>;
    fn size(&self) -> usize;
    fn number_count(&self) -> usize;
    fn number_name(&self) -> &'static str;
    fn magnitude(&self) -> i64;
    fn room_to_nudge(&self) -> i64;
    fn is_clockwise(&self) -> Option<bool>;
    fn feature_names(&self) -> Vec<&'static str>;
    fn degeneracy_names(&self) -> Vec<&'static str>;
    fn holds(&self, name: &str) -> Option<bool>;
    fn occurrences(&self, case_of: Option<&str>) -> Vec<Occurrence>;
    fn changed(self: Arc<Self>, change: Change) -> Shapes;
    fn experiments_on_numbers(&self) -> Vec<Experiment<Arc<dyn AnyShape>>>;
}

/// `limit` is the bound on its coordinates.
pub fn erased<S: Shape>(shape: S, features: Features<S>, limit: i64) -> Arc<dyn AnyShape> {
    let features = Arc::new(features);
    Arc::new(Typed {
        shape,
        features,
        limit,
    })
}

#[derive(Clone)]
struct Typed<S: Shape> {
    shape: S,
    features: Arc<Features<S>>,
    limit: i64,
}

impl<S: Shape> Typed<S> {
    fn edited(&self, edit: impl FnOnce(&mut S)) -> Self {
        let mut copy = self.clone();
        edit(&mut copy.shape);
        copy
    }

    /// With other values, and with lengths such as radii multiplied by `factor`.
    fn with_figure(&self, figure: Vec<Value<S>>, factor: i64) -> Option<Self> {
        (S::Geometry::magnitude(&figure) <= self.limit).then(|| {
            self.edited(|shape| {
                shape.set_values(&mut figure.into_iter());
                shape.scale_lengths(factor);
            })
        })
    }

    fn with_figures(
        self: Arc<Self>,
        figures: Vec<Vec<Value<S>>>,
        factor: i64,
    ) -> impl Iterator<Item = Self> {
        figures
            .into_iter()
            .filter_map(move |figure| self.with_figure(figure, factor))
    }

    fn with_one(&self, list: usize, range: Range<usize>, value: &Value<S>) -> Self {
        self.edited(|shape| shape.splice(list, range, 1, &mut || value.clone()))
    }

    fn merged(&self, list: usize, second: usize) -> Vec<Self> {
        let (values, lengths) = (self.shape.values(), self.shape.lengths());
        let is_one_value_each = values.len() == lengths.iter().sum::<usize>()
            || list == 0 && values.len() == lengths[0];
        if !is_one_value_each {
            return Vec::new();
        }
        let at = lengths[..list].iter().sum::<usize>() + second;
        let merged = S::Geometry::merged(&values[at - 1], &values[at]);
        Vec::from_iter(
            merged
                .iter()
                .map(|it| self.with_one(list, second - 1..second + 1, it)),
        )
    }

    fn extended(self: Arc<Self>) -> impl Iterator<Item = Self> {
        // Random elements change the figure too, which alone may cure a fault. A straight vertex does not.
        let same_ring = self.shape.is_clockwise().and_then(|_| {
            let doubled = S::Geometry::enlarged(&self.shape.values(), 2)?;
            let middle = S::Geometry::merged(&doubled[0], &doubled[1]);
            Some(
                self.with_figure(doubled, 2)?
                    .with_one(0, 1..1, middle.first()?),
            )
        });
        let length = self.shape.lengths()[0];
        let reach = (2 * self.magnitude() + 9).min(self.limit);
        let random = (0..300).map(move |round: usize| {
            let mut draws = (0..).map(|draw| integers::noise(&[round as i64, draw], reach));
            let mut value = || S::Geometry::from_integers(|| draws.next().unwrap_or(0));
            let (at, added) = (round % (length + 1), 4 - length.min(3) + round % 2);
            self.edited(|shape| shape.splice(0, at..at, added, &mut value))
        });
        same_ring.into_iter().chain(random)
    }

    fn with_simpler_number(&self, index: usize) -> Vec<Self> {
        let mut numbers = self.shape.numbers();
        let simpler = integers::simpler(&numbers[index])
            .into_iter()
            .map(|number| {
                numbers[index] = number;
                self.edited(|shape| shape.set_numbers(&mut numbers.iter().copied()))
            });
        simpler.collect()
    }

    fn degeneracy(&self, name: &str) -> Option<&Degeneracy<S>> {
        self.features.degeneracies.iter().find(|it| it.name == name)
    }

    fn find(&self, degeneracy: &Degeneracy<S>) -> Option<String> {
        self.shape
            .independent_parts()
            .iter()
            .find_map(&degeneracy.find)
    }
}

impl<S: Shape> AnyShape for Typed<S> {
    fn to_text(&self) -> Vec<u8> {
        self.shape.to_text()
    }

    fn describe(&self) -> Vec<String> {
        self.shape.describe()
    }

    fn lengths(&self) -> Vec<usize> {
        self.shape.lengths()
    }

    fn size(&self) -> usize {
        self.shape.values().len()
    }

    fn number_count(&self) -> usize {
        self.shape.numbers().len()
    }

    fn number_name(&self) -> &'static str {
        S::Geometry::NUMBER
    }

    fn magnitude(&self) -> i64 {
        S::Geometry::magnitude(&self.shape.values())
    }

    fn room_to_nudge(&self) -> i64 {
        S::Geometry::room_to_nudge(&self.shape.values())
    }

    fn is_clockwise(&self) -> Option<bool> {
        self.shape.is_clockwise()
    }

    fn feature_names(&self) -> Vec<&'static str> {
        let degeneracies = self.features.degeneracies.iter().map(|it| it.name);
        let properties = self.features.properties.iter().map(|it| it.name);
        degeneracies.chain(properties).collect()
    }

    fn degeneracy_names(&self) -> Vec<&'static str> {
        let degeneracies = self.features.degeneracies.iter();
        degeneracies
            .filter(|it| it.case_of.is_none())
            .map(|it| it.name)
            .collect()
    }

    fn holds(&self, name: &str) -> Option<bool> {
        if let Some(degeneracy) = self.degeneracy(name) {
            return Some(self.find(degeneracy).is_some());
        }
        let property = self.features.properties.iter().find(|it| it.name == name)?;
        let parts = self.shape.independent_parts();
        let mut each = parts.iter().map(|part| (property.test)(part, self.limit));
        Some(match property.is_of_every_query {
            true => each.all(|holds| holds),
            false => each.any(|holds| holds),
        })
    }

    fn occurrences(&self, case_of: Option<&str>) -> Vec<Occurrence> {
        let occurrence = |it: &Degeneracy<S>| {
            Some(Occurrence {
                name: it.name,
                rarity: it.rarity,
                place: self.find(it)?,
                removal: it.removal,
            })
        };
        let degeneracies = self.features.degeneracies.iter();
        degeneracies
            .filter(|it| it.case_of == case_of)
            .filter_map(occurrence)
            .collect()
    }

    fn changed(self: Arc<Self>, change: Change) -> Shapes {
        fn all<S: Shape>(shapes: impl IntoIterator<Item = Typed<S>> + 'static) -> Shapes {
            Box::new(
                shapes
                    .into_iter()
                    .map(|it| Arc::new(it) as Arc<dyn AnyShape>),
            )
        }
        let figure = || self.shape.values();
        let with = |figures, factor| self.clone().with_figures(figures, factor);
        match change {
            Change::Drop { list, range } => {
                let none = &mut || S::Geometry::from_integers(|| 0);
                all([self.edited(|shape| shape.splice(list, range, 0, none))])
            }
            Change::Merge { list, second } => all(self.merged(list, second)),
            Change::Extend => all(self.extended()),
            Change::Simplify => all(with(S::Geometry::simplified(&figure()), 1)),
            Change::SimplifyAt(index) => match index.checked_sub(self.size()) {
                None => all(with(S::Geometry::simplified_at(&figure(), index), 1)),
                Some(index) => all(self.with_simpler_number(index)),
            },
            Change::Enlarge(factor) => all(with(
                Vec::from_iter(S::Geometry::enlarged(&figure(), factor)),
                factor,
            )),
            Change::Remove { name, factor } => {
                let nudged = self
                    .degeneracy(name)
                    .map(|it| (it.remove)(&figure(), factor));
                all(with(nudged.unwrap_or_default(), factor)
                    .filter(|it| it.holds(name) == Some(false)))
            }
            Change::Turn => all(with(S::Geometry::symmetries(&figure(), false), 1)),
            Change::Mirror => all(with(S::Geometry::symmetries(&figure(), true), 1)),
            Change::MirrorKeepingDirection => {
                let images = with(S::Geometry::symmetries(&figure(), true), 1);
                all(images.map(|image| image.edited(S::reverse_rings)))
            }
            Change::Reverse => all([self.edited(S::reverse_rings)]),
            Change::Orient { clockwise } => all([self.edited(|it| it.orient_rings(clockwise))]),
        }
    }

    fn experiments_on_numbers(&self) -> Vec<Experiment<Arc<dyn AnyShape>>> {
        let applied = |figure| Some(Arc::new(self.with_figure(figure, 1)?) as Arc<dyn AnyShape>);
        let experiments = S::Geometry::experiments_on_numbers(&self.shape.values()).into_iter();
        Vec::from_iter(
            experiments
                .map(|it| it.with_variants(|all| all.into_iter().filter_map(applied).collect())),
        )
    }
}

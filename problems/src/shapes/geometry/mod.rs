//! What a shape's numbers mean, and so how they may be changed.
//!
//! A figure is the list of all the values in an input. These modules only propose other figures. A
//! [`ValidInput`](crate::ValidInput) keeps those that the validator accepts.

pub mod decimals;
pub mod integers;
pub mod plane;
pub mod rows;
pub mod space;

pub use decimals::Decimals;
pub use plane::Plane;
pub use rows::Rows;
pub use space::Space;

use geojudge_wording::grouped;

use super::{Features, Shape};
use crate::figure::Graphic;

/// Numbers up to this absolute value overflow nothing.
pub const SMALL_NUMBER: i64 = 64;

/// One kind of value, and the ways to change a figure of them.
pub trait Geometry: Sized + 'static {
    /// Such as a point.
    type Value: Clone + Send + Sync;

    /// What one of a value's numbers is called.
    const NUMBER: &'static str = "coordinate";

    /// What a shape of this geometry may hold, unless it says otherwise.
    fn features<S: Shape<Geometry = Self>>() -> Features<S>;

    /// The value made of the `next` integers, which are within the bound on coordinates.
    fn from_integers(next: impl FnMut() -> i64) -> Self::Value;

    /// The values in a picture, if they are positions in it.
    fn dots(_: &[Self::Value]) -> Vec<Graphic> {
        Vec::new()
    }

    /// The largest absolute value of a number.
    fn magnitude(figure: &[Self::Value]) -> i64;

    /// The whole figure in strictly simpler numbers, the simplest first.
    fn simplified(figure: &[Self::Value]) -> Vec<Vec<Self::Value>>;

    /// The same, by a change to the value at `index`.
    fn simplified_at(figure: &[Self::Value], index: usize) -> Vec<Vec<Self::Value>>;

    /// Values that might stand for two neighbours. The first is their midpoint.
    fn merged(_: &Self::Value, _: &Self::Value) -> Vec<Self::Value> {
        Vec::new()
    }

    /// The figure's mirror images, or else its turns, which begin with itself.
    fn symmetries(figure: &[Self::Value], mirrored: bool) -> Vec<Vec<Self::Value>>;

    /// The same figure with every number multiplied by `factor`.
    fn enlarged(figure: &[Self::Value], factor: i64) -> Option<Vec<Self::Value>>;

    /// An enlargement after which a nudge by a unit or two changes no sign that was not 0.
    fn room_to_nudge(figure: &[Self::Value]) -> i64 {
        6 * Self::magnitude(figure).max(1) + 1
    }

    /// The figure enlarged by `factor`, and then changed a little, by rule and at random.
    fn nudges(figure: &[Self::Value], factor: i64) -> Vec<Vec<Self::Value>>;

    /// For a figure whose numbers are not small, the experiments that would show them to be the
    /// cause. The most specific comes first.
    fn experiments_on_numbers(figure: &[Self::Value]) -> Vec<Experiment<Vec<Self::Value>>> {
        vec![in_small_numbers::<Self>(figure)]
    }
}

/// Inputs that differ from a failing one in one respect. If a program passes them all, it is told:
/// "OBSERVATION. Your program passes when CHANGE: ADVICE."
pub struct Experiment<T> {
    /// What the failing input holds.
    pub observation: String,
    /// How the variants differ from it.
    pub change: String,
    /// Where to look for the fault.
    pub advice: Option<&'static str>,
    /// The inputs to try.
    pub variants: Vec<T>,
}

impl<T> Experiment<T> {
    pub(crate) fn with_variants<U>(self, convert: impl FnOnce(Vec<T>) -> Vec<U>) -> Experiment<U> {
        Experiment {
            observation: self.observation,
            change: self.change,
            advice: self.advice,
            variants: convert(self.variants),
        }
    }
}

/// The figure in small numbers, as like it as they allow.
fn in_small_numbers<G: Geometry>(figure: &[G::Value]) -> Experiment<Vec<G::Value>> {
    let simpler = G::simplified(figure).into_iter().rev();
    let largest = grouped(G::magnitude(figure));
    Experiment {
        observation: format!("This input has {}s as large as {largest}", G::NUMBER),
        change: format!("they are brought down to {SMALL_NUMBER} or less"),
        advice: Some(
            "look for an overflow, or for floating point or an epsilon where exact integers are needed",
        ),
        variants: Vec::from_iter(simpler.filter(|it| G::magnitude(it) <= SMALL_NUMBER)),
    }
}

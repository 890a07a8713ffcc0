//! What an input may hold, by name: its shape's degeneracies, and its other properties.
//!
//! Hints come from removing a degeneracy, and `verify` asks whether a test holds what it should.

use super::{Geometry, Shape, Value};

type Finder<S> = Box<dyn Fn(&S) -> Option<String> + Send + Sync>;
type Test<S> = Box<dyn Fn(&S, i64) -> bool + Send + Sync>;
/// Proposes figures near the given one, once that is enlarged by the given factor.
type Removal<V> = fn(&[V], i64) -> Vec<Vec<V>>;

/// How special an input must be to hold a degeneracy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rarity {
    /// Small numbers bring it about by themselves, as they do equal x.
    Common,
    /// As three points on a line.
    Special,
    /// A limiting case of the others, which it may hide, as a repeated point is.
    Limiting,
}

/// One way for an input to be out of general position.
pub struct Degeneracy<S: Shape> {
    /// Also the kind of its hint.
    pub name: &'static str,
    pub rarity: Rarity,
    /// The degeneracy of which this is a narrower case.
    pub case_of: Option<&'static str>,
    /// One place where it occurs, in words. Exact, but too slow for a large input.
    pub find: Finder<S>,
    /// The proposals that still hold it are discarded.
    pub remove: Removal<Value<S>>,
    /// The removal in words, to follow "Your program passes when".
    pub removal: &'static str,
}

impl<S: Shape> Degeneracy<S> {
    /// One that is removed by its geometry's nudges.
    pub fn new(
        name: &'static str,
        rarity: Rarity,
        removal: &'static str,
        find: impl Fn(&S) -> Option<String> + Send + Sync + 'static,
    ) -> Self {
        Self {
            name,
            rarity,
            case_of: None,
            find: Box::new(find),
            remove: S::Geometry::nudges,
            removal,
        }
    }
}

/// Something that a test may be made to have, and that no nudge removes, such as being tiny.
pub struct Property<S> {
    pub name: &'static str,
    /// Whether each of several independent queries must have it. Otherwise one is enough.
    pub is_of_every_query: bool,
    /// Is given the bound on the coordinates too.
    pub test: Test<S>,
}

/// The degeneracies of a shape, in the order in which hints are tried, and its other properties.
pub struct Features<S: Shape> {
    pub degeneracies: Vec<Degeneracy<S>>,
    pub properties: Vec<Property<S>>,
}

impl<S: Shape> Features<S> {
    pub fn new(degeneracies: impl IntoIterator<Item = Degeneracy<S>>) -> Self {
        Self {
            degeneracies: degeneracies.into_iter().collect(),
            properties: Vec::new(),
        }
    }

    pub fn with(mut self, degeneracy: Degeneracy<S>) -> Self {
        self.degeneracies.push(degeneracy);
        self
    }

    pub fn without(mut self, name: &str) -> Self {
        self.degeneracies.retain(|it| it.name != name);
        self
    }

    /// With `find` as the finder of the degeneracy `name`.
    pub fn found_by(
        mut self,
        name: &str,
        find: impl Fn(&S) -> Option<String> + Send + Sync + 'static,
    ) -> Self {
        *self.finder(name) = Box::new(find);
        self
    }

    /// With `find` to try where the finder of `name` finds nothing.
    pub fn also_found_by(
        mut self,
        name: &str,
        find: impl Fn(&S) -> Option<String> + Send + Sync + 'static,
    ) -> Self {
        let first = std::mem::replace(self.finder(name), Box::new(|_| None));
        self.found_by(name, move |shape| first(shape).or_else(|| find(shape)))
    }

    fn finder(&mut self, name: &str) -> &mut Finder<S> {
        let found = self.degeneracies.iter_mut().find(|it| it.name == name);
        &mut found.expect("the shape has this degeneracy").find
    }

    /// With a property that one query is enough for, in place of any other of that name.
    pub fn some_query(
        self,
        name: &'static str,
        test: impl Fn(&S, i64) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.with_property(name, false, Box::new(test))
    }

    /// With a property that every query must have, in place of any other of that name.
    pub fn every_query(
        self,
        name: &'static str,
        test: impl Fn(&S, i64) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.with_property(name, true, Box::new(test))
    }

    fn with_property(mut self, name: &'static str, is_of_every_query: bool, test: Test<S>) -> Self {
        self.properties.retain(|it| it.name != name);
        self.properties.push(Property {
            name,
            is_of_every_query,
            test,
        });
        self
    }

    /// The same features, for a shape of which this one is a `part`.
    pub fn within<W: Shape<Geometry = S::Geometry>>(self, part: fn(&W) -> &S) -> Features<W> {
        let degeneracy = |it: Degeneracy<S>| Degeneracy {
            name: it.name,
            rarity: it.rarity,
            case_of: it.case_of,
            find: Box::new(move |whole| (it.find)(part(whole))),
            remove: it.remove,
            removal: it.removal,
        };
        let property = |it: Property<S>| Property {
            name: it.name,
            is_of_every_query: it.is_of_every_query,
            test: Box::new(move |whole, limit| (it.test)(part(whole), limit)),
        };
        Features {
            degeneracies: self.degeneracies.into_iter().map(degeneracy).collect(),
            properties: self.properties.into_iter().map(property).collect(),
        }
    }
}

pub fn pairs<T: Copy>(items: &[T]) -> impl Iterator<Item = (T, T)> {
    (0..items.len()).flat_map(move |i| items[i + 1..].iter().map(move |&second| (items[i], second)))
}

pub fn triples<T: Copy>(items: &[T]) -> impl Iterator<Item = (T, T, T)> {
    (0..items.len()).flat_map(move |i| {
        pairs(&items[i + 1..]).map(move |(second, third)| (items[i], second, third))
    })
}

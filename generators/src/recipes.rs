//! Named recipes, of which every group of tests is a list.
//!
//! A [`recipe`] has a name and makes a stated number of tests. A [`list`] puts recipes one after
//! another. Related recipes that take turns form a [`rotation`]: they share one running
//! index, so that together they go through every symmetry and order however few tests are taken.

use std::fmt::Debug;
use std::ops::Add;
use std::sync::Arc;

use crate::Rng;

/// Up to here a cross product fits in 32 bits. Groups that test something else stay below it, so
/// that a program which only overflows loses only the groups that are about size.
pub const MODEST_COORDINATE: i64 = 10_000;

/// What a recipe works with. Drive the variety by `index` and `turn`, and leave only the details
/// to `rng`, so that what the tests catch does not depend on the seed.
pub struct Draw<'a> {
    /// The test's own random stream.
    pub rng: &'a mut Rng,
    /// Counts the tests of the recipe from 0, or those of its whole rotation.
    pub index: usize,
    /// Counts the rounds of the rotation. Outside a rotation it equals `index`.
    pub turn: usize,
    /// The most elements to make. A `large` test is also asked for at any size from 100 up, to
    /// measure how a program's time grows.
    pub size: usize,
    /// The largest absolute value of a coordinate.
    pub limit: i64,
}

impl Draw<'_> {
    /// The same test with other bounds, for one step alone.
    pub fn bounded(&mut self, size: usize, limit: i64) -> Draw<'_> {
        Draw {
            rng: self.rng,
            size,
            limit,
            ..*self
        }
    }

    /// Test `index` of other `recipes`, within the same bounds.
    pub fn nth<T: 'static>(&mut self, recipes: &Recipes<T>, index: usize) -> T {
        recipes.draw(self.rng, index, self.size, self.limit)
    }
}

/// What is known of a test before it is made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recipe {
    /// A few plain words on what it makes. They also key its tests' seeds.
    pub name: String,
    /// The degeneracies that each of its tests holds, by name.
    pub holds: Vec<&'static str>,
}

/// A list of tests that are each a `T`, with the recipe of each.
pub struct Recipes<T> {
    count: usize,
    recipe: Arc<dyn Fn(usize) -> Recipe + Send + Sync>,
    draw: Arc<dyn Fn(&mut Draw<'_>) -> T + Send + Sync>,
}

/// A recipe's name, and how it makes a test.
pub type Entry<T> = (&'static str, fn(&mut Draw<'_>) -> T);

/// One recipe that makes `count` tests.
pub fn recipe<T: 'static>(
    name: &'static str,
    count: usize,
    draw: impl Fn(&mut Draw<'_>) -> T + Send + Sync + 'static,
) -> Recipes<T> {
    Recipes {
        count,
        recipe: Arc::new(move |_| Recipe {
            name: name.into(),
            holds: Vec::new(),
        }),
        draw: Arc::new(draw),
    }
}

/// The tests of each of `parts`, one part after another. `a + b` is the same for two.
pub fn list<T: 'static>(parts: impl IntoIterator<Item = Recipes<T>>) -> Recipes<T> {
    parts
        .into_iter()
        .reduce(Add::add)
        .expect("a list has a recipe")
}

/// Recipes that take turns: one round, until [`Recipes::take`] says otherwise.
pub fn rotation<T: 'static>(entries: &[Entry<T>]) -> Recipes<T> {
    alternate(entries.iter().map(|&(name, draw)| recipe(name, 1, draw)))
}

/// A [`rotation`] in which each recipe makes two tests in a row, an even one and an odd one.
pub fn rotation_in_pairs<T: 'static>(entries: &[Entry<T>]) -> Recipes<T> {
    rotation(&Vec::from_iter(
        entries.iter().flat_map(|&entry| [entry; 2]),
    ))
}

/// A [`rotation`] with a recipe for each of `choices`: `SlantedComb` is called "slanted comb".
pub fn each<C: Copy + Debug + Send + Sync + 'static, T: 'static>(
    choices: &[C],
    draw: impl Fn(&mut Draw<'_>, C) -> T + Send + Sync + 'static,
) -> Recipes<T> {
    let draw = Arc::new(draw);
    alternate(choices.iter().map(|&choice| {
        let draw = draw.clone();
        recipe("", 1, move |d| draw(d, choice)).described(move |it| it.name = words(choice))
    }))
}

/// A [`rotation`] of whole lists. Each is asked for the test at the running index.
pub fn alternate<T: 'static>(parts: impl IntoIterator<Item = Recipes<T>>) -> Recipes<T> {
    let (recipes, draws): (Vec<_>, Vec<_>) = parts
        .into_iter()
        .map(|part| (part.recipe, part.draw))
        .unzip();
    let count = draws.len();
    Recipes {
        count,
        recipe: Arc::new(move |index| recipes[index % count](index)),
        draw: Arc::new(move |d| {
            d.turn = d.index / count;
            draws[d.index % count](d)
        }),
    }
}

/// The name of an enum's variant in lower-case words, or the names of a tuple of them.
pub fn words(value: impl Debug) -> String {
    let mut words = String::new();
    for letter in format!("{value:?}").chars() {
        if letter.is_uppercase() && !words.is_empty() {
            words.push(' ');
        }
        if letter.is_alphabetic() || letter == ',' {
            words.push(letter.to_ascii_lowercase());
        }
    }
    words.trim_end_matches(',').into()
}

impl<T: 'static> Recipes<T> {
    /// The recipe of each test, in order.
    pub fn of_each_test(&self) -> Vec<Recipe> {
        (0..self.count).map(&*self.recipe).collect()
    }

    /// Makes the test at `index`. Past the end of the list, the last recipe or rotation goes on.
    pub fn draw(&self, rng: &mut Rng, index: usize, size: usize, limit: i64) -> T {
        (self.draw)(&mut Draw {
            rng,
            index,
            turn: index,
            size,
            limit,
        })
    }

    /// The first `count` tests.
    pub fn take(self, count: usize) -> Self {
        Self { count, ..self }
    }

    /// `count` tests, each of which is the test of this list that `pick` names for its index.
    pub fn picked(
        self,
        count: usize,
        pick: impl Fn(usize) -> usize + Copy + Send + Sync + 'static,
    ) -> Self {
        Self {
            count,
            recipe: Arc::new(move |index| (self.recipe)(pick(index))),
            draw: Arc::new(move |d| {
                (self.draw)(&mut Draw {
                    index: pick(d.index),
                    turn: pick(d.index),
                    rng: d.rng,
                    ..*d
                })
            }),
        }
    }

    /// The same recipes with a step around each, which draws through its second argument.
    pub fn wrap<U>(
        self,
        step: impl Fn(&mut Draw<'_>, &dyn Fn(&mut Draw<'_>) -> T) -> U + Send + Sync + 'static,
    ) -> Recipes<U> {
        Recipes {
            count: self.count,
            recipe: self.recipe,
            draw: Arc::new(move |d| step(d, &*self.draw)),
        }
    }

    /// Makes something else of each test.
    pub fn map<U>(
        self,
        step: impl Fn(&mut Draw<'_>, T) -> U + Send + Sync + 'static,
    ) -> Recipes<U> {
        self.wrap(move |d, draw| {
            let test = draw(d);
            step(d, test)
        })
    }

    /// Changes each test after it is drawn.
    pub fn then(self, step: impl Fn(&mut Draw<'_>, &mut T) + Send + Sync + 'static) -> Self {
        self.map(move |d, mut test| {
            step(d, &mut test);
            test
        })
    }

    /// Sets the size of each test. Later steps see the new size too.
    pub fn sized(self, size: impl Fn(&Draw<'_>) -> usize + Send + Sync + 'static) -> Self {
        self.wrap(move |d, draw| {
            d.size = size(d);
            draw(d)
        })
    }

    /// Lowers the bound on coordinates to `limit`. Later steps see the new bound too.
    pub fn within(self, limit: i64) -> Self {
        self.wrap(move |d, draw| {
            d.limit = d.limit.min(limit);
            draw(d)
        })
    }

    /// Keeps coordinates within [`MODEST_COORDINATE`].
    pub fn modest(self) -> Self {
        self.within(MODEST_COORDINATE)
    }

    /// Renames each recipe to `pattern`, in which `{}` stands for its name.
    pub fn called(self, pattern: &str) -> Self {
        let pattern = pattern.to_owned();
        self.described(move |recipe| recipe.name = pattern.replace("{}", &recipe.name))
    }

    /// Declares that every test holds `degeneracy`.
    pub fn holding(self, degeneracy: &'static str) -> Self {
        self.holding_except(degeneracy, &[])
    }

    /// Declares it for all recipes but those named in `others`, which need not hold it.
    pub fn holding_except(self, degeneracy: &'static str, others: &'static [&str]) -> Self {
        self.described(move |recipe| {
            if !others.contains(&&*recipe.name) {
                recipe.holds.push(degeneracy);
            }
        })
    }

    fn described(self, change: impl Fn(&mut Recipe) + Send + Sync + 'static) -> Self {
        let describe = move |index| {
            let mut recipe = (self.recipe)(index);
            change(&mut recipe);
            recipe
        };
        Self {
            recipe: Arc::new(describe),
            ..self
        }
    }
}

impl<T: 'static> Add for Recipes<T> {
    type Output = Self;

    /// Each part counts its own tests from 0, so neither moves those of the other.
    fn add(self, later: Self) -> Self {
        let split = self.count;
        Self {
            count: split + later.count,
            recipe: Arc::new(move |index| match index.checked_sub(split) {
                None => (self.recipe)(index),
                Some(index) => (later.recipe)(index),
            }),
            draw: Arc::new(move |d| match d.index.checked_sub(split) {
                None => (self.draw)(d),
                Some(index) => {
                    (d.index, d.turn) = (index, index);
                    (later.draw)(d)
                }
            }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each test as its name, then the index and the turn that its recipe saw.
    fn seen(recipes: Recipes<[usize; 2]>) -> String {
        let tests = recipes
            .of_each_test()
            .into_iter()
            .enumerate()
            .map(|(place, recipe)| {
                let [index, turn] = recipes.draw(&mut Rng::new(&[]), place, 0, 0);
                format!("{}{index}.{turn}", recipe.name)
            });
        Vec::from_iter(tests).join(" ")
    }

    fn counters(d: &mut Draw<'_>) -> [usize; 2] {
        [d.index, d.turn]
    }

    #[test]
    fn each_part_of_a_list_counts_its_own_tests() {
        let pair = || rotation(&[("b", counters), ("c", counters)]);
        assert_eq!(
            seen(recipe("a", 2, counters) + pair().take(3)),
            "a0.0 a1.1 b0.0 c1.0 b2.1"
        );
        assert_eq!(
            seen(pair().picked(2, |index| 3 * index).called("{}!")),
            "b!0.0 c!3.1"
        );
    }

    #[test]
    fn variants_name_their_recipes_and_controls_declare_nothing() {
        #[derive(Clone, Copy, Debug)]
        enum Figure {
            SlantedComb,
            Star,
        }
        let figures = each(&[Figure::SlantedComb, Figure::Star], |_, _| ());
        let list = figures
            .holding_except("collinear", &["star"])
            .of_each_test();
        assert_eq!(
            (&*list[0].name, &*list[0].holds),
            ("slanted comb", &["collinear"][..])
        );
        assert!(list[1].holds.is_empty());
    }
}

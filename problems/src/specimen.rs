//! A valid input that can be altered without knowing its problem.

use std::ops::Range;
use std::sync::Arc;

use geojudge_reference::Point;

use crate::builtin::read_input;
use crate::definition::Definition;
use crate::shapes::{Degeneracy, Reading, Shape};

/// The coordinates of a point of an input.
pub type Position = [i64; 2];

/// The coefficients of a half-plane, or the coordinates of a normal in space.
pub type Row = [i64; 3];

/// An input that keeps all its problem's promises. Each alteration gives another such input, or
/// `None` if it would break one: so polygons stay simple and coordinates within their bound.
#[derive(Clone)]
pub struct Specimen {
    shape: Arc<dyn AnyShape>,
    text: Arc<[u8]>,
    limit: i64,
    further_promise: Option<Promise>,
    has_rows: bool,
}

/// Whether a text keeps a promise that the shapes know nothing of.
type Promise = Arc<dyn Fn(&[u8]) -> bool + Send + Sync>;

enum Alteration<'a> {
    Splice {
        list: usize,
        range: Range<usize>,
        added: usize,
        fresh: &'a mut dyn FnMut() -> Point,
    },
    Move(&'a [Point]),
    Renumber(&'a [i64]),
    Rewrite(&'a [Row]),
    Reverse,
}

/// What a specimen needs of a problem's input, without its type.
trait AnyShape: Send + Sync {
    fn altered(&self, alteration: Alteration<'_>, limit: i64) -> Option<Specimen>;
    fn lengths(&self) -> Vec<usize>;
    fn points(&self) -> Vec<Point>;
    fn numbers(&self) -> Vec<i64>;
    fn degeneracy(&self, kind: Degeneracy) -> Option<String>;
    fn is_clockwise(&self) -> Option<bool>;
}

struct Typed<P: Definition> {
    problem: Arc<P>,
    input: P::Input,
}

impl<P: Definition> AnyShape for Typed<P> {
    fn altered(&self, alteration: Alteration<'_>, limit: i64) -> Option<Specimen> {
        let mut shape = self.input.clone();
        match alteration {
            Alteration::Splice {
                list,
                range,
                added,
                fresh,
            } => shape.splice(list, range, added, fresh),
            Alteration::Move(places) => {
                let mut places = places.iter().copied();
                shape.move_points(&mut || places.next().unwrap_or_default());
            }
            Alteration::Renumber(numbers) => {
                let mut numbers = numbers.iter().copied();
                shape.set_numbers(&mut || numbers.next().unwrap_or_default());
            }
            Alteration::Rewrite(rows) => {
                let normals = rows.iter().map(|&[a, b, _]| Point::new(a, b));
                let mut normals = normals.collect::<Option<Vec<_>>>()?.into_iter();
                let mut ends = rows.iter().skip(rows.len() - shape.numbers().len());
                shape.move_points(&mut || normals.next().unwrap_or_default());
                shape.set_numbers(&mut || ends.next().map_or(0, |row| row[2]));
            }
            Alteration::Reverse => shape.reverse_rings().then_some(())?,
        }
        // The reader is the validator, so no promise needs stating twice.
        let specimen = Specimen::new(self.problem.clone(), shape, limit);
        let validate = true;
        read_input(&*self.problem, specimen.text(), Reading { limit, validate }).ok()?;
        Some(specimen)
    }

    fn lengths(&self) -> Vec<usize> {
        self.input.lengths()
    }

    fn points(&self) -> Vec<Point> {
        self.input.points()
    }

    fn numbers(&self) -> Vec<i64> {
        self.input.numbers()
    }

    fn degeneracy(&self, kind: Degeneracy) -> Option<String> {
        self.problem.degeneracy(&self.input, kind)
    }

    fn is_clockwise(&self) -> Option<bool> {
        self.input.is_clockwise()
    }
}

impl Specimen {
    pub(crate) fn new<P: Definition>(problem: Arc<P>, input: P::Input, limit: i64) -> Self {
        Self {
            text: input.to_text().into(),
            shape: Arc::new(Typed { problem, input }),
            limit,
            further_promise: None,
            has_rows: P::Input::ARE_ROWS,
        }
    }

    /// One whose alterations must also pass `promise`.
    pub fn bound_by(self, promise: impl Fn(&[u8]) -> bool + Send + Sync + 'static) -> Self {
        Self {
            further_promise: Some(Arc::new(promise)),
            ..self
        }
    }

    fn altered(&self, alteration: Alteration<'_>) -> Option<Self> {
        let altered = self.shape.altered(alteration, self.limit)?;
        let further_promise = self.further_promise.clone();
        let is_kept = further_promise
            .iter()
            .all(|promise| promise(altered.text()));
        is_kept.then_some(Self {
            further_promise,
            ..altered
        })
    }

    /// As a program reads it.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// How many elements each of its lists has, in the order of the text.
    pub fn lengths(&self) -> Vec<usize> {
        self.shape.lengths()
    }

    /// Every point, in the order of the text.
    pub fn positions(&self) -> Vec<Position> {
        self.shape
            .points()
            .iter()
            .map(|point| [point.x(), point.y()])
            .collect()
    }

    /// Every integer that is no coordinate of a point, such as a radius, in the order of the text.
    pub fn numbers(&self) -> Vec<i64> {
        self.shape.numbers()
    }

    /// Its rows, if it is made of those and not of places. An objective comes first, and ends in 0.
    pub fn rows(&self) -> Option<Vec<Row>> {
        self.has_rows.then(|| {
            let (normals, numbers) = (self.positions(), self.numbers());
            let ends = std::iter::repeat_n(0, normals.len() - numbers.len()).chain(numbers);
            normals
                .into_iter()
                .zip(ends)
                .map(|([a, b], c)| [a, b, c])
                .collect()
        })
    }

    /// With `rows` in place of [`Specimen::rows`].
    pub fn with_rows(&self, rows: &[Row]) -> Option<Self> {
        self.altered(Alteration::Rewrite(rows))
    }

    /// Whether its first ring runs clockwise, if it has one.
    pub fn is_clockwise(&self) -> Option<bool> {
        self.shape.is_clockwise()
    }

    /// Where it has this degeneracy, in words. Takes cubic time.
    pub fn find(&self, degeneracy: Degeneracy) -> Option<String> {
        self.shape.degeneracy(degeneracy)
    }

    /// Without the elements in `range` of one list.
    pub fn without(&self, list: usize, range: Range<usize>) -> Option<Self> {
        self.spliced(list, range, 0, Position::default)
    }

    /// With the elements in `range` of one list replaced by `added` new ones, whose points come
    /// from `fresh`.
    pub fn spliced(
        &self,
        list: usize,
        range: Range<usize>,
        added: usize,
        mut fresh: impl FnMut() -> Position,
    ) -> Option<Self> {
        let limit = self.limit;
        let fresh = &mut || {
            let [x, y] = fresh().map(|coordinate| coordinate.clamp(-limit, limit));
            Point::new(x, y).unwrap_or_default()
        };
        self.altered(Alteration::Splice {
            list,
            range,
            added,
            fresh,
        })
    }

    /// With its points at `positions`, one for each of [`Specimen::positions`].
    pub fn moved(&self, positions: impl IntoIterator<Item = Position>) -> Option<Self> {
        let points: Option<Vec<Point>> = positions
            .into_iter()
            .map(|[x, y]| Point::new(x, y))
            .collect();
        self.altered(Alteration::Move(&points?))
    }

    /// With `numbers` in place of [`Specimen::numbers`].
    pub fn renumbered(&self, numbers: &[i64]) -> Option<Self> {
        self.altered(Alteration::Renumber(numbers))
    }

    /// With each ring's vertices listed backwards, if it has a ring.
    pub fn reversed(&self) -> Option<Self> {
        self.altered(Alteration::Reverse)
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue;

    #[test]
    fn only_valid_alterations_succeed() {
        let problem = catalogue::open("point-in-polygon", &[]).unwrap();
        let dart = b"5  0 0  4 0  4 4  3 1  0 4  1  1 1";
        let specimen = problem.specimen(dart).unwrap();
        assert_eq!(specimen.lengths(), [5, 1]);
        assert_eq!(
            specimen.without(0, 2..4).unwrap().text(),
            b"3\n0 0\n4 0\n0 4\n1\n1 1\n"
        );
        assert!(specimen.without(0, 1..2).is_none(), "edges would cross");
        assert!(
            specimen.without(1, 0..1).is_none(),
            "no query would be left"
        );
        let scaled =
            |by| specimen.moved(specimen.positions().into_iter().map(|[x, y]| [x * by, y]));
        assert_eq!(scaled(-2).unwrap().is_clockwise(), Some(true));
        assert!(scaled(300_000_000).is_none(), "beyond the bound");
        assert_eq!(specimen.reversed().unwrap().positions()[0], [0, 4]);
    }
}

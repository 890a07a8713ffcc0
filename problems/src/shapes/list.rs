//! What all shapes of the form "a count, then that many lines" share.

use std::borrow::Cow;
use std::ops::Range;

use geojudge_reference::kernel::twice_signed_area;
use geojudge_reference::{Point, Segment};
use geojudge_wording::grouped;

use super::element::Element;
use super::{Features, Geometry, Part, Reading, Record, Shape, Value};
use crate::figure::Graphic;
use crate::text::{TextError, Tokens, Writer};

/// The most elements in a list that `solve`, `check` and `draw` take.
pub const MAX_ELEMENTS: usize = 5_000_000;

/// "1 vertex", "2,000 vertices".
pub fn count_of(count: usize, [one, several]: [&str; 2]) -> String {
    format!(
        "{} {}",
        grouped(count as i64),
        if count == 1 { one } else { several }
    )
}

/// A promise that a list breaks.
pub struct BrokenPromise {
    /// The element at which it shows.
    pub element: usize,
    pub cause: String,
}

/// A list with its own name and promises. Every such list is a [`Shape`].
pub trait List: Clone + Send + Sync + 'static {
    type Element: Element;
    /// What one element is called, and what several are.
    const NOUN: [&'static str; 2];
    /// What a program would call the list, its count and the parts of one line.
    const NAME: &'static str = Self::NOUN[1];
    const COUNT: &'static str = "n";
    const RECORD: &'static Record;
    const LEAST: usize = 1;
    /// What the elements make together, such as "a polygon".
    const WHOLE: Option<&'static str> = None;
    /// Whether each element is a query of its own, which has nothing to do with the others.
    const ARE_INDEPENDENT: bool = false;
    /// Whether the number that ends an element is a length, as a radius is and an angle is not.
    const ENDS_IN_LENGTH: bool = false;

    fn new(elements: Vec<Self::Element>) -> Self;

    fn elements(&self) -> &[Self::Element];

    fn broken_promise(&self) -> Option<BrokenPromise> {
        None
    }

    /// Its elements, if they are the vertices of a ring.
    fn ring(&self) -> Option<&[Point]> {
        None
    }

    /// See [`Shape::features`]. It is given those of its geometry.
    fn adjust(features: Features<Self>) -> Features<Self> {
        features
    }

    /// See [`Shape::free_segments`].
    fn segments(&self) -> Vec<Segment> {
        Vec::new()
    }

    /// Its lines and labels. Points in the plane are drawn for it.
    fn outline(&self) -> Vec<Graphic>;
}

impl<L: List> Shape for L {
    type Geometry = <L::Element as Element>::Geometry;

    fn read(tokens: &mut Tokens<'_>, reading: Reading) -> Result<Self, TextError> {
        let [one, several] = L::NOUN;
        let count = tokens.count(
            format_args!("the number of {several}"),
            L::LEAST..=MAX_ELEMENTS,
        )?;
        let mut start = tokens.clone();
        let (mut elements, names) = (Vec::new(), L::RECORD.token_names());
        let mut line = vec![0; names.len()];
        for number in 1..=count {
            for (integer, name) in line.iter_mut().zip(&names) {
                let what = format_args!("{name} of {one} {number} of {count}");
                *integer = tokens.integer_in(what, -reading.limit..=reading.limit)?;
            }
            let mut integers = line.iter().copied();
            let mut next = || integers.next().unwrap_or_default();
            let element = L::Element::from_values(&mut || Self::Geometry::from_integers(&mut next));
            elements.push(with_number(element, Some(next())));
        }
        let list = L::new(elements);
        if reading.validate
            && let Some(broken) = list.broken_promise()
        {
            start.nth(broken.element * names.len());
            return Err(start.error(broken.cause));
        }
        Ok(list)
    }

    fn layout() -> Vec<Part> {
        vec![Part::list(L::COUNT, L::NAME, L::RECORD)]
    }

    fn stated_size(tokens: &mut Tokens<'_>, more_follows: bool) -> usize {
        let count = tokens.count("a count", 1..=MAX_ELEMENTS).unwrap_or(0);
        if more_follows {
            tokens
                .take(count * L::RECORD.token_names().len())
                .for_each(drop);
        }
        count
    }

    fn write(&self, out: &mut Writer) {
        out.integer(self.elements().len()).end_line();
        for element in self.elements() {
            element.write(out);
            out.end_line();
        }
    }

    fn graphics(&self) -> Vec<Graphic> {
        [self.outline(), Self::Geometry::dots(&self.values())].concat()
    }

    fn describe(&self) -> Vec<String> {
        let elements = count_of(self.elements().len(), L::NOUN);
        vec![L::WHOLE.map_or(String::new(), |whole| format!("{whole} with ")) + &elements]
    }

    fn features() -> Features<Self> {
        L::adjust(Self::Geometry::features())
    }

    fn independent_parts(&self) -> Cow<'_, [Self]> {
        match L::ARE_INDEPENDENT {
            true => self
                .elements()
                .iter()
                .map(|&one| L::new(vec![one]))
                .collect(),
            false => Cow::Borrowed(std::slice::from_ref(self)),
        }
    }

    fn lengths(&self) -> Vec<usize> {
        vec![self.elements().len()]
    }

    /// A new element takes the number of its neighbour.
    fn splice(
        &mut self,
        _: usize,
        range: Range<usize>,
        added: usize,
        mut fresh: &mut dyn FnMut() -> Value<Self>,
    ) {
        let mut elements = self.elements().to_vec();
        let neighbour = elements.get(range.start).or(elements.last()).copied();
        let number = neighbour.and_then(number_of);
        let new = (0..added).map(|_| with_number(L::Element::from_values(&mut fresh), number));
        elements.splice(range, new);
        *self = L::new(elements);
    }

    fn values(&self) -> Vec<Value<Self>> {
        self.elements().iter().flat_map(|it| it.values()).collect()
    }

    fn set_values(&mut self, values: &mut dyn Iterator<Item = Value<Self>>) {
        let mut next = || values.next().expect("a figure has all its shape's values");
        let new = |&old| with_number(L::Element::from_values(&mut next), number_of(old));
        *self = L::new(self.elements().iter().map(new).collect());
    }

    fn numbers(&self) -> Vec<i64> {
        self.elements()
            .iter()
            .copied()
            .filter_map(number_of)
            .collect()
    }

    fn set_numbers(&mut self, numbers: &mut dyn Iterator<Item = i64>) {
        let new = |&old| with_number(old, number_of(old).and_then(|_| numbers.next()));
        *self = L::new(self.elements().iter().map(new).collect());
    }

    fn scale_lengths(&mut self, factor: i64) {
        if L::ENDS_IN_LENGTH {
            self.set_numbers(&mut self.numbers().into_iter().map(|it| it * factor));
        }
    }

    fn free_segments(&self) -> Vec<Segment> {
        self.segments()
    }

    fn reverse_rings(&mut self) {
        if self.ring().is_some() {
            *self = L::new(self.elements().iter().rev().copied().collect());
        }
    }

    fn is_clockwise(&self) -> Option<bool> {
        let area = twice_signed_area(self.ring()?);
        (area != 0).then_some(area < 0)
    }
}

fn number_of(mut element: impl Element) -> Option<i64> {
    element.number().copied()
}

fn with_number<E: Element>(mut element: E, number: Option<i64>) -> E {
    if let (Some(old), Some(new)) = (element.number(), number) {
        *old = new;
    }
    element
}

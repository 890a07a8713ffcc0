//! What all shapes of the form "a count, then that many lines of points" share.

use std::ops::Range;

use geojudge_reference::kernel::twice_signed_area;
use geojudge_reference::{Point, Segment};

use super::{Part, Reading, Record, Shape, suitability};
use crate::figure::Graphic;
use crate::manifest::Group;
use crate::text::{TextError, Tokens, Writer};

/// The most elements in a list that `solve`, `check` and `draw` take.
pub const MAX_ELEMENTS: usize = 5_000_000;

/// One line of a list: a fixed number of points, and perhaps one integer after them.
pub trait Element: Copy + Send + Sync {
    const POINTS: usize;

    fn from_points(points: &[Point]) -> Self;

    fn points(self) -> impl Iterator<Item = Point>;

    /// The integer after the points, such as a radius. It has the bound of a coordinate.
    fn number(&mut self) -> Option<&mut i64> {
        None
    }
}

impl<E: Element> Element for (E, i64) {
    const POINTS: usize = E::POINTS;

    fn from_points(points: &[Point]) -> Self {
        (E::from_points(points), 0)
    }

    fn points(self) -> impl Iterator<Item = Point> {
        self.0.points()
    }

    fn number(&mut self) -> Option<&mut i64> {
        Some(&mut self.1)
    }
}

impl Element for Point {
    const POINTS: usize = 1;

    fn from_points(points: &[Point]) -> Self {
        points[0]
    }

    fn points(self) -> impl Iterator<Item = Point> {
        std::iter::once(self)
    }
}

impl Element for Segment {
    const POINTS: usize = 2;

    fn from_points(points: &[Point]) -> Self {
        Self::new(points[0], points[1])
    }

    fn points(self) -> impl Iterator<Item = Point> {
        [self.a, self.b].into_iter()
    }
}

impl<E: Element, const N: usize> Element for [E; N] {
    const POINTS: usize = N * E::POINTS;

    fn from_points(points: &[Point]) -> Self {
        std::array::from_fn(|index| E::from_points(&points[index * E::POINTS..]))
    }

    fn points(self) -> impl Iterator<Item = Point> {
        self.into_iter().flat_map(E::points)
    }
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
    /// Whether the elements are the vertices of a ring.
    const IS_RING: bool = false;
    /// Whether its points are places, which are drawn. The normals of half-planes are not.
    const HAS_DOTS: bool = true;
    /// See [`Shape::ARE_ROWS`].
    const ARE_ROWS: bool = false;
    /// Whether each element is a question of its own, which has nothing to do with the others.
    const ARE_APART: bool = false;

    fn new(elements: Vec<Self::Element>) -> Self;

    fn elements(&self) -> &[Self::Element];

    fn broken_promise(&self) -> Option<BrokenPromise> {
        None
    }

    /// See [`Shape::free_segments`].
    fn segments(&self) -> Vec<Segment> {
        Vec::new()
    }

    /// Its lines and labels. The points are drawn for it.
    fn outline(&self) -> Vec<Graphic>;
}

impl<L: List> Shape for L {
    const ARE_ROWS: bool = <L as List>::ARE_ROWS;

    fn read(tokens: &mut Tokens<'_>, reading: Reading) -> Result<Self, TextError> {
        let [one, several] = L::NOUN;
        let count = tokens.count(
            format_args!("the number of {several}"),
            L::LEAST..=MAX_ELEMENTS,
        )?;
        let mut start = tokens.clone();
        let mut points = vec![Point::default(); L::Element::POINTS];
        let (mut elements, names) = (Vec::new(), L::RECORD.token_names());
        for number in 1..=count {
            let mut integer = |place: usize| {
                let what = format_args!("{} of {one} {number} of {count}", names[place]);
                tokens.integer_in(what, -reading.limit..=reading.limit)
            };
            for (place, point) in (0..).step_by(2).zip(&mut points) {
                *point = Point::new(integer(place)?, integer(place + 1)?).unwrap_or_default();
            }
            let mut element = L::Element::from_points(&points);
            if let Some(value) = element.number() {
                *value = integer(2 * points.len())?;
            }
            elements.push(element);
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

    fn graphics(&self) -> Vec<Graphic> {
        let dots = self.points().into_iter().filter(|_| L::HAS_DOTS);
        self.outline()
            .into_iter()
            .chain(dots.map(Graphic::dot))
            .collect()
    }

    fn lengths(&self) -> Vec<usize> {
        vec![self.elements().len()]
    }

    fn splice(
        &mut self,
        _: usize,
        range: Range<usize>,
        added: usize,
        fresh: &mut dyn FnMut() -> Point,
    ) {
        let fresh_element = || {
            let points = Vec::from_iter((0..L::Element::POINTS).map(|_| fresh()));
            let mut element = L::Element::from_points(&points);
            if let Some(number) = element.number() {
                *number = fresh().x();
            }
            element
        };
        let mut elements = self.elements().to_vec();
        elements.splice(range, std::iter::repeat_with(fresh_element).take(added));
        *self = L::new(elements);
    }

    fn points(&self) -> Vec<Point> {
        self.elements()
            .iter()
            .flat_map(|element| element.points())
            .collect()
    }

    fn move_points(&mut self, places: &mut dyn FnMut() -> Point) {
        let points = Vec::from_iter(self.points().iter().map(|_| places()));
        let mut numbers = self.numbers().into_iter();
        let elements = points.chunks(L::Element::POINTS);
        *self = L::new(elements.map(L::Element::from_points).collect());
        self.set_numbers(&mut || numbers.next().unwrap_or_default());
    }

    fn numbers(&self) -> Vec<i64> {
        let elements = self.elements().iter().copied();
        elements
            .filter_map(|mut element| element.number().copied())
            .collect()
    }

    fn set_numbers(&mut self, numbers: &mut dyn FnMut() -> i64) {
        let mut elements = self.elements().to_vec();
        for number in elements.iter_mut().filter_map(Element::number) {
            *number = numbers();
        }
        *self = L::new(elements);
    }

    fn suits(&self, group: Group, limit: i64) -> bool {
        let suits = |list: &L| suitability::suits(&list.points(), &list.segments(), group, limit);
        let mut each = self.elements().iter().map(|&one| suits(&L::new(vec![one])));
        match group {
            _ if !L::ARE_APART => suits(self),
            Group::Random | Group::Tiny => each.all(|suits| suits),
            _ => each.any(|suits| suits),
        }
    }

    fn free_segments(&self) -> Vec<Segment> {
        self.segments()
    }

    fn reverse_rings(&mut self) -> bool {
        if L::IS_RING {
            *self = L::new(self.elements().iter().rev().copied().collect());
        }
        L::IS_RING
    }

    fn is_clockwise(&self) -> Option<bool> {
        let area = if L::IS_RING {
            twice_signed_area(&self.points())
        } else {
            0
        };
        (area != 0).then_some(area < 0)
    }

    fn write(&self, out: &mut Writer) {
        out.integer(self.elements().len()).end_line();
        for mut element in self.elements().iter().copied() {
            element.points().fold(&mut *out, Writer::point);
            if let Some(&mut number) = element.number() {
                out.integer(number);
            }
            out.end_line();
        }
    }
}

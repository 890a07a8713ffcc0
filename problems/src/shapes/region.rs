//! A region: rings that share no point.

use std::ops::Range;

use geojudge_reference::Point;
use geojudge_reference::kernel::twice_signed_area;
use geojudge_reference::simple_polygon::shamos_hoey_on_rings;
use geojudge_wording::counted;

use super::geometry::Plane;
use super::layout::{Field, POINT, Record};
use super::list::{List, MAX_ELEMENTS, count_of};
use super::polygon::broken_by;
use super::{Chain, Part, Reading, Shape};
use crate::figure::Graphic;
use crate::text::{TextError, Tokens, Writer};

const RING: &Record = &Record {
    name: "Ring",
    fields: &[Field::list("n", "vertices", POINT)],
};

/// One or more simple polygons, each in either direction. A point is inside if an odd number of
/// them surround it. Its two lists are the vertices, numbered straight through, and the rings.
#[derive(Clone, Debug)]
pub struct Region(pub Vec<Vec<Point>>);

impl Region {
    /// How many counts the text holds before `vertex`, that of the rings aside.
    fn counts_before(&self, vertex: usize) -> usize {
        let mut start = 0;
        let begun = self.0.iter().take_while(|ring| {
            start += ring.len();
            start - ring.len() <= vertex
        });
        begun.count()
    }

    /// A ring that is left with too few vertices goes altogether.
    fn splice_vertices(&mut self, range: Range<usize>, mut added: Vec<Point>) {
        let mut start = 0;
        for ring in &mut self.0 {
            let end = start + ring.len();
            let [from, to] = [range.start, range.end].map(|at| at.clamp(start, end) - start);
            let is_here = range.start < end || range.end == end;
            let own = if is_here {
                std::mem::take(&mut added)
            } else {
                Vec::new()
            };
            ring.splice(from..to, own);
            start = end;
        }
        self.0.retain(|ring| ring.len() >= Chain::LEAST);
    }
}

impl Shape for Region {
    type Geometry = Plane;

    fn read(tokens: &mut Tokens<'_>, reading: Reading) -> Result<Self, TextError> {
        let count = tokens.count("the number of rings", 1..=MAX_ELEMENTS)?;
        let mut start = tokens.clone();
        let ring = |number| {
            let ring = Chain::read(tokens, reading).map(|Chain(vertices)| vertices);
            ring.map_err(|TextError { line, cause }| TextError {
                line,
                cause: format!("ring {number} of {count}: {cause}"),
            })
        };
        let region = Self((1..=count).map(ring).collect::<Result<_, _>>()?);
        if reading.validate
            && let Some(defect) = shamos_hoey_on_rings(&region.0)
        {
            let lead = "rings must be simple and share no point; numbering across all rings";
            let broken = broken_by(defect, lead);
            start.nth(2 * broken.element + region.counts_before(broken.element));
            return Err(start.error(broken.cause));
        }
        Ok(region)
    }

    fn write(&self, out: &mut Writer) {
        out.integer(self.0.len()).end_line();
        for ring in &self.0 {
            out.integer(ring.len()).end_line();
            ring.iter().for_each(|&vertex| out.point(vertex).end_line());
        }
    }

    fn layout() -> Vec<Part> {
        vec![Part::list("r", "rings", RING)]
    }

    fn stated_size(tokens: &mut Tokens<'_>, _: bool) -> usize {
        let count = tokens.count("a count", 1..=MAX_ELEMENTS).unwrap_or(0);
        (0..count).map(|_| Chain::stated_size(tokens, true)).sum()
    }

    fn graphics(&self) -> Vec<Graphic> {
        let rings = self
            .0
            .iter()
            .map(|ring| Graphic::ring(ring.iter().copied()));
        let numbered = (1..).zip(self.values());
        let labels = numbered.map(|(number, vertex)| Graphic::label(vertex, number));
        let dots = self.values().into_iter().map(Graphic::dot);
        rings.chain(labels).chain(dots).collect()
    }

    fn lengths(&self) -> Vec<usize> {
        vec![self.0.iter().map(Vec::len).sum(), self.0.len()]
    }

    fn splice(
        &mut self,
        list: usize,
        range: Range<usize>,
        added: usize,
        fresh: &mut dyn FnMut() -> Point,
    ) {
        if list == 0 {
            self.splice_vertices(range, (0..added).map(|_| fresh()).collect());
        } else {
            let triangles = (0..added).map(|_| vec![fresh(), fresh(), fresh()]);
            self.0.splice(range, triangles);
        }
    }

    fn values(&self) -> Vec<Point> {
        self.0.concat()
    }

    fn set_values(&mut self, values: &mut dyn Iterator<Item = Point>) {
        for ring in &mut self.0 {
            *ring = values.take(ring.len()).collect();
        }
    }

    fn describe(&self) -> Vec<String> {
        let vertices = count_of(self.lengths()[0], Chain::NOUN);
        vec![match self.0.len() {
            1 => format!("a polygon with {vertices}"),
            rings => format!("a region of {} with {vertices}", counted(rings, "ring")),
        }]
    }

    fn reverse_rings(&mut self) {
        self.0.iter_mut().for_each(|ring| ring.reverse());
    }

    fn orient_rings(&mut self, clockwise: bool) {
        for ring in &mut self.0 {
            if (twice_signed_area(ring) < 0) != clockwise {
                ring.reverse();
            }
        }
    }

    fn is_clockwise(&self) -> Option<bool> {
        Some(twice_signed_area(self.0.first()?) < 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(hole: &str) -> Result<Region, TextError> {
        let text = format!("2\n4\n0 0\n9 0\n9 9\n0 9\n3\n{hole}");
        let (limit, validate) = (100, true);
        Region::read(
            &mut Tokens::new(text.as_bytes()),
            Reading { limit, validate },
        )
    }

    #[test]
    fn rings_may_nest_but_not_meet() {
        assert_eq!(read("1 1\n5 1\n1 5").unwrap().lengths(), [7, 2]);
        for (hole, line, end) in [
            ("1 1\n9 4\n1 5", 8, "edges 2 and 5 touch"),
            ("1 1\n5 1\n0 9", 10, "vertices 4 and 7 coincide"),
            ("1 1\n3 1\n2 1", 10, "edges 5 and 7 overlap"),
            ("1 1\n5 1\n1", 10, "but nothing follows"),
        ] {
            let error = read(hole).unwrap_err();
            assert!(error.line == line && error.cause.ends_with(end), "{error}");
        }
    }

    #[test]
    fn a_ring_goes_with_its_third_vertex() {
        let mut region = read("1 1\n5 1\n1 5").unwrap();
        region.splice(0, 3..5, 0, &mut Point::default);
        assert_eq!(region.to_text(), b"1\n3\n0 0\n9 0\n9 9\n");
    }
}

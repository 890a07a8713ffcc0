//! The edges of a convex polygon, in any order and either direction.

use std::collections::HashMap;
use std::ops::Range;

use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::kernel::edges;
use geojudge_reference::{Point, Segment};

use crate::figure::Graphic;
use crate::shapes::geometry::Plane;
use crate::shapes::layout::SEGMENT;
use crate::shapes::list::{BrokenPromise, List};
use crate::shapes::{Part, Reading, Record, Shape};
use crate::text::{TextError, Tokens, Writer};

/// The edges as the text has them.
#[derive(Clone, Debug)]
pub struct Pieces(pub Vec<Segment>);

impl Pieces {
    /// The corners of the hull of all the ends.
    pub fn ring(&self) -> Vec<Point> {
        monotone_chain(&self.values())
    }
}

/// For each vertex of `ring`, the one after it.
fn successors(ring: &[Point]) -> HashMap<Point, Point> {
    edges(ring).map(|edge| (edge.a, edge.b)).collect()
}

impl List for Pieces {
    type Element = Segment;
    const NOUN: [&'static str; 2] = ["edge", "edges"];
    const RECORD: &'static Record = SEGMENT;
    const LEAST: usize = 3;

    fn new(elements: Vec<Segment>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[Segment] {
        &self.0
    }

    fn outline(&self) -> Vec<Graphic> {
        self.0.iter().copied().map(Graphic::line).collect()
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        let ring = self.ring();
        let mut given_as = HashMap::<Segment, Option<usize>>::new();
        given_as.extend(edges(&ring).map(|edge| (edge.sorted(), None)));
        for (element, edge) in self.0.iter().enumerate() {
            let fault = match given_as
                .get_mut(&edge.sorted())
                .map(|by| by.replace(element))
            {
                _ if edge.a == edge.b => "has length 0".into(),
                Some(None) => continue,
                Some(Some(earlier)) => format!("repeats edge {}", earlier + 1),
                None => "does not join two neighbouring corners of the edges' hull".into(),
            };
            let cause = format!(
                "the edges do not form a strictly convex polygon: edge {}, {edge}, {fault}",
                element + 1
            );
            return Some(BrokenPromise { element, cause });
        }
        let missing = edges(&ring).find(|edge| given_as[&edge.sorted()].is_none())?;
        Some(BrokenPromise {
            element: self.0.len() - 1,
            cause: format!(
                "the edges do not close: none joins {} to {}",
                missing.a, missing.b
            ),
        })
    }
}

/// [`Pieces`] that stay joined when they are altered. To those who alter it, each edge is the one
/// vertex at which it begins counter-clockwise, and it ends wherever the next vertex then is.
#[derive(Clone, Debug)]
pub struct ConvexEdges(pub Pieces);

impl ConvexEdges {
    /// For each edge, where it begins counter-clockwise, and whether it is written the other way.
    fn starts(&self) -> Vec<(Point, bool)> {
        let next = successors(&self.0.ring());
        let start = |edge: &Segment| match next.get(&edge.a) == Some(&edge.b) {
            true => (edge.a, false),
            false => (edge.b, true),
        };
        self.0.0.iter().map(start).collect()
    }

    /// A start that is not a corner makes an edge of length 0, which the validator refuses.
    fn from_starts(starts: &[(Point, bool)]) -> Self {
        let vertices = Vec::from_iter(starts.iter().map(|&(start, _)| start));
        let next = successors(&monotone_chain(&vertices));
        let edge = |&(start, is_backwards): &(Point, bool)| {
            let end = next.get(&start).copied().unwrap_or(start);
            match is_backwards {
                true => Segment::new(end, start),
                false => Segment::new(start, end),
            }
        };
        Self(Pieces(starts.iter().map(edge).collect()))
    }
}

impl Shape for ConvexEdges {
    type Geometry = Plane;

    fn read(tokens: &mut Tokens<'_>, reading: Reading) -> Result<Self, TextError> {
        Pieces::read(tokens, reading).map(Self)
    }

    fn write(&self, out: &mut Writer) {
        self.0.write(out);
    }

    fn layout() -> Vec<Part> {
        Pieces::layout()
    }

    fn stated_size(tokens: &mut Tokens<'_>, more_follows: bool) -> usize {
        Pieces::stated_size(tokens, more_follows)
    }

    fn graphics(&self) -> Vec<Graphic> {
        let dots = self.values().into_iter().map(Graphic::dot);
        self.0.outline().into_iter().chain(dots).collect()
    }

    fn lengths(&self) -> Vec<usize> {
        self.0.lengths()
    }

    fn splice(
        &mut self,
        _: usize,
        range: Range<usize>,
        added: usize,
        fresh: &mut dyn FnMut() -> Point,
    ) {
        let mut starts = self.starts();
        starts.splice(range, (0..added).map(|_| (fresh(), false)));
        *self = Self::from_starts(&starts);
    }

    fn values(&self) -> Vec<Point> {
        self.starts().into_iter().map(|(start, _)| start).collect()
    }

    fn set_values(&mut self, values: &mut dyn Iterator<Item = Point>) {
        let backwards = self
            .starts()
            .into_iter()
            .map(|(_, is_backwards)| is_backwards);
        *self = Self::from_starts(&Vec::from_iter(
            backwards.zip(values).map(|(it, start)| (start, it)),
        ));
    }

    fn describe(&self) -> Vec<String> {
        self.0.describe()
    }

    fn free_segments(&self) -> Vec<Segment> {
        self.0.0.clone()
    }
}

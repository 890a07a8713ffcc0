//! The vertices of a convex polygon, whichever order the problem's option gives them in.

use std::collections::HashSet;

use geojudge_reference::Point;
use geojudge_reference::convex_hull::monotone_chain;

use crate::figure::Graphic;
use crate::shapes::layout::POINT;
use crate::shapes::list::{BrokenPromise, List};
use crate::shapes::{ConvexPolygon, Record};

/// Three or more points. What they promise depends on the option, so the problem sees to it.
#[derive(Clone, Debug)]
pub struct Corners(pub Vec<Point>);

impl Corners {
    /// Why they are not the vertices of a strictly convex polygon in any order.
    pub fn stray(&self) -> Option<BrokenPromise> {
        let mut unclaimed: HashSet<Point> = monotone_chain(&self.0).into_iter().collect();
        let element = self.0.iter().position(|vertex| !unclaimed.remove(vertex))?;
        let (number, vertex) = (element + 1, self.0[element]);
        let cause = match self.0[..element].iter().position(|&other| other == vertex) {
            Some(earlier) => format!("vertices {} and {number} coincide", earlier + 1),
            None => format!(
                "the polygon is not strictly convex: vertex {number}, {vertex}, is not a corner of the vertices' hull"
            ),
        };
        Some(BrokenPromise { element, cause })
    }
}

impl List for Corners {
    type Element = Point;
    const NOUN: [&'static str; 2] = ConvexPolygon::NOUN;
    const NAME: &'static str = ConvexPolygon::NAME;
    const RECORD: &'static Record = POINT;
    const LEAST: usize = ConvexPolygon::LEAST;
    const WHOLE: Option<&'static str> = ConvexPolygon::WHOLE;

    fn new(elements: Vec<Point>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[Point] {
        &self.0
    }

    /// They are a ring if they are in order, in either direction.
    fn ring(&self) -> Option<&[Point]> {
        let backwards = self.0.iter().rev().copied().collect();
        let mut orders = [self.0.clone(), backwards].into_iter().map(ConvexPolygon);
        orders
            .any(|it| it.broken_promise().is_none())
            .then_some(&self.0)
    }

    fn outline(&self) -> Vec<Graphic> {
        let numbers = (1..).zip(&self.0).map(|(i, &at)| Graphic::label(at, i));
        let ring = Graphic::ring(monotone_chain(&self.0));
        std::iter::once(ring).chain(numbers).collect()
    }
}

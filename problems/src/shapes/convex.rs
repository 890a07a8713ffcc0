//! Strictly convex polygons.

use geojudge_reference::{Orientation, Point, orientation};

use super::layout::{POINT, Record};
use super::list::{BrokenPromise, List};
use super::polygon::Polygon;
use crate::figure::Graphic;

/// A convex polygon, counter-clockwise from any vertex, with no straight vertex.
#[derive(Clone, Debug)]
pub struct ConvexPolygon(pub Vec<Point>);

impl List for ConvexPolygon {
    type Element = Point;
    const NOUN: [&'static str; 2] = Polygon::NOUN;
    const NAME: &'static str = Polygon::NAME;
    const RECORD: &'static Record = POINT;
    const LEAST: usize = Polygon::LEAST;
    const WHOLE: Option<&'static str> = Polygon::WHOLE;

    fn new(elements: Vec<Point>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[Point] {
        &self.0
    }

    fn ring(&self) -> Option<&[Point]> {
        Some(&self.0)
    }

    fn outline(&self) -> Vec<Graphic> {
        Polygon(self.0.clone()).outline()
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        let (ring, n) = (&self.0, self.0.len());
        let around = |vertex: usize| [n - 1, 0, 1].map(|ahead| ring[(vertex + ahead) % n]);
        let turn = |vertex: usize| {
            let [before, at, after] = around(vertex);
            orientation(before, at, after)
        };
        let broken = |element: usize, cause: String| Some(BrokenPromise { element, cause });
        if ring[0] == ring[n - 1] {
            let cause = "the last vertex repeats the first; leave it out";
            return broken(n - 1, cause.into());
        }
        if let Some(vertex) = (1..n).find(|&vertex| ring[vertex] == ring[vertex - 1]) {
            let cause = format!("vertices {vertex} and {} coincide", vertex + 1);
            return broken(vertex, cause);
        }
        if (0..n).all(|vertex| turn(vertex) == Orientation::Right) {
            let cause = "the polygon runs clockwise; list its vertices counter-clockwise";
            return broken(0, cause.into());
        }
        if let Some(vertex) = (0..n).find(|&vertex| turn(vertex) != Orientation::Left) {
            let fault = match turn(vertex) {
                Orientation::Right => "turns right",
                _ => "does not turn",
            };
            let cause = format!(
                "the polygon is not strictly convex and counter-clockwise: it {fault} at vertex {}, {}",
                vertex + 1,
                ring[vertex]
            );
            return broken(vertex, cause);
        }
        // A ring of left turns has one vertex that is less than both its neighbours in each lap.
        let begins_a_lap = |&vertex: &usize| {
            let [before, at, after] = around(vertex);
            at < before.min(after)
        };
        let second_lap = (0..n).filter(begins_a_lap).nth(1)?;
        let cause =
            "the polygon is not convex: it always turns left, but winds around more than once";
        broken(second_lap, cause.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shapes::{Reading, Shape};
    use crate::text::Tokens;

    #[test]
    fn only_one_lap_of_left_turns_is_valid() {
        let reading = Reading {
            limit: 100,
            validate: true,
        };
        for (text, ending) in [
            ("4  2 2  0 2  0 0  2 0", "valid"),
            ("3  0 0  0 2  2 0", "list its vertices counter-clockwise"),
            ("4  0 0  1 0  2 0  0 2", "does not turn at vertex 2, (1, 0)"),
            ("3  0 0  1 1  2 2", "does not turn at vertex 1, (0, 0)"),
            ("4  0 0  4 0  1 1  0 4", "turns right at vertex 3, (1, 1)"),
            ("4  0 0  2 0  0 2  0 0", "leave it out"),
            ("4  0 0  2 0  2 0  0 2", "vertices 2 and 3 coincide"),
            ("5  0 0  5 3  -1 3  4 0  2 5", "winds around more than once"),
            ("6  0 0  2 0  0 2  0 0  2 0  0 2", "more than once"),
        ] {
            let read = ConvexPolygon::read(&mut Tokens::new(text.as_bytes()), reading);
            let message = read.map_or_else(|error| error.cause, |_| "valid".into());
            assert!(message.ends_with(ending), "{text}: {message}");
        }
    }
}

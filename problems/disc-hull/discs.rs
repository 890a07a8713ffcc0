//! The input: a list of discs.

use std::f64::consts::TAU;

use geojudge_reference::Point;
use geojudge_reference::disc_hull::Disc;

use super::plan::squared_tangent;
use crate::figure::{Graphic, Located, Place};
use crate::shapes::geometry::plane::has_sliver;
use crate::shapes::geometry::space::find_pair;
use crate::shapes::list::{BrokenPromise, List};
use crate::shapes::{Features, Field, Record, Shape};

/// One or more discs, each a centre and a positive radius. They may overlap in any way.
#[derive(Clone, Debug)]
pub struct Discs(pub Vec<(Point, i64)>);

impl Discs {
    pub fn to_vec(&self) -> Vec<Disc> {
        let discs = self
            .0
            .iter()
            .filter_map(|&(centre, radius)| Disc::new(centre, radius));
        discs.collect()
    }

    /// The numbers of the first two discs whose squared outer tangent passes `test`.
    fn find_pair(&self, test: fn(i64) -> bool) -> Option<[usize; 2]> {
        find_pair(&self.0, |first, second| {
            test(squared_tangent(first, second))
        })
    }
}

/// Points on the rim of `disc`, from the angle `from` on to `to`, close enough to look round.
pub fn arc(disc: Disc, from: f64, to: f64) -> impl Iterator<Item = Place> {
    const STEPS_IN_A_TURN: f64 = 48.0;
    let ([x, y], radius) = (disc.centre().place(), disc.radius() as f64);
    let steps = ((to - from) / TAU * STEPS_IN_A_TURN).ceil().max(1.0);
    (0..=steps as u32).map(move |step| {
        let (sin, cos) = (from + (to - from) * f64::from(step) / steps).sin_cos();
        [x + radius * cos, y + radius * sin]
    })
}

impl List for Discs {
    type Element = (Point, i64);
    const NOUN: [&'static str; 2] = ["disc", "discs"];
    const RECORD: &'static Record = &Record {
        name: "Disc",
        fields: &[
            Field::integer("x"),
            Field::integer("y"),
            Field::integer("r"),
        ],
    };
    const ENDS_IN_LENGTH: bool = true;

    fn new(elements: Vec<(Point, i64)>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[(Point, i64)] {
        &self.0
    }

    fn adjust(features: Features<Self>) -> Features<Self> {
        let has_nested = |discs: &Self| discs.find_pair(|square| square <= 0).is_some();
        features
            .also_found_by("coincident", |discs| {
                let [i, j] = discs.find_pair(|square| square == 0)?;
                Some(format!("Discs {i} and {j} touch, one within the other"))
            })
            .some_query("nested", move |discs, _| has_nested(discs))
            .every_query("general", move |discs, _| !has_nested(discs))
            .some_query("near-degenerate", |discs, limit| {
                discs.find_pair(|square| square.abs() == 1).is_some()
                    || has_sliver(&discs.values(), limit)
            })
    }

    fn outline(&self) -> Vec<Graphic> {
        let graphics = |(number, disc): (usize, Disc)| {
            [
                Graphic::Circle(disc.centre().place(), disc.radius() as f64),
                Graphic::label(disc.centre(), number),
            ]
        };
        (1..).zip(self.to_vec()).flat_map(graphics).collect()
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        let element = self.0.iter().position(|&(_, radius)| radius < 1)?;
        let cause = format!(
            "disc {} has radius {}; it must be at least 1",
            element + 1,
            self.0[element].1
        );
        Some(BrokenPromise { element, cause })
    }
}

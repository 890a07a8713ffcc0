//! The intersection, union or difference of two regions.

mod checker;
mod margin;
mod plan;
#[cfg(test)]
mod tests;
mod winding;

use geojudge_reference::kernel::edges;
use geojudge_reference::polygon_boolean::{Operation, overlay};
use geojudge_reference::{RationalPoint, Segment};

use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::geometry::plane::find_coincident;
use crate::shapes::{Features, Keyword, Region, Shape, Vocabulary};
use crate::text::{TextError, Tokens, Writer};

pub struct PolygonBoolean;

impl Vocabulary for Operation {
    const NAME: &'static str = "operation";
    const WORDS: &'static [(&'static str, Self)] = &[
        ("UNION", Self::Union),
        ("DIFFERENCE", Self::Difference),
        ("INTERSECTION", Self::Intersection),
    ];
}

impl Definition for PolygonBoolean {
    type Input = (Keyword<Operation>, (Region, Region));
    type Answer = Vec<Vec<RationalPoint>>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "overlay",
        complexity: "(n + k) log n",
        growth: Growth::LINEAR,
        run: |_, (Keyword(operation), (Region(a), Region(b)))| overlay(*operation, a, b),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn crossing_segments(&self, (_, (Region(a), Region(b))): &Self::Input) -> Vec<Segment> {
        a.iter().chain(b).flat_map(|ring| edges(ring)).collect()
    }

    /// A vertex on an edge of the other region is a coincidence too.
    fn features(&self) -> Features<Self::Input> {
        Self::Input::features().found_by("coincident", |input| {
            find_coincident(&input.values(), &Self.crossing_segments(input))
        })
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().change_all(|_, pairs| {
            pairs.map(|d, [a, b]| {
                let (_, operation) = Operation::WORDS[d.index % 3];
                (Keyword(operation), (Region(a), Region(b)))
            })
        })
    }

    fn write(&self, rings: &Self::Answer, out: &mut Writer) {
        out.integer(rings.len()).end_line();
        for ring in rings {
            out.integer(ring.len()).end_line();
            ring.iter()
                .for_each(|corner| out.rational_point(corner).end_line());
        }
    }

    fn check(
        &self,
        (Keyword(operation), (Region(a), Region(b))): &Self::Input,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        checker::check(*operation, [a, b], output)
    }

    fn draw(
        &self,
        _: &Self::Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        checker::read_rings(output, checker::CORNERS, |ring| {
            graphics.extend((!ring.is_empty()).then_some(Graphic::Cycle(ring)))
        })
    }
}

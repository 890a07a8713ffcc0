//! The intersection, union or difference of two regions.

mod checker;
mod margin;
#[cfg(test)]
mod tests;
mod winding;

use geojudge_generators::Rng;
use geojudge_generators::regions::{self, Large};
use geojudge_reference::kernel::edges;
use geojudge_reference::polygon_boolean::{Operation, overlay};
use geojudge_reference::{RationalPoint, Segment};

use crate::definition::{Algorithm, Case, Definition};
use crate::figure::Graphic;
use crate::manifest::{Group, Options};
use crate::plans::MODEST_COORDINATE;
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
        Self::Input::features().found_by("coincident", |input| find_coincident(&input.values(), &Self.crossing_segments(input)))
    }

    fn generate(&self, case: &Case<'_>, rng: &mut Rng) -> Self::Input {
        // Each recipe comes with each operation.
        let (_, operation) = Operation::WORDS[case.index % 3];
        let (recipe, n, limit) = (case.index / 3, case.size, case.limit);
        let [a, b] = match case.group {
            Group::Samples | Group::Random => regions::general(rng, recipe, n, MODEST_COORDINATE),
            Group::Tiny => regions::tiny(rng, recipe),
            Group::Collinear => regions::collinear(rng, recipe, n),
            Group::Vertical => regions::vertical(rng, recipe, n),
            Group::Coincident => regions::coincident(rng, recipe, n),
            Group::NearDegenerate => regions::near_degenerate(rng, recipe, n, limit),
            Group::Extreme => regions::extreme(rng, recipe, n, limit),
            Group::Large => Large::ALL[case.index % Large::ALL.len()].draw(rng, n, limit),
        };
        (Keyword(operation), (Region(a), Region(b)))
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

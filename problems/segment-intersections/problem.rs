//! Where do segments meet, and which of them meet there?

mod checker;
mod plan;

use geojudge_reference::Segment;
use geojudge_reference::segment_intersections::{Intersection, bentley_ottmann, brute_force};

use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Segments;
use crate::text::{TextError, Tokens, Writer};

pub struct SegmentIntersections;

impl Definition for SegmentIntersections {
    type Input = Segments;
    type Answer = Vec<Intersection>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "bentley-ottmann",
            complexity: "(n + k) log n",
            growth: Growth::LINEAR,
            run: |_, Segments(segments)| bentley_ottmann(segments),
        },
        Algorithm {
            name: "brute-force",
            complexity: "n^2",
            growth: Growth::QUADRATIC,
            run: |_, Segments(segments)| brute_force(segments),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn crossing_segments(&self, Segments(segments): &Segments) -> Vec<Segment> {
        segments.clone()
    }

    fn plan(&self, sizes: &Sizes) -> TestPlan<Self::Input> {
        plan::tests(sizes).map(Segments)
    }

    fn write(&self, answer: &Vec<Intersection>, out: &mut Writer) {
        out.integer(answer.len()).end_line();
        for Intersection { point, segments } in answer {
            out.rational_point(point).integer(segments.len());
            segments
                .iter()
                .copied()
                .fold(&mut *out, Writer::index)
                .end_line();
        }
    }

    fn check(
        &self,
        Segments(segments): &Segments,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        checker::check(segments, output)
    }

    fn draw(
        &self,
        Segments(segments): &Segments,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        for number in 1..=checker::read_count(output)? {
            graphics.push(Graphic::dot(
                checker::Claim::read(output, number, segments.len())?.place,
            ));
        }
        Ok(())
    }
}

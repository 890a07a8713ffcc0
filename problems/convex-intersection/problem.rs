//! What do two convex polygons share?

mod plan;

use geojudge_reference::RationalPoint;
use geojudge_reference::convex_intersection::sweep;
use geojudge_reference::kernel::edges;

use crate::checkers::convex_region;
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::geometry::plane::{find_coincident, find_parallel};
use crate::shapes::{ConvexPolygon, Features, Shape};
use crate::text::{TextError, Tokens, Writer};

pub struct ConvexIntersection;

impl Definition for ConvexIntersection {
    type Input = (ConvexPolygon, ConvexPolygon);
    type Answer = Vec<RationalPoint>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "sweep",
        complexity: "n + m",
        growth: Growth::LINEAR,
        run: |_, (ConvexPolygon(first), ConvexPolygon(second))| sweep(first, second),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    /// One polygon's edges are free to touch the other's, or to run parallel to them.
    fn features(&self) -> Features<Self::Input> {
        let sides =
            |(first, second): &Self::Input| Vec::from_iter(edges(&first.0).chain(edges(&second.0)));
        Self::Input::features()
            .found_by("coincident", move |input| {
                find_coincident(&input.values(), &sides(input))
            })
            .found_by("parallel", move |input| find_parallel(&sides(input)))
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(|pair| pair.map(ConvexPolygon).into())
    }

    fn write(&self, answer: &Vec<RationalPoint>, out: &mut Writer) {
        out.integer(answer.len()).end_line();
        for corner in answer {
            out.rational_point(corner).end_line();
        }
    }

    fn check(
        &self,
        (ConvexPolygon(first), ConvexPolygon(second)): &Self::Input,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        let exact = Vec::from_iter(sweep(first, second).iter().map(RationalPoint::to_f64));
        convex_region::check(output, &exact, "the common part")
    }

    fn draw(
        &self,
        _: &Self::Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        convex_region::draw(output, graphics)
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    fn check(input: &str, output: &str) -> String {
        verdict("convex-intersection", &[], input, output)
    }

    #[test]
    fn a_speck_may_be_printed_as_a_point_but_not_as_nothing() {
        // The origin lies within a millionth of the first triangle's long edge, on its inner side.
        let input = "3  999999 999998  -999999 999999  -1000000 -999999    3  0 0  0 -9  9 0";
        assert_eq!(check(input, "1  0 0"), "OK");
        assert_eq!(check(input, "3  0 0  0 0  0 0"), "OK");
        assert!(check(input, "0").starts_with("the common part is not empty"));
    }

    #[test]
    fn a_shared_edge_has_two_corners() {
        let input = "3  0 0  4 0  0 4    3  1 3  5 -1  5 5";
        assert_eq!(check(input, "2  4 0  1 3"), "OK");
        assert!(check(input, "3  4 0  1 3  4 0").ends_with("print each once"));
        assert!(check(input, "1  4 0").ends_with("(1, 3), which you leave out"));
    }
}

//! The least convex polygon that holds a set of points.

mod plan;

use geojudge_reference::Point;
use geojudge_reference::convex_hull::{
    akl_toussaint, all_pairs, chan, divide_and_conquer, graham, graham_interior, incremental,
    jarvis, kirkpatrick_seidel, monotone_chain, quickhull,
};

use crate::checkers::hull::{Direction, HullFormat};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Points;
use crate::text::{TextError, Tokens, Writer};

pub struct ConvexHull(HullFormat);

impl Definition for ConvexHull {
    type Input = Points;
    type Answer = Vec<Point>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "monotone-chain",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |Self(hull), Points(points)| hull.outline(monotone_chain(points), points),
        },
        Algorithm {
            name: "all-pairs",
            complexity: "n^3",
            growth: Growth::CUBIC,
            run: |Self(hull), Points(points)| hull.outline(all_pairs(points), points),
        },
        Algorithm {
            name: "graham",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |Self(hull), Points(points)| hull.outline(graham(points), points),
        },
        Algorithm {
            name: "graham-interior",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |Self(hull), Points(points)| hull.outline(graham_interior(points), points),
        },
        Algorithm {
            name: "jarvis",
            complexity: "n h",
            growth: Growth::QUADRATIC,
            run: |Self(hull), Points(points)| hull.outline(jarvis(points), points),
        },
        Algorithm {
            name: "quickhull",
            complexity: "n log n as a rule, n^2 at worst",
            growth: Growth::LINEAR,
            run: |Self(hull), Points(points)| hull.outline(quickhull(points), points),
        },
        Algorithm {
            name: "divide-and-conquer",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |Self(hull), Points(points)| hull.outline(divide_and_conquer(points), points),
        },
        Algorithm {
            name: "incremental",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |Self(hull), Points(points)| hull.outline(incremental(points), points),
        },
        Algorithm {
            name: "chan",
            complexity: "n log h",
            growth: Growth::LINEAR,
            run: |Self(hull), Points(points)| hull.outline(chan(points), points),
        },
        Algorithm {
            name: "kirkpatrick-seidel",
            complexity: "n log h",
            growth: Growth::LINEAR,
            run: |Self(hull), Points(points)| hull.outline(kirkpatrick_seidel(points), points),
        },
        Algorithm {
            name: "akl-toussaint",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |Self(hull), Points(points)| hull.outline(akl_toussaint(points), points),
        },
    ];

    fn new(options: &Options) -> Self {
        Self(HullFormat {
            direction: match options["direction"].as_str() {
                "ccw" => Direction::CounterClockwise,
                "cw" => Direction::Clockwise,
                _ => Direction::Any,
            },
            keeps_collinear: options["collinear"] == "keep",
        })
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Points)
    }

    fn write(&self, outline: &Vec<Point>, out: &mut Writer) {
        HullFormat::write(outline, out);
    }

    fn check(&self, Points(points): &Points, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        self.0.check(points, output)
    }

    fn draw(
        &self,
        Points(points): &Points,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        self.0.draw(points.len(), output, graphics)
    }
}

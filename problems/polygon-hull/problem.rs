//! The convex hull of a simple polygon.

mod plan;

use geojudge_reference::Point;
use geojudge_reference::polygon_hull::melkman;

use crate::checkers::hull::HullFormat;
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Polygon;
use crate::text::{TextError, Tokens, Writer};

pub struct PolygonHull;

impl Definition for PolygonHull {
    type Input = Polygon;
    type Answer = Vec<Point>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "melkman",
        complexity: "n",
        growth: Growth::LINEAR,
        run: |_, Polygon(vertices)| melkman(vertices),
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Polygon)
    }

    fn write(&self, corners: &Vec<Point>, out: &mut Writer) {
        HullFormat::write(corners, out);
    }

    fn check(&self, Polygon(vertices): &Polygon, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        HullFormat::CORNERS.check(vertices, output)
    }

    fn draw(
        &self,
        Polygon(vertices): &Polygon,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        HullFormat::CORNERS.draw(vertices.len(), output, graphics)
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    #[test]
    fn the_hull_of_a_clockwise_polygon_runs_counter_clockwise() {
        let check = |output| verdict("polygon-hull", &[], "5  2 1  0 0  1 2  2 4  4 0", output);
        assert_eq!(check("3  2 4  0 0  4 0"), "OK");
        assert_eq!(
            check("3  0 0  2 4  4 0"),
            "your hull runs clockwise, from (0, 0) to (2, 4); it must run counter-clockwise"
        );
        assert_eq!(
            check("4  0 0  4 0  2 4  1 2"),
            "your hull keeps (1, 2), which lies on the edge from (0, 0) to (2, 4)"
        );
    }
}

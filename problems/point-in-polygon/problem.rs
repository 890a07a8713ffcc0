//! Is a point inside a simple polygon, outside it or on its boundary?

mod plan;

use geojudge_reference::Point;
use geojudge_reference::point_in_polygon::{Location, ray_parity, winding};

use crate::checkers::locations;
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::{Points, Polygon};
use crate::text::{TextError, Tokens, Writer};

fn locate_all(
    (Polygon(ring), Points(points)): &(Polygon, Points),
    locate: fn(&[Point], Point) -> Location,
) -> Vec<Location> {
    points.iter().map(|&point| locate(ring, point)).collect()
}

pub struct PointInPolygon;

impl Definition for PointInPolygon {
    type Input = (Polygon, Points);
    type Answer = Vec<Location>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "ray-parity",
            complexity: "n a query",
            growth: Growth::QUADRATIC,
            run: |_, input| locate_all(input, ray_parity),
        },
        Algorithm {
            name: "winding",
            complexity: "n a query",
            growth: Growth::QUADRATIC,
            run: |_, input| locate_all(input, winding),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, sizes: &Sizes) -> TestPlan<Self::Input> {
        plan::tests(sizes).map(|(ring, points)| (Polygon(ring), Points(points)))
    }

    fn write(&self, answer: &Vec<Location>, out: &mut Writer) {
        locations::write(answer, out);
    }

    fn check(
        &self,
        (Polygon(ring), Points(points)): &Self::Input,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        locations::check(output, [ring, ring], points, |point| {
            ray_parity(ring, point)
        })
    }

    fn draw(
        &self,
        (_, Points(points)): &Self::Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        locations::draw(output, points, graphics)
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::{open, verdict};

    #[test]
    fn the_checker_says_where_the_point_lies() {
        let input = "3  0 0  0 4  4 0    4  1 1  5 0  2 0  0 4";
        for (output, message) in [
            ("inside Outside\nBOUNDARY boundary", "OK"),
            (
                "BOUNDARY",
                "point 1: (1, 1) lies strictly inside the polygon, but you print BOUNDARY",
            ),
            (
                "INSIDE INSIDE",
                "point 2: (5, 0) lies strictly outside the polygon, but you print INSIDE",
            ),
            (
                "INSIDE OUTSIDE INSIDE",
                "point 3: (2, 0) lies on the edge from (4, 0) to (0, 0), but you print INSIDE",
            ),
            (
                "INSIDE OUTSIDE BOUNDARY OUTSIDE",
                "point 4: (0, 4) is vertex 2 of the polygon, but you print OUTSIDE",
            ),
            (
                "INSIDE",
                "output line 1: expected the answer for point 2, but nothing follows",
            ),
        ] {
            assert_eq!(verdict("point-in-polygon", &[], input, output), message);
        }
    }

    #[test]
    fn the_tests_reach_the_stated_sizes_and_keep_to_their_product() {
        let problem = open("point-in-polygon", &[]).unwrap();
        let manifest = problem.manifest();
        let mut most = [0; 3];
        for test in manifest.groups.iter().flat_map(|group| group.each_test()) {
            let input = String::from_utf8(problem.generate(test, "sizes").unwrap()).unwrap();
            let counts = Vec::from_iter(input.lines().filter_map(|line| line.parse::<i64>().ok()));
            let sizes = [counts[0], counts[1], counts[0] * counts[1]];
            most = [0, 1, 2].map(|i| most[i].max(sizes[i]));
        }
        assert_eq!(most, ["n", "q", "product"].map(|name| manifest.sizes[name]));
    }
}

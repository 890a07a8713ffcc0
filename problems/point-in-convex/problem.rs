//! Is a point inside a convex polygon, outside it or on its boundary?

mod corners;
mod plan;

use geojudge_reference::Point;
use geojudge_reference::convex_hull::monotone_chain;
use geojudge_reference::point_in_convex::{scan, wedges};
use geojudge_reference::point_in_polygon::Location;

use self::corners::Corners;
use crate::checkers::locations;
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::list::List;
use crate::shapes::{ConvexPolygon, Points};
use crate::text::{TextError, Tokens, Writer};

pub struct PointInConvex {
    is_shuffled: bool,
}

impl PointInConvex {
    fn ring(&self, vertices: &[Point]) -> Vec<Point> {
        match self.is_shuffled {
            true => monotone_chain(vertices),
            false => vertices.to_vec(),
        }
    }

    fn locate_all(
        &self,
        (Corners(vertices), Points(points)): &(Corners, Points),
        locate: fn(&[Point], Point) -> Location,
    ) -> Vec<Location> {
        let ring = self.ring(vertices);
        points.iter().map(|&point| locate(&ring, point)).collect()
    }
}

impl Definition for PointInConvex {
    type Input = (Corners, Points);
    type Answer = Vec<Location>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "wedges",
            complexity: "log n a query",
            growth: Growth::LINEAR,
            run: |problem, input| problem.locate_all(input, wedges),
        },
        Algorithm {
            name: "scan",
            complexity: "n a query",
            growth: Growth::QUADRATIC,
            run: |problem, input| problem.locate_all(input, scan),
        },
    ];

    fn new(options: &Options) -> Self {
        let is_shuffled = options["vertices"] == "shuffled";
        Self { is_shuffled }
    }

    fn broken_promise(&self, (corners, _): &Self::Input) -> Option<TextError> {
        let broken = match self.is_shuffled {
            true => corners.stray(),
            false => ConvexPolygon(corners.0.clone()).broken_promise(),
        }?;
        Some(TextError {
            line: 2 + broken.element,
            cause: broken.cause,
        })
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        let tests = if self.is_shuffled {
            plan::shuffled()
        } else {
            plan::tests()
        };
        tests.map(|(vertices, points)| (Corners(vertices), Points(points)))
    }

    fn write(&self, answer: &Vec<Location>, out: &mut Writer) {
        locations::write(answer, out);
    }

    fn check(
        &self,
        (Corners(vertices), Points(points)): &Self::Input,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        let ring = self.ring(vertices);
        locations::check(output, [&ring, vertices], points, |at| wedges(&ring, at))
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

    const SHUFFLED: &str = "4\n4 4\n0 0\n4 0\n0 4\n3\n2 2\n4 4\n0 1\n";

    #[test]
    fn shuffled_vertices_keep_their_numbers_and_make_the_true_edges() {
        let options = [("vertices", "shuffled")];
        for (output, part) in [
            ("inside boundary boundary", "OK"),
            ("BOUNDARY", "(2, 2) lies strictly inside"),
            ("INSIDE INSIDE", "(4, 4) is vertex 1 of"),
            ("INSIDE BOUNDARY INSIDE", "the edge from (0, 4) to (0, 0)"),
        ] {
            let message = verdict("point-in-convex", &options, SHUFFLED, output);
            assert!(message.contains(part), "{message}");
        }
    }

    #[test]
    fn each_option_has_its_promise() {
        for (order, input, part) in [
            ("ordered", SHUFFLED, "line 2: the polygon is not strictly"),
            ("shuffled", "4\n0 0\n1 0\n0 2\n2 0\n1 0 0", "line 3: the"),
            (
                "shuffled",
                "3  0 0  1 1  2 2  1 0 0",
                "(1, 1), is not a corner",
            ),
            ("shuffled", "3  0 0  1 1  0 0  1 0 0", "1 and 3 coincide"),
        ] {
            let problem = open("point-in-convex", &[("vertices".into(), order.into())]).unwrap();
            let message = problem.validate(input.as_bytes()).unwrap_err().to_string();
            assert!(message.contains(part), "{message}");
        }
    }
}

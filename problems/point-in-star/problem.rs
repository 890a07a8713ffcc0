//! Is a point inside a star-shaped polygon, outside it or on its boundary?

mod plan;

use geojudge_reference::Segment;
use geojudge_reference::kernel::{edges, twice_signed_area};
use geojudge_reference::point_in_polygon::Location;
use geojudge_reference::point_in_star::Wedges;

use crate::checkers::locations;
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::{Anchor, Points, Polygon};
use crate::text::{TextError, Tokens, Writer};

pub struct PointInStar;

impl Definition for PointInStar {
    type Input = ((Polygon, Anchor), Points);
    type Answer = Vec<Location>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "wedges",
        complexity: "n, then log n a query",
        growth: Growth::LINEAR,
        run: |_, ((Polygon(ring), Anchor(centre)), Points(points))| {
            let wedges = Wedges::new(ring, *centre);
            points.iter().map(|&point| wedges.locate(point)).collect()
        },
    }];

    fn new(_: &Options) -> Self {
        Self
    }

    fn broken_promise(
        &self,
        ((Polygon(ring), Anchor(centre)), _): &Self::Input,
    ) -> Option<TextError> {
        let inward = twice_signed_area(ring).signum() as i64;
        let hides = |edge: &Segment| inward * edge.direction().cross(*centre - edge.a) < 0;
        let Segment { a, b } = edges(ring).find(hides)?;
        Some(TextError {
            line: ring.len() + 2,
            cause: format!(
                "the centre {centre} is not in the kernel: it is on the outer side of the edge from {a} to {b}"
            ),
        })
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests()
            .map(|((ring, centre), points)| ((Polygon(ring), Anchor(centre)), Points(points)))
    }

    fn write(&self, answer: &Vec<Location>, out: &mut Writer) {
        locations::write(answer, out);
    }

    fn check(
        &self,
        ((Polygon(ring), Anchor(centre)), Points(points)): &Self::Input,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        let wedges = Wedges::new(ring, *centre);
        locations::check(output, [ring, ring], points, |point| wedges.locate(point))
    }

    fn draw(
        &self,
        ((_, Anchor(centre)), Points(points)): &Self::Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        if !points.contains(centre) {
            graphics.push(Graphic::label(*centre, "centre"));
        }
        locations::draw(output, points, graphics)
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::{open, verdict};

    const CLOCKWISE_DART: &str = "4\n0 0\n0 6\n2 2\n6 0\n";

    #[test]
    fn an_edge_that_points_at_the_centre_is_boundary() {
        let input = format!("{CLOCKWISE_DART} 0 3  4  0 3  2 2  4 1  8 -1");
        let check = |output| verdict("point-in-star", &[], &input, output);
        assert_eq!(check("BOUNDARY BOUNDARY BOUNDARY OUTSIDE"), "OK");
        assert_eq!(
            check("BOUNDARY BOUNDARY INSIDE OUTSIDE"),
            "point 3: (4, 1) lies on the edge from (2, 2) to (6, 0), but you print INSIDE"
        );
    }

    #[test]
    fn a_centre_inside_but_off_the_kernel_is_refused() {
        let input = format!("{CLOCKWISE_DART}3 1\n1\n0 0\n");
        let problem = open("point-in-star", &[]).unwrap();
        let message = problem.validate(input.as_bytes()).unwrap_err().to_string();
        assert!(message.contains("line 6: the centre (3, 1) is not in"));
        assert!(message.ends_with("the edge from (0, 6) to (2, 2)"));
    }
}

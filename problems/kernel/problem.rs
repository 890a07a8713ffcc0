//! The points from which all of a polygon can be seen.

mod plan;

use geojudge_reference::kernel::{HalfPlane, edges, twice_signed_area};
use geojudge_reference::polygon_kernel::{by_half_planes, lee_preparata};
use geojudge_reference::{Orientation, Point, RationalPoint, Segment};

use crate::checkers::{convex_region, feasibility};
use crate::definition::{Algorithm, Definition};
use crate::figure::{Graphic, Place};
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::features::triples;
use crate::shapes::geometry::plane::find_parallel;
use crate::shapes::{Features, Polygon, Shape};
use crate::text::{TextError, Tokens, Writer};

pub struct Kernel;

impl Definition for Kernel {
    type Input = Polygon;
    type Answer = Vec<RationalPoint>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "lee-preparata",
            complexity: "n",
            growth: Growth::LINEAR,
            run: |_, Polygon(polygon)| lee_preparata(polygon),
        },
        Algorithm {
            name: "half-planes",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, Polygon(polygon)| by_half_planes(polygon),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    /// The edges cannot touch, but their lines can.
    fn features(&self) -> Features<Polygon> {
        Polygon::features()
            .found_by("coincident", |Polygon(polygon)| concurrent_lines(polygon))
            .found_by("parallel", |Polygon(polygon)| {
                find_parallel(&Vec::from_iter(edges(polygon)))
            })
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Polygon)
    }

    fn write(&self, answer: &Vec<RationalPoint>, out: &mut Writer) {
        out.integer(answer.len()).end_line();
        for corner in answer {
            out.rational_point(corner).end_line();
        }
    }

    fn check(&self, Polygon(polygon): &Polygon, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let exact = Vec::from_iter(lee_preparata(polygon).iter().map(RationalPoint::to_f64));
        convex_region::check(output, &exact, "the kernel").map_err(|mut rejection| {
            if let Some(&Graphic::Dot(corner)) = rejection.witness.first()
                && let Some(edge) = hidden_edge(polygon, corner)
            {
                rejection.message +=
                    &format!("; your corner is on the outer side of the edge {edge}");
                rejection.witness.push(Graphic::line(edge));
            }
            rejection
        })
    }

    fn draw(
        &self,
        _: &Polygon,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        convex_region::draw(output, graphics)
    }
}

/// An edge that cannot be seen from anywhere near `place`.
fn hidden_edge(polygon: &[Point], place: Place) -> Option<Segment> {
    let is_clockwise = twice_signed_area(polygon) < 0;
    let inner_side = |left: HalfPlane| if is_clockwise { left.opposite() } else { left };
    edges(polygon).find(|&edge| {
        HalfPlane::left_of(edge).is_some_and(|left| feasibility::excludes(inner_side(left), place))
    })
}

/// Three edges that point at one place. If that is a vertex, it is a matter of collinear points.
fn concurrent_lines(polygon: &[Point]) -> Option<String> {
    let sides = Vec::from_iter(edges(polygon));
    let (r, s, t) = triples(&sides).find(|&(r, s, t)| {
        let cuts = |other: Segment| other.direction().cross(t.direction()) != 0;
        RationalPoint::crossing(r, s).is_some_and(|at| {
            let is_vertex = || at.to_point().is_some_and(|at| polygon.contains(&at));
            at.side_of(t) == Orientation::Collinear && cuts(r) && cuts(s) && !is_vertex()
        })
    })?;
    Some(format!(
        "The lines of the edges {r}, {s} and {t} pass through one point"
    ))
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    fn check(input: &str, output: &str) -> String {
        verdict("kernel", &[], input, output)
    }

    #[test]
    fn the_kernel_runs_counter_clockwise_whichever_way_the_polygon_does() {
        let letter_l = "6  0 3  1 3  1 1  3 1  3 0  0 0";
        assert_eq!(check(letter_l, "4  1 1  0 1  0 0  1.000001 0"), "OK");
        assert!(check(letter_l, "4  0 1  1 1  1 0  0 0").contains("clockwise"));
        let too_wide = check(letter_l, "4  0 0  3 0  3 1  0 1");
        assert!(
            too_wide.contains("(3, 0)")
                && too_wide.contains("on the outer side of the edge (1, 3)"),
            "{too_wide}"
        );
    }

    #[test]
    fn a_segment_and_a_point_are_not_empty() {
        let letter_z = "8  0 0  2 0  2 1  3 1  3 2  1 2  1 1  0 1";
        assert_eq!(check(letter_z, "2  2 1  1 1"), "OK");
        assert!(check(letter_z, "0").starts_with("the kernel is not empty"));
        let pinwheel = "8  1 0  3 0  0 1  0 3  -1 0  -3 0  0 -1  0 -3";
        assert_eq!(check(pinwheel, "1  0 0"), "OK");
        assert!(check(pinwheel, "0").starts_with("the kernel is the point (0, 0)"));
    }

    #[test]
    fn a_point_of_an_empty_kernel_misses_an_edge() {
        let letter_u = "8  0 0  3 0  3 2  2 2  2 1  1 1  1 2  0 2";
        assert_eq!(check(letter_u, "0"), "OK");
        assert!(check(letter_u, "1  1.5 0.5").contains("on the outer side of the edge (2, 2)"));
    }
}

//! Cut a y-monotone polygon into triangles.

mod plan;

use geojudge_generators::polygons::Monotone;
use geojudge_generators::transform::Frame;
use geojudge_reference::kernel::edges;
use geojudge_reference::monotone_triangulation::stack;
use geojudge_reference::triangulation::Triangle;

use crate::checkers::cusp::find_cusp;
use crate::checkers::{Domain, tiling};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Polygon;
use crate::text::{TextError, Tokens, Writer};

/// The textbook's stack is right under every rule for ties if only the top and the bottom may be
/// flat, and under none if a chain may run level both ways. So the second is an option.
pub struct MonotoneTriangulation(Monotone);

impl Definition for MonotoneTriangulation {
    type Input = Polygon;
    type Answer = Vec<Triangle>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[Algorithm {
        name: "stack",
        complexity: "n",
        growth: Growth::LINEAR,
        run: |_, Polygon(polygon)| stack(polygon),
    }];

    fn new(options: &Options) -> Self {
        Self(match options["horizontal"].as_str() {
            "anywhere" => Monotone::WithLedges,
            _ => Monotone::Plain,
        })
    }

    fn broken_promise(&self, Polygon(polygon): &Polygon) -> Option<TextError> {
        let at = |vertex: usize, cause| {
            Some(TextError {
                line: vertex + 2,
                cause,
            })
        };
        if let Some(cusp) = find_cusp(polygon) {
            let number = cusp.vertex + 1;
            let cause = format!(
                "the polygon is not y-monotone: {cusp} vertex {number} meets it more than once"
            );
            return at(cusp.vertex, cause);
        }
        let Frame { low, high } = Frame::of(polygon);
        let ledge = edges(polygon)
            .position(|edge| edge.a.y() == edge.b.y() && ![low[1], high[1]].contains(&edge.a.y()))
            .filter(|_| self.0 == Monotone::Plain)?;
        let cause = format!(
            "edge {} is horizontal, and not at the top or the bottom; --set horizontal=anywhere allows that",
            ledge + 1
        );
        at(ledge, cause)
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests(self.0).map(Polygon)
    }

    fn write(&self, answer: &Vec<Triangle>, out: &mut Writer) {
        tiling::write(answer, out);
    }

    fn check(&self, Polygon(polygon): &Polygon, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        tiling::check(&Domain::within(&[polygon]), output)
    }

    fn draw(
        &self,
        Polygon(polygon): &Polygon,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        tiling::draw(&Domain::within(&[polygon]), output, graphics)
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::{open, verdict};

    const ID: &str = "monotone-triangulation";
    const STEP: &str = "6\n0 0\n2 0\n2 1\n1 1\n1 2\n0 2";

    #[test]
    fn a_broken_promise_is_named() {
        let refusal = |input: &str| {
            let result = open(ID, &[]).unwrap().validate(input.as_bytes());
            result.unwrap_err().to_string()
        };
        assert!(
            refusal("4  0 0  2 1  4 0  2 4")
                .ends_with("just below vertex 2 meets it more than once")
        );
        assert!(refusal(STEP).contains("line 4: edge 3 is horizontal"));
    }

    #[test]
    fn the_option_allows_a_ledge() {
        let judged = |output| verdict(ID, &[("horizontal", "anywhere")], STEP, output);
        assert_eq!(judged("4  1 2 4  2 3 4  4 5 6  6 1 4"), "OK");
        assert_eq!(
            judged("4  1 2 6  2 3 4  4 5 6  2 4 6"),
            "triangle 4 has zero area: its corners 2, 4 and 6 lie on one line"
        );
    }
}

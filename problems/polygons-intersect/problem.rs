//! Do two simple polygons share a point?

mod plan;

use geojudge_reference::kernel::edges;
use geojudge_reference::polygons_intersect::{Contact, brute_force, sweep};
use geojudge_reference::{Point, Segment};

use crate::checkers::{meeting, yes_no};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::geometry::plane::find_coincident;
use crate::shapes::{Features, Polygon, Shape};
use crate::text::{TextError, Tokens, Writer};

type Input = (Polygon, Polygon);

fn all_edges((Polygon(first), Polygon(second)): &Input) -> Vec<Segment> {
    edges(first).chain(edges(second)).collect()
}

fn overlooked(first: &[Point], second: &[Point], contact: Contact) -> Rejection {
    let (inner, names) = match contact {
        Contact::Edges(i, j) => {
            let [s, t] = [(first, i), (second, j)]
                .map(|(ring, at)| Segment::new(ring[at], ring[(at + 1) % ring.len()]));
            let both = format!(
                "edge {} of the first polygon, {s}, and edge {} of the second, {t},",
                i + 1,
                j + 1
            );
            return meeting::overlooked(&both, s, t, "NO");
        }
        Contact::FirstInside => (first, ["first", "second"]),
        Contact::SecondInside => (second, ["second", "first"]),
    };
    Rejection::new(
        format_args!(
            "the {} polygon lies inside the {}, so both hold {}, but you print NO",
            names[0], names[1], inner[0]
        ),
        [Graphic::ring(inner.iter().copied()), Graphic::dot(inner[0])],
    )
}

pub struct PolygonsIntersect;

impl Definition for PolygonsIntersect {
    type Input = Input;
    type Answer = bool;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "sweep",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, (Polygon(first), Polygon(second))| sweep(first, second).is_some(),
        },
        Algorithm {
            name: "brute-force",
            complexity: "n^2",
            growth: Growth::QUADRATIC,
            run: |_, (Polygon(first), Polygon(second))| brute_force(first, second).is_some(),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    /// A vertex of one polygon may lie on an edge of the other, which neither shape can see alone.
    fn features(&self) -> Features<Input> {
        Input::features().found_by("coincident", |input| {
            find_coincident(&input.values(), &all_edges(input))
        })
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(|pair| pair.map(Polygon).into())
    }

    fn write(&self, &meet: &bool, out: &mut Writer) {
        out.word(yes_no::word(meet)).end_line();
    }

    fn check(
        &self,
        (Polygon(first), Polygon(second)): &Input,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        match (yes_no::read(output, "the answer")?, sweep(first, second)) {
            (false, Some(contact)) => Err(overlooked(first, second, contact)),
            (true, None) => Err(Rejection::new(
                "no edge of one polygon meets an edge of the other, and neither lies inside the other, but you print YES",
                [],
            )),
            _ => Ok(()),
        }
    }

    fn draw(
        &self,
        _: &Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        yes_no::draw(output, graphics)
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    fn check(second: &str, output: &str) -> String {
        verdict(
            "polygons-intersect",
            &[],
            &format!("3  0 0 8 0 0 8  3 {second}"),
            output,
        )
    }

    #[test]
    fn an_overlooked_contact_is_named() {
        for (second, part) in [
            (
                "1 1 2 1 1 2",
                "the second polygon lies inside the first, so both hold (1, 1)",
            ),
            (
                "-1 -1 20 -1 -1 20",
                "the first polygon lies inside the second",
            ),
            ("4 4 9 5 5 9", "touch at (4, 4)"),
            (
                "1 1 -1 2 -1 1",
                "edge 3 of the first polygon, (0, 8)–(0, 0), and edge 3 of the second, (-1, 1)–(1, 1), cross at (0, 1)",
            ),
        ] {
            assert!(
                check(second, "NO").contains(part),
                "{}",
                check(second, "NO")
            );
            assert_eq!(check(second, "yes"), "OK");
        }
    }

    #[test]
    fn disjoint_polygons_take_a_no() {
        assert_eq!(check("5 4 9 5 5 9", "NO"), "OK");
        assert!(check("5 4 9 5 5 9", "YES").starts_with("no edge of one polygon meets"));
    }
}

//! Is a closed chain a simple polygon?

mod plan;

use geojudge_reference::simple_polygon::{Defect, brute_force, shamos_hoey};
use geojudge_reference::{Point, Segment};

use crate::checkers::{meeting, yes_no};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Chain;
use crate::text::{TextError, Tokens, Writer};

pub struct SimplePolygon;

impl Definition for SimplePolygon {
    type Input = Chain;
    type Answer = bool;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "shamos-hoey",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, Chain(chain)| shamos_hoey(chain).is_none(),
        },
        Algorithm {
            name: "brute-force",
            complexity: "n^2",
            growth: Growth::QUADRATIC,
            run: |_, Chain(chain)| brute_force(chain).is_none(),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Chain)
    }

    fn write(&self, &is_simple: &bool, out: &mut Writer) {
        out.word(yes_no::word(is_simple)).end_line();
    }

    fn check(&self, Chain(chain): &Chain, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        match (yes_no::read(output, "the answer")?, shamos_hoey(chain)) {
            (true, Some(defect)) => Err(overlooked(chain, defect)),
            (false, None) => Err(Rejection::new(
                "the polygon is simple: its edges meet only where one follows another, but you print NO",
                [],
            )),
            _ => Ok(()),
        }
    }

    fn draw(
        &self,
        _: &Chain,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        yes_no::draw(output, graphics)
    }
}

fn overlooked(chain: &[Point], defect: Defect) -> Rejection {
    let (Defect::SameVertex(i, j)
    | Defect::Cross(i, j)
    | Defect::Touch(i, j)
    | Defect::Overlap(i, j)) = defect;
    let [s, t] = [i, j].map(|start| Segment::new(chain[start], chain[(start + 1) % chain.len()]));
    if let Defect::SameVertex(..) = defect {
        let fault = format!(
            "vertices {} and {} are both {}, but you print YES",
            i + 1,
            j + 1,
            s.a
        );
        return Rejection::new(fault, [Graphic::dot(s.a)]);
    }
    meeting::overlooked(
        &format!("edge {}, {s}, and edge {}, {t},", i + 1, j + 1),
        s,
        t,
        "YES",
    )
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    fn check(input: &str, output: &str) -> String {
        verdict("simple-polygon", &[], input, output)
    }

    #[test]
    fn right_answers_pass_in_any_case() {
        assert_eq!(check("4  0 0 1 0 2 0 0 2", "\u{feff}yes\r\n"), "OK");
        assert_eq!(check("3  0 0 0 0 0 0", " No"), "OK");
    }

    #[test]
    fn an_overlooked_defect_is_named() {
        for (input, fault) in [
            ("4  0 0 2 0 0 2 0 0", "vertices 1 and 4 are both (0, 0)"),
            (
                "4  0 0 2 0 0 2 2 2",
                "edge 2, (2, 0)–(0, 2), and edge 4, (2, 2)–(0, 0), cross at (1, 1)",
            ),
            (
                "5  0 0 4 0 4 4 2 0 0 4",
                "edge 1, (0, 0)–(4, 0), and edge 4, (2, 0)–(0, 4), touch at (2, 0)",
            ),
            (
                "3  0 0 0 1 0 2",
                "edge 1, (0, 0)–(0, 1), and edge 3, (0, 2)–(0, 0), overlap from (0, 0) to (0, 1)",
            ),
        ] {
            assert_eq!(check(input, "YES"), format!("{fault}, but you print YES"));
        }
    }

    #[test]
    fn a_simple_polygon_takes_one_yes() {
        let triangle = "3  0 0 1 0 0 1";
        assert!(check(triangle, "NO").starts_with("the polygon is simple"));
        assert_eq!(
            check(triangle, "1"),
            "output line 1: expected the answer (YES or NO), found \"1\""
        );
        assert_eq!(
            check(triangle, "YES YES"),
            "output line 1: expected the end, found an extra \"YES\""
        );
    }
}

//! Which of three collinear points lies between the other two?

mod plan;

use geojudge_reference::between::dot_product;
use geojudge_reference::{Orientation, Point, Segment, orientation};

use crate::definition::Algorithm;
use crate::each_query::{EachQuery, Question};
use crate::figure::Graphic;
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::list::{BrokenPromise, List};
use crate::shapes::{Features, Queries, Record, Triples};
use crate::text::{TextError, Tokens, Writer};

const NAMES: [&str; 3] = ["A", "B", "C"];

fn is_collinear(&[a, b, c]: &[Point; 3]) -> bool {
    orientation(a, b, c) == Orientation::Collinear
}

/// The segment between the two points other than `index`.
fn opposite(points: &[Point; 3], index: usize) -> Segment {
    Segment::new(points[(index + 1) % 3], points[(index + 2) % 3]).sorted()
}

#[derive(Clone, Debug)]
pub struct CollinearTriples(Vec<[Point; 3]>);

impl List for CollinearTriples {
    type Element = [Point; 3];
    const NOUN: [&'static str; 2] = Triples::NOUN;
    const COUNT: &'static str = "q";
    const ARE_INDEPENDENT: bool = true;
    const RECORD: &'static Record = Triples::RECORD;

    fn new(elements: Vec<[Point; 3]>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[[Point; 3]] {
        &self.0
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        let element = self.0.iter().position(|points| !is_collinear(points))?;
        let [a, b, c] = self.0[element];
        let cause = format!(
            "{a}, {b} and {c} of query {} do not lie on one line",
            element + 1
        );
        Some(BrokenPromise { element, cause })
    }

    /// On one line, it is two points close together and far from the third that are hard to tell apart.
    fn adjust(features: Features<Self>) -> Features<Self> {
        let is_lopsided = |points: &[Point; 3], limit: i64| {
            let gaps = [0, 1, 2].map(|index| opposite(points, index).direction());
            let gaps = gaps.map(|gap| gap.x().abs().max(gap.y().abs()));
            gaps.iter().any(|gap| (1..=10).contains(gap))
                && gaps.iter().any(|&gap| gap >= limit / 10)
        };
        features
            .without("collinear")
            .some_query("near-degenerate", move |queries, limit| {
                queries.0.iter().any(|points| is_lopsided(points, limit))
            })
    }

    fn outline(&self) -> Vec<Graphic> {
        let query = |&[a, b, c]: &[Point; 3]| {
            let span = Segment::new(a.min(b).min(c), a.max(b).max(c));
            [
                Graphic::label(a, "a"),
                Graphic::label(b, "b"),
                Graphic::label(c, "c"),
                Graphic::line(span),
            ]
        };
        // A label straight after a line would name that line, so the lines come last.
        let mut graphics = Vec::from_iter(self.0.iter().flat_map(query));
        graphics.sort_by_key(|graphic| matches!(graphic, Graphic::Line(..)));
        graphics
    }
}

pub type Between = EachQuery<MiddlePoint>;

pub struct MiddlePoint;

impl Question for MiddlePoint {
    type Input = CollinearTriples;
    type Answer = usize;
    type Claim = usize;

    const ALGORITHMS: &'static [Algorithm<Between>] = &[Algorithm {
        name: "dot-product",
        complexity: "1 a query",
        growth: Growth::LINEAR,
        run: |_, input| input.answer_each(|&points| dot_product(points)),
    }];

    fn plan() -> TestPlan<Self::Input> {
        plan::tests().map(CollinearTriples)
    }

    fn write(&index: &usize, out: &mut Writer) {
        out.word(NAMES[index]);
    }

    fn read(output: &mut Tokens<'_>, number: usize) -> Result<usize, TextError> {
        output.word(
            format_args!("the answer to query {number}"),
            &[0, 1, 2].map(|index| (NAMES[index], index)),
        )
    }

    fn check(points: &[Point; 3], claim: usize) -> Result<(), Rejection> {
        let others = opposite(points, claim);
        if others.contains(points[claim]) {
            return Ok(());
        }
        let middle = dot_product(*points);
        Err(Rejection::new(
            format_args!(
                "you print {}, but {} is not between {} and {}; the middle point is {}, {}",
                NAMES[claim], points[claim], others.a, others.b, NAMES[middle], points[middle]
            ),
            [Graphic::line(others), Graphic::dot(points[claim])],
        ))
    }

    fn draw(points: &[Point; 3], claim: usize, _: bool, graphics: &mut Vec<Graphic>) {
        graphics.extend([
            Graphic::dot(points[claim]),
            Graphic::label(points[claim], "between"),
        ]);
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::{open, verdict};

    #[test]
    fn each_of_two_equal_points_is_between() {
        let check = |output| verdict("between", &[], "2  0 0 0 5 0 2  1 1 3 3 1 1", output);
        assert_eq!([check("C A"), check("c c")], ["OK"; 2]);
        assert_eq!(
            check("C B"),
            "query 2: you print B, but (3, 3) is not between (1, 1) and (1, 1); the middle point is A, (1, 1)"
        );
        assert!(check("B A").starts_with("query 1: you print B"));
    }

    #[test]
    fn a_triangle_is_no_input() {
        let fault = open("between", &[])
            .unwrap()
            .validate(b"1\n0 0 1 0 0 1")
            .unwrap_err();
        assert!(
            fault
                .to_string()
                .ends_with("of query 1 do not lie on one line")
        );
    }
}

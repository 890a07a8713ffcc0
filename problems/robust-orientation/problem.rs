//! On which side of a directed line does a point lie, when the coordinates are doubles?

mod plan;

use geojudge_reference::Orientation;
use geojudge_reference::robust_orientation::{adaptive, exact};
use geojudge_wording::shown_place;

use crate::checkers::sides;
use crate::definition::Algorithm;
use crate::each_query::{EachQuery, Question};
use crate::figure::{Graphic, Place};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Queries;
use crate::shapes::decimals::{DecimalTriple, DecimalTriples};
use crate::shapes::geometry::decimals::rounded_orientation;
use crate::text::{TextError, Tokens, Writer};

pub type RobustOrientation = EachQuery<SideInDoubles>;

pub struct SideInDoubles;

fn side(
    query: &DecimalTriple,
    algorithm: fn(Place, Place, Place) -> Option<Orientation>,
) -> Orientation {
    let [a, b, c] = query.places;
    algorithm(a, b, c).expect("only finite numbers are read")
}

impl Question for SideInDoubles {
    type Input = DecimalTriples;
    type Answer = Orientation;
    type Claim = Orientation;

    const ALGORITHMS: &'static [Algorithm<RobustOrientation>] = &[
        Algorithm {
            name: "adaptive",
            complexity: "1 a query",
            growth: Growth::LINEAR,
            run: |_, input| input.answer_each(|query| side(query, adaptive)),
        },
        Algorithm {
            name: "exact",
            complexity: "1 a query",
            growth: Growth::LINEAR,
            run: |_, input| input.answer_each(|query| side(query, exact)),
        },
    ];

    fn plan() -> TestPlan<Self::Input> {
        plan::tests()
            .map(|written| DecimalTriples(written.into_iter().map(DecimalTriple::from).collect()))
    }

    fn write(&side: &Orientation, out: &mut Writer) {
        out.word(sides::word(side));
    }

    fn read(output: &mut Tokens<'_>, number: usize) -> Result<Orientation, TextError> {
        sides::read(output, number)
    }

    fn check(query: &DecimalTriple, claim: Orientation) -> Result<(), Rejection> {
        let truth = side(query, adaptive);
        if claim == truth {
            return Ok(());
        }
        let remark = match rounded_orientation(query.places) == Some(claim) {
            true => ", as the formula does when it is rounded to doubles",
            false => "",
        };
        let [a, b, c] = query.places;
        Err(Rejection::new(
            sides::mistaken(query.places.map(shown_place), truth, claim) + remark,
            [Graphic::Arrow(a, b), Graphic::Dot(c)],
        ))
    }

    fn draw(query: &DecimalTriple, claim: Orientation, _: bool, graphics: &mut Vec<Graphic>) {
        graphics.push(Graphic::label(query.places[2], sides::word(claim)));
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::{open, verdict};

    fn check(query: &str, output: &str) -> String {
        verdict("robust-orientation", &[], &format!("1 {query}"), output)
    }

    #[test]
    fn each_number_stands_for_the_nearest_finite_double() {
        assert_eq!(
            check("0 0  1 1  0.1 0.10000000000000000001", "collinear"),
            "OK"
        );
        assert_eq!(check("0 0  1 0  0 2e-324", "COLLINEAR"), "OK");
        assert_eq!(check("0 0  1 0  0 3e-324", "LEFT"), "OK");
        assert_eq!(
            check("0 0  1 1  -1e999 -1.7976931348623157E+308", "COLLINEAR"),
            "OK"
        );
    }

    #[test]
    fn a_rounded_answer_is_named_as_such() {
        assert_eq!(
            check("0 0  1e-200 0  0 1e-200", "COLLINEAR"),
            "query 1: (0, 1e-200) lies left of the line from (0, 0) to (1e-200, 0), but you print COLLINEAR, as the formula does when it is rounded to doubles"
        );
        assert!(check("0 0  1 0  0 1", "RIGHT").ends_with("but you print RIGHT"));
    }

    #[test]
    fn the_spelling_is_kept_and_words_are_no_numbers() {
        let problem = open("robust-orientation", &[]).unwrap();
        assert_eq!(
            problem
                .validate(b"1 +.5 1E2\n\n-0.0 1e999  3 0.10")
                .unwrap(),
            b"1\n+.5 1E2 -0.0 1e999 3 0.10\n"
        );
        for bad in ["inf", "-Infinity", "nan", "nan(1)", "0x1p3", "1,5", ""] {
            let fault = problem
                .validate(format!("1 0 0 0 0 0 {bad}").as_bytes())
                .unwrap_err();
            assert!(
                fault.to_string().contains("expected cy of query 1 of 1"),
                "{fault}"
            );
        }
    }
}

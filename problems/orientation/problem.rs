//! On which side of a directed line does a point lie?

use geojudge_reference::{Orientation, Point, Segment, orientation};

use crate::checkers::sides;
use crate::definition::Algorithm;
use crate::each_query::{EachQuery, Question};
use crate::figure::Graphic;
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::{Queries, Triples};
use crate::text::{TextError, Tokens, Writer};

pub type OrientationTest = EachQuery<Side>;

pub struct Side;

impl Question for Side {
    type Input = Triples;
    type Answer = Orientation;
    type Claim = Orientation;

    const ALGORITHMS: &'static [Algorithm<OrientationTest>] = &[Algorithm {
        name: "determinant",
        complexity: "1 a query",
        growth: Growth::LINEAR,
        run: |_, input| input.answer_each(|&[a, b, c]| orientation(a, b, c)),
    }];

    fn plan() -> TestPlan<Self::Input> {
        crate::plans::tuples::tests().map(Triples)
    }

    fn write(&side: &Orientation, out: &mut Writer) {
        out.word(sides::word(side));
    }

    fn read(output: &mut Tokens<'_>, number: usize) -> Result<Orientation, TextError> {
        sides::read(output, number)
    }

    fn check(&[a, b, c]: &[Point; 3], claim: Orientation) -> Result<(), Rejection> {
        let truth = orientation(a, b, c);
        if claim == truth {
            return Ok(());
        }
        Err(Rejection::new(
            sides::mistaken([a, b, c], truth, claim),
            [Graphic::arrow(Segment::new(a, b)), Graphic::dot(c)],
        ))
    }

    fn draw(&[_, _, c]: &[Point; 3], claim: Orientation, _: bool, graphics: &mut Vec<Graphic>) {
        graphics.push(Graphic::label(c, sides::word(claim)));
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    #[test]
    fn the_checker_names_the_query_and_the_fault() {
        let check = |output| verdict("orientation", &[], "2  0 0 4 0 1 2  0 0 4 0 6 0", output);
        assert_eq!(check("left Collinear"), "OK");
        assert_eq!(
            check("LEFT LEFT"),
            "query 2: (6, 0) lies on the line from (0, 0) to (4, 0), but you print LEFT"
        );
        assert_eq!(
            check("LEFT"),
            "output line 1: expected the answer to query 2, but nothing follows"
        );
        assert_eq!(
            check("LEFT\nCOLLINEAR\n0"),
            "output line 3: expected the end, found an extra \"0\""
        );
    }
}

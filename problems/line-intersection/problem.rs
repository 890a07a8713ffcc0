//! The equations of two lines, and what the lines share.

mod equation;
mod plan;

use geojudge_reference::Segment;
use geojudge_reference::line_intersection::{Intersection, Line, cramer};
use geojudge_wording::shown_place;

use self::equation::Equation;
use crate::definition::Algorithm;
use crate::each_query::{EachQuery, Question};
use crate::figure::{Graphic, Located, Place};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::{Rejection, within_tolerance};
use crate::shapes::list::{BrokenPromise, List};
use crate::shapes::{Queries, Record, SegmentPairs};
use crate::text::{TextError, Tokens, Writer};

const ORDINALS: [&str; 2] = ["first", "second"];

/// Queries of two lines, each through two different points.
#[derive(Clone, Debug)]
pub struct LinePairs(SegmentPairs);

impl List for LinePairs {
    type Element = [Segment; 2];
    const NOUN: [&'static str; 2] = SegmentPairs::NOUN;
    const COUNT: &'static str = "q";
    const ARE_INDEPENDENT: bool = true;
    const RECORD: &'static Record = SegmentPairs::RECORD;

    fn new(elements: Vec<[Segment; 2]>) -> Self {
        Self(SegmentPairs(elements))
    }

    fn elements(&self) -> &[[Segment; 2]] {
        self.0.elements()
    }

    fn segments(&self) -> Vec<Segment> {
        self.0.segments()
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        let all = self.elements().as_flattened();
        let at = all.iter().position(|segment| segment.a == segment.b)?;
        let (element, which) = (at / 2, ORDINALS[at % 2]);
        let cause = format!(
            "both points of the {which} line of query {} are {}",
            element + 1,
            all[at].a
        );
        Some(BrokenPromise { element, cause })
    }

    fn outline(&self) -> Vec<Graphic> {
        self.0.outline()
    }
}

fn line(Segment { a, b }: Segment) -> Line {
    Line::through(a, b).expect("the validator wants two different points")
}

/// What a program says the lines share.
#[derive(Clone, Copy)]
pub enum Shared {
    Point(Place),
    Parallel,
    Same,
}

pub type LineIntersection = EachQuery<TwoLines>;

pub struct TwoLines;

impl Question for TwoLines {
    type Input = LinePairs;
    type Answer = ([Line; 2], Intersection);
    type Claim = ([Equation; 2], Shared);

    const ALGORITHMS: &'static [Algorithm<LineIntersection>] = &[Algorithm {
        name: "cramer",
        complexity: "1 a query",
        growth: Growth::LINEAR,
        run: |_, input| {
            input.answer_each(|pair| {
                let [l, m] = pair.map(line);
                ([l, m], cramer(l, m))
            })
        },
    }];

    fn plan() -> TestPlan<Self::Input> {
        let lines = |[a, b, c, d]: [_; 4]| [Segment::new(a, b), Segment::new(c, d)];
        plan::tests().map(move |queries| LinePairs::new(queries.into_iter().map(lines).collect()))
    }

    fn write((lines, shared): &Self::Answer, out: &mut Writer) {
        lines
            .iter()
            .flat_map(|line| line.coefficients())
            .fold(&mut *out, Writer::integer);
        match shared {
            Intersection::Point(point) => out.word("POINT").rational_point(point),
            Intersection::Parallel => out.word("PARALLEL"),
            Intersection::Same => out.word("SAME"),
        };
    }

    fn read(output: &mut Tokens<'_>, number: usize) -> Result<Self::Claim, TextError> {
        let mut equation = |which| Equation::read(output, which, number);
        let equations = [equation(ORDINALS[0])?, equation(ORDINALS[1])?];
        let words = [
            ("POINT", None),
            ("PARALLEL", Some(Shared::Parallel)),
            ("SAME", Some(Shared::Same)),
        ];
        let shared = match output.word(
            format_args!("what the lines of query {number} share"),
            &words,
        )? {
            Some(shared) => shared,
            None => Shared::Point(output.real_point(format_args!("the point in query {number}"))?),
        };
        Ok((equations, shared))
    }

    fn check(&[s, t]: &[Segment; 2], (equations, claim): Self::Claim) -> Result<(), Rejection> {
        for ((which, through), equation) in ORDINALS.into_iter().zip([s, t]).zip(equations) {
            equation.check(which, through)?;
        }
        let (truth, witness) = match (cramer(line(s), line(t)), claim) {
            (Intersection::Parallel, Shared::Parallel) | (Intersection::Same, Shared::Same) => {
                return Ok(());
            }
            (Intersection::Point(point), Shared::Point(at))
                if within_tolerance(at, point.place()) =>
            {
                return Ok(());
            }
            (Intersection::Point(point), _) => (
                format!("cross at {}", shown_place(point.place())),
                Some(Graphic::dot(point)),
            ),
            (Intersection::Parallel, _) => ("are parallel and different".into(), None),
            (Intersection::Same, _) => ("are the same".into(), None),
        };
        let printed = match claim {
            Shared::Point(at) => format!("the point {}", shown_place(at)),
            Shared::Parallel => "PARALLEL".into(),
            Shared::Same => "SAME".into(),
        };
        Err(Rejection::new(
            format_args!("the lines through {s} and {t} {truth}, but you print {printed}"),
            [Graphic::line(s), Graphic::line(t)]
                .into_iter()
                .chain(witness),
        ))
    }

    fn draw(
        pair: &[Segment; 2],
        (equations, claim): Self::Claim,
        is_alone: bool,
        graphics: &mut Vec<Graphic>,
    ) {
        let word = |word| Graphic::verdict(pair[0].a, word, is_alone);
        let (shared, crossing) = match claim {
            Shared::Point(at) => (Graphic::Dot(at), Some(at)),
            Shared::Parallel => (word("PARALLEL"), None),
            Shared::Same => (word("SAME"), None),
        };
        graphics.push(shared);
        for (equation, through) in equations.into_iter().zip(pair) {
            let ends = [through.a.place(), through.b.place()];
            graphics.extend(equation.graphic(ends.into_iter().chain(crossing)));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::Graphic;
    use crate::catalogue::{open, verdict};

    fn check(output: &str) -> String {
        verdict("line-intersection", &[], "1  0 1 4 3  3 0 3 6", output)
    }

    #[test]
    fn any_multiple_of_an_equation_passes() {
        assert_eq!(check("-2 4 -4  -6 0 18  POINT 3 2.5"), "OK");
        assert_eq!(check("1 -2 2  1.0 -0 -3  point 3.000001 2.5"), "OK");
        assert_eq!(check("1e37 -2e37 2e37  7 0 -21  POINT 3 2.5"), "OK");
        assert_eq!(
            check("0.4472136 -0.8944272 0.8944272  1e300 0 -3e300  POINT 3 2.5"),
            "OK"
        );
        assert_eq!(check("0.5 -1 1  1e-12 0 -3e-12  POINT 3 2.5"), "OK");
    }

    #[test]
    fn wrong_answers_are_told_why() {
        for (output, part) in [
            (
                "1 -2 -2  1 0 -3  POINT 3 2.5",
                "your first equation, 1 -2 -2, misses (0, 1); the line through (0, 1) and (4, 3) is -2 4 -4",
            ),
            (
                "1 -2 2  0 0 0  POINT 3 2.5",
                "your second equation, 0 0 0, is no line",
            ),
            ("1 -2 2  1 1 -3  POINT 3 2.5", "misses (3, 6)"),
            ("1e38 -1e38 1e38  1 0 -3  POINT 3 2.5", "misses (4, 3)"),
            (
                "0.5 -1 1.00001  1 0 -3  POINT 3 2.5",
                "your first equation, 0.5 -1 1.00001, misses",
            ),
            ("1e-9 0 0  1 0 -3  POINT 3 2.5", "misses (4, 3)"),
            ("0 0 0.5  1 0 -3  POINT 3 2.5", "is no line"),
            (
                "1000000000 -2000000000 2000000001  1 0 -3  POINT 3 2.5",
                "misses (0, 1)",
            ),
            (
                "1 -2 2  -170141183460469231731687303715884105727 0 1  SAME",
                "your second equation",
            ),
            (
                "1 -2 nan  1 0 -3  POINT 3 2.5",
                "C of the first line in query 1 (a finite number)",
            ),
            (
                "1 -2 2  1 0 -3  POINT 3 2",
                "cross at (3, 2.5), but you print the point (3, 2)",
            ),
            ("1 -2 2  1 0 -3  PARALLEL", "but you print PARALLEL"),
        ] {
            assert!(check(output).contains(part), "{}", check(output));
        }
        let level = |y, output| {
            verdict(
                "line-intersection",
                &[],
                &format!("1  0 0 1 0  5 {y} 7 {y}"),
                output,
            )
        };
        assert!(level(1, "0 1 0  0 1 -1  SAME").contains("are parallel and different"));
        assert!(level(0, "0 1 0  0 -3 0  PARALLEL").contains("are the same"));
    }

    #[test]
    fn the_printed_lines_are_drawn_up_to_the_printed_point() {
        let problem = open("line-intersection", &[]).unwrap();
        let output = b"1 -2 0  0 1 -3  POINT 6 3";
        let scene = problem.scene(b"1  0 0 2 1  0 4 1 4", Some(output)).unwrap();
        let lines = [
            Graphic::Line([0.0, 0.0], [6.0, 3.0]),
            Graphic::Line([6.0, 3.0], [0.0, 3.0]),
        ];
        assert_eq!(scene.answer[1..], lines);
    }

    #[test]
    fn one_point_makes_no_line() {
        let fault = open("line-intersection", &[])
            .unwrap()
            .validate(b"1\n0 0 1 0 2 2 2 2")
            .unwrap_err();
        assert!(
            fault
                .to_string()
                .ends_with("both points of the second line of query 1 are (2, 2)")
        );
    }
}

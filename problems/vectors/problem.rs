//! Sums, products, lengths and angles of vectors.

mod plan;

use std::f64::consts::{PI, TAU};

use geojudge_reference::vectors::{angle_between, from_polar, length, polar_angle, sum};
use geojudge_reference::{Point, Segment};
use geojudge_wording::{shown, shown_place};

use crate::definition::Algorithm;
use crate::each_query::{EachQuery, Question};
use crate::figure::{Graphic, Located, Place};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::{Rejection, is_close, within_tolerance};
use crate::shapes::layout::POINT;
use crate::shapes::list::{BrokenPromise, List};
use crate::shapes::{Field, Queries, Record};
use crate::text::{TextError, Tokens, Writer};

const FULL_TURN: i64 = 360;

/// The points a, b and c, and an angle in degrees.
type Query = ([Point; 3], i64);

#[derive(Clone, Debug)]
pub struct VectorQueries(Vec<Query>);

impl List for VectorQueries {
    type Element = Query;
    const NOUN: [&'static str; 2] = ["query", "queries"];
    const COUNT: &'static str = "q";
    const ARE_INDEPENDENT: bool = true;
    const RECORD: &'static Record = &Record {
        name: "Query",
        fields: &[
            Field::of("a", POINT),
            Field::of("b", POINT),
            Field::of("c", POINT),
            Field::integer("d"),
        ],
    };

    fn new(elements: Vec<Query>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[Query] {
        &self.0
    }

    fn broken_promise(&self) -> Option<BrokenPromise> {
        let element = self
            .0
            .iter()
            .position(|(_, degrees)| degrees.abs() > FULL_TURN)?;
        let cause = format!(
            "d of query {} must be from -{FULL_TURN} to {FULL_TURN}",
            element + 1
        );
        Some(BrokenPromise { element, cause })
    }

    fn outline(&self) -> Vec<Graphic> {
        let names = |[a, b, c]: [Point; 3]| {
            [
                Graphic::label(a, "a"),
                Graphic::label(b, "b"),
                Graphic::label(c, "c"),
            ]
        };
        self.0
            .iter()
            .flat_map(|&(points, _)| arrows(points).into_iter().chain(names(points)))
            .collect()
    }
}

fn arrows([a, b, c]: [Point; 3]) -> [Graphic; 2] {
    [b, c].map(|tip| Graphic::arrow(Segment::new(a, tip)))
}

/// The numbers of one line of output.
pub struct Measures {
    sum: [i128; 2],
    dot: i128,
    cross: i128,
    length: f64,
    polar_angle: f64,
    turn: f64,
    cartesian: Place,
}

fn measure(&([a, b, c], degrees): &Query) -> Measures {
    let (u, v) = (b - a, c - a);
    Measures {
        sum: sum(u, v).map(i128::from),
        dot: u.dot(v).into(),
        cross: u.cross(v).into(),
        length: length(u),
        polar_angle: polar_angle(u),
        turn: angle_between(u, v),
        cartesian: from_polar(length(u), degrees),
    }
}

/// At the cut, rounding may carry an angle from one end of its range to the other.
fn is_close_angle(printed: f64, exact: f64) -> bool {
    is_close(printed, exact)
        || is_close(exact.abs(), PI) && is_close(printed, exact - TAU.copysign(exact))
}

/// The first number that is wrong: what it is, its value, and what was printed.
fn mismatch(truth: &Measures, claim: &Measures, degrees: i64) -> Option<(String, [String; 2])> {
    let both = |show: fn(&Measures) -> String| [show(truth), show(claim)];
    Some(if claim.sum != truth.sum {
        (
            "u + v".into(),
            both(|it| format!("({}, {})", it.sum[0], it.sum[1])),
        )
    } else if claim.dot != truth.dot {
        ("the dot product".into(), both(|it| it.dot.to_string()))
    } else if claim.cross != truth.cross {
        ("the cross product".into(), both(|it| it.cross.to_string()))
    } else if !is_close(claim.length, truth.length) {
        ("the length of u".into(), both(|it| shown(it.length)))
    } else if !is_close_angle(claim.polar_angle, truth.polar_angle) {
        (
            "the polar angle of u".into(),
            both(|it| shown(it.polar_angle)),
        )
    } else if !is_close_angle(claim.turn, truth.turn) {
        ("the angle from u to v".into(), both(|it| shown(it.turn)))
    } else if !within_tolerance(claim.cartesian, truth.cartesian) {
        (
            format!("w, as long as u and at {degrees}°,"),
            both(|it| shown_place(it.cartesian)),
        )
    } else {
        return None;
    })
}

pub type Vectors = EachQuery<VectorArithmetic>;

pub struct VectorArithmetic;

impl Question for VectorArithmetic {
    type Input = VectorQueries;
    type Answer = Measures;
    type Claim = Measures;

    const ALGORITHMS: &'static [Algorithm<Vectors>] = &[Algorithm {
        name: "direct",
        complexity: "1 a query",
        growth: Growth::LINEAR,
        run: |_, input| input.answer_each(measure),
    }];

    fn plan() -> TestPlan<Self::Input> {
        plan::tests().map(VectorQueries)
    }

    fn write(it: &Measures, out: &mut Writer) {
        [it.sum[0], it.sum[1], it.dot, it.cross]
            .into_iter()
            .fold(&mut *out, Writer::integer);
        let [x, y] = it.cartesian;
        [it.length, it.polar_angle, it.turn, x, y]
            .into_iter()
            .fold(out, Writer::real);
    }

    fn read(output: &mut Tokens<'_>, number: usize) -> Result<Measures, TextError> {
        let mut integer = |name| output.integer(format_args!("{name} in query {number}"));
        Ok(Measures {
            sum: [integer("x of u + v")?, integer("y of u + v")?],
            dot: integer("the dot product")?,
            cross: integer("the cross product")?,
            length: output.real(format_args!("the length of u in query {number}"))?,
            polar_angle: output.real(format_args!("the polar angle of u in query {number}"))?,
            turn: output.real(format_args!("the angle from u to v in query {number}"))?,
            cartesian: output.real_point(format_args!("w in query {number}"))?,
        })
    }

    fn check(query: &Query, claim: Measures) -> Result<(), Rejection> {
        let ([a, b, c], degrees) = *query;
        let Some((what, [truth, printed])) = mismatch(&measure(query), &claim, degrees) else {
            return Ok(());
        };
        let [u, v] = [b - a, c - a].map(|vector| format!("({}, {})", vector.x(), vector.y()));
        Err(Rejection::new(
            format_args!("with u = {u} and v = {v}, {what} is {truth}, but you print {printed}"),
            arrows([a, b, c]),
        ))
    }

    fn draw(&([a, ..], _): &Query, claim: Measures, _: bool, graphics: &mut Vec<Graphic>) {
        for (name, [x, y]) in [
            ("a + u + v", claim.sum.map(|part| part as f64)),
            ("a + w", claim.cartesian),
        ] {
            let tip = [a.x() as f64 + x, a.y() as f64 + y];
            graphics.extend([Graphic::Arrow(a.place(), tip), Graphic::label(tip, name)]);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    fn check(query: &str, output: &str) -> String {
        verdict("vectors", &[], &format!("1 {query}"), output)
    }

    #[test]
    fn both_ends_of_the_range_pass_at_the_cut_alone() {
        let opposite = |angles| check("0 0 -2 0 1 0 90", &format!("-1 0 -2 -0 2 {angles} 1e-16 2"));
        assert_eq!(opposite("3.141593 3.141593"), "OK");
        assert_eq!(opposite("-3.141593 -3.14159265"), "OK");
        assert!(opposite("9.424778 3.141593").ends_with("but you print 9.424778"));
        assert!(opposite("3.141593 3.1416").contains("the angle from u to v"));
        let below = |angle| {
            check(
                "0 0 -1000000 -1 0 0 0",
                &format!("-1000000 -1 0 0 1e6 {angle} 0 1e6 0"),
            )
        };
        assert_eq!([below("-3.141592"), below("3.141593")], ["OK"; 2]);
        assert_eq!(
            check("0 0 0 -1 0 0 0", "0 -1 0 0 1 4.712389 0 1 0"),
            "query 1: with u = (0, -1) and v = (0, 0), the polar angle of u is -1.5707963267948966, but you print 4.712389"
        );
    }

    #[test]
    fn each_wrong_number_is_named() {
        let right = ["-1", "7", "0", "25", "5", "0.927295", "1.570796", "0", "-5"];
        let names = [
            "u + v",
            "u + v",
            "dot",
            "cross",
            "length",
            "polar",
            "from u to v",
            "-90°",
            "-90°",
        ];
        assert_eq!(check("1 1 4 5 -3 4 -90", &right.join(" ")), "OK");
        for (place, name) in names.into_iter().enumerate() {
            let mut wrong = right;
            wrong[place] = "2";
            assert!(
                check("1 1 4 5 -3 4 -90", &wrong.join(" ")).contains(name),
                "{name}"
            );
        }
    }
}

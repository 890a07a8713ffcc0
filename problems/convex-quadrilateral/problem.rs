//! Are four points, in order, the corners of a strictly convex quadrilateral?

mod plan;

use geojudge_reference::convex_quadrilateral::diagonals;
use geojudge_reference::{Orientation, Point, Segment, orientation};

use crate::checkers::yes_no;
use crate::definition::Algorithm;
use crate::each_query::{EachQuery, Question};
use crate::figure::Graphic;
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::layout::POINT;
use crate::shapes::list::List;
use crate::shapes::{Field, Queries, Record};
use crate::text::{TextError, Tokens, Writer};

#[derive(Clone, Debug)]
pub struct Quadrilaterals(Vec<[Point; 4]>);

impl List for Quadrilaterals {
    type Element = [Point; 4];
    const NOUN: [&'static str; 2] = ["query", "queries"];
    const COUNT: &'static str = "q";
    const ARE_INDEPENDENT: bool = true;
    const RECORD: &'static Record = &Record {
        name: "Query",
        fields: &[
            Field::of("a", POINT),
            Field::of("b", POINT),
            Field::of("c", POINT),
            Field::of("d", POINT),
        ],
    };

    fn new(elements: Vec<[Point; 4]>) -> Self {
        Self(elements)
    }

    fn elements(&self) -> &[[Point; 4]] {
        &self.0
    }

    fn outline(&self) -> Vec<Graphic> {
        let mut graphics = Vec::new();
        for &corners in &self.0 {
            graphics.push(Graphic::ring(corners));
            graphics.extend(
                corners
                    .into_iter()
                    .zip('a'..)
                    .map(|(at, name)| Graphic::label(at, name)),
            );
        }
        graphics
    }
}

/// Why `corners` are not strictly convex, if they are not. This goes by the turns, not the diagonals.
fn fault(corners: [Point; 4]) -> Option<(String, Vec<Graphic>)> {
    let at = |index: usize| corners[index % 4];
    let turns = [0, 1, 2, 3].map(|i| orientation(at(i + 3), at(i), at(i + 1)));
    let sides = |i: usize| {
        [
            Segment::new(at(i + 3), at(i)),
            Segment::new(at(i), at(i + 1)),
        ]
        .map(Graphic::line)
    };
    if let Some(i) = (0..4).find(|&i| corners[..i].contains(&at(i))) {
        return Some((
            format!("{} is a corner twice", at(i)),
            vec![Graphic::dot(at(i))],
        ));
    }
    if let Some(i) = turns
        .iter()
        .position(|&turn| turn == Orientation::Collinear)
    {
        return Some((
            format!("{}, {} and {} lie on one line", at(i + 3), at(i), at(i + 1)),
            sides(i).into(),
        ));
    }
    if let Some(i) = (0..4).find(|&i| turns.iter().filter(|&&turn| turn == turns[i]).count() == 1) {
        let witness = sides(i).into_iter().chain([Graphic::dot(at(i))]);
        return Some((
            format!("the corner {} points inwards", at(i)),
            witness.collect(),
        ));
    }
    let mut opposite = [0, 1]
        .into_iter()
        .map(|i| [i, i + 2].map(|from| Segment::new(at(from), at(from + 1))));
    let [s, t] = opposite.find(|[s, t]| s.crosses(*t))?;
    Some((
        format!("the sides {s} and {t} cross"),
        vec![Graphic::line(s), Graphic::line(t)],
    ))
}

pub type ConvexQuadrilateral = EachQuery<IsConvex>;

pub struct IsConvex;

impl Question for IsConvex {
    type Input = Quadrilaterals;
    type Answer = bool;
    type Claim = bool;

    const ALGORITHMS: &'static [Algorithm<ConvexQuadrilateral>] = &[Algorithm {
        name: "diagonals",
        complexity: "1 a query",
        growth: Growth::LINEAR,
        run: |_, input| input.answer_each(|&corners| diagonals(corners)),
    }];

    fn plan() -> TestPlan<Self::Input> {
        plan::tests().map(Quadrilaterals)
    }

    fn write(&is_convex: &bool, out: &mut Writer) {
        out.word(yes_no::word(is_convex));
    }

    fn read(output: &mut Tokens<'_>, number: usize) -> Result<bool, TextError> {
        yes_no::read(output, format_args!("the answer to query {number}"))
    }

    fn check(&corners: &[Point; 4], claim: bool) -> Result<(), Rejection> {
        if claim == diagonals(corners) {
            return Ok(());
        }
        let [a, b, c, d] = corners;
        let (fact, witness) = fault(corners).unwrap_or_else(|| {
            let crossing = [Segment::new(a, c), Segment::new(b, d)];
            let fact = format!(
                "the diagonals {} and {} cross, so it is strictly convex",
                crossing[0], crossing[1]
            );
            (fact, crossing.map(Graphic::line).into())
        });
        Err(Rejection::new(
            format_args!("{fact}, but you print {}", yes_no::word(claim)),
            witness,
        ))
    }

    fn draw(corners: &[Point; 4], claim: bool, is_alone: bool, graphics: &mut Vec<Graphic>) {
        graphics.push(Graphic::verdict(corners[0], yes_no::word(claim), is_alone));
    }
}

#[cfg(test)]
mod tests {
    use geojudge_generators::point;

    use super::*;
    use crate::catalogue::verdict;

    #[test]
    fn a_fault_is_found_exactly_where_the_diagonals_do_not_cross() {
        for code in 0..1 << 16 {
            let corners =
                [0, 4, 8, 12].map(|shift| point(code >> shift & 3, code >> shift >> 2 & 3));
            assert_eq!(fault(corners).is_none(), diagonals(corners), "{corners:?}");
        }
    }

    #[test]
    fn each_fault_is_named() {
        let check =
            |query, output| verdict("convex-quadrilateral", &[], &format!("1 {query}"), output);
        for (query, fault) in [
            ("0 0 2 0 0 0 0 2", "(0, 0) is a corner twice"),
            (
                "1 0 2 0 0 2 0 0",
                "(0, 0), (1, 0) and (2, 0) lie on one line",
            ),
            ("0 0 4 0 1 1 0 4", "the corner (1, 1) points inwards"),
            (
                "0 0 2 0 0 2 2 2",
                "the sides (2, 0)–(0, 2) and (2, 2)–(0, 0) cross",
            ),
        ] {
            assert_eq!(
                check(query, "YES"),
                format!("query 1: {fault}, but you print YES")
            );
            assert_eq!(check(query, "no"), "OK");
        }
        assert!(
            check("0 0 0 1 1 1 1 0", "NO")
                .ends_with("cross, so it is strictly convex, but you print NO")
        );
    }
}

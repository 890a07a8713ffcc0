//! On which side of a directed line does a point lie, when the coordinates are doubles?

use std::cmp::Ordering;

use geojudge_generators::{Rng, decimals};
use geojudge_reference::Orientation;
use geojudge_reference::robust_orientation::{adaptive, exact};
use geojudge_wording::shown_place;

use crate::checkers::sides;
use crate::definition::{Algorithm, Case};
use crate::each_query::{EachQuery, Question};
use crate::figure::{Graphic, Place};
use crate::manifest::Group;
use crate::plans::tuples;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::decimals::{DecimalTriple, DecimalTriples};
use crate::shapes::{Degeneracy, Queries};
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

/// What the textbook's formula makes of it, which is nothing if it ends in NaN.
fn in_plain_doubles(query: &DecimalTriple) -> Option<Orientation> {
    let [[ax, ay], [bx, by], [cx, cy]] = query.places;
    let sign = ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)).partial_cmp(&0.0)?;
    Some(match sign {
        Ordering::Greater => Orientation::Left,
        Ordering::Less => Orientation::Right,
        Ordering::Equal => Orientation::Collinear,
    })
}

/// As for integer points, but of the doubles themselves.
fn degeneracy(query: &DecimalTriple, kind: Degeneracy) -> Option<String> {
    let [a, b, c] = query.places;
    let mut pairs = [(a, b), (b, c), (c, a)].into_iter();
    match kind {
        Degeneracy::Coincident => {
            let (p, _) = pairs.find(|(p, q)| p == q)?;
            Some(format!("{} occurs more than once", shown_place(p)))
        }
        Degeneracy::Vertical => {
            let (p, q) = pairs.find(|(p, q)| (p[0] == q[0]) != (p[1] == q[1]))?;
            let axis = if p[0] == q[0] { "x" } else { "y" };
            Some(format!(
                "{} and {} have the same {axis}",
                shown_place(p),
                shown_place(q)
            ))
        }
        Degeneracy::Collinear => {
            let is_flat =
                pairs.all(|(p, q)| p != q) && side(query, adaptive) == Orientation::Collinear;
            is_flat.then(|| {
                let [a, b, c] = query.places.map(shown_place);
                format!("{a}, {b} and {c} lie on one line")
            })
        }
        Degeneracy::Parallel => None,
    }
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

    fn generate(case: &Case<'_>, rng: &mut Rng) -> DecimalTriples {
        let (index, numbers) = (case.index, 0..case.size);
        let written: Vec<_> = match case.group {
            Group::NearDegenerate => numbers
                .map(|_| decimals::near_degenerate(rng, index))
                .collect(),
            Group::Extreme => numbers.map(|_| decimals::extreme(rng, index)).collect(),
            // Without the last recipe, which is slow to draw.
            Group::Large => numbers
                .map(|number| decimals::near_degenerate(rng, number * index % 6))
                .collect(),
            group => {
                let triples = tuples(case, rng);
                // A figure of integers comes in powers of ten, which rounding bends, and then in
                // powers of two, which keep its sides.
                let figure = |triple| match (group, index / 3) {
                    (Group::Tiny, _) => decimals::with_decimal_point(triple, 0),
                    (_, 0) => decimals::with_decimal_point(triple, 1 + index as u32),
                    _ => decimals::rescaled(rng, triple, 60),
                };
                triples.into_iter().map(figure).collect()
            }
        };
        DecimalTriples(written.into_iter().map(DecimalTriple::from).collect())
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
        let remark = match in_plain_doubles(query) == Some(claim) {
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

    fn degeneracy(input: &DecimalTriples, kind: Degeneracy) -> Option<String> {
        input.0.iter().find_map(|query| degeneracy(query, kind))
    }

    fn suits(input: &DecimalTriples, group: Group, _: i64) -> bool {
        let holds = |query: &DecimalTriple| {
            let has = |kind| degeneracy(query, kind).is_some();
            let mut sizes = query.places.as_flattened().iter().map(|value| value.abs());
            match group {
                Group::Samples | Group::Large => true,
                Group::Random => side(query, adaptive) != Orientation::Collinear,
                Group::Tiny => sizes.all(|size| size <= 5.0),
                Group::Collinear => has(Degeneracy::Collinear),
                Group::Vertical => has(Degeneracy::Vertical),
                Group::Coincident => has(Degeneracy::Coincident),
                Group::NearDegenerate => in_plain_doubles(query) != Some(side(query, adaptive)),
                Group::Extreme => sizes.any(|size| size != 0.0 && !(1e-290..1e290).contains(&size)),
            }
        };
        match group {
            Group::Random | Group::Tiny => input.0.iter().all(holds),
            _ => input.0.iter().any(holds),
        }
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

    #[test]
    fn only_whole_points_are_moved() {
        let problem = open("robust-orientation", &[]).unwrap();
        let mixed = problem
            .specimen(b"2  0 0 1 0 0 0.5  0 0 4.0 0 0 4")
            .unwrap();
        assert_eq!(mixed.moved(mixed.positions()).unwrap().text(), mixed.text());
        let whole = mixed.without(0, 0..1).unwrap();
        assert_eq!(
            whole.moved([[0, 0], [1, 0], [0, 1]]).unwrap().text(),
            b"1\n0 0 1 0 0 1\n"
        );
    }
}

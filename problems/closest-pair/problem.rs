//! The two points of a set that are nearest to each other.

mod plan;

use geojudge_reference::closest_pair::{brute_force, divide_and_conquer, sweep};
use geojudge_reference::{Point, Segment};

use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::{Features, Points, Shape};
use crate::text::{TextError, Tokens, Writer};

pub struct ClosestPair;

/// Two indices, counted from 0.
type Pair = (usize, usize);

const HAS_TWO: &str = "an input has at least two points";

impl Definition for ClosestPair {
    type Input = Points;
    type Answer = Pair;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "divide-and-conquer",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, Points(points)| divide_and_conquer(points).expect(HAS_TWO),
        },
        Algorithm {
            name: "sweep",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, Points(points)| sweep(points).expect(HAS_TWO),
        },
        Algorithm {
            name: "brute-force",
            complexity: "n^2",
            growth: Growth::QUADRATIC,
            run: |_, Points(points)| brute_force(points).expect(HAS_TWO),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn broken_promise(&self, Points(points): &Points) -> Option<TextError> {
        (points.len() < 2).then(|| TextError {
            line: 1,
            cause: "a pair needs at least 2 points, and there is only 1".into(),
        })
    }

    fn features(&self) -> Features<Points> {
        Points::features().some_query("near-degenerate", |Points(points), _| has_near_tie(points))
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Points> {
        plan::tests().map(Points)
    }

    fn write(&self, &(i, j): &Pair, out: &mut Writer) {
        out.index(i).index(j).end_line();
    }

    fn check(&self, Points(points): &Points, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        let (yours, best) = (read(output, points)?, sweep(points).expect(HAS_TWO));
        if yours.0 == yours.1 {
            let message = format!(
                "you name point {} twice; a pair is two different points",
                yours.0 + 1
            );
            return Err(Rejection::new(message, [Graphic::dot(points[yours.0])]));
        }
        if squared_distance(points, yours) == squared_distance(points, best) {
            return Ok(());
        }
        let [yours, closer] = [yours, best].map(|(i, j)| {
            let (a, b, square) = (points[i], points[j], squared_distance(points, (i, j)));
            format!(
                "points {} and {}, {a} and {b}, have the squared distance {square}",
                i + 1,
                j + 1
            )
        });
        Err(Rejection::new(
            format!("your {yours}, but {closer}"),
            drawn(points, best),
        ))
    }

    fn draw(
        &self,
        Points(points): &Points,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        graphics.extend(drawn(points, read(output, points)?));
        Ok(())
    }
}

fn read(output: &mut Tokens<'_>, points: &[Point]) -> Result<Pair, TextError> {
    let first = output.index("the number of the first point", points.len())?;
    Ok((
        first,
        output.index("the number of the second point", points.len())?,
    ))
}

fn squared_distance(points: &[Point], (i, j): Pair) -> i64 {
    (points[i] - points[j]).dot(points[i] - points[j])
}

fn drawn(points: &[Point], (i, j): Pair) -> [Graphic; 3] {
    let (a, b) = (points[i], points[j]);
    [
        Graphic::line(Segment::new(a, b)),
        Graphic::dot(a),
        Graphic::dot(b),
    ]
}

/// Whether some pair is farther apart than the closest, but by less than one part in a million.
fn has_near_tie(points: &[Point]) -> bool {
    let least = sweep(points).map_or(0, |pair| squared_distance(points, pair));
    let mut pairs = (0..points.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
    pairs.any(|pair| (1..=least / 1_000_000).contains(&(squared_distance(points, pair) - least)))
}

#[cfg(test)]
mod tests {
    use crate::catalogue::{open, verdict};

    fn check(input: &str, output: &str) -> String {
        verdict("closest-pair", &[], input, output)
    }

    #[test]
    fn any_closest_pair_passes_in_either_order() {
        for output in ["1 2", "2 1", "3 2"] {
            assert_eq!(check("3  0 0  2 0  4 0", output), "OK");
        }
        assert_eq!(check("3  5 5  6 5  5 5", "3 1"), "OK");
    }

    #[test]
    fn a_rejection_names_a_closer_pair() {
        assert_eq!(
            check("3  0 0  1 0  4 4", "3 2"),
            "your points 3 and 2, (4, 4) and (1, 0), have the squared distance 25, \
             but points 1 and 2, (0, 0) and (1, 0), have the squared distance 1"
        );
        assert!(check("2  0 0  0 0", "1 1").starts_with("you name point 1 twice"));
        assert!(check("2  0 0  1 0", "0 1").contains("from 1 to 2"));
    }

    #[test]
    fn the_longest_distances_are_compared_exactly() {
        let input = "3  0 0  800000000 40000  -800000001 0";
        assert_eq!(check(input, "1 2"), "OK");
        assert!(check(input, "1 3").ends_with("640000001600000000"));
    }

    #[test]
    fn one_point_is_no_input() {
        let error = open("closest-pair", &[]).unwrap().validate(b"1\n0 0\n");
        assert!(error.unwrap_err().to_string().contains("at least 2 points"));
    }
}

//! The size and the area of the hull after each point that arrives.

mod plan;

use geojudge_reference::Point;
use geojudge_reference::convex_hull::akl_toussaint;
use geojudge_reference::kernel::{edges, twice_signed_area};
use geojudge_reference::online_hull::{Measure, list, tree};

use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Points;
use crate::text::{TextError, Tokens, Writer};

/// A message lists the corners of a hull that has no more than this.
const LISTED_CORNERS: usize = 6;

fn read_measure(output: &mut Tokens<'_>, number: usize) -> Result<(i128, i128), TextError> {
    Ok((
        output.integer(format_args!("the number of corners after point {number}"))?,
        output.integer(format_args!("twice the area after point {number}"))?,
    ))
}

/// What the last of `points` does to the hull of the others, whose corners then are `corners`.
fn effect(points: &[Point], corners: &[Point]) -> String {
    let (&point, earlier) = points.split_last().expect("a point has arrived");
    let before = akl_toussaint(earlier);
    if earlier.contains(&point) {
        return "repeats an earlier point".into();
    }
    if corners.contains(&point) {
        return match before.len() + 1 - corners.len() {
            0 => "becomes a corner".into(),
            1 => "becomes a corner in place of another".into(),
            hidden => format!("becomes a corner in place of {hidden} others"),
        };
    }
    match edges(corners).find(|edge| edge.contains(point)) {
        Some(edge) => format!("lies on the edge from {} to {}", edge.a, edge.b),
        None => "lies inside the hull".into(),
    }
}

/// The answer for the last of `points` is wrong.
fn rejection(points: &[Point], measure: Measure, (count, twice_area): (i128, i128)) -> Rejection {
    let (number, point) = (points.len(), points[points.len() - 1]);
    let corners = akl_toussaint(points);
    let fault = if count != measure.corners as i128 {
        let listed = match corners.len() {
            ..=LISTED_CORNERS => Vec::from_iter(corners.iter().map(Point::to_string)).join(", "),
            _ => format!("{}, {} and more", corners[0], corners[1]),
        };
        let noun = if corners.len() == 1 {
            "corner"
        } else {
            "corners"
        };
        format!(
            "the hull then has {} {noun}: {listed}; you print {count}",
            corners.len()
        )
    } else {
        format!(
            "twice the hull's area is then {}; you print {twice_area}",
            measure.twice_area
        )
    };
    let outline = edges(&corners)
        .filter(|edge| edge.a != edge.b)
        .map(Graphic::line);
    Rejection::new(
        format_args!(
            "point {number}, {point}, {}, and {fault}",
            effect(points, &corners)
        ),
        outline.chain([Graphic::dot(point)]),
    )
}

pub struct OnlineHull;

impl Definition for OnlineHull {
    type Input = Points;
    type Answer = Vec<Measure>;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "tree",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, Points(points)| tree(points.iter().copied()).collect(),
        },
        Algorithm {
            name: "list",
            complexity: "n^2",
            growth: Growth::QUADRATIC,
            run: |_, Points(points)| list(points.iter().copied()).collect(),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Points)
    }

    fn write(&self, answer: &Vec<Measure>, out: &mut Writer) {
        for measure in answer {
            out.integer(measure.corners)
                .integer(measure.twice_area)
                .end_line();
        }
    }

    fn check(&self, Points(points): &Points, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        for (number, measure) in (1..).zip(tree(points.iter().copied())) {
            let claimed = read_measure(output, number)?;
            if claimed != (measure.corners as i128, measure.twice_area) {
                return Err(rejection(&points[..number], measure, claimed));
            }
        }
        Ok(())
    }

    /// Each point gets its place in the order and its answer. An output names no corners, so the
    /// last hull is drawn only if the last answer is true of it.
    fn draw(
        &self,
        Points(points): &Points,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        let mut last = None;
        for (number, &point) in (1..).zip(points) {
            let (count, twice_area) = *last.insert(read_measure(output, number)?);
            graphics.push(Graphic::label(
                point,
                format_args!("{number}: {count} {twice_area}"),
            ));
        }
        let corners = akl_toussaint(points);
        let twice_area = twice_signed_area(&corners);
        if last == Some((corners.len() as i128, twice_area)) {
            graphics.extend(
                edges(&corners)
                    .filter(|edge| edge.a != edge.b)
                    .map(Graphic::line),
            );
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    const INPUT: &str = "6  0 0  2 0  4 0  2 2  3 1  0 0";

    #[test]
    fn each_fault_says_what_the_point_did() {
        for (output, message) in [
            ("1 0  2 -0  2.0 0  3 8e0  3 8  +3 8", "OK"),
            (
                "0 0",
                "point 1, (0, 0), becomes a corner, and the hull then has 1 corner: (0, 0); you print 0",
            ),
            (
                "1 0  2 0  3 0",
                "point 3, (4, 0), becomes a corner in place of another, and the hull then has 2 corners: (0, 0), (4, 0); you print 3",
            ),
            (
                "1 0  2 0  2 0  3 8  3 4",
                "point 5, (3, 1), lies on the edge from (4, 0) to (2, 2), and twice the hull's area is then 8; you print 4",
            ),
            (
                "1 0  2 0  2 0  3 8  3 8  3 -8",
                "point 6, (0, 0), repeats an earlier point, and twice the hull's area is then 8; you print -8",
            ),
            (
                "1 0  2 0  2 0  3 8  3 8",
                "output line 1: expected the number of corners after point 6, but nothing follows",
            ),
        ] {
            assert_eq!(verdict("online-hull", &[], INPUT, output), message);
        }
    }

    #[test]
    fn the_last_digit_of_a_huge_area_counts() {
        let input = "3  -1000000000 -1000000000  999999999 -1000000000  0 999999999";
        let passes =
            |area: i64| verdict("online-hull", &[], input, &format!("1 0 2 0 3 {area}")) == "OK";
        let exact = 1_999_999_999_i64.pow(2);
        assert_eq!(
            [exact - 1, exact, exact + 1].map(passes),
            [false, true, false]
        );
    }
}

//! What do two segments share?

mod plan;

use geojudge_reference::segment_pair::{Intersection, by_orientation, parametric};
use geojudge_reference::{RationalPoint, Segment};
use geojudge_wording::shown;

use crate::definition::Algorithm;
use crate::each_query::{EachQuery, Question};
use crate::figure::{Graphic, Located, Place};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::{Rejection, within_tolerance};
use crate::shapes::{Queries, SegmentPairs};
use crate::text::{TextError, Tokens, Writer};

pub type SegmentPair = EachQuery<TwoSegments>;

pub struct TwoSegments;

impl Question for TwoSegments {
    type Input = SegmentPairs;
    type Answer = Intersection;
    type Claim = Claim;

    const ALGORITHMS: &'static [Algorithm<SegmentPair>] = &[
        Algorithm {
            name: "orientation",
            complexity: "1 a query",
            growth: Growth::LINEAR,
            run: |_, input| input.answer_each(|&[s, t]| by_orientation(s, t)),
        },
        Algorithm {
            name: "parametric",
            complexity: "1 a query",
            growth: Growth::LINEAR,
            run: |_, input| input.answer_each(|&[s, t]| parametric(s, t)),
        },
    ];

    fn plan() -> TestPlan<Self::Input> {
        let pair = |[a, b, c, d]: [_; 4]| [Segment::new(a, b), Segment::new(c, d)];
        plan::tests().map(move |queries| SegmentPairs(queries.into_iter().map(pair).collect()))
    }

    fn write(shared: &Intersection, out: &mut Writer) {
        match shared {
            Intersection::Empty => out.word("NONE"),
            Intersection::Point(point) => out.word("POINT").rational_point(point),
            Intersection::Overlap(piece) => out.word("OVERLAP").point(piece.a).point(piece.b),
        };
    }

    fn read(output: &mut Tokens<'_>, query: usize) -> Result<Claim, TextError> {
        let points_after = [("NONE", 0), ("POINT", 1), ("OVERLAP", 2)];
        let points = output.word(format_args!("the answer to query {query}"), &points_after)?;
        let mut place = |name| output.real_point(format_args!("the {name} in query {query}"));
        Ok(match points {
            0 => Claim::None,
            1 => Claim::Point(place("point")?),
            _ => Claim::Overlap(place("first end")?, place("second end")?),
        })
    }

    fn check(&[s, t]: &[Segment; 2], claim: Claim) -> Result<(), Rejection> {
        let shared = by_orientation(s, t);
        if claim.matches(shared) {
            return Ok(());
        }
        let truth = describe(s, t, shared);
        Err(Rejection::new(
            format_args!("{s} and {t} {truth}, but you print {claim}"),
            [Graphic::line(s), Graphic::line(t)]
                .into_iter()
                .chain(graphic(shared)),
        ))
    }

    fn draw([s, _]: &[Segment; 2], claim: Claim, is_alone: bool, graphics: &mut Vec<Graphic>) {
        graphics.push(match claim {
            Claim::None => Graphic::verdict(s.a, "NONE", is_alone),
            Claim::Point(at) => Graphic::Dot(at),
            Claim::Overlap(from, to) => Graphic::Line(from, to),
        });
    }
}

/// A program's answer to one query.
#[derive(Clone, Copy)]
pub enum Claim {
    None,
    Point(Place),
    Overlap(Place, Place),
}

impl Claim {
    fn matches(self, shared: Intersection) -> bool {
        match (self, shared) {
            (Self::None, Intersection::Empty) => true,
            (Self::Point(at), Intersection::Point(point)) => within_tolerance(at, point.place()),
            (Self::Overlap(from, to), Intersection::Overlap(Segment { a, b })) => {
                let are_ends =
                    |from, to| within_tolerance(from, a.place()) && within_tolerance(to, b.place());
                are_ends(from, to) || are_ends(to, from)
            }
            _ => false,
        }
    }
}

impl std::fmt::Display for Claim {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (word, places) = match *self {
            Self::None => ("NONE", vec![]),
            Self::Point(at) => ("POINT", vec![at]),
            Self::Overlap(from, to) => ("OVERLAP", vec![from, to]),
        };
        f.write_str(word)?;
        let mut numbers = places.as_flattened().iter();
        numbers.try_for_each(|&number| write!(f, " {}", shown(number)))
    }
}

/// Completes a sentence whose subject is the two segments.
fn describe(s: Segment, t: Segment, shared: Intersection) -> String {
    let is_parallel = s.direction().cross(t.direction()) == 0 && s.a != s.b && t.a != t.b;
    match shared {
        Intersection::Empty if !is_parallel => "share no point".into(),
        Intersection::Empty if s.direction().cross(t.a - s.a) == 0 => {
            "lie apart on one line".into()
        }
        Intersection::Empty => "lie on different parallel lines".into(),
        Intersection::Point(point) if s.crosses(t) => format!("cross at {}", decimals(point)),
        Intersection::Point(point) => format!("share only the point {}", decimals(point)),
        Intersection::Overlap(Segment { a, b }) => format!("overlap from {a} to {b}"),
    }
}

fn decimals(point: RationalPoint) -> String {
    let mut text = Writer::default();
    text.rational_point(&point);
    format!(
        "({})",
        String::from_utf8_lossy(&text.into_bytes()).replace(' ', ", ")
    )
}

fn graphic(shared: Intersection) -> Option<Graphic> {
    match shared {
        Intersection::Empty => None,
        Intersection::Point(point) => Some(Graphic::dot(point)),
        Intersection::Overlap(piece) => Some(Graphic::line(piece)),
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    const CROSSING: &str = "1  0 0 4 2  0 2 2 0";
    const OVERLAPPING: &str = "1  0 0 4 2  6 3 2 1";

    fn check(input: &str, output: &str) -> String {
        verdict("segment-pair", &[], input, output)
    }

    #[test]
    fn unusual_right_answers_pass() {
        assert_eq!(check(CROSSING, "point 1.333334 6.66667e-1"), "OK");
        assert_eq!(check(OVERLAPPING, "OVERLAP 2 1 4 2"), "OK");
        assert_eq!(check(OVERLAPPING, "Overlap 4.000001 +2\n2.0 1"), "OK");
        assert_eq!(check("1  0 0 0 0  0 0 0 0", "POINT -0.000000 0"), "OK");
    }

    #[test]
    fn wrong_answers_are_told_what_the_segments_share() {
        for (input, output, ending) in [
            (
                CROSSING,
                "POINT 1.33333 0.666667",
                "query 1: (0, 0)–(4, 2) and (0, 2)–(2, 0) cross at (1.333333333, 0.666666667), but you print POINT 1.33333 0.666667",
            ),
            (CROSSING, "POINT 1e300 10", "but you print POINT 1e300 10"),
            (
                CROSSING,
                "POINT nan 0",
                "x of the point in query 1 (a finite number), found \"nan\"",
            ),
            (
                OVERLAPPING,
                "NONE",
                "overlap from (2, 1) to (4, 2), but you print NONE",
            ),
            (
                OVERLAPPING,
                "OVERLAP 2 1 2 1",
                "but you print OVERLAP 2 1 2 1",
            ),
            (
                OVERLAPPING,
                "OVERLAP 2 2 4 1",
                "but you print OVERLAP 2 2 4 1",
            ),
            (
                "1  0 0 0 2  0 2 0 3",
                "OVERLAP 0 2 0 2",
                "share only the point (0, 2), but you print OVERLAP 0 2 0 2",
            ),
            (
                "1  0 0 0 2  0 3 0 4",
                "POINT 0 2",
                "lie apart on one line, but you print POINT 0 2",
            ),
            (
                "1  0 0 0 2  1 0 1 2",
                "POINT 0 2",
                "different parallel lines, but you print POINT 0 2",
            ),
            (
                "1  0 0 0 0  1 0 1 2",
                "POINT 0 0",
                "share no point, but you print POINT 0 0",
            ),
        ] {
            let message = check(input, output);
            assert!(message.ends_with(ending), "{message}");
        }
    }
}

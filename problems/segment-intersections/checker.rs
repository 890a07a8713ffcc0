//! Matches each printed point with a true one.
//!
//! Distinct points may be closer than the tolerance, so coordinates cannot tell them apart. Their
//! sets of segments can: two points have the same set only if they are the two ends of an overlap.
//! So a line is looked up by its set, and only then are its coordinates compared.

use std::cmp::Reverse;
use std::collections::HashMap;

use geojudge_reference::Segment;
use geojudge_reference::segment_intersections::{Intersection, bentley_ottmann};

use crate::figure::{Graphic, Located, Place};
use crate::rejection::{Rejection, within_tolerance};
use crate::text::{TextError, Tokens};

/// How many segments a message names and a witness shows.
const SHOWN: usize = 6;

/// One printed point.
pub struct Claim {
    /// Its place in the output, counted from 1.
    number: i128,
    pub place: Place,
    /// In rising order.
    segments: Vec<usize>,
}

pub fn read_count(output: &mut Tokens<'_>) -> Result<i128, TextError> {
    match output.integer("the number of points")? {
        ..0 => Err(output.error("the number of points is negative")),
        count => Ok(count),
    }
}

impl Claim {
    pub fn read(output: &mut Tokens<'_>, number: i128, n: usize) -> Result<Self, TextError> {
        let place = output.real_point(format_args!("point {number}"))?;
        let count = output.count(
            format_args!("the number of segments through point {number}"),
            0..=n,
        )?;
        let mut segments = (0..count)
            .map(|_| output.index(format_args!("a segment through point {number}"), n))
            .collect::<Result<Vec<_>, _>>()?;
        segments.sort_unstable();
        Ok(Self {
            number,
            place,
            segments,
        })
    }

    fn reject(&self, fault: &str, witness: impl IntoIterator<Item = Graphic>) -> Rejection {
        Rejection::new(
            format_args!(
                "your point {}, {}, {fault}",
                self.number,
                written(self.place)
            ),
            witness.into_iter().chain([Graphic::dot(self.place)]),
        )
    }
}

/// A true point, and the printed one that stands for it so far.
struct Target<'a> {
    truth: &'a Intersection,
    taken_by: Option<(i128, Place)>,
}

pub fn check(segments: &[Segment], output: &mut Tokens<'_>) -> Result<(), Rejection> {
    let count = read_count(output)?;
    let truths = bentley_ottmann(segments);
    let mut by_set: HashMap<&[usize], Vec<Target<'_>>> = HashMap::new();
    for truth in &truths {
        by_set.entry(&truth.segments).or_default().push(Target {
            truth,
            taken_by: None,
        });
    }
    for number in 1..=count {
        let claim = Claim::read(output, number, segments.len())?;
        let Some(targets) = by_set.get_mut(claim.segments.as_slice()) else {
            return Err(wrong_set(segments, &truths, &claim));
        };
        assign(segments, targets, &claim)?;
    }
    // Lines beyond the count are a fault of the count: the points on them are not missing.
    output.finish()?;
    let free = by_set
        .values()
        .flatten()
        .filter(|target| target.taken_by.is_none());
    match free
        .map(|target| target.truth)
        .min_by_key(|truth| truth.point)
    {
        None => Ok(()),
        Some(truth) => Err(Rejection::new(
            format_args!(
                "{} meet at {}, but you do not report that point",
                named(&truth.segments),
                written(truth.point)
            ),
            lines(segments, &truth.segments).chain([Graphic::dot(truth.point)]),
        )),
    }
}

/// Gives `claim` one of the one or two points that have its set of segments.
fn assign(
    segments: &[Segment],
    targets: &mut [Target<'_>],
    claim: &Claim,
) -> Result<(), Rejection> {
    let fits = |place, target: &Target<'_>| within_tolerance(place, target.truth.point.place());
    let free_for = |targets: &[Target<'_>], place| {
        (targets.iter()).position(|target| target.taken_by.is_none() && fits(place, target))
    };
    let own = Some((claim.number, claim.place));
    if let Some(free) = free_for(targets, claim.place) {
        targets[free].taken_by = own;
        return Ok(());
    }
    let taken = targets.iter().position(|target| fits(claim.place, target));
    let fault = match taken.and_then(|taken| Some((taken, targets[taken].taken_by?))) {
        // Far from the origin both ends of a short overlap are within the tolerance of one line.
        Some((taken, earlier)) if let Some(free) = free_for(targets, earlier.1) => {
            (targets[free].taken_by, targets[taken].taken_by) = (Some(earlier), own);
            return Ok(());
        }
        Some((_, (number, _))) => format!("repeats your point {number}"),
        None => {
            let places: Vec<String> = targets
                .iter()
                .map(|target| written(target.truth.point))
                .collect();
            let verb = if places.len() == 1 {
                "meet at"
            } else {
                "overlap from"
            };
            format!(
                "is in the wrong place: {} {verb} {}",
                named(&claim.segments),
                places.join(" to ")
            )
        }
    };
    let places = targets
        .iter()
        .map(|target| Graphic::dot(target.truth.point));
    Err(claim.reject(&fault, lines(segments, &claim.segments).chain(places)))
}

/// Says why no true point has exactly the segments of `claim`.
fn wrong_set(segments: &[Segment], truths: &[Intersection], claim: &Claim) -> Rejection {
    let listed = claim.segments.as_slice();
    if let Some(pair) = listed.windows(2).find(|pair| pair[0] == pair[1]) {
        return claim.reject(
            &format!("lists segment {} twice", pair[0] + 1),
            lines(segments, &pair[..1]),
        );
    }
    let &[first, _, ..] = listed else {
        return claim.reject("lists fewer than two segments", lines(segments, listed));
    };
    let is_listed = |index: &usize| listed.binary_search(index).is_ok();
    let shared = |truth: &Intersection| truth.segments.iter().copied().filter(is_listed).count();
    let is_near = |truth: &Intersection| within_tolerance(claim.place, truth.point.place());
    let meant = (truths.iter().filter(|truth| shared(truth) >= 2))
        .max_by_key(|truth| (is_near(truth), shared(truth), Reverse(truth.segments.len())));
    let Some(truth) = meant else {
        let pair = [first, listed[1]];
        return claim.reject(
            &format!("lists {}, which do not meet", named(&pair)),
            lines(segments, &pair),
        );
    };
    let (through, at) = (&truth.segments, written(truth.point));
    let extra = listed
        .iter()
        .find(|index| through.binary_search(index).is_err());
    let omitted = through.iter().find(|index| !is_listed(index));
    let (fault, culprit) = match (extra, omitted) {
        (Some(extra), _) => {
            let fault = format!(
                "lists segment {}, which does not pass exactly through {at}, where {} meet",
                extra + 1,
                named(through)
            );
            (fault, Some(extra))
        }
        (None, Some(omitted)) if is_near(truth) => (
            format!(
                "leaves out segment {}, which also passes through it",
                omitted + 1
            ),
            Some(omitted),
        ),
        _ => (
            format!("is not a point to report: {} meet at {at}", named(through)),
            None,
        ),
    };
    let culprit = culprit.map(|&index| Graphic::line(segments[index]));
    claim.reject(&fault, lines(segments, through).chain(culprit))
}

fn lines<'a>(segments: &'a [Segment], indices: &'a [usize]) -> impl Iterator<Item = Graphic> + 'a {
    indices
        .iter()
        .take(SHOWN)
        .map(|&index| Graphic::line(segments[index]))
}

/// "segments 1, 2 and 5", for two or more.
fn named(indices: &[usize]) -> String {
    let mut words: Vec<String> = indices
        .iter()
        .take(SHOWN)
        .map(|index| (index + 1).to_string())
        .collect();
    let last = words.pop().unwrap_or_default();
    let last = if indices.len() > SHOWN {
        format!("{} more", indices.len() - words.len())
    } else {
        last
    };
    format!("segments {} and {last}", words.join(", "))
}

/// A point, to at most nine decimals.
fn written(at: impl Located) -> String {
    let [x, y] = at.place().map(|value| match value.abs() {
        1e15.. => format!("{value:e}"),
        _ => format!("{value:.9}")
            .trim_end_matches('0')
            .trim_end_matches('.')
            .to_owned(),
    });
    format!("({x}, {y})")
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    /// Three segments through (1.5, 1.5), and a fourth that joins the ends of two.
    const STAR: &str = "4  0 0 3 3  0 3 3 0  0 1 3 2  3 0 3 2";
    const OVERLAP: &str = "2  0 0 4 0  6 0 2 0";

    fn check(input: &str, output: &str) -> String {
        verdict("segment-intersections", &[], input, output)
    }

    #[test]
    fn any_order_and_any_spelling_pass() {
        assert_eq!(
            check(STAR, "3.0  3 2 2 4 3  15e-1 1.5000015 3 2 3 1  +3 -0 2 2 4"),
            "OK"
        );
        assert_eq!(check(OVERLAP, "2  4 0 2 2 1  2 0 2 1 2"), "OK");
        assert_eq!(check("1  0 0 1 1", "0"), "OK");
    }

    #[test]
    fn each_fault_is_named() {
        for (first_line, fault) in [
            (
                "1.5 1.5 2 1 3",
                "(1.5, 1.5), leaves out segment 2, which also passes through it",
            ),
            (
                "1.5 1.5 4 1 2 3 4",
                "(1.5, 1.5), lists segment 4, which does not pass exactly through (1.5, 1.5), where segments 1, 2 and 3 meet",
            ),
            ("1.5 1.5 4 1 2 3 3", "(1.5, 1.5), lists segment 3 twice"),
            (
                "1.5 1.50001 3 1 2 3",
                "(1.5, 1.50001), is in the wrong place: segments 1, 2 and 3 meet at (1.5, 1.5)",
            ),
            (
                "1e300 0 2 1 2",
                "(1e300, 0), is not a point to report: segments 1, 2 and 3 meet at (1.5, 1.5)",
            ),
            (
                "3 3 2 1 4",
                "(3, 3), lists segments 1 and 4, which do not meet",
            ),
            ("0 0 1 1", "(0, 0), lists fewer than two segments"),
        ] {
            let output = format!("3  {first_line}  3 0 2 2 4  3 2 2 3 4");
            assert_eq!(check(STAR, &output), format!("your point 1, {fault}"));
        }
    }

    #[test]
    fn an_overlap_needs_both_its_ends_once() {
        assert_eq!(
            check(OVERLAP, "1  2 0 2 1 2"),
            "segments 1 and 2 meet at (4, 0), but you do not report that point"
        );
        assert_eq!(
            check(OVERLAP, "2  2 0 2 1 2  2 0 2 1 2"),
            "your point 2, (2, 0), repeats your point 1"
        );
        assert_eq!(
            check(OVERLAP, "2  2 0 2 1 2  3 0 2 1 2"),
            "your point 2, (3, 0), is in the wrong place: segments 1 and 2 overlap from (2, 0) to (4, 0)"
        );
    }

    #[test]
    fn a_line_that_fits_both_ends_of_an_overlap_takes_the_one_left_over() {
        let short = "2  999999 0 1000000 0  0 0 1000000 0";
        for other in ["999998.5", "1000000.5"] {
            assert_eq!(
                check(short, &format!("2  999999.5 0 2 1 2  {other} 0 2 1 2")),
                "OK"
            );
        }
        assert!(check(short, "2  1000000.5 0 2 1 2  1000000 0 2 1 2").contains("repeats"));
    }

    #[test]
    fn points_closer_than_the_tolerance_stay_apart() {
        let close = "3  0 -1 0 1  -1 0 999999 1  -1 0 999998 1";
        assert_eq!(
            check(close, "3  0 0.000001 2 1 3  0 0.000001 2 1 2  -1 0 2 2 3"),
            "OK"
        );
        assert!(
            check(close, "2  0 0.000001 3 1 2 3  -1 0 2 2 3")
                .contains("does not pass exactly through")
        );
    }

    #[test]
    fn a_wrong_count_or_index_is_a_fault_of_form() {
        for (output, cause) in [
            (
                "1  2 0 2 1 2  4 0 2 1 2",
                "expected the end, found an extra \"4\"",
            ),
            (
                "1000000000000000000  2 0 2 1 2",
                "expected x of point 2, but nothing follows",
            ),
            ("-1", "the number of points is negative"),
            (
                "2  2 0 2 0 1",
                "expected a segment through point 1 (from 1 to 2), found \"0\"",
            ),
            (
                "2  nan 0 2 1 2",
                "expected x of point 1 (a finite number), found \"nan\"",
            ),
        ] {
            assert_eq!(check(OVERLAP, output), format!("output line 1: {cause}"));
        }
    }
}

//! A hull is unique but for its start and direction, so checking it is a comparison. The work is
//! in saying what is wrong: first which points are listed, then in what order.

use geojudge_reference::convex_hull::akl_toussaint;
use geojudge_reference::kernel::edges;
use geojudge_reference::{Orientation, Point, Segment, orientation};

use super::{Direction, HullFormat};
use crate::figure::Graphic;
use crate::rejection::Rejection;

pub fn check(hull: &HullFormat, points: &[Point], claimed: &[Point]) -> Result<(), Rejection> {
    let corners = akl_toussaint(points);
    let expected = hull.outline(corners.clone(), points);
    // A flat hull has no direction, and must be listed from an end.
    let is_flat = corners.len() <= 2;
    let runs_like = |outline: &[Point]| match is_flat {
        true => claimed == outline,
        false => is_rotation(claimed, outline),
    };
    if runs_like(&expected) {
        return Ok(());
    }
    if runs_like(&Vec::from_iter(expected.iter().rev().copied())) {
        let (found, wanted) = match hull.direction {
            Direction::CounterClockwise if !is_flat => ("clockwise", "counter-clockwise"),
            Direction::Clockwise if !is_flat => ("counter-clockwise", "clockwise"),
            _ => return Ok(()),
        };
        return Err(Rejection::new(
            format_args!(
                "your hull runs {found}, from {} to {}; it must run {wanted}",
                claimed[0], claimed[1]
            ),
            [Graphic::arrow(Segment::new(claimed[0], claimed[1]))],
        ));
    }
    Err(stranger(hull, points, claimed)
        .or_else(|| wrong_point(&corners, &expected, claimed))
        .or_else(|| repeat(hull, claimed))
        .unwrap_or_else(|| wrong_order(&expected, claimed, is_flat)))
}

fn is_rotation(claimed: &[Point], outline: &[Point]) -> bool {
    let start = claimed.iter().position(|&point| point == outline[0]);
    start.is_some_and(|start| claimed[start..].iter().chain(&claimed[..start]).eq(outline))
}

/// The first of `points` that `others` lacks.
fn first_missing(points: &[Point], others: &[Point]) -> Option<Point> {
    let mut sorted = others.to_vec();
    sorted.sort_unstable();
    points
        .iter()
        .copied()
        .find(|point| sorted.binary_search(point).is_err())
}

fn stranger(hull: &HullFormat, points: &[Point], claimed: &[Point]) -> Option<Rejection> {
    let point = first_missing(claimed, points)?;
    Some(Rejection::new(
        format_args!(
            "your {} {point} is not one of the input points",
            hull.noun()
        ),
        [Graphic::dot(point)],
    ))
}

fn repeat(hull: &HullFormat, claimed: &[Point]) -> Option<Rejection> {
    let mut numbered = Vec::from_iter(claimed.iter().copied().zip(1_usize..));
    numbered.sort_unstable();
    let repeats = numbered.windows(2).filter(|pair| pair[0].0 == pair[1].0);
    let (second, first, point) = repeats
        .map(|pair| (pair[1].1, pair[0].1, pair[0].0))
        .min()?;
    Some(Rejection::new(
        format_args!(
            "your hull lists {point} twice, as {}s {first} and {second} of {}",
            hull.noun(),
            claimed.len()
        ),
        [Graphic::dot(point)],
    ))
}

fn wrong_point(corners: &[Point], expected: &[Point], claimed: &[Point]) -> Option<Rejection> {
    // No other input points surround a corner, so one that is left out is outside.
    if let Some(corner) = first_missing(corners, claimed) {
        let message = format_args!("point {corner} is outside your hull");
        return Some(Rejection::new(message, [Graphic::dot(corner)]));
    }
    let extra = first_missing(claimed, expected).map(|point| ("keeps", point));
    let (verb, point) =
        extra.or_else(|| Some(("leaves out", first_missing(expected, claimed)?)))?;
    Some(match edges(corners).find(|edge| edge.contains(point)) {
        Some(edge) => {
            let Segment { a, b } = edge.sorted();
            Rejection::new(
                format_args!("your hull {verb} {point}, which lies on the edge from {a} to {b}"),
                [Graphic::dot(point), Graphic::line(edge)],
            )
        }
        None => Rejection::new(
            format_args!("your hull {verb} {point}, which lies strictly inside the true hull"),
            [Graphic::dot(point)],
        ),
    })
}

/// `claimed` holds the points of `expected`, once each, in an order that is not a walk along it.
fn wrong_order(expected: &[Point], claimed: &[Point], is_flat: bool) -> Rejection {
    let mut places = Vec::from_iter(expected.iter().copied().zip(0_usize..));
    places.sort_unstable();
    let place = |point| places[places.partition_point(|&(other, _)| other < point)].1;
    let is_jump = |step: &Segment| {
        let distance = place(step.a).abs_diff(place(step.b));
        distance != 1 && (is_flat || distance != expected.len() - 1)
    };
    let jump = edges(claimed)
        .find(is_jump)
        .expect("only steps between neighbours walk the boundary");
    let fault = match windings(claimed) {
        Some(times @ 2..) => format!("your hull winds around {times} times"),
        _ => "your points are in the wrong order".into(),
    };
    Rejection::new(
        format_args!(
            "{fault}: {} is followed by {}, which is not next to it on the boundary",
            jump.a, jump.b
        ),
        [Graphic::arrow(jump)],
    )
}

/// How often a ring that turns the same way at every vertex goes round: once for each vertex at
/// which it stops going left and starts going right.
fn windings(ring: &[Point]) -> Option<usize> {
    let triples = (0..ring.len()).map(|i| [0, 1, 2].map(|ahead| ring[(i + ahead) % ring.len()]));
    let always_turns = |side| {
        triples
            .clone()
            .all(|[a, b, c]| orientation(a, b, c) == side)
    };
    (always_turns(Orientation::Left) || always_turns(Orientation::Right))
        .then(|| triples.filter(|[a, b, c]| b < a && b < c).count())
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    /// A pentagon, with (2, 0) on an edge, (2, 2) inside and (0, 0) repeated.
    const PENTAGON: &str = "8  0 0  2 2  4 0  2 0  5 3  2 5  -1 3  0 0";
    const LINE: &str = "5  1 1  3 3  0 0  2 2  1 1";
    const KEEP: &[(&str, &str)] = &[("collinear", "keep")];

    fn check(options: &[(&str, &str)], input: &str, output: &str) -> String {
        verdict("convex-hull", options, input, output)
    }

    #[test]
    fn any_start_and_any_spelling_pass() {
        assert_eq!(
            check(&[], PENTAGON, "5  5 3  2 5  -1 3  -0 0.0  4e0 0"),
            "OK"
        );
        assert_eq!(
            check(KEEP, PENTAGON, "6  2 0  4 0  5 3  2 5  -1 3  0 0"),
            "OK"
        );
        assert_eq!(check(&[], "2  7 7  7 7", "1  7 7"), "OK");
    }

    #[test]
    fn the_direction_is_that_of_the_option() {
        let (ccw, cw) = ("5  0 0  4 0  5 3  2 5  -1 3", "5  4 0  0 0  -1 3  2 5  5 3");
        let both = |direction| {
            [ccw, cw].map(|output| check(&[("direction", direction)], PENTAGON, output))
        };
        assert_eq!(both("any"), ["OK", "OK"]);
        assert_eq!(
            both("ccw"),
            [
                "OK",
                "your hull runs clockwise, from (4, 0) to (0, 0); it must run counter-clockwise"
            ]
        );
        assert_eq!(
            both("cw"),
            [
                "your hull runs counter-clockwise, from (0, 0) to (4, 0); it must run clockwise",
                "OK"
            ]
        );
    }

    #[test]
    fn a_flat_hull_runs_from_either_end() {
        for direction in ["ccw", "cw"].map(|value| ("direction", value)) {
            for output in ["2  0 0  3 3", "2  3 3  0 0"] {
                assert_eq!(check(&[direction], LINE, output), "OK");
            }
            for output in ["4  0 0  1 1  2 2  3 3", "4  3 3  2 2  1 1  0 0"] {
                assert_eq!(check(&[direction, KEEP[0]], LINE, output), "OK");
            }
        }
        assert_eq!(
            check(KEEP, LINE, "4  2 2  3 3  0 0  1 1"),
            "your points are in the wrong order: (3, 3) is followed by (0, 0), which is not next to it on the boundary"
        );
    }

    #[test]
    fn a_point_that_does_not_belong_is_named_before_its_repetition() {
        assert_eq!(
            check(&[], LINE, "4  0 0  1 1  3 3  1 1"),
            "your hull keeps (1, 1), which lies on the edge from (0, 0) to (3, 3)"
        );
    }

    #[test]
    fn each_fault_is_named_with_its_witness() {
        for (output, message) in [
            ("0", "point (-1, 3) is outside your hull"),
            (
                "4  0 0  4 0  2 5  -1 3",
                "point (5, 3) is outside your hull",
            ),
            (
                "3  -9 -9  9 0  0 9",
                "your corner (-9, -9) is not one of the input points",
            ),
            (
                "6  0 0  4 0  5 3  2 5  -1 3  0 0",
                "your hull lists (0, 0) twice, as corners 1 and 6 of 6",
            ),
            (
                "6  0 0  2 0  4 0  5 3  2 5  -1 3",
                "your hull keeps (2, 0), which lies on the edge from (0, 0) to (4, 0)",
            ),
            (
                "6  0 0  2 2  4 0  5 3  2 5  -1 3",
                "your hull keeps (2, 2), which lies strictly inside the true hull",
            ),
            (
                "5  0 0  4 0  2 5  5 3  -1 3",
                "your points are in the wrong order: (4, 0) is followed by (2, 5), which is not next to it on the boundary",
            ),
            (
                "5  0 0  5 3  -1 3  4 0  2 5",
                "your hull winds around 2 times: (0, 0) is followed by (5, 3), which is not next to it on the boundary",
            ),
            (
                "1e18",
                "output line 1: 1000000000000000000 cannot be the number of corners when n is 8",
            ),
            (
                "1  0 0\n4 0",
                "output line 2: expected the end, found an extra \"4\"",
            ),
        ] {
            assert_eq!(check(&[], PENTAGON, output), message);
        }
        assert_eq!(
            check(KEEP, PENTAGON, "5  0 0  4 0  5 3  2 5  -1 3"),
            "your hull leaves out (2, 0), which lies on the edge from (0, 0) to (4, 0)"
        );
    }

    #[test]
    fn of_all_short_lists_only_the_walks_along_the_boundary_pass() {
        let points = ["0 0", "1 0", "2 0", "0 1"];
        for (input, collinear, direction, walks) in [
            (4, "drop", "ccw", 3),
            (4, "drop", "any", 6),
            (4, "keep", "cw", 4),
            (4, "keep", "any", 8),
            (3, "drop", "ccw", 2),
            (3, "keep", "ccw", 2),
            (1, "keep", "any", 1),
        ] {
            let input = format!("{input} {}", points[..input].join(" "));
            let options = [("collinear", collinear), ("direction", direction)];
            let lists = (0..=4).flat_map(|len| (0..1 << (2 * len)).map(move |code| (len, code)));
            let passes = |&(len, code): &(usize, usize)| {
                let listed = Vec::from_iter((0..len).map(|i| points[code >> (2 * i) & 3]));
                check(&options, &input, &format!("{len} {}", listed.join(" "))) == "OK"
            };
            assert_eq!(lists.filter(passes).count(), walks, "{input} {options:?}");
        }
    }
}

//! A convex region with real corners: `k`, then k corners counter-clockwise from any of them.
//! k is 0 for nothing, 1 for a point and 2 for a segment.
//!
//! Each printed corner must stand for an exact corner of its own, within the tolerance and in the
//! right order. So a repeated corner and a point within an edge are wrong. An exact corner may go
//! unprinted only if some printed one is within the tolerance of it too: corners that the output
//! cannot tell apart may be printed once or each for itself.

use std::collections::BTreeSet;

use crate::figure::{Graphic, Place};
use crate::rejection::{Rejection, within_tolerance};
use crate::text::{TextError, Tokens};

/// Far more than any input has, and no memory is reserved for it.
const MOST_CORNERS: usize = 100_000_000;
/// See [`keeps_order`].
const MOST_LAPS: usize = 200;

/// Reads `k` and the corners, and holds them against the `exact` ones, which run counter-clockwise.
/// `name` is what the statement calls the region, such as "the kernel". O(n log n).
pub fn check(output: &mut Tokens<'_>, exact: &[Place], name: &str) -> Result<(), Rejection> {
    let mut printed = Vec::new();
    read(output, &mut printed)?;
    compare(&printed, exact, name)
}

/// Draws `k` and the corners, as far as they can be read.
pub fn draw(output: &mut Tokens<'_>, graphics: &mut Vec<Graphic>) -> Result<(), TextError> {
    let mut printed = Vec::new();
    let result = read(output, &mut printed);
    match printed[..] {
        [] if result.is_ok() => graphics.push(Graphic::Caption("empty".into())),
        [] | [_] => {}
        [from, to] => graphics.push(Graphic::Line(from, to)),
        _ => graphics.push(Graphic::Ring(printed.clone())),
    }
    graphics.extend(printed.into_iter().map(Graphic::Dot));
    result
}

fn read(output: &mut Tokens<'_>, corners: &mut Vec<Place>) -> Result<(), TextError> {
    let count = output.count("the number of corners", 0..=MOST_CORNERS)?;
    for number in 1..=count {
        corners.push(output.real_point(format_args!("corner {number} of {count}"))?);
    }
    Ok(())
}

fn compare(printed: &[Place], exact: &[Place], name: &str) -> Result<(), Rejection> {
    let reject = |message: String, at: &[Place]| {
        Err(Rejection::new(
            message,
            at.iter().copied().map(Graphic::Dot),
        ))
    };
    if exact.is_empty() {
        let Some(&first) = printed.first() else {
            return Ok(());
        };
        let message = format!("{name} is empty, but you print the corner {}", shown(first));
        return reject(message, &[first]);
    }
    if printed.len() == exact.len() && keeps_order(printed, exact) {
        return Ok(());
    }
    if let Some(stray) = first_alone(printed, exact, within_tolerance) {
        let (at, nearest) = (printed[stray], exact[nearest(exact, printed[stray])]);
        let message = format!(
            "your corner {}, {}, is not a corner of {name}{}; the nearest one is {}",
            stray + 1,
            shown(at),
            whereabouts(at, exact),
            shown(nearest)
        );
        return reject(message, &[at]);
    }
    if let Some(missed) = first_alone(exact, printed, |exact, at| within_tolerance(at, exact)) {
        let at = shown(exact[missed]);
        let message = match (printed, exact) {
            ([], [_]) => format!("{name} is the point {at}, but you print no corner"),
            ([], _) => format!("{name} is not empty: it has the corner {at}, but you print none"),
            _ => format!("{name} has the corner {at}, which you leave out"),
        };
        return reject(message, &[exact[missed]]);
    }
    if keeps_order(printed, exact) {
        return Ok(());
    }
    Err(disorder(printed, exact, name))
}

/// Whether the printed corners can be matched to different exact ones, once round and in order.
///
/// From a given start it is best to match each as early as possible. If that runs into the start
/// again, no start before the end of the overlap can do better, so the next lap begins there.
/// A lap is linear. Each begins at another exact corner within the tolerance of the first printed
/// one, so the laps run out only in a crowd of corners whose order no output could show.
fn keeps_order(printed: &[Place], exact: &[Place]) -> bool {
    let n = exact.len();
    if printed.len() > n {
        return false;
    }
    let next_match = |at: Place, from: usize, end: usize| {
        (from..end).find(|&corner| within_tolerance(at, exact[corner % n]))
    };
    let mut from = 0;
    for _ in 0..MOST_LAPS {
        let Some(start) = next_match(printed[0], from, n) else {
            return false;
        };
        let mut rest = printed[1..].iter();
        match rest.try_fold(start, |last, &at| next_match(at, last + 1, 2 * n)) {
            None => return false,
            Some(last) if last < start + n => return true,
            Some(last) => from = last + 1 - n,
        }
    }
    true
}

/// The first of `places` that is near none of `others`. A sweep by x keeps the others that are near
/// in x sorted by y, where only the two neighbours of a place need a look.
fn first_alone(
    places: &[Place],
    others: &[Place],
    is_near: fn(Place, Place) -> bool,
) -> Option<usize> {
    let sorted = |places: &[Place], axis: usize| {
        let mut order = Vec::from_iter(0..places.len());
        order.sort_by(|&i, &j| places[i][axis].total_cmp(&places[j][axis]));
        order
    };
    let others = Vec::from_iter(sorted(others, 1).into_iter().map(|i| others[i]));
    let by_x = sorted(&others, 0);
    let (mut entering, mut leaving) = (by_x.iter().peekable(), by_x.iter().peekable());
    let mut window = BTreeSet::new();
    let is_alone = |&index: &usize| {
        let [x, y] = places[index];
        let is_level = |i: usize| is_near([x, 0.0], [others[i][0], 0.0]);
        while let Some(&i) = entering.next_if(|&&i| others[i][0] < x || is_level(i)) {
            window.insert(i);
        }
        while let Some(i) = leaving.next_if(|&&i| others[i][0] < x && !is_level(i)) {
            window.remove(i);
        }
        let rank = others.partition_point(|other| other[1] < y);
        let neighbours = [
            window.range(..rank).next_back(),
            window.range(rank..).next(),
        ];
        !(neighbours.into_iter().flatten()).any(|&i| is_near([x, y], others[i]))
    };
    sorted(places, 0).into_iter().filter(is_alone).min()
}

/// Why corners that are all right, and leave none out, are still no right answer.
fn disorder(printed: &[Place], exact: &[Place], name: &str) -> Rejection {
    let k = printed.len();
    let backwards = Vec::from_iter(printed.iter().rev().copied());
    if keeps_order(&backwards, exact) {
        let message = "your corners run clockwise; print them counter-clockwise";
        return Rejection::new(message, [Graphic::Arrow(printed[0], printed[1 % k])]);
    }
    let mut by_place = Vec::from_iter(0..k);
    by_place.sort_by(|&i, &j| {
        let [a, b] = [printed[i], printed[j]];
        a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1]))
    });
    let neighbours = (0..k).map(|i| (i, (i + 1) % k));
    let closest = neighbours
        .chain(by_place.windows(2).map(|pair| (pair[0], pair[1])))
        .min_by(|a, b| {
            let [a, b] = [a, b].map(|&(i, j)| distance(printed[i], printed[j]));
            a.total_cmp(&b)
        });
    if let Some((i, j)) = closest
        && (k > exact.len() || within_tolerance(printed[i], printed[j]))
    {
        let message = format!(
            "your corners {} and {} are both {}, but {name} has only {}; print each once",
            i.min(j) + 1,
            i.max(j) + 1,
            shown(printed[i]),
            match exact.len() {
                1 => "one corner".into(),
                count => format!("{count} corners"),
            }
        );
        return Rejection::new(message, [Graphic::Dot(printed[i])]);
    }
    let start = nearest(exact, printed[0]);
    let due = |i: usize| exact[(start + i) % exact.len()];
    let wrong = (1..k).find(|&i| !within_tolerance(printed[i], due(i)));
    let wrong = wrong.unwrap_or(k - 1).max(1);
    let (from, to) = (printed[wrong - 1], printed[wrong % k]);
    let message = format!(
        "your corners are out of order: counter-clockwise, {} is followed by {}, but you print {}",
        shown(from),
        shown(due(wrong)),
        shown(to)
    );
    Rejection::new(message, [Graphic::Arrow(from, to)])
}

fn distance(a: Place, b: Place) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn nearest(corners: &[Place], to: Place) -> usize {
    let closer =
        |&i: &usize, &j: &usize| distance(corners[i], to).total_cmp(&distance(corners[j], to));
    (0..corners.len()).min_by(closer).unwrap_or(0)
}

/// Says so if `at` lies within an edge and well away from its ends.
fn whereabouts(at: Place, exact: &[Place]) -> &'static str {
    let is_within = |(&a, &b): (&Place, &Place)| {
        let along = (at[0] - a[0]) * (b[0] - a[0]) + (at[1] - a[1]) * (b[1] - a[1]);
        let share = along / distance(a, b).powi(2);
        let foot = [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]));
        (0.01..0.99).contains(&share) && within_tolerance(at, foot)
    };
    match exact
        .iter()
        .zip(exact.iter().cycle().skip(1))
        .any(is_within)
    {
        true => ", but lies within an edge",
        false => "",
    }
}

/// To nine decimals, and without spelling out the zeros of 1e300.
pub fn shown(place: Place) -> String {
    let [x, y] = place.map(|value| match value.abs() {
        1e15.. => format!("{value:e}"),
        ..5e-10 => "0".into(),
        _ => {
            let digits = format!("{value:.9}");
            digits.trim_end_matches('0').trim_end_matches('.').into()
        }
    });
    format!("({x}, {y})")
}

#[cfg(test)]
mod tests;

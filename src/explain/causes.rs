//! Experiments on the input: what must change for the failure to vanish?

use std::collections::BTreeSet;

use geojudge_problems::{Degeneracy, Specimen};
use geojudge_wording::grouped;

use super::lab::Lab;
use super::shrink::{FEW_POINTS, SMALL_COORDINATE, degeneracies, largest_number, shrink};
use super::variants;
use crate::judge::{Hint, HintKind, Verdict};

/// A counterexample, and what the experiments showed of it.
pub struct Finding {
    pub specimen: Specimen,
    /// Best first.
    pub hints: Vec<Hint>,
    /// Whether the failure outlives every degeneracy, in small coordinates.
    pub is_general: bool,
}

/// Experiments on `specimen`, on which the program gets `verdict`.
pub fn diagnose(lab: &mut Lab<'_>, verdict: Verdict, specimen: Specimen) -> Finding {
    let positions = specimen.positions();
    let mut finding = Finding {
        specimen,
        hints: Vec::new(),
        is_general: false,
    };
    if positions.len() > FEW_POINTS {
        finding.hints.extend(size(lab, &finding.specimen));
    } else if largest_number(&finding.specimen) > SMALL_COORDINATE {
        finding
            .hints
            .extend(large_coordinates(lab, &finding.specimen));
    } else {
        special_position(lab, verdict, &mut finding);
        let has_plain_cause = finding
            .hints
            .iter()
            .any(|hint| hint.kind != HintKind::Coincident);
        if let Some(hint) = direction(lab, verdict, &finding.specimen) {
            finding.hints.insert(0, hint);
        } else if !has_plain_cause {
            finding
                .hints
                .extend(too_few_elements(lab, &finding.specimen));
        }
    }
    finding
}

fn tries(variants: &[Specimen]) -> String {
    match variants.len() {
        1 => "one try".into(),
        count => format!("{count} of {count} tries"),
    }
}

fn special_position(lab: &mut Lab<'_>, verdict: Verdict, finding: &mut Finding) {
    let mut scale = failing_scale(lab, verdict, &finding.specimen);
    // A repeated point is a limit of the other degeneracies and may hide them, so it goes first.
    if let Some(by) = scale.failing
        && finding.specimen.find(Degeneracy::Coincident).is_some()
        && let Some(parted) = lab.first_with(
            verdict,
            variants::without_degeneracy(&finding.specimen, Degeneracy::Coincident, by),
        )
    {
        let parted = shrink(lab, verdict, parted);
        if parted.find(Degeneracy::Coincident).is_none()
            && largest_number(&parted) <= 4 * SMALL_COORDINATE
        {
            finding.specimen = parted;
            scale = failing_scale(lab, verdict, &finding.specimen);
        }
    }
    let specimen = &finding.specimen;
    finding.is_general = degeneracies(specimen).is_empty();
    for kind in [
        Degeneracy::Vertical,
        Degeneracy::Coincident,
        Degeneracy::Collinear,
        Degeneracy::Parallel,
    ] {
        let (Some(place), Some(by)) = (specimen.find(kind), scale.failing) else {
            continue;
        };
        let variants = variants::without_degeneracy(specimen, kind, by);
        if lab.passes_all(&variants) {
            let has_rows = specimen.rows().is_some();
            let (kind, change) = match kind {
                Degeneracy::Vertical if has_rows => {
                    (HintKind::Vertical, "the figure is tilted off the axes")
                }
                Degeneracy::Coincident if has_rows => (
                    HintKind::Coincident,
                    "the numbers are nudged so that nothing coincides",
                ),
                Degeneracy::Collinear if has_rows => (
                    HintKind::Collinear,
                    "the normals are nudged so that no three lie in a plane",
                ),
                Degeneracy::Parallel if has_rows => (
                    HintKind::Parallel,
                    "the numbers are nudged so that nothing is parallel",
                ),
                Degeneracy::Vertical => (
                    HintKind::Vertical,
                    "the figure is tilted so that no two points share an x or a y",
                ),
                Degeneracy::Coincident => (
                    HintKind::Coincident,
                    "the points are nudged so that nothing coincides",
                ),
                Degeneracy::Collinear => (
                    HintKind::Collinear,
                    "the points are nudged so that no three are collinear",
                ),
                Degeneracy::Parallel => (
                    HintKind::Parallel,
                    "the segments are nudged out of parallel",
                ),
            };
            let narrower = (kind == HintKind::Vertical && !has_rows)
                .then(|| one_axis(lab, specimen, by))
                .flatten();
            let text = narrower.unwrap_or_else(|| {
                format!(
                    "{place}. Your program passes when {change} ({}).",
                    tries(&variants)
                )
            });
            finding.hints.push(Hint::new(kind, text));
        } else {
            let general = variants
                .into_iter()
                .filter(|variant| degeneracies(variant).is_empty());
            finding.is_general |= lab.first_with(verdict, general).is_some();
        }
    }
    finding.is_general &= finding.hints.is_empty();
    if let Some(by) = scale.passing {
        let text = format!(
            "Your program passes the same figure with every coordinate multiplied by {by}. The numbers matter, not the shape: look for rounding, an integer division or a fixed constant."
        );
        finding.hints.insert(
            finding.hints.len().min(1),
            Hint::new(HintKind::Magnitude, text),
        );
    }
}

/// Where points share an x and others a y, says which of the two matters, if only one does.
fn one_axis(lab: &mut Lab<'_>, specimen: &Specimen, by: i64) -> Option<String> {
    let positions = BTreeSet::from_iter(specimen.positions());
    let tie = |axis: usize| {
        positions.iter().find_map(|a| {
            let b = positions.iter().find(|b| a < *b && a[axis] == b[axis])?;
            Some(format!("({}, {}) and ({}, {})", a[0], a[1], b[0], b[1]))
        })
    };
    let ties = [(0, "x", tie(0)?), (1, "y", tie(1)?)];
    ties.into_iter().find_map(|(axis, name, pair)| {
        let variants = variants::sheared(specimen, axis, by);
        lab.passes_all(&variants).then(|| {
            format!(
                "{pair} have the same {name}. Your program passes when the figure is tilted so that no two points share their {name} ({}).",
                tries(&variants)
            )
        })
    })
}

/// Enlargements of a figure on which the program still fails, and on which it passes.
struct Scales {
    failing: Option<i64>,
    passing: Option<i64>,
}

/// Nudging needs an enlarged figure. This is its control: enlarging alone must not cure the fault.
fn failing_scale(lab: &mut Lab<'_>, verdict: Verdict, specimen: &Specimen) -> Scales {
    let room = variants::room_to_nudge(specimen);
    let mut scales = Scales {
        failing: None,
        passing: None,
    };
    // 840 clears the denominators of small crossings, which shows up a rounded division.
    for by in [room, 840, room + 1, room + 4] {
        let Some(enlarged) = variants::enlarged(specimen, by) else {
            continue;
        };
        if lab.passes_all(std::slice::from_ref(&enlarged)) {
            scales.passing.get_or_insert(by);
        } else if lab.first_with(verdict, [enlarged]).is_some() {
            scales.failing.get_or_insert(by);
        }
    }
    scales
}

fn direction(lab: &mut Lab<'_>, verdict: Verdict, specimen: &Specimen) -> Option<Hint> {
    let clockwise = specimen.is_clockwise()?;
    let (alike, opposite) = (
        variants::running(specimen, clockwise),
        variants::running(specimen, !clockwise),
    );
    // Reversing also changes the order of the vertices; only a fault of direction outlasts a mirror.
    let is_shown =
        lab.passes_all(&opposite) && lab.first_with(verdict, alike.into_iter().skip(1)).is_some();
    let [this, other] = [clockwise, !clockwise].map(|clockwise| {
        if clockwise {
            "clockwise"
        } else {
            "counter-clockwise"
        }
    });
    let text = format!(
        "This polygon runs {this}. Your program passes when its vertices are listed {other}, however it is turned ({}).",
        tries(&opposite)
    );
    is_shown.then(|| Hint::new(HintKind::Direction, text))
}

fn too_few_elements(lab: &mut Lab<'_>, specimen: &Specimen) -> Option<Hint> {
    let count = Some(specimen.lengths()[0]).filter(|&count| count <= 3)?;
    let variants = variants::with_more_elements(specimen);
    let text = format!(
        "This input has a count of only {count}. Your program passes when more is added to it ({}): look at the smallest sizes.",
        tries(&variants)
    );
    lab.passes_all(&variants)
        .then(|| Hint::new(HintKind::Tiny, text))
}

fn large_coordinates(lab: &mut Lab<'_>, specimen: &Specimen) -> Option<Hint> {
    let variants = variants::brought_down(specimen);
    let text = format!(
        "This input has coordinates as large as {}. Your program passes when they are brought down to {SMALL_COORDINATE} or less ({}): look for an overflow, or for floating point or an epsilon where exact integers are needed.",
        grouped(largest_number(specimen)),
        tries(&variants),
    );
    lab.passes_all(&variants)
        .then(|| Hint::new(HintKind::Magnitude, text))
}

fn size(lab: &mut Lab<'_>, specimen: &Specimen) -> Option<Hint> {
    let (list, length) = specimen
        .lengths()
        .into_iter()
        .enumerate()
        .max_by_key(|&(_, length)| length)?;
    let halves: Vec<_> = [0..length / 2, length / 2..length]
        .into_iter()
        .filter_map(|half| specimen.without(list, half))
        .collect();
    let text = format!(
        "This input has a count as large as {}. Your program passes when half of the input is left out ({}): look at array sizes, the depth of recursion and sums that grow.",
        grouped(length as i64),
        tries(&halves),
    );
    lab.passes_all(&halves)
        .then(|| Hint::new(HintKind::Size, text))
}

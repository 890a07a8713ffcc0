//! Experiments on the input: what must change for the failure to vanish?

use geojudge_problems::{Change, Experiment, Occurrence, Rarity, SMALL_NUMBER, ValidInput};

use super::Prober;
use super::shrink::{FEW_VALUES, shrink};
use crate::judge::{Hint, HintKind, Verdict};

/// A counterexample, and what the experiments showed of it.
pub struct Finding {
    pub input: ValidInput,
    /// Best first.
    pub hints: Vec<Hint>,
    /// Whether the failure outlives every degeneracy, in small numbers.
    pub is_general: bool,
}

impl Finding {
    /// How special an input must be for `hint` to apply, if it blames a degeneracy.
    pub fn rarity_of(&self, hint: &Hint) -> Option<Rarity> {
        let HintKind::Degeneracy(name) = hint.kind else {
            return None;
        };
        let mut held = self.input.degeneracies().iter();
        held.find(|it| it.name == name).map(|it| it.rarity)
    }
}

/// Experiments on `input`, on which the program gets `verdict`.
pub fn diagnose(prober: &mut Prober<'_>, verdict: Verdict, input: ValidInput) -> Finding {
    let mut finding = Finding {
        input,
        hints: Vec::new(),
        is_general: false,
    };
    if finding.input.size() > FEW_VALUES {
        let halved = finding.input.experiment_with_half();
        finding
            .hints
            .extend(first_hint(prober, HintKind::Size, halved));
    } else if !finding.input.has_small_numbers() {
        let experiments = finding.input.experiments_on_numbers();
        finding
            .hints
            .extend(first_hint(prober, HintKind::Magnitude, experiments));
    } else {
        special_position(prober, verdict, &mut finding);
        let mut hints = finding.hints.iter();
        let has_plain_cause = hints.any(|hint| finding.rarity_of(hint) != Some(Rarity::Limiting));
        if let Some(hint) = direction(prober, verdict, &finding.input) {
            // If a nudge cures the fault too, the polygon's direction is at most a part of the cause.
            let mut hints = finding.hints.iter();
            let last_nudge = hints.rposition(|it| matches!(it.kind, HintKind::Degeneracy(_)));
            finding
                .hints
                .insert(last_nudge.map_or(0, |index| index + 1), hint);
        } else if !has_plain_cause {
            let extended = finding.input.experiment_with_more();
            finding
                .hints
                .extend(first_hint(prober, HintKind::Tiny, extended));
        }
    }
    finding
}

/// The hint of the first experiment whose variants the program all passes.
fn first_hint(
    prober: &mut Prober<'_>,
    kind: HintKind,
    experiments: impl IntoIterator<Item = Experiment<ValidInput>>,
) -> Option<Hint> {
    let passed = experiments
        .into_iter()
        .find(|it| prober.passes_all(&it.variants))?;
    let tries = match passed.variants.len() {
        1 => "one try".into(),
        count => format!("{count} of {count} tries"),
    };
    let advice = passed.advice.map_or(String::new(), |it| format!(": {it}"));
    let (observation, change) = (passed.observation, passed.change);
    let text = format!("{observation}. Your program passes when {change} ({tries}){advice}.");
    Some(Hint::new(kind, text))
}

fn special_position(prober: &mut Prober<'_>, verdict: Verdict, finding: &mut Finding) {
    let mut factors = enlargements(prober, verdict, &finding.input);
    if let Some(factor) = factors.failing
        && let Some(plainer) = without_limiting_case(prober, verdict, &finding.input, factor)
    {
        factors = enlargements(prober, verdict, &plainer);
        finding.input = plainer;
    }
    let input = &finding.input;
    finding.is_general = input.degeneracies().is_empty();
    for degeneracy in input.degeneracies() {
        let Some(factor) = factors.failing else { break };
        let experiment = input.experiment_without(degeneracy, factor);
        if prober.passes_all(&experiment.variants) {
            let experiments = narrower(input, degeneracy, factor).chain([experiment]);
            let kind = HintKind::Degeneracy(degeneracy.name);
            finding.hints.extend(first_hint(prober, kind, experiments));
        } else {
            let general = experiment
                .variants
                .into_iter()
                .filter(|it| it.degeneracies().is_empty());
            finding.is_general |= prober.first_with(verdict, general).is_some();
        }
    }
    finding.is_general &= finding.hints.is_empty();
    if let Some(factor) = factors.passing {
        let text = format!(
            "Your program passes the same figure with every {} multiplied by {factor}. The numbers matter, not the shape: look for rounding, an integer division or a fixed constant.",
            input.number_name()
        );
        let place = finding.hints.len().min(1);
        finding
            .hints
            .insert(place, Hint::new(HintKind::Magnitude, text));
    }
}

/// A small failing input without the limiting case, such as a repeated point, that may hide the cause.
fn without_limiting_case(
    prober: &mut Prober<'_>,
    verdict: Verdict,
    input: &ValidInput,
    factor: i64,
) -> Option<ValidInput> {
    let mut held = input.degeneracies().iter();
    let limiting = held.find(|it| it.rarity == Rarity::Limiting)?;
    let parted = prober.first_with(verdict, input.experiment_without(limiting, factor).variants)?;
    Some(shrink(prober, verdict, parted))
        .filter(|it| !it.has_degeneracy(limiting.name) && it.magnitude() <= 4 * SMALL_NUMBER)
}

/// Where an input holds several cases of `degeneracy`, such as equal x and equal y, one may be enough.
fn narrower(
    input: &ValidInput,
    degeneracy: &Occurrence,
    factor: i64,
) -> impl Iterator<Item = Experiment<ValidInput>> {
    let cases = Some(input.cases_of(degeneracy.name)).filter(|cases| cases.len() > 1);
    let cases = cases.into_iter().flatten();
    cases.map(move |case| input.experiment_without(&case, factor))
}

/// An enlargement of a figure on which the program still fails, and one on which it passes.
#[derive(Default)]
struct Factors {
    failing: Option<i64>,
    passing: Option<i64>,
}

/// Nudging needs an enlarged figure. This is its control: enlarging alone must not cure the fault.
fn enlargements(prober: &mut Prober<'_>, verdict: Verdict, input: &ValidInput) -> Factors {
    let (room, mut factors) = (input.room_to_nudge(), Factors::default());
    // 840 clears the denominators of small crossings, which shows up a rounded division.
    for factor in [room, 840, room + 1, room + 4] {
        let enlarged = Vec::from_iter(input.changed(Change::Enlarge(factor)));
        if prober.passes_all(&enlarged) {
            factors.passing.get_or_insert(factor);
        } else if prober.first_with(verdict, enlarged).is_some() {
            factors.failing.get_or_insert(factor);
        }
    }
    factors
}

fn direction(prober: &mut Prober<'_>, verdict: Verdict, input: &ValidInput) -> Option<Hint> {
    let is_clockwise = input.is_clockwise()?;
    let alike = || {
        [Change::Turn, Change::MirrorKeepingDirection]
            .into_iter()
            .flat_map(|it| input.changed(it))
    };
    let word = |clockwise| {
        if clockwise {
            "clockwise"
        } else {
            "counter-clockwise"
        }
    };
    let reversed = Experiment {
        observation: format!("This polygon runs {}", word(is_clockwise)),
        change: format!(
            "its vertices are listed {}, however it is turned",
            word(!is_clockwise)
        ),
        advice: None,
        variants: alike().flat_map(|it| it.changed(Change::Reverse)).collect(),
    };
    // Where rings run both ways, reversing them all leaves some running the wrong way.
    let mut alike_way = input.changed(Change::Orient {
        clockwise: is_clockwise,
    });
    let is_mixed = alike_way.any(|it| it.text() != input.text());
    let one_way = [false, true]
        .into_iter()
        .filter(|_| is_mixed)
        .map(|clockwise| Experiment {
            observation: "These polygons run in different directions".into(),
            change: format!(
                "all are listed {}, however they are turned",
                word(clockwise)
            ),
            advice: None,
            variants: alike()
                .flat_map(|it| it.changed(Change::Orient { clockwise }))
                .collect(),
        });
    // Reversing also changes the order of the vertices; only a fault of direction outlasts a turn.
    first_hint(
        prober,
        HintKind::Direction,
        [reversed].into_iter().chain(one_way),
    )
    .filter(|_| prober.first_with(verdict, alike().skip(1)).is_some())
}

//! Small systems that leave each kind of region, or just fail to.

use super::{Row, System, direction};
use crate::Rng;
use crate::recipes::{Draw, Recipes, alternate, each, recipe};

/// A kind of region. As drawn, the flat ones lie along the x axis and the open ones go on along it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Form {
    Triangle,
    Box,
    /// Three boundaries through one point.
    Point,
    /// A line, cut down to one point from both ends.
    Pinch,
    Segment,
    Ray,
    Line,
    Strip,
    HalfStrip,
    Wedge,
    HalfPlane,
}

/// Each with whether one half-plane is moved in, so that nothing is left. Their number is prime.
const FORMS: [(Form, bool); 17] = [
    (Form::Triangle, false),
    (Form::Point, false),
    (Form::Segment, false),
    (Form::Point, true),
    (Form::Ray, false),
    (Form::Box, false),
    (Form::Segment, true),
    (Form::Pinch, false),
    (Form::Line, false),
    (Form::Ray, true),
    (Form::HalfStrip, false),
    (Form::Strip, false),
    (Form::Line, true),
    (Form::Wedge, false),
    (Form::Pinch, true),
    (Form::HalfPlane, false),
    (Form::Segment, false),
];

/// What the half-planes that change nothing are like.
#[derive(Clone, Copy)]
pub(super) enum Extras {
    AlongAxes,
    Parallel,
    Touching,
}

impl Form {
    /// The corners of the region, and the normals of its sides.
    fn outline(self, rng: &mut Rng) -> (Vec<[i64; 2]>, Vec<[i64; 2]>) {
        let [w, h] = [(); 2].map(|()| rng.between(1, 3));
        let [east, west] = [1, -1].map(|sign| [sign * rng.between(1, 2), rng.between(-2, 2)]);
        let (north, south) = ([0, 1], [0, -1]);
        let (corners, normals): (&[_], &[_]) = match self {
            Self::Triangle => (&[[w, 0], [0, h]], &[south, [-1, 0], [h, w]]),
            Self::Box => (&[[w, 0], [w, h], [0, h]], &[south, north, [-1, 0], [1, 0]]),
            Self::Point => (&[], &[south, [-w, 1], [1, h]]),
            Self::Pinch => (&[], &[east, north, south, west]),
            Self::Segment => (&[[w, 0]], &[north, south, east, west]),
            Self::Ray => (&[], &[north, south, west]),
            Self::Line => (&[], &[north, south]),
            Self::Strip => (&[[0, h]], &[north, south]),
            Self::HalfStrip => (&[[0, h]], &[north, south, west]),
            Self::Wedge => (&[], &[[-1, w], [-h, -1]]),
            Self::HalfPlane => (&[], &[north]),
        };
        ([corners, &[[0, 0]]].concat(), normals.to_vec())
    }

    /// Whether a half-plane with this normal can hold the whole region.
    fn allows(self, [a, b]: [i64; 2]) -> bool {
        match self {
            Self::Ray | Self::HalfStrip | Self::Wedge => a <= 0,
            Self::Line | Self::Strip => a == 0,
            Self::HalfPlane => a == 0 && b > 0,
            _ => true,
        }
    }
}

/// Form `which % 17` with objective `which % 7`, and `more` half-planes that it can do without.
pub(super) fn form(rng: &mut Rng, which: usize, more: usize, extras: Extras) -> System {
    let (form, is_emptied) = FORMS[which % FORMS.len()];
    let (corners, normals) = form.outline(rng);
    let touching = |[a, b]: [i64; 2]| -> Row {
        let reach = corners.iter().map(|[x, y]| a * x + b * y).max();
        [a, b, reach.unwrap_or(0)]
    };
    let mut rows = Vec::from_iter(normals.iter().copied().map(touching));
    while rows.len() < normals.len() + more {
        let times = rng.between(1, 3);
        let (normal, slack) = match extras {
            Extras::AlongAxes if rng.one_in(2) => (
                rng.pick(&[[times, 0], [0, times], [-times, 0], [0, -times]]),
                2,
            ),
            Extras::Parallel if !rng.one_in(4) => (rng.pick(&normals).map(|part| part * times), 3),
            Extras::Touching => (direction(rng, 3), i64::from(rng.one_in(4))),
            _ => (direction(rng, 3), 4),
        };
        if form.allows(normal) {
            let [a, b, c] = touching(normal);
            rows.push([a, b, c + rng.between(0, slack)]);
        }
    }
    let slope = rng.sign() * rng.between(1, 3);
    let last = rows[rows.len() - 1];
    let objectives = [
        [2, slope],
        [0, 1],
        [-2, slope],
        normals[normals.len() - 1].map(|part| 2 * part),
        [0, -3],
        [1, 0],
        [last[0], last[1]],
    ];
    rows[0][2] -= i64::from(is_emptied);
    let objective = objectives[which % objectives.len()];
    let mut system = System { rows, objective };
    system.arrange(rng, normals.len(), which);
    system
}

/// Tilts the system so that no side of a form lies along an axis.
pub(super) fn slant(rng: &mut Rng, system: &mut System) {
    let (u, v) = rng.pick(&[
        ([2, 1], [1, 1]),
        ([1, 1], [-1, 2]),
        ([3, -1], [1, 2]),
        ([1, 2], [1, 3]),
    ]);
    system.map(u, v);
    system.reflect(rng.index(8));
}

/// How many more half-planes a test gets: few at first, so that the first failure is easy to read.
fn more(rng: &mut Rng, index: usize, n: usize) -> usize {
    rng.count(1, if index < FORMS.len() { 3 } else { n - 4 })
}

// The four families below start at different forms. With 17 + 3 · 34 tests they meet every form
// with every objective.

/// A recipe for each form. `draw` is told its number, counted from `first`, a multiple of 17.
fn each_form(first: usize, draw: fn(&mut Draw<'_>, usize) -> System) -> Recipes<System> {
    alternate(FORMS.map(|(form, is_emptied)| {
        let name = ["region is a {}", "empty, just missing a {}"][usize::from(is_emptied)];
        each(&[form], move |d, _| draw(d, first + d.index)).called(name)
    }))
}

/// Each bare form, then each with the objective 0, then half-planes with the least coefficients.
pub fn tiny() -> Recipes<System> {
    let bare = || each_form(0, |d, which| form(d.rng, which, 0, Extras::Touching));
    let aimless = bare().called("{}, slanted").then(|d, system| {
        system.objective = [0, 0];
        slant(d.rng, system);
    });
    let least = recipe("one to six small half-planes", 6, |d| {
        let mut system = form(d.rng, d.index, 0, Extras::Touching);
        let row = |_| {
            let [a, b] = direction(d.rng, 2);
            [a, b, d.rng.between(-1, 2)]
        };
        system.rows = (0..=d.index % 6).map(row).collect();
        system
    });
    (bare() + aimless + least).then(|d, system| {
        system.reflect(d.rng.index(8));
        system.shift(d.rng, 2, 1);
    })
}

/// Vertical and horizontal boundaries. Each form comes lying, and 17 tests later standing.
pub fn vertical() -> Recipes<System> {
    each_form(17, |d, which| {
        let more = more(d.rng, d.index, d.size);
        let mut system = form(d.rng, which, more, Extras::AlongAxes);
        system.reflect(d.index % 2 + 2 * d.rng.index(4));
        system.shift(d.rng, 9, 1 + d.index as i64 % 3);
        system
    })
}

/// Parallel boundaries, and one boundary written in several multiples.
pub fn parallel() -> Recipes<System> {
    each_form(51, |d, which| {
        let more = more(d.rng, d.index, d.size);
        let mut system = form(d.rng, which, more, Extras::Parallel);
        slant(d.rng, &mut system);
        system.shift(d.rng, 6, 1 + d.index as i64 % 2 * 2);
        system
    })
}

/// Many boundaries through each corner, which is seldom an integer point, and repeated half-planes.
pub fn concurrent() -> Recipes<System> {
    each_form(85, |d, which| {
        let more = more(d.rng, d.index, d.size - 1);
        let mut system = form(d.rng, which, more, Extras::Touching);
        if d.index.is_multiple_of(4) {
            system.rows.push(d.rng.pick(&system.rows));
        }
        slant(d.rng, &mut system);
        system.shift(d.rng, 9, [3, 7, 10][d.index % 3]);
        system
    })
}

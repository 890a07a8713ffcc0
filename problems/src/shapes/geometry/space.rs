//! Vectors in space, with integer coordinates.
//!
//! What keeps the incidences of a figure is a linear map, such as adding one axis to another.

use std::collections::BTreeSet;

use super::Geometry;
use super::integers::{self, gcd, magnitude, mapped, noise, rounded, shifted, simpler_than};
use crate::shapes::features::{pairs, triples};
use crate::shapes::{Degeneracy, Features, Rarity, Shape};

pub type Triple = [i64; 3];

/// Which axis takes from which. The first four shear and move a figure of half-planes.
const AXIS_PAIRS: [(usize, usize); 6] = [(0, 1), (1, 0), (2, 0), (2, 1), (0, 2), (1, 2)];
/// Three nearly dependent axes may shorten each other by very little at a time.
const MOST_REDUCTIONS: usize = 64;
/// The most vectors of a tiny figure.
const TINY: usize = 12;
/// Reducing lays vectors along the axes and may turn the figure, so it is offered tilted and turned.
const POSES: [[Triple; 3]; 7] = [
    [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
    [[0, -1, 0], [1, 0, 0], [0, 0, 1]],
    [[1, 1, 0], [-1, 1, 0], [0, 0, 1]],
    [[2, 1, 0], [1, 1, 0], [0, 0, 1]],
    [[1, -1, 0], [1, 2, 0], [0, 0, 1]],
    [[3, 1, 0], [1, 2, 0], [0, 0, 1]],
    [[2, 1, 1], [1, 3, -1], [-1, 1, 2]],
];

pub struct Space;

impl Geometry for Space {
    type Value = Triple;

    /// Those of directions. A shape whose vectors are positions has others.
    fn features<S: Shape<Geometry = Self>>() -> Features<S> {
        let parallel = |sign: i128, words: &'static str| {
            move |shape: &S| {
                let related = |p, q| cross(p, q) == [0; 3] && dot(p, q).signum() == sign;
                let [i, j] = find_pair(&shape.values(), related)?;
                Some(format!("Normals {i} and {j} point {words}"))
            }
        };
        let on_an_axis_plane = |shape: &S| {
            let index = shape.values().iter().position(|it| it.contains(&0))?;
            Some(format!("Normal {} is perpendicular to an axis", index + 1))
        };
        let coplanar = |shape: &S| {
            let [i, j, k] = find_dependent(&shape.values(), |p, q| cross(p, q) != [0; 3])?;
            Some(format!("Normals {i}, {j} and {k} lie in one plane"))
        };
        with_properties(|| {
            vec![
                Degeneracy::new(
                    "vertical",
                    Rarity::Common,
                    "the figure is tilted off the axes",
                    on_an_axis_plane,
                ),
                Degeneracy::new(
                    "coincident",
                    Rarity::Limiting,
                    "the normals are nudged so that no two point the same way",
                    parallel(1, "the same way"),
                ),
                Degeneracy::new(
                    "coplanar",
                    Rarity::Special,
                    "the normals are nudged so that no three lie in a plane",
                    coplanar,
                ),
                Degeneracy::new(
                    "parallel",
                    Rarity::Special,
                    "the normals are nudged so that no two are opposite",
                    parallel(-1, "opposite ways"),
                ),
            ]
        })
    }

    fn from_integers(mut next: impl FnMut() -> i64) -> Triple {
        [next(), next(), next()]
    }

    fn magnitude(figure: &[Triple]) -> i64 {
        magnitude(figure)
    }

    fn simplified(figure: &[Triple]) -> Vec<Vec<Triple>> {
        let mut proposals = vec![primitive(figure), ranked(figure)];
        for axes in [&AXIS_PAIRS[..4], &AXIS_PAIRS] {
            let least = reduced(figure, axes);
            proposals.extend(POSES.map(|pose| primitive(&mapped(&least, pose))));
        }
        for axes in AXIS_PAIRS {
            proposals.extend([1, -1].map(|times| with_axis_added(figure, axes, times)));
        }
        let bounds = [3, 5, 9, 15, 30, 60, 300, 1_000, 10_000, 100_000];
        proposals.extend(bounds.map(|most| scaled_down(figure, most)));
        simpler_than(figure, proposals)
    }

    fn simplified_at(figure: &[Triple], index: usize) -> Vec<Vec<Triple>> {
        simpler_than(
            figure,
            integers::replaced_at(figure, index, integers::simpler),
        )
    }

    /// The 24 turns of the cube, or its 24 reflections.
    fn symmetries(figure: &[Triple], mirrored: bool) -> Vec<Vec<Triple>> {
        let orders = [
            [0, 1, 2],
            [1, 2, 0],
            [2, 0, 1],
            [0, 2, 1],
            [2, 1, 0],
            [1, 0, 2],
        ];
        let matrices = orders.into_iter().flat_map(|order| {
            (0..8).map(move |flips| {
                let sign = |row: usize| 1 - 2 * (flips >> row & 1);
                [0, 1, 2].map(|row| [0, 1, 2].map(|axis| sign(row) * i64::from(order[row] == axis)))
            })
        });
        let wanted = matrices.filter(|&[p, q, r]| (dot(cross(p, q), r) < 0) == mirrored);
        wanted.map(|matrix| mapped(figure, matrix)).collect()
    }

    fn enlarged(figure: &[Triple], factor: i64) -> Option<Vec<Triple>> {
        Some(shifted(figure, factor, |_, _| [0; 3]))
    }

    fn nudges(figure: &[Triple], factor: i64) -> Vec<Vec<Triple>> {
        let mut proposals = Vec::new();
        for [a, b] in [[1, 1], [-1, -1], [1, -1], [-1, 1]] {
            // Both keep what lies in a plane. The first also keeps half-planes parallel.
            let flat = [[factor, a, 0], [b, factor, 0], [0, 0, factor]];
            let full = [[factor, a, 3 * b], [b, factor, 3 * a], [3 * a, b, factor]];
            proposals.extend([flat, full].map(|matrix| mapped(figure, matrix)));
        }
        let mut propose = |step: &dyn Fn(i64, i64) -> i64| {
            let steps = |index, _| [0, 1, 2].map(|axis| step(index, axis));
            proposals.push(shifted(figure, factor, steps));
        };
        for moved in (0..).take(figure.len().min(12)) {
            for (along, step) in [(2, 1), (2, -1), (0, 1), (0, -1), (1, 1), (1, -1)] {
                propose(&|index, axis| step * i64::from((index, axis) == (moved, along)));
            }
        }
        for round in 0..8 {
            // The last axis alone, which keeps the slopes of half-planes; and every number.
            propose(&|index, axis| noise(&[round, index], 2) * i64::from(axis == 2));
            propose(&|index, axis| noise(&[round, index, axis], 2));
        }
        proposals
    }
}

/// `degeneracies`, and the properties of any list of triples.
pub(super) fn with_properties<S: Shape<Geometry: Geometry<Value = Triple>>>(
    degeneracies: impl Fn() -> Vec<Degeneracy<S>>,
) -> Features<S> {
    let all = degeneracies();
    Features::new(degeneracies())
        .every_query("general", move |shape, _| {
            all.iter().all(|it| (it.find)(shape).is_none())
        })
        .every_query("tiny", |shape, _| shape.values().len() <= TINY)
        .some_query("near-degenerate", |shape, limit| {
            triples(&shape.values()).any(|(p, q, r)| {
                let (size, determinant) = (magnitude(&[p, q, r]), dot(cross(p, q), r));
                size >= limit / 1000 && (1..=i128::from(size / 100)).contains(&determinant.abs())
            })
        })
        .some_query("extreme", |shape, limit| {
            magnitude(&shape.values()) >= limit - limit / 100
        })
}

pub fn cross([a, b, c]: Triple, [d, e, f]: Triple) -> Triple {
    [b * f - c * e, c * d - a * f, a * e - b * d]
}

pub fn dot(p: Triple, q: Triple) -> i128 {
    (0..3).map(|i| i128::from(p[i]) * i128::from(q[i])).sum()
}

/// The numbers, from 1, of the first two values that are `related`.
pub fn find_pair<T: Copy>(figure: &[T], related: impl Fn(T, T) -> bool) -> Option<[usize; 2]> {
    let indices = Vec::from_iter(0..figure.len());
    let (i, j) = pairs(&indices).find(|&(i, j)| related(figure[i], figure[j]))?;
    Some([i + 1, j + 1])
}

/// The numbers, from 1, of the first three values whose determinant is 0 while each two `differ`.
pub(super) fn find_dependent(
    figure: &[Triple],
    differ: fn(Triple, Triple) -> bool,
) -> Option<[usize; 3]> {
    let indices = Vec::from_iter(0..figure.len());
    let (i, j, k) = triples(&indices).find(|&(i, j, k)| {
        let [p, q, r] = [i, j, k].map(|index| figure[index]);
        dot(cross(p, q), r) == 0 && differ(p, q) && differ(q, r) && differ(r, p)
    })?;
    Some([i + 1, j + 1, k + 1])
}

fn with_axis_added(figure: &[Triple], (to, from): (usize, usize), times: i64) -> Vec<Triple> {
    let mut matrix = POSES[0];
    matrix[to][from] = times;
    mapped(figure, matrix)
}

/// Each vector without its common factor.
fn primitive(figure: &[Triple]) -> Vec<Triple> {
    let divided = |it: &Triple| it.map(|part| part / it.iter().copied().fold(0, gcd).max(1));
    figure.iter().map(divided).collect()
}

/// Divides each axis by its common factor and subtracts what shortens it, until nothing does.
fn reduced(figure: &[Triple], axes: &[(usize, usize)]) -> Vec<Triple> {
    let mut figure = figure.to_vec();
    for _ in 0..MOST_REDUCTIONS {
        let before = figure.clone();
        for &(to, from) in axes {
            let divisor = figure.iter().map(|it| it[to]).fold(0, gcd).max(1);
            figure.iter_mut().for_each(|it| it[to] /= divisor);
            let [overlap, length] = [to, from].map(|axis| {
                let product = |it: &Triple| i128::from(it[from]) * i128::from(it[axis]);
                figure.iter().map(product).sum::<i128>()
            });
            if 2 * overlap.abs() > length {
                figure = with_axis_added(&figure, (to, from), -rounded(overlap, length) as i64);
            }
        }
        figure = primitive(&figure);
        if figure == before {
            break;
        }
    }
    figure
}

/// Each vector scaled down, with rounding, until no coordinate is beyond `most`.
fn scaled_down(figure: &[Triple], most: i64) -> Vec<Triple> {
    let scaled = |&vector: &Triple| {
        let largest = magnitude(&[vector]).max(most);
        vector.map(|part| rounded((part * most).into(), largest.into()) as i64)
    };
    figure.iter().map(scaled).collect()
}

/// Each absolute value replaced by its rank among all of them. Keeps signs, order and ties, which
/// rounding may not, and so a fault that lies in comparing coordinates.
fn ranked(figure: &[Triple]) -> Vec<Triple> {
    let sizes = BTreeSet::from_iter(figure.iter().flatten().map(|part| part.abs()).chain([0]));
    let rank = |part: i64| part.signum() * sizes.range(..part.abs()).count() as i64;
    figure.iter().map(|vector| vector.map(rank)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tilt_takes_the_least_normals_off_the_axes_and_keeps_a_repeat() {
        let normals = [[0, 1, 0], [0, 1, 0], [-1, -1, 0], [1, 0, -1], [1, 0, 1]];
        let is_tilted = |it: &Vec<Triple>| !it.as_flattened().contains(&0) && it[0] == it[1];
        assert!(Space::nudges(&normals, 13).iter().any(is_tilted));
    }

    #[test]
    fn lines_through_a_far_fraction_get_the_least_numbers_and_still_meet() {
        let through_origin = [[1, 0, 0], [0, 1, 0], [-1, -1, 0]];
        let hiding = [[7 * 89, 7 * 55, 0], [7 * 55, 7 * 34, 0], [1_000, -333, 1]];
        let least = &Space::simplified(&mapped(&through_origin, hiding))[0];
        assert_eq!(magnitude(least), 1);
        assert_eq!(dot(cross(least[0], least[1]), least[2]), 0);
        assert_ne!(
            cross(least[1], least[2])[2],
            0,
            "they must not have become parallel"
        );
    }

    #[test]
    fn many_vectors_of_full_size_overflow_nothing() {
        let figure = Vec::from_iter((0..40).map(|i| [1_000_000_000 - i, 999_999_999, i * i - 7]));
        assert!(magnitude(&Space::simplified(&figure)[0]) <= 3);
    }

    #[test]
    fn the_cube_has_24_turns_and_24_reflections() {
        for (mirrored, volume) in [(false, 1), (true, -1)] {
            let images = BTreeSet::from_iter(Space::symmetries(&POSES[0], mirrored));
            assert_eq!(images.len(), 24);
            assert!(
                images
                    .iter()
                    .all(|it| dot(cross(it[0], it[1]), it[2]) == volume)
            );
        }
    }
}

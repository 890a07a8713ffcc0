//! Triples of points whose coordinates are doubles, written as decimal numbers.
//!
//! These generators do use floating point, but only what IEEE 754 fixes to the last bit: sums,
//! products and conversions. Each recipe draws one triple.

use geojudge_reference::robust_orientation::adaptive;
use geojudge_reference::{Orientation, Point};

use crate::Rng;
use crate::recipes::{Entry, Recipes, list, recipe, rotation};
use crate::transform::extended_gcd;

/// The text of x and y for each of three points.
pub type Written = [[String; 2]; 3];
type Triple = [[f64; 2]; 3];

const LEAST: f64 = 5e-324;

/// The points of `triple`, divided by 10^`places`.
pub fn with_decimal_point(triple: [Point; 3], places: u32) -> Written {
    let unit = 10_i64.pow(places) as f64;
    triple.map(|p| [p.x(), p.y()].map(|at| (at as f64 / unit).to_string()))
}

/// The points of `triple` with each axis scaled by a power of two of at most 2^±`most`, which keeps
/// every side. Equal numbers are spelled in different ways.
pub fn rescaled(rng: &mut Rng, triple: [Point; 3], most: i64) -> Written {
    let [x, y] = [(); 2].map(|()| power(rng.between(-most, most)));
    spelled(rng, triple.map(|p| [p.x() as f64 * x, p.y() as f64 * y]))
}

/// All but on a line, with numbers of moderate size. The last recipe is slow to draw.
pub fn near_degenerate() -> Recipes<Written> {
    written(&[
        ("rounded onto a line", |d| rounded_onto_a_line(d.rng)),
        // The example of Kettner, Mehlhorn, Pion, Schirra and Yap (2008).
        ("neighbouring doubles beside a diagonal", |d| {
            let near_a_half = [(); 2].map(|()| 0.5 + d.rng.between(0, 20) as f64 * power(-53));
            [near_a_half, [12.0; 2], [24.0; 2]]
        }),
        ("long integers with a cross product of at most 1", |d| {
            least_area(d.rng)
        }),
        ("a tiny point beside a line through the origin", |d| {
            beside_the_origin(d.rng, [0, 0], -200, 0)
        }),
        ("powers of two along a ray", |d| on_a_ray(d.rng, 70)),
    ]) + list([
        recipe("numbers half way between two doubles", 1, |d| {
            half_way(d.rng)
        }),
        recipe("doubles are sure of the wrong side", 1, |d| {
            most_deceptive(d.rng, rounded_onto_a_line)
        }),
    ])
}

fn written(triples: &[Entry<Triple>]) -> Recipes<Written> {
    rotation(triples).map(|d, triple| {
        let triple = turned(d.rng, triple);
        spelled(d.rng, triple)
    })
}

/// Differences and products that overflow or underflow, and both ends of the range at once.
pub fn extreme() -> Recipes<Written> {
    written(&[
        ("the least and greatest doubles", |d| {
            let ends = [
                0.0,
                LEAST,
                f64::MIN_POSITIVE,
                1.0,
                f64::MAX.next_down(),
                f64::MAX,
            ];
            [(); 3].map(|()| [(); 2].map(|()| d.rng.sign() as f64 * d.rng.pick(&ends)))
        }),
        ("subnormal numbers and the least normal ones", |d| {
            let offset = d.rng.pick(&[0.0, f64::MIN_POSITIVE]);
            [(); 3].map(|()| [offset, 0.0].map(|start| start + d.rng.between(-2, 2) as f64 * LEAST))
        }),
        ("products that overflow", |d| {
            scaled(
                rounded_onto_a_line(d.rng),
                [(); 2].map(|()| d.rng.between(1000, 1023)),
            )
        }),
        ("products that underflow", |d| {
            scaled(
                least_area(d.rng),
                [(); 2].map(|()| d.rng.between(-1074, -1040)),
            )
        }),
        ("a tiny point beside two huge ones", |d| {
            beside_the_origin(d.rng, [1020, 1020], -1074, -1000)
        }),
        ("all sizes along a ray", |d| on_a_ray(d.rng, 1020)),
        ("a different scale on each axis", |d| {
            let scales = [(); 2].map(|()| d.rng.between(-1000, 1000));
            beside_the_origin(d.rng, scales, -1074, 0)
        }),
    ]) + recipe("products that are just subnormal", 1, |d| {
        // There a bound on the relative error of a product is false.
        most_deceptive(d.rng, |rng| {
            let x = rng.between(-1000, -990);
            scaled(rounded_onto_a_line(rng), [x, rng.between(-1026, -1021) - x])
        })
    })
}

/// 2^`exponent`, from −1074 to 1023.
fn power(exponent: i64) -> f64 {
    f64::from_bits(match exponent {
        ..-1022 => 1 << (exponent + 1074),
        _ => ((exponent + 1023) as u64) << 52,
    })
}

/// A number between −1 and 1 that uses all its bits.
fn fraction(rng: &mut Rng) -> f64 {
    rng.between(1 - (1 << 62), (1 << 62) - 1024) as f64 * power(-62)
}

fn scaled(triple: Triple, exponents: [i64; 2]) -> Triple {
    triple.map(|[x, y]| [x * power(exponents[0]), y * power(exponents[1])])
}

fn turned(rng: &mut Rng, triple: Triple) -> Triple {
    let (signs, swapped) = ([rng.sign() as f64, rng.sign() as f64], rng.index(2));
    let mut triple = triple.map(|point| [signs[0] * point[swapped], signs[1] * point[1 - swapped]]);
    rng.shuffle(&mut triple);
    triple
}

fn rounded_onto_a_line(rng: &mut Rng) -> Triple {
    let ([a, b], share) = (
        [(); 2].map(|()| [fraction(rng), fraction(rng)]),
        fraction(rng).abs(),
    );
    [
        a,
        b,
        [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis])),
    ]
}

/// Of many triples from `draw`, the one on which plain doubles are most sure of the wrong side.
/// Such triples are rare, and they alone show that a filter's bound on its error is too small.
fn most_deceptive(rng: &mut Rng, draw: impl Fn(&mut Rng) -> Triple) -> Written {
    const CANDIDATES: usize = 500;
    let mut best = (f64::MIN, Triple::default());
    for _ in 0..CANDIDATES {
        let drawn = draw(rng);
        let triple = turned(rng, drawn);
        let confidence = false_confidence(triple);
        if confidence > best.0 {
            best = (confidence, triple);
        }
    }
    // A program may subtract any of the points from the others.
    best.1.rotate_left(rng.index(3));
    spelled(rng, best.1)
}

/// How far the determinant in doubles is on the wrong side of 0, as a share of its terms.
fn false_confidence([a, b, c]: Triple) -> f64 {
    let (left, right) = ((b[0] - a[0]) * (c[1] - a[1]), (b[1] - a[1]) * (c[0] - a[0]));
    let seeming = if left > right {
        Orientation::Left
    } else {
        Orientation::Right
    };
    match left == right || adaptive(a, b, c) == Some(seeming) {
        true => 0.0,
        false => (left - right).abs() / (left.abs() + right.abs()),
    }
}

/// Integers of some 50 bits whose cross product is −1, 0 or 1.
fn least_area(rng: &mut Rng) -> Triple {
    loop {
        let [x, y, dx, dy] = [(); 4].map(|()| rng.between(1 << 49, 1 << 51));
        if let (1, u, v) = extended_gcd(dx, dy) {
            let (third_x, third_y) = rng.pick(&[(-v, u), (dx - v, dy + u), (2 * dx, 2 * dy)]);
            return [[x, y], [x + dx, y + dy], [x + third_x, y + third_y]]
                .map(|p| p.map(|at| at as f64));
        }
    }
}

/// Two points on a line through the origin, and one whose size is from 2^`least` to 2^`most`, or 0.
/// Subtracting it from the others changes nothing, even in quadruple precision.
fn beside_the_origin(rng: &mut Rng, scales: [i64; 2], least: i64, most: i64) -> Triple {
    let far = scales.map(|scale| fraction(rng) * power(scale));
    let (factor, size) = (
        rng.pick(&[-2.0, -1.0, 2.0, 4.0]),
        power(rng.between(least, most)),
    );
    [
        far,
        far.map(|at| at * factor),
        [(); 2].map(|()| rng.between(-3, 3) as f64 * size),
    ]
}

/// Multiples of one point by powers of two of at most 2^±`most`; mostly with one last bit changed.
fn on_a_ray(rng: &mut Rng, most: i64) -> Triple {
    let point = [(); 2].map(|()| 1.0 + fraction(rng).abs());
    let mut triple = [(); 3]
        .map(|()| power(rng.between(-most, most)))
        .map(|factor| point.map(|at| at * factor));
    if !rng.one_in(3) {
        triple[0][0] = triple[0][0].next_up();
    }
    triple
}

/// A small grid of neighbouring doubles, each written at the very edge of the numbers that round to
/// it. Reading them any other way moves them to the next double.
fn half_way(rng: &mut Rng) -> Written {
    let corner = [(); 2].map(|()| rng.between((1 << 52) + 9, (1 << 53) - 9));
    let places = rng.between(1, 29) as u32;
    let mut number = |start: i64| {
        let (mantissa, side) = (start + rng.between(0, 2), rng.sign());
        // Half a step from mantissa / 2^(places − 1), in units of 10^−places.
        let edge = i128::from(2 * mantissa + side) * 5_i128.pow(places);
        match (mantissa % 2, side) {
            (0, _) => format!("{edge}e-{places}"),
            (_, 1) => format!("{}.99999999999999999999e-{places}", edge - 1),
            _ => format!("{edge}.00000000000000000001e-{places}"),
        }
    };
    [(); 3].map(|()| corner.map(&mut number))
}

fn spelled(rng: &mut Rng, triple: Triple) -> Written {
    let mut spell = |value: f64| match rng.index(12) {
        0 if value == 0.0 => "-0.0".into(),
        1 if value == 0.0 => "1e-400".into(),
        2 => value.to_string(),
        3 => format!("{value:.16e}"),
        4 => format!("{value:.24E}")
            .replace('E', "E+")
            .replace("+-", "-"),
        _ => format!("{value:?}"),
    };
    triple.map(|point| point.map(&mut spell))
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use geojudge_reference::robust_orientation::exact;

    use super::*;

    fn values(written: &Written) -> Triple {
        written
            .each_ref()
            .map(|point| point.each_ref().map(|text| text.parse().unwrap()))
    }

    #[test]
    fn every_recipe_gives_finite_numbers_and_several_answers() {
        let rng = &mut Rng::new(&["decimals"]);
        for (family, index) in [near_degenerate, extreme]
            .iter()
            .flat_map(|f| (0..8).map(move |i| (f, i)))
        {
            let side = |_| {
                let written = family().draw(rng, index, 1, 1);
                assert!(written.as_flattened().iter().all(|text| text.len() <= 400));
                let [a, b, c] = values(&written);
                exact(a, b, c).unwrap()
            };
            assert!(
                HashSet::<_>::from_iter((0..300).map(side)).len() >= 2,
                "{index}"
            );
        }
    }

    #[test]
    fn many_triples_deceive_a_filter() {
        let rng = &mut Rng::new(&["filter"]);
        let ordinary = Vec::from_iter((0..500).map(|_| near_degenerate().draw(rng, 6, 1, 1)));
        let subnormal = Vec::from_iter((0..500).map(|_| extreme().draw(rng, 7, 1, 1)));
        for (triples, bound) in [(ordinary, 1.2e-16), (subnormal, 1e-15)] {
            let deceives = |written: &&Written| false_confidence(values(written)) > bound;
            let count = triples.iter().filter(deceives).count();
            assert!(count >= 8, "{count} beyond {bound}");
        }
    }

    #[test]
    fn half_way_numbers_round_back_onto_their_grid() {
        let rng = &mut Rng::new(&["half way"]);
        for _ in 0..300 {
            let bits = values(&half_way(rng)).map(|point| point[0].to_bits());
            assert!(
                bits.iter()
                    .all(|one| bits.iter().all(|other| one.abs_diff(*other) <= 2))
            );
        }
    }
}

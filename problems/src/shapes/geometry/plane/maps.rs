//! Maps of a figure in the plane that make its coordinates smaller.

use super::Position;
use crate::shapes::geometry::integers::{gcd, rounded};

/// Applies `change` to the list of all x, and to that of all y.
fn by_axis(figure: &[Position], change: impl Fn(usize, Vec<i64>) -> Vec<i64>) -> Vec<Position> {
    let [xs, ys] = [0, 1].map(|axis| change(axis, figure.iter().map(|at| at[axis]).collect()));
    xs.into_iter().zip(ys).map(|(x, y)| [x, y]).collect()
}

/// Moved so that the least x and the least y are 0.
pub fn at_origin(figure: &[Position]) -> Vec<Position> {
    by_axis(figure, |_, values| {
        let least = values.iter().copied().min().unwrap_or(0);
        values.into_iter().map(|value| value - least).collect()
    })
}

/// At the origin, and with each axis divided by its common factor. Keeps every incidence.
pub fn compacted(figure: &[Position]) -> Vec<Position> {
    by_axis(&at_origin(figure), |_, values| {
        let divisor = values.iter().copied().fold(0, gcd).max(1);
        values.into_iter().map(|value| value / divisor).collect()
    })
}

/// Each coordinate replaced by its rank on its axis. Keeps order and ties, but not straightness.
pub fn ranked<T: PartialOrd>(figure: &[[T; 2]]) -> Vec<Position> {
    let rank = |at: &[T; 2], axis: usize| {
        let is_first = |i: usize| figure[..i].iter().all(|it| it[axis] != figure[i][axis]);
        let below = (0..figure.len()).filter(|&i| figure[i][axis] < at[axis] && is_first(i));
        below.count() as i64
    };
    figure.iter().map(|at| [rank(at, 0), rank(at, 1)]).collect()
}

/// Each axis scaled down, with rounding, until no coordinate is beyond its bound in `most`.
pub fn scaled_down(figure: &[Position], most: [i64; 2]) -> Vec<Position> {
    by_axis(figure, |axis, values| {
        let largest = values.iter().map(|it| it.abs()).fold(most[axis], i64::max);
        let scaled = |value| rounded(i128::from(value) * i128::from(most[axis]), largest.into());
        values.into_iter().map(|it| scaled(it) as i64).collect()
    })
}

/// Undoes a shear, by Gauss's lattice reduction: subtracts from one axis the multiple of the other
/// that shortens it most, until neither shortens. Keeps every incidence and every turn.
pub fn unsheared(figure: &[Position]) -> Vec<Position> {
    let origin = figure.first().copied().unwrap_or_default();
    let offset = |at: &Position| [0, 1].map(|axis| i128::from(at[axis] - origin[axis]));
    let mut offsets = Vec::from_iter(figure.iter().map(offset));
    loop {
        let dot = |a: usize, b: usize| offsets.iter().map(|it| it[a] * it[b]).sum::<i128>();
        let short = usize::from(dot(0, 0) > dot(1, 1));
        let (length, overlap) = (dot(short, short), dot(0, 1));
        if 2 * overlap.abs() <= length {
            break;
        }
        for offset in &mut offsets {
            offset[1 - short] -= rounded(overlap, length) * offset[short];
        }
    }
    let offsets = offsets.iter().map(|offset| offset.map(|it| it as i64));
    compacted(&Vec::from_iter(offsets))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shapes::geometry::integers::{magnitude, mapped};

    #[test]
    fn a_shear_of_full_size_is_undone() {
        let square = [[0, 0], [3, 0], [3, 3], [0, 3], [1, 1]];
        let shear = [[165_580_141, 102_334_155], [102_334_155, 63_245_986]];
        let small = unsheared(&mapped(&square, shear));
        let turn = |p: &[Position]| {
            (p[1][0] - p[0][0]) * (p[2][1] - p[0][1]) - (p[1][1] - p[0][1]) * (p[2][0] - p[0][0])
        };
        let diagonal = [small[0], small[4], small[2]];
        assert_eq!(
            (magnitude(&small), turn(&small).signum(), turn(&diagonal)),
            (3, 1, 0)
        );
    }

    #[test]
    fn maps_keep_what_they_promise() {
        let figure = [[-700, 5], [100, 5], [500, 1005]];
        assert_eq!(compacted(&figure), [[0, 0], [2, 0], [3, 1]]);
        assert_eq!(ranked(&figure), [[0, 0], [1, 0], [2, 1]]);
        assert_eq!(
            scaled_down(&figure, [7, 2000]),
            [[-7, 5], [1, 5], [5, 1005]]
        );
    }
}

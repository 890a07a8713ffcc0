//! What all geometries of integers share, whatever the number of axes.

/// The largest absolute value of a number.
pub fn magnitude<const N: usize>(figure: &[[i64; N]]) -> i64 {
    let numbers = figure.iter().flatten();
    numbers.map(|number| number.abs()).max().unwrap_or(0)
}

/// What shrinking lowers. A minus sign counts for a half, so that it goes if it can.
fn cost<const N: usize>(figure: &[[i64; N]]) -> i64 {
    let numbers = figure.iter().flatten();
    numbers.map(|&it| 2 * it.abs() + i64::from(it < 0)).sum()
}

/// Those of `proposals` that are simpler than `figure`, the simplest first.
pub fn simpler_than<const N: usize>(
    figure: &[[i64; N]],
    mut proposals: Vec<Vec<[i64; N]>>,
) -> Vec<Vec<[i64; N]>> {
    proposals.retain(|proposal| cost(proposal) < cost(figure));
    proposals.sort_by_key(|proposal| cost(proposal));
    proposals.dedup();
    proposals
}

/// The image under a linear map, which is given by rows.
pub fn mapped<const N: usize>(figure: &[[i64; N]], matrix: [[i64; N]; N]) -> Vec<[i64; N]> {
    let image = |value: &[i64; N]| matrix.map(|row| (0..N).map(|i| row[i] * value[i]).sum());
    figure.iter().map(image).collect()
}

/// Enlarged by `factor`, and then each value moved by the `step` for its index and new self.
pub fn shifted<const N: usize>(
    figure: &[[i64; N]],
    factor: i64,
    step: impl Fn(i64, [i64; N]) -> [i64; N],
) -> Vec<[i64; N]> {
    let moved = |(index, value): (i64, &[i64; N])| {
        let value = value.map(|number| number * factor);
        let step = step(index, value);
        std::array::from_fn(|axis| value[axis] + step[axis])
    };
    (0..).zip(figure).map(moved).collect()
}

/// Figures in which one number of the value at `index` is one of its `replacements`. The value's
/// copies go with it, and so, in a second try, do all that share the number: the fault may lie in the tie.
pub fn replaced_at<T: Clone + PartialEq, const N: usize>(
    figure: &[[T; N]],
    index: usize,
    replacements: impl Fn(&T) -> Vec<T>,
) -> Vec<Vec<[T; N]>> {
    let (old, mut proposals) = (&figure[index], Vec::new());
    for axis in 0..N {
        for number in replacements(&old[axis]) {
            for with_ties in [false, true] {
                let mut proposal = figure.to_vec();
                for value in &mut proposal {
                    if value == old || with_ties && value[axis] == old[axis] {
                        value[axis] = number.clone();
                    }
                }
                proposals.push(proposal);
            }
        }
    }
    proposals
}

/// Smaller or rounder numbers in place of `number`. A large one loses whole digits at a time, since
/// finding the very least that fails would use up the budget and teach nothing.
pub fn simpler(&number: &i64) -> Vec<i64> {
    let size = number.abs();
    let unit = 10_i64.pow(size.max(1).ilog10());
    let sizes = match size {
        0..=20 => vec![0, 1, 2, size / 2, size - 2, size - 1],
        _ => vec![0, 1, 2, unit / 1000, unit / 10, unit, size / unit * unit],
    };
    let smaller = sizes.into_iter().filter(|it| (0..size).contains(it));
    let signed = smaller.map(|smaller| smaller * number.signum());
    signed.chain((number < 0).then_some(size)).collect()
}

pub fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

/// The integer nearest to a fraction whose denominator is positive.
pub fn rounded(numerator: i128, denominator: i128) -> i128 {
    (2 * numerator + denominator).div_euclid(2 * denominator)
}

/// A number from −`spread` to `spread` that looks random but depends on `keys` alone.
pub fn noise(keys: &[i64], spread: i64) -> i64 {
    let bytes = Vec::from_iter(keys.iter().flat_map(|key| key.to_le_bytes()));
    let [a, b, c, d, ..] = *blake3::hash(&bytes).as_bytes();
    i64::from(u32::from_le_bytes([a, b, c, d])) % (2 * spread + 1) - spread
}

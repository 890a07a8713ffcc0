//! Undoes what a spreadsheet does to an id that it takes for a number.

use unicode_normalization::UnicodeNormalization;

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The id that `cell` stands for; `None` if some of its digits are lost.
pub fn repaired(cell: &str) -> Option<String> {
    let cell = &*cell.nfkc().collect::<String>();
    // These keep a number as text, and Brightspace puts `#` before each id.
    let quoted = cell.strip_prefix("=\"").and_then(|it| it.strip_suffix('"'));
    let cell = quoted.unwrap_or(cell).trim_start_matches(['\'', '#']);
    let (mantissa, exponent) = match cell.to_uppercase().split_once("E+") {
        Some((mantissa, exponent)) => (mantissa.to_owned(), exponent.parse::<usize>().ok()),
        None => (cell.into(), None),
    };
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((&mantissa, ""));
    // One point may be a decimal point, or a part of the id.
    let has_points = cell.matches('.').count() > 1;
    let groups =
        Vec::from_iter(cell.split(|sign| ", '’".contains(sign) || sign == '.' && has_points));
    Some(match exponent {
        Some(digits) if is_digits(&format!("{whole}{fraction}")) => {
            format!("{whole}{}", fraction.get(..digits)?)
        }
        _ if is_digits(whole) && matches!(fraction, "0" | "00") => whole.into(),
        _ if groups.iter().all(|it| is_digits(it))
            && groups[0].len() <= 3
            && groups[1..].iter().all(|it| it.len() == 3) =>
        {
            groups.concat()
        }
        _ => cell.into(),
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn an_id_is_repaired_only_if_every_digit_is_there() {
        for (cell, id) in [
            ("503.0", "503"),
            ("503,00", "503"),
            ("'007", "007"),
            ("=\"007\"", "007"),
            ("#sample", "sample"),
            ("1,234,567", "1234567"),
            ("1 001", "1001"),
            ("202.501.001", "202501001"),
            ("５０３", "503"),
            ("2.02501123456E+11", "202501123456"),
            ("2021.10", "2021.10"),
            ("12e4", "12e4"),
            ("sample+1", "sample+1"),
        ] {
            assert_eq!(super::repaired(cell).as_deref(), Some(id));
        }
        for cell in ["2.02501E+11", "2,02501e+11", "2E+11"] {
            assert_eq!(super::repaired(cell), None);
        }
    }
}

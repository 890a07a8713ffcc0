//! Brightspace: a folder `user-folder - Full name - Oct 10, 2026 1022 AM` for each attempt, or files
//! with ` - ` and their own name after that. A group's name stands before the uploader's.

use super::{Claim, is_number};
use crate::course::intake::{HandIn, Platform};

/// How each month's name begins in English, Dutch, French, German, Portuguese and Spanish.
const MONTHS: [&[&str]; 12] = [
    &["jan", "ene"],
    &["feb", "fév", "fev"],
    &["mar", "maa", "mrt", "mär"],
    &["apr", "avr", "abr"],
    &["may", "mei", "mai"],
    &["jun", "juin"],
    &["jul", "juil"],
    &["aug", "aoû", "ago"],
    &["sep", "set"],
    &["oct", "okt", "out"],
    &["nov"],
    &["dec", "déc", "dez", "dic"],
];

fn numbers(time: &str) -> Vec<&str> {
    let runs = time.split(|sign: char| !sign.is_ascii_digit());
    runs.filter(|run| !run.is_empty()).collect()
}

/// A number that grows with the time; `None` if its form is not known.
fn order(time: &str) -> Option<u64> {
    let lower = time.to_lowercase().replace('.', "");
    let words = Vec::from_iter(lower.split(|sign: char| !sign.is_alphabetic()));
    let is_named = |starts: &&[&str]| {
        words
            .iter()
            .any(|word| starts.iter().any(|it| word.starts_with(it)))
    };
    let numbers = numbers(time);
    let (year, month, day, clock) = match (MONTHS.iter().position(is_named), &numbers[..]) {
        (Some(month), [day, year, clock @ ..]) if year.len() == 4 => {
            (year, month as u64 + 1, day, clock)
        }
        (None, [year, month, day, clock @ ..]) if year.len() == 4 => {
            (year, month.parse().ok()?, day, clock)
        }
        _ => return None,
    };
    let clock = clock.iter().take(2).copied().collect::<String>();
    let mut clock = u64::from(clock.parse::<u16>().ok()?);
    if words.contains(&"am") || words.contains(&"pm") {
        clock = clock % 1200 + if words.contains(&"pm") { 1200 } else { 0 };
    }
    let (year, day) = (
        year.parse::<u64>().ok()?,
        u64::from(day.parse::<u8>().ok()?),
    );
    (month <= 12).then(|| ((year * 100 + month) * 100 + day) * 10_000 + clock)
}

pub fn claim(entry: &str) -> Option<Claim> {
    let parts = Vec::from_iter(entry.split(" - "));
    let (id, folder) = parts[0].split_once('-')?;
    (is_number(id) && is_number(folder)).then_some(())?;
    let is_time = |part: &&str| {
        let numbers = numbers(part);
        numbers.len() >= 3
            && numbers
                .iter()
                .any(|it| it.len() == 4 && it.starts_with("20"))
    };
    let at = 2 + parts.iter().skip(2).position(is_time)?;
    let team = parts[1..at - 1].join(" - ");
    Some(Claim {
        owner: HandIn {
            name: if team.is_empty() { parts[1] } else { &team }.into(),
            id: id.into(),
            team,
            platform: Platform::Brightspace,
            ..HandIn::default()
        },
        name: parts[at + 1..].join(" - "),
        order: order(parts[at]).unwrap_or_default(),
        time: parts[at].into(),
    })
}

#[cfg(test)]
mod tests {
    use super::super::told;
    use super::*;

    #[test]
    fn names_are_taken_apart() {
        for (entry, parts) in [
            (
                "17-5 - Sample A - Oct 10, 2026 1022 AM",
                "Sample A|17|false|",
            ),
            (
                "17-5 - Sample A - Oct 10, 2026 1022 AM - a - b.c",
                "Sample A|17|false|a - b.c",
            ),
            (
                "9-5 - Team 1 - Sample A - 3 oktober 2026 2215",
                "Team 1|9|false|",
            ),
            ("17-5 - Sample A - hull.c", "-"),
        ] {
            assert_eq!(told(claim(entry)), parts);
        }
    }

    #[test]
    fn times_are_ordered_by_the_clock_and_not_by_their_spelling() {
        let times = [
            "Dec 31, 2026 1159 PM",
            "Jan 2, 2027 1201 AM",
            "Jan 2, 2027 905 AM",
            "Jan 2, 2027 10_05 AM",
            "Jan 2, 2027 1230 PM",
            "2 January 2027 1301",
            "Jan 2, 2027 102 p.m.",
            "Jan 10, 2027 100 AM",
            "2027-02-01 0900",
            "1 avril 2027 0900",
        ];
        assert!(
            times
                .map(|time| order(time).unwrap())
                .is_sorted_by(|a, b| a < b)
        );
        assert_eq!(order("01-02-2027 0900"), None);
    }
}

//! Laying text out for a terminal.

use console::style;
use geojudge_wording::counted;
use tabled::builder::Builder;
use tabled::settings::object::Columns;
use tabled::settings::{Alignment, Padding, Style};

/// The first `most` lines of `text`, and how many were left out.
pub(super) fn excerpt(text: &str, most: usize) -> String {
    let mut shown: String = text
        .lines()
        .take(most)
        .map(|line| format!("{line}\n"))
        .collect();
    let left_out = text.lines().count().saturating_sub(most);
    if left_out > 0 {
        shown += &format!("… and {}\n", counted(left_out, "more line"));
    }
    shown
}

/// Rows under a header, without borders. The columns numbered in `right` are aligned right.
pub fn columns(
    header: &[&str],
    rows: impl Iterator<Item = Vec<String>>,
    right: &[usize],
) -> String {
    let mut builder = Builder::from_iter(rows);
    builder.insert_record(
        0,
        header.iter().map(|title| style(title).bold().to_string()),
    );
    let mut table = builder.build();
    table.with(Style::empty()).with(Padding::new(0, 2, 0, 0));
    for &column in right {
        table.modify(Columns::one(column), Alignment::right());
    }
    table
        .to_string()
        .lines()
        .map(|line| format!("{}\n", line.trim_end()))
        .collect()
}

//! Shows the judge's events on standard error, if that is a terminal.

use std::time::Duration;

use geojudge_wording::printable;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::judge::Event;

/// One line that disappears when this is dropped.
pub struct Progress(ProgressBar);

impl Progress {
    pub fn new() -> Self {
        let bar = ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear);
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(120));
        }
        Self(bar)
    }

    pub fn show(&self, event: Event<'_>) {
        match event {
            Event::Compiling => self.restyle("{spinner} compiling"),
            Event::Testing(count) => {
                self.0.set_length(count as u64);
                self.restyle("{spinner} testing {bar:30} {pos}/{len} {wide_msg}");
            }
            Event::Tested(test) => {
                self.0.inc(1);
                if test.verdict.is_failure() {
                    self.0
                        .set_message(format!("{}: {}", printable(&test.name), test.verdict));
                }
            }
            Event::Tried(count) => {
                if count == 1 {
                    self.restyle("{spinner} {human_pos} cases tried in {elapsed}");
                }
                self.0.inc(1);
            }
            Event::Explaining => {
                self.restyle("{spinner} looking for a small example and the cause")
            }
        }
    }

    /// Starts a step of unknown length.
    pub fn begin(&self, step: &str) {
        self.restyle(&format!("{{spinner}} {step}"));
    }

    /// Starts a step of `count` parts, with an estimate of the time left.
    pub fn begin_counting(&self, step: &str, count: usize) {
        self.0.set_length(count as u64);
        self.0.reset();
        self.begin(&format!(
            "{step} {{bar:30}} {{pos}}/{{len}}, about {{eta}} left"
        ));
    }

    pub fn advance(&self) {
        self.0.inc(1);
    }

    pub fn set_left(&self, left: usize) {
        let length = self.0.length().unwrap_or(0);
        self.0.set_position(length.saturating_sub(left as u64));
    }

    /// Prints a line that stays, on a terminal or not.
    pub fn say(&self, line: &str) {
        self.0.suspend(|| super::files::note(line));
    }

    fn restyle(&self, template: &str) {
        if let Ok(style) = ProgressStyle::with_template(template) {
            self.0.set_style(style);
        }
    }
}

//! A program's limits, from its problem, its language and the user.

use std::time::Duration;

use geojudge_problems::Problem;

use crate::run::Limits;
use crate::submission::Language;

/// Limits that the user chose. The first two are final: no language's allowance is added.
#[derive(Clone, Copy, Default)]
pub struct LimitOverrides {
    pub time: Option<Duration>,
    pub memory_mib: Option<u64>,
    /// An assignment's, in place of the problem's. To these the allowances are added.
    pub base_time: Option<Duration>,
    pub base_memory_mib: Option<u64>,
}

impl LimitOverrides {
    /// These final limits on top of an assignment's.
    pub fn over(self, assignment: Self) -> Self {
        Self {
            time: self.time,
            memory_mib: self.memory_mib,
            ..assignment
        }
    }

    /// Whether [`Self::limits`] would run the solutions of `problem` to find its time limit.
    pub fn measures_time(&self, problem: &dyn Problem) -> bool {
        self.time.or(self.base_time).is_none()
            && problem.kattis().is_some_and(|it| it.measures_time)
    }

    /// The limits on a program in `language` that solves `problem`.
    pub fn limits(&self, problem: &dyn Problem, language: &Language) -> Limits {
        let stated = &problem.manifest().limits;
        let factor = stated
            .time_factors
            .get(&language.id)
            .unwrap_or(&language.time_factor);
        let time = || match (self.base_time, problem.as_folder()) {
            (Some(time), _) => time.as_secs_f64(),
            (None, Some(folder)) => folder.time_limit(&language.id),
            (None, None) => stated.time,
        };
        let memory = self.base_memory_mib.unwrap_or(stated.memory);
        Limits {
            time: self
                .time
                .unwrap_or_else(|| Duration::from_secs_f64(time() * factor)),
            memory_mib: self
                .memory_mib
                .unwrap_or(memory + language.runtime_memory_mib),
            output_mib: stated.output,
        }
    }
}

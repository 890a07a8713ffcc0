//! The package's input and output validators, and the arguments that each gets.

use std::path::Path;
use std::sync::Arc;

use geojudge_problems::{Comparison, Numbers};

use super::Reader;
use crate::document::entries;
use crate::error::Result;
use crate::package::arguments::Arguments;
use crate::package::checker::{Checker, Convention};
use crate::package::helper::Helper;

impl Reader<'_> {
    /// None, if the default validator judges.
    pub(super) fn output_validators(&self) -> Result<Vec<Arc<Helper>>> {
        let validation = self.settings.words("validation").unwrap_or_default();
        let is_custom = validation.iter().any(|word| word == "custom");
        if self.is_legacy && !is_custom {
            return Ok(Vec::new());
        }
        let one = self.programs("output_validator")?;
        let paths = match &entries(&one)?[..] {
            [] => {
                let several = entries(&self.programs("output_validators")?)?.into_iter();
                let programs = several.filter(|(name, _)| self.is_program(name));
                programs.map(|(_, path)| path).collect()
            }
            [(_, inner)] if inner.is_dir() => vec![inner.clone()],
            _ => vec![one],
        };
        if paths.is_empty() && is_custom {
            let cause = "it is custom, but output_validators holds no program";
            return Err(self.settings.error("validation", cause));
        }
        paths
            .iter()
            .map(|path| self.helper("output validator", path).map(Arc::new))
            .collect()
    }

    /// Those that can run here. Checktestdata and VIVA cannot.
    pub(super) fn input_validators(&self) -> Result<Vec<Helper>> {
        let mut validators = Vec::new();
        for folder in ["input_validators", "input_format_validators"] {
            let all = entries(&self.programs(folder)?)?;
            for (name, path) in all.iter().filter(|(name, _)| self.is_program(name)) {
                match self.runnable("input validator", path) {
                    Ok(helper) => validators.push(helper),
                    Err(cause) => self.skip(format!("{folder}/{name}: {cause}")),
                }
            }
        }
        Ok(validators)
    }

    /// The program at `path`, or why it cannot run on this machine.
    fn runnable(&self, role: &str, path: &Path) -> Result<Helper, String> {
        let is_script = ["build", "run"]
            .iter()
            .any(|name| path.join(name).is_file());
        if let Some(cause) = self.why_foreign(path).filter(|_| !is_script) {
            return Err(cause);
        }
        let helper = self.helper(role, path).map_err(|error| error.message())?;
        helper.why_unusable().map_or(Ok(helper), Err)
    }

    /// Whether it is neither a header nor a text about the programs.
    fn is_program(&self, name: &str) -> bool {
        let languages = &self.context.languages;
        !crate::package::is_prose(name) && (languages.is_source(name) || !languages.is_part(name))
    }

    /// The checker for a test with these arguments of its `own`, or what is wrong with them.
    pub(super) fn checker(&self, own: &Arguments) -> Result<Checker, String> {
        let all = [
            &self
                .settings
                .arguments("validator_flags")
                .unwrap_or_default(),
            own,
        ];
        let mut checkers = Vec::from_iter(self.validators.iter().map(|helper| Checker::Program {
            arguments: all.iter().flat_map(|it| it.of(helper)).cloned().collect(),
            helper: helper.clone(),
            convention: Convention::Kattis,
        }));
        match checkers.len() {
            0 => default_validator(all.iter().flat_map(|it| it.every())).map(Checker::Comparison),
            1 => Ok(checkers.remove(0)),
            _ => Ok(Checker::All(checkers)),
        }
    }
}

fn default_validator<'a>(
    mut words: impl Iterator<Item = &'a String>,
) -> Result<Comparison, String> {
    let mut comparison = Comparison {
        numbers: Numbers::AsText,
        ..Comparison::default()
    };
    let (mut absolute, mut relative) = (None, None);
    while let Some(word) = words.next() {
        let mut tolerance = || {
            let number = words.next().and_then(|text| text.parse::<f64>().ok());
            let number = number.filter(|number| number.is_finite() && *number >= 0.0);
            number
                .map(Some)
                .ok_or_else(|| format!("a number must follow {word}"))
        };
        match &**word {
            "case_sensitive" => comparison.minds_case = true,
            "space_change_sensitive" => comparison.minds_spacing = true,
            "float_absolute_tolerance" => absolute = tolerance()?,
            "float_relative_tolerance" => relative = tolerance()?,
            "float_tolerance" => [absolute, relative] = [tolerance()?; 2],
            _ => return Err(format!("the default output validator has no flag {word:?}")),
        }
    }
    if absolute.or(relative).is_some() {
        comparison.numbers = Numbers::Close {
            absolute: absolute.unwrap_or(0.0),
            relative: relative.unwrap_or(0.0),
        };
    }
    Ok(comparison)
}

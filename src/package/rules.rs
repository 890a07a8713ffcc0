//! What a package asks of an input beyond its shape.

use std::ffi::OsString;

use geojudge_problems::ProblemError;
use geojudge_problems::text::Tokens;
use geojudge_wording::printable;

use super::arguments::Arguments;
use super::helper::Helper;

pub struct InputRules {
    /// The least count that an input may open with.
    pub least: Option<i64>,
    pub validators: Vec<Helper>,
    /// The exit codes by which they accept.
    pub accepting: &'static [i32],
}

impl InputRules {
    pub fn is_empty(&self) -> bool {
        self.least.is_none() && self.validators.is_empty()
    }

    pub fn check(&self, input: &[u8], arguments: &Arguments) -> Result<(), ProblemError> {
        if let Some(least) = self.least {
            let mut tokens = Tokens::new(input);
            if tokens.integer("a count")? < i128::from(least) {
                return Err(tokens
                    .error(format_args!("the count must be at least {least}"))
                    .into());
            }
        }
        for validator in &self.validators {
            let arguments = Vec::from_iter(arguments.of(validator).iter().map(OsString::from));
            let exit = validator.run(&arguments, input, None)?;
            if !self.accepting.contains(&exit.code) {
                let reason = printable(&validator.stderr_tail(&exit.outcome));
                return Err(ProblemError::Refused(format!(
                    "{}{reason}",
                    validator.fault("refuses it")
                )));
            }
        }
        Ok(())
    }
}

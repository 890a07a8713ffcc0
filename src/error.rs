//! What stops a command. Neither kind is ever a student's verdict.

use std::fmt::{self, Display};
use std::path::Path;

use geojudge_problems::ProblemError;

/// The result of a step that may stop the command.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a command could not do its work.
#[derive(Clone, Debug)]
pub struct Error {
    is_judges: bool,
    cause: String,
    /// What to do about it. It is apart, since it may name a flag that another command lacks.
    advice: Option<String>,
}

impl Error {
    /// The call, a file or an input is invalid, or a tool is missing: the user can fix it.
    pub fn invalid(cause: String) -> Self {
        Self {
            is_judges: false,
            cause,
            advice: None,
        }
    }

    /// The judge itself failed.
    pub fn internal(cause: String) -> Self {
        Self {
            is_judges: true,
            cause,
            advice: None,
        }
    }

    /// The same, with what to do about it.
    pub fn advising(self, advice: impl Display) -> Self {
        Self {
            advice: Some(advice.to_string()),
            ..self
        }
    }

    /// Whether the judge failed, and not the user's call or files.
    pub fn is_judges(&self) -> bool {
        self.is_judges
    }

    /// A fault of the user's file at `path`.
    pub fn in_file(path: &Path, cause: impl Display) -> Self {
        Self::invalid(format!("{}: {cause}", path.display()))
    }

    /// What a problem found wrong while it read the user's file at `path`.
    pub fn from_input(path: &Path, fault: ProblemError) -> Self {
        match fault {
            ProblemError::InvalidInput(error) => Self::in_file(path, error),
            ProblemError::Refused(cause) => Self::in_file(path, cause),
            ProblemError::Broken(cause) => Self::internal(cause),
        }
    }

    /// What is wrong, whoever is to blame.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// The cause and the advice.
    pub fn message(&self) -> String {
        match &self.advice {
            Some(advice) => format!("{}; {advice}", self.cause),
            None => self.cause.clone(),
        }
    }

    /// A failure of the judge while `doing` something.
    pub fn judge(doing: impl Display, cause: impl Display) -> Self {
        Self::internal(format!("{doing}: {cause}"))
    }
}

impl Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let blame = if self.is_judges {
            "the judge failed: "
        } else {
            ""
        };
        write!(out, "{blame}{}", self.message())
    }
}

impl std::error::Error for Error {}

/// For inputs that the judge made itself. A user's file is named by [`Error::from_input`].
impl From<ProblemError> for Error {
    fn from(fault: ProblemError) -> Self {
        Self::internal(fault.to_string())
    }
}

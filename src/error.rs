//! What stops a command. Neither kind is ever a student's verdict.

use std::fmt::Display;
use std::path::Path;

use geojudge_problems::ProblemError;

/// The result of a step that may stop the command.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a command could not do its work.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Error {
    /// The call, a file or an input is invalid, or a tool is missing: the user can mend it.
    #[error("{0}")]
    Invalid(String),
    /// The judge itself failed.
    #[error("the judge failed: {0}")]
    Judge(String),
}

impl Error {
    /// A fault of the user's file at `path`.
    pub fn in_file(path: &Path, cause: impl Display) -> Self {
        Self::Invalid(format!("{}: {cause}", path.display()))
    }

    /// What a problem found wrong while it read the user's file at `path`.
    pub fn from_input(path: &Path, fault: ProblemError) -> Self {
        match fault {
            ProblemError::InvalidInput(error) => Self::in_file(path, error),
            ProblemError::Refused(cause) => Self::in_file(path, cause),
            ProblemError::Broken(cause) => Self::Judge(cause),
        }
    }

    /// What is wrong, whoever is to blame.
    pub fn cause(&self) -> &str {
        let (Self::Invalid(cause) | Self::Judge(cause)) = self;
        cause
    }

    /// A failure of the judge while `doing` something.
    pub fn judge(doing: impl Display, cause: impl Display) -> Self {
        Self::Judge(format!("{doing}: {cause}"))
    }
}

/// For inputs that the judge made itself. A user's file is named by [`Error::from_input`].
impl From<ProblemError> for Error {
    fn from(fault: ProblemError) -> Self {
        Self::Judge(fault.to_string())
    }
}

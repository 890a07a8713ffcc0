//! The arguments that a package gives its validators.

use super::helper::Helper;

#[derive(Clone)]
pub enum Arguments {
    ForAll(Vec<String>),
    /// A validator that is not named gets none.
    ByName(Vec<(String, Vec<String>)>),
}

impl Default for Arguments {
    fn default() -> Self {
        Self::ForAll(Vec::new())
    }
}

impl Arguments {
    /// A validator's name is that of its file or folder, with or without the extension.
    pub fn of(&self, validator: &Helper) -> &[String] {
        let names = [validator.path.file_name(), validator.path.file_stem()];
        match self {
            Self::ForAll(words) => words,
            Self::ByName(all) => {
                let own = all
                    .iter()
                    .find(|(name, _)| names.contains(&Some(name.as_ref())));
                own.map_or(&[], |(_, words)| words)
            }
        }
    }

    /// For the default validator, which has no name.
    pub fn every(&self) -> Vec<&String> {
        match self {
            Self::ForAll(words) => words.iter().collect(),
            Self::ByName(all) => all.iter().flat_map(|(_, words)| words).collect(),
        }
    }
}

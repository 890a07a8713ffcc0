//! The names that each platform gives to what it packs.

pub mod blackboard;
pub mod brightspace;
pub mod canvas;
pub mod gradescope;
pub mod ilias;
pub mod moodle;

use super::HandIn;

/// Whose an entry of the download is.
#[derive(Default)]
pub struct Claim {
    pub owner: HandIn,
    /// The student's own name for it; empty for a folder that is the hand-in.
    pub name: String,
    /// Grows with each upload.
    pub order: u64,
    /// The time of its attempt, where the download holds several.
    pub time: String,
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether some platform gives such a name, by the name alone.
pub fn is_claimed(entry: &str) -> bool {
    moodle::claim(entry).is_some()
        || canvas::claim(entry).is_some()
        || brightspace::claim(entry).is_some()
        || blackboard::Name::of(entry).is_some()
}

/// "name|id|late|own name", for tests.
#[cfg(test)]
fn told(claim: Option<Claim>) -> String {
    claim.map_or("-".into(), |Claim { owner, name, .. }| {
        format!("{}|{}|{}|{name}", owner.name, owner.id, owner.is_late)
    })
}

//! Moodle: `Full name_N_assignsubmission_file`, then perhaps `_` and a file's name.
//!
//! N is the participant's number in this assignment. A team's entry looks the same, but has the
//! group's name and the group's number, so only the worksheet can tell the two apart.

use super::{Claim, is_number};
use crate::course::intake::{HandIn, Platform};

pub fn claim(entry: &str) -> Option<Claim> {
    let (owner, rest) = entry.split_once("_assignsubmission_")?;
    let numbered = owner.rsplit_once('_').filter(|(_, id)| is_number(id));
    let (name, id) = numbered.unwrap_or((owner.trim_end_matches('_'), ""));
    Some(Claim {
        owner: HandIn {
            name: name.into(),
            id: id.into(),
            platform: Platform::Moodle,
            ..HandIn::default()
        },
        name: rest.split_once('_').unwrap_or_default().1.into(),
        ..Claim::default()
    })
}

#[cfg(test)]
mod tests {
    use super::super::told;

    #[test]
    fn names_are_taken_apart() {
        for (entry, parts) in [
            ("Sample A_17_assignsubmission_file_", "Sample A|17|false|"),
            ("Sample A_17_assignsubmission_file", "Sample A|17|false|"),
            (
                "Sample A_17_assignsubmission_file_my_hull.c",
                "Sample A|17|false|my_hull.c",
            ),
            (
                "Default group_assignsubmission_file",
                "Default group||false|",
            ),
            ("hull.cpp", "-"),
        ] {
            assert_eq!(told(super::claim(entry)), parts);
        }
    }
}

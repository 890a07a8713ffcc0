//! What isolation refused a program, and which of that is worth telling a student.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

/// How many processes a run may have at once.
pub const MAX_PROCESSES: usize = 32;
/// How many threads, in all its processes. The JVM starts some for each core.
pub const MAX_THREADS: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Refusal {
    Files,
    /// Calls that are on no list.
    OtherCalls,
    Attributes,
    Network,
    LocalSockets,
    OtherProcesses,
    Tasks,
}

/// The refusals that a program which failed with these `stderr_text` may have died of.
///
/// Runtimes probe harmlessly: the C library tries a local socket to look up a user, and linkers
/// try to change a mode. Blaming those for an unrelated crash would mislead.
pub fn explain(refused: &BTreeSet<Refusal>, stderr_text: &str) -> Vec<String> {
    let text = stderr_text.to_lowercase();
    let says = |signs: &[&str]| signs.iter().any(|sign| text.contains(sign));
    let denied = says(&["permission denied", "accessdenied", "eacces"]);
    let not_permitted = says(&["not permitted", "eperm"]);
    let silent = text.trim().is_empty();
    let words = |refusal: &Refusal| match refusal {
        Refusal::Files if denied => Some("use files outside its own folder".into()),
        Refusal::OtherCalls if says(&["function not implemented", "enosys"]) => {
            Some("make an unusual system call".into())
        }
        Refusal::Attributes if not_permitted => Some("change a file's mode, owner or times".into()),
        Refusal::Network if not_permitted || silent || says(&["socket"]) => {
            Some("use the network".into())
        }
        Refusal::LocalSockets if not_permitted => Some("use a Unix socket".into()),
        Refusal::OtherProcesses if not_permitted || silent => {
            Some("signal or trace another process".into())
        }
        Refusal::Tasks => Some(format!(
            "have more than {MAX_PROCESSES} processes or {MAX_THREADS} threads"
        )),
        _ => None,
    };
    refused.iter().filter_map(words).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn harmless_probes_are_not_blamed_for_an_unrelated_crash() {
        let probes = BTreeSet::from([Refusal::Files, Refusal::LocalSockets, Refusal::Network]);
        assert!(explain(&probes, "java.lang.ArrayIndexOutOfBoundsException").is_empty());
        assert_eq!(explain(&probes, ""), ["use the network"]);
        assert_eq!(
            explain(&probes, "PermissionError: [Errno 13] Permission denied"),
            ["use files outside its own folder"]
        );
    }
}

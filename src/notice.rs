//! Notes for the user from code that several commands and threads pass through.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use geojudge_wording::one_line;

/// Prints `text` on standard error, unless this process has done so before.
pub fn once(text: &str) {
    static SAID: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    let mut said = SAID.lock().unwrap_or_else(PoisonError::into_inner);
    if said.insert(text.into()) {
        let stderr = console::Term::stderr();
        // A progress bar may be on this line. It draws itself again below.
        if stderr.is_term() {
            let _ = stderr.clear_line();
        }
        let _ = stderr.write_line(&one_line(text));
    }
}

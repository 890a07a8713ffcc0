//! From a class's folder or archive to one program for each hand-in and problem.
//!
//! `tree` and `archives` show folders and archives alike. `layout` splits the class into hand-ins,
//! by the names that `platforms` give them. `staging` copies one hand-in's files to a private folder
//! within limits, `choice` picks the programs among them, and `leftovers` accounts for the rest.

mod archives;
mod choice;
mod hand_in;
mod layout;
mod leftovers;
mod names;
mod platforms;
mod staging;
mod tree;
mod zip_names;

pub use choice::{Choice, Program, choose};
pub use hand_in::{HandIn, Platform};
pub use layout::hand_ins;
pub use names::{plain, some_of};
pub use staging::Staged;

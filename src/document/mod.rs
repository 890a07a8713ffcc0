//! Users' files and folders, however they were saved.

mod decode;
mod listing;
mod reading;
mod toml_file;

pub use decode::decode as decode_text;
pub use listing::{ToolOutput, entries, files_under, is_tool_folder};
pub use reading::{MOST_DATA_MIB, MOST_TEXT_MIB, read_file, read_text, read_within, unreadable};
pub use toml_file::Document;

//! Opens zip, tar, gzip and 7z archives as trees.
//!
//! A zip is read where it lies. The others can only be read from start to end, so they are unpacked
//! into one temporary file that has no name, within limits. Nothing is written under an entry's path.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, Write};
use std::sync::{Arc, Mutex, PoisonError};

use flate2::read::MultiGzDecoder;
use sevenz_rust2::{ArchiveReader, Password};
use tar::EntryType;
use zip::ZipArchive;

use super::tree::{MOST_ENTRIES, Node};
use super::zip_names;

const EXTENSIONS: [&str; 12] = [
    ".tar.gz", ".tar.xz", ".tar.bz2", ".zip", ".tar", ".tgz", ".gz", ".7z", ".rar", ".xz", ".bz2",
    ".zst",
];
const TAR_BLOCK: u64 = 512;
/// For 7z's dictionary. Its strongest preset takes this much, for files that large.
const MOST_DECODER_KIB: usize = 300 << 10;

/// How much more may be unpacked.
#[derive(Clone, Copy)]
pub struct Room {
    pub bytes: u64,
    pub entries: usize,
}

/// The name without its extension, if it is an archive's.
pub fn stem(name: &str) -> Option<&str> {
    EXTENSIONS.iter().find_map(|extension| {
        let (stem, end) = name.split_at_checked(name.len().checked_sub(extension.len())?)?;
        end.eq_ignore_ascii_case(extension).then_some(stem)
    })
}

/// The root of the archive `file`, whose kind its content tells. The outer error is this machine's,
/// and the inner one the archive's.
pub fn open(mut file: File, name: &str, room: &mut Room) -> io::Result<io::Result<Node>> {
    file.rewind()?;
    let head = head_of(&mut file)?;
    file.rewind()?;
    let is_gzip = head.starts_with(b"\x1f\x8b");
    let is_7z = head.starts_with(b"7z\xbc\xaf");
    if !(is_gzip || is_7z || is_tar(&head)) {
        let others = [&b"Rar!"[..], b"\xfd7zXZ", b"BZh", b"\x28\xb5\x2f\xfd"];
        return Ok(match others.iter().any(|magic| head.starts_with(magic)) {
            true => Err(io::Error::other(
                "only zip, tar, tar.gz and 7z archives are opened",
            )),
            false => unzip(file),
        });
    }
    let mut unpacker = Unpacker {
        file: Arc::new(Mutex::new(tempfile::tempfile()?)),
        length: 0,
        entries: Vec::new(),
        most: *room,
        failure: None,
    };
    let outcome = match (is_gzip, is_7z) {
        (true, _) => unpacker.gunzip(file, stem(name).unwrap_or(name)),
        (_, true) => unpacker.un7z(file),
        _ => unpacker.untar(BufReader::new(file)),
    };
    room.bytes = room.bytes.saturating_sub(unpacker.length);
    room.entries = room.entries.saturating_sub(unpacker.entries.len());
    if let Some(failure) = unpacker.failure {
        return Err(failure);
    }
    let (names, nodes): (Vec<_>, Vec<_>) = unpacker.entries.into_iter().unzip();
    Ok(outcome.map(|()| tree(&zip_names::decoded(&names), nodes)))
}

fn head_of(source: &mut dyn Read) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    source.take(TAR_BLOCK).read_to_end(&mut head).map(|_| head)
}

fn is_tar(head: &[u8]) -> bool {
    head.get(257..262) == Some(b"ustar")
}

fn tree(names: &[String], nodes: Vec<Node>) -> Node {
    let mut root = Node::folder_of(Vec::new());
    for (name, node) in names.iter().zip(nodes) {
        root.add(name, node);
    }
    root
}

fn too_many(most: usize) -> io::Error {
    io::Error::other(format!("it has over {most} entries"))
}

fn unzip(file: File) -> io::Result<Node> {
    let archive = ZipArchive::new(BufReader::new(file))?;
    if archive.len() > MOST_ENTRIES {
        return Err(too_many(MOST_ENTRIES));
    }
    let names = zip_names::names(&archive)?;
    let archive = Arc::new(Mutex::new(archive));
    let held = archive.lock().unwrap_or_else(PoisonError::into_inner);
    let nodes = (0..names.len()).map(|index| {
        Ok(match held.by_index_data(index)? {
            entry if entry.is_symlink() => Node::Refused("it is a link"),
            entry if entry.encrypted() => Node::Refused("it needs a password"),
            _ => Node::ZippedFile(archive.clone(), index),
        })
    });
    Ok(tree(&names, nodes.collect::<io::Result<_>>()?))
}

struct Unpacker {
    file: Arc<Mutex<File>>,
    length: u64,
    entries: Vec<(Vec<u8>, Node)>,
    most: Room,
    /// Why the temporary file could not be written.
    failure: Option<io::Error>,
}

impl Unpacker {
    fn too_large(&self) -> io::Error {
        io::Error::other(format!("it unpacks to over {} MiB", self.most.bytes >> 20))
    }

    fn add(&mut self, name: &[u8], node: Node) -> io::Result<()> {
        if self.entries.len() == self.most.entries {
            return Err(too_many(self.most.entries));
        }
        self.entries.push((name.into(), node));
        Ok(())
    }

    fn add_file(&mut self, name: &[u8], content: &mut dyn Read) -> io::Result<()> {
        let (start, mut buffer) = (self.length, [0; 16 << 10]);
        while let length @ 1.. = content.read(&mut buffer)? {
            self.length += length as u64;
            if self.length > self.most.bytes {
                return Err(self.too_large());
            }
            let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
            if let Err(failure) = file.write_all(&buffer[..length]) {
                return Err(self.failure.insert(failure).kind().into());
            }
        }
        self.add(name, Node::Unpacked(self.file.clone(), start..self.length))
    }

    /// It holds a tar archive, or one file.
    fn gunzip(&mut self, file: File, name: &str) -> io::Result<()> {
        let mut rest = MultiGzDecoder::new(file);
        let head = head_of(&mut rest)?;
        let mut whole = head.as_slice().chain(rest);
        match is_tar(&head) {
            true => self.untar(whole),
            false => self.add_file(name.as_bytes(), &mut whole),
        }
    }

    fn untar(&mut self, source: impl Read) -> io::Result<()> {
        // Long names and entries that are not kept take time and memory too.
        let headers = 4 * TAR_BLOCK * self.most.entries as u64;
        let mut archive = tar::Archive::new(source.take(self.most.bytes + headers));
        let outcome = archive.entries()?.try_for_each(|entry| {
            let mut entry = entry?;
            let name = entry.path_bytes().into_owned();
            match entry.header().entry_type() {
                EntryType::Regular | EntryType::Continuous | EntryType::GNUSparse => {
                    let (start, stated) = (self.length, entry.size());
                    self.add_file(&name, &mut entry)?;
                    let is_whole = self.length - start == stated;
                    is_whole
                        .then_some(())
                        .ok_or_else(|| io::Error::other("it is cut short"))
                }
                EntryType::Directory => self.add(&name, Node::folder_of(Vec::new())),
                EntryType::Symlink | EntryType::Link => {
                    self.add(&name, Node::Refused("it is a link"))
                }
                // `git archive` notes its commit in one of these.
                EntryType::XGlobalHeader => Ok(()),
                _ => self.add(&name, Node::Refused("it is no ordinary file")),
            }
        });
        // Reading to the end lets gzip compare its checksum.
        let mut rest = archive.into_inner();
        let outcome = outcome.and_then(|()| io::copy(&mut rest, &mut io::sink()).map(drop));
        if rest.limit() == 0 {
            Err(self.too_large())
        } else {
            outcome
        }
    }

    fn un7z(&mut self, file: File) -> io::Result<()> {
        use sevenz_rust2::Error;
        let mut own_fault = None;
        let reader = ArchiveReader::new_with_memory_limit(
            BufReader::new(file),
            Password::empty(),
            MOST_DECODER_KIB,
        );
        let outcome = reader.and_then(|mut reader| {
            reader.set_thread_count(1);
            reader.for_each_entries(|entry, content| {
                let name = entry.name().as_bytes();
                // The upper half holds a Unix mode.
                let is_link = entry.windows_attributes() >> 28 == 0o12;
                let added = match (entry.is_directory(), is_link) {
                    (true, _) => self.add(name, Node::folder_of(Vec::new())),
                    _ => self.add_file(name, content).map(|()| {
                        if let Some((_, node)) = self.entries.last_mut().filter(|_| is_link) {
                            *node = Node::Refused("it is a link");
                        }
                    }),
                };
                added
                    .map(|()| true)
                    .map_err(|cause| io::Error::from(own_fault.insert(cause).kind()).into())
            })
        });
        outcome.map_err(|cause| match (own_fault, cause) {
            (Some(fault), _) => fault,
            (_, Error::PasswordRequired) => io::Error::other("it needs a password"),
            (_, Error::UnsupportedCompressionMethod(method)) if method.contains("AES") => {
                io::Error::other("it needs a password")
            }
            (_, Error::UnsupportedCompressionMethod(method)) => {
                io::Error::other(format!("its compression, {method}, is not supported"))
            }
            (_, cause) => io::Error::other(format!("it cannot be unpacked: {cause}")),
        })
    }
}

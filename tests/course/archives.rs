//! Hand-ins as tar, gzip and 7z archives, within the limits on zips.

use std::io::{Cursor, Read, Write, repeat};

use flate2::Compression;
use flate2::write::GzEncoder;
use sevenz_rust2::{ArchiveEntry, ArchiveWriter};
use tar::{EntryType, Header};

use crate::{course, right, wrong};

/// The name is written as it is, whatever it says.
fn add(
    tar: &mut tar::Builder<impl Write>,
    name: &str,
    kind: EntryType,
    length: u64,
    content: impl Read,
) {
    let mut header = Header::new_gnu();
    header.as_old_mut().name[..name.len()].copy_from_slice(name.as_bytes());
    header.set_entry_type(kind);
    header.set_size(length);
    header.set_cksum();
    tar.append(&header, content).unwrap();
}

fn tarred(name: &str, kind: EntryType, length: u64, content: impl Read) -> Vec<u8> {
    let mut tar = tar::Builder::new(GzEncoder::new(Vec::new(), Compression::fast()));
    add(&mut tar, name, kind, length, content);
    tar.into_inner().unwrap().finish().unwrap()
}

fn tar_of(name: &str, content: &[u8]) -> Vec<u8> {
    tarred(name, EntryType::Regular, content.len() as u64, content)
}

fn seven_of(name: &str, content: &[u8]) -> Vec<u8> {
    let mut archive = ArchiveWriter::new(Cursor::new(Vec::new())).unwrap();
    archive
        .push_archive_entry(ArchiveEntry::new_file(name), Some(content))
        .unwrap();
    archive.finish().unwrap().into_inner()
}

#[test]
fn each_kind_is_opened_as_a_hand_in_and_as_the_class() {
    let (folder, right, wrong) = (course(), right().into_bytes(), wrong().into_bytes());
    folder
        .write("class/a.tar.gz", tar_of("./hw/orientation.c", &right))
        .write("class/b/work.7z", seven_of("hw/orientation.c", &wrong))
        .write(
            "class/c/work.TGZ",
            tar_of("inner.7z", &seven_of("a.c", &right)),
        )
        .write("class/d/misnamed.zip", tar_of("a.c", &wrong))
        .grade("")
        .exits(0);
    assert_eq!(folder.totals(), ["a||40", "b||30", "c||40", "d||30"]);
    for class in [tar_of("a/a.c", &right), seven_of("a/a.c", &right)] {
        let folder = course();
        folder.write("class", class).grade("").exits(0);
        assert_eq!(folder.totals(), ["a||40"]);
    }
}

#[test]
fn a_bad_one_costs_its_own_student_a_note() {
    let (folder, right) = (course(), right().into_bytes());
    let cut = |archive: Vec<u8>| archive[..archive.len() - 20].to_vec();
    let cases = [
        ("cut-7z", cut(seven_of("a.c", &right)), "is refused"),
        ("cut-tar", cut(tar_of("a.c", &right)), "is refused"),
        ("escapes-7z", seven_of("../a.c", &right), "leads outside"),
        ("escapes-tar", tar_of("/a.c", &right), "leads outside"),
        (
            "huge",
            tarred(
                "a.c",
                EntryType::Regular,
                257 << 20,
                repeat(b' ').take(257 << 20),
            ),
            "over 256 MiB",
        ),
        (
            "links",
            tarred("a.c", EntryType::Symlink, 0, &b""[..]),
            "it is a link",
        ),
        (
            "nests",
            (0..4).fold(right.clone(), |inner, _| tar_of("again.tgz", &inner)),
            "nest only 3 deep",
        ),
    ];
    for (student, archive, _) in &cases {
        folder.write(&format!("class/{student}/work.tgz"), archive);
    }
    folder.write("class/whole/a.c", right).grade("").exits(0);
    for (place, (student, _, cause)) in cases.iter().enumerate() {
        assert_eq!(
            folder.notes(student, cause).totals()[place],
            format!("{student}||")
        );
    }
    assert_eq!(folder.totals()[cases.len()], "whole||40");
}

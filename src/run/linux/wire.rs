//! What the judge and a launcher say to each other: JSON after its length, on a Unix socket.
//!
//! The judge sends a [`Setup`] and then [`Request`]s. Paths travel as `OsString`, which need not
//! be UTF-8.

use std::ffi::OsString;
use std::io::{self, IoSlice, IoSliceMut, Read, Write};
use std::mem::MaybeUninit;
use std::os::fd::{BorrowedFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::time::Duration;

use rustix::io::retry_on_intr;
use rustix::net::{
    RecvAncillaryBuffer, RecvAncillaryMessage, RecvFlags, SendAncillaryBuffer,
    SendAncillaryMessage, SendFlags, recvmsg, sendmsg,
};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::run::attempt::Usage;
use crate::run::{Limits, Program};

/// What holds for all of a launcher's runs. It answers with a `Result<(), String>`.
#[derive(Serialize, Deserialize)]
pub struct Setup {
    pub namespaces: bool,
    pub temporary_folder: OsString,
    pub folder_prefix: String,
    pub secrets: Vec<OsString>,
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Comes with standard input, output and error, and is answered by a [`Report`].
    Run(Box<Job>),
    /// The program has printed too much. Ignored if it has ended meanwhile.
    Stop,
}

/// A [`Program`] with its limits.
#[derive(Serialize, Deserialize)]
pub struct Job {
    pub command: Vec<OsString>,
    pub environment: Vec<(OsString, OsString)>,
    pub readable: Vec<OsString>,
    pub hidden: Vec<OsString>,
    pub workspace: Option<OsString>,
    pub starting_files: Option<OsString>,
    pub limits: Limits,
    pub cpu_cutoff: Duration,
}

impl Job {
    pub fn new(program: &Program, limits: &Limits, cpu_cutoff: Duration) -> Self {
        let texts = |paths: &[PathBuf]| paths.iter().map(OsString::from).collect();
        Self {
            command: program.command.clone(),
            environment: program.environment.clone(),
            readable: texts(&program.readable),
            hidden: texts(&program.hidden),
            workspace: program.workspace.as_ref().map(OsString::from),
            starting_files: program.starting_files.as_ref().map(OsString::from),
            limits: *limits,
            cpu_cutoff,
        }
    }
}

/// How a job went. The launcher's failures travel apart from the program's status.
#[derive(Serialize, Deserialize)]
pub enum Report {
    Ran { wait_status: i32, usage: Usage },
    NotExecuted { errno: i32 },
    Failed(String),
}

/// Sends a message, with up to three open files.
pub fn send(
    mut socket: &UnixStream,
    message: &impl Serialize,
    files: &[BorrowedFd],
) -> io::Result<()> {
    let mut bytes = Vec::with_capacity(4096);
    bytes.extend([0; 8]);
    serde_json::to_writer(&mut bytes, message)?;
    let length = bytes.len() - 8;
    bytes[..8].copy_from_slice(&length.to_ne_bytes());
    let mut sent = 0;
    // A launcher sends no files, and may not call `sendmsg`.
    if !files.is_empty() {
        let mut space = [MaybeUninit::uninit(); rustix::cmsg_space!(ScmRights(3))];
        let mut control = SendAncillaryBuffer::new(&mut space);
        control.push(SendAncillaryMessage::ScmRights(files));
        let data = [IoSlice::new(&bytes)];
        sent = retry_on_intr(|| sendmsg(socket, &data, &mut control, SendFlags::NOSIGNAL))?;
    }
    socket.write_all(&bytes[sent..])
}

/// Receives a message and its files. A closed socket is an error.
pub fn receive<T: DeserializeOwned>(mut socket: &UnixStream) -> io::Result<(T, Vec<OwnedFd>)> {
    let mut length = [0; 8];
    let mut space = [MaybeUninit::uninit(); rustix::cmsg_space!(ScmRights(3))];
    let mut control = RecvAncillaryBuffer::new(&mut space);
    let received = retry_on_intr(|| {
        let data = &mut [IoSliceMut::new(&mut length)];
        recvmsg(socket, data, &mut control, RecvFlags::CMSG_CLOEXEC)
    })?;
    let files = match control.drain().next() {
        Some(RecvAncillaryMessage::ScmRights(files)) => files.collect(),
        _ => Vec::new(),
    };
    socket.read_exact(&mut length[received.bytes..])?;
    let mut bytes = vec![0; usize::from_ne_bytes(length)];
    socket.read_exact(&mut bytes)?;
    Ok((serde_json::from_slice(&bytes)?, files))
}

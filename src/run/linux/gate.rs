//! Decides the system calls that the filter passes to the launcher.
//!
//! Decisions rest on a call's number and plain arguments, never on the program's memory, which
//! another thread could change afterwards.

use std::collections::BTreeSet;
use std::io;
use std::os::fd::{AsFd, AsRawFd, BorrowedFd, FromRawFd, OwnedFd, RawFd};

use libc::{c_int, c_long};
use rustix::process::Pid;

use super::syscalls::{self, FORKING, REFUSED, SIGNALLING, SYS_SETRLIMIT, Token};
use super::{checked, meter, ram, restart};
use crate::run::Limits;
use crate::run::refusal::{MAX_PROCESSES, MAX_THREADS, Refusal};
use crate::run::signal::bit;

/// The launcher's end of the seccomp filter.
pub struct Gate {
    listener: OwnedFd,
    token: Token,
}

impl Gate {
    /// Puts this process, and all that it starts, under the filter.
    pub fn install() -> io::Result<Self> {
        let mut random = [0; 8];
        io::Read::read_exact(&mut std::fs::File::open("/dev/urandom")?, &mut random)?;
        let token = Token(u64::from_ne_bytes(random));
        let mut filter = syscalls::filter(token);
        let program = libc::sock_fprog {
            len: filter.len() as u16,
            filter: filter.as_mut_ptr(),
        };
        // Without SPEC_ALLOW, older kernels slow filtered programs down.
        let flags = libc::SECCOMP_FILTER_FLAG_NEW_LISTENER | libc::SECCOMP_FILTER_FLAG_SPEC_ALLOW;
        // SAFETY: `program` describes `filter`, which the kernel copies. On success the result is
        // a new descriptor, which nothing else owns.
        let listener = unsafe {
            let mode = libc::SECCOMP_SET_MODE_FILTER;
            let result = libc::syscall(libc::SYS_seccomp, mode, flags, &program);
            OwnedFd::from_raw_fd(checked(result)? as RawFd)
        };
        Ok(Self { listener, token })
    }

    pub fn token(&self) -> Token {
        self.token
    }

    /// Answers one waiting call. If its caller is gone or was interrupted, there is nothing to do.
    pub fn answer(&self, state: &mut RunState) {
        let listener = self.listener.as_raw_fd();
        // SAFETY: the structure holds only integers, and the kernel wants it zeroed.
        let mut request: libc::seccomp_notif = unsafe { std::mem::zeroed() };
        // SAFETY: this request writes one `seccomp_notif`.
        if unsafe { libc::ioctl(listener, libc::SECCOMP_IOCTL_NOTIF_RECV, &mut request) } != 0 {
            return;
        }
        let call = request.data.nr.into();
        if call == libc::SYS_rt_sigaction {
            // If this fails, the handler is installed as the program wrote it.
            let _ = restart::add_to_action(self.as_fd(), &request);
        }
        let (error, flags) = match state.decide(call, request.data.args) {
            Ok(()) => (0, libc::SECCOMP_USER_NOTIF_FLAG_CONTINUE as u32),
            Err(errno) => (-errno, 0),
        };
        let response = libc::seccomp_notif_resp {
            id: request.id,
            val: 0,
            error,
            flags,
        };
        // SAFETY: this request reads one `seccomp_notif_resp`.
        unsafe { libc::ioctl(listener, libc::SECCOMP_IOCTL_NOTIF_SEND, &response) };
    }

    /// Kills a child of the launcher.
    pub fn kill(&self, child: Pid) {
        // SAFETY: it takes no pointer.
        unsafe {
            libc::syscall(
                libc::SYS_kill,
                child.as_raw_pid(),
                libc::SIGKILL,
                self.token.0,
            )
        };
    }
}

impl AsFd for Gate {
    fn as_fd(&self) -> BorrowedFd<'_> {
        self.listener.as_fd()
    }
}

/// What one run has been granted and refused.
pub struct RunState {
    program: Pid,
    /// Counts that include those that have ended, until a limit forces a recount.
    processes: usize,
    threads: usize,
    shared_bytes_left: u64,
    pub denied_memory: bool,
    /// The signals that it may have sent to itself, one bit each.
    pub own_signals: u64,
    pub refused: BTreeSet<Refusal>,
}

/// Go ahead, or fail with this error number.
type Decision = Result<(), c_int>;

impl RunState {
    pub fn new(program: Pid, limits: &Limits) -> Self {
        Self {
            program,
            processes: 1,
            threads: 1,
            shared_bytes_left: limits.memory_bytes(),
            denied_memory: false,
            own_signals: 0,
            // These are refused without the launcher's knowing, so they are always possible.
            refused: BTreeSet::from([Refusal::Files, Refusal::OtherCalls]),
        }
    }

    fn decide(&mut self, call: c_long, arguments: [u64; 6]) -> Decision {
        let first = arguments[0] as c_int;
        match call {
            libc::SYS_clone => self.start_task(first),
            _ if FORKING.contains(&call) => self.start_task(0),
            libc::SYS_tgkill | libc::SYS_rt_tgsigqueueinfo => self.signal(first, arguments[2]),
            _ if SIGNALLING.contains(&call) => self.signal(first, arguments[1]),
            // A timer may send any signal, and a limit on CPU time kills.
            libc::SYS_timer_create => self.note_signals(u64::MAX),
            libc::SYS_prlimit64 | SYS_SETRLIMIT => self.note_signals(bit(libc::SIGKILL)),
            libc::SYS_rt_sigaction => Ok(()),
            libc::SYS_mmap => self.map(arguments[1]),
            libc::SYS_socket if first == libc::AF_UNIX => {
                self.refuse(Refusal::LocalSockets, libc::EPERM)
            }
            _ => {
                let listed = REFUSED.iter().find(|(_, calls)| calls.contains(&call));
                self.refused.extend(listed.map(|(refusal, _)| *refusal));
                Err(libc::EPERM)
            }
        }
    }

    /// `RLIMIT_NPROC` would not do: it counts all of a user's processes, and none of root's.
    fn start_task(&mut self, flags: c_int) -> Decision {
        const NAMESPACES: c_int = libc::CLONE_NEWNS
            | libc::CLONE_NEWCGROUP
            | libc::CLONE_NEWUTS
            | libc::CLONE_NEWIPC
            | libc::CLONE_NEWUSER
            | libc::CLONE_NEWPID
            | libc::CLONE_NEWNET;
        let is_thread = flags & libc::CLONE_THREAD != 0;
        // A thread with descriptors of its own could hide files from `scratch`.
        if flags & NAMESPACES != 0 || (is_thread && flags & libc::CLONE_FILES == 0) {
            return Err(libc::EPERM);
        }
        let is_full = |state: &Self| {
            state.threads >= MAX_THREADS || (!is_thread && state.processes >= MAX_PROCESSES)
        };
        if is_full(self) {
            let tree = meter::own_descendants();
            self.processes = tree.len();
            self.threads = tree.iter().map(|process| process.threads.len()).sum();
        }
        if is_full(self) {
            return self.refuse(Refusal::Tasks, libc::EAGAIN);
        }
        self.threads += 1;
        // A child sends its parent this signal when it ends.
        self.own_signals |= bit(flags & libc::CSIGNAL);
        self.processes += usize::from(!is_thread);
        Ok(())
    }

    /// Only within the run. Groups, which are not positive, would include the launcher.
    fn signal(&mut self, target: c_int, signal: u64) -> Decision {
        let is_target = |thread: &Pid| thread.as_raw_pid() == target;
        if is_target(&self.program)
            || (meter::own_descendants().iter()).any(|own| own.threads.iter().any(is_target))
        {
            return self.note_signals(bit(signal as c_int));
        }
        self.refuse(Refusal::OtherProcesses, libc::EPERM)
    }

    fn note_signals(&mut self, signals: u64) -> Decision {
        self.own_signals |= signals;
        Ok(())
    }

    /// A mapping that is shared, or larger than the machine's memory.
    fn map(&mut self, bytes: u64) -> Decision {
        if bytes >= ram::total_bytes() || bytes > self.shared_bytes_left {
            self.denied_memory = true;
            return Err(libc::ENOMEM);
        }
        self.shared_bytes_left -= bytes;
        Ok(())
    }

    fn refuse(&mut self, refusal: Refusal, errno: c_int) -> Decision {
        self.refused.insert(refusal);
        Err(errno)
    }
}

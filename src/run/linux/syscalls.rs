//! Which system calls a program may make.
//!
//! This is an allow-list. Whatever is not named fails with `ENOSYS`, as on an old kernel, which
//! runtimes are built to cope with. That covers `clone3`, `openat2`, io_uring, memfd, System V
//! IPC, message queues, keyrings, mounts, namespaces, BPF and the x32 calls.

use libc::*;

use super::bpf::Action::{Allow, Ask, Fail, Ignore};
use super::bpf::{Filter, high, low};
use super::ram;
use crate::run::refusal::Refusal;

/// A random number that lets the launcher, which is under the filter too, start, limit and kill
/// processes without asking itself. It goes in an argument that the call does not use.
/// A program cannot learn it: `execve` clears memory and registers, and a filter cannot be read.
#[derive(Clone, Copy)]
pub struct Token(pub u64);

/// Calls that touch only the caller, or files that Landlock guards.
#[rustfmt::skip]
const HARMLESS: &[c_long] = &[
    // Open files.
    SYS_read, SYS_write, SYS_readv, SYS_writev, SYS_pread64, SYS_pwrite64, SYS_preadv, SYS_pwritev,
    SYS_preadv2, SYS_pwritev2, SYS_lseek, SYS_close, SYS_dup, SYS_dup3, SYS_fstat, SYS_fstatfs,
    SYS_ftruncate, SYS_fsync, SYS_fdatasync, SYS_flock, SYS_fadvise64, SYS_sendfile, SYS_getdents64,
    // Paths.
    SYS_openat, SYS_newfstatat, SYS_statx, SYS_statfs, SYS_faccessat, SYS_faccessat2,
    SYS_readlinkat, SYS_getcwd, SYS_chdir, SYS_fchdir, SYS_unlinkat, SYS_renameat2, SYS_linkat,
    SYS_symlinkat,
    // Memory.
    SYS_brk, SYS_mmap, SYS_munmap, SYS_mremap, SYS_mprotect, SYS_madvise, SYS_msync, SYS_mincore,
    SYS_membarrier, SYS_get_mempolicy, SYS_pkey_alloc, SYS_pkey_free, SYS_pkey_mprotect,
    // Its own threads and children.
    SYS_futex, SYS_set_robust_list, SYS_set_tid_address, SYS_rseq, SYS_sched_yield, SYS_execve,
    SYS_execveat, SYS_exit, SYS_exit_group, SYS_wait4, SYS_waitid, SYS_pidfd_open, SYS_kcmp,
    // Pipes, socket pairs and waiting.
    SYS_pipe2, SYS_eventfd2, SYS_sendto, SYS_recvfrom, SYS_recvmsg, SYS_shutdown, SYS_getsockname,
    SYS_getpeername, SYS_getsockopt, SYS_ppoll, SYS_pselect6, SYS_epoll_create1, SYS_epoll_ctl,
    SYS_epoll_pwait, SYS_epoll_pwait2,
    // Its own signals, clocks and timers.
    SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_rt_sigpending, SYS_rt_sigsuspend,
    SYS_rt_sigtimedwait, SYS_sigaltstack, SYS_signalfd4, SYS_restart_syscall, SYS_clock_gettime,
    SYS_clock_getres, SYS_gettimeofday, SYS_nanosleep, SYS_clock_nanosleep, SYS_getitimer,
    SYS_setitimer, SYS_timer_settime, SYS_timer_gettime, SYS_timer_getoverrun,
    SYS_timer_delete, SYS_timerfd_create, SYS_timerfd_settime, SYS_timerfd_gettime,
    // Questions.
    SYS_getpid, SYS_getppid, SYS_gettid, SYS_getuid, SYS_geteuid, SYS_getgid, SYS_getegid,
    SYS_getresuid, SYS_getresgid, SYS_getgroups, SYS_getpgid, SYS_getsid, SYS_capget, SYS_uname,
    SYS_sysinfo, SYS_times, SYS_getrusage, SYS_getrandom, SYS_getcpu, SYS_getpriority,
    SYS_sched_getaffinity, SYS_sched_getparam, SYS_sched_getscheduler, SYS_sched_get_priority_max,
    SYS_sched_get_priority_min,
    // Without capabilities these can only name the identity that it has. `posix_spawn` does.
    SYS_setuid, SYS_setgid, SYS_setresuid, SYS_setresgid,
    // Further confinement.
    SYS_landlock_create_ruleset, SYS_landlock_add_rule, SYS_landlock_restrict_self,
];

/// The older forms of harmless calls.
#[cfg(target_arch = "x86_64")]
#[rustfmt::skip]
const HARMLESS_HERE: &[c_long] = &[
    SYS_open, SYS_creat, SYS_stat, SYS_lstat, SYS_access, SYS_readlink, SYS_getdents, SYS_unlink,
    SYS_rmdir, SYS_rename, SYS_renameat, SYS_link, SYS_symlink, SYS_dup2, SYS_pipe, SYS_eventfd,
    SYS_poll, SYS_select, SYS_epoll_create, SYS_epoll_wait, SYS_alarm, SYS_pause, SYS_time,
    SYS_getpgrp, SYS_getrlimit, SYS_setrlimit, SYS_arch_prctl,
];
/// `renameat`, `getrlimit` and `setrlimit`, which `libc` does not name here.
#[cfg(target_arch = "aarch64")]
const HARMLESS_HERE: &[c_long] = &[38, 163, SYS_SETRLIMIT];

/// Calls that the launcher refuses itself, so that it can say what was refused.
#[rustfmt::skip]
pub const REFUSED: &[(Refusal, &[c_long])] = &[
    (Refusal::Network, &[SYS_socket]),
    (Refusal::OtherProcesses, &[SYS_ptrace, SYS_process_vm_readv, SYS_process_vm_writev]),
    (Refusal::Attributes, &[
        SYS_fchmod, SYS_fchmodat, SYS_fchown, SYS_fchownat, SYS_utimensat, SYS_truncate,
        SYS_setxattr, SYS_lsetxattr, SYS_fsetxattr, SYS_removexattr, SYS_lremovexattr,
        SYS_fremovexattr,
    ]),
    #[cfg(target_arch = "x86_64")]
    (Refusal::Attributes, &[
        SYS_chmod, SYS_chown, SYS_lchown, SYS_utime, SYS_utimes, SYS_futimesat,
    ]),
];

#[cfg(target_arch = "x86_64")]
pub const SYS_SETRLIMIT: c_long = SYS_setrlimit;
#[cfg(target_arch = "aarch64")]
pub const SYS_SETRLIMIT: c_long = 164;

/// Calls that send a signal to the process or thread that their first argument names.
#[rustfmt::skip]
pub const SIGNALLING: &[c_long] = &[
    SYS_kill, SYS_tkill, SYS_tgkill, SYS_rt_sigqueueinfo, SYS_rt_tgsigqueueinfo,
];

#[cfg(target_arch = "x86_64")]
pub const FORKING: &[c_long] = &[SYS_clone, SYS_fork, SYS_vfork];
#[cfg(target_arch = "aarch64")]
pub const FORKING: &[c_long] = &[SYS_clone];

pub fn filter(token: Token) -> Vec<sock_filter> {
    let mut filter = Filter::new();
    processes(&mut filter, token);
    memory(&mut filter);
    paths(&mut filter);
    descriptors(&mut filter);
    for (_, calls) in REFUSED {
        filter.always(calls, Ask);
    }
    filter.always(HARMLESS, Allow);
    filter.always(HARMLESS_HERE, Allow);
    filter.otherwise(Fail(ENOSYS))
}

fn processes(filter: &mut Filter, Token(token): Token) {
    let shows_token = [
        low(2).is(token as c_int),
        high(2).is((token >> 32) as c_int),
    ];
    filter.when(SYS_clone, &shows_token, Allow);
    filter.when(SYS_kill, &shows_token, Allow);
    filter.always(FORKING, Ask);
    filter.always(SIGNALLING, Ask);
    // A new action for `SIGCHLD` goes through `restart`.
    let only_reads = [low(1).is(0), high(1).is(0)];
    filter.when(SYS_rt_sigaction, &only_reads, Allow);
    filter.when(SYS_rt_sigaction, &[low(0).is(SIGCHLD)], Ask);

    // These lead to signals too, so the launcher must know of them.
    filter.always(&[SYS_timer_create], Ask);
    let (own, cpu) = (low(0).is(0), RLIMIT_CPU as c_int);
    let shows_token = [
        low(4).is(token as c_int),
        high(4).is((token >> 32) as c_int),
    ];
    filter.when(SYS_prlimit64, &shows_token, Allow);
    filter.when(SYS_prlimit64, &[own, low(2).is(0), high(2).is(0)], Allow);
    filter.when(SYS_prlimit64, &[own, low(1).is(cpu)], Ask);
    filter.when(SYS_SETRLIMIT, &[low(0).is(cpu)], Ask);

    // Process 0 is the caller.
    filter.when(SYS_prlimit64, &[low(0).is(0)], Allow);
    filter.when(SYS_sched_setaffinity, &[low(0).is(0)], Allow);
    for option in [PR_SET_NAME, PR_GET_NAME, PR_GET_DUMPABLE, PR_CAPBSET_READ] {
        filter.when(SYS_prctl, &[low(0).is(option)], Allow);
    }
    let dies_with_parent = [low(0).is(PR_SET_PDEATHSIG), low(1).is(SIGKILL)];
    filter.when(SYS_prctl, &dies_with_parent, Allow);
    filter.always(&[SYS_prctl], Fail(EINVAL));
    filter.always(&[SYS_prlimit64, SYS_sched_setaffinity], Fail(EPERM));
    filter.always(&[SYS_setsid, SYS_setpgid, SYS_setpriority], Fail(EPERM));
}

fn memory(filter: &mut Filter) {
    // Shared pages stay in use when unmapped, where no measurement would find them.
    filter.when(SYS_mmap, &[low(3).has(MAP_SHARED | MAP_ANONYMOUS)], Ask);

    // More than the machine has. The launcher must know, as the crash that follows is no bug.
    let total = ram::total_bytes();
    let (total_high, total_low) = ((total >> 32) as c_int, total as c_int);
    let writable = low(2).has(PROT_WRITE);
    let committed = low(3).masked(MAP_NORESERVE).is(0);
    let far_more = high(1).at_least(total_high + 1);
    let (as_high, more) = (high(1).is(total_high), low(1).at_least(total_low));
    filter.when(SYS_mmap, &[writable, committed, far_more], Ask);
    filter.when(SYS_mmap, &[writable, committed, as_high, more], Ask);
}

fn paths(filter: &mut Filter) {
    // Before ABI 3, Landlock lets a file be truncated by opening it without asking to write.
    let mut guard_open = |call, flags| {
        for access in [O_RDONLY, O_ACCMODE] {
            let truncates = low(flags).masked(O_ACCMODE | O_TRUNC).is(access | O_TRUNC);
            filter.when(call, &[truncates], Fail(EACCES));
        }
    };
    guard_open(SYS_openat, 2);
    #[cfg(target_arch = "x86_64")]
    guard_open(SYS_open, 1);

    // The launcher must be able to measure and empty every folder, and cannot change modes.
    const OWNER: c_int = 0o700;
    filter.when(SYS_umask, &[low(0).masked(OWNER).is(0)], Allow);
    filter.when(SYS_mkdirat, &[low(2).has(OWNER)], Allow);
    #[cfg(target_arch = "x86_64")]
    filter.when(SYS_mkdir, &[low(1).has(OWNER)], Allow);

    // It could fill a disk between two measurements. Callers fall back to writing.
    filter.always(&[SYS_fallocate], Fail(EOPNOTSUPP));
    let reading_attributes = [SYS_getxattr, SYS_lgetxattr, SYS_fgetxattr];
    filter.always(&reading_attributes, Fail(EOPNOTSUPP));
}

fn descriptors(filter: &mut Filter) {
    // A connected pair of this kind cannot send to any other address.
    for kind in [SOCK_STREAM, SOCK_SEQPACKET] {
        let connected = [low(0).is(AF_UNIX), low(1).masked(0xf).is(kind)];
        filter.when(SYS_socketpair, &connected, Allow);
    }
    filter.always(&[SYS_socketpair], Fail(EPERM));
    // Not the form that gives a thread descriptors of its own, which `scratch` would not see.
    let shared = low(2).masked(CLOSE_RANGE_UNSHARE as c_int).is(0);
    filter.when(SYS_close_range, &[shared], Allow);

    // Output stays blocking. Otherwise Node queues what a full pipe will not take, and
    // `process.exit` drops it.
    for output in [STDOUT_FILENO, STDERR_FILENO] {
        let output = low(0).is(output);
        filter.when(SYS_ioctl, &[output, low(1).is(FIONBIO as c_int)], Ignore);
        filter.when(SYS_fcntl, &[output, low(1).is(F_SETFL)], Ignore);
    }

    // Others change a file's flags, or have the kernel send signals.
    let listening = [
        SECCOMP_IOCTL_NOTIF_RECV,
        SECCOMP_IOCTL_NOTIF_SEND,
        SECCOMP_IOCTL_NOTIF_ID_VALID,
    ];
    let plain = [TCGETS, TIOCGWINSZ, FIONREAD, FIONBIO, FIOCLEX, FIONCLEX];
    for request in plain.into_iter().chain(listening) {
        filter.when(SYS_ioctl, &[low(1).is(request as c_int)], Allow);
    }
    filter.always(&[SYS_ioctl], Fail(ENOTTY));
    let flags = [F_DUPFD, F_DUPFD_CLOEXEC, F_GETFD, F_SETFD, F_GETFL, F_SETFL];
    for command in flags.into_iter().chain([F_GETLK, F_SETLK, F_SETLKW]) {
        filter.when(SYS_fcntl, &[low(1).is(command)], Allow);
    }
    filter.always(&[SYS_fcntl], Fail(EINVAL));
}

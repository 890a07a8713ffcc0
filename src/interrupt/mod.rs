//! Ctrl-C, `kill` and a closed terminal leave no process and no temporary folder behind.
//!
//! The interrupted judge replaces itself by a new copy that only cleans up. That ends all its
//! threads at once, so none can take a killed program or a removed file for a result.

#[cfg(unix)]
mod unix;

use std::collections::BTreeMap;
use std::io;
use std::ops::{Deref, DerefMut};
use std::process::{Child, Command};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, RwLock};

/// Each living [`Process`], and whether it leads a group that must be killed.
static CHILDREN: Mutex<BTreeMap<u32, bool>> = Mutex::new(BTreeMap::new());
/// Read while a process is started and noted, so that an interrupt, which writes, misses none.
static STARTING: RwLock<()> = RwLock::new(());
static HAS_STARTED_GROUP: AtomicBool = AtomicBool::new(false);
/// Where an interrupt goes if the command ends itself.
static DIVERTED: Mutex<Option<Arc<AtomicBool>>> = Mutex::new(None);

fn locked<T>(mutex: &'static Mutex<T>) -> MutexGuard<'static, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Cleans up after interrupts for as long as it lives. Make one first in `main`.
pub struct Guard(());

impl Guard {
    /// Does not return if this process is the copy that cleans up.
    pub fn install() -> Self {
        #[cfg(unix)]
        unix::install();
        Self(())
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        #[cfg(unix)]
        if HAS_STARTED_GROUP.load(Relaxed) {
            unix::kill_detached(&crate::temporary::PREFIX);
        }
    }
}

/// From now on an interrupt only sets the returned flag, and the caller must end the command.
pub fn divert() -> io::Result<Arc<AtomicBool>> {
    let flag = Arc::new(AtomicBool::new(false));
    #[cfg(not(unix))]
    signal_hook::flag::register(signal_hook::consts::SIGINT, Arc::clone(&flag))?;
    *locked(&DIVERTED) = Some(Arc::clone(&flag));
    Ok(flag)
}

/// Ends another judge, which has not been waited for, in the way that lets it clean up.
pub fn send_to(judge: &mut Child) {
    // Either fails only if it has ended already.
    #[cfg(unix)]
    let _ = {
        use rustix::process::{Pid, Signal, kill_process};
        kill_process(Pid::from_child(judge), Signal::TERM)
    };
    #[cfg(not(unix))]
    let _ = judge.kill();
}

/// A child that has ended by the time that this is dropped, or that an interrupted judge exits.
pub struct Process(Child);

impl Process {
    /// One in a process group of its own, which is killed whole.
    pub fn start(command: &mut Command) -> io::Result<Self> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(command, 0);
        HAS_STARTED_GROUP.store(true, Relaxed);
        Self::noted(command, true)
    }

    /// One that is only waited for, since it cleans up and ends when its input closes.
    #[cfg(target_os = "linux")]
    pub fn start_self_ending(command: &mut Command) -> io::Result<Self> {
        Self::noted(command, false)
    }

    fn noted(command: &mut Command, is_killed: bool) -> io::Result<Self> {
        let _starting = STARTING.read().unwrap_or_else(PoisonError::into_inner);
        let child = command.spawn()?;
        locked(&CHILDREN).insert(child.id(), is_killed);
        Ok(Self(child))
    }

    /// Kills it with its group, if it has not ended.
    pub fn kill_all(&mut self) {
        #[cfg(unix)]
        unix::kill_group(self.0.id());
        let _ = self.0.kill();
    }
}

impl Deref for Process {
    type Target = Child;

    fn deref(&self) -> &Child {
        &self.0
    }
}

impl DerefMut for Process {
    fn deref_mut(&mut self) -> &mut Child {
        &mut self.0
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if locked(&CHILDREN).get(&self.0.id()) == Some(&true) {
            self.kill_all();
        }
        let _ = self.0.wait();
        locked(&CHILDREN).remove(&self.0.id());
    }
}

//! Where the toolchains other than C's keep their parts.

use std::fs;
use std::path::{Path, PathBuf};

use super::ask::Asker;
use super::{Toolchain, gcc, locate};
use crate::submission::language::Language;

/// Prints the version, the interpreter behind any virtual environment, and then a line for each
/// folder of the standard library (`R`), of installed packages (`P`), of the user's own (`U`) and each
/// shared library (`L`).
const PYTHON_PROBE: &str = r#"
import os, site, sys
assert sys.version_info >= (3, 7), "this Python is older than 3.7"
print("%s %d.%d.%d" % (("PyPy" if hasattr(sys, "pypy_version_info") else "Python",) + sys.version_info[:3]))
print(os.path.realpath(getattr(sys, "_base_executable", sys.executable)))
for folder in sys.path:
    print("R" + folder)
    print("P" + os.path.join(folder, "site-packages"))
for folder in site.getsitepackages():
    print("P" + folder)
print("U" + (site.getusersitepackages() or ""))
print("U%s/lib/python%d.%d/site-packages" % ((os.path.dirname(os.path.dirname(sys.executable)),) + sys.version_info[:2]))
for module in "_bz2 _ctypes _decimal _hashlib _lzma _sqlite3 _uuid pyexpat zlib".split():
    try:
        __import__(module)
    except ImportError:
        pass
if os.path.exists("/proc/self/maps"):
    for line in {line[line.find("/"):].strip() for line in open("/proc/self/maps") if ".so" in line}:
        print("L" + line)
"#;

pub fn python(asker: &Asker, launcher: &Path) -> Result<Toolchain, String> {
    let report = asker.ask(launcher, &["-I", "-S", "-X", "utf8", "-c", PYTHON_PROBE])?;
    let mut lines = report.stdout.lines();
    let (version, tool) = lines
        .next()
        .zip(lines.next())
        .ok_or("Python said nothing")?;
    let mut toolchain = Toolchain::new(tool.as_ref(), version.to_owned());
    let marked =
        |mark| (lines.clone()).filter_map(move |it| it.strip_prefix(mark).map(PathBuf::from));
    toolchain.run_readable.extend(marked('R'));
    toolchain.libraries = marked('P').collect();
    toolchain.user_packages = marked('U').filter(|it| it.is_absolute()).collect();
    toolchain.add_shared_libraries(marked('L'), false);
    // Before 3.11, a virtual environment's own copy of Python finds its library by this file.
    toolchain
        .run_readable
        .push(toolchain.home.join("pyvenv.cfg"));
    toolchain.run_readable.push(toolchain.tool.clone());
    Ok(toolchain)
}

pub fn node(asker: &Asker, launcher: &Path) -> Result<Toolchain, String> {
    let report = asker.line(
        launcher,
        &["-p", "process.version + ' ' + process.execPath"],
    )?;
    let (version, tool) = report.split_once(' ').ok_or("Node said nothing")?;
    let mut toolchain = Toolchain::new(
        tool.as_ref(),
        format!("Node.js {}", version.trim_start_matches('v')),
    );
    toolchain.libraries = (["lib/node_modules", "lib/node", "lib/nodejs"].iter())
        .map(|packages| toolchain.home.join(packages))
        .collect();
    toolchain.run_readable.push(toolchain.tool.clone());
    Ok(toolchain)
}

pub fn java(asker: &Asker, launcher: &Path) -> Result<Toolchain, String> {
    let mut home = Toolchain::new(&real(launcher)?, String::new()).home;
    if !home.join("lib/modules").exists() {
        let report = asker.ask(launcher, &["-J-XshowSettings:properties", "-version"])?;
        let mut lines = report.stderr.lines();
        let named = lines.find_map(|line| line.trim().strip_prefix("java.home = "));
        home = named
            .ok_or("javac does not say where it is installed")?
            .into();
    }
    let release = fs::read_to_string(home.join("release")).unwrap_or_default();
    let version = release
        .lines()
        .find_map(|it| it.strip_prefix("JAVA_VERSION="));
    let version = format!("Java {}", version.unwrap_or_default().trim_matches('"'));
    let mut toolchain = Toolchain::new(&home.join("bin").join("javac"), version);
    toolchain.stamped.push(home.join("lib/modules"));
    // Java takes the encoding of file names from the locale, and a class may have any name.
    toolchain.run_readable.push("/usr/lib/locale".into());
    toolchain.add_home(home);
    Ok(toolchain)
}

pub fn rust(asker: &Asker, launcher: &Path) -> Result<Toolchain, String> {
    let home = PathBuf::from(asker.line(launcher, &["--print", "sysroot"])?);
    let tool = home.join("bin").join("rustc");
    let version = asker.line(&tool, &["--version"])?;
    let version = version.split(" (").next().unwrap_or_default();
    let linker = locate(&["gcc", "clang", "cc"]).next();
    let linker = linker.ok_or("Rust links with a C compiler, and there is none; install gcc")?;
    let linker = gcc::probe(asker, &linker, false)?;

    let mut toolchain = Toolchain::new(&tool, version.to_owned());
    toolchain.link = vec![format!("-Clinker={}", linker.tool.display())];
    if !linker.link.is_empty() {
        // A position-independent static program crashes if its linker adds a search path for
        // libraries, as conda's does.
        let flags = ["-Ctarget-feature=+crt-static", "-Crelocation-model=static"];
        toolchain.link.extend(flags.map(String::from));
    }
    toolchain.compile_readable = linker.compile_readable;
    toolchain.compile_readable.push(home.join("lib/rustlib"));
    toolchain
        .compile_readable
        .extend(is_private(&home).then(|| home.join("lib")));
    toolchain.run_readable = linker.run_readable;
    toolchain.helpers = linker.helpers;
    toolchain.helpers.push(linker.tool);
    toolchain.stamped = linker.stamped;
    Ok(toolchain)
}

/// A language that the user added: it is taken to lie in one folder, or else in the system's.
pub fn plain(asker: &Asker, launcher: &Path, language: &Language) -> Result<Toolchain, String> {
    let version = asker.line(launcher, &language.ask_version)?;
    let mut toolchain = Toolchain::new(&real(launcher)?, version);
    if !language.ask_home.is_empty() {
        let home = real(asker.line(launcher, &language.ask_home)?.as_ref())?;
        let own = home
            .join("bin")
            .join(launcher.file_name().unwrap_or_default());
        if own.is_file() {
            toolchain.tool = own;
        }
        toolchain.add_home(home);
    }
    toolchain.run_readable.push(toolchain.tool.clone());
    Ok(toolchain)
}

fn real(path: &Path) -> Result<PathBuf, String> {
    fs::canonicalize(path).map_err(|cause| format!("{}: {cause}", path.display()))
}

/// Whether `home` belongs to one toolchain, and not to everything installed.
pub fn is_private(home: &Path) -> bool {
    let holds_user = std::env::home_dir().is_some_and(|user| user.starts_with(home));
    !holds_user && !["/", "/usr", "/usr/local"].map(Path::new).contains(&home)
}

/// Where links in the top `depth` levels of `folder` lead, since distributions spread a toolchain
/// over `/etc` and `/usr/share`.
pub fn link_targets(folder: &Path, depth: usize, targets: &mut Vec<PathBuf>) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        match entry.file_type() {
            Ok(kind) if kind.is_symlink() => targets.extend(fs::canonicalize(entry.path())),
            Ok(kind) if kind.is_dir() && depth > 1 => {
                link_targets(&entry.path(), depth - 1, targets)
            }
            _ => {}
        }
    }
}

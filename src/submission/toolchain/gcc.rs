//! What GCC and Clang are made of.

use std::fs;
use std::path::{Path, PathBuf};

use super::Toolchain;
use super::ask::Asker;

/// The programs that the driver starts.
const HELPERS: [&str; 5] = ["cc1", "cc1plus", "collect2", "as", "ld"];
/// A file from each folder that the linker reads.
const LANDMARKS: [&str; 6] = [
    "crt1.o",
    "crtbegin.o",
    "libgcc.a",
    "libstdc++.so",
    "libc.so.6",
    "liblto_plugin.so",
];

/// Probes the C or C++ compiler at `driver`.
pub fn probe(asker: &Asker, driver: &Path, is_cpp: bool) -> Result<Toolchain, String> {
    let language = if is_cpp { "-xc++" } else { "-xc" };
    let report = asker.ask(driver, &[language, "-E", "-v", "-"])?.stderr;
    let field = |name| report.lines().find_map(|line| line.strip_prefix(name));
    // GCC names its real driver even when a script stands before it.
    let named = field("COLLECT_GCC=").map(Path::new);
    let tool = named.filter(|it| it.is_absolute()).unwrap_or(driver);
    let version = report.lines().find(|line| line.contains(" version "));
    let version = version.and_then(|line| line.split(" (").next());
    let mut toolchain = Toolchain::new(tool, version.unwrap_or("cc").replace(" version", ""));

    let search = report
        .lines()
        .skip_while(|line| !line.starts_with("#include <"));
    let includes = search.skip(1).map_while(|line| line.strip_prefix(' '));
    toolchain.libraries = includes
        .filter_map(|it| fs::canonicalize(it).ok())
        .collect();
    toolchain.compile_readable.clone_from(&toolchain.libraries);

    let print = |what: &str, name: &str| {
        let printed = asker.line(tool, &[format!("-print-{what}-name={name}")]);
        printed.ok().map(PathBuf::from)
    };
    for helper in HELPERS {
        let printed = print("prog", helper);
        if let Some(path) = printed.and_then(|printed| which::which(printed).ok()) {
            // Beside these lie the linker's plug-ins; beside the others, all of /usr/bin.
            let folder = path.parent().filter(|_| helper.starts_with('c'));
            toolchain
                .compile_readable
                .extend(folder.map(Path::to_owned));
            toolchain.helpers.push(path);
        }
    }
    let library = |name| fs::canonicalize(print("file", name).filter(|it| it.is_absolute())?).ok();
    for landmark in LANDMARKS.into_iter().filter_map(library) {
        toolchain
            .compile_readable
            .extend(landmark.parent().map(Path::to_owned));
        toolchain.stamped.push(landmark);
    }
    // A compiler outside the system's folders brings its own copies of these.
    let runtime = [
        "libstdc++.so.6",
        "libgcc_s.so.1",
        "libasan.so",
        "libubsan.so",
    ];
    toolchain.add_shared_libraries(runtime.into_iter().filter_map(library), true);
    if version.is_some_and(|version| version.contains("clang")) {
        let resources = asker.line(tool, &["-print-resource-dir"])?;
        toolchain.compile_readable.push(resources.into());
        // A configuration file may include those beside it.
        for line in report.lines() {
            let file = line.strip_prefix("Configuration file: ").map(Path::new);
            let beside = file
                .and_then(Path::parent)
                .into_iter()
                .flat_map(fs::read_dir);
            let beside = beside.flatten().flatten().map(|entry| entry.path());
            let files = beside.filter(|it| it.extension().is_some_and(|it| it == "cfg"));
            let files = Vec::from_iter(files.chain(file.map(Path::to_owned)));
            toolchain.stamped.extend_from_slice(&files);
            toolchain.compile_readable.extend(files);
        }
        // Clang borrows GCC's C++ library, and finds it by listing GCC's versions.
        let gcc = field("Selected GCC installation: ").map(Path::new);
        let versions = gcc.and_then(Path::parent).map(Path::to_owned);
        toolchain.compile_readable.extend(versions);
        toolchain.symbolizer = print("prog", "llvm-symbolizer").filter(|it| it.is_absolute());
    }

    // A static program starts in half the time. But its threads are sound only since glibc 2.34,
    // which left libpthread.a empty.
    let is_empty = |path: PathBuf| fs::metadata(path).is_ok_and(|file| file.len() < 1024);
    let can_be_static = library("libc.a").is_some()
        && library("libpthread.a").is_some_and(is_empty)
        && (!is_cpp || library("libstdc++.a").is_some());
    if can_be_static {
        toolchain.link = ["-static", "-s", "-Wl,--gc-sections"]
            .map(String::from)
            .into();
    }
    Ok(toolchain)
}

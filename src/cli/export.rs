//! `geojudge export`: a problem or an assignment for another platform.

use std::path::PathBuf;

use geojudge_wording::{counted, printable};

use super::arguments::{JobsArgument, ProblemArguments, SeedArgument, stated_seed};
use super::{Status, files};
use crate::binary::Binary;
use crate::cache::Cache;
use crate::course::secret_seed;
use crate::error::Result;
use crate::export;
use crate::judge::Plan;

#[derive(clap::Subcommand)]
pub enum Platform {
    /// A problem package for DOMjudge or Kattis, which keeps this judge's checker
    Kattis {
        #[command(flatten)]
        problem: ProblemArguments,
        /// The package's folder. Kattis wants a name of small letters and digits
        #[arg(long, value_name = "DIR")]
        out: PathBuf,
        #[command(flatten)]
        seed: SeedArgument,
        #[command(flatten)]
        jobs: JobsArgument,
        #[command(flatten)]
        binary: BinaryArgument,
    },
    /// An autograder for Gradescope, with the judge and a secret seed inside
    Gradescope {
        /// The problems and their points, in TOML
        assignment: PathBuf,
        /// The zip file to write
        #[arg(long, value_name = "FILE.zip")]
        out: PathBuf,
        /// Makes the tests [default: that of the zip that is written over, or a new secret one]
        #[arg(
            long,
            value_name = "TEXT",
            env = "GEOJUDGE_SEED",
            hide_env_values = true
        )]
        seed: Option<String>,
        /// The autograder's time-out, as set in Gradescope. The judge finishes well within it
        #[arg(long, value_name = "MINUTES", default_value_t = 10, value_parser = clap::value_parser!(u32).range(1..=240))]
        timeout: u32,
        #[command(flatten)]
        binary: BinaryArgument,
    },
}

#[derive(clap::Args)]
pub struct BinaryArgument {
    /// The build of geojudge for Linux to put inside [default: this one]
    #[arg(long, value_name = "FILE")]
    binary: Option<PathBuf>,
}

impl BinaryArgument {
    fn read(&self) -> Result<Binary> {
        let binary = Binary::read(self.binary.as_deref())?;
        binary
            .warning()
            .iter()
            .for_each(|warning| files::note(warning));
        Ok(binary)
    }
}

pub fn run(platform: &Platform) -> Result<Status> {
    let said = match platform {
        Platform::Kattis {
            problem,
            out,
            seed,
            jobs,
            binary,
        } => {
            let (problem, cache) = (problem.open()?, Cache::open());
            let plan = Plan::new(&*problem, &seed.text, &[], &cache)?;
            export::kattis(&plan, &binary.read()?, jobs.count())?.write_all_or_none(out)?;
            let name = out.file_name().unwrap_or_default().to_string_lossy();
            if !name
                .chars()
                .all(|letter| letter.is_ascii_lowercase() || letter.is_ascii_digit())
            {
                files::note(
                    "warning: Kattis's tools take a package only if its folder's name is small letters and digits",
                );
            }
            format!(
                "Wrote {} with {}.\n",
                out.display(),
                counted(plan.sources().count(), "test")
            )
        }
        Platform::Gradescope {
            assignment,
            out,
            seed,
            timeout,
            binary,
        } => {
            files::spare_other_kinds(out, "zip")?;
            let seed = stated_seed(seed.as_deref())
                .or_else(|| export::seed_in(out))
                .map_or_else(secret_seed, Ok)?;
            files::write(
                out,
                export::gradescope(assignment, &seed, *timeout, &binary.read()?)?.zipped()?,
            )?;
            format!(
                "Wrote {}. It holds the seed, in the file seed, so keep it from students.\n",
                out.display()
            )
        }
    };
    files::print(printable(&said))?;
    Ok(Status::Done)
}

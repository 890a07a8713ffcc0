//! What an author's problem takes from another: all of it, or its input alone.

use std::path::Path;

use geojudge_problems::{Group, Manifest, Problem, catalogue};
use geojudge_wording::unknown;

use super::Reader;
use crate::error::Result;
use crate::package::folder_in_place_of;

/// The generators need this much room for their near-degenerate tests.
const LEAST_COORDINATE: i64 = 1_000_000;
const MOST_DEPTH: usize = 4;
const LEAST_SIZE: usize = 100;
/// How many times its own size a built-in problem's `large` group can have.
const MOST_GROWTH: usize = 10;

impl Reader<'_> {
    /// That problem, if any, and the manifest that the file's other keys then change.
    pub(super) fn base(
        &self,
        folder: &Path,
        id: &str,
        chosen: &[(String, String)],
    ) -> Result<(Option<Box<dyn Problem>>, Manifest)> {
        let (document, file) = (&self.document, &self.file);
        let (at, name) = match (&file.extends, &file.input) {
            (Some(at), None) if file.reference.is_none() && file.checker.is_none() => {
                (at, &**at.get_ref())
            }
            (Some(at), _) => {
                let cause = "a problem that extends another has its input, reference and checker; for your own, write input in place of extends";
                return Err(document.fault(at, cause));
            }
            (None, _) if !file.options.is_empty() => {
                let cause = "only a problem that extends another has options";
                return Err(crate::error::Error::in_file(document.path, cause));
            }
            (None, Some(at)) => (
                at,
                lender(at.get_ref()).map_err(|cause| document.fault(at, cause))?,
            ),
            (None, None) => {
                let mut manifest = Manifest::titled(id);
                manifest.sizes.extend(
                    file.sizes
                        .iter()
                        .map(|(name, size)| (name.clone(), *size.get_ref())),
                );
                return Ok((None, manifest));
            }
        };
        let beside = folder_in_place_of(name, &folder.join(".."), Some(folder));
        let open = |options: &[_], coordinate| match &beside {
            Some(other) => self.other_folder(other, options),
            None => catalogue::open_within(name, options, coordinate),
        };
        let plain = open(&[], None).map_err(|cause| document.fault(at, cause))?;
        if let Some((_, size)) = file
            .sizes
            .iter()
            .find(|(size, _)| beside.is_some() && *size != "least")
        {
            return Err(document.fault(
                size,
                format_args!("set this size in the folder {name}, whose tests these are"),
            ));
        }
        let mut manifest = match file.extends {
            Some(_) => plain.manifest().clone(),
            None => lent(plain.manifest(), id),
        };
        for (option, value) in &file.options {
            let choice = [(option.clone(), value.get_ref().clone())];
            manifest
                .choose(&choice)
                .map_err(|cause| document.fault(value, cause))?;
            manifest
                .options
                .insert(option.clone(), vec![value.get_ref().clone()]);
        }
        self.resize(&mut manifest)?;
        // A wrong choice is reported by the caller.
        let options = Vec::from_iter(manifest.choose(chosen).unwrap_or_default());
        let base = open(&options, Some(manifest.coordinate_limit()));
        Ok((
            Some(base.map_err(|cause| document.fault(at, cause))?),
            manifest,
        ))
    }

    /// The author's problem in `folder`, to build on.
    fn other_folder(
        &self,
        folder: &Path,
        options: &[(String, String)],
    ) -> Result<Box<dyn Problem>, String> {
        if self.depth == MOST_DEPTH {
            return Err("these folders build on each other in a circle".into());
        } else if !folder.join(super::FILE).is_file() {
            return Err(format!(
                "{} is a Kattis package, which no problem can build on",
                folder.display()
            ));
        }
        match super::read_at_depth(folder, options, self.sandbox, self.depth + 1) {
            Ok(package) => Ok(Box::new(package)),
            Err(error) => Err(error.message()),
        }
    }

    fn resize(&self, manifest: &mut Manifest) -> Result<()> {
        let sizes_of = |is_large| {
            let groups = manifest
                .groups
                .iter()
                .filter(|group| (group.kind == Group::Large) == is_large);
            groups.map(|group| group.size).max().unwrap_or(0)
        };
        let (small, large) = (sizes_of(false), sizes_of(true));
        // Other bounds shrink with the main one, so they stay true; but they would grow with it too.
        let most = if manifest.sizes.len() > 2 {
            large
        } else {
            MOST_GROWTH * large
        };
        let main = ["n", "q"]
            .into_iter()
            .find(|name| manifest.sizes.get(*name) == Some(&(large as i64)));
        for (name, at) in &self.file.sizes {
            let range = match &**name {
                "coordinate" => [
                    LEAST_COORDINATE.min(manifest.coordinate_limit()),
                    manifest.coordinate_limit(),
                ],
                "least" => [1, 10],
                _ if main == Some(name) => [small.max(LEAST_SIZE) as i64, most as i64],
                _ => {
                    let known = main.into_iter().chain(["coordinate", "least"]);
                    return Err(self
                        .document
                        .fault(at, unknown("size to set called", name, known)));
                }
            };
            let size = self.document.within(at, name, range)?;
            manifest.sizes.insert(name.clone(), size);
            for group in &mut manifest.groups {
                if main == Some(name) && group.kind == Group::Large {
                    group.size = size as usize;
                }
            }
        }
        Ok(())
    }
}

/// The built-in problem whose input `shape` names.
fn lender(shape: &str) -> Result<&'static str, String> {
    let plain = |text: &str| text.to_lowercase().replace(' ', "");
    let mut all = catalogue::SHAPES
        .into_iter()
        .chain(catalogue::ids().map(|id| (id, id)));
    let found = all.find(|(name, _)| plain(name) == plain(shape));
    found
        .map(|(_, id)| id)
        .ok_or_else(|| unknown("shape", shape, catalogue::SHAPES.map(|(name, _)| name)))
}

/// The sizes and groups of `lender`, described without a word on its own task.
fn lent(lender: &Manifest, id: &str) -> Manifest {
    let mut manifest = Manifest::titled(id);
    manifest.sizes.clone_from(&lender.sizes);
    manifest.groups.clone_from(&lender.groups);
    for group in &mut manifest.groups {
        group.about = match &*group.name {
            "tiny" => "the least sizes, and small grids",
            "collinear" => "three or more points on a line",
            "vertical" => "equal x or equal y",
            "coincident" => "things that repeat, touch or overlap",
            "near-degenerate" => "almost degenerate, with large coordinates",
            "extreme" => "coordinates at the limit",
            "large" => "the longest inputs",
            _ => "general position",
        }
        .into();
    }
    manifest
}

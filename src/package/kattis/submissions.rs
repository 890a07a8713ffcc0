//! The example submissions: which of them can run here, and what `submissions.yaml` asks of each.

use std::path::Path;

use geojudge_problems::{Demands, Expectation, Requirement, Solution};
use geojudge_wording::unknown;

use super::Reader;
use super::yaml::Settings;
use crate::document::{entries, files_under};
use crate::error::Result;
use crate::package::solutions_in;
use crate::submission::Submission;

const FAILURES: &[&str] = &["WA", "TLE", "RE", "MLE", "OLE"];
const ANY_VERDICT: &[&str] = &["AC", "WA", "TLE", "RE", "MLE", "OLE"];
/// The usual folders: the verdicts of which some test must get one, and since 2025-09 the
/// format's codes for those that any test may get.
const FOLDERS: [(&str, &[&str], Option<&str>); 7] = [
    ("accepted", &["AC"], Some("AC")),
    ("wrong_answer", &["WA"], Some("AC WA")),
    ("time_limit_exceeded", &["TLE"], Some("AC TLE")),
    ("run_time_error", &["RE", "MLE", "OLE"], Some("AC RTE")),
    ("partially_accepted", FAILURES, None),
    ("rejected", FAILURES, None),
    ("brute_force", &["TLE", "RE", "MLE"], Some("AC RTE TLE")),
];
const CODES: [&str; 4] = ["AC", "WA", "TLE", "RTE"];
const RULE_KEYS: [&str; 5] = [
    "permitted",
    "required",
    "score",
    "message",
    "use_for_time_limit",
];
const OTHER_KEYS: [&str; 4] = ["language", "entrypoint", "authors", "model_solution"];
/// The most that braces in one pattern may expand to.
const MOST_PATTERNS: usize = 1000;

pub struct Example {
    pub solution: Solution,
    pub demands: Demands,
    /// The positions of the tests on which its time bounds the limit from below.
    pub timed: Vec<usize>,
}

/// What is asked of one submission, as the keys of the file add up.
#[derive(Default)]
struct Rules {
    requirements: Vec<Requirement>,
    timed: Vec<usize>,
    untimed: Vec<usize>,
}

impl Reader<'_> {
    /// `tests` are the paths of all the tests from `data`, in test order.
    pub(super) fn examples(&self, tests: &[String], multiplier: f64) -> Result<Vec<Example>> {
        let root = self.programs("submissions")?;
        // The file bears on `verify` and on a measured limit, so a mistake in it stops no judging.
        let file = Settings::read(&self.folder.join("submissions/submissions.yaml"));
        let stated = self
            .or_flaw(file)
            .map(|file| file.sections())
            .unwrap_or_default();
        let mut folders = entries(&root)?;
        folders.sort_by_key(|(name, _)| {
            FOLDERS
                .iter()
                .position(|it| it.0 == name)
                .unwrap_or(usize::MAX)
        });
        let (mut examples, mut names) = (Vec::new(), Vec::new());
        for (folder, path) in folders.iter().filter(|(_, path)| path.is_dir()) {
            let usual = FOLDERS.iter().find(|(name, ..)| name == folder);
            let own = stated
                .iter()
                .find(|(key, _)| key == folder)
                .map(|(_, keys)| keys);
            let replaces = |key| own.is_some_and(|keys| keys.has(key));
            let is_replaced = replaces(if folder == "accepted" {
                "permitted"
            } else {
                "required"
            });
            let verdicts = usual
                .filter(|_| !is_replaced)
                .map_or(ANY_VERDICT, |it| it.1);
            let permitted = usual.and_then(|it| it.2).filter(|_| !replaces("permitted"));
            let permitted = permitted.filter(|_| !self.is_legacy || folder == "accepted");
            for mut solution in
                solutions_in(path, &format!("{folder}/"), Expectation::OneOf(verdicts))?
            {
                let name = solution.name.clone();
                let matching =
                    Vec::from_iter(stated.iter().filter(|(pattern, _)| matches(pattern, &name)));
                names.push(name.clone());
                if usual.is_none() && matching.is_empty() {
                    self.skip(format!(
                        "{name}: the format gives the folder {folder} no meaning"
                    ));
                    continue;
                }
                let last = |key| matching.iter().rev().find_map(|(_, keys)| keys.text(key));
                if let Err(cause) =
                    self.prepare(&mut solution, last("language"), last("entrypoint"))
                {
                    self.skip(format!("{name}: {cause}"));
                    continue;
                }
                let mut rules = Rules::default();
                if let Some(codes) = permitted {
                    let usual = Requirement {
                        origin: folder.clone(),
                        tests: (0..tests.len()).collect(),
                        permitted: Some(codes.split(' ').map(String::from).collect()),
                        ..Requirement::default()
                    };
                    rules.add(usual, own.and_then(|keys| keys.text("use_for_time_limit")));
                    // Its overall verdict says as much.
                    rules.requirements.retain(|_| folder != "accepted");
                }
                for (pattern, keys) in matching {
                    self.or_flaw(self.add_rules(pattern, keys, tests, &mut rules));
                }
                examples.push(rules.into_example(solution, multiplier));
            }
        }
        for (pattern, keys) in &stated {
            if !names.iter().any(|name| matches(pattern, name))
                && !FOLDERS
                    .iter()
                    .any(|it| pattern.trim_end_matches("/*") == it.0)
            {
                self.skip(keys.error("", "no submission has this name").to_string());
            }
        }
        Ok(examples)
    }

    /// Points `solution` at the file that starts it in its language, or says why it cannot run.
    fn prepare(
        &self,
        solution: &mut Solution,
        code: Option<String>,
        entry: Option<String>,
    ) -> Result<(), String> {
        let (languages, mut path) = (
            &self.context.languages,
            solution.path.clone().unwrap_or_default(),
        );
        let code = code.or_else(|| {
            path.extension()
                .filter(|it| *it == "py3")
                .map(|_| "python3".into())
        });
        match code {
            Some(code) => {
                let language = self
                    .language(&code)
                    .ok_or(format!("geojudge has no language {code}"))?;
                let is_named_for_it = languages
                    .of_file(&solution.name)
                    .is_some_and(|it| it.id == language.id);
                if let Some(extension) = language
                    .extensions
                    .first()
                    .filter(|_| path.is_file() && !is_named_for_it)
                {
                    let name = Path::new("renamed")
                        .join(&solution.name)
                        .join(path.file_name().unwrap_or_default());
                    let name = name.with_extension(extension);
                    path = self
                        .copy(&name.to_string_lossy(), &solution.source)
                        .map_err(|error| error.to_string())?;
                }
            }
            None => self.why_foreign(&path).map_or(Ok(()), Err)?,
        }
        if let Some(entry) = entry.filter(|_| path.is_dir()) {
            // Java's is a class, such as `pack.Main`.
            let names = [entry.clone(), entry.replace('.', "/") + ".java"];
            let files = files_under(&path).map_err(|error| error.to_string())?;
            let found = files.into_iter().find(|(name, _)| names.contains(name));
            path = found.ok_or(format!("it has no entry point {entry}"))?.1;
        }
        solution.path = Some(path);
        Ok(())
    }

    /// Why the file or folder at `path` is in none of our languages, if that is so.
    pub(super) fn why_foreign(&self, path: &Path) -> Option<String> {
        let languages = &self.context.languages;
        let first_line = |submission: &Submission| {
            let main = submission
                .texts()
                .find(|(name, _)| *name == submission.main_name());
            main.and_then(|(_, text)| text.lines().next())
                .unwrap_or_default()
                .to_owned()
        };
        let has_source = || {
            files_under(path)
                .is_ok_and(|files| files.iter().any(|(name, _)| languages.is_source(name)))
        };
        let is_foreign = match Submission::find(path, languages, None) {
            Ok(found) => {
                let line = first_line(&found);
                let named = line.strip_prefix("#!").unwrap_or_default();
                if named.contains("python2") || named.contains("pypy2") {
                    return Some("geojudge has no Python 2".into());
                }
                false
            }
            // Any other reason is for `verify` to report.
            Err(_) if path.is_dir() => !has_source(),
            Err(_) => !languages.is_source(&path.to_string_lossy()),
        };
        is_foreign.then(|| "it is in no language that geojudge has".into())
    }

    /// Adds what `keys` say of all the tests, and of those that each further key matches.
    fn add_rules(
        &self,
        pattern: &str,
        keys: &Settings,
        tests: &[String],
        rules: &mut Rules,
    ) -> Result<()> {
        let mut scopes = vec![(
            pattern.to_owned(),
            keys.clone(),
            Vec::from_iter(0..tests.len()),
        )];
        for (key, inner) in keys.sections() {
            if RULE_KEYS.contains(&&*key) || OTHER_KEYS.contains(&&*key) {
                continue;
            }
            let own = Vec::from_iter((0..tests.len()).filter(|&at| matches(&key, &tests[at])));
            if own.is_empty() && key != "sample" {
                let known = RULE_KEYS
                    .into_iter()
                    .chain(OTHER_KEYS)
                    .chain(["sample", "secret"]);
                return Err(keys.error("", unknown("key or test", &key, known)));
            }
            if let Some((stray, _)) = inner
                .sections()
                .iter()
                .find(|(key, _)| !RULE_KEYS.contains(&&**key))
            {
                return Err(inner.error("", unknown("key", stray, RULE_KEYS)));
            }
            scopes.push((format!("{pattern} on {key}"), inner, own));
        }
        for (origin, keys, tests) in scopes {
            let mut message = keys.text("message").filter(|text| !text.is_empty());
            if self.validators.is_empty() && message.take().is_some() {
                self.skip(format!(
                    "the message for {origin}: our default validator words its own"
                ));
            }
            let requirement = Requirement {
                permitted: verdict_codes(&keys, "permitted")?,
                required: verdict_codes(&keys, "required")?,
                score: score_range(&keys)?,
                origin,
                tests,
                message,
            };
            rules.add(requirement, keys.text("use_for_time_limit"));
        }
        Ok(())
    }
}

impl Rules {
    fn add(&mut self, rule: Requirement, use_for_time_limit: Option<String>) {
        let forbids_time_out = rule
            .permitted
            .as_ref()
            .is_some_and(|codes| !codes.contains(&"TLE".into()));
        match use_for_time_limit.as_deref() {
            Some("false" | "upper") => self.untimed.extend(&rule.tests),
            choice if forbids_time_out || choice == Some("lower") => self.timed.extend(&rule.tests),
            _ => {}
        }
        if rule.permitted.is_some()
            || rule.required.is_some()
            || rule.score.is_some()
            || rule.message.is_some()
        {
            self.requirements.push(rule);
        }
    }

    fn into_example(mut self, solution: Solution, multiplier: f64) -> Example {
        self.untimed.sort_unstable();
        self.timed
            .retain(|test| self.untimed.binary_search(test).is_err());
        self.timed.sort_unstable();
        self.timed.dedup();
        let is_timed = !self.timed.is_empty() && self.untimed.is_empty();
        Example {
            solution,
            demands: Demands {
                requirements: self.requirements,
                time_margin: if is_timed { multiplier } else { 1.0 },
            },
            timed: self.timed,
        }
    }
}

fn verdict_codes(keys: &Settings, key: &str) -> Result<Option<Vec<String>>> {
    let codes = keys.words(key);
    match codes
        .iter()
        .flatten()
        .find(|code| !CODES.contains(&code.as_str()))
    {
        Some(stray) => Err(keys.error(key, unknown("verdict", stray, CODES))),
        None => Ok(codes),
    }
}

fn score_range(keys: &Settings) -> Result<Option<[f64; 2]>> {
    let words = keys.words("score");
    let numbers = words.map(|words| Vec::from_iter(words.iter().map(|word| word.parse().ok())));
    match numbers.as_deref() {
        None => Ok(None),
        Some(&[Some(exact)]) => Ok(Some([exact; 2])),
        Some(&[Some(least), Some(most)]) => Ok(Some([least, most])),
        Some(_) => Err(keys.error("score", "it must be a number, or a list of two")),
    }
}

/// Whether `pattern`, with `*` and `{a,b}`, matches `path` or a folder that holds it.
fn matches(pattern: &str, path: &str) -> bool {
    let mut pending = vec![pattern.to_owned()];
    for _ in 0..MOST_PATTERNS {
        let Some(pattern) = pending.pop() else { break };
        let innermost = pattern
            .split_once('}')
            .and_then(|(start, end)| Some((start.rsplit_once('{')?, end)));
        if let Some(((start, choices), end)) = innermost {
            pending.extend(
                choices
                    .split(',')
                    .map(|choice| [start, choice, end].concat()),
            );
            continue;
        }
        let mut names = path.split('/');
        let fits = |part| {
            glob::Pattern::new(part)
                .is_ok_and(|it| names.next().is_some_and(|name| it.matches(name)))
        };
        if pattern.trim_end_matches('/').split('/').all(fits) {
            return true;
        }
    }
    false
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_pattern_matches_a_path_or_a_folder_above_it() {
        for (pattern, is_match) in [
            ("accepted", true),
            ("accepted/*", true),
            ("*/{a,b}.{cpp,py}", true),
            ("accepted/{c,{a,d}}.py", true),
            ("accept", false),
            ("*.py", false),
            ("accepted/a.py/more", false),
            ("accepted/{b,c}.py", false),
        ] {
            assert_eq!(
                super::matches(pattern, "accepted/a.py"),
                is_match,
                "{pattern}"
            );
        }
    }
}

//! Deliberately broken problems: each flaw must be found, under its own part.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use geojudge_problems::{
    AlgorithmInfo, Geometry, Manifest, Options, Problem, ProblemError, ProblemFolder, Rejection,
    Solution, Test, catalogue,
};

use super::{Aspect, Audit, Verification};

#[derive(Clone, Copy, PartialEq)]
enum Break {
    Nothing,
    InvalidInput,
    Unrepeatable,
    TameGroup,
    TameTest,
    WrongAlgorithm,
    IgnoresExtraTokens,
    IgnoresWords,
    CrashingChecker,
    AlwaysNo,
}

struct Broken {
    sound: Box<dyn Problem>,
    how: Break,
    calls: AtomicUsize,
}

const BOW_TIE: &[u8] = b"4\n0 0\n2 2\n2 0\n0 2\n";

impl Problem for Broken {
    fn generate(&self, test: Test<'_>, seed: &str) -> Result<Vec<u8>, ProblemError> {
        let random = Test {
            group: &self.manifest().groups[1],
            index: 0,
            ..test
        };
        match (self.how, &*test.group.name) {
            (Break::InvalidInput, "tiny") => Ok(b"2\n0 0\n1 1\n".into()),
            (Break::Unrepeatable, _) => self
                .sound
                .generate(test, &self.calls.fetch_add(1, Relaxed).to_string()),
            (Break::TameGroup, "extreme") => self.sound.generate(random, seed),
            (Break::TameTest, "collinear") if test.index == 2 => self.sound.generate(random, seed),
            (Break::AlwaysNo, "vertical") => Ok(BOW_TIE.into()),
            _ => self.sound.generate(test, seed),
        }
    }

    fn solve(&self, input: &[u8], algorithm: usize) -> Result<Vec<u8>, ProblemError> {
        match (self.how, algorithm) {
            (Break::WrongAlgorithm, 1) => Ok(b"YES\n".into()),
            _ => self.sound.solve(input, algorithm),
        }
    }

    fn check(&self, input: &[u8], output: &[u8]) -> Result<Option<Rejection>, ProblemError> {
        let rejection = self.sound.check(input, output)?;
        match self.how {
            Break::IgnoresExtraTokens => Ok(rejection.filter(|it| !it.message.contains("extra"))),
            Break::IgnoresWords => Ok(rejection.filter(|it| it.is_malformed)),
            Break::CrashingChecker if output == b"nan" => {
                Err(ProblemError::Broken("it crashed".into()))
            }
            _ => Ok(rejection),
        }
    }

    fn id(&self) -> &str {
        self.sound.id()
    }
    fn manifest(&self) -> &Manifest {
        self.sound.manifest()
    }
    fn options(&self) -> &Options {
        self.sound.options()
    }
    fn statement(&self) -> Result<String, ProblemError> {
        self.sound.statement()
    }
    fn algorithms(&self) -> Vec<AlgorithmInfo> {
        self.sound.algorithms()
    }
    fn validate(&self, input: &[u8]) -> Result<Vec<u8>, ProblemError> {
        self.sound.validate(input)
    }
    fn size(&self, input: &[u8]) -> usize {
        self.sound.size(input)
    }

    fn solutions(&self) -> Vec<Solution> {
        self.sound.solutions()
    }
    fn geometry(&self) -> Option<&dyn Geometry> {
        self.sound.geometry()
    }
    fn as_folder(&self) -> Option<&dyn ProblemFolder> {
        None
    }
}

fn verified(how: Break) -> Verification {
    let problem = Broken {
        sound: catalogue::open("simple-polygon", &[]).unwrap(),
        how,
        calls: AtomicUsize::new(0),
    };
    let audit = Audit {
        seed: "broken",
        only: &[],
        jobs: 2,
    };
    let mut found = Verification::default();
    audit.verify_reference(&problem, false, &mut found);
    found
}

#[test]
fn a_sound_problem_has_no_flaw() {
    let found = verified(Break::Nothing);
    assert!(found.flaws.is_empty(), "{:?}", found.flaws);
    assert!(found.damaged_answers > 100 && found.reference_answers == 2 * found.tests);
}

#[test]
fn each_break_is_found() {
    for (how, part, words) in [
        (Break::InvalidInput, Aspect::Tests, "the number of vertices"),
        (
            Break::Unrepeatable,
            Aspect::Tests,
            "differs when it is generated again",
        ),
        (
            Break::TameTest,
            Aspect::Tests,
            "collinear/03 (simple polygon with straight vertices) declares collinear",
        ),
        (Break::TameGroup, Aspect::Tests, "tests of extreme hold"),
        (
            Break::WrongAlgorithm,
            Aspect::Algorithms,
            "brute-force fails samples/02",
        ),
        (
            Break::IgnoresExtraTokens,
            Aspect::Checker,
            "with an extra token",
        ),
        (
            Break::IgnoresWords,
            Aspect::Checker,
            "with \"NO\" for \"YES\"",
        ),
        (Break::CrashingChecker, Aspect::Checker, "it crashed"),
        (Break::AlwaysNo, Aspect::Checker, "points, in vertical"),
    ] {
        let flaws = verified(how).flaws;
        let is_named = flaws
            .iter()
            .any(|it| it.part == part && it.message.contains(words));
        assert!(is_named, "no {words:?} in {flaws:?}");
    }
}

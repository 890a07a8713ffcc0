//! What a built-in problem writes in Rust: its test plan, its algorithms and its checker.

use geojudge_reference::Segment;

use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::{Features, Shape};
use crate::text::{TextError, Tokens, Writer};

/// A built-in problem. A value of the type holds the chosen options.
pub trait Definition: Sized + Send + Sync + 'static {
    /// The shapes that the input is made of. They bring reading, validating, shrinking, drawing.
    type Input: Shape;
    /// What an algorithm finds.
    type Answer;

    /// The first is the default.
    const ALGORITHMS: &'static [Algorithm<Self>];

    /// `options` holds one of the manifest's values for each of its options.
    fn new(options: &Options) -> Self;

    /// A broken promise that spans shapes or depends on an option, in an input whose shapes keep
    /// their own. Its line is counted as the input is written, one element a line.
    fn broken_promise(&self, _input: &Self::Input) -> Option<TextError> {
        None
    }

    /// The segments whose crossings the answer is made of, so that their number can be bounded.
    fn crossing_segments(&self, _input: &Self::Input) -> Vec<Segment> {
        Vec::new()
    }

    /// The degeneracies that matter to it, and the other properties that its tests may have.
    fn features(&self) -> Features<Self::Input> {
        Self::Input::features()
    }

    /// The recipes of each group after `samples`. `sizes` are the manifest's.
    fn plan(&self, sizes: &Sizes) -> TestPlan<Self::Input>;

    /// Writes an answer as a student's program should.
    fn write(&self, answer: &Self::Answer, out: &mut Writer);

    /// Accepts every right output and no wrong one. The caller rejects tokens left over.
    fn check(&self, input: &Self::Input, output: &mut Tokens<'_>) -> Result<(), Rejection>;

    /// Draws what an output claims, right or wrong, as far as it can be read. The input and the
    /// witness are drawn by others.
    fn draw(
        &self,
        input: &Self::Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError>;
}

/// One way to solve a problem.
pub struct Algorithm<P: Definition> {
    pub name: &'static str,
    pub complexity: &'static str,
    pub growth: Growth,
    pub run: fn(&P, &P::Input) -> P::Answer,
}

//! Problems that ask one small question many times, and want a line for each.

use std::marker::PhantomData;

use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::rejection::Rejection;
use crate::shapes::Queries;
use crate::text::{TextError, Tokens, Writer};

type Query<Q> = <<Q as Question>::Input as Queries>::Query;

/// A [`Definition`], as far as one query is concerned.
pub trait Question: Sized + Send + Sync + 'static {
    type Input: Queries;
    /// What an algorithm finds for one query.
    type Answer;
    /// What a program prints for one.
    type Claim;

    const ALGORITHMS: &'static [Algorithm<EachQuery<Self>>];

    /// See [`Definition::plan`].
    fn plan() -> TestPlan<Self::Input>;

    /// Writes one line, without its end.
    fn write(answer: &Self::Answer, out: &mut Writer);

    /// Reads the answer to query `number`, counted from 1.
    fn read(output: &mut Tokens<'_>, number: usize) -> Result<Self::Claim, TextError>;

    /// The caller puts the query's number before a rejection's message.
    fn check(query: &Query<Self>, claim: Self::Claim) -> Result<(), Rejection>;

    /// Only a query that `is_alone` in its input may have a caption.
    fn draw(query: &Query<Self>, claim: Self::Claim, is_alone: bool, graphics: &mut Vec<Graphic>);
}

/// The problem that asks `Q` of each query.
pub struct EachQuery<Q>(PhantomData<Q>);

impl<Q: Question> Definition for EachQuery<Q> {
    type Input = Q::Input;
    type Answer = Vec<Q::Answer>;

    const ALGORITHMS: &'static [Algorithm<Self>] = Q::ALGORITHMS;

    fn new(_: &Options) -> Self {
        Self(PhantomData)
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Q::Input> {
        Q::plan()
    }

    fn write(&self, answers: &Vec<Q::Answer>, out: &mut Writer) {
        for answer in answers {
            Q::write(answer, out);
            out.end_line();
        }
    }

    fn check(&self, input: &Q::Input, output: &mut Tokens<'_>) -> Result<(), Rejection> {
        (1..).zip(input.queries()).try_for_each(|(number, query)| {
            Q::check(query, Q::read(output, number)?).map_err(|rejection| Rejection {
                message: format!("query {number}: {}", rejection.message),
                ..rejection
            })
        })
    }

    fn draw(
        &self,
        input: &Q::Input,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        let is_alone = input.queries().len() == 1;
        for (number, query) in (1..).zip(input.queries()) {
            Q::draw(query, Q::read(output, number)?, is_alone, graphics);
        }
        Ok(())
    }
}

//! Do any two of n segments share a point?

mod plan;

use geojudge_reference::any_intersection::{brute_force, shamos_hoey};

use crate::checkers::{meeting, yes_no};
use crate::definition::{Algorithm, Definition};
use crate::figure::Graphic;
use crate::manifest::{Options, Sizes};
use crate::plans::TestPlan;
use crate::problem::Growth;
use crate::rejection::Rejection;
use crate::shapes::Segments;
use crate::text::{TextError, Tokens, Writer};

type Pair = Option<(usize, usize)>;

fn read_pair(output: &mut Tokens<'_>, n: usize) -> Result<Pair, TextError> {
    if !yes_no::read(output, "the answer")? {
        return Ok(None);
    }
    Ok(Some((
        output.index("the number of one segment", n)?,
        output.index("the number of the other segment", n)?,
    )))
}

pub struct AnyIntersection;

impl Definition for AnyIntersection {
    type Input = Segments;
    type Answer = Pair;

    const ALGORITHMS: &'static [Algorithm<Self>] = &[
        Algorithm {
            name: "shamos-hoey",
            complexity: "n log n",
            growth: Growth::LINEAR,
            run: |_, Segments(segments)| shamos_hoey(segments),
        },
        Algorithm {
            name: "brute-force",
            complexity: "n^2",
            growth: Growth::QUADRATIC,
            run: |_, Segments(segments)| brute_force(segments),
        },
    ];

    fn new(_: &Options) -> Self {
        Self
    }

    fn plan(&self, _: &Sizes) -> TestPlan<Self::Input> {
        plan::tests().map(Segments)
    }

    fn write(&self, answer: &Pair, out: &mut Writer) {
        out.word(yes_no::word(answer.is_some()));
        if let &Some((i, j)) = answer {
            out.index(i).index(j);
        }
        out.end_line();
    }

    fn check(
        &self,
        Segments(segments): &Segments,
        output: &mut Tokens<'_>,
    ) -> Result<(), Rejection> {
        let named = |i: usize, j: usize| {
            format!(
                "segment {}, {}, and segment {}, {},",
                i + 1,
                segments[i],
                j + 1,
                segments[j]
            )
        };
        match read_pair(output, segments.len())? {
            Some((i, j)) if i == j => Err(Rejection::new(
                format_args!(
                    "you name segment {} twice, but it takes two different ones",
                    i + 1
                ),
                [Graphic::line(segments[i])],
            )),
            Some((i, j)) if !segments[i].intersects(segments[j]) => Err(Rejection::new(
                format_args!("{} share no point, but you name them", named(i, j)),
                [i, j].map(|index| Graphic::line(segments[index])),
            )),
            Some(_) => Ok(()),
            None => shamos_hoey(segments).map_or(Ok(()), |(i, j)| {
                Err(meeting::overlooked(
                    &named(i, j),
                    segments[i],
                    segments[j],
                    "NO",
                ))
            }),
        }
    }

    fn draw(
        &self,
        Segments(segments): &Segments,
        output: &mut Tokens<'_>,
        graphics: &mut Vec<Graphic>,
    ) -> Result<(), TextError> {
        match read_pair(output, segments.len())? {
            Some((i, j)) => graphics.extend([
                Graphic::line(segments[i]),
                Graphic::line(segments[j]),
                Graphic::Caption(format!("YES {} {}", i + 1, j + 1)),
            ]),
            None => graphics.push(Graphic::Caption("NO".into())),
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::catalogue::verdict;

    fn check(output: &str) -> String {
        verdict(
            "any-intersection",
            &[],
            "3  0 0 4 0  1 0 1 2  3 -1 3 1",
            output,
        )
    }

    #[test]
    fn any_pair_that_meets_passes_in_either_order() {
        assert_eq!([check("YES 1 2"), check("yes 3.0 1")], ["OK"; 2]);
        assert_eq!(verdict("any-intersection", &[], "1  0 0 1 1", "NO"), "OK");
    }

    #[test]
    fn wrong_answers_are_told_why() {
        assert_eq!(
            check("NO"),
            "segment 1, (0, 0)–(4, 0), and segment 2, (1, 0)–(1, 2), touch at (1, 0), but you print NO"
        );
        assert!(check("YES 2 3").ends_with("share no point, but you name them"));
        assert!(check("YES 2 2").starts_with("you name segment 2 twice"));
        assert!(check("YES 0 1").contains("(from 1 to 3), found \"0\""));
        assert!(check("YES").ends_with("but nothing follows"));
    }
}

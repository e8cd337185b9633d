//! Simplification, told law by law as a chain of equal expressions.

use std::ops::Range;

use crate::base::{Alphabet, Budget, Error, Piece, Prose, Result, Silent, counted, prose};
use crate::document::Body;
use crate::operations::regular::to_expression::written;
use crate::operations::working::drawing::too_large_for_steps;
use crate::operations::working::onwards;
use crate::operations::{
    Cell, Converted, Figure, Line, Mark, Options, Pane, Row, Sheet, Step, Working,
};
use crate::regex::rewriting::{self, Excerpt, Law, simplify};
use crate::regex::{Parsed, Style, Tree};

const MOST_CHARACTERS: usize = 500;

pub fn convert(body: &Body, options: &Options, _: &Budget) -> Result<Converted> {
    let Body::Expression(typed) = body else {
        return Err(Error::unsupported("Only an expression can be simplified."));
    };
    let Parsed { tree, alphabet, .. } = typed.parse_in_words()?;
    if !options.steps || typed.text.chars().count() > MOST_CHARACTERS {
        let result = written(&simplify(tree, &alphabet, &mut Silent)?, &alphabet, body);
        return Ok(Converted::without_steps(
            result,
            too_large_for_steps(MOST_CHARACTERS, "characters"),
        ));
    }

    let mut log = Vec::new();
    let result = simplify(tree.clone(), &alphabet, &mut log)?;
    let say = |tree: &Tree| Prose::formula(&tree.print(Style::Textbook, &alphabet));
    let opening = match log.len() {
        0 => prose!("None of the laws makes {} shorter, so it stays as it is.", say(&tree)),
        _ => "Use one law at a time, on the parts before the whole. The language stays the same."
            .into(),
    };
    let told = log.iter().map(|rewriting::Step { law, before, after }| {
        prose!(
            "{}: {} becomes {}, since {}.",
            law.name,
            say(&before.part()),
            say(&after.part()),
            state(law)
        )
    });
    let closing = (!log.is_empty()).then(|| {
        prose!(
            "After {}, no law makes it shorter. The result is {}",
            counted(log.len(), "rewriting"),
            say(&result)
        )
    });
    let sentences = std::iter::once(opening).chain(told).chain(closing);
    let working = Working {
        given: Pane {
            caption: "Given expression".into(),
            figure: Figure::Expression(typed.text.clone()),
        },
        built: Pane::lines("Rewriting", chain(&log, &result, &alphabet)),
        sheets: vec![laws_used(&log)],
        steps: sentences.map(|sentence| Step::new(sentence, Vec::new(), Vec::new())).collect(),
        order: Vec::new(),
    };
    Ok(Converted { body: written(&result, &alphabet, body).into(), working: Ok(working) })
}

fn state(law: &Law) -> Prose {
    match law.condition {
        "" => Prose::formula(law.identity),
        condition => prose!("{} when {}", Prose::formula(law.identity), Prose::formula(condition)),
    }
}

/// A line marks what its own step made, and from then on what the next step rewrites.
fn chain(log: &[rewriting::Step], result: &Tree, alphabet: &Alphabet) -> Vec<Line> {
    let locate = |excerpt: &Excerpt| {
        excerpt.whole.print_locating(&excerpt.nodes(), Style::Textbook, alphabet).1
    };
    let line = |step: usize| {
        let (last, next) = (step.checked_sub(1).map(|index| &log[index]), log.get(step));
        let text = next.map_or(result, |next| &next.before.whole).print(Style::Textbook, alphabet);
        let made = last
            .into_iter()
            .flat_map(|last| locate(&last.after))
            .map(|bytes| (bytes, step..step + 1));
        let taken = match next {
            Some(next) => locate(&next.before),
            None => Vec::from_iter(last.map(|_| 0..text.len())),
        };
        let marks = made.chain(taken.into_iter().map(|bytes| (bytes, onwards(step + 1))));
        let line = marked(&text, &marks.collect::<Vec<_>>(), step);
        match last {
            Some(last) => Line { head: Prose::formula("="), note: last.law.name.into(), ..line },
            None => line,
        }
    };
    (0..=log.len()).map(line).collect()
}

/// A formula, cut into pieces wherever a mark begins or ends. A mark is its bytes and its life.
fn marked(text: &str, marks: &[(Range<usize>, Range<usize>)], step: usize) -> Line {
    let ends = marks.iter().flat_map(|(bytes, _)| [bytes.start, bytes.end]);
    let mut cuts: Vec<usize> = ends.chain([0, text.len()]).collect();
    cuts.sort_unstable();
    cuts.dedup();
    let pieces = cuts.windows(2).map(|ends| Piece::Formula(text[ends[0]..ends[1]].into()));
    let piece_at = |byte: usize| cuts.partition_point(|&cut| cut < byte);
    let mark = |(bytes, life): &(Range<usize>, Range<usize>)| Mark {
        pieces: piece_at(bytes.start)..piece_at(bytes.end),
        life: life.clone(),
    };
    Line {
        marks: marks.iter().map(mark).collect(),
        ..Line::new(Prose::default(), Prose(pieces.collect()), step)
    }
}

fn laws_used(log: &[rewriting::Step]) -> Sheet {
    let mut rows: Vec<Row> = Vec::new();
    for (step, rewriting::Step { law, .. }) in (1..).zip(log) {
        let stated = state(law);
        match rows.iter_mut().find(|row| row.cells[1].text == stated) {
            Some(row) => row.cells[1].consulted.push(step),
            None => rows.push(Row {
                life: onwards(step),
                cells: vec![Cell::fixed(law.name), Cell::written(stated, step)],
            }),
        }
    }
    Sheet { heads: ["law", "identity"].map(Prose::from).into(), rows }
}

//! A proof that was found, told line by line.

use crate::base::{Prose, counted, grouped, prose};
use crate::logic::Arena;
use crate::logic::deduction::Rule;
use crate::logic::deduction::prover::{self, Method, Proof};
use crate::operations::{Figure, Line, Mark, Pane, Step, Working};

const MOST_LINES: usize = 500;

pub(super) fn working(
    arena: &Arena,
    proof: &Proof,
    lines: &[prover::Line],
) -> Result<Working, String> {
    if lines.len() > MOST_LINES {
        return Err(format!("Steps are shown for proofs of up to {} lines.", grouped(MOST_LINES)));
    }
    let mut steps = vec![Step::saying(match proof.method {
        Method::GoalDirected => {
            "The sequent is valid. This proof was found by working back from its conclusion."
        }
        Method::TruthTable => {
            "The sequent is valid. This proof follows its truth table, case by case."
        }
    })];
    let mut written: Vec<Line> = Vec::new();
    for (number, line) in (1..).zip(lines) {
        for cited in line.justification.cited_lines() {
            let cited = &mut written[cited - 1];
            let pieces = 1..cited.text.0.len();
            let mark = Mark { pieces, life: number..number + 1 };
            if !cited.marks.contains(&mark) {
                cited.marks.push(mark);
            }
        }
        let text = Prose::formula(&"| ".repeat(line.depth)).then(arena.prose(line.formula));
        let note = line.justification.to_string().into();
        written.push(Line { note, ..Line::new(format!("{number}.").into(), text, number) });
        steps.push(Step::saying(sentence(arena, lines, line)));
    }
    let length = counted(lines.len(), "line");
    steps.push(Step::saying(format!(
        "The last line is the conclusion, and every box is closed. The sequent is proved in {length}."
    )));
    let figure = Figure::Expression(proof.draft.sequent.clone());
    let given = Pane { caption: "The sequent".into(), figure };
    Ok(Working::new(given, Pane::lines("The proof", written), steps))
}

fn sentence(arena: &Arena, lines: &[prover::Line], line: &prover::Line) -> Prose {
    let (formula, rule) = (arena.prose(line.formula), line.justification.rule);
    let cited = line.justification.cited_lines();
    let cited: Vec<Prose> = cited.map(|line| arena.prose(lines[line - 1].formula)).collect();
    let (name, part) = (rule.to_string(), |index: usize| cited[index].clone());
    match rule {
        Rule::Premise => prose!("{} is a premise.", formula),
        Rule::Assumption => prose!("Open a box, and assume {}.", formula),
        Rule::Copy => prose!("{} is known already, so copy it here.", formula),
        Rule::OrElim => {
            prose!("Both cases of {} lead to {}, so it holds by ∨e.", part(0), formula)
        }
        Rule::ImpliesIntro | Rule::NotIntro | Rule::Contradiction => prose!(
            "Assuming {} led to {}. Close the box: {} gives {}.",
            part(0),
            part(1),
            name,
            formula
        ),
        _ if cited.is_empty() => prose!("{} always holds, by {}.", formula, name),
        _ => prose!("From {}, {} gives {}.", Prose::list(cited), name, formula),
    }
}

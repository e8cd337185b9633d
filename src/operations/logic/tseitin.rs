//! The Tseitin encoding, told one subformula at a time.

use super::normal_forms::check_size;
use super::{converted, theory};
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::diagram::formula_tree;
use crate::document::Body;
use crate::logic::nnf::Form;
use crate::logic::tseitin::{self, Encoding, tseitin};
use crate::logic::{Arena, Clause, Formula, Literal, Node, Theory, writer};
use crate::operations::{Converted, Line, Options, Pane, Step, Working};

pub fn convert(body: &Body, options: &Options, _: &Budget) -> Result<Converted> {
    let (mut theory, mut steps) = (theory(body)?, Vec::new());
    let encoding = tseitin(&theory.arena, &theory.asserted(), &mut steps);
    encoding.name_variables(&mut theory.arena);
    let source = writer::normal_form(&mut theory.arena, &encoding.clauses, Form::Conjunctive);
    let working = check_size(&theory, options)
        .and_then(|()| tell(theory, &encoding, steps).map_err(|error| error.to_string()));
    Ok(converted(&source, working))
}

fn tell(mut theory: Theory, encoding: &Encoding, record: Vec<tseitin::Step>) -> Result<Working> {
    let mut picture = formula_tree::dag(&theory)?.still();
    let (arena, mut lines) = (&mut theory.arena, Vec::new());
    let mut steps = vec![Step::saying(
        "Give each subformula that is not a literal a new variable, from the inside out.",
    )];
    for event in record {
        let step = steps.len();
        let mut line = |arena: &mut Arena, clauses: &[Clause], note| {
            let clauses = Form::Conjunctive.formula(arena, clauses);
            lines.push(Line { note, ..Line::new(Prose::default(), arena.prose(clauses), step) });
        };
        steps.push(Step::saying(match event {
            tseitin::Step::Name { formula, variable, operands, clauses } => {
                let (name, gate) =
                    (arena.variable_prose(variable), gate(arena, formula, &operands));
                let meaning = name.clone().then(Prose::formula(" ↔ ")).then(gate);
                line(arena, &clauses, meaning.clone());
                if let Some(node) = picture.node_of(formula) {
                    picture.chart.nodes[node].caption = name.clone();
                    picture.chart.light(node, step);
                }
                let count = counted(clauses.len(), "clause");
                prose!(
                    "Let {} stand for {}. Write {} as {}.",
                    name,
                    arena.prose(formula),
                    meaning,
                    count
                )
            }
            tseitin::Step::Assert(literal) => {
                line(arena, &[vec![literal]], "asserted".into());
                prose!(
                    "The formula is to be true, so add the clause {}.",
                    arena.literal_prose(literal)
                )
            }
        }));
    }
    steps.push(Step::saying(format!(
        "The encoding has {} and {}. It is satisfiable exactly when the given formula is.",
        counted(encoding.clauses.len(), "clause"),
        counted(encoding.named.len(), "new variable"),
    )));
    let given = Pane::chart("The given formula, as a DAG", picture.chart);
    Ok(Working::new(given, Pane::lines("Clauses", lines), steps))
}

/// The top connective of `formula`, on the literals that stand for its parts.
fn gate(arena: &mut Arena, formula: Formula, operands: &[Literal]) -> Prose {
    let operands: Vec<_> = operands.iter().map(|&literal| arena.literal(literal)).collect();
    let gate = match arena[formula] {
        Node::Not(_) => arena.not(operands[0]),
        Node::Binary(connective, ..) => {
            let gate = arena.binary(connective, operands[0], operands[1]);
            return Prose::formula("(").then(arena.prose(gate)).then(Prose::formula(")"));
        }
        _ => formula,
    };
    arena.prose(gate)
}

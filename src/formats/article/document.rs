//! Each kind of document, as a textbook would show it.

use std::ops::Range;

use super::{Article, Block, Line, ProofLine, Table, transitions};
use crate::base::{Prose, Result};
use crate::document::{Body, Document, Drawn, Typed, TypedKind};
use crate::formats::Illustration;
use crate::grammar::{Grammar, Printer, Rule};
use crate::logic::Theory;
use crate::logic::circuit::Circuit;
use crate::logic::deduction::{self, Draft, Standing};
use crate::logic::truth_table::TruthTable;

impl Article {
    pub fn of(Document { title, body, .. }: &Document) -> Self {
        let picture = || Block::picture(Illustration::of(body));
        let blocks = match (body, body.drawn()) {
            (_, Some(drawn)) => machine(drawn),
            (Body::Typed(typed), _) => typed_blocks(typed, picture).unwrap_or_else(|error| {
                let why = format!("This is the text as it was typed. {}", typed.locate(error));
                vec![source(typed), Block::Omission(why)]
            }),
            (Body::Expression(it), _) => vec![Block::Paragraph(Prose::word(&it.text)), picture()],
            _ => Vec::new(),
        };
        Self { title: title.clone(), blocks }
    }
}

fn machine(drawn: Drawn) -> Vec<Block> {
    let part = |drawn: Drawn| {
        [Block::picture(Illustration::of_graph(drawn.graph.clone())), transitions::of(drawn)]
    };
    let mut blocks = Vec::from(part(drawn));
    for subroutine in drawn.subroutines {
        blocks.push(Block::Heading(format!("Subroutine {}", subroutine.name)));
        blocks.extend(part(Drawn { graph: &subroutine.graph, ..drawn }));
    }
    blocks
}

fn typed_blocks(typed: &Typed, picture: impl Fn() -> Block) -> Result<Vec<Block>> {
    let text = typed.source();
    Ok(match typed.kind() {
        TypedKind::Grammar => vec![rules(&typed.grammar()?.0.grammar)],
        TypedKind::Formula => {
            let theory = Theory::read(text)?;
            let formulas = theory.formulas.iter().map(|&it| theory.arena.prose(it).into());
            vec![Block::Lines(formulas.collect()), picture(), truth_table(&theory)]
        }
        TypedKind::Circuit => vec![source(typed), picture(), signals(&Circuit::read(text)?)],
        TypedKind::Proof => proof(&Draft::read(text)?),
        TypedKind::Term => {
            let line = |line: &str| Prose::formula(&line.replace('\\', "λ")).into();
            vec![Block::Lines(text.lines().map(line).collect()), picture()]
        }
        TypedKind::Search => vec![source(typed), picture()],
        TypedKind::Lexer | TypedKind::Pcp => vec![source(typed)],
    })
}

fn source(typed: &Typed) -> Block {
    Block::Source(typed.source().into())
}

fn rules(grammar: &Grammar) -> Block {
    let printer = Printer::new(grammar);
    let line = |rules: &[Rule]| {
        let rights = rules.iter().map(|rule| printer.say_form(&rule.right));
        Line {
            head: printer.say_form(&rules[0].left).then(Prose::formula(" →")),
            ..Prose::joined(rights, &Prose::formula(" | ")).into()
        }
    };
    Block::Lines(grammar.rules().chunk_by(|a, b| a.left == b.left).map(line).collect())
}

fn truth_table(theory: &Theory) -> Block {
    let table = TruthTable::new(theory);
    let heads = table.heads(theory);
    Block::table(rows_for(table.variables().len()), heads.len(), || Table {
        heads,
        rows: table.rows(&theory.arena, 0).map(digits).collect(),
    })
}

fn signals(circuit: &Circuit) -> Block {
    let inputs = circuit.inputs().len();
    let row = |row: usize| digits(circuit.evaluate((0..inputs).rev().map(|it| row >> it & 1 == 1)));
    Block::table(rows_for(inputs), circuit.gates.len(), || Table {
        heads: circuit.gates.iter().map(|gate| Prose::name(&gate.name)).collect(),
        rows: (0..rows_for(inputs)).map(row).collect(),
    })
}

fn rows_for(variables: usize) -> usize {
    2_usize.saturating_pow(variables as u32)
}

fn digits(values: Vec<bool>) -> Vec<Prose> {
    values.into_iter().map(|value| Prose::formula(if value { "1" } else { "0" })).collect()
}

/// What cannot be read stays as it was typed, and a proof that does not hold says so.
fn proof(draft: &Draft) -> Vec<Block> {
    let checked = deduction::check(draft);
    let set = |formula| checked.arena.prose(formula);
    let sequent = checked.sequent.as_ref().map(|it| deduction::sequent_in_prose(it, set));
    let line = |(index, (row, finding)): (usize, (&deduction::Row, &deduction::Finding))| {
        let boxes: Vec<Range<usize>> = checked.boxes.around(index).collect();
        ProofLine {
            depth: boxes.len(),
            opens: boxes.iter().filter(|rows| rows.start == index).count(),
            closes: boxes.iter().filter(|rows| rows.end == index + 1).count(),
            formula: finding.formula.clone().map_or_else(|_| Prose::formula(&row.formula), set),
            reason: finding.justification.as_ref().map_or(row.reason.clone(), ToString::to_string),
        }
    };
    let lines = draft.rows.iter().zip(&checked.findings).enumerate().map(line);
    let verdict = (checked.standing != Standing::Proved).then(|| checked.summary());
    let sequent = Block::Paragraph(sequent.unwrap_or_else(|_| Prose::formula(&draft.sequent)));
    [sequent, Block::Proof(lines.collect())]
        .into_iter()
        .chain(verdict.map(Block::Paragraph))
        .collect()
}

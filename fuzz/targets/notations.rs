//! What is typed reads back the same once it is printed, or is refused at a place in the text.

use deltahat::base::{Budget, Silent};
use deltahat::lambda::Program;
use deltahat::lexer::Lexer;
use deltahat::logic::circuit::Circuit;
use deltahat::logic::deduction::{self, Draft};
use deltahat::logic::{self, Theory};
use deltahat::regex::{self, Style};
use deltahat::{grammar, pcp};

use super::accepted;

const SMALL: Budget = Budget { max_states: 200, max_steps: 10_000, progress: None };

/// On its own, and in the rules of a lexer.
pub fn expression(input: &[u8]) {
    let source = &*String::from_utf8_lossy(input);
    regex::caution(source);
    if let Some(parsed) = accepted(source, regex::parse(source, None, None)) {
        let printed = parsed.tree.print(Style::Compact, &parsed.alphabet);
        let again = regex::parse(&printed, None, Some(&parsed.alphabet)).expect(&printed);
        assert_eq!(again.tree.print(Style::Compact, &parsed.alphabet), printed);
    }
    if let Some(lexer) = accepted(source, Lexer::new(source, &SMALL)) {
        lexer.cautions();
        lexer.scan(source, &SMALL, &mut Silent).ok();
    }
}

pub fn grammar(input: &[u8]) {
    let source = &*String::from_utf8_lossy(input);
    let Some(parsed) = accepted(source, grammar::parse(source)) else { return };
    assert!(parsed.rule_spans.iter().flatten().all(|span| source.get(span.clone()).is_some()));
    grammar::classify(&parsed.grammar).reason(&parsed.grammar);
    let printed = parsed.grammar.to_string();
    assert_eq!(grammar::parse(&printed).expect(&printed).grammar.to_string(), printed);
}

/// On its own, and in the gates of a circuit.
pub fn formula(input: &[u8]) {
    let source = &*String::from_utf8_lossy(input);
    if let Some(theory) = accepted(source, Theory::read(source)) {
        logic::describe(source).unwrap();
        let printed = logic::writer::with_definitions(&theory.arena, &theory.formulas);
        let again = Theory::read_in(theory.arena, &printed).expect(&printed);
        assert_eq!(again.formulas, theory.formulas, "{printed}");
    }
    if let Some(circuit) = accepted(source, Circuit::read(source)) {
        let printed = circuit.to_string();
        assert_eq!(Circuit::read(&printed).expect(&printed).to_string(), printed);
    }
}

pub fn proof(input: &[u8]) {
    let source = &*String::from_utf8_lossy(input);
    accepted(source, deduction::describe(source));
    let Some(draft) = accepted(source, Draft::read(source)) else { return };
    assert_eq!(draft.spans(source).len(), draft.rows.len());
    let summary = deduction::check(&draft).summary();
    let printed = draft.to_string();
    let again = Draft::read(&printed).expect(&printed);
    assert_eq!(again.rows.len(), draft.rows.len(), "{printed}");
    if draft.rows.iter().all(|row| row.wrong_number.is_none()) {
        assert_eq!(deduction::check(&again).summary(), summary, "{printed}");
    }
}

pub fn term(input: &[u8]) {
    let source = &*String::from_utf8_lossy(input);
    accepted(source, Program::assignment(source));
    let Some(program) = accepted(source, Program::parse(source)) else { return };
    assert!(program.marks.iter().all(|(span, _)| source.get(span.clone()).is_some()));
    let printed = program.term.to_string();
    assert_eq!(program.beside(&printed).expect(&printed).term, program.term, "{printed}");
}

pub fn dominoes(input: &[u8]) {
    let source = &*String::from_utf8_lossy(input);
    let Some(problem) = accepted(source, pcp::parse(source)) else { return };
    let printed = problem.to_string();
    assert_eq!(pcp::parse(&printed).expect(&printed), problem, "{printed}");
}

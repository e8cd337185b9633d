//! Signs in expressions and grammars. Both have honest uses for them, so the rest of the text must
//! look like JFLAP's.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Sign;
use crate::base::{Prose, prose};
use crate::document::remarks::remark;
use crate::document::{Expression, Fix, Problem, Typed};
use crate::finite::label::is_epsilon;
use crate::grammar::{self, Grammar, Mark, Name};
use crate::regex::{self, Plus};

/// A symbol in the text, and what was meant in its place.
struct Change<'a> {
    name: &'a str,
    span: Range<usize>,
    meant: &'static str,
}

pub(super) fn in_expression(Expression { text, plus, .. }: &Expression) -> Option<Problem> {
    let symbols = regex::symbol_spans(text).filter(|_| *plus == Some(Plus::Union))?;
    let changes = symbols.iter().filter_map(|(name, span)| Change::of(name, span, "+"));
    problem(text, changes.collect(), |meant| {
        Expression { text: meant.into(), plus: *plus, alphabet: None }.parse().is_ok()
    })
}

pub(super) fn in_grammar(typed: &Typed) -> Option<Problem> {
    let (parsed, _) = typed.grammar().ok()?;
    let mut names = parsed.grammar.variables().iter().chain(parsed.grammar.terminals().names());
    if names.any(|name| name.chars().count() > 1) {
        return None;
    }
    let changes = parsed.marks.iter().filter_map(|Mark { name, span }| {
        let Name::Terminal(name) = name else { return None };
        let change = Change::of(name, span, "|")?;
        let sides = &parsed.rule_spans;
        let place = sides.binary_search_by_key(&span.start, |[_, right]| right.start);
        let is_alone = place.is_ok_and(|place| sides[place][1] == *span);
        Some(if is_alone && name == " " { Change { meant: "ε", ..change } } else { change })
    });
    // In E → E "|" T the bar is an operator, and taking it for a choice would leave E → E.
    let idle = |grammar: &Grammar| grammar.rules().iter().filter(|r| r.left == r.right).count();
    problem(typed.source(), changes.collect(), |meant| {
        grammar::parse(meant).is_ok_and(|meant| idle(&meant.grammar) <= idle(&parsed.grammar))
    })
}

impl<'a> Change<'a> {
    fn of(name: &'a str, span: &Range<usize>, union: &'static str) -> Option<Self> {
        let meant = match name {
            "|" => union,
            " " => "",
            _ if is_epsilon(name) => "ε",
            _ => return None,
        };
        Some(Self { name, span: span.clone(), meant })
    }
}

/// The changes are in the order of the text.
fn problem(source: &str, changes: Vec<Change>, is_sound: impl Fn(&str) -> bool) -> Option<Problem> {
    let names: BTreeSet<&str> = changes.iter().map(|change| change.name).collect();
    if names.is_empty() {
        return None;
    }
    let (mut meant, mut done) = (String::new(), 0);
    for change in &changes {
        let kept = &source[done..change.span.start];
        meant += if change.meant.is_empty() { kept.trim_end_matches(' ') } else { kept };
        meant += change.meant;
        done = change.span.end;
    }
    meant += &source[done..];
    let say = |name: &str| match name {
        " " => "A space is a symbol here.".into(),
        "|" => prose!("“{}” {}", Prose::formula(name), Sign::Bar.to_string()),
        _ => prose!("“{}” {}", Prose::formula(name), Sign::Epsilon.to_string()),
    };
    let message = Prose::joined(names.into_iter().map(say), &" ".into());
    is_sound(&meant).then(|| remark(message, Vec::new(), Some(Fix::Retype(meant))))
}

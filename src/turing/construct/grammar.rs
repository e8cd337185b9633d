//! An unrestricted grammar that derives an accepting configuration, and runs the machine backwards
//! from it. It has O(|δ|·|Γ|) rules.

use super::Purpose;
use super::rewriting::{self, Replacement, Token};
use crate::base::{Namer, OrderBy, Result};
use crate::grammar::{Grammar, Name, Rule};
use crate::turing::{Glyph, Plain};

pub const START: &str = "S";
pub const LEFT: &str = "L";
pub const RIGHT: &str = "R";
/// Sweeps over the first configuration, and turns its cells into terminals.
pub const SWEEP: &str = "T";

/// The source has one two-way tape. Also says what each rule is for.
pub fn convert(source: &Plain) -> Result<(Grammar, Vec<Purpose>)> {
    use Token::{Cell, LeftEnd, RightEnd, State};
    let mut names = Namer::besides(&[START, LEFT, RIGHT, SWEEP]);
    let (cells, states) =
        (names.each_primed(source.symbols.names()), names.each_primed(&source.names));
    let variable = |token: Token| {
        Name::Variable(match token {
            LeftEnd => LEFT.into(),
            RightEnd => RIGHT.into(),
            Cell(glyph) => cells[glyph.index()].clone(),
            State(state) => states[state.index()].clone(),
        })
    };
    let form = |tokens: &[Token]| tokens.iter().copied().map(variable).collect::<Vec<_>>();
    let [start, sweep] = [START, SWEEP].map(|name| Name::Variable(name.into()));

    let (mut rules, mut purposes) = (Vec::new(), Vec::new());
    let mut add = |purpose, left, right| {
        rules.push(Rule { left, right });
        purposes.push(purpose);
    };
    for state in rewriting::accepting(source) {
        add(Purpose::Start, vec![start.clone()], form(&[LeftEnd, State(state), RightEnd]));
    }
    let mut replacements = rewriting::replacements(source)?;
    replacements.order_by_key(|replacement| replacement.purpose != Purpose::Erase);
    for Replacement { old, new, purpose } in &replacements {
        add(*purpose, form(new), form(old));
    }
    let first = State(source.start);
    add(Purpose::Finish, form(&[LeftEnd, first]), vec![sweep.clone()]);
    for &glyph in &source.input {
        let (cell, terminal) = (variable(Cell(glyph)), source.symbols.name(glyph).clone());
        let swept = vec![Name::Terminal(terminal), sweep.clone()];
        add(Purpose::Finish, vec![sweep.clone(), cell], swept);
    }
    add(Purpose::Finish, vec![sweep, variable(RightEnd)], Vec::new());
    add(Purpose::Finish, form(&[LeftEnd, first, Cell(Glyph::BLANK), RightEnd]), Vec::new());
    Ok((Grammar::new(START, &rules), purposes))
}

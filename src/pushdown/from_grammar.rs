//! A machine of three states for a context-free grammar, in linear time.
//!
//! Top-down, its stack holds what is still to be read, and it follows a leftmost derivation.
//! Bottom-up, its stack holds what has been read, and it undoes a rightmost derivation.

use std::slice;

use smol_str::SmolStr;

use super::Pda;
use crate::base::{Namer, Observer, Symbol};
use crate::grammar::{Grammar, Item, Printer};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Strategy {
    TopDown,
    BottomUp,
}

/// What the next move of the result is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// Pushes the start variable, or pops it if the machine works bottom-up.
    StartVariable,
    /// Expands by this rule, or reduces by it.
    Rule(usize),
    /// Matches this terminal, or shifts it.
    Terminal(Symbol),
    Accept,
}

pub fn convert(grammar: &Grammar, strategy: Strategy, observer: &mut impl Observer<Step>) -> Pda {
    let (terminals, printer) = (grammar.terminals(), Printer::new(grammar));
    let mut fresh = Namer::besides(terminals.names());
    let mut variables = vec![None; grammar.variables().len()];
    let mut symbol = |&item: &Item| match item {
        Item::Terminal(terminal) => terminals.name(terminal).clone(),
        Item::Variable(variable) => {
            let wish = printer.item(item);
            let name = variables[variable.index()]
                .get_or_insert_with(|| fresh.one_of(&[wish, &format!("<{wish}>")]));
            SmolStr::clone(name)
        }
    };
    let start = [symbol(&Item::Variable(grammar.start()))];
    let rules: Vec<_> = grammar.rules().iter().map(|rule| rule.map(&mut symbol)).collect();
    let bottom = [fresh.one_of(&["Z", "$", "⊥"])];

    let mut pda = Pda::new(terminals.clone(), bottom[0].clone());
    let [first, middle, last] = ["q0", "q1", "q2"].map(|name| pda.add_state(name));
    (pda.starts, pda.accepting[last.index()]) = (vec![first], true);
    let mut add = |step, from, read: &[SmolStr], pop: &[SmolStr], push: &[SmolStr], to| {
        observer.observe(|| step);
        pda.add_move(from, read, pop, push, to);
    };
    let each_terminal = terminals.symbols().zip(terminals.names().iter().map(slice::from_ref));
    match strategy {
        Strategy::TopDown => {
            add(Step::StartVariable, first, &[], &bottom, &[&start[..], &bottom].concat(), middle);
            for (index, rule) in rules.iter().enumerate() {
                add(Step::Rule(index), middle, &[], &rule.left, &rule.right, middle);
            }
            for (terminal, name) in each_terminal {
                add(Step::Terminal(terminal), middle, name, name, &[], middle);
            }
        }
        Strategy::BottomUp => {
            for (terminal, name) in each_terminal {
                add(Step::Terminal(terminal), first, name, &[], name, first);
            }
            for (index, rule) in rules.iter().enumerate() {
                let handle: Vec<SmolStr> = rule.right.iter().rev().cloned().collect();
                add(Step::Rule(index), first, &[], &handle, &rule.left, first);
            }
            add(Step::StartVariable, first, &[], &start, &[], middle);
        }
    }
    add(Step::Accept, middle, &[], &bottom, &[], last);
    pda
}

//! Where JFLAP's Mealy and Moore machines differ from its finite automata, and from ours.

use super::xml;
use crate::base::{Error, Result};
use crate::document::{Drawn, MachineKind, Rule, State};
use crate::formats::fit::excerpt;
use crate::formats::warnings::Warnings;

/// All that a transition reads is one symbol.
pub fn label(kind: MachineKind, read: &str, output: &str) -> String {
    kind.print_label(&[Rule { read: vec![read.into()], effect: output.into() }], None)
}

/// In JFLAP a transition's output replaces that of the state it enters, even when it has none.
pub fn overwrite(state: &mut State, output: &str, warnings: &mut Warnings) {
    if let Some(own) = state.output.replace(output.into()).filter(|own| own != output) {
        let [name, own, output] = [&state.name, &own, output].map(excerpt);
        warnings.add(format_args!(
            "{name} has the output “{own}”, but a transition into it has “{output}”. As in JFLAP, \
             the transition’s counts."
        ));
    }
}

/// Warns where a word may be read otherwise than in JFLAP, or than its author meant.
pub fn check(drawn: Drawn, warnings: &mut Warnings) {
    let alphabet = drawn.effective_alphabet();
    // In sorted order, a prefix stands just before something that it starts.
    if let Some([short, long]) =
        alphabet.names().windows(2).find(|two| two[1].starts_with(&*two[0]))
    {
        let [short, long] = [short, long].map(|name| excerpt(name));
        warnings.add(format_args!(
            "Each label is one symbol here, and “{long}” starts with “{short}”. A word is cut into \
             the longest symbols, while JFLAP tries each way."
        ));
    }
}

pub fn check_writable(drawn: Drawn) -> Result<()> {
    let states = &drawn.graph.states;
    if states.iter().filter(|state| state.start).count() > 1 {
        let noun = drawn.kind.traits().noun;
        return Err(Error::unsupported(format!("A {noun} in JFLAP has only one start state.")));
    }
    let labels = drawn.labels();
    let of_states = states.iter().filter_map(|state| state.output.as_ref());
    let mut outputs = of_states.chain(labels.rules().map(|rule| &rule.effect));
    match outputs.find(|output| !output.chars().all(xml::can_hold)) {
        Some(output) => {
            Err(Error::unsupported(format!("A JFLAP file cannot hold the output {output:?}.")))
        }
        None => Ok(()),
    }
}

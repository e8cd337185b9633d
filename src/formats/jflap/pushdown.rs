//! The type `pda`. In JFLAP there is one stack, which starts as `Z`, and each character is a symbol.
//! The way of accepting is chosen at each run, and is not in the file.

use roxmltree::Node;
use rustc_hash::FxHashMap;
use smol_str::{SmolStr, ToSmolStr};

use super::read_graph::Reader;
use super::write_graph::{Elements, Transition, check_labels, check_symbols};
use super::{renamings, xml};
use crate::base::{Error, Result, Silent};
use crate::document::{Body, Curve, Drawn, MachineKind, moves};
use crate::formats::Written;
use crate::formats::warnings::Warnings;
use crate::pushdown::label::{self, Vocabulary};
use crate::pushdown::{Acceptance, Action, Memory, Pda, acceptance};

const BOTTOM: char = 'Z';

pub fn read(root: Node, warnings: &mut Warnings) -> Result<Body> {
    let (kind, vocabulary) = (MachineKind::Pushdown, Vocabulary::default());
    let graph = Reader::read(root, kind, warnings, |transition, _| {
        let [read, pop, push] = ["read", "pop", "push"].map(|tag| {
            let text = xml::field(transition.node, tag).unwrap_or_default();
            text.chars().map(|c| c.to_smolstr()).collect::<Vec<_>>()
        });
        Ok(Some(label::print(&read, &[Action::new(pop, push)], Memory::ONE_STACK, &vocabulary)))
    })?;
    let body = Body::drawing(kind, graph, None);
    if let Some(Ok(machine)) = body.drawn().map(Drawn::pushdown) {
        machine.slips().for_each(|slip| warnings.add(slip.message));
        if !machine.pda.accepting.contains(&true) {
            warnings.add(
                "No state accepts, and a JFLAP file does not say how it accepts. For empty stack, \
                 change the setting acceptance, under Machine in the page.",
            );
        }
    }
    Ok(body)
}

pub fn write(drawn: Drawn) -> Result<Written> {
    check_labels(drawn)?;
    let machine = drawn.pushdown()?;
    let pda = &machine.pda;
    if pda.memory != Memory::ONE_STACK {
        return Err(Error::unsupported(
            "A pushdown automaton in JFLAP has one stack, and no counters.",
        ));
    }
    let mut warnings = Vec::from_iter(check_symbols(&pda.alphabet)?);
    match (pda.acceptance, &pda.bottom) {
        (Acceptance::FinalState, _) => {}
        (Acceptance::EmptyStack, Some(_)) => warnings.push(
            "A JFLAP file does not say how it accepts. Choose empty stack when you run it.".into(),
        ),
        _ => {
            let converted =
                Body::of_pda(&acceptance::convert(pda, Acceptance::FinalState, &mut Silent))?;
            let mut written = write(converted.drawn().unwrap_or(drawn))?;
            let why = "JFLAP cannot accept this way, so the file holds a machine that accepts by final state.";
            written.warnings.insert(0, why.into());
            return Ok(written);
        }
    }

    let characters = characters(pda, &mut warnings)?;
    let spell = |symbols: &[SmolStr]| symbols.iter().map(|symbol| characters[symbol]).collect();
    let mut transitions = Vec::new();
    for (step, &(arrow, _)) in pda.moves.iter().zip(&machine.sources) {
        let Some(arrow) = drawn.graph.arrow(arrow) else { continue };
        // JFLAP stacks the labels of parallel transitions, unless they share a control point.
        let is_alone = arrow.curve != Curve::Auto && moves::split(&arrow.label).count() == 1;
        transitions.push(Transition {
            effects: vec![
                ("pop", spell(&step.actions[0].pop)),
                ("push", spell(&step.actions[0].push)),
            ],
            curve: if is_alone { arrow.curve } else { Curve::Auto },
            ..Transition::straight(arrow.from, arrow.to, &step.read.concat())
        });
    }
    let mut elements = Elements { graph: drawn.graph.clone(), transitions, warnings };
    elements.join_starts();
    Ok(elements.into_file("pda"))
}

/// A character of its own for each stack symbol, with `Z` for the bottom and for nothing else.
fn characters(pda: &Pda, warnings: &mut Vec<String>) -> Result<FxHashMap<SmolStr, char>> {
    let symbols = pda.stack_alphabet();
    let is_free = |c: &char| *c != BOTTOM && symbols.find(&c.to_smolstr()).is_none();
    let mut spare = ('A'..='Y').chain('α'..='δ').chain('\u{4e00}'..='\u{9fff}').filter(is_free);
    let (mut characters, mut changes) = (FxHashMap::default(), Vec::new());
    for symbol in symbols.names() {
        let own = symbol.parse::<char>().ok().filter(|&c| xml::can_hold(c) && c.len_utf16() == 1);
        let character = match own {
            _ if pda.bottom.as_ref() == Some(symbol) => Some(BOTTOM),
            Some(own) if own != BOTTOM => Some(own),
            _ => spare.next(),
        };
        let character = character.ok_or_else(|| {
            Error::limit("There are more stack symbols than JFLAP has characters.")
        })?;
        changes.extend((own != Some(character)).then_some((symbol, character)));
        characters.insert(symbol.clone(), character);
    }
    warnings.extend(renamings("JFLAP’s stack starts as Z and holds single characters", changes));
    Ok(characters)
}

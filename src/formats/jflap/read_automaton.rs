//! Reads the types `fa`, `mealy` and `moore`.

use roxmltree::Node;
use rustc_hash::FxHashMap;
use smol_str::ToSmolStr;

use super::read_graph::{Reader, Transition};
use super::{transducer, xml};
use crate::base::{Result, symbol_range};
use crate::document::{Body, MachineKind};
use crate::finite::label::{self, Choice};
use crate::formats::fit::excerpt;
use crate::formats::warnings::Warnings;

pub fn read(root: Node, kind: MachineKind, warnings: &mut Warnings) -> Result<Body> {
    // JFLAP's labels and ours, so that each is translated, and warned of, once.
    let mut labels: FxHashMap<&str, Option<String>> = FxHashMap::default();
    let graph = Reader::read(root, kind, warnings, |Transition { node, from, to }, warnings| {
        let read = xml::field(node, "read").unwrap_or_default();
        if kind.is_transducer() {
            let output = xml::field(node, "transout").unwrap_or_default();
            if kind.has_state_outputs() {
                transducer::overwrite(to, output, warnings);
            }
            return Ok(Some(transducer::label(kind, read, output)));
        }
        if !labels.contains_key(read) {
            let (choices, doubt) = meaning(read)?;
            if let Some(doubt) = doubt {
                let [read, from, to] = [read, from, &to.name].map(excerpt);
                warnings.add(format_args!("The label “{read}” from {from} to {to} {doubt}"));
            }
            labels.insert(read, (!choices.is_empty()).then(|| label::print(&choices, None)));
        }
        Ok(labels[read].clone())
    })?;
    let body = Body::drawing(kind, graph, None);
    body.drawn()
        .filter(|_| kind.is_transducer())
        .inspect(|&drawn| transducer::check(drawn, warnings));
    Ok(body)
}

/// The words that JFLAP takes a label for, and why its author may be surprised.
fn meaning(read: &str) -> Result<(Vec<Choice>, Option<&'static str>)> {
    let word = vec![read.chars().map(|c| c.to_smolstr()).collect()];
    let Some((before, inside)) = read.split_once('[') else {
        return Ok((word, doubt(read)));
    };
    Ok(match *inside.chars().take(5).collect::<Vec<_>>() {
        [first, _, last, ..] if first > last => {
            (Vec::new(), Some("is a backward range, which matches nothing, so it was left out."))
        }
        [first, dash, last, ref after @ ..] => {
            let is_plain = before.is_empty() && dash == '-' && after == [']'];
            let doubt = "has a [, so as in JFLAP it is one range, and the rest of it is ignored.";
            let symbols = symbol_range(first, last)?.map(|symbol| vec![symbol]);
            (symbols.collect(), (!is_plain).then_some(doubt))
        }
        _ => (word, Some("has a [ but no range, so JFLAP cannot run it. Here it reads as typed.")),
    })
}

/// The slips that [`Body::literal_signs`] leaves alone, since a person may type them on purpose.
fn doubt(read: &str) -> Option<&'static str> {
    match read {
        " " => Some("reads a space, as in JFLAP. For an empty move, retype it as ε."),
        _ if read.len() > 2 && read.contains(['|', '+']) => Some(
            "is one word, punctuation and all, as in JFLAP. For a choice, retype it in the form a, b.",
        ),
        _ => None,
    }
}

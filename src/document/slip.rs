//! Labels that parse, but likely mean something else: `a|b` is a word of three symbols.

use std::fmt;

use super::{Arrow, Drawn, Fix, Problem, remarks};
use crate::base::{Alphabet, Prose, prose, quoting, signs};
use crate::finite::label;

const UNION_SIGNS: [char; 3] = ['|', '+', '∪'];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Slip {
    Union(char),
    Output,
    Star,
    Epsilon,
}

impl Slip {
    /// The first on a finite automaton's label. Quotes or a declared alphabet show that the
    /// symbols are meant.
    pub fn find(text: &str, declared: Option<&Alphabet>) -> Option<Self> {
        if declared.is_some() || text.contains(quoting::opens) {
            return None;
        }
        text.split(',').find_map(|item| Self::in_item(item.trim()))
    }

    fn in_item(item: &str) -> Option<Self> {
        let item: String = item.chars().map(signs::plain).collect();
        let (item, mut inner) = (item.as_str(), item.chars());
        inner.next().and(inner.next_back())?;
        let ends_operand = |c: char| c.is_alphanumeric() || matches!(c, ')' | '^');
        if let Some(sign) = inner.clone().find(|c| UNION_SIGNS.contains(c)) {
            Some(Self::Union(sign))
        } else if inner.any(|c| c == '/') {
            Some(Self::Output)
        } else if item.match_indices('*').any(|(at, _)| item[..at].ends_with(ends_operand)) {
            Some(Self::Star)
        } else {
            (label::names_epsilon(item) && !label::is_epsilon(item)).then_some(Self::Epsilon)
        }
    }
}

impl fmt::Display for Slip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Union(sign) => {
                write!(f, "This {sign} was read as a symbol. For a choice, write a, b.")
            }
            Self::Output => {
                f.write_str("This / was read as a symbol. Outputs need a Mealy machine.")
            }
            Self::Star => f.write_str("This * was read as a symbol. To repeat, draw a loop."),
            Self::Epsilon => {
                f.write_str("This was read letter by letter. For the empty word, write ε.")
            }
        }
    }
}

impl Drawn<'_> {
    pub(super) fn slips(self) -> Vec<Problem> {
        let problem = |arrow: &Arrow| {
            let slip = Slip::find(&arrow.label, self.alphabet)?;
            let (from, to) = self.graph.ends(arrow);
            let [from, to] = [from, to].map(|index| Prose::name(&self.graph.states[index].name));
            let message = prose!("From {} to {}: {}", from, to, slip.to_string());
            let fix = meant(arrow).map_or(Fix::RetypeLabel(arrow.id), |text| {
                Fix::Relabel(vec![(arrow.id, text.into())])
            });
            Some(remarks::remark(message, vec![arrow.id], Some(fix)))
        };
        self.graph.arrows.iter().filter_map(problem).collect()
    }
}

/// The label that says what the arrow's was meant to, if there is no doubt about it.
fn meant(arrow: &Arrow) -> Option<String> {
    let mut choices = Vec::new();
    let plain: String = arrow.label.chars().map(signs::plain).collect();
    for item in plain.split(',').map(str::trim) {
        if Slip::in_item(item).is_none() {
            choices.push(item);
            continue;
        }
        for part in item.split(UNION_SIGNS).map(str::trim) {
            // A loop repeats its symbol as it is.
            let is_repeated = |symbol: &&str| arrow.from == arrow.to && symbol.chars().count() == 1;
            choices.push(match part.strip_suffix('*').filter(is_repeated).unwrap_or(part) {
                part if label::names_epsilon(part) => "ε",
                part if !part.is_empty() && part.chars().all(char::is_alphanumeric) => part,
                _ => return None,
            });
        }
    }
    Some(label::join(choices))
}

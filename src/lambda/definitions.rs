//! What names stand for: a person's own definitions, the prelude's, and the numerals.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::parser::is_numeral;
use super::{Name, Node, Role, Term, prelude, substitute};

/// No definition leads back to itself.
#[derive(Debug, Clone)]
pub struct Definitions(Rc<FxHashMap<Name, Definition>>);

#[derive(Debug)]
struct Definition {
    term: Term,
    is_normal: bool,
}

impl Definitions {
    /// A name of one's own hides the prelude's. The rest of the prelude keeps its meaning, because
    /// it gets the hidden definition written out.
    pub(super) fn new(own: Vec<(Name, Term)>) -> Self {
        let (mut visible, mut hidden) = (Vec::new(), Vec::<(Name, Term)>::new());
        for (name, term) in prelude::DEFINITIONS.iter() {
            let write_out = |term: Term, (name, value): &(Name, Term)| {
                substitute(&term, name, value).expect("the prelude is small").result
            };
            let is_hidden = own.iter().any(|(own, _)| own == name);
            let term = hidden.iter().fold(term.clone(), write_out);
            if is_hidden { &mut hidden } else { &mut visible }.push((name.clone(), term));
        }
        let mut table = FxHashMap::<Name, Definition>::default();
        for (name, term) in visible.into_iter().chain(own) {
            let has_redex =
                term.nodes.windows(2).any(|pair| matches!(pair, [Node::Apply, Node::Lambda(_)]));
            let uses_names =
                term.unbound().any(|(_, name)| is_numeral(name) || table.contains_key(name));
            table.insert(name, Definition { is_normal: !has_redex && !uses_names, term });
        }
        Self(Rc::new(table))
    }

    pub fn get(&self, name: &Name) -> Option<Cow<'_, Term>> {
        if is_numeral(name) {
            return name.parse().ok().map(|number| Cow::Owned(Term::church(number)));
        }
        self.0.get(name).map(|definition| Cow::Borrowed(&definition.term))
    }

    pub fn role(&self, name: &Name) -> Role {
        if is_numeral(name) || self.0.contains_key(name) { Role::Defined } else { Role::Free }
    }

    /// Whether unfolding the name brings no more work, unless it is applied to something.
    pub(super) fn is_inert(&self, name: &Name) -> bool {
        self.0.get(name).is_none_or(|definition| definition.is_normal)
    }

    /// Those of the term, and of the definitions that it uses.
    pub fn free_variables(&self, term: &Term) -> BTreeSet<Name> {
        let (mut names, mut pending) = (BTreeSet::new(), vec![term]);
        while let Some(term) = pending.pop() {
            let new = term.unbound().filter(|&(_, name)| names.insert(name.clone()));
            pending.extend(new.filter_map(|(_, name)| Some(&self.0.get(name)?.term)));
        }
        names.retain(|name| self.role(name) == Role::Free);
        names
    }
}

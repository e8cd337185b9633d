//! The product construction: a state of the DFA is a pair, with one state from each machine.

use smol_str::SmolStr;

use super::drill::{Refusal, wrong};
use super::entry::{read_names, write_names};
use super::exploration::{self, Edge, Meaning};
use super::problem::BUDGET;
use super::topics::Started;
use super::{Field, finite};
use crate::base::{Prose, Silent, prose};
use crate::document::{Document, Graph, Id};
use crate::finite::StateId;
use crate::finite::construct::product::{Product, Rule, product};
use crate::operations::closure::{Operand, drawn_like, make_complete_dfa, stack};
use crate::operations::study::Request;
use crate::operations::{Argument, Film, Options, Pane, Parcel};

struct Pairs {
    given: [Operand; 2],
    rule: Rule,
    pairs: Vec<[StateId; 2]>,
    /// Those of the first machine, and then those of the second. No two are alike.
    names: Vec<SmolStr>,
}

pub fn start(rule: Rule, document: &Document, request: &Request) -> Started {
    let second = request.rival.as_ref().map(Parcel::unpack).transpose()?;
    let options = Options { argument: second.map(Argument::Operand), ..Options::default() };
    let [mut one, mut other] = Operand::read_both(&document.body, &options, &BUDGET)?;
    let (left, _) = make_complete_dfa(&mut one, &document.body, &BUDGET)?;
    let (right, _) = make_complete_dfa(&mut other, &options.operand()?.body, &BUDGET)?;
    other.keep_apart_from(&one);
    let given = [one, other];
    given.iter().try_for_each(|side| finite::check_machine(&side.machine.nfa))?;
    let Product { dfa, pairs } = product([&left, &right], rule, &BUDGET, &mut Silent)?;
    let names = given.iter().flat_map(|side| side.machine.names()).cloned().collect();
    exploration::start(Pairs { given, rule, pairs, names }, dfa)
}

impl Pairs {
    /// The places of a pair's two states among [`Self::names`].
    fn places(&self, state: StateId) -> [usize; 2] {
        let [p, q] = self.pairs[state.index()];
        [p.index(), self.given[0].machine.names().len() + q.index()]
    }

    fn members(&self, state: StateId) -> [Prose; 2] {
        self.places(state).map(|place| Prose::name(&self.names[place]))
    }
}

impl Meaning for Pairs {
    const NOUN: &'static str = "pair";

    fn statement(&self) -> Prose {
        let language = match self.rule {
            Rule::Union => "union",
            Rule::Intersection => "intersection",
            Rule::Difference => "difference",
            Rule::SymmetricDifference => "symmetric difference",
        };
        prose!("Build the product of the two DFAs, for the {} of their languages.", language)
    }

    fn field(&self) -> Field {
        Field { placeholder: "One state of each machine", ..Field::several("Pair", &self.names) }
    }

    fn say(&self, state: StateId) -> Prose {
        let members = Prose::joined(self.members(state), &Prose::formula(", "));
        Prose::formula("(").then(members).then(Prose::formula(")"))
    }

    fn write(&self, state: StateId) -> String {
        write_names(self.places(state).map(|place| &self.names[place]))
    }

    fn check(&self, edge: Edge, to: StateId, text: &str) -> Result<(), Refusal> {
        let mut typed = read_names(text, &self.names)?;
        typed.sort_unstable();
        let firsts = self.given[0].machine.names().len();
        if !matches!(typed[..], [p, q] if p < firsts && q >= firsts) {
            return Err(Refusal::Unclear("A pair has one state of each machine.".into()));
        }
        let Some(side) = (0..2).find(|&side| typed[side] != self.places(to)[side]) else {
            return Ok(());
        };
        let (which, stray) = (["first", "second"][side], Prose::name(&self.names[typed[side]]));
        wrong(match edge {
            None => prose!("{} is not the start state of the {} machine.", stray, which),
            Some((from, on)) => prose!(
                "In the {} machine, {} moves on {} to {}, not to {}.",
                which,
                self.members(from)[side].clone(),
                finite::say_symbol(&self.given[side].machine, on),
                self.members(to)[side].clone(),
                stray
            ),
        })
    }

    fn hint(&self, edge: Edge, _: StateId) -> Prose {
        let Some((from, on)) = edge else { return "Take the start state of each machine.".into() };
        let ([p, q], on) = (self.members(from), finite::say_symbol(&self.given[0].machine, on));
        prose!("Follow {} from {} in the first machine, and from {} in the second.", on, p, q)
    }

    fn acceptance(&self) -> Prose {
        let condition = match self.rule {
            Rule::Union => "either of its states does",
            Rule::Intersection => "both of its states do",
            Rule::Difference => "its first state does and its second does not",
            Rule::SymmetricDifference => "exactly one of its states does",
        };
        prose!("A pair accepts if {}.", condition)
    }

    fn why(&self, state: StateId) -> Prose {
        let sides = self.given.iter().zip(self.pairs[state.index()]);
        Prose::list(sides.map(|(Operand { machine, .. }, member)| {
            let verb = if machine.nfa.is_accepting(member) { "accepts" } else { "rejects" };
            prose!("{} {}", machine.say_state(member), verb)
        }))
    }

    fn picture(&self) -> Graph {
        stack(
            &mut self.given.each_ref().map(|side| drawn_like(&side.picture, side.machine.clone())),
        )
    }

    fn given(&self, picture: &Graph, state: Option<StateId>) -> (Pane, Vec<Id>) {
        let lit = state.map(|state| picture.ids_of(&self.places(state).map(StateId::new)));
        let caption = "Given: the first machine above, the second below";
        (Pane::diagram(caption, Film::showing(picture.clone())), lit.unwrap_or_default())
    }
}

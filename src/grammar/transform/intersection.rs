//! A grammar for the words of a grammar that an NFA accepts, by the triples of Bar-Hillel, Perles
//! and Shamir, in time O(states³ × size of the grammar). Only useful triples are made.

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;

use super::{Draft, Reason, Right, Step, pairs};
use crate::base::{Observer, Result};
use crate::finite::{Nfa, StateId};
use crate::grammar::{Item, Variable};

/// Some word of the item leads from the first state to the second.
type Span = (StateId, Item, StateId);

/// The NFA has no ε-moves, and `names` has one entry for each of its states.
pub fn intersect(
    draft: &mut Draft<impl Observer<Step>>,
    nfa: &Nfa,
    names: &[SmolStr],
) -> Result<()> {
    pairs::cut_all(draft)?;
    let (given, start) = (draft.table().to_vec(), Item::Variable(draft.start));
    let spans = Spans::of(draft, &given, nfa)?;
    let mut triples = Triples { names, numbers: FxHashMap::default(), made: Vec::new() };

    let whole = nfa.starts().iter().flat_map(|&from| {
        let ends = spans.ends(from, start).iter().filter(|&&to| nfa.is_accepting(to));
        ends.map(move |&to| (from, start, to))
    });
    let rights: Vec<Right> = whole.map(|span| vec![triples.item(draft, span)]).collect();
    let is_empty = rights.is_empty();
    let new = draft.restart(|_| rights)?;
    draft.report(|| Reason::Accepting { new, is_empty });

    let mut next = 0;
    while let Some(&(triple, variable, [from, to])) = triples.made.get(next) {
        let mut rights = Vec::new();
        for right in &given[variable.index()] {
            draft.spend(1 + right.first().map_or(0, |&first| spans.ends(from, first).len()))?;
            for path in spans.paths(from, right, to) {
                rights.push(path.into_iter().map(|span| triples.item(draft, span)).collect());
            }
        }
        draft.set(triple, rights)?;
        draft.report(|| Reason::Triple { triple, variable, states: [from, to] });
        next += 1;
    }
    draft.variables().take(given.len()).try_for_each(|old| draft.set(old, []))?;
    draft.report_change(|| Reason::Superseded);
    Ok(())
}

#[derive(Default)]
struct Spans {
    all: FxHashSet<Span>,
    ends: FxHashMap<(StateId, Item), Vec<StateId>>,
    starts: FxHashMap<(Item, StateId), Vec<StateId>>,
}

impl Spans {
    /// From the moves upwards. No right side is longer than two.
    fn of(draft: &mut Draft<impl Observer<Step>>, rules: &[Vec<Right>], nfa: &Nfa) -> Result<Self> {
        let terminal = |on| draft.terminals.find(nfa.alphabet().name(on)).map(Item::Terminal);
        let moves = nfa.moves().iter();
        let mut waiting: Vec<Span> =
            moves.filter_map(|step| Some((step.from, terminal(step.on?)?, step.to))).collect();
        let mut uses = FxHashMap::<Item, Vec<(Item, &[Item], usize)>>::default();
        for (head, rights) in draft.variables().map(Item::Variable).zip(rules) {
            for right in rights {
                for (place, &item) in right.iter().enumerate() {
                    uses.entry(item).or_default().push((head, right, place));
                }
                if right.is_empty() {
                    draft.spend(nfa.state_count())?;
                    waiting.extend(nfa.states().map(|state| (state, head, state)));
                }
            }
        }
        let mut spans = Self::default();
        while let Some(span @ (from, item, to)) = waiting.pop() {
            if !spans.all.insert(span) {
                continue;
            }
            draft.check_size(spans.all.len())?;
            spans.ends.entry((from, item)).or_default().push(to);
            spans.starts.entry((item, to)).or_default().push(from);
            for &(head, right, place) in uses.get(&item).into_iter().flatten() {
                let (starts, ends) = match (right, place) {
                    (&[_, second], 0) => (&[from][..], spans.ends(to, second)),
                    (&[first, _], _) => (spans.starts(first, from), &[to][..]),
                    _ => (&[from][..], &[to][..]),
                };
                draft.spend(1 + starts.len() * ends.len())?;
                let found = starts.iter().flat_map(|&p| ends.iter().map(move |&q| (p, head, q)));
                waiting.extend(found.filter(|span| !spans.all.contains(span)));
            }
        }
        Ok(spans)
    }

    fn ends(&self, from: StateId, item: Item) -> &[StateId] {
        self.ends.get(&(from, item)).map_or(&[], Vec::as_slice)
    }

    fn starts(&self, item: Item, to: StateId) -> &[StateId] {
        self.starts.get(&(item, to)).map_or(&[], Vec::as_slice)
    }

    /// The ways for `right` to lead from one state to another.
    fn paths(&self, from: StateId, right: &[Item], to: StateId) -> Vec<Vec<Span>> {
        let mut paths = match *right {
            [first, second] => {
                let through = |&middle| vec![(from, first, middle), (middle, second, to)];
                self.ends(from, first).iter().map(through).collect()
            }
            [only] => vec![vec![(from, only, to)]],
            _ => Vec::from_iter((from == to).then(Vec::new)),
        };
        paths.retain(|path: &Vec<Span>| path.iter().all(|span| self.all.contains(span)));
        paths.sort_unstable();
        paths
    }
}

struct Triples<'a> {
    names: &'a [SmolStr],
    numbers: FxHashMap<Span, Variable>,
    /// Each with the variable and the states that it is made of.
    made: Vec<(Variable, Variable, [StateId; 2])>,
}

impl Triples<'_> {
    /// What stands for `span` in a rule.
    fn item(&mut self, draft: &mut Draft<impl Observer<Step>>, span: Span) -> Item {
        let (from, Item::Variable(variable), to) = span else { return span.1 };
        Item::Variable(*self.numbers.entry(span).or_insert_with(|| {
            let [p, q] = [from, to].map(|state| &self.names[state.index()]);
            let triple = draft.fresh(&format!("{p},{},{q}", draft.name(variable)));
            self.made.push((triple, variable, [from, to]));
            triple
        }))
    }
}

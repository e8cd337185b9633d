//! Table filling: each pair of states gets a word that tells them apart, or is called equivalent.

use std::collections::BTreeMap;

use super::drill::{Desk, Drill, Place, Refusal, row, wrong};
use super::minimizing::Minimizing;
use super::topics::Started;
use super::{Field, Question, finite};
use crate::base::{Input, Prose, Symbol, prose};
use crate::document::{Body, Document, Graph};
use crate::finite::table_filling::{Pair, Step, equivalent_states};
use crate::finite::{Partition, StateId};
use crate::operations::study::Request;
use crate::operations::{Cell, Sheet, Working};

const MOST_STATES: usize = 12;
const LONGEST_WORD: usize = 16;
const EQUIVALENT: &str = "equivalent";

struct Table {
    base: Minimizing,
    /// The pairs that the algorithm marks, in its order, each with its word.
    shortest: Vec<(Pair, Vec<Symbol>)>,
    /// The student's entries, where `None` says that the states are equivalent.
    entries: BTreeMap<Pair, Option<Vec<Symbol>>>,
    has_begun: bool,
}

pub fn start(document: &Document, _: &Request) -> Started {
    let (base, mut log) = (Minimizing::new(&document.body, MOST_STATES)?, Vec::new());
    equivalent_states(&base.dfa, &mut log);
    let marks = |step| match step {
        Step::Acceptance(pairs) => pairs.into_iter().map(|pair| (pair, Vec::new())).collect(),
        Step::Mark { pair, word, .. } => vec![(pair, word)],
    };
    let shortest = log.into_iter().flat_map(marks).collect();
    Ok(Box::new(Table { base, shortest, entries: BTreeMap::new(), has_begun: false }))
}

fn place_of((low, high): Pair) -> Place {
    Place::Cell(high.index(), low.index())
}

fn pair_at(place: Place) -> Option<Pair> {
    place.cell().map(|(high, low)| (StateId::new(low), StateId::new(high)))
}

impl Table {
    fn shortest(&self, pair: Pair) -> Option<&[Symbol]> {
        self.shortest.iter().find(|(marked, _)| *marked == pair).map(|(_, word)| &word[..])
    }

    fn after(&self, (p, q): Pair, word: &[Symbol]) -> [StateId; 2] {
        [p, q].map(|from| word.iter().fold(from, |state, &on| self.base.dfa.next(state, on)))
    }

    fn say(&self, word: &[Symbol]) -> Prose {
        Prose::word(&self.base.dfa.alphabet().spell(word))
    }

    fn read(&self, text: &str) -> Result<Option<Vec<Symbol>>, Refusal> {
        let alphabet = self.base.dfa.alphabet();
        let text = if alphabet.find(" ").is_some() { text } else { text.trim() };
        if text.trim().eq_ignore_ascii_case(EQUIVALENT)
            || text == "=" && alphabet.find("=").is_none()
        {
            return Ok(None);
        }
        let symbol = |Input { text, symbol }: Input| {
            let why = || prose!("{} is not in the alphabet.", Prose::word(&text));
            symbol.ok_or_else(|| Refusal::Unclear(why()))
        };
        let word = alphabet.read_word(text).into_iter().filter(|input| !input.is_gap());
        match word.map(symbol).collect::<Result<Vec<_>, _>>()? {
            word if word.len() <= LONGEST_WORD => Ok(Some(word)),
            _ => Err(Refusal::Unclear(format!("Use up to {LONGEST_WORD} symbols.").into())),
        }
    }

    /// The word to write for a pair. One that leads to a marked pair is continued by that mark.
    fn mark(&self, pair: Pair, word: &[Symbol]) -> Result<Vec<Symbol>, Refusal> {
        let [p, q] = self.after(pair, word);
        if let Some(Some(rest)) = self.entries.get(&(p.min(q), p.max(q))) {
            return Ok([word, rest].concat());
        }
        let fate = if self.base.dfa.is_accepting(p) { "accept" } else { "reject" };
        wrong(if p == q {
            let same = self.base.machine().say_state(p);
            prose!("On {}, both move to {}, so it cannot tell them apart.", self.say(word), same)
        } else if word.is_empty() {
            prose!("They both {}, so ε does not tell them apart.", fate)
        } else {
            prose!(
                "On {}, they move to {}. Both of those {}, and their pair has no mark.",
                self.say(word),
                self.base.say_both([p, q]),
                fate
            )
        })
    }

    fn classes(&self) -> Partition {
        let states = self.base.dfa.states();
        let first =
            |q| states.clone().find(|&p| p == q || self.entries.get(&(p, q)) == Some(&None));
        Partition::by_key(states.clone().map(first))
    }
}

impl Drill for Table {
    fn statement(&self) -> Prose {
        self.base.statement("table filling")
    }

    fn open(&self) -> Vec<Place> {
        if !self.has_begun {
            return vec![Place::Opening];
        }
        let all = self.base.dfa.states().flat_map(|q| StateId::all(q.index()).map(move |p| (p, q)));
        let unmarked = all.filter(|&pair| self.shortest(pair).is_none());
        let pairs = self.shortest.iter().map(|&(pair, _)| pair).chain(unmarked);
        pairs.filter(|pair| !self.entries.contains_key(pair)).map(place_of).collect()
    }

    fn question(&self, place: Place) -> Question {
        let Some(pair) = pair_at(place) else { return self.base.opening() };
        let alphabet = self.base.dfa.alphabet();
        let moves = alphabet.symbols().map(|on| {
            let [p, q] = self.after(pair, &[on]);
            let targets =
                if p == q { self.base.machine().say_state(p) } else { self.base.say_both([p, q]) };
            prose!("On {}, they move to {}. ", finite::say_symbol(self.base.machine(), on), targets)
        });
        let field = Field::free("Word", "A word, or a symbol that leads to a marked pair");
        let field = Field { signs: &["ε"], ..field };
        Question {
            prompt: prose!("What tells {} apart?", self.base.say_both(pair.into())),
            fields: vec![field.offering(&[EQUIVALENT])],
            hint: Prose::joined(moves, &Prose::default()).then("Look those pairs up."),
            solution: vec![self.shortest(pair).map_or(EQUIVALENT.into(), |it| alphabet.spell(it))],
        }
    }

    fn take(&mut self, place: Place, entry: &[String]) -> Result<Prose, Refusal> {
        let Some(pair) = pair_at(place) else {
            let sentence = self.base.take_opening(&entry[0])?;
            let by_epsilon = self.shortest.iter().filter(|(_, word)| word.is_empty());
            self.entries.extend(by_epsilon.map(|&(pair, _)| (pair, Some(Vec::new()))));
            self.has_begun = true;
            return Ok(sentence);
        };
        let both = self.base.say_both(pair.into());
        let word = self.read(&entry[0])?.map(|word| self.mark(pair, &word)).transpose()?;
        let sentence = match (&word, self.shortest(pair)) {
            (Some(word), _) => prose!("The word {} tells {} apart.", self.say(word), both),
            (None, None) => prose!("No word tells {} apart.", both),
            (None, Some(word)) => {
                let (first, rest) = word.split_at(1);
                return wrong(prose!(
                    "They are not equivalent: on {} they move to {}, which {} tells apart.",
                    self.say(first),
                    self.base.say_both(self.after(pair, first)),
                    self.say(rest)
                ));
            }
        };
        self.entries.insert(pair, word);
        Ok(sentence)
    }

    fn conclusion(&self) -> Prose {
        self.base.conclusion(&self.classes())
    }

    fn board(&self, desk: &Desk) -> Working {
        let (machine, states) = (self.base.machine(), self.base.dfa.states());
        let cell = |pair: Pair| {
            let say = |word: &Option<Vec<Symbol>>| match word {
                Some(word) => self.say(word),
                None => Prose::formula("="),
            };
            desk.cell(place_of(pair), self.entries.get(&pair).map(say))
        };
        let line = |q: StateId| {
            let cells = StateId::all(q.index()).map(|p| cell((p, q)));
            row([Cell::fixed(machine.say_state(q))].into_iter().chain(cells))
        };
        let names = StateId::all(machine.names().len() - 1).map(|state| machine.say_state(state));
        let heads = [Prose::default()].into_iter().chain(names).collect();
        let sheet = Sheet { heads, rows: states.skip(1).map(line).collect() };
        let lit = desk.place.and_then(pair_at).map_or(Vec::new(), |(p, q)| vec![p, q]);
        self.base.board(desk, "Pairs", sheet, &lit)
    }

    fn pictures(&self) -> Vec<Graph> {
        self.base.pictures()
    }

    fn result(&self, pictures: &[Graph]) -> Option<Body> {
        Some(self.base.result(&self.classes(), pictures))
    }
}

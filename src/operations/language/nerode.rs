//! The Myhill–Nerode classes, told as they are met: extend a known class by a symbol, and either
//! find the word's class or tell it from every class so far.

use smol_str::SmolStr;

use super::classes::suffix_table;
use super::deterministic::MOST_STATES_DRAWN;
use crate::base::{Budget, Namer, Prose, Result, Symbol, counted, grouped, prose};
use crate::document::{Automaton, Body, Id};
use crate::finite::language::inclusion::states_after;
use crate::finite::language::shortest::FirstWords;
use crate::finite::language::{Word, minimal_dfa};
use crate::finite::{Dfa, StateId, label};
use crate::operations::working::drawing::{Drawing, marked_name, named_dfa, too_large_for_steps};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Film, Options, Pane, Row, Sheet, Step, Working};

const MOST_CLASSES: usize = 32;
const MOST_SYMBOLS: usize = 64;
/// Beyond so many earlier classes, a sentence points to the table.
const MOST_TOLD: usize = 4;

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = body.compile(budget)?;
    let dfa = minimal_dfa(&source.nfa, budget)?;
    let firsts = FirstWords::new(&dfa.to_nfa(), &[dfa.start()]);
    let machine = named_dfa(&dfa, names(&dfa, &firsts, budget)?, None);
    let sizes = [
        (dfa.state_count(), MOST_CLASSES, "classes"),
        (dfa.alphabet().len(), MOST_SYMBOLS, "symbols"),
        (source.nfa.state_count(), MOST_STATES_DRAWN, "states"),
    ];
    let passed = sizes.into_iter().find(|(size, most, _)| size > most);
    let why_not = passed.map(|(_, most, what)| too_large_for_steps(most, what));
    if !options.steps || why_not.is_some() {
        return Ok(Converted::without_steps(Automaton::of(&machine), why_not.unwrap_or_default()));
    }

    let (given, result) = (Drawing::of_source(body, source), Drawing::of(machine));
    let mut teller = Teller {
        dfa: &dfa,
        given: &given,
        result: &result,
        firsts,
        suffixes: suffix_table(&dfa),
        film: Film::hiding(result.graph.clone()),
        move_rows: Vec::new(),
        suffix_rows: Vec::new(),
        steps: Vec::new(),
    };
    teller.start();
    for class in dfa.states() {
        dfa.alphabet().symbols().for_each(|symbol| teller.extend(class, symbol));
    }
    Ok(Converted { body: result.body(), working: Ok(teller.finish()) })
}

/// `[ab]` for the class whose first member is `ab`. Where odd symbols make two words look alike,
/// the later gets a prime.
fn names(dfa: &Dfa, firsts: &FirstWords, budget: &Budget) -> Result<Vec<SmolStr>> {
    let (mut namer, mut letters) = (Namer::default(), 0);
    let name = |class| {
        let word = dfa.alphabet().spell(&firsts.to(class));
        letters += word.len();
        budget.check_cells(letters)?;
        Ok(namer.primed(&format!("[{}]", Prose::word(&word))))
    };
    dfa.states().map(name).collect()
}

struct Teller<'a> {
    dfa: &'a Dfa,
    given: &'a Drawing,
    result: &'a Drawing,
    firsts: FirstWords,
    suffixes: Vec<Vec<Word>>,
    film: Film,
    /// One for each class so far.
    move_rows: Vec<Row>,
    suffix_rows: Vec<Row>,
    steps: Vec<Step>,
}

impl Teller<'_> {
    fn start(&mut self) {
        let start = self.dfa.start();
        self.discover(start);
        let sentence = prose!(
            "A suffix tells two words apart if, added to each, it puts just one in the language. \
             Words that no suffix tells apart form a class. Begin with {}, the class of {}.",
            self.name(start),
            self.say(&[])
        );
        self.tell(sentence, &[], vec![self.id(start)]);
    }

    fn extend(&mut self, from: StateId, on: Symbol) {
        let (dfa, now) = (self.dfa, self.steps.len());
        let (to, stem) = (dfa.next(from, on), self.firsts.to(from));
        let word = [&stem[..], &[on]].concat();
        let finding = if to.index() == self.move_rows.len() {
            self.discover(to);
            prose!("{} So it starts a new class, {}.", self.say_why_new(to), self.name(to))
        } else {
            let first = self.say(&self.firsts.to(to));
            prose!("No suffix tells it from {}, so it belongs to {}.", first, self.name(to))
        };
        let (stem, symbol) = (self.say(&stem), self.say(&[on]));
        let sentence =
            prose!("Extend {} by {} to get {}. {}", stem, symbol, self.say(&word), finding);

        self.move_rows[from.index()].cells[1 + on.index()] = Cell::written(self.name(to), now);
        let so_far = dfa.alphabet().symbols().filter(|&s| s <= on && dfa.next(from, s) == to);
        let choices: Vec<_> = so_far.map(|s| vec![dfa.alphabet().name(s).clone()]).collect();
        let text = label::print(&choices, Some(dfa.alphabet()));
        let arrow = self.film.relabel(self.id(from), self.id(to), &text, now);
        self.tell(sentence, &word, vec![self.id(to), arrow]);
    }

    fn say_why_new(&self, class: StateId) -> Prose {
        let other = |earlier: usize| self.firsts.to(StateId::new(earlier));
        match &self.suffixes[class.index()][..] {
            [suffix] => {
                let extended = |word: Word| self.say(&[&word[..], suffix].concat());
                let mut words = [extended(self.firsts.to(class)), extended(other(0))];
                let end = suffix.iter().fold(class, |state, &on| self.dfa.next(state, on));
                words.rotate_left(usize::from(!self.dfa.is_accepting(end)));
                let [inside, outside] = words;
                prose!(
                    "The suffix {} tells it from {}: {} is in the language and {} is not.",
                    self.say(suffix),
                    self.say(&other(0)),
                    inside,
                    outside
                )
            }
            few if few.len() <= MOST_TOLD => {
                let clause = |(place, suffix): (usize, &Word)| {
                    let told = (0..few.len()).filter(|&earlier| few[earlier] == *suffix);
                    let is_first_use = told.clone().next() == Some(place);
                    let others = Prose::list(told.map(|earlier| self.say(&other(earlier))));
                    is_first_use.then(|| {
                        prose!("The suffix {} tells it from {}.", self.say(suffix), others)
                    })
                };
                Prose::joined(few.iter().enumerate().filter_map(clause), &" ".into())
            }
            _ => "The new row has a suffix that tells it from each class so far.".into(),
        }
    }

    fn discover(&mut self, class: StateId) {
        let (dfa, now) = (self.dfa, self.steps.len());
        let name = self.result.machine.name(class);
        let mut cells = vec![Cell::default(); 1 + dfa.alphabet().len()];
        cells[0] = Cell::fixed(marked_name(name, class == dfa.start(), dfa.is_accepting(class)));
        self.move_rows.push(Row { life: onwards(now), cells });
        if class != dfa.start() {
            let suffixes = self.suffixes[class.index()].iter();
            let cells = suffixes.map(|suffix| Cell::written(self.say(suffix), now));
            let cells = [Cell::fixed(self.name(class))].into_iter().chain(cells).collect();
            self.suffix_rows.push(Row { life: onwards(now), cells });
        }
        self.film.show(&[self.id(class)], now);
    }

    /// Adds a step, with the states that `word` leads to lit in the given machine.
    fn tell(&mut self, sentence: Prose, word: &[Symbol], built: Vec<Id>) {
        let states = states_after(&self.given.machine.nfa, word, &Budget::INSTANT);
        let given = self.given.lit(&states.unwrap_or_default(), &[]);
        self.steps.push(Step::new(sentence, given, built));
    }

    fn finish(mut self) -> Working {
        let dfa = self.dfa;
        let accepting: Vec<StateId> = dfa.states().filter(|&s| dfa.is_accepting(s)).collect();
        let classes = match dfa.state_count() {
            1 => "is 1 class".into(),
            count => format!("are {} classes", grouped(count)),
        };
        let sentence = prose!(
            "No extension gives a new class, so there {}, and the minimal DFA has {}. The classes \
             inside the language accept: {}.",
            classes,
            counted(dfa.state_count(), "state"),
            self.result.machine.say_set(&accepting)
        );
        self.steps.push(Step::new(sentence, Vec::new(), self.result.lit(&accepting, &[])));

        let symbols = dfa.alphabet().symbols().map(|symbol| self.say(&[symbol]));
        let move_heads = ["class".into()].into_iter().chain(symbols).collect();
        let earlier = StateId::all(dfa.state_count() - 1).map(|class| self.name(class));
        let suffix_heads = ["suffix".into()].into_iter().chain(earlier).collect();
        let mut sheets = vec![Sheet { heads: move_heads, rows: self.move_rows }];
        if !self.suffix_rows.is_empty() {
            sheets.push(Sheet { heads: suffix_heads, rows: self.suffix_rows });
        }
        let caption = format!("Given {}", self.given.machine.class().0);
        Working {
            given: Pane::diagram(caption, Film::showing(self.given.graph.clone())),
            built: Pane::diagram("Classes so far", self.film),
            sheets,
            steps: self.steps,
            order: Vec::new(),
        }
    }

    fn id(&self, class: StateId) -> Id {
        self.result.graph.states[class.index()].id
    }

    fn name(&self, class: StateId) -> Prose {
        self.result.machine.say_state(class)
    }

    fn say(&self, word: &[Symbol]) -> Prose {
        Prose::word(&self.dfa.alphabet().spell(word))
    }
}

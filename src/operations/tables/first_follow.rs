//! FIRST and FOLLOW, told round by round.

use super::Log;
use super::voice::{Voice, check_size, fixed_row, point_out};
use crate::base::{Budget, Prose, Result, prose};
use crate::document::Body;
use crate::grammar::tables::lookahead::{self, First, Set};
use crate::grammar::tables::{Lookahead, Lookaheads};
use crate::grammar::{Item, Variable, transform};
use crate::operations::study::Inputs;
use crate::operations::{Cell, Line, Pane, Row, Sheet, Step, Working};

const FIRST: usize = 1;
const FOLLOW: usize = 2;

pub fn work(body: &Body, _: &Inputs, budget: &Budget) -> Result<Working> {
    let grammar = check_size(body.context_free_grammar()?)?;
    let (voice, mut log) = (Voice::new(grammar), Log::new());
    let sets = Lookaheads::new(grammar, budget, &mut log)?;
    let log = log.steps()?;
    let (firsts, follows) =
        log.split_at(log.partition_point(|step| matches!(step, lookahead::Step::First { .. })));

    let mut teller = Teller::new(&voice);
    teller.say(prose!(
        "FIRST({}) has the terminals that can begin a form of {}, and ε if that derives ε. Go \
         through the rules in rounds, until a round adds nothing.",
        Prose::name("A"),
        Prose::name("A")
    ));
    firsts.iter().for_each(|step| teller.tell(step));
    teller.begin_follow();
    follows.iter().for_each(|step| teller.tell(step));
    let start = grammar.start();
    teller.say(prose!(
        "Another round adds nothing, so all the sets are complete. For the start, FIRST({}) = {} \
         and {} = {}.",
        voice.variable(start),
        voice.first(sets.first(start)),
        voice.follow_of(start),
        voice.set(sets.follow(start))
    ));

    let Teller { lines, rows, steps, .. } = teller;
    let sheet = Sheet { rows: rows.concat(), ..voice.sets(&sets) };
    Ok(Working::new(Pane::lines("Rules", lines), Pane::sheet("The sets so far", sheet), steps))
}

struct Teller<'a> {
    voice: &'a Voice<'a>,
    lines: Vec<Line>,
    /// For each variable, its row each time that it changed.
    rows: Vec<Vec<Row>>,
    known: Vec<(First, Set)>,
    steps: Vec<Step>,
}

impl<'a> Teller<'a> {
    fn new(voice: &'a Voice) -> Self {
        let row = |it| vec![fixed_row([voice.variable(it), Prose::set([]), Prose::set([])])];
        let rows: Vec<_> = voice.grammar.variable_ids().map(row).collect();
        let known = vec![Default::default(); rows.len()];
        Self { voice, lines: voice.lines(), rows, known, steps: Vec::new() }
    }

    fn say(&mut self, sentence: Prose) {
        self.steps.push(Step::saying(sentence));
    }

    fn begin_follow(&mut self) {
        let (voice, grammar) = (self.voice, self.voice.grammar);
        self.grow_follow(grammar.start(), &[Lookahead::End].into());
        let reachable = transform::reachable(grammar);
        let is_all_used = grammar.productions().all(|(head, _)| reachable.contains(head));
        self.say(prose!(
            "FIRST is complete. FOLLOW({}) has what can come straight after {}. The end of the \
             input, {}, follows the start.{}",
            Prose::name("A"),
            Prose::name("A"),
            voice.next(Lookahead::End),
            if is_all_used { "" } else { " Rules that the start cannot reach do not count." }
        ));
    }

    fn tell(&mut self, step: &lookahead::Step) {
        let (lookahead::Step::First { round, rule, .. }
        | lookahead::Step::Follow { round, rule, .. }) = *step;
        let (voice, now) = (self.voice, self.steps.len());
        let (head, right) = (voice.grammar.head(rule), &voice.grammar.rules()[rule].right);
        point_out(&mut self.lines[rule], now);
        let finding = match *step {
            lookahead::Step::First { ref added, .. } => {
                let (first, _) = &mut self.known[head.index()];
                first.terminals.extend(&added.terminals);
                first.has_epsilon |= added.has_epsilon;
                let text = voice.first(first);
                self.rewrite(head, FIRST, text);
                let why = match (added.terminals.is_empty(), added.has_epsilon) {
                    (true, _) if right.is_empty() => "the right side is empty".into(),
                    (true, _) => "the whole right side can vanish".into(),
                    (false, vanishes) => prose!(
                        "the right side can begin with {}{}",
                        voice.list(added.terminals.iter().copied()),
                        if vanishes { ", and can vanish" } else { "" }
                    ),
                };
                prose!("{}, so FIRST({}) gains {}", why, voice.variable(head), voice.first(added))
            }
            lookahead::Step::Follow { place, inherits, ref added, .. } => {
                let Item::Variable(variable) = right[place] else { return };
                self.grow_follow(variable, added);
                let (name, rest) = (voice.variable(variable), &right[place + 1..]);
                let (after, inherited) = (voice.printer.say_form(rest), voice.follow_of(head));
                let why = match (rest, inherits) {
                    ([], _) => prose!("{} stands last, and so takes {}", name, inherited),
                    (_, false) => prose!("{} is followed by {}", name, after),
                    _ => prose!(
                        "{} is followed by {}, which can vanish and let {} through",
                        name,
                        after,
                        inherited
                    ),
                };
                prose!("{}. {} gains {}", why, voice.follow_of(variable), voice.set(added))
            }
        };
        self.say(prose!("Round {}: in {}, {}.", round.to_string(), voice.rule(rule), finding));
    }

    fn grow_follow(&mut self, variable: Variable, added: &Set) {
        let (_, follow) = &mut self.known[variable.index()];
        follow.extend(added);
        let text = self.voice.set(follow);
        self.rewrite(variable, FOLLOW, text);
    }

    fn rewrite(&mut self, variable: Variable, column: usize, text: Prose) {
        let (rows, now) = (&mut self.rows[variable.index()], self.steps.len());
        let old = rows.last_mut().expect("every variable starts with a row");
        let mut new = fixed_row(old.cells.iter().map(|cell| cell.text.clone()));
        (old.life.end, new.life.start, new.cells[column]) = (now, now, Cell::written(text, now));
        rows.push(new);
    }
}

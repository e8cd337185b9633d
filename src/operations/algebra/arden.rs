//! Arden's rule, told equation by equation. A changed equation keeps its place in the system, and
//! its old form stays above it for that one step.

use super::unknowns::{Unknowns, expand};
use crate::base::{Budget, OrderBy, Prose, Result, Silent, prose};
use crate::document::Body;
use crate::finite::StateId;
use crate::operations::regular::to_expression::{picked_states, why_no_steps, written};
use crate::operations::working::drawing::Drawing;
use crate::operations::working::onwards;
use crate::operations::{
    Cell, Converted, Film, Line, Mark, Options, Pane, Row, Sheet, Step, Working,
};
use crate::regex::Tree;
use crate::regex::arden::{self, Equation, Summand, solve};

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = body.compile(budget)?;
    let first = picked_states(&source, options)?;
    let solution = solve(&source.nfa, &first, &mut Silent)?;
    let result = written(&solution, source.nfa.alphabet(), body);
    let why_not = why_no_steps(&source, &result);
    if !options.steps || why_not.is_some() {
        return Ok(Converted::without_steps(result, why_not.unwrap_or_default()));
    }

    let mut log = Vec::new();
    solve(&source.nfa, &first, &mut log)?;
    let given = Drawing::of_source(body, source);
    let mut teller = Teller::new(&given);
    for step in log {
        match step {
            arden::Step::Write(equation) => teller.write(equation),
            arden::Step::Unreachable(states) => teller.drop_unreachable(&states),
            arden::Step::Dead { states, shortened } => teller.drop_dead(&states, shortened),
            arden::Step::Rule { solved, is_unique } => teller.apply_rule(solved, is_unique),
            arden::Step::Substitute { unknown, result } => teller.substitute(unknown, result),
            arden::Step::Eliminated(unknown) => teller.eliminated(unknown),
        }
    }
    Ok(Converted { body: result.into(), working: Ok(teller.finish(&solution)) })
}

/// An equation as it now stands.
struct Shown {
    summands: Vec<Summand>,
    line: Line,
}

struct Teller<'a> {
    given: &'a Drawing,
    unknowns: Unknowns<'a>,
    /// By unknown.
    system: Vec<Shown>,
    /// The earlier forms of the equations.
    past: Vec<(StateId, Line)>,
    order: Vec<String>,
    rows: Vec<Row>,
    steps: Vec<Step>,
}

impl<'a> Teller<'a> {
    fn new(given: &'a Drawing) -> Self {
        let (system, past, order, rows, steps) = Default::default();
        Self { given, unknowns: Unknowns::of(&given.machine), system, past, order, rows, steps }
    }

    fn write(&mut self, equation: Equation) {
        let (machine, state) = (&self.given.machine, equation.unknown);
        let (name, whole) = (self.unknowns.name(state), self.say(&equation));
        let is_language = state == self.language();
        let origin = if is_language {
            "the start".into()
        } else {
            prose!("state {}", machine.say_state(state))
        };
        let shown = self.show(equation, origin);
        self.system.push(shown);
        if is_language {
            let template = match machine.nfa.starts().len() {
                1 => "The language is the words that lead from the start state to acceptance: {}.",
                _ => "The language is the words that lead from any start state to acceptance: {}.",
            };
            return self.tell(prose!(template, whole), machine.nfa.starts());
        }
        let moves = machine.nfa.moves_from(state);
        let why = match (moves.is_empty(), machine.nfa.is_accepting(state)) {
            (false, false) => "Each arrow out gives a term",
            (false, true) => "Each arrow out gives a term, and accepting gives ε",
            (true, true) => "It accepts and no arrow leaves it",
            (true, false) => "It does not accept and no arrow leaves it",
        };
        let sentence = prose!(
            "Let {} be the words that lead from {} to acceptance. {}: {}.",
            name,
            machine.say_state(state),
            why,
            whole
        );
        self.steps.push(Step::new(sentence, self.given.lit(&[state], moves), Vec::new()));
    }

    fn drop_unreachable(&mut self, states: &[StateId]) {
        let template = match states.len() {
            1 => "No word leads to {}, so its equation is not needed.",
            _ => "No word leads to {}, so their equations are not needed.",
        };
        states.iter().for_each(|&state| self.retire(state));
        self.tell(prose!(template, self.given.machine.say_list(states)), states);
    }

    fn drop_dead(&mut self, states: &[StateId], shortened: Vec<Equation>) {
        states.iter().for_each(|&state| self.retire(state));
        for equation in shortened {
            self.mark(equation.unknown, |other| other.is_some_and(|other| states.contains(&other)));
            self.replace(equation, "dropping ∅".into());
        }
        let names = states.iter().map(|&state| self.unknowns.name(state));
        let zero = Prose::joined(names.chain([Prose::formula("∅")]), &Prose::formula(" = "));
        let template =
            "No word leads from {} to acceptance, so {}. Every term with ∅ in it vanishes.";
        self.tell(prose!(template, self.given.machine.say_list(states), zero), states);
    }

    fn apply_rule(&mut self, solved: Equation, is_unique: bool) {
        let unknown = solved.unknown;
        let (own, others): (Vec<&Summand>, Vec<&Summand>) = self.system[unknown.index()]
            .summands
            .iter()
            .partition(|summand| summand.unknown == Some(unknown));
        let template = match is_unique {
            true => "Arden’s rule: {} has the solution {}. With {} and {}, that is {}.",
            false => {
                "Arden’s rule: {} has the least solution {}. With {} and {}, that is {}. An \
                      ε-cycle allows larger solutions, but only the least counts real paths."
            }
        };
        let sentence = prose!(
            template,
            Prose::formula("X = αX ∪ β"),
            Prose::formula("X = α*β"),
            Prose::formula("α = ").then(self.unknowns.formula(&own[0].coefficient)),
            Prose::formula("β = ").then(self.unknowns.sum(others)),
            self.say(&solved)
        );
        self.mark(unknown, |other| other == Some(unknown));
        self.replace(solved, "Arden’s rule".into());
        self.mark(unknown, |_| true);
        self.tell(sentence, &[unknown]);
    }

    fn substitute(&mut self, unknown: StateId, result: Equation) {
        let (user, summands) = (result.unknown, self.system[unknown.index()].summands.clone());
        let brought: Vec<_> = summands.iter().map(|summand| summand.unknown).collect();
        let expanded = expand(&self.system[user.index()].summands, unknown, &summands);
        let mut sentence = prose!(
            "Substitute {} into the equation of {}",
            self.say(&Equation { unknown, summands }),
            self.unknowns.name(user)
        );
        if !self.unknowns.read_alike(&expanded, &result.summands) {
            let collects = expanded.len() > result.summands.len();
            let tidy = if collects { "Collect like terms" } else { "Simplify" };
            sentence =
                sentence.then(prose!(", which gives {}. {}", self.unknowns.sum(&expanded), tidy));
        }
        let sentence = sentence.then(prose!(": {}.", self.say(&result)));
        self.mark(unknown, |_| true);
        self.mark(user, |other| other == Some(unknown));
        self.replace(result, prose!("substituting {}", self.unknowns.name(unknown)));
        self.mark(user, |other| brought.contains(&other));
        let states: Vec<StateId> =
            [unknown, user].into_iter().filter(|&state| state != self.language()).collect();
        self.tell(sentence, &states);
    }

    fn eliminated(&mut self, unknown: StateId) {
        self.order.push(self.given.machine.name(unknown).to_string());
        self.system[unknown.index()].line.life.end = self.steps.len();
    }

    fn finish(mut self, solution: &Tree) -> Working {
        self.mark(self.language(), |_| true);
        self.tell(
            prose!(
                "No unknown is left, so this is the answer: {}",
                self.unknowns.formula(solution)
            ),
            &[],
        );
        let last = StateId::all(self.system.len()).zip(self.system);
        self.past.extend(last.map(|(unknown, shown)| (unknown, shown.line)));
        self.past.order_by_key(|&(unknown, _)| unknown);
        let caption = format!("Given {}", self.given.machine.class().0);
        Working {
            given: Pane::diagram(caption, Film::showing(self.given.graph.clone())),
            built: Pane::lines(
                "Equations left",
                self.past.into_iter().map(|(_, line)| line).collect(),
            ),
            sheets: vec![Sheet {
                heads: ["equation", "from"].map(Prose::from).into(),
                rows: self.rows,
            }],
            steps: self.steps,
            order: self.order,
        }
    }

    fn tell(&mut self, sentence: Prose, states: &[StateId]) {
        self.steps.push(Step::new(sentence, self.given.lit(states, &[]), Vec::new()));
    }

    /// Puts an equation on the record, and gives its line.
    fn show(&mut self, equation: Equation, why: Prose) -> Shown {
        let now = self.steps.len();
        let cells = vec![Cell::written(self.say(&equation), now), Cell::fixed(why.clone())];
        self.rows.push(Row { life: onwards(now), cells });
        let head = self.unknowns.name(equation.unknown).then(Prose::formula(" ="));
        let line =
            Line { note: why, ..Line::new(head, self.unknowns.sum(&equation.summands), now) };
        Shown { summands: equation.summands, line }
    }

    fn replace(&mut self, equation: Equation, why: Prose) {
        let unknown = equation.unknown;
        self.retire(unknown);
        let new = self.show(equation, why);
        self.past.push((unknown, std::mem::replace(&mut self.system[unknown.index()], new).line));
    }

    /// The equation goes after this step.
    fn retire(&mut self, unknown: StateId) {
        self.system[unknown.index()].line.life.end = self.steps.len() + 1;
    }

    /// For this step, marks the summands of an equation whose unknowns pass the test.
    fn mark(&mut self, unknown: StateId, test: impl Fn(Option<StateId>) -> bool) {
        let (now, Shown { summands, line }) = (self.steps.len(), &mut self.system[unknown.index()]);
        let mut start = 0;
        for summand in summands {
            let end = start + self.unknowns.summand(summand).0.len();
            line.marks.extend(
                test(summand.unknown).then(|| Mark { pieces: start..end, life: now..now + 1 }),
            );
            // The union sign is one piece.
            start = end + 1;
        }
    }

    fn language(&self) -> StateId {
        StateId::new(self.given.machine.nfa.state_count())
    }

    fn say(&self, Equation { unknown, summands }: &Equation) -> Prose {
        self.unknowns.name(*unknown).then(Prose::formula(" = ")).then(self.unknowns.sum(summands))
    }
}

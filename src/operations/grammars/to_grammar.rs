//! An automaton's right- or left-linear grammar, told rule by rule.

use rustc_hash::FxHashSet;
use smol_str::{SmolStr, format_smolstr};

use super::{MOST_RULES, MOST_STATES, line};
use crate::base::{Budget, OrderBy, Prose, Result, counted, prose};
use crate::document::{Body, Machine, Typed};
use crate::grammar::from_nfa::{self, Origin};
use crate::grammar::{Direction, Item, Printer};
use crate::operations::working::drawing::{Drawing, too_large_for_steps};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Film, Mark, Options, Pane, Row, Sheet, Step, Working};

pub fn convert(
    body: &Body,
    direction: Direction,
    options: &Options,
    budget: &Budget,
) -> Result<Converted> {
    let machine = body.compile(budget)?;
    let mut log = Vec::new();
    let grammar = from_nfa::convert(&machine.nfa, &variables(&machine), direction, &mut log);
    let result = Typed::from(&grammar);
    // A result that is too long to be read back is of no use.
    result.grammar()?;
    if !options.steps || machine.names().len() > MOST_STATES || log.len() > MOST_RULES {
        let why = too_large_for_steps(MOST_STATES, &format!("states and {MOST_RULES} rules"));
        return Ok(Converted::without_steps(result, why));
    }

    let (given, printer) = (Drawing::of_source(body, machine), Printer::new(&grammar));
    let start = printer.say_item(Item::Variable(grammar.start()));
    let (meaning, role, end) = match direction {
        Direction::Right => ("from the state to acceptance", "a start", "an accepting"),
        Direction::Left => ("from a start to the state", "an accepting", "a start"),
    };
    let nfa = &given.machine.nfa;
    let accepting = nfa.states().filter(|&state| nfa.is_accepting(state));
    let which = match (direction, nfa.starts().len(), accepting.count()) {
        (Direction::Right, 1, _) => prose!("The start state gives the start variable {}.", start),
        (Direction::Left, _, 1) => {
            prose!("The accepting state gives the start variable {}.", start)
        }
        _ => prose!("The start variable is a new one, {}.", start),
    };
    let opening = prose!(
        "Each state becomes a variable, which derives the words that lead {}. {}",
        meaning,
        which
    );
    let (mut steps, mut lines) = (vec![Step::new(opening, Vec::new(), Vec::new())], Vec::new());
    let name = |state| given.machine.say_state(state);
    // The start's rules come first, as they do in the result.
    log.order_by_key(|step| grammar.rules()[step.rule].head() != Some(grammar.start()));
    let mut rows = Vec::new();
    for from_nfa::Step { rule, origin } in log {
        let (rule, now) = (&grammar.rules()[rule], steps.len());
        let (cause, lit) = match origin {
            Origin::NewStart(state) => {
                (prose!("{} is {} state", name(state), role), given.lit(&[state], &[]))
            }
            Origin::End(state) => {
                (prose!("{} is {} state", name(state), end), given.lit(&[state], &[]))
            }
            Origin::Move(step) => {
                let on = given.machine.say_symbol(step.on);
                let cause = prose!("{} moves on {} to {}", name(step.from), on, name(step.to));
                (cause, given.lit(&[step.from, step.to], &[step]))
            }
        };
        let mut written = line(&printer, rule, now);
        written.marks.push(Mark { pieces: 0..1, life: now..now + 1 });
        lines.push(written);
        let said = printer.say_rule(rule);
        let sentence = prose!("{}, which gives {}.", cause.clone(), said.clone());
        rows.push(Row {
            life: onwards(now),
            cells: vec![Cell::fixed(cause), Cell::written(said, now)],
        });
        steps.push(Step::new(sentence, lit, Vec::new()));
    }
    let done = format!(
        "The grammar has {}, and derives exactly the words that the automaton accepts.",
        counted(lines.len(), "rule")
    );
    steps.push(Step::new(done, Vec::new(), Vec::new()));
    let caption =
        if matches!(body, Body::Automaton(_)) { "Given automaton" } else { "Its automaton" };
    let given = Pane::diagram(caption, Film::showing(given.graph));
    let built = Pane::lines("Grammar so far", lines);
    let sheets = vec![Sheet { heads: ["automaton", "rule"].map(Prose::from).into(), rows }];
    let working = Working { given, built, sheets, steps, order: Vec::new() };
    Ok(Converted { body: result.into(), working: Ok(working) })
}

/// `q0` and `0` become `Q0`, which needs no brackets, unless two states would then share a name.
fn variables(machine: &Machine) -> Vec<SmolStr> {
    let capital = |name: &SmolStr| match name.trim_end_matches(|c: char| c.is_ascii_digit()) {
        "" => format_smolstr!("Q{name}"),
        stem if stem.len() == 1 => name.to_ascii_uppercase().into(),
        _ => name.clone(),
    };
    let capitals: Vec<_> = machine.names().iter().map(capital).collect();
    let are_distinct = capitals.iter().collect::<FxHashSet<_>>().len() == capitals.len();
    if are_distinct { capitals } else { machine.names().to_vec() }
}

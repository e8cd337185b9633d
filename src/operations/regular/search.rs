//! A pattern's failure links, and then the DFA that does without them, told state by state.

use std::collections::BTreeSet;

use smol_str::ToSmolStr;

use crate::base::{Alphabet, Budget, Error, Prose, Result, Silent, prose};
use crate::document::{Automaton, Body, Graph, Machine, TypedKind};
use crate::finite::search::automaton;
use crate::finite::search::failure::{self, Pattern};
use crate::finite::{Dfa, StateId};
use crate::operations::playback::quoted;
use crate::operations::working::drawing::{Drawing, say_alphabet, too_large_for_steps};
use crate::operations::working::onwards;
use crate::operations::{
    Cell, Converted, Film, Group, Operation, Options, Pane, Row, Sheet, Step, Working,
};

const LONGEST_TOLD: usize = 30;
const MOST_SYMBOLS_TOLD: usize = 100;

pub static OPERATIONS: &[Operation] = &[Operation {
    title: "Failure links and the full DFA",
    summary: "Find each state’s failure link, then a DFA for the words that end in the pattern.",
    takes: |body| body.typed().is_some_and(|typed| typed.kind() == TypedKind::Search),
    product: "DFA",
    ..Operation::new("dfa", Group::Convert, convert)
}];

fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let typed = body.typed().ok_or_else(|| Error::unsupported("This is not a search."))?;
    let mut log = Vec::new();
    let pattern = typed.pattern(&mut log)?;
    let used: BTreeSet<char> = typed.source().chars().chain(typed.sample().chars()).collect();
    let alphabet: Alphabet = used.into_iter().map(|c| c.to_smolstr()).collect();
    let symbols = pattern.symbols().iter().filter_map(|c| alphabet.find(&c.to_smolstr()));
    let dense = Pattern::new(symbols.collect(), &mut Silent);
    let dfa = automaton::build(&dense, &alphabet, budget, &mut Silent)?;
    let machine = Machine::numbered(dfa.to_nfa());
    let mut result = Automaton::of(&machine);
    if pattern.symbols().len() > LONGEST_TOLD || alphabet.len() > MOST_SYMBOLS_TOLD {
        let what = format!("characters in the pattern and {MOST_SYMBOLS_TOLD} symbols");
        return Ok(Converted::without_steps(result, too_large_for_steps(LONGEST_TOLD, &what)));
    }
    result.graph.line_up();
    if !options.steps {
        return Ok(Converted::without_steps(result, ""));
    }

    let mut steps = Vec::new();
    let graph = Graph::of_pattern(&pattern);
    let (links, link_sheet) = tell_links(&pattern, &log, &graph, &mut steps);
    let drawing = Drawing { machine, graph: result.graph.clone() };
    let (rows, row_sheet) = tell_rows(&pattern, &dfa, &graph, &drawing, &mut steps);
    let working = Working {
        given: Pane::diagram("The pattern, with its failure links dashed", links),
        built: Pane::diagram("DFA so far", rows),
        sheets: vec![link_sheet, row_sheet],
        steps,
        order: Vec::new(),
    };
    Ok(Converted { body: result.into(), working: Ok(working) })
}

fn tell_links(
    pattern: &Pattern<char>,
    log: &[failure::Step],
    graph: &Graph,
    steps: &mut Vec<Step>,
) -> (Film, Sheet) {
    let symbols = pattern.symbols();
    let prefix = |length: usize| quoted(&String::from_iter(&symbols[..length]));
    let last = |state: usize| quoted(&symbols[state - 1].to_string());
    let number = |state: usize| Prose::from(state.to_string());
    let mut film = Film::hiding(graph.clone());
    let is_link = |id| graph.arrow(id).is_some_and(|arrow| arrow.is_dashed);
    film.show(&graph.ids().filter(|&id| !is_link(id)).collect::<Vec<_>>(), 0);
    let opening = "A border of a word is a shorter word that both starts and ends it. Each state \
                   links to the longest border of what it has matched.";
    steps.push(Step::new(opening, Vec::new(), Vec::new()));
    let mut rows = Vec::new();
    for &step in log {
        let (state, from, to, sentence) = match step {
            failure::Step::FallBack { state, from, to } => (
                state,
                from,
                to,
                prose!(
                    "For state {}: the border {} goes on with {}, not {}. Follow its link, and try {}.",
                    number(state),
                    prefix(from),
                    last(from + 1),
                    last(state),
                    prefix(to)
                ),
            ),
            failure::Step::Link { state, to } => {
                let why = match (state, to) {
                    (1, _) => "One character has only the empty border".into(),
                    (_, 0) => prose!("No border goes on with {}", last(state)),
                    _ => prose!(
                        "The border {} goes on with {}, which makes {} the longest border of {}",
                        prefix(to - 1),
                        last(state),
                        prefix(to),
                        prefix(state)
                    ),
                };
                let written = [prefix(to), number(to)].map(|text| Cell::written(text, steps.len()));
                let cells =
                    [number(state), prefix(state)].map(Cell::fixed).into_iter().chain(written);
                rows.push(Row { life: onwards(steps.len()), cells: cells.collect() });
                (
                    state,
                    state,
                    to,
                    prose!("{}. So state {} links to state {}.", why, number(state), number(to)),
                )
            }
        };
        let lit = graph.lit(&[StateId::new(state)], Some((StateId::new(from), StateId::new(to))));
        film.show(&lit, steps.len());
        steps.push(Step::new(sentence, lit, Vec::new()));
    }
    (film, Sheet { heads: ["state", "matched", "border", "link"].map(Prose::from).into(), rows })
}

fn tell_rows(
    pattern: &Pattern<char>,
    dfa: &Dfa,
    given: &Graph,
    result: &Drawing,
    steps: &mut Vec<Step>,
) -> (Film, Sheet) {
    let (mut film, mut rows) = (Film::hiding(result.graph.clone()), Vec::<Row>::new());
    let name = |state| result.machine.say_state(state);
    film.show(&result.graph.ids_of(&dfa.states().collect::<Vec<_>>()), 0);
    for state in dfa.states() {
        let (index, now) = (state.index(), steps.len());
        let link = pattern.link(index).map(StateId::new);
        let advance = pattern.symbols().get(index).map(|c| {
            prose!(
                "On {}, state {} moves on to state {}.",
                quoted(&c.to_string()),
                name(state),
                name(StateId::new(index + 1))
            )
        });
        let sentence = match (advance, link) {
            (Some(advance), Some(link)) => {
                prose!(
                    "{} On any other symbol it does as its link, state {}, does.",
                    advance,
                    name(link)
                )
            }
            (Some(advance), None) => {
                prose!("Now the DFA. {} On any other symbol it stays.", advance)
            }
            (None, link) => prose!(
                "State {} has the whole pattern. On every symbol it does as its link, state {}, does.",
                name(state),
                name(link.unwrap_or(state))
            ),
        };
        if let Some(link) = link {
            rows[link.index()].cells[1..].iter_mut().for_each(|cell| cell.consulted.push(now));
        }
        let targets =
            dfa.alphabet().symbols().map(|on| Cell::written(name(dfa.next(state, on)), now));
        let cells = [Cell::fixed(name(state))].into_iter().chain(targets).collect();
        rows.push(Row { life: onwards(now), cells });
        let lit = result.lit(&[state], result.machine.nfa.moves_from(state));
        film.show(&lit, now);
        steps.push(Step::new(sentence, given.lit(&[state], link.map(|link| (state, link))), lit));
    }
    let done = prose!(
        "The DFA needs no links. It accepts the words over {} that end in the pattern.",
        say_alphabet(dfa.alphabet())
    );
    steps.push(Step::new(done, Vec::new(), Vec::new()));
    let symbols = dfa.alphabet().names().iter().map(|symbol| quoted(symbol));
    (film, Sheet { heads: ["state".into()].into_iter().chain(symbols).collect(), rows })
}

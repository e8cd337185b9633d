//! The minimization of a Mealy or Moore machine, told split by split.

use smol_str::{SmolStr, format_smolstr};

use super::compare::deterministic;
use super::story::{self, Story};
use crate::base::{Budget, Prose, Result, Silent, Symbol, counted, prose};
use crate::document::{Body, Named};
use crate::finite::transducer::Transducer;
use crate::finite::transducer::minimize::minimize;
use crate::finite::{Partition, StateId};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Options, Row, Sheet};

type Groups = [Vec<StateId>];

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let (given, machine) = (story::drawn(body)?, deterministic(body, "minimized")?);
    let dense = &machine.dense;
    let (minimal, classes) = minimize(dense, budget, &mut Silent)?;
    let names = classes.iter().map(|class| merged_name(&machine, class));
    let result = story::draw(&minimal, names, given.alphabet, budget)?;
    if let Some(untold) =
        story::untold(&result, options, dense.state_count, dense.moves.all().len())
    {
        return Ok(untold);
    }

    let mut rounds = Vec::new();
    minimize(dense, budget, &mut rounds)?;
    let mut story = Story::new(given, &result)?;
    let reachable = dense.reachable();
    let lost: Vec<_> =
        StateId::all(dense.state_count).filter(|&s| !reachable.contains(s)).collect();
    if !lost.is_empty() {
        let sentence = prose!("No word leads into {}, so leave that out.", machine.say_set(&lost));
        story.tell(sentence, story.given.ids_of(&lost), Vec::new());
    }

    let row = |round: usize, step: usize| {
        let groups = Prose::joined(rounds[round].iter().map(|g| machine.say_set(g)), &" ".into());
        Row {
            life: onwards(step),
            cells: vec![Cell::fixed(round.to_string()), Cell::written(groups, step)],
        }
    };
    let mut rows = vec![row(0, story.now())];
    let alike = if dense.is_moore() {
        "have the same output"
    } else {
        "give the same output on each symbol"
    };
    let sentence = prose!(
        "Begin by grouping the states that {}: {}.",
        alike,
        say_groups(&machine, &rounds[0])
    );
    story.tell(sentence, Vec::new(), Vec::new());
    for (round, pair) in (1..).zip(rounds.windows(2)) {
        for group in pair[0].iter().filter(|group| !pair[1].contains(group)) {
            let sentence = prose!(
                "Round {}. {}",
                round.to_string(),
                split(&machine, &pair[0], &pair[1], group)
            );
            story.tell(sentence, story.given.ids_of(group), Vec::new());
        }
        rows.push(row(round, story.now() - 1));
    }
    let sentence =
        "On each symbol, the states of a group all move into one group. So no group splits.";
    story.tell(sentence, Vec::new(), Vec::new());

    for (class, merged) in classes.iter().zip(StateId::all(classes.len())) {
        let sentence = match class[..] {
            [only] => prose!("{} is like no other state, so it stays.", machine.say_state(only)),
            _ => prose!("The states {} merge into one.", machine.say_set(class)),
        };
        story.tell(sentence, story.given.ids_of(class), story.built.ids_of(&[merged]));
    }
    let ending = format!(
        "Each group takes the moves and outputs of any of its states. The smallest machine has {}.",
        counted(classes.len(), "state")
    );
    story.tell(ending, Vec::new(), story.built.arrows.iter().map(|arrow| arrow.id).collect());
    let sheet = Sheet { heads: vec!["round".into(), "groups".into()], rows };
    let caption = format!("Given {}", given.kind.traits().noun);
    Ok(story.finish(result, [&caption, "Smallest machine so far"], vec![sheet]))
}

/// `p,q`, or `p,…` for many.
fn merged_name(machine: &Named<Transducer>, class: &[StateId]) -> SmolStr {
    let mut names = class.iter().map(|state| machine.names[state.index()].as_str());
    match class.len() {
        ..=3 => names.collect::<Vec<_>>().join(",").into(),
        _ => format_smolstr!("{},…", names.next().unwrap_or_default()),
    }
}

fn say_groups(machine: &Named<Transducer>, groups: &Groups) -> Prose {
    Prose::list(groups.iter().map(|group| machine.say_set(group)))
}

/// Why `group` splits, by the first symbol on which its states part ways.
fn split(machine: &Named<Transducer>, before: &Groups, after: &Groups, group: &[StateId]) -> Prose {
    let target = |state, on: Symbol| {
        let step = machine.dense.moves.on(state, on).first()?;
        before.iter().find(|group| group.contains(&step.to))
    };
    let ways = |on| Partition::by_key(group.iter().map(|&state| target(state, on))).blocks();
    let parts: Vec<_> = after.iter().filter(|part| group.contains(&part[0])).cloned().collect();
    let Some(on) = machine.dense.alphabet.symbols().find(|&on| ways(on).len() > 1) else {
        return Prose::default();
    };
    let way = |places: &Vec<StateId>| {
        let states =
            Prose::list(places.iter().map(|place| machine.say_state(group[place.index()])));
        match (target(group[places[0].index()], on), places.len()) {
            (Some(into), 1) => prose!("{} moves into {}", states, machine.say_set(into)),
            (Some(into), _) => prose!("{} move into {}", states, machine.say_set(into)),
            (None, _) => prose!("{} cannot move", states),
        }
    };
    prose!(
        "On {}, {}.{} So {} splits into {}.",
        Prose::word(machine.dense.alphabet.name(on)),
        Prose::joined(ways(on).iter().map(way), &", while ".into()),
        if ways(on).len() < parts.len() { " They differ on other symbols too." } else { "" },
        machine.say_set(group),
        say_groups(machine, &parts)
    )
}

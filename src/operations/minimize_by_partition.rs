//! Partition refinement, told split by split.

use super::minimize::{self, Stage};
use super::working::onwards;
use super::{Cell, Converted, Options, Row, Sheet};
use crate::base::{Budget, Prose, Result, prose};
use crate::document::Body;
use crate::finite::refinement::{self, Step};
use crate::finite::{Partition, StateId};

const MOST_STATES: usize = 64;

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    minimize::convert(body, options, budget, (tell, MOST_STATES))
}

fn tell(stage: &mut Stage) -> Vec<Sheet> {
    let dfa = stage.dfa;
    let mut log = Vec::new();
    refinement::equivalent_states(dfa, &mut log);
    let partitions: Vec<&Partition> =
        log.iter().map(|(Step::Acceptance(groups) | Step::Round(groups))| groups).collect();

    let (mut rounds, mut moves) = (Vec::new(), Vec::new());
    let first = partitions[0].blocks();
    rounds.push(round_row(stage, 0, &first, stage.now()));
    stage.show_groups(&first);
    let accepting: Vec<StateId> = dfa.states().filter(|&state| dfa.is_accepting(state)).collect();
    let sentence = match first.len() {
        1 => "The states all accept or all reject, so they begin as one group.",
        _ => "Begin with two groups: the accepting states, and the others.",
    };
    let mut shown_from = stage.now();
    stage.tell(sentence.into(), &accepting, None);

    for (round, pair) in (1..).zip(partitions.windows(2)) {
        let (before, after) = (pair[0], pair[1]);
        let mut rows = move_rows(stage, before);
        for (group, block) in before.blocks().iter().enumerate() {
            let mut parts = after.blocks();
            parts.retain(|part| before.block_of(part[0]) == group);
            if parts.len() > 1 {
                tell_split(stage, before, block, &parts, &mut rows);
            }
        }
        rounds.push(round_row(stage, round, &after.blocks(), stage.now() - 1));
        moves.extend(
            rows.into_iter().map(|(_, cells)| Row { life: shown_from..stage.now(), cells }),
        );
        shown_from = stage.now();
    }
    let last = move_rows(stage, partitions[partitions.len() - 1]);
    moves.extend(last.into_iter().map(|(_, cells)| Row { life: onwards(shown_from), cells }));
    let sentence =
        "Within each group, all states now move to the same groups. Nothing splits any more.";
    stage.tell(sentence.into(), &[], None);

    let symbols = dfa.alphabet().names().iter().map(|name| Prose::word(name));
    vec![
        Sheet { heads: vec!["round".into(), "groups".into()], rows: rounds },
        Sheet {
            heads: ["group".into(), "state".into()].into_iter().chain(symbols).collect(),
            rows: moves,
        },
    ]
}

fn tell_split(
    stage: &mut Stage,
    before: &Partition,
    block: &[StateId],
    parts: &[Vec<StateId>],
    rows: &mut [(StateId, Vec<Cell>)],
) {
    let dfa = stage.dfa;
    let target = |state, symbol| before.block_of(dfa.next(state, symbol));
    let (one, other) = (parts[0][0], parts[1][0]);
    let Some(symbol) = dfa.alphabet().symbols().find(|&on| target(one, on) != target(other, on))
    else {
        return;
    };
    for (_, cells) in rows.iter_mut().filter(|(state, _)| block.contains(state)) {
        cells[2 + symbol.index()].consulted.push(stage.now());
    }
    let machine = stage.machine();
    let sentence = prose!(
        "On {}, {} moves into {} but {} into {}. By where its states move, {} splits into {}.",
        machine.say_symbol(Some(symbol)),
        machine.say_state(one),
        group_name(target(one, symbol)),
        machine.say_state(other),
        group_name(target(other, symbol)),
        group_name(before.block_of(one)),
        Prose::list(parts.iter().map(|part| machine.say_set(part))),
    );
    stage.show_groups(parts);
    stage.tell(sentence, block, Some(symbol));
}

fn group_name(group: usize) -> Prose {
    Prose::name(&format!("G{}", group + 1))
}

fn round_row(stage: &Stage, round: usize, blocks: &[Vec<StateId>], step: usize) -> Row {
    let groups =
        Prose::joined(blocks.iter().map(|block| stage.machine().say_set(block)), &" ".into());
    Row {
        life: onwards(step),
        cells: vec![Cell::fixed(round.to_string()), Cell::written(groups, step)],
    }
}

/// For each state, group by group: its group, its name, and the group that each symbol leads to.
fn move_rows(stage: &Stage, groups: &Partition) -> Vec<(StateId, Vec<Cell>)> {
    let row = |state: StateId| {
        let own = [group_name(groups.block_of(state)), stage.machine().say_state(state)];
        let targets = stage.dfa.row(state).iter().map(|&to| group_name(groups.block_of(to)));
        (state, own.into_iter().chain(targets).map(Cell::fixed).collect())
    };
    groups.blocks().into_iter().flatten().map(row).collect()
}

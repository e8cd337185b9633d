//! Partition refinement, told split by split.

use super::minimize::{self, Stage};
use crate::base::{Budget, Prose, Result, Symbol, prose};
use crate::document::Body;
use crate::finite::refinement::{self, Step};
use crate::finite::{Partition, StateId};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Options, Row, Sheet};

const MOST_STATES: usize = 64;
/// Symbols that the sentence for one split goes through.
const MOST_REASONS: usize = 2;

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
    let others: Vec<StateId> = dfa.states().filter(|&state| !dfa.is_accepting(state)).collect();
    let [accepting_set, other_set] = [&accepting, &others].map(|set| stage.machine().say_set(set));
    let sentence = match (accepting.len(), others.len()) {
        (0, _) => prose!("No state accepts, so begin with one group, {}.", other_set),
        (_, 0) => prose!("Every state accepts, so begin with one group, {}.", accepting_set),
        _ => prose!(
            "Begin with two groups: the accepting states {}, and the others {}.",
            accepting_set,
            other_set
        ),
    };
    let mut shown_from = stage.now();
    stage.tell(sentence, &accepting, None);

    for (round, pair) in (1..).zip(partitions.windows(2)) {
        let (before, after) = (pair[0], pair[1]);
        let mut rows = move_rows(stage, before);
        for (group, block) in before.blocks().iter().enumerate() {
            let mut parts = after.blocks();
            parts.retain(|part| before.block_of(part[0]) == group);
            if parts.len() > 1 {
                tell_split(stage, round, before, block, &parts, &mut rows);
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
        "On each symbol, the states of a group all move into one group. So no group splits.";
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
    round: usize,
    before: &Partition,
    block: &[StateId],
    parts: &[Vec<StateId>],
    rows: &mut [(StateId, Vec<Cell>)],
) {
    let dfa = stage.dfa;
    let target = |state, symbol| before.block_of(dfa.next(state, symbol));
    // Each symbol on which the block's states part ways. One alone may not explain every part.
    let differs = |&on: &Symbol| block.iter().any(|&s| target(s, on) != target(block[0], on));
    let symbols: Vec<Symbol> = dfa.alphabet().symbols().filter(differs).collect();
    for (_, cells) in rows.iter_mut().filter(|(state, _)| block.contains(state)) {
        symbols.iter().for_each(|on| cells[2 + on.index()].consulted.push(stage.now()));
    }
    let (machine, groups) = (stage.machine(), before.blocks());
    let reason = |&on: &Symbol| {
        let ways = Partition::by_key(block.iter().map(|&state| target(state, on))).blocks();
        let way = |places: &Vec<StateId>| {
            let states: Vec<StateId> = places.iter().map(|place| block[place.index()]).collect();
            let group = machine.say_set(&groups[target(states[0], on)]);
            match states[..] {
                [only] => prose!("{} moves into {}", machine.say_state(only), group),
                _ => prose!("{} move into {}", machine.say_list(&states), group),
            }
        };
        let ways = Prose::joined(ways.iter().map(way), &", while ".into());
        prose!("On {}, {}.", machine.say_symbol(Some(on)), ways)
    };
    let reasons = Prose::joined(symbols.iter().take(MOST_REASONS).map(reason), &" ".into());
    let sentence = prose!(
        "Round {}. {}{} So {} splits into {}.",
        round.to_string(),
        reasons,
        if symbols.len() > MOST_REASONS { " They differ on other symbols too." } else { "" },
        machine.say_set(block),
        Prose::list(parts.iter().map(|part| machine.say_set(part))),
    );
    stage.show_groups(parts);
    stage.tell(sentence, block, symbols.first().copied());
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

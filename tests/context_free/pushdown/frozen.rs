//! Files and links that were once written must open for ever.

use deltahat::formats::{json, text};
use deltahat::pushdown::{Acceptance, Memory, Pda};

use super::compile;
use crate::support::document;

fn opened(kind: &str) -> Pda {
    let read = |form| std::fs::read_to_string(format!("tests/frozen/v1-{kind}.{form}")).unwrap();
    for form in ["txt", "json", "link"] {
        let opened = document(&read(form));
        assert_eq!(
            (text::write(&opened), json::write(&opened) + "\n"),
            (read("txt"), read("json"))
        );
    }
    compile(&document(&read("txt"))).pda
}

#[test]
fn a_machine_with_stacks_opens_whole() {
    let pda = opened("pda");
    assert_eq!((pda.acceptance, pda.memory), (Acceptance::Both, Memory::Stacks(2)));
    assert_eq!(pda.stack_alphabet(), ["Z0", "<long>", ";"].into_iter().collect());
    assert_eq!(pda.moves[1].read, ["b", "c"]);
}

#[test]
fn a_machine_with_a_counter_opens_whole() {
    let pda = opened("counter");
    assert_eq!((pda.acceptance, pda.memory), (Acceptance::EmptyStack, Memory::Counters(1)));
    let actions = pda.moves.iter().map(|step| &step.actions[0]);
    let effects = actions.map(|it| (it.needs_empty, it.pop.len(), it.push.len()));
    assert_eq!(Vec::from_iter(effects), [(true, 0, 2), (false, 1, 0), (false, 0, 0)]);
}

//! Comparing languages on the words up to a length.

use deltahat::base::Budget;
use deltahat::operations::bounded::{Compared, compare_up_to};

use super::{document, random_sources};
use crate::{oracle, support};

fn compared(sources: [&str; 2], longest: usize, budget: &Budget) -> Compared {
    let [one, other] = sources.map(support::document);
    compare_up_to([&one.body, &other.body], longest, budget).unwrap()
}

#[test]
fn the_witness_is_the_first_word_that_only_one_side_derives() {
    for (one, other) in random_sources(9, 300).zip(random_sources(10, 300)) {
        // Sharing most rules puts off the first difference.
        let other = format!("{one}\n{}", other.lines().last().unwrap());
        let [ours, theirs] = [&one, &other].map(|it| oracle::words(&oracle::grammar(it), 5));
        let expected = ours.symmetric_difference(&theirs).min_by_key(|word| word.len());
        let bodies = [&document(&one).body, &document(&other).body];
        let found = compare_up_to(bodies, 5, &Budget::NATIVE).unwrap().difference;
        // Two regular grammars are compared at every length.
        let found = found.filter(|difference| difference.word.len() <= 5);
        assert_eq!(found.as_ref().map(|it| &it.word), expected, "{one}\nand\n{other}");
        assert!(found.is_none_or(|it| it.in_left == ours.contains(&it.word)));
    }
}

#[test]
fn only_a_proof_gives_equivalence() {
    let nested = "cfg: S -> aSb | ε";
    let unproved = compared([nested, "cfg: S -> aT | ε; T -> Sb"], 60, &Budget::NATIVE);
    assert_eq!((unproved.is_equivalent(), unproved.length), (None, Some(60)));
    let finite = compared(["cfg: S -> AA; A -> a | b", "re: (a|b)(a|b)"], 9, &Budget::NATIVE);
    assert_eq!(finite.is_equivalent(), Some(true));
    let regular = compared([nested, "re: a*b*"], 9, &Budget::NATIVE);
    assert_eq!(regular.difference.map(|it| (it.word, it.in_left)), Some(("a".into(), false)));
}

#[test]
fn what_the_budget_left_out_is_stated() {
    let all = "cfg: S -> SS | a | b | ε";
    let cut = compared([all, "re: (a|b)*"], 30, &Budget { max_states: 100, ..Budget::NATIVE });
    assert_eq!((cut.length, cut.is_cut_short), (Some(5), true));

    let endless = "cfg: S -> aA | SA; AA -> A; aA -> AaA; Aa -> AAa; bAb -> ε; aAa -> ε";
    let vague = compared([endless, endless], 1, &Budget { max_steps: 500, ..Budget::NATIVE });
    assert!(vague.undecided > 0 && vague.is_equivalent().is_none(), "{vague:?}");
    assert!(vague.caveats()[0].starts_with("Left out as undecided"));
}

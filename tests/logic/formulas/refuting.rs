use std::collections::BTreeSet;

use deltahat::base::Budget;
use deltahat::logic::clause_set::{ClauseSet, Origin};
use deltahat::logic::random::Recipe;
use deltahat::logic::resolution::{Derivation, refute};
use deltahat::logic::{Clause, Literal, Theory, decide};
use deltahat::operations::logic::ByHand;
use fastrand::Rng;

use super::oracle::{all_models, pigeons, random_clauses};

/// The checker: it starts from the given clauses, each step is sound, and it reaches □.
fn is_refutation(derivation: &Derivation, given: &[Clause]) -> bool {
    let set = |clause: &Clause| clause.iter().copied().collect::<BTreeSet<_>>();
    let sets: Vec<_> = derivation.lines.iter().map(|line| set(&line.clause)).collect();
    let is_sound = |index: usize| match derivation.lines[index].inference {
        None => given.iter().any(|clause| set(clause) == sets[index]),
        Some(inference) => [true, false].into_iter().any(|sign| {
            let [mut one, mut other] =
                inference.parents.map(|parent| sets[..index][parent].clone());
            one.remove(&Literal::new(inference.pivot, sign))
                && other.remove(&Literal::new(inference.pivot, !sign))
                && &one | &other == sets[index]
        }),
    };
    (0..sets.len()).all(is_sound) && sets.iter().any(BTreeSet::is_empty)
}

fn clause_set(source: &str) -> ClauseSet {
    ClauseSet::of(&Theory::read(source).unwrap(), &Budget::NATIVE).unwrap()
}

#[test]
fn exactly_the_unsatisfiable_sets_get_a_refutation_that_checks() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..200 {
        let (variables, count) = (rng.usize(1..7), rng.usize(1..24));
        let (arena, clauses) = random_clauses(&mut rng, variables, count);
        let found = refute(&arena, &clauses, &Budget { max_steps: 50_000, ..Budget::NATIVE });
        let expected = all_models(variables, &clauses).next().is_none().then_some(true);
        assert_eq!(found.map(|found| is_refutation(&found, &clauses)), expected, "{clauses:?}");
    }
}

#[test]
fn larger_sets_are_refuted_too() {
    let random = (0..8).map(|seed| Recipe { variables: 25, clauses: 150, seed }.source().unwrap());
    for source in random.chain([pigeons(4)]) {
        let (theory, set) = (Theory::read(&source).unwrap(), clause_set(&source));
        let model = decide::model(&theory.arena, theory.whole, &Budget::NATIVE).unwrap();
        let found = refute(&set.arena, &set.clauses, &Budget::NATIVE);
        assert_eq!(
            found.map(|found| is_refutation(&found, &set.clauses)),
            model.is_none().then_some(true)
        );
    }
}

#[test]
fn classroom_refutations_are_short() {
    for (source, inferences) in
        [("p|q, !p|q, p|!q, !p|!q", 3), ("a|b, a|!b, !a|c, !a|!c, z, !z", 1), ("p, false", 0)]
    {
        let set = clause_set(source);
        let found = refute(&set.arena, &set.clauses, &Budget::NATIVE).unwrap();
        assert_eq!(found.lines.len() - set.clauses.len(), inferences, "{source}");
    }
}

#[test]
fn clauses_keep_the_order_of_the_text() {
    let ClauseSet { arena, clauses, .. } = clause_set("a | b -> c, !c |- !a");
    let texts = clauses.iter().map(|clause| arena.clause_prose(clause).to_string());
    assert_eq!(texts.collect::<Vec<_>>(), ["¬a ∨ c", "¬b ∨ c", "¬c", "a"]);
}

#[test]
fn too_much_distribution_gives_way_to_the_encoding() {
    let parity = "a ⊕ b ⊕ c ⊕ d ⊕ e ⊕ f ⊕ g ⊕ h ⊕ i";
    let set = clause_set(&format!("{parity}, !({parity})"));
    assert_eq!(set.origin, Origin::Tseitin);
    assert!(is_refutation(
        &refute(&set.arena, &set.clauses, &Budget::NATIVE).unwrap(),
        &set.clauses
    ));
}

fn by_hand(source: &str) -> ByHand {
    ByHand::new(&Theory::read(source).unwrap()).unwrap()
}

fn pick(by_hand: &mut ByHand, lines: [usize; 2]) -> String {
    lines.into_iter().for_each(|line| by_hand.pick(line));
    by_hand.remark.to_string()
}

#[test]
fn wrong_picks_are_explained_and_add_nothing() {
    let mut game = by_hand("p|q, !p|q, p|!q, !p|!q");
    assert_eq!(pick(&mut game, [0, 1]), "Resolving p ∨ q with ¬p ∨ q on p gives q.");
    assert!(pick(&mut game, [0, 4]).contains("do not resolve") && game.is_slip);
    assert!(pick(&mut game, [1, 0]).contains("clause 5 already") && game.is_slip);
    assert!(pick(&mut game, [0, 3]).contains("more than one variable"));
    assert_eq!(game.derivation().lines.len(), 5);

    game.choose(game.choices()[1].0);
    assert!(
        game.remark.to_string().ends_with("gives p ∨ ¬p. That is always true, so it cannot help.")
    );
    (0..3).for_each(|_| game.undo());
    assert_eq!((game.derivation().lines.len(), game.can_undo()), (4, false));
}

#[test]
fn following_the_hints_refutes() {
    let (source, mut moves) = (pigeons(2), 0);
    let mut game = by_hand(&source);
    while !game.is_refuted() && moves < 20 {
        game.hint();
        let hint = game.remark.to_string();
        let numbers: Vec<usize> =
            hint.split([' ', '.']).filter_map(|word| word.parse().ok()).collect();
        pick(&mut game, [numbers[0] - 1, numbers[1] - 1]);
        moves += 1;
    }
    assert!(is_refutation(game.derivation(), &clause_set(&source).clauses));

    let mut hopeless = by_hand("p | q, !p");
    hopeless.hint();
    assert!(hopeless.remark.to_string().contains("no refutation"));
}

//! The fuzz targets, on their seeds and on the inputs that once showed a fault.

#[path = "../../fuzz/targets/mod.rs"]
mod targets;

use targets::TARGETS;

#[test]
fn every_target_passes_its_seeds_whole_and_cut_short() {
    for target in TARGETS {
        let seeds = (target.seeds)();
        assert!(!seeds.is_empty(), "{}", target.name);
        for seed in seeds {
            [seed.len(), seed.len() / 2].into_iter().for_each(|cut| (target.check)(&seed[..cut]));
        }
    }
}

#[test]
fn a_mistake_in_a_bracketed_substitution_is_placed_in_what_was_typed() {
    for (source, mistake) in [("[\u{fffd}]", "\u{fffd}"), ("  [x := y + z] ", "+")] {
        let error = deltahat::lambda::Program::assignment(source).unwrap_err();
        assert_eq!(&source[error.span().unwrap()], mistake);
    }
}

//! The fuzz targets, on their seeds and on the inputs that once showed a fault.

#[path = "../../fuzz/targets/mod.rs"]
mod targets;

use deltahat::Error;
use deltahat::base::Alphabet;
use deltahat::finite::construct::Mapping;
use deltahat::finite::label;
use deltahat::lambda::Program;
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
fn a_mistake_in_a_part_is_placed_in_the_whole_text() {
    let substitution = |text| Program::assignment(text).err();
    let alphabet = |text| label::parse_alphabet(text).err();
    let mapping = |text| Mapping::parse(text, &Alphabet::default()).err();
    type Reader = fn(&'static str) -> Option<Error>;
    let cases: [(Reader, _, _); 6] = [
        (substitution, "[\u{fffd}]", "\u{fffd}"),
        (substitution, "  [x := y + z] ", "+"),
        (alphabet, "\t\"cé", "\"cé"),
        (alphabet, " {a, \"é}", "\"é"),
        (mapping, "a=é, b=\"é", "\"é"),
        (mapping, "a=é,b", "b"),
    ];
    for (read, text, mistake) in cases {
        assert_eq!(&text[read(text).unwrap().span().unwrap()], mistake);
    }
}

use deltahat::base::{Budget, Verdict};
use deltahat::formats;

use crate::support::{document, example};

#[test]
fn busy_beavers_take_their_known_steps() {
    for (source, steps, marks) in [
        (document("1RB1LB_1LA---"), 6, 4),
        (document("1RB2LB1RZ_2LA2RB1LB"), 38, 9),
        (document("1RB1LB_1LA0LC_1RZ1LD_1RD0RA"), 107, 13),
        (example("Busy beaver with four states"), 107, 13),
        (example("Busy beaver with five states"), 47_176_870, 4_098),
    ] {
        let ran = source.body.runnable(&Budget::NATIVE).unwrap().run("", &Budget::NATIVE);
        let written = ran.output.unwrap().matches(['1', '2']).count();
        assert_eq!((ran.verdict, ran.steps, written), (Verdict::Accept, steps, marks));
    }
}

#[test]
fn rows_may_be_parted_by_any_space() {
    let clean = document("1RB1LB_1LA1RZ");
    for typed in ["1RB1LB 1LA1RZ\n", "\r\n1RB1LB\r\n1LA1RZ", "1RB 1LB\n1LA 1RZ", "1RB 1LB_1LA 1RZ"]
    {
        assert_eq!(document(typed), clean, "{typed}");
    }
}

#[test]
fn a_slip_names_its_row() {
    for (typed, why) in [
        ("1RB1LB_1LA1R", "Row B: It has 5 characters"),
        ("1RB1LB_1XA1RZ", "Row B: 1XA is not"),
        ("1RB2LB_1LA1RZ", "Row A: 2LB writes a digit that no row reads"),
        (&["1RB1LB"; 26].join("_"), "limit of 25 states"),
    ] {
        let error = formats::read_text(typed).unwrap_err().to_string();
        assert!(error.contains(why), "{error}");
    }
}

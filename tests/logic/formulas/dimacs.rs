use deltahat::base::Budget;
use deltahat::formats::{self, Format};
use deltahat::operations::Query;
use deltahat::operations::logic::questions::Solve;

use super::oracle::{formula, samples, source};
use crate::support::document;

#[test]
fn files_are_read_as_they_are_found() {
    for text in [
        "p cnf 3 2\n1 -3 0\n2 0\n",
        "c a comment\r\nc\r\np  cnf\t3 2 \r\n 1\r\nc inside\r\n-3 0 2\r\n0",
        "\u{feff}p cnf 3 2\n1\u{a0}−3 0\n2 0\n%\n0\n\n",
        "p cnf 3 2\r1 -3 0 c first\r2 0\r",
    ] {
        let opened = formats::read_text(text).unwrap();
        assert_eq!((source(&opened.document), opened.warnings), ("x1 ∨ ¬x3\nx2", vec![]), "{text}");
    }
    assert_eq!(source(&document("p cnf 0 0")), "⊤");
    assert_eq!(source(&document("p cnf 1 2\n1 0\n0")), "x1\n⊥");
}

#[test]
fn slips_warn_and_nonsense_is_refused() {
    for (text, warning) in [
        ("p cnf 1 1\n1 -2 0", "The header says 1 variable, but variable 2 is used."),
        ("p cnf 2 3\n1 -2 0", "The header says 3 clauses, but the file has 1."),
        ("p cnf 2 1\n1 -2", "The last clause does not end in 0."),
        ("p cnf 2 1\n1 -2 0\n0", "The 0 after the last clause is ignored."),
        ("1 -2 0", "The header, p cnf, is missing."),
    ] {
        let opened = formats::read_text(text).unwrap();
        assert_eq!((source(&opened.document), opened.warnings), ("x1 ∨ ¬x2", vec![warning.into()]));
    }
    for (text, why) in [
        ("p cnf 2", "Line 1: The header has two counts"),
        ("p cnf 2 1\n\n1 x 0", "Line 3: x is not a literal"),
        ("p cnf 2 1\n99999999999 0", "up to 4,294,967,295"),
        ("p cnf 2 1\np cnf 2 1", "Line 2: This is a second header"),
    ] {
        assert!(formats::read_text(text).unwrap_err().to_string().contains(why), "{text}");
    }
}

#[test]
fn clauses_keep_their_numbers_and_other_names_get_a_legend() {
    let write = |text| formats::write(&document(text), Format::Dimacs).unwrap();
    let text = "p cnf 4000000000 2\n4000000000 -3 0\n2 0\n";
    assert_eq!(write(text), text.to_owned().into());
    assert_eq!(
        write("logic: q -> p, q"),
        "c 1 = p\nc 2 = q\np cnf 2 2\n-2 1 0\n2 0\n".to_owned().into()
    );
    assert!(write("logic: p <-> q").warnings[0].contains("Tseitin"));
}

#[test]
fn what_is_written_is_satisfiable_exactly_when_the_formula_is() {
    for sample in samples(12, 200) {
        let written = formats::write(&formula(&sample.text), Format::Dimacs).unwrap();
        let opened = formats::read_text(&written.text).unwrap();
        assert_eq!(opened.warnings, [""; 0], "{}", written.text);
        let budget = Budget { max_steps: 100_000, ..Budget::NATIVE };
        let model = Solve(source(&opened.document).into()).answer(&budget).unwrap().model.unwrap();
        assert_eq!(model.is_some(), sample.values.contains(&true), "{}", sample.text);
    }
}

use deltahat::base::Budget;
use deltahat::logic::truth_table::TruthTable;
use deltahat::logic::{Arena, Theory, describe, parse_sequent};
use deltahat::operations::study::{self, Request};
use deltahat::operations::{self, Query, logic::questions::Solve};

use super::oracle::{formula, result_of, row_of, samples, values_of};
use crate::support::with_steps;

fn read_as(source: &str) -> String {
    let theory = Theory::read(source).expect(source);
    theory.arena.printer().explicit().text(theory.whole)
}

#[test]
fn random_formulas_have_their_values_and_print_as_themselves() {
    for sample in samples(1, 300) {
        assert_eq!(values_of(&sample.text), sample.values, "{}", sample.text);
        let theory = Theory::read(&sample.text).unwrap();
        for printed in [theory.arena.text(theory.whole), read_as(&sample.text)] {
            assert_eq!(theory.read_beside(&printed).unwrap().whole, theory.whole, "{printed}");
        }
    }
}

#[test]
fn text_is_read_as_people_write_it() {
    for (typed, meant) in [
        ("!p & q | r -> s <-> t", "(((¬p ∧ q) ∨ r) → s) ↔ t"),
        ("p -> q -> r", "p → (q → r)"),
        ("p | q xor r & s", "p ∨ (q ⊕ (r ∧ s))"),
        ("v v V", "v ∨ V"),
        ("[p ^ -q] + 0", "(p ∧ ¬q) ∨ ⊥"),
        ("\\neg p \\lor q", "¬p ∨ q"),
        ("𝑝\u{a0}⟶\u{200b}x₁ ∣ ∼q’", "p → (x1 ∨ ¬q')"),
        ("p –> （q）", "p → q"),
        ("nothing or android", "nothing ∨ android"),
        ("p, q; r,\n\ns # a comment", "p ∧ q ∧ r ∧ s"),
        ("p &\nq\n| r\n(\ns\n)", "((p ∧ q) ∨ r) ∧ s"),
        ("a := p <-> q\na | !a", "(p ↔ q) ∨ ¬(p ↔ q)"),
        ("p\nq, r |= s", "(p ∧ q ∧ r) → s"),
        ("|- p", "p"),
    ] {
        assert_eq!(read_as(typed), meant);
    }
}

#[test]
fn a_mistake_is_named_and_underlined() {
    for (typed, underlined, says) in [
        ("p & ", "&", "missing after &"),
        ("p\n(q | r", "(", "never closed"),
        ("p)", ")", "closes nothing"),
        ("(p]", "]", "other kind"),
        ("p q", "q", "connective"),
        ("p & | q", "|", "missing before |"),
        ("p,,q", ",", "missing"),
        ("(p, q)", ",", "inside"),
        ("¬1 ∨ 2", "2", "write x2"),
        ("p = q", "=", "<->"),
        ("∀x p", "∀", "quantifier"),
        ("a\na := p", "a", "used before"),
        ("a := !a\na", "a", "used before"),
        ("a := p\na := q", "a", "twice"),
        ("p |- q\nr", "r", "follow a conclusion"),
        ("p cnf 1 1", "p cnf 1 1", "DIMACS"),
    ] {
        let error = describe(typed).unwrap_err();
        assert_eq!(&typed[error.span().unwrap()], underlined, "{typed}");
        assert!(error.to_string().contains(says), "{typed}: {error}");
    }
}

#[test]
fn t_and_f_are_said_to_be_variables() {
    let is_cautioned = |typed| describe(typed).unwrap().to_string().contains("read as variables");
    assert_eq!(["p -> F", "T |- p", "t | f | true"].map(is_cautioned), [true, true, false]);
}

#[test]
fn a_sequent_is_read_from_part_of_a_line() {
    let (mut arena, line) = (Arena::default(), "goal: p, p -> q |- q (easy)");
    let sequent = parse_sequent(&mut arena, line, 5..20).unwrap();
    assert_eq!((sequent.premises.len(), arena.text(sequent.conclusion)), (2, "q".into()));
    assert_eq!(parse_sequent(&mut arena, line, 5..18).unwrap_err().span(), Some(16..18));
}

#[test]
fn a_truth_table_has_the_value_of_each_row() {
    for sample in samples(2, 100) {
        let theory = Theory::read(&sample.text).unwrap();
        let table = TruthTable::new(&theory);
        let names = || table.variables().iter().map(|&at| theory.arena.name(at).to_owned());
        let rows: Vec<_> = table.rows(&theory.arena, 0).collect();
        assert!(rows.is_sorted() && rows.len() == 1 << names().count());
        for row in rows {
            let values: Vec<_> = names().zip(row.iter().copied()).collect();
            assert_eq!(row.last(), Some(&sample.values[row_of(&values)]), "{}", sample.text);
        }
    }
}

#[test]
fn any_row_of_a_large_table_comes_on_demand() {
    let names: Vec<_> = (1..=16).map(|at| format!("x{at}")).collect();
    let theory = Theory::read(&names.join(" xor ")).unwrap();
    let table = TruthTable::new(&theory);
    for first in [0, 63, 40_000, 65_535_u64] {
        for (row, values) in (first..).zip(table.rows(&theory.arena, first).take(70)) {
            assert_eq!(values[..16].iter().fold(0, |all, &bit| all * 2 + u64::from(bit)), row);
            assert_eq!(values.last(), Some(&(row.count_ones() % 2 == 1)));
        }
    }
    assert_eq!(table.count_models(&theory.arena, u64::MAX), Some(32_768));
}

#[test]
fn the_dag_shares_what_the_tree_repeats() {
    let document = formula("(p & q) | !(p & q)");
    assert_eq!(
        result_of(&document, "tree"),
        "The parse tree has 8 nodes: 4 connectives and 4 atoms."
    );
    assert_eq!(
        result_of(&document, "dag"),
        "The shared DAG has 5 nodes, where the parse tree has 8."
    );
}

#[test]
fn deep_and_exponential_formulas_get_an_answer_or_a_limit() {
    let doubling =
        (0..200).map(|at| format!("a{} := a{at} -> !a{at}\n", at + 1)).collect::<String>();
    let sources = [
        format!("{}p{}", "(".repeat(10_000), ")".repeat(10_000)),
        format!("{}p", "!".repeat(10_001)),
        format!("{}p{}", "q & (r | ".repeat(1_500), ")".repeat(1_500)),
        doubling + "a200",
    ];
    let work = move || {
        for source in sources {
            let (document, budget) = (formula(&source), &Budget::INSTANT);
            assert!(Solve(source).answer(budget).unwrap().model.unwrap().is_some());
            let conversions = ["nnf", "cnf", "dnf", "tseitin"].map(|target| {
                operations::find(target, &document.body)?
                    .run(&document, &with_steps(), budget)
                    .map(drop)
            });
            let studies = study::of(&document.body)
                .map(|study| study.run(&document, &Request::default(), budget).map(drop));
            for error in studies.chain(conversions).filter_map(Result::err) {
                assert!(error.to_string().contains("limit"), "{error}");
            }
        }
    };
    std::thread::Builder::new().stack_size(512 << 10).spawn(work).unwrap().join().unwrap();
}

use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::logic::circuit::Circuit;
use deltahat::logic::{Theory, decide};
use deltahat::operations::Figure;
use deltahat::operations::study::Request;

use super::{INPUTS, ROWS, circuits};
use crate::formulas::oracle::{self, formula, samples, source};
use crate::support::workings::assert_well_formed;
use crate::support::{convert_with, document, example, show, with_steps};

fn converted(given: &Document, target: &str) -> Document {
    let outcome = convert_with(given, target, &with_steps());
    assert_well_formed(&outcome.working.unwrap(), source(given));
    outcome.result
}

#[test]
fn every_gate_has_the_value_in_its_truth_table() {
    for made in circuits(1, 200) {
        let circuit = Circuit::read(&made.text).expect(&made.text);
        assert_eq!(Circuit::read(&circuit.to_string()).as_ref(), Ok(&circuit));
        for row in ROWS {
            let values = circuit.evaluate((0..INPUTS.len()).map(|bit| row >> bit & 1 == 1));
            for (name, column) in &made.wires {
                let gate = circuit.gates.iter().position(|gate| gate.name == name).unwrap();
                assert_eq!(values[gate], column[row], "{name} in\n{}", made.text);
            }
            assert_eq!(circuit.is_satisfied_by(&values), made.models.contains(&row));
        }
    }
}

#[test]
fn a_model_is_found_exactly_when_there_is_one() {
    for made in circuits(2, 200) {
        let found = Circuit::read(&made.text).unwrap().model(&Budget::NATIVE).unwrap();
        let bit = |name: &str| INPUTS.iter().position(|&own| own == name).unwrap();
        let row =
            found.map(|values| values.iter().map(|(name, on)| usize::from(*on) << bit(name)).sum());
        assert!(
            row.map_or(made.models.is_empty(), |row| made.models.contains(&row)),
            "{}",
            made.text
        );
    }
}

#[test]
fn the_clauses_and_the_formula_hold_for_the_same_inputs_as_the_circuit() {
    for made in circuits(3, 48) {
        for target in ["cnf", "formula"] {
            let result = converted(&document(&format!("circuit: {}", made.text)), target);
            let text = source(&result);
            let Theory { mut arena, whole, .. } = Theory::read(text).expect(text);
            let inputs = INPUTS.map(|name| arena.atom(name));
            let holds = |&row: &usize| {
                let fixed = (0..INPUTS.len()).map(|bit| (inputs[bit], row >> bit & 1 == 1));
                let wanted: Vec<_> = fixed.chain([(whole, true)]).collect();
                decide::satisfy(&arena, &wanted, &Budget::NATIVE).unwrap().is_some()
            };
            assert_eq!(
                ROWS.filter(holds).collect::<Vec<_>>(),
                made.models,
                "{}\n\n{}",
                made.text,
                source(&result)
            );
        }
    }
}

#[test]
fn a_formula_and_its_circuit_agree() {
    for sample in samples(4, 150) {
        let listed = converted(&formula(&sample.text), "circuit");
        for text in [&sample.text, source(&listed)] {
            let circuit = Circuit::read(text).expect(text);
            let bit = |name: &str| oracle::NAMES.iter().position(|&own| own == name).unwrap();
            let value = |row: usize| {
                let inputs = circuit.inputs().iter().map(|input| row >> bit(&input.name) & 1 == 1);
                circuit.is_satisfied_by(&circuit.evaluate(inputs))
            };
            assert_eq!(oracle::ROWS.map(value).collect::<Vec<_>>(), sample.values, "{text}");
        }
    }
}

#[test]
fn the_examples_are_what_their_titles_say() {
    let column = |title, name: &str| -> String {
        let table = show(&example(title), "table", &Request::default());
        let Figure::Sheet(sheet) = table.built.figure else { panic!() };
        let at = sheet.heads.iter().position(|head| head.to_string() == name).unwrap();
        sheet.rows.iter().map(|row| row.cells[at].text.to_string()).collect()
    };
    assert_eq!(column("Full adder", "sum"), "01101001");
    assert_eq!(column("Full adder", "carry"), "00010111");
    assert_eq!(column("Exclusive or from four NAND gates", "out"), "0110");
    assert_eq!(column("Do two circuits ever differ?", "differ"), "0000");
    assert_eq!(column("Find the satisfying input", "out").matches('1').count(), 1);
}

use deltahat::base::{Budget, Silent};
use deltahat::diagram::circuit::Schematic;
use deltahat::document::{Document, Typed, TypedKind};
use deltahat::logic::circuit::{Circuit, cnf};
use fastrand::Rng;

use crate::support::assert_all_open_as;

#[test]
fn calls_and_formulas_mix_and_a_repeated_part_is_one_gate() {
    let circuit = Circuit::read("s := NOR(a & b, not(c)); t = !(a & b) # two outputs").unwrap();
    let listed =
        "inputs: a, b, c\ng1 = AND(a, b)\ng2 = NOT(c)\ns = NOR(g1, g2)\nt = NOT(g1)\noutputs: s, t";
    assert_eq!(circuit.to_string(), listed);
}

#[test]
fn a_mistake_is_named_and_underlined() {
    for (source, place, why) in [
        ("s = MUX(a, b)", "MUX", "There is no gate MUX."),
        ("s = NOT(a, b)", "NOT(a, b)", "NOT takes one input."),
        ("s = AND(a)", "AND(a)", "AND takes two inputs or more."),
        ("s = AND(a, b", "(", "This ( is never closed."),
        ("s = a\ns = b", "s", "s is defined twice."),
        ("s = a & t\nt = !s", "s", "s depends on itself, through t."),
        ("inputs: a\ns = a & b", "b", "b is neither a gate nor one of the inputs."),
        ("inputs: a\na = 1", "a", "a is an input, so it cannot be a gate too."),
        ("s = a\noutputs: z", "z", "z is an output, but no gate has that name."),
        ("s: AND(a, b)", "s", "Only inputs: and outputs: take a colon."),
        ("a & b = s", "a & b ", "A name such as s or g1 must stand here."),
    ] {
        let error = Circuit::read(source).unwrap_err();
        assert!(error.to_string().starts_with(why), "{source}: {error}");
        assert_eq!(&source[error.span().unwrap()], place, "{source}");
    }
}

#[test]
fn any_text_is_refused_or_reads_back_the_same() {
    let pieces = [
        "a", "b", "v", "out", " ", " ", " = ", "\n", "(", ")", ",", "&", "!", "->", "1", "AND(",
        "NOT(", "inputs:", "outputs:", "é",
    ];
    let mut rng = Rng::with_seed(5);
    for _ in 0..20_000 {
        let text: String = (0..rng.usize(..9)).map(|_| rng.choice(pieces).unwrap()).collect();
        match Circuit::read(&text) {
            Ok(circuit) => {
                assert!(
                    !circuit.outputs.is_empty() && Schematic::new(&circuit).is_ok(),
                    "{text:?}"
                );
                let listed = circuit.to_string();
                assert_eq!(Circuit::read(&listed).expect(&text).to_string(), listed, "{text:?}");
            }
            Err(error) => assert!(text.get(error.span().unwrap_or_default()).is_some(), "{text:?}"),
        }
    }
}

#[test]
fn a_deep_circuit_needs_no_stack_and_gives_linear_clauses() {
    let work = || {
        let circuit =
            Circuit::read(&format!("{}a{}", "NOT(".repeat(5_000), ")".repeat(5_000))).unwrap();
        assert_eq!(cnf::encode(&circuit, &mut Silent).clauses.len(), 2 * 5_000 + 1);
        assert_eq!(circuit.model(&Budget::NATIVE), Ok(Some(vec![("a".into(), true)])));
        assert!(Schematic::new(&circuit).unwrap_err().to_string().contains("too large to draw"));
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn version_1_opens_for_ever() {
    let source = "inputs: a, b, c\nn = NAND(a, b) # shared\ns = n ⊕ !c\noutputs: s, n";
    let files = [
        include_str!("../../frozen/v1-circuit.txt"),
        include_str!("../../frozen/v1-circuit.json"),
        include_str!("../../frozen/v1-circuit.link"),
    ];
    assert_all_open_as(
        &files,
        &Document::new("Frozen circuit", Typed::new(TypedKind::Circuit, source, "")),
    );
}

use deltahat::base::{Budget, ErrorKind, Verdict};
use deltahat::diagram::Scene;
use deltahat::formats::{self, text};
use deltahat::operations::Query;
use deltahat::operations::computability::Diagonal;
use deltahat::operations::study::Request;
use deltahat::turing::universal::Code;
use deltahat::turing::universal::numbering::Number;
use fastrand::Rng;

use super::{AMPLE, SHORT, Shape, TAPES, Tally, compiled, on_word};
use crate::support::{all_words, convert_with, document, example, show};

#[test]
fn the_universal_machine_and_the_decoded_one_agree_with_direct_runs() {
    let universal = compiled(&example("The universal machine"));
    let (mut rng, mut tally) = (Rng::with_seed(8), Tally::default());
    for round in 0..32_usize {
        let source = Shape { ends: TAPES[(round % 8).saturating_sub(4)], ..Shape::TEXTBOOK }
            .machine(&mut rng);
        let machine = compiled(&source);
        for word in all_words("ab", 2) {
            let direct = machine.run(&word, &SHORT).verdict;
            let budget = match direct {
                Verdict::Undecided => continue,
                Verdict::Loops => Budget { max_steps: 5_000, ..AMPLE },
                _ => AMPLE,
            };
            let pair =
                convert_with(&source, "universal", &on_word(&word)).result.words.remove(0).text;
            let decoded = document(&format!("code: {pair}"));
            let verdicts = [
                universal.run(&pair, &budget),
                compiled(&decoded).run(&decoded.words[0].text, &budget),
            ];
            for verdict in verdicts.map(|ran| ran.verdict) {
                let is_unproved = (direct, verdict) == (Verdict::Loops, Verdict::Undecided);
                assert!(
                    is_unproved || verdict == direct,
                    "{word}: {verdict:?}\n{}",
                    text::write(&source)
                );
            }
            tally.count(direct);
        }
    }
    tally.assert_at_least(40);
}

#[test]
fn the_universal_machine_rejects_what_is_no_code() {
    let universal = compiled(&example("The universal machine"));
    let (mut rng, mut refused) = (Rng::with_seed(9), 0);
    for _ in 0..400 {
        // Both moves accept at once, so only a flaw can make it reject.
        let mut bits = String::from("0101001010011010010010100011101001");
        let at = rng.usize(..bits.len());
        bits.replace_range(at..=at, rng.choice(["", "1", "11", "00", "01"]).unwrap());
        if !Code::parse(&bits).is_ok_and(|code| code.word.is_some()) {
            assert_eq!(universal.run(&bits, &AMPLE).verdict, Verdict::Reject, "{bits}");
            refused += 1;
        }
    }
    assert!(refused > 100);
}

#[test]
fn the_subroutines_of_the_universal_machine_are_drawn_clearly() {
    for graph in example("The universal machine").graphs() {
        assert!(graph.states.iter().all(|state| state.at.is_some()));
        assert_eq!(Scene::new(graph).conflicts(), [], "{}", graph.states[0].name);
    }
}

#[test]
fn a_machine_is_encoded_move_by_move() {
    let source = document(
        "kind: turing\nalphabet: 0, 1\nstart: s\naccept: f\ns -> t: 1 -> 0, R\nt -> f: _ -> x, L\n",
    );
    let working = show(&source, "code", &Request::default()).to_string();
    assert!(working.contains("δ(s, 1) = (t, 0, R) is 1, 2, 3, 1, 2."), "{working}");
    assert!(working.contains("⟨M⟩ = 01001000101001100010001001000010\n"), "{working}");
}

#[test]
fn words_and_machines_are_numbered_in_their_order() {
    let mut machines = 0;
    for (word, number) in all_words("01", 14).iter().zip(1_usize..) {
        if number < 300 {
            assert_eq!(Number::of_word(word).unwrap().to_string(), number.to_string());
            assert_eq!(&Number::parse(&number.to_string()).unwrap().word().unwrap(), word);
        }
        if let Ok(code @ Code { word: None, .. }) = Code::parse(word) {
            machines += 1;
            assert_eq!(Number::of_machine(&code).unwrap().to_string(), machines.to_string());
            assert_eq!(Number::parse(&machines.to_string()).unwrap().machine().unwrap(), code);
        }
    }
    assert!(machines > 200);

    let mut rng = Rng::with_seed(10);
    for digits in 1..60 {
        let text: String = (0..digits).map(|_| rng.char('1'..='9')).collect();
        let number = Number::parse(&text).unwrap();
        let [code, next] = [0, 1].map(|more| number.plus(more).machine().unwrap());
        assert_eq!(Number::of_machine(&code).unwrap(), number);
        let [code, next] = [code, next].map(|code| code.to_string());
        assert!((code.len(), code) < (next.len(), next));
    }
}

#[test]
fn a_flawed_code_is_refused_with_its_place() {
    for (text, why) in [
        ("code: 0102", "Bit 4: 2 is not 0 or 1."),
        ("code: 010101010 11 0101", "Bit 12: A move is five blocks"),
        ("code: 010101010000", "Bit 9: A direction is"),
        ("code: 010101010 111 00", "Bit 13: After 111"),
        ("code: 11", "Bit 1: A move is five blocks"),
        ("number: 0", "A number here is 1, 2, 3"),
        ("number: -4", "A number here is 1, 2, 3"),
    ] {
        let error = formats::read_text(text).unwrap_err().to_string();
        assert!(error.starts_with(why), "{text}: {error}");
    }
    for text in
        [format!("code: {}", "0".repeat(1_000_001)), format!("number: {}", "9".repeat(4_000))]
    {
        assert_eq!(formats::read_text(&text).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn more_steps_settle_unknown_cells_and_change_no_others() {
    let table =
        |steps| Diagonal { first: "1".into(), size: 16, steps }.answer(&Budget::WORKER).unwrap();
    let (hasty, patient) = (table(1), table(100));
    assert!(hasty.unknown() > 0 && patient.unknown() == 0);
    let universal = compiled(&example("The universal machine"));
    for (early, late) in hasty.rows.iter().zip(&patient.rows) {
        for ((early, &verdict), word) in
            early.verdicts.iter().zip(&late.verdicts).zip(&patient.words)
        {
            assert!([verdict, Verdict::Undecided].contains(early));
            let coded: String =
                word.bits.chars().map(|bit| if bit == '0' { "01" } else { "001" }).collect();
            let pair = format!("{}111{coded}", late.machine.bits);
            assert_eq!(universal.run(&pair, &AMPLE).verdict, verdict, "{pair}");
        }
    }
    for (index, is_in) in patient.contrary().enumerate() {
        assert_eq!(is_in, Some(patient.rows[index].verdicts[index] != Verdict::Accept));
    }
}

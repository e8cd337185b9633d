//! Whatever opens can be compiled, and loses nothing when it is saved and opened again.

use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::exercise::{HandIn, Set};
use deltahat::formats::{self, Contents, Format};

use super::accepted;

const SMALL: Budget = Budget { max_states: 500, max_steps: 2_000, progress: None };

pub fn document(input: &[u8]) {
    match formats::open(input) {
        Ok(Contents::Documents(all)) => all.iter().for_each(|it| assert_sound(&it.document)),
        Ok(backup) => backup.choose(Some(1)).iter().for_each(|it| assert_sound(&it.document)),
        Err(error) => assert!(!error.to_string().is_empty()),
    }
}

pub fn assert_sound(document: &Document) {
    let saved = formats::json::write(document);
    assert_eq!(formats::json::write(&formats::json::read(&saved).expect(&saved)), saved);
    let text = formats::text::write(document);
    let again = formats::read_text(&text).expect(&text).document;
    assert_eq!(formats::text::write(&again), text);
    if let Ok(file) = formats::write(document, Format::Jff) {
        formats::read_text(&file.text).expect(&file.text);
    }
    if let Some(drawn) = document.body.drawn() {
        for label in drawn.graph.arrows.iter().map(|arrow| &*arrow.label) {
            let Some(rules) = accepted(label, drawn.parse_label(label)) else { continue };
            let neat = drawn.neaten_label(label);
            assert_eq!(drawn.parse_label(&neat), Ok(rules), "{label} became {neat}");
        }
    }
    if let Ok(runnable) = document.body.runnable(&SMALL) {
        document.words.iter().take(1).for_each(|word| drop(runnable.run(&word.text, &SMALL)));
    }
}

pub fn exercises(input: &[u8]) {
    let text = &*String::from_utf8_lossy(input);
    if let Ok(set) = Set::read(text) {
        let saved = set.write();
        assert_eq!(Set::read(&saved).expect(&saved).write(), saved);
    }
    if let Ok(mut hand_in) = HandIn::read(text) {
        hand_in.answers.retain(|(_, answer)| answer.is_ok());
        let saved = hand_in.write();
        assert_eq!(HandIn::read(&saved).expect(&saved).write(), saved);
    }
}

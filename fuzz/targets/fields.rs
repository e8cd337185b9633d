//! The small notations: answers in practice, lists of words, alphabets, mappings, dominoes, and the
//! words of the pumping game. The first byte picks a topic to practise, and the second a step in it.

use deltahat::base::{Alphabet, Budget};
use deltahat::document::MachineKind;
use deltahat::finite::construct::Mapping;
use deltahat::finite::label;
use deltahat::formats::words::WordList;
use deltahat::operations::Query;
use deltahat::operations::practice::{Feedback, Level, Prepared, Recipe, Session, Setup, TOPICS};
use deltahat::pumping::shorthand;

use super::seeds::Seeds;
use super::{accepted, notations};

const STEPS: u8 = 4;

thread_local!(static PROBLEMS: Vec<Prepared> = TOPICS.iter().map(|it| problem(it.name)).collect());

pub fn field(input: &[u8]) {
    let [topic, step, text @ ..] = input else { return };
    let text = &*String::from_utf8_lossy(text);
    answer(session(*topic, *step), text);
    notations::dominoes(text.as_bytes());

    let alphabet: Alphabet = ["a", "b", "coin"].into_iter().collect();
    let kind = MachineKind::ALL[usize::from(*step) % MachineKind::ALL.len()];
    WordList { alphabet: &alphabet, kind }.add_to(&mut Vec::new(), text);
    accepted(text, Mapping::parse(text, &alphabet));
    if let Some(word) = accepted(text, shorthand::read(text, "ab", 3)) {
        assert!(word.chars().all(|c| "ab".contains(c)), "{word}");
    }
    if let Some(alphabet) = accepted(text, label::parse_alphabet(text)) {
        assert_eq!(label::parse_alphabet(&label::print_alphabet(&alphabet)), Ok(alphabet));
    }
}

/// An answer that is not right takes no step.
fn answer(mut session: Session, text: &str) {
    let before = session.steps().len();
    session.submit(&text.split('\0').map(String::from).collect::<Vec<_>>());
    let is_right = matches!(session.feedback(), Some(Feedback::Right(_)));
    assert_eq!(session.steps().len(), before + usize::from(is_right));
}

fn problem(topic: &str) -> Prepared {
    let recipe = Recipe { topic: topic.into(), level: Level::Easy, seed: 1 };
    Setup::Generated(recipe).answer(&Budget::INSTANT).unwrap()
}

fn session(topic: u8, step: u8) -> Session {
    let problem = PROBLEMS.with(|all| all[usize::from(topic) % all.len()].clone());
    let mut session = Session::new(problem).unwrap();
    for _ in 0..step % STEPS {
        session.do_step();
    }
    session
}

pub fn seeds() -> Seeds {
    let places =
        (0..TOPICS.len() as u8).flat_map(|topic| (0..STEPS).map(move |step| [topic, step]));
    let solutions = places.filter_map(|[topic, step]| {
        let solution = session(topic, step).question()?.solution.join("\0");
        Some([&[topic, step], solution.as_bytes()].concat())
    });
    let others = [
        "Words:\nab => accept\n\"\",b\tloops",
        "a=01, b=ε",
        "a^p(ab)^{p+1}b²",
        "a-z, \",\"",
        "a/baa, ab/aa\n[bba/ε]",
    ];
    solutions.chain(others.map(|text| [b"\0\0", text.as_bytes()].concat())).collect()
}

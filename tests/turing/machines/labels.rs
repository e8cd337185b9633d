use deltahat::document::MachineKind;
use deltahat::document::moves::read_each;
use deltahat::turing::label::{Head, Pattern, Rule, Term, Track, parse};
use deltahat::turing::{BLANK, Direction};
use fastrand::Rng;

use super::machine;

#[test]
fn every_textbook_spelling_is_read() {
    for (typed, neat) in [
        ("a->b,R", "a → b, R"),
        ("a/b,r", "a → b, R"),
        ("a/b R", "a → b, R"),
        ("a, b, L", "a → b, L"),
        ("0,1→L", "0, 1 → L"),
        ("⊔ ⟶ ␣, N", "□ → □, S"),
        ("R->L,R", "R → L, R"),
        ("~->~,S", "any → S"),
        ("!{a,_}->x,L", "¬{a, □} → x, L"),
        ("!_->R", "≠□ → R"),
        ("0-9->R", "0-9 → R"),
        ("|>->R", "▷ → R"),
        ("$x={a,b}->_,R", "$x={a, b} → □, R"),
        ("$->#,R", "$ → #, R"),
        ("a->R|_->a,R", "a → R | □ → a, R"),
        ("[a,_]->[a,x],R", "[a, □] → [a, x], R"),
    ] {
        assert_eq!(parse(typed).map(|rule| rule.to_string()), Ok(neat.into()), "{typed}");
    }
    for (typed, _) in MachineKind::Turing.traits().label_guide {
        assert!(read_each(typed, parse).is_ok(), "{typed}");
    }
}

#[test]
fn an_error_names_its_cause() {
    for (typed, why) in [
        ("", "A symbol is missing"),
        ("a", "needs an arrow"),
        ("a->b", "ends with L, R or S"),
        ("a->b,R, b->a,L", "Semicolons part moves"),
        ("ε->a,R", "Write _ for the blank"),
        ("a->0-9,R", "writes one symbol"),
        ("!a,b->R", "in braces"),
        ("[a,b->R", "closing ]"),
        (&["a->R"; 17].join("|"), "limit of 16 tapes"),
    ] {
        assert!(parse(typed).unwrap_err().to_string().contains(why), "{typed}");
    }
}

const PIECES: [&str; 32] = [
    "a", "R", "0", "9", "-", ">", "->", "→", "/", ",", ";", "|", "[", "]", "{", "}", "!", "¬", "$",
    "=", "_", BLANK, "any", "same", "~", "ε", " ", "\"", "'", "\\", "⊢", "\n",
];

fn jumble(rng: &mut Rng, most: usize) -> String {
    (0..rng.usize(1..=most)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect()
}

#[test]
fn any_symbols_print_so_that_they_read_back() {
    let mut rng = Rng::with_seed(1);
    let term = |rng: &mut Rng| match rng.u8(..6) {
        0 => Term::Variable("x".into()),
        _ => Term::Symbol(jumble(rng, 2).into()),
    };
    let track = |rng: &mut Rng| Track {
        read: Pattern {
            negated: rng.bool(),
            terms: (0..rng.usize(1..3)).map(|_| term(rng)).collect(),
        },
        store: (rng.u8(..4) == 0).then(|| "y".into()),
        write: rng.bool().then(|| term(rng)),
    };
    let head = |rng: &mut Rng| Head {
        tracks: (0..rng.usize(1..3)).map(|_| track(rng)).collect(),
        direction: Direction::Left,
    };
    for _ in 0..5_000 {
        let rule = Rule { heads: (0..rng.usize(1..3)).map(|_| head(&mut rng)).collect() };
        let label = format!("{rule}; {rule}");
        assert_eq!(read_each(&label, parse), Ok(vec![rule; 2]), "{label}");
    }
}

#[test]
fn any_text_is_read_or_refused_in_its_place() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..20_000 {
        let typed = jumble(&mut rng, 6) + ",R";
        match parse(&typed) {
            Ok(rule) => assert_eq!(parse(&rule.to_string()), Ok(rule), "{typed}"),
            Err(error) => assert!(error.span().is_none_or(|span| typed.get(span).is_some())),
        }
    }
}

#[test]
fn a_choice_is_found_only_where_two_moves_can_read_the_same() {
    for (label, is_deterministic) in [
        ("a->R; !a->L", true),
        ("a,b->R; b->L", false),
        ("!a->R; !b->L", false),
        ("$x=a->R; b->L", true),
        ("$x->R; !$x->L", true),
        ("$x=a->R; $x->L", false),
        ("a->R|a->R; a->R|b->R", true),
        ("a->R; a->R|b->R", false),
        ("[a,x]->R; [any,_]->R", true),
    ] {
        let runner = machine(&format!("p -> p: {label}"));
        assert_eq!(runner.machine.is_deterministic(), is_deterministic, "{label}");
    }
}

#[test]
fn the_input_alphabet_is_guessed_without_the_marks() {
    let guess = |lines| machine(lines).alphabet().names().concat();
    assert_eq!(guess("p -> q: a->X,R\nq -> p: b->y,L; X,y,_->R"), "ab");
    assert_eq!(guess("p -> q: a->A,R\nq -> q: b->B,L; A->a,R; B->b,R"), "ab");
}

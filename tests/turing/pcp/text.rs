//! The notation of dominoes.

use deltahat::pcp::{Problem, parse};
use fastrand::Rng;

#[test]
fn dominoes_are_read_as_people_write_them() {
    for source in [
        "a/baa, ε/<q0>",
        "{[a/baa], [ϵ/“q0”]}",
        "\u{feff}a\u{a0}∕ b a a;\n\n/'q0',",
        "{\n(a/baa)\n(λ/<q0>)\n}",
    ] {
        assert_eq!(parse(source).unwrap().to_string(), "a/baa, ε/<q0>", "{source}");
    }
    assert!(parse(" First: a/b").unwrap().is_modified());
}

#[test]
fn a_mistake_is_underlined() {
    for (source, underlined, why) in [
        ("a/b, abb", "abb", "needs a slash"),
        ("a/b c/d", "/", "commas between"),
        ("(a, baa)", "(a", "needs a slash"),
        ("a(b/c", "(", "Brackets go around"),
        ("a/<q0", "<", "long symbol"),
        ("a/b, first: b/a", ":", "before all the dominoes"),
        ("a/\"b", "\"b", "never closed"),
    ] {
        let error = parse(source).unwrap_err();
        assert_eq!(&source[error.span().unwrap()], underlined);
        assert!(error.to_string().contains(why), "{source}: {error}");
    }
    assert!(parse(&"a/b,".repeat(5_001)).unwrap_err().to_string().contains("5,000 dominoes"));
}

#[test]
fn any_symbols_are_written_so_that_they_read_back() {
    let names =
        ["a", "q0", "#", "/", ",", " ", "ε", "<", "<b>", "\"", "'", "first:", "[", "a b", "\n"];
    let mut rng = Rng::with_seed(4);
    for round in 0..300 {
        let mut side =
            || Vec::from_iter((0..rng.usize(..4)).map(|_| names[rng.usize(..names.len())]));
        let sides = Vec::from_iter((0..=round % 9).map(|_| [side(), side()]));
        let problem = Problem::new(&sides, round % 2 == 0).unwrap();
        assert_eq!(parse(&problem.to_string()).as_ref(), Ok(&problem), "{problem}");
    }
}

#[test]
fn eps_is_empty_only_as_a_whole_side() {
    let written = parse("eps/steps, [eps a/ eps ]\ne ps/eps\n<eps>/eps").unwrap().to_string();
    assert_eq!(written, "ε/steps, epsa/ε, e p s/ε, <eps>/ε");
    assert_eq!(parse(&written).unwrap().to_string(), written);
}

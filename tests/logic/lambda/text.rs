//! The notation of terms, and its limits.

use deltahat::base::{Budget, ErrorKind};
use deltahat::lambda::{self, Program};

use super::{program, solve};

#[test]
fn terms_are_read_as_people_write_them() {
    for source in [
        "λx y′.x y′ (λz.z)",
        "\\x.\\y'. ((x) y') \\z.z",
        "\u{feff}𝜆x\u{a0}y’ -> x y’(λz·z) # a comment",
        "a := b;\n\nλx.\n  λy′.(x\n y′) (λz.z);",
    ] {
        assert_eq!(program(source).term.to_string(), "λx.λy′.x y′ (λz.z)", "{source}");
    }
}

#[test]
fn a_mistake_is_underlined() {
    for (source, underlined, why) in [
        ("λx.(x y", "(", "never closed"),
        ("a = (x\nb = y\nb", "(", "never closed"),
        ("x y)", ")", "closes nothing"),
        ("()", "(", "A term must follow"),
        ("λx.", ".", "A term must follow"),
        ("a =; a", "=", "A term must follow"),
        ("λx y (x)", "λx y", "A dot must follow"),
        ("λ.x", "λ", "A variable must follow"),
        ("λ2.x", "2", "numeral cannot be"),
        ("x.y", ".", "A dot belongs"),
        ("2 + 3", "+", "add 2 3"),
        ("f x = x; f", "=", "one name before"),
        ("f = λx.f x; f", "f", "f = Y (λf. …)"),
        ("a = b; b = c; a", "b", "before it is defined"),
        ("a = x; a = y; a", "a", "defined twice"),
        ("x\ny", "x", "Only the last line"),
        ("id = λx.x", "id", "After the definitions"),
        ("100001", "100001", "limit of 100,000"),
    ] {
        let error = Program::parse(source).unwrap_err();
        assert_eq!(&source[error.span().unwrap()], underlined, "{source}");
        assert!(error.to_string().contains(why), "{source}: {error}");
    }
}

#[test]
fn no_text_makes_the_reader_panic() {
    let pieces = ["λ", "x", "y", "2", ".", "(", ")", " ", "=", ";", "\n", "#", "′", "-"];
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..5_000 {
        let source: String =
            (0..rng.usize(..9)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        match Program::parse(&source) {
            Ok(read) => assert_eq!(program(&read.term.to_string()).term, read.term, "{source}"),
            Err(error) => assert!(error.span().is_none_or(|span| source.get(span).is_some())),
        }
    }
}

#[test]
fn likely_slips_get_a_caution() {
    let doubted = |source: &'static str| {
        Vec::from_iter(program(source).cautions.into_iter().map(|caution| &source[caution.span]))
    };
    assert_eq!(doubted("λxy.xy"), ["xy"]);
    assert_eq!(doubted("λf.λx.f (fx)"), ["fx"]);
    assert_eq!(doubted("λtf.t"), ["tf"]);
    assert_eq!(doubted("PLUS (isZero y) (PLUS s)"), ["PLUS", "isZero"]);
    assert_eq!(doubted("plus = add; λtimes.plus times"), [""; 0]);
    assert_eq!(doubted("λxs acc fn f.if xs acc (fn f foo)"), [""; 0]);
}

#[test]
fn deep_terms_need_no_deep_stack() {
    let work = || {
        let deep = 100_000;
        assert_eq!(
            solve(&format!("{}x{}", "(".repeat(deep), ")".repeat(deep))).normal_form.unwrap(),
            "x"
        );
        for source in [
            "λx.".repeat(deep) + "x",
            format!("{}x y{}", "x (".repeat(deep), ")".repeat(deep)),
            "x ".repeat(deep) + "x",
        ] {
            assert!(solve(&source).normal_form.unwrap() == source);
        }
        assert_eq!(solve("succ 100000").numeral, Some(100_001));
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_term_past_the_limit_is_refused() {
    assert_eq!(Program::parse(&"x ".repeat(130_000)).unwrap_err().kind(), ErrorKind::Limit);
    let doubling: String = (0..60).map(|at| format!("a{} = a{at} a{at};", at + 1)).collect();
    let read = program(&(doubling + "a60"));
    let error = lambda::normalize(&read.term, &read.definitions, &Budget::NATIVE).unwrap_err();
    assert!(error.to_string().contains("limit of 250,000 nodes"));
}

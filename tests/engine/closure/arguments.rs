//! Arguments as they are typed, and the mistakes in them.

use deltahat::base::Budget;
use deltahat::operations::{Argument, Options};

use super::{assert_gives, attempt, mapping, operand};

fn refusal(target: &str, options: &Options) -> String {
    attempt("re: ab", target, options, &Budget::NATIVE).unwrap_err().to_string()
}

#[test]
fn a_mapping_has_several_spellings() {
    for text in ["a=01, b=ε", "a -> 01; b ->", "h(a) = 0 1, h(b) = λ,", "b ↦ eps\na → 01"] {
        assert_gives("re: (ab)*", "homomorphism", &mapping(text), "re: (01)*");
    }
    assert_gives("re: [0-9]x", "homomorphism", &mapping("0-9=d"), "re: dx");
    assert_gives("re: '='','", "homomorphism", &mapping("'='=',', ','='='"), "re: ',''='");
    assert_gives(
        "re: ab",
        "homomorphism",
        &mapping("a='coin', c=d"),
        "re: coin b\nalphabet: coin, b",
    );
    assert_gives(
        "re: (coin b)*\nalphabet: coin, b",
        "inverse-homomorphism",
        &mapping("x=coin b, y=b"),
        "re: x*",
    );
}

#[test]
fn a_mistake_in_a_mapping_is_named_with_its_place() {
    for (text, why) in [
        (" ", "Give a word for each symbol"),
        ("a=0, b", "In “b”: Write a symbol, then ="),
        ("a=0 b=1", "Put a comma before the next symbol"),
        ("a=0, a=1", "In “a=1”: a has a word already"),
        ("=0", "The symbol is missing"),
        ("ε=0", "is the empty word, not a symbol"),
        ("a=0-9", "one word, not to a range"),
        ("a='0", "never closed"),
        ("a=0, ab=1", "a word for ab, which is not in the alphabet {a, b}"),
        ("0=a, 1=b", "a word for 0, which is not in the alphabet {a, b}"),
    ] {
        let refusal = refusal("homomorphism", &mapping(text));
        assert!(refusal.contains(why), "{text}: {refusal}");
    }
}

#[test]
fn an_exponent_is_a_whole_number() {
    assert_eq!(Argument::exponent(" 12 "), Ok(Argument::Exponent(12)));
    for text in ["", "-1", "1.5", "two"] {
        assert!(Argument::exponent(text).unwrap_err().to_string().contains("whole number"));
    }
    assert!(Argument::exponent("99999999999").unwrap_err().to_string().contains("limit"));
}

#[test]
fn a_missing_or_broken_argument_is_refused() {
    assert_eq!(refusal("power", &Options::default()), "This needs an exponent, such as 3.");
    assert_eq!(
        refusal("union", &operand("p -> q: a")),
        "The second document: The machine has no start state."
    );
}

#[test]
fn an_operand_reaches_the_worker() {
    let options = operand("re: a*\ntitle: Other");
    let sent = serde_json::to_string(&options).unwrap();
    assert_eq!(serde_json::from_str::<Options>(&sent).unwrap(), options);
}

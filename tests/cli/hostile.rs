//! Input that is made to do harm gets its answer, or a refusal that names the limit.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use deltahat::base::limits;
use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress};

use crate::{deltahat, file, piped};

const DEEP: usize = 100_000;
const BRACKETS: [&str; 2] = ["(", ")"];

fn nested([open, close]: [&str; 2], inside: &str) -> String {
    [&open.repeat(DEEP), inside, &close.repeat(DEEP)].concat()
}

fn jflap(kind: &str, inside: &str) -> String {
    format!("<structure><type>{kind}</type>{inside}</structure>")
}

#[test]
fn deep_nesting_is_refused_by_a_reader_that_recurses() {
    let expression = nested(BRACKETS, "a");
    let [lists, maps] = [["[", "]"], ["{\"a\":", "}"]].map(|pair| nested(pair, "1"));
    for (text, why) in [
        (format!("re: {expression}"), "limit of 1,000 levels"),
        (format!("re: {}", nested(["¬", ""], "a")), "limit of 1,000 levels"),
        (format!("lexer: name = {}", &expression[..DEEP / 2]), "limit of 1,000 levels"),
        (jflap("re", &format!("<expression>{expression}</expression>")), "limit of 1,000 levels"),
        (jflap("fa", &nested(["<a>", "</a>"], "")), "limit of 1,000 levels"),
        (format!("digraph {}", nested(["{", "}"], "p")), "limit of 100 levels"),
        (format!("table: {lists}"), "limit of 50 levels"),
        (format!("table:\n {}x", "- ".repeat(DEEP)), "limit of 50 levels"),
        (format!("proof: |- p\n1 {} p", "|".repeat(DEEP)), "limit of 100 nested boxes"),
        (format!(r#"{{"deltahat":1,"kind":"pda","settings":{maps}}}"#), "limit of 127 levels"),
        (
            format!(r#"{{"deltahat":1,"kind":"library","documents":{lists}}}"#),
            "limit of 127 levels",
        ),
    ] {
        piped(text, &["info", "-"]).assert_refused(why);
    }
}

#[test]
fn deep_nesting_is_read_where_nothing_recurses() {
    let formula = nested(BRACKETS, "p");
    for (text, answer) in [
        (format!("logic: {formula} & !p"), "Unsatisfiable"),
        (format!("circuit: s = {formula} & !p"), "Unsatisfiable"),
        (format!("proof: p |- {formula}\n1  p  premise"), "Proved"),
        (format!(r"lambda: (\x.x) {formula}"), "p"),
    ] {
        assert_eq!(
            piped(text, &["solve", "-"]).text().split([':', ' ', '\n']).next(),
            Some(answer)
        );
    }
}

#[test]
fn brackets_are_symbols_in_rules_and_labels() {
    let brackets = nested(BRACKETS, "");
    for text in
        [format!("cfg: S -> {brackets} | a"), format!("start: p\naccept: q\np -> q: a, {brackets}")]
    {
        assert_eq!(piped(text, &["run", "-", "a"]).out, "accepted  a\n");
    }
    piped(format!("pcp: {brackets}/a"), &["solve", "-"])
        .assert_refused("Brackets go around a whole domino");
}

#[test]
fn entities_are_never_expanded() {
    let level = |n: u8| format!("<!ENTITY e{n} \"{}\">", format!("&e{};", n - 1).repeat(10));
    let laughs = format!("<!ENTITY e0 \"a\">{}", String::from_iter((1..=9).map(level)));
    let external = format!("<!ENTITY e9 SYSTEM \"file://{}\">", file("entity.txt", "a"));
    for entities in [laughs, external] {
        let body = jflap("re", "<expression>&e9;</expression>");
        piped(format!("<!DOCTYPE structure [{entities}]>{body}"), &["info", "-"])
            .assert_refused("DOCTYPE");
    }
}

#[test]
fn a_link_is_not_inflated_to_gigabytes() {
    // After a full flush, the blocks so far can be repeated.
    let (mut packed, mut compressor) = (vec![0; 1 << 16], CompressorOxide::default());
    let (.., length) =
        compress(&mut compressor, &vec![b'a'; 1 << 20], &mut packed, TDEFLFlush::Full);
    let (header, mebibyte) = packed[..length].split_at(2);
    let link = URL_SAFE_NO_PAD.encode([header, &mebibyte.repeat(2 << 10)].concat());
    piped(format!("#v1.{link}"), &["info", "-"]).assert_refused("limit of 32 MiB");
}

#[test]
fn a_file_of_very_many_small_parts_is_not_read() {
    let too_many = |part: &str| part.repeat(limits::FILE_PARTS + 1);
    for (text, why) in [
        (too_many("\n"), "10,000,000 lines"),
        (too_many("<"), "10,000,000 tags and attributes"),
        (format!("digraph {{{}", too_many(";")), "10,000,000 words and signs"),
    ] {
        piped(text, &["info", "-"]).assert_refused(why);
    }
}

#[test]
fn a_short_expression_cannot_ask_for_a_vast_machine() {
    for expression in ["re:((a{1000}){1000}){1000}", "re:(a|b)*a(a|b){39}"] {
        let arguments = ["convert", expression, "--to", "dfa", "--max-states", "20000"];
        deltahat(&arguments).assert_refused("limit of 20,000 states");
    }
}

#[test]
fn a_subroutine_cannot_call_itself() {
    let calling =
        |name: &str, next: &str| format!("subroutine {name}:\nstart: s\ncall s: {next}\n");
    let chain = (0..200).map(|n| calling(&format!("f{n}"), &format!("f{}", n + 1)));
    for (subroutines, why) in [
        (calling("f0", "f0"), "cannot call itself"),
        (calling("f0", "g") + &calling("g", "f0"), "cannot call itself"),
        (String::from_iter(chain) + "subroutine f200:\nstart: s", "limit of 100 levels"),
    ] {
        let machine = format!("kind: turing\nstart: p\ncall p: f0\n{subroutines}");
        piped(machine, &["run", "-", "a"]).assert_refused(why);
    }
}

#[test]
fn a_position_that_is_no_number_reaches_no_picture() {
    for number in ["NaN", "Infinity", "-inf", "1e999"] {
        let state = format!("<state id='0'><x>{number}</x><y>{number}</y><initial/></state>");
        let dot = format!("digraph {{ p [pos=\"{number},{number}\"] q [pos=\"0,0\"] p -> q }}");
        let yaml = format!(
            "blank: ' '\nstart state: p\ntable:\n  p:\npositions:\n  p: {{x: {number}, y: 0}}"
        );
        for text in [jflap("fa", &state), dot, yaml] {
            let drawn = piped(&text, &["convert", "-", "--format", "svg"]);
            let shapes =
                Vec::from_iter(drawn.out.lines().filter(|line| line.starts_with("<circle")));
            let is_sound = |shape: &&str| !shape.contains("NaN") && !shape.contains("inf");
            assert!(!shapes.is_empty() && shapes.iter().all(is_sound), "{text}: {}", drawn.err);
        }
        piped(format!("start: p\nat p: {number}, 0"), &["info", "-"])
            .assert_refused("Line 2: Expected");
        let json =
            format!(r#"{{"deltahat":1,"kind":"finite","states":[{{"name":"p","x":{number}}}]}}"#);
        piped(json, &["info", "-"]).assert_refused("line 1 column");
    }
}

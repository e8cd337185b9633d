//! Files as people really save them mean what clean ones do.

use deltahat::base::{Budget, Verdict};
use deltahat::document::Body;
use deltahat::formats::{self, text};
use deltahat::operations;
use encoding_rs::{
    BIG5, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253,
};

use crate::{assert_same_language, assert_says, document, foreign, frozen, jflap, open};

fn body(bytes: &[u8]) -> Body {
    let opened = formats::read(bytes);
    opened
        .unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(bytes)))
        .document
        .body
}

#[test]
fn any_format_may_be_saved_in_any_way() {
    let others = [jflap::SAMPLE, "p cnf 2 1\n1 -2 0\n", "1RB1LB_1LA1RZ\n", "S -> aSb | ε\n"];
    for file in frozen::ALL.into_iter().flatten().chain(foreign::SAMPLES).chain(others) {
        let utf16 = |order: fn(u16) -> [u8; 2]| {
            format!("\u{feff}{file}").encode_utf16().flat_map(order).collect()
        };
        let texts = [
            format!("\u{feff}{file}"),
            file.replace('\n', "\r\n") + "\u{1a}",
            file.replace('\n', "\r"),
            format!("\n\n{file}\n\n"),
            format!("Homework 2: a machine\n{file}"),
            format!("# Homework 2\n\nDue on Monday\n\n```\n{file}\n```\n"),
        ];
        let encoded: [Vec<u8>; 2] = [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)];
        for saved in texts.map(String::into_bytes).into_iter().chain(encoded) {
            assert_eq!(body(&saved), body(file.as_bytes()), "{}", String::from_utf8_lossy(&saved));
        }
    }
}

#[test]
fn a_word_processor_may_curl_the_quotes_and_harden_the_spaces() {
    for file in foreign::SAMPLES {
        let mut opens = false;
        let typeset = |c| {
            opens ^= matches!(c, '"' | '\'');
            match (c, opens) {
                ('"', true) => '“',
                ('"', false) => '”',
                ('\'', true) => '‘',
                ('\'', false) => '’',
                (' ', _) => '\u{a0}',
                _ => c,
            }
        };
        let typeset: String = file.chars().map(typeset).collect();
        assert_eq!(document(&typeset).body, document(file).body, "{typeset}");
    }
}

#[test]
fn a_heading_becomes_the_title_and_lines_keep_their_numbers() {
    let opened = open("Exercise 3\n\nre: a(");
    assert_eq!(opened.document.title, "Exercise 3");
    assert_says(&opened.warnings[0], "Line 1: “Exercise 3” was read as a heading.");
    assert_says(&opened.warnings[1], "Line 3: ");
    assert_says(crate::refusal("start p\np -> p: a"), "Line 1: ");
}

#[test]
fn a_code_page_is_told_by_its_signs_or_its_language() {
    let signs =
        [WINDOWS_1253, SHIFT_JIS, GBK, EUC_KR, BIG5].map(|page| (page, "cfg: S -> aSb | ε\n"));
    let arrows = [SHIFT_JIS, GBK, EUC_KR, BIG5].map(|page| (page, "cfg: S→aS|λ\n"));
    let others = [
        (WINDOWS_1252, "re: Ø|a·b\n"),
        (WINDOWS_1252, "logic: ¬p\n"),
        (WINDOWS_1252, "re: a\ntitle: Wörter gerader Länge\n"),
        (WINDOWS_1252, "re: a\ntitle: Mots de parité donnée, à vérifier\n"),
        (WINDOWS_1250, "re: a\ntitle: Automat přijímající slova sudé délky\n"),
        (WINDOWS_1251, "re: a\ntitle: Слова чётной длины\n"),
        (GBK, "re: a\ntitle: 确定有限自动机的状态转换图\n"),
    ];
    for (page, source) in signs.into_iter().chain(arrows).chain(others) {
        let opened = formats::read(&page.encode(source).0).unwrap();
        assert_eq!(text::write(&opened.document), source, "{}", page.name());
        assert_says(&opened.warnings[0], "The file is not in UTF-8");
    }
}

#[test]
fn look_alikes_mean_their_signs_in_every_notation() {
    let [finite, pda] = ["start: p\naccept: q\n", "kind: pda\nstart: p\naccept: q\n"];
    for (head, untidy, clean) in [
        ("re: ", "(𝑎∣ϵ)∗\u{a0}𝑏 ∪ Ø ∪ (∈|“c”)", "(a|ε)*b | ε | c"),
        ("re: ", "(\u{f065}\u{f0c8}[𝟎-𝟏])⋆", "(0|1)*"),
        ("cfg: ", "𝑆 ⟶ 𝑎𝑆𝑏 ∣ 𝜀", "S -> aSb | ε"),
        ("cfg: ", "S –> a∗S │ ∈ │ A\nA \u{f0e0} Ø", "S -> a*S | ε"),
        (finite, "p ➔ q:\u{a0}𝑎, ∈\nq −> q: ɛ, ‘b’", "p -> q: a, ε\nq -> q: b"),
        (pda, "p -> q: 𝑎, ∈ ➔ 𝐴\nq -> q: b, A ⟶ 𝜖", "p -> q: a, ε -> A\nq -> q: b, A -> ε"),
    ] {
        let [untidy, clean] = [untidy, clean].map(|text| document(&format!("{head}{text}")).body);
        let [untidy, clean] = [untidy, clean].map(|body| body.runnable(&Budget::NATIVE).unwrap());
        for word in ["", "a", "b", "c", "ab", "aabb", "abb", "a*", "01"] {
            assert_eq!(
                untidy.run(word, &Budget::NATIVE).verdict,
                clean.run(word, &Budget::NATIVE).verdict,
                "{head}{word}"
            );
        }
        assert_eq!(untidy.alphabet(), clean.alphabet());
    }
    for (untidy, clean) in [
        ("pcp: 𝑎/ϵ, ∈/𝑎", "pcp: a/ε, ε/a"),
        ("logic: 𝑝 ⟶ 𝒒 ∣ p", "logic: p -> q | p"),
        ("lambda: (𝜆x.x)\u{a0}y", "lambda: (λx.x) y"),
    ] {
        let [untidy, clean] =
            [untidy, clean].map(|text| document(text).body.typed().unwrap().description().clone());
        assert_eq!(untidy.unwrap(), clean.unwrap());
    }
    let turing =
        |label| document(&format!("kind: turing\nstart: p\naccept: q\np -> q: {label}")).body;
    let ran = turing("𝑎 ➔ 𝑏, R").runnable(&Budget::NATIVE).unwrap().run("a", &Budget::NATIVE);
    assert_eq!(ran.output.as_deref(), Some("b"));
}

#[test]
fn a_look_alike_can_still_be_a_symbol() {
    for source in ["re: x∈y", "cfg: S -> x∈y", "start: p\naccept: q\np -> q: x∈y"] {
        assert_same_language(&document(source), &document(r"re: x\∈y"));
    }
    assert_says(document("re: x∈y").expression().unwrap().caution().unwrap(), "∈");
    let quoted = document(r#"re: "∈" | "𝑎" | "∗" | "ϵ" | "Ø" | a"#);
    let machine = quoted.body.runnable(&Budget::NATIVE).unwrap();
    assert_eq!(machine.alphabet().len(), 6);
    assert_eq!(machine.run("∈", &Budget::NATIVE).verdict, Verdict::Accept);
    let mut converted = quoted.clone();
    for target in ["dfa", "grammar", "nfa", "regex"] {
        let operation = operations::find(target, &converted.body).unwrap();
        converted = operation.run(&converted, &Default::default(), &Budget::NATIVE).unwrap().result;
        assert_same_language(&document(&text::write(&converted)), &quoted);
    }
}

//! What is markup in some format stays text in it, wherever a person can type it.

use deltahat::base::{Budget, quoting};
use deltahat::document::Document;
use deltahat::exercise::{Exercise, Set};
use deltahat::formats::article::Article;
use deltahat::formats::{self, Format, link};
use deltahat::operations::export::{self, Showing};
use deltahat::operations::marking::{Marker, report};
use deltahat::operations::study::{self, Request};
use deltahat::operations::{self, Working};

use crate::support::{document, with_steps};
use crate::written;

/// Short enough that no picture cuts it.
const MARKUP: &str = r#"<zz/>&zz;"\zz^^5c%[zz](z)*zz*|```$}"#;
const BUDGET: Budget = Budget { max_states: 200, max_steps: 20_000, progress: None };

/// One of each kind, with the markup in place of each `@`.
fn documents() -> Vec<Document> {
    let drawn = "start: @\ncaption @: @\nnote 0, 150: @\nat @: 0, 0\nat q: 400, 0";
    let sources = [
        format!("{drawn}\naccept: q\n@ -> q: @"),
        format!("kind: mealy\n{drawn}\n@ -> q: @/@"),
        format!("kind: moore\n{drawn}\n@ -> q: @\noutput q: @"),
        format!("kind: pda\n{drawn}\naccept: q\n@ -> q: @, Z → @"),
        format!("kind: turing\n{drawn}\n@ -> q: @ → a, R\ncall q: @\nsubroutine @:\nstart: @"),
        "re: @*".into(),
        "cfg: S -> @ S @ | @".into(),
        "lexer: name = @\ntext @".into(),
        "search @\ntext @".into(),
        "pcp: @/@".into(),
        "logic: p # @".into(),
        "circuit: s = !a # @".into(),
        "proof: p |- p\nproof: 1  @  @".into(),
        "lambda: x # @".into(),
    ];
    let filled = |source: String| document(&source.replace('@', &quoting::write(MARKUP)));
    sources.map(|source| Document { title: MARKUP.into(), ..filled(source) }).into()
}

#[track_caller]
fn assert_is_text(format: Format, file: &str) {
    match format {
        Format::Svg | Format::Jff => assert_is_text_in_xml(file),
        Format::Latex | Format::Tikz => assert_is_text_in_tex(file),
        Format::Markdown => assert_is_text_in_markdown(file),
        Format::Dot => {
            let file = without_escapes(file);
            assert!(file.split('"').step_by(2).all(|unquoted| !unquoted.contains("zz")), "{file}");
            assert!(!file.contains("&zz;"), "{file}");
        }
        Format::Dimacs => {
            assert!(file.lines().all(|it| it.starts_with("c ") || !it.contains("zz")))
        }
        Format::Text | Format::Json | Format::Link => assert_eq!(document(file).title, MARKUP),
    }
}

#[track_caller]
fn assert_is_text_in_xml(file: &str) {
    let tree = roxmltree::Document::parse(file).expect(file);
    assert!(!tree.descendants().any(|node| node.has_tag_name("zz")), "{file}");
}

#[track_caller]
fn assert_is_text_in_tex(file: &str) {
    assert!(!file.contains(r"\zz") && !file.contains("^^"), "{file}");
    let file = without_escapes(file);
    assert_eq!(file.matches('{').count(), file.matches('}').count(), "{file}");
    for line in file.lines().filter(|line| !line.starts_with("% ")) {
        assert!(!line.trim_end_matches('%').contains('%'), "{line}");
        assert!(line.matches('$').count().is_multiple_of(2), "{line}");
    }
}

#[track_caller]
fn assert_is_text_in_markdown(file: &str) {
    let mut lines = file.lines();
    while let Some(line) = lines.next() {
        let fence = &line[..line.len() - line.trim_start_matches('`').len()];
        if fence.is_empty() {
            assert!(!without_escapes(line).contains(['<', '&', '[', '`', '$']), "{line}");
            continue;
        }
        for code in lines.by_ref().take_while(|&it| it != fence) {
            assert!(!(code.contains(fence) || line.ends_with("mermaid") && code.contains("<zz")));
        }
    }
}

/// Less each backslash and the character after it.
fn without_escapes(text: &str) -> String {
    text.replace(r"\\", "")
        .split('\\')
        .enumerate()
        .flat_map(|(n, it)| it.chars().skip(n.min(1)))
        .collect()
}

#[track_caller]
fn assert_is_text_in_article(article: &Article) {
    assert_is_text_in_xml(&format!("<article>{}</article>", article.html()));
    for format in [Format::Latex, Format::Markdown] {
        assert_is_text(format, &article.write(format).unwrap().text);
    }
}

#[test]
fn in_a_document() {
    let all = documents();
    for format in Format::ALL {
        let files = Vec::from_iter(all.iter().flat_map(|it| formats::write(it, format)));
        files.iter().for_each(|file| assert_is_text(format, &file.text));
        assert!(format == Format::Link || files.iter().any(|file| file.text.contains("zz")));
    }
    all.iter().for_each(|it| assert_is_text_in_article(&Article::of(it)));
    assert_is_text_in_xml(&link::embedding(&written(&all[0], Format::Link), MARKUP));
}

#[test]
fn in_a_worked_solution() {
    let all = documents();
    // Any one document shows how a method's steps are set.
    let conversions = operations::all().filter_map(|operation| {
        let mut offered = all.iter().filter(|it| operation.is_offered_for(&it.body));
        offered.find_map(|it| operation.run(it, &with_steps(), &BUDGET).ok()?.working)
    });
    let studies = study::all().filter_map(|study| {
        let mut taken = all.iter().filter(|it| (study.takes)(&it.body));
        taken.find_map(|it| study.run(it, &Request::default(), &BUDGET).ok())
    });
    let workings: Vec<Working> = conversions.chain(studies).collect();
    assert!(workings.len() > 40, "only {}", workings.len());
    for working in &workings {
        assert_is_text_in_article(&export::solution(MARKUP.into(), working, None));
    }
}

#[test]
fn in_a_run() {
    for document in documents().iter().filter(|it| it.body.takes_words() || it.body.has_sample()) {
        let run = Showing::new(document, MARKUP, &BUDGET).unwrap();
        for format in [Format::Svg, Format::Latex, Format::Markdown] {
            run.write(format).iter().for_each(|file| assert_is_text(format, &file.text));
        }
    }
}

#[test]
fn in_an_exercise_and_its_marks() {
    let statement = format!("{MARKUP}\nexercise: Another\nreference: re: b\n# {MARKUP}");
    let (title, hint) = (format!("=1+1,{MARKUP}"), statement.clone());
    let reference = Exercise::of(document("re: a")).unwrap();
    let set = Set::of(Exercise { title, statement, hint, ..reference });
    let shared = link::holding(&set.write()).unwrap().text;
    assert_eq!(Set::read(&link::contents(&shared).unwrap()).unwrap(), set);

    let rows = Marker::new(set, &BUDGET).unwrap().mark(MARKUP, b"re: a", &BUDGET);
    let cell = MARKUP.replace('"', "\"\"");
    let (csv, row) = (report::csv(&rows), format!("\"{cell}\",,\"'=1+1,{cell}\",correct,"));
    assert!(csv.lines().nth(1).unwrap().starts_with(&row), "{csv}");
}

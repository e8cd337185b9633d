use deltahat::document::{Curve, Graph, Position};
use deltahat::formats::{Format, Illustration, dot};

use crate::machines::{machine, placed};

/// Text, and how SVG shows it, TikZ writes it and DOT writes it.
const AWKWARD: [[&str; 4]; 10] = [
    ["a_b", "a_b", r"$a\_b$", r#""a_b""#],
    ["#", "#", r"$\#$", r##""#""##],
    ["$%", "$%", r"$\$\%$", r#""$%""#],
    [r"\N", r"\N", r"$\backslash N$", r#""\\N""#],
    ["{q0,q12}", "{q0,q12}", r"$\{q_0,q_{12}\}$", r#""{q0,q12}""#],
    ["<b>&\"", "<b>&\"", r"${<}b{>}\&\mbox{\texttt{\char34}}$", r#""<b>&amp;\"""#],
    ["a\0\n", "a\u{fffd} ", r"$a\mbox{?}\ $", "\"a\u{fffd}\\n\""],
    ["^~", "^~", r"$\mbox{\textasciicircum{}}{\sim}$", r#""^~""#],
    ["Σ*'", "Σ*'", r"$\Sigma {}^{*}{}'$", r#""Σ*'""#],
    ["even", "even", r"$\mathit{even}$", r#""even""#],
];

/// A graph with `text` in every place that takes text.
fn saying(text: &str) -> Graph {
    let mut graph = placed(&[(0, 0)], &[(0, text, 0)]);
    (graph.states[0].name, graph.states[0].caption) = (text.into(), text.into());
    graph.add_note(Position { x: 100, y: 0 }, text);
    graph
}

fn written(title: &str, graph: &Graph, format: Format) -> String {
    Illustration::Diagram(graph.clone()).write(title, format).unwrap().text
}

#[test]
fn text_stays_text() {
    for [text, shown, in_tikz, in_dot] in AWKWARD {
        let graph = saying(text);
        let image = written(text, &graph, Format::Svg);
        let image = roxmltree::Document::parse(&image).unwrap();
        let content = |node: roxmltree::Node| -> String {
            node.descendants()
                .filter(|part| part.is_text())
                .filter_map(|part| part.text())
                .collect()
        };
        let letterings = image.descendants().filter(|node| node.has_attribute("font-size"));
        let letterings = letterings.filter(|node| node.has_tag_name("text"));
        let letterings = letterings.filter(|node| !node.has_attribute("font-family"));
        assert_eq!(letterings.map(content).collect::<Vec<_>>(), [shown; 3]);

        let picture = written("", &graph, Format::Tikz);
        assert!(picture.contains(&format!("(s0) at (0, 0) {{{in_tikz}}};")), "{picture}");
        assert_eq!(dot::write(text, &graph).matches(in_dot).count(), 5, "{text}");
    }
}

#[test]
fn tikz_follows_the_canvas() {
    let moves = [(0, "a, b", 0), (0, "", 1), (1, "a", 2), (2, "b", 0), (1, "b", 1)];
    let mut graph = placed(&[(100, 100), (300, 100), (300, 250)], &moves);
    (graph.arrows[3].curve, graph.arrows[4].curve) = (Curve::Bow(-30), Curve::Loop(45));
    let picture = written("", &graph, Format::Tikz);
    let body: Vec<&str> = picture.lines().skip(5).map(str::trim).collect();
    let expected = [
        r"\node[state, initial] (s0) at (0, 0) {$q_0$};",
        r"\node[state] (s1) at (4, 0) {$q_1$};",
        r"\node[state, accepting] (s2) at (4, -3) {$q_2$};",
        r"\path[->] (s0) edge[loop above] node {$a, b$} (s0);",
        r"\path[->] (s0) edge node {$\varepsilon$} (s1);",
        r"\path[->] (s1) edge node {$a$} (s2);",
        r"\path[->] (s2) edge[bend right=24] node[swap] {$b$} (s0);",
        r"\path[->] (s1) edge[out=60, in=30, loop] node {$b$} (s1);",
        r"\end{tikzpicture}",
    ];
    assert_eq!(body, expected);
}

#[test]
fn dot_needs_no_positions() {
    let expected = r#"digraph "Two" {
  rankdir=LR;
  node [shape=circle];
  0 [label="q0"];
  start0 [shape=point, style=invis];
  start0 -> 0;
  1 [label="q1", shape=doublecircle];
  0 -> 1 [label="ε"];
}
"#;
    assert_eq!(dot::write("Two", &machine(2, [(0, "", 1)])), expected);
}

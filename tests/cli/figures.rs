use crate::{ENDS_IN_B, deltahat, piped};

#[test]
fn a_worked_solution_is_one_file() {
    let arguments = ["convert", "-", "--to", "dfa", "--steps", "--format", "markdown"];
    let text = piped(ENDS_IN_B, &arguments).text();
    assert!(text.starts_with("# Ends in b") && text.contains("## Steps\n\n1. "), "{text}");
    let cyk = |format| deltahat(&["show", "cfg:S -> a", "cyk", "--with", "a", "--format", format]);
    assert!(cyk("latex").text().ends_with("\\end{document}\n"));
    deltahat(&["show", "logic:p", "table", "--format", "svg"]).assert_refused("has no picture");
}

#[test]
fn formulas_terms_and_parse_trees_have_pictures() {
    for source in ["logic:p -> q", r"lambda:\x.x y"] {
        assert!(deltahat(&["convert", source, "--format", "svg"]).text().starts_with("<svg"));
        deltahat(&["convert", source, "--format", "dot"]).assert_refused("as svg or tikz");
    }
    let tree = deltahat(&["play", "cfg:S -> aSb | ε", "aabb", "--tree", "--format", "tikz"]).text();
    assert_eq!(tree.matches("{$S$}").count(), 3);
}

#[test]
fn play_animates_a_run() {
    assert!(piped(ENDS_IN_B, &["play", "-", "ab"]).text().contains("<animate "));
    deltahat(&["play", "logic:p"]).assert_refused("takes no words");
}

use serde_json::{Value, json};

use crate::deltahat;

fn solved(term: &str) -> Value {
    deltahat(&["solve", term, "--json"]).objects().remove(0)
}

#[test]
fn a_term_is_solved_to_its_normal_form() {
    let plain = solved(r"lambda:(\x.x) y");
    assert_eq!(
        [&plain["normal_form"], &plain["numeral"], &plain["steps"]],
        [&json!("y"), &json!(null), &json!(1)]
    );
    let factorial = solved(r"lambda:fact = Y (\f n.iszero n 1 (mult n (f (pred n)))); fact 5");
    assert_eq!([&factorial["verdict"], &factorial["numeral"]], [&json!("normal"), &json!(120)]);
    assert_eq!(
        deltahat(&["convert", "lambda:add 1 1", "--to", "normal"]).text(),
        "lambda: λf.λx.f (f x)\n"
    );
}

#[test]
fn a_term_without_one_has_a_verdict() {
    let loops = solved("lambda:Omega");
    assert_eq!([&loops["verdict"], &loops["normal_form"]], [&json!("loops"), &json!(null)]);
    let cut_short = deltahat(&["solve", "lambda:mult 9 9", "--max-steps", "3"]).text();
    assert!(cut_short.starts_with("undecided\nThe budget is spent after 3 β-steps"), "{cut_short}");
    deltahat(&["convert", "lambda:Omega", "--to", "normal"]).assert_refused("no normal form");
}

#[test]
fn mistakes_and_slips_are_told() {
    deltahat(&["solve", r"lambda:\x.(x"]).assert_refused("Line 1 of the term, character 4");
    assert!(deltahat(&["solve", r"lambda:\xy.xy"]).err.contains("For several, write x y."));
}

#[test]
fn two_terms_are_compared() {
    let relation = |one, other| deltahat(&["equiv", one, other, "--json"]).objects().remove(0);
    assert_eq!(relation(r"lambda:\x.x", r"lambda:id = \y.y; id")["relation"], "alpha");
    assert_eq!(relation("lambda:S K K", "lambda:I")["relation"], "beta");
    assert_eq!(relation("lambda:1", "lambda:I")["relation"], "beta-eta");
    assert_eq!(relation("lambda:Omega", "lambda:Omega x")["equivalent"], json!(null));
    let different = deltahat(&["equiv", "lambda:Omega", "lambda:add 1 2"]);
    assert_eq!(different.status, Some(1));
    assert!(different.out.contains("The first loops, and the second reduces to the numeral 3."));
    deltahat(&["equiv", "lambda:I", "re:a"]).assert_refused("only with another lambda term");
}

use deltahat::document::MachineKind;
use fastrand::Rng;

use super::{SAMPLES, assert_accepts, names, run};
use crate::{assert_same_language, assert_says, document, open, refusal};

#[test]
fn a_table_is_the_same_from_any_source() {
    let neat = open(SAMPLES[3]);
    assert_accepts(&neat.document, "01", |word| word.ends_with("01"));
    assert_eq!(
        (&*neat.document.title, names(&neat.document)),
        ("Ends in 01", vec!["q0", "q1", "q2"])
    );
    for table in [
        "\t0\t1\n→q0\t{q0,q1}\t{q0}\nq1\t∅\t{q2}\n*q2\t∅\t∅",
        "0\t1\n'->q0\tq0, q1\tq0\nq1\t\tq2\n*q2",
        "\tState\t0\t1\n→\tq0\tq0 q1\tq0\n\tq1\t-\tq2\n*\tq2\t–\t—",
        "state,0,1\n-> q0,\"q0,q1\",q0\nq1,-,q2\n* q2,,\n,,\n",
        "An NFA, for 01,\n,0,1\n>q0,{q0,q1},q0\n\nq1,Ø,q2\nq2*,{},{ }",
        "sep=;\nZustand;0;1\n⟶q0;q0,q1;q0\nq1;;q2\n←q2;;",
        "The table of an NFA\n   0   1\n→ q0  {q0, q1}  {q0}\n  q1  ∅  {q2}\n∗ q2  ∅  ∅",
        " δ | 0 1\n---+------\n->q0 | q0, q1 q0\n q1 | - q2\n*q2 | - -",
        "State\tInput\t\n\t0\t1\n→q0\tq0,q1\tq0\nq1\t\tq2\n*q2\t\t",
        "State,\"δ(q, 0)\",x = 1,Accepting?,Initial\nq0,{q0;q1},q0,no,yes\nq1,,q2,no,\nq2,,,yes,",
        "Start state: q0\nδ\t0\t1\nq0\tq0,q1\tq0\nq1\t\tq2\nq2\t\t\nF = {q2}",
        "\\begin{tabular}{r|cc}\n& 0 & 1 \\\\ \\hline\n$\\to q_0$ & $\\{q_0, q_1\\}$ & $q_0$ \\\\\n\
         $q_1$ & $\\emptyset$ & $q_2$ \\\\\n$*q_2$ & - & - \\\\\n\\end{tabular}",
    ] {
        assert_eq!(document(table).body, neat.document.body, "{table}");
    }
}

/// States and symbols share the names 0 and 1, so the head looks like a row.
#[test]
fn a_random_table_is_the_machine_that_it_lists() {
    let mut random = Rng::with_seed(1);
    for _ in 0..1_000 {
        let (size, symbols) = (random.usize(1..5), &["0", "1", "ε"][..random.usize(1..4)]);
        let delimiter = random.choice(["\t", ",", ";", " | ", "  "]).unwrap();
        let (prefix, start) = (random.choice(["", "q"]).unwrap(), random.usize(..size));
        let corner = random.choice(["", "δ", "State"]).unwrap();
        let corner = if corner.is_empty() && delimiter == " | " { "| " } else { corner };
        let mut table = format!("{corner}{delimiter}{}", symbols.join(delimiter));
        let mut text = format!("start: {prefix}{start}\n");
        for state in 0..size {
            let name = format!("{prefix}{state}");
            let accepts = random.bool();
            text.extend(accepts.then(|| format!("accept: {name}\n")));
            table += &format!(
                "\n{}{}{name}",
                if state == start { "→" } else { "" },
                if accepts { "*" } else { "" }
            );
            for (column, symbol) in symbols.iter().enumerate() {
                let targets =
                    (0..size).filter(|&to| random.bool() || (state, column, to) == (0, 0, 0));
                let targets: Vec<String> = targets.map(|to| format!("{prefix}{to}")).collect();
                text.extend(targets.iter().map(|to| format!("{name} -> {to}: {symbol}\n")));
                table += &format!("{delimiter}{{{}}}", targets.join(", "));
            }
        }
        assert_same_language(&document(&table), &document(&text));
    }
}

#[test]
fn a_set_with_a_row_of_its_own_is_one_state() {
    let dfa = document("\ta\tb\n→{p}\t{q, p}\t∅\n*{p,q}\t{p,q}\t{p}\n∅\t∅\t∅");
    assert_eq!(names(&dfa), ["{p}", "{p,q}", "∅"]);
    assert_same_language(&dfa, &document("re: a(a|ba)*"));
}

#[test]
fn a_heading_is_one_symbol_or_a_list_or_a_range() {
    let machine = document("\tcoin\t0-2\t+, -\t,\tunused\n→p\tq\tp\n*q\t\t\tp\tq");
    assert_same_language(&machine, &document(r#"re: [0-2]*"coin"(,|(\+|-)[0-2]*"coin")*"#));
    assert!(machine.body.declared_alphabet().unwrap().find("unused").is_some());
}

#[test]
fn the_cells_tell_the_kind() {
    for (table, kind, output) in [
        ("\t0\t1\n→s\ts/1\ts / 0", MachineKind::Mealy, "100"),
        ("State,0,1,Output\n→a,a,b,x\nb,a,b,y", MachineKind::Moore, "xxyy"),
        ("State 0 1 B\n→p (p, 1, R) (p, 0, R) (f, B, L)\n*f - - -", MachineKind::Turing, "100"),
    ] {
        let machine = document(table);
        assert_eq!(
            (machine.body.kind(), run(&machine, "011").output.as_deref()),
            (Some(kind), Some(output))
        );
    }
}

#[test]
fn what_is_doubtful_gets_a_warning_with_its_line() {
    for (table, warning) in [
        ("δ,a\np,q\n*q,p", "Line 2: No row is marked with →, so p is the start state."),
        ("δ,a\n→p,q\nq,p", "No row is marked with *"),
        ("δ,a\n→p,q\n*q,P", "Line 3: P has no row"),
        ("δ,a,e\n→p,q,q\n*q,p,p", "Line 1: e was read as a symbol."),
        (
            "δ,a\n→p,q\n*q,p\n\nFigure 2: a cycle",
            "Line 5: “Figure 2: a cycle” is no part of the table",
        ),
    ] {
        let warnings = open(table).warnings;
        assert_eq!(warnings.len(), 1, "{warnings:?}");
        assert_says(&warnings[0], warning);
    }
}

#[test]
fn what_is_ambiguous_is_refused_with_its_line() {
    for (table, message) in [
        (
            "δ,a,b\n→p,p,q,q\n*q,p,p",
            "Line 2: This row has 4 cells, but the table has 3 columns. Put a set",
        ),
        (
            "δ a b\n→p p q\n*q p",
            "Line 3: This row has 2 cells, but the table has 3 columns. Write -",
        ),
        ("δ,a\n→p,q\nq,p\n*q,q", "Line 4: q has a row already."),
        ("→p,q\nq,r\n*r,q", "Line 1: This is a state’s row."),
        ("δ,a,a\n→p,p,p", "Line 1: Two columns are headed a."),
        ("δ\ta\n→p\tp\n*q\t{p, q", "Line 3: “{p” is not a state"),
        ("δ,a\n→p,q/1\nq,p", "Line 3: The first cell is a move of some Mealy machine"),
    ] {
        assert_says(refusal(table), message);
    }
}

//! A truth table, filled in one column at a time.

use super::theory;
use crate::base::{Budget, Error, Prose, Result, counted, grouped, prose};
use crate::document::Body;
use crate::logic::truth_table::{MOST_SUBFORMULAS, TruthTable};
use crate::logic::{Connective, Formula, Node, Theory};
use crate::operations::study::Inputs;
use crate::operations::working::onwards;
use crate::operations::{Cell, Pane, Row, Sheet, Step, Working};

/// The player draws a table whole.
const MOST_CELLS_IN_PAGE: usize = 10_000;

/// Why some columns are missing, if they are.
pub fn omission(table: &TruthTable) -> Option<String> {
    (!table.has_all_columns).then(|| {
        format!(
            "There are more than {MOST_SUBFORMULAS} subformulas, so only the whole has a column."
        )
    })
}

pub(super) fn work(body: &Body, _: &Inputs, budget: &Budget) -> Result<Working> {
    let theory = theory(body)?;
    let table = TruthTable::new(&theory);
    let (inputs, heads) = (table.variables().len(), table.heads(&theory));
    check_size(inputs, heads.len(), budget)?;
    let cell = |(column, value): (usize, bool)| Cell {
        written: column.checked_sub(inputs).map(|column| column + 1),
        ..Cell::fixed(Prose::formula(if value { "1" } else { "0" }))
    };
    let mut models = 0;
    let row = |values: Vec<bool>| {
        models += usize::from(values.last() == Some(&true));
        Row { life: onwards(0), cells: values.into_iter().enumerate().map(cell).collect() }
    };
    let rows: Vec<Row> = table.rows(&theory.arena, 0).map(row).collect();

    let opening = format!(
        "With {}, the table has {}, in binary order. {}",
        counted(inputs, "variable"),
        counted(rows.len(), "row"),
        omission(&table).unwrap_or_default(),
    );
    let verdict = match models {
        0 => "It is true in no row, so it is unsatisfiable.".into(),
        _ if models == rows.len() => "It is true in every row, so it is valid.".into(),
        _ => format!(
            "It is true in {} of the {} rows, so it is satisfiable but not valid.",
            grouped(models),
            grouped(rows.len())
        ),
    };
    let columns = table.columns.iter().map(|&column| rule(&theory, column));
    let sentences = [opening.trim_end().into()].into_iter().chain(columns).chain([verdict.into()]);
    let steps = sentences.map(Step::saying).collect();
    Ok(Working::new(Pane::NOTHING, Pane::sheet("Truth table", Sheet { heads, rows }), steps))
}

pub(in crate::operations) fn check_size(
    variables: usize,
    columns: usize,
    budget: &Budget,
) -> Result<()> {
    let is_for_page = budget.max_states <= Budget::WORKER.max_states;
    let most = if is_for_page { MOST_CELLS_IN_PAGE } else { budget.max_states };
    if 2_usize.saturating_pow(variables as u32).saturating_mul(columns) > most {
        return Err(Error::over_budget(format!(
            "With {}, a worked truth table has more than the limit of {} cells.",
            counted(variables, "variable"),
            grouped(most),
        )));
    }
    Ok(())
}

pub(in crate::operations) fn rule(theory: &Theory, column: Formula) -> Prose {
    let arena = &theory.arena;
    if column == theory.whole && theory.formulas.len() > 1 {
        return "The last column is 1 where all the formulas are 1.".into();
    }
    let condition = match arena[column] {
        Node::Constant(value) => format!("{} in every row", u8::from(value)).into(),
        Node::Variable(_) => "a variable, so its column is copied".into(),
        Node::Not(inner) => prose!("1 where {} is 0", arena.prose(inner)),
        Node::Binary(connective, left, right) => {
            let template = match connective {
                Connective::And => "1 only where {} and {} are both 1",
                Connective::Or => "0 only where {} and {} are both 0",
                Connective::Implies => "0 only where {} is 1 and {} is 0",
                Connective::Iff => "1 where {} and {} agree",
                Connective::Xor => "1 where {} and {} differ",
            };
            Prose::fill(template, [arena.prose(left), arena.prose(right)])
        }
    };
    prose!("{} is {}.", arena.prose(column), condition)
}

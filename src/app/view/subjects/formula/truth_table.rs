//! A truth table whose rows exist only while they are in view.

use deltahat::base::{Prose, counted};
use deltahat::logic::Theory;
use deltahat::logic::truth_table::TruthTable;
use deltahat::operations::logic::table;
use yew::prelude::*;

use super::stage::remark;
use crate::shared::Shared;
use crate::view::parts::{Rows, typeset};

/// Browsers cannot scroll much further than this many rows take.
const MOST_VARIABLES: usize = 18;
const ROW_HEIGHT: usize = 30;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub theory: Shared<Theory>,
}

#[component]
pub fn Table(Props { theory }: &Props) -> Html {
    let table = TruthTable::new(theory);
    let inputs = table.variables().len();
    if inputs > MOST_VARIABLES {
        return remark(&format!(
            "A truth table has a limit of {MOST_VARIABLES} variables, and this has {}. The solver \
             needs no table.",
            counted(inputs, "variable"),
        ));
    }
    let (count, heads) = (1 << inputs, table.heads(theory));
    let class = move |column: usize| (column == inputs).then_some("first-output");
    let head = |(column, head): (usize, &Prose)| {
        html! { <th scope="col" class={class(column)}>{ typeset::prose(head) }</th> }
    };
    let caption =
        format!("{}. {}", counted(count, "row"), table::omission(&table).unwrap_or_default());
    let theory = theory.clone();
    let row = Callback::from(move |index: usize| {
        let values = table.rows(&theory.arena, index as u64).next().unwrap_or_default();
        let cell = |(column, &value): (usize, &bool)| {
            html! {
                <td class={classes!(class(column), value.then_some("one"))}>{ u8::from(value) }</td>
            }
        };
        html! {
            <tr class={(values.last() == Some(&true)).then_some("model")}>
                { for values.iter().enumerate().map(cell) }
            </tr>
        }
    });
    html! {
        <figure class="pane truth">
            <figcaption>{ caption }</figcaption>
            <Rows
                label="Truth table"
                class="truth-table"
                {count}
                height={ROW_HEIGHT}
                head={heads.iter().enumerate().map(head).collect::<Html>()}
                {row}
            />
        </figure>
    }
}

//! The first machines run on the first words, and what the diagonal of that table proves.

mod argument;
mod lookup;
mod table;

use std::rc::Rc;

use deltahat::base::{counted, grouped};
use deltahat::diagram::layout::placed;
use deltahat::formats::code;
use deltahat::operations::computability::{Diagonal, Entry};
use deltahat::turing::universal::Code;
use yew::prelude::*;

use crate::model::{Extract, Keeping, Model, Sender};
use crate::view::parts::{Button, Icon, export_button, use_answer, value_of};
use lookup::Numbers;

const SIZE: usize = 14;
/// The first machines are so simple that only a small budget leaves a cell unknown.
const BUDGETS: [usize; 4] = [1, 2, 10, 1_000];

pub fn view(model: &Model) -> Html {
    html! { <Argument sender={model.sender.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    sender: Sender,
}

#[component]
fn Argument(Props { sender }: &Props) -> Html {
    let (first, steps) = (use_state(|| String::from("1")), use_state(|| BUDGETS[1]));
    let query = Diagonal { first: (*first).clone(), size: SIZE, steps: *steps as u64 };
    let asked = use_answer(Some(query));
    let budget = |budget: usize| {
        let choose = steps.setter();
        let button = Button::new(grouped(budget), (move |_| choose.set(budget)).into());
        button.class("outlined").pressed(budget == *steps)
    };
    let oninput = {
        let first = first.setter();
        move |event: InputEvent| first.set(value_of(&event))
    };
    let shown = match &asked.latest {
        Some(Ok(table)) => {
            let unknown = match table.unknown() {
                0 => {
                    "Every cell here is known, but no budget is enough for the whole table.".into()
                }
                runs => format!("The steps ran out in {}. A ? is not a no.", counted(runs, "cell")),
            };
            html! { <>{ table::view(table, sender) }<p role="status">{ unknown }</p></> }
        }
        Some(Err(why)) => html! { <p class="outcome different" role="alert">{ why }</p> },
        None => asked.waiting("Running the machines").unwrap_or_default(),
    };
    let table = asked.latest.clone().and_then(Result::ok);
    let extract = move || Some(Extract::tables("The diagonal argument", table.as_ref()?.working()));
    html! {
        <div class="halves">
            <section>
                <div class="button-row">
                    <label class="labelled">
                        { "From number" }
                        <input inputmode="numeric" size="12" value={(*first).clone()} {oninput} />
                    </label>
                    <span class="budgets" role="group" aria-label="Steps for each run">
                        { "Steps for each run" }
                        { for BUDGETS.map(budget) }
                    </span>
                    { export_button(sender, "Export the table", extract).icon_only(Icon::Download) }
                </div>
                { shown }
                { table::legend() }
            </section>
            <section>{ argument::view() }<Numbers sender={sender.clone()} /></section>
        </div>
    }
}

/// Opens the machine with this code as a document.
fn open(machine: &Entry, sender: &Sender) -> Callback<MouseEvent> {
    let (bits, sender) = (machine.bits.clone(), sender.clone());
    Callback::from(move |_| {
        if let Ok(document) = Code::parse(&bits).and_then(|parsed| code::document(&parsed)) {
            sender.send(Keeping::OpenExample(Rc::new(placed(document))));
        }
    })
}

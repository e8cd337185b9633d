//! Whether the circuit is satisfiable, as it is typed.

use deltahat::document::Typed;
use deltahat::logic::Values;
use deltahat::operations::{self, circuits::Satisfy};
use yew::prelude::*;

use crate::model::{Converting, Model};
use crate::view::parts::{button, use_answer};
use crate::view::subjects::formula::verdicts::{steady, values, verdict};

const NOTATION: [(&str, &str); 5] = [
    ("g = NAND(a, b)", "A named gate"),
    ("s = a & !g | c", "Gates from a formula"),
    ("p -> q", "A formula alone is an output"),
    ("inputs: a, b, c", "Optional: the inputs"),
    ("outputs: s", "Optional: the outputs"),
];

pub fn view(model: &Model, typed: &Typed) -> Html {
    let source = typed.description().is_ok().then(|| AttrValue::from(typed.source().to_owned()));
    let reduction =
        operations::find("cnf", &model.document().body).ok().filter(|_| source.is_some());
    let reduce = |operation| button(model, "Reduce to CNF", Converting::Work(operation));
    let example = |(text, meaning): (&str, &str)| {
        html! { <><dt><code>{ text }</code></dt><dd>{ meaning }</dd></> }
    };
    html! {
        <>
            <section>
                <Verdict {source} />
                if let Some(operation) = reduction {
                    <div class="button-row">{ reduce(operation).class("outlined") }</div>
                }
            </section>
            <section>
                <h2>{ "Notation" }</h2>
                <dl class="crib">{ for NOTATION.map(example) }</dl>
                <p class="muted">{ "The gates are AND, OR, NOT, NAND, NOR, XOR, XNOR and BUF." }</p>
            </section>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    /// `None` while it cannot be read.
    source: Option<AttrValue>,
}

#[component]
fn Verdict(Props { source }: &Props) -> Html {
    let asked = use_answer(source.as_ref().map(|source| Satisfy(source.to_string())));
    match source {
        Some(_) => steady(&asked, "Verdict", satisfiability),
        None => {
            html! { <p class="muted">{ "The verdict waits for a circuit that can be read." }</p> }
        }
    }
}

fn satisfiability(model: &Option<Values>) -> Html {
    match model {
        Some(model) => verdict(true, "Satisfiable.", "Every output is 1 under:", values(model)),
        None => verdict(false, "Unsatisfiable.", "No inputs make every output 1.", Html::default()),
    }
}

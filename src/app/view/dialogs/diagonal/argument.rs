//! The proof, in words.

use yew::prelude::*;

const STEPS: [(&str, &str); 4] = [
    (
        "List everything.",
        "A machine’s code is a word over 0 and 1, so machines can be numbered as words can: the \
         shortest first. Every machine has a row, and every word a column.",
    ),
    ("Flip the diagonal.", "The language D has word i just if machine i does not accept it."),
    ("No machine accepts D.", "It cannot be machine i, for any i: the two disagree on word i."),
    (
        "So halting is undecidable.",
        "Suppose that a machine could tell whether any run halts. Ask it about machine i on word i. \
         If that never halts, accept. If it does, run it and give the opposite answer. This would \
         accept D. So no method can settle every unknown cell.",
    ),
];

pub fn view() -> Html {
    let step = |(claim, reason): (&str, &str)| html! { <li><b>{ claim }</b>{ " " }{ reason }</li> };
    html! { <><h3>{ "The argument" }</h3><ol class="claims">{ for STEPS.map(step) }</ol></> }
}

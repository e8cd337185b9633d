//! The field for an operation's argument. Enter in a field of one line shows the steps.

use deltahat::base::Alphabet;
use deltahat::finite::label;
use deltahat::operations::study::Asks;
use deltahat::operations::{Operation, Parameter};
use web_sys::Element;
use yew::prelude::*;

use crate::model::{Converting, Model};
use crate::view::parts::{signs, typeset, value_of};

pub fn view(model: &Model, operation: &'static Operation) -> Option<Html> {
    let parameter = operation.parameter?;
    let choices = &model.choices;
    let mistake = || model.argument(operation)?.err().map(|error| error.to_string());
    let field = match parameter {
        Parameter::Operand => super::operand::view(model, operation),
        Parameter::Exponent => {
            let line = Line {
                sign: "n",
                label: "Exponent",
                example: "3".into(),
                signs: &[],
                typed: Converting::TypeExponent,
            };
            line.view(model, &choices.exponent, mistake())
        }
        Parameter::Mapping => {
            let example = mapping_example(&model.analysis.compiled.alphabet);
            let line = Line {
                sign: "h",
                label: "Mapping",
                example,
                signs: signs::WORD,
                typed: Converting::TypeMapping,
            };
            line.view(model, &choices.mapping, mistake())
        }
        Parameter::Word => {
            let example = (Asks::WORD.default)(model.document());
            let example = if example.is_empty() { "ε".into() } else { typeset::cut(&example, 20) };
            let line = Line {
                sign: "w",
                label: "Word",
                example,
                signs: signs::WORD,
                typed: Converting::TypeWord,
            };
            line.view(model, &choices.word, None)
        }
    };
    let sender = model.sender.clone();
    let onkeydown = move |event: KeyboardEvent| {
        // In a grammar, Enter starts the next rule.
        let fields = "input, textarea:not(.source *)";
        let is_typing = event.target_unchecked_into::<Element>().matches(fields);
        if event.key() == "Enter" && !event.is_composing() && is_typing == Ok(true) {
            sender.send(Converting::Work(operation));
        }
    };
    Some(html! { <div class="argument" {onkeydown}>{ field }</div> })
}

/// With the document's own symbols on both sides, so that it suits a homomorphism and its inverse.
fn mapping_example(alphabet: &Alphabet) -> String {
    let print = |word: &[_]| label::print_choice(word, Some(alphabet));
    match alphabet.names() {
        names @ [_, _, ..] => {
            format!("{}={}, {}=ε", print(&names[..1]), print(&names[..2]), print(&names[1..2]))
        }
        _ => "a=aa, b=ε".into(),
    }
}

/// A line of text, with its mistake under it.
struct Line {
    /// What the operation's notation calls it.
    sign: &'static str,
    label: &'static str,
    example: String,
    signs: signs::Signs,
    typed: fn(String) -> Converting,
}

impl Line {
    fn view(self, model: &Model, text: &str, mistake: Option<String>) -> Html {
        let Self { sign, label, example, signs, typed } = self;
        html! {
            <>
                <div class="labelled with-signs">
                    { typeset::formula(sign) }
                    <input
                        value={text.to_owned()}
                        aria-label={label}
                        aria-invalid={mistake.is_some().to_string()}
                        placeholder={format!("{label}, such as {example}")}
                        autocomplete="off"
                        autocapitalize="off"
                        spellcheck="false"
                        oninput={model.sender.with(move |event: InputEvent| typed(value_of(&event)))}
                    />
                    { signs::row(signs) }
                </div>
                <p class="mistake" aria-live="polite">{ mistake }</p>
            </>
        }
    }
}

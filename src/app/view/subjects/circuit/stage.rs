//! Gates being typed, above their drawing.

use std::collections::BTreeSet;

use deltahat::base::Result;
use deltahat::diagram::circuit::Schematic;
use deltahat::logic::circuit::Circuit;
use deltahat::logic::values_in_prose;
use deltahat::operations::circuits::Satisfy;
use yew::prelude::*;

use super::schematic;
use crate::shared::Shared;
use crate::view::parts::{Button, SourceEditor, Viewer, signs, typeset, use_request, use_scratch};
use crate::view::subjects::formula::stage::remark;
use crate::view::subjects::{StageProps, use_last_read};

const NOTATION: &str =
    "Type a formula such as a & !b, or one gate to a line, such as s = XOR(a, b).";
const MOST_OUTPUTS_TOLD: usize = 12;

struct Drawn {
    circuit: Circuit,
    schematic: Result<Schematic>,
}

#[component]
pub fn Stage(StageProps { source, description, sender }: &StageProps) -> Html {
    let latest = use_last_read(source, |source| {
        let circuit = Circuit::read(source).ok()?;
        Some(Drawn { schematic: Schematic::new(&circuit), circuit })
    });
    html! {
        <>
            <section class="typed formulas">
                <SourceEditor
                    label="Gates"
                    placeholder="s = XOR(a, b)"
                    text={source}
                    sender={sender.clone()}
                    mistake={description.clone().err()}
                    signs={signs::FORMULA}
                >
                    if let Ok(description) = description { <p>{ typeset::prose(description) }</p> }
                </SourceEditor>
            </section>
            <div class="pictures">
                if let Some((source, drawn)) = latest {
                    <Bench {source} {drawn} />
                } else {
                    { remark(NOTATION) }
                }
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct BenchProps {
    source: AttrValue,
    drawn: Shared<Drawn>,
}

#[component]
fn Bench(BenchProps { source, drawn }: &BenchProps) -> Html {
    let Drawn { circuit, schematic } = &**drawn;
    // By name, so that an input stays on while the gates are edited.
    let on = use_scratch::<BTreeSet<String>>("inputs that are on");
    let setter = on.clone();
    let solving = use_request(Some(Satisfy(source.to_string())), move |model| {
        if let Some(model) = model {
            let ones = model.iter().filter(|(_, is_on)| *is_on);
            setter.set(ones.map(|(name, _)| name.clone()).collect());
        }
    });

    let schematic = match schematic {
        Ok(schematic) => schematic,
        Err(error) => return remark(&error.to_string()),
    };
    let values = circuit.evaluate(circuit.inputs().iter().map(|input| on.contains(&*input.name)));
    let toggle = {
        let on = on.clone();
        Callback::from(move |name: String| on.set(&*on ^ &BTreeSet::from([name])))
    };
    let output = |&gate: &usize| (circuit.gates[gate].name.to_string(), values[gate]);
    let outputs: Vec<_> = circuit.outputs.iter().take(MOST_OUTPUTS_TOLD).map(output).collect();
    let is_satisfied = circuit.is_satisfied_by(&values);
    let remark = match &solving.outcome {
        _ if is_satisfied => "The circuit is satisfied.",
        Some(Ok(reply)) if reply.is_none() => "No inputs satisfy this circuit.",
        Some(Err(why)) => why,
        _ => "Click an input to toggle it.",
    };
    let is_any_on = values[..circuit.inputs().len()].contains(&true);
    let clear = Callback::from(move |_| on.set(BTreeSet::new()));
    html! {
        <>
            <Viewer caption="The circuit" frame={schematic.bounds} has_buttons=true>
                { schematic::view(circuit, schematic, &values, &toggle) }
            </Viewer>
            <div class={classes!("by-hand", is_satisfied.then_some("done"))}>
                <p role="status" aria-label="Outputs">
                    { typeset::prose(&values_in_prose(&outputs)) }
                    { if outputs.len() < circuit.outputs.len() { ", … " } else { ". " } }
                    { remark }
                </p>
                { solving.asked.waiting("Solving…") }
                { Button::new("All inputs to 0", clear).class("outlined").enabled(is_any_on) }
                { Button::new("Satisfy it", solving.send.clone()).class("tinted").enabled(!is_satisfied) }
            </div>
        </>
    }
}

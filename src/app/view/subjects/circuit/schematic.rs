//! A schematic with its signals. A wire that carries 1 is thick as well as coloured.

use deltahat::diagram::circuit::{Lamp, Part, Schematic, Symbol, TERMINAL};
use deltahat::diagram::{Point, Rect};
use deltahat::logic::circuit::{Circuit, Gate, Kind};
use yew::prelude::*;

use crate::view::parts::inscription;

const JUNCTION_RADIUS: f64 = 3.5;

/// `toggle` hears the name of an input that is clicked.
pub fn view(
    circuit: &Circuit,
    schematic: &Schematic,
    values: &[bool],
    toggle: &Callback<String>,
) -> Html {
    let parts = || schematic.parts.iter().zip(values.iter().copied());
    let body = |(own, (part, value)): (&Gate, (&Part, bool))| match &part.symbol {
        Some(symbol) => gate(own, symbol, value),
        None if own.kind == Kind::Input => switch(own, part.body, value, toggle),
        None => html! { <g class={lit(value)}>{ digit(part.body.center(), value) }</g> },
    };
    let names = schematic.parts.iter().flat_map(|part| &part.name);
    let names = names.chain(schematic.lamps.iter().map(|lamp| &lamp.name));
    html! {
        <g class="scene circuit">
            <g>{ for parts().map(|(part, value)| wire(part, value)) }</g>
            <g>{ for circuit.gates.iter().zip(parts()).map(body) }</g>
            <g>{ for schematic.lamps.iter().map(|own| lamp(own, values[own.gate])) }</g>
            <g>{ for names.map(|name| inscription("name", name)) }</g>
        </g>
    }
}

fn lit(value: bool) -> Option<&'static str> {
    value.then_some("lit")
}

fn wire(part: &Part, value: bool) -> Html {
    let stretches = part.wire.iter().map(|line| (line.p0, line.p1));
    let d: String =
        stretches.map(|(a, b)| format!("M{:.1} {}L{:.1} {}", a.x, a.y, b.x, b.y)).collect();
    html! {
        <g class={classes!("wire", lit(value))}>
            <path class="line" {d} />
            { for part.junctions.iter().map(|&at| circle("head", at, JUNCTION_RADIUS)) }
        </g>
    }
}

fn gate(gate: &Gate, Symbol { outline, curve, bubble, .. }: &Symbol, value: bool) -> Html {
    html! {
        <g class={classes!("gate", lit(value))} data-gate={gate.name.to_string()}>
            <title>
                { format!("{} = {}, from {}", gate.name, u8::from(value), gate.kind.name()) }
            </title>
            <path class="body" d={outline.to_svg()} />
            { curve.as_ref().map(|curve| html! { <path class="line" d={curve.to_svg()} /> }) }
            { bubble.map(|bubble| circle("body", bubble.center, bubble.radius)) }
        </g>
    }
}

fn switch(input: &Gate, area: Rect, value: bool, toggle: &Callback<String>) -> Html {
    let name = input.name.clone();
    let toggle = toggle.reform(move |()| name.to_string());
    let onclick = toggle.reform(|_| ());
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            event.stop_propagation();
            toggle.emit(());
        }
    };
    let [x, y, width, height] =
        [area.x0, area.y0, area.width(), area.height()].map(|it| it.to_string());
    html! {
        <g
            class={classes!("input", lit(value))}
            role="switch"
            tabindex="0"
            aria-label={format!("Input {}", input.name)}
            aria-checked={value.to_string()}
            {onclick}
            {onkeydown}
        >
            <rect class="body" {x} {y} {width} {height} rx="6" />
            { digit(area.center(), value) }
        </g>
    }
}

fn lamp(&Lamp { center, .. }: &Lamp, value: bool) -> Html {
    html! {
        <g class={classes!("lamp", lit(value))}>
            { circle("body", center, TERMINAL / 2.0) }
            { digit(center, value) }
        </g>
    }
}

fn digit(Point { x, y }: Point, value: bool) -> Html {
    html! { <text class="digit" x={x.to_string()} y={y.to_string()}>{ u8::from(value) }</text> }
}

fn circle(class: &'static str, Point { x, y }: Point, radius: f64) -> Html {
    html! { <circle {class} cx={x.to_string()} cy={y.to_string()} r={radius.to_string()} /> }
}

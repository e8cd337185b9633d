//! The settings of a drawn machine, and its subroutines.

use deltahat::document::{Domain, Drawn, Setting, Subroutine};
use yew::prelude::*;

use crate::model::{Drawing, Editing, Model};
use crate::view::parts::{Field, Icon, button, value_of};

pub fn view(model: &Model) -> Option<Html> {
    let drawn = model.document().body.drawn()?;
    let traits = Some(drawn.kind.traits()).filter(|traits| !traits.settings.is_empty())?;
    Some(html! {
        <>
            <details class="machine">
                <summary>
                    <h2>{ "Machine" }</h2>
                    <span class="muted">{ (traits.conventions)(drawn.settings) }</span>
                    { Icon::Forward.view() }
                </summary>
                { for traits.settings.iter().map(|setting| row(model, drawn, setting)) }
                { label_guide(traits.label_guide) }
            </details>
            if !drawn.subroutines.is_empty() {
                <section class="subroutines">
                    <h2>{ "Subroutines" }</h2>
                    <ul aria-label="Subroutines">
                        { for drawn.subroutines.iter().map(|one| subroutine(model, one)) }
                    </ul>
                </section>
            }
        </>
    })
}

fn label_guide(guide: &'static [(&str, &str)]) -> Option<Html> {
    let entry = |&(typed, meaning): &(&'static str, &'static str)| {
        html! { <><dt><code>{ typed }</code></dt><dd>{ meaning }</dd></> }
    };
    (!guide.is_empty()).then(|| {
        html! { <dl class="label-guide" aria-label="Labels">{ for guide.iter().map(entry) }</dl> }
    })
}

fn row(model: &Model, drawn: Drawn, setting: &'static Setting) -> Html {
    let value = drawn.settings.get(setting);
    let menu = |choices: Vec<(String, String)>| {
        let option = |(name, label): (String, String)| {
            let selected = name == value;
            html! { <option {selected} value={name}>{ label }</option> }
        };
        let set = move |event: Event| Editing::Set(setting, value_of(&event));
        html! {
            <Menu label={setting.label} value={value.to_owned()} onchange={model.sender.with(set)}>
                { for choices.into_iter().map(option) }
            </Menu>
        }
    };
    let control = match setting.domain {
        Domain::Choice(all) => {
            menu(all.iter().map(|&(name, label)| (name.into(), label.into())).collect())
        }
        Domain::Number { least, most } => {
            menu((least..=most).map(|number| (number.to_string(), number.to_string())).collect())
        }
        Domain::Symbol { .. } => {
            let sender = model.sender.clone();
            let commit = move |text: String| {
                let value = setting.read(&text).map_err(|error| error.to_string())?;
                sender.send(Editing::Set(setting, value.into()));
                Ok(())
            };
            let value = if value.is_empty() { String::new() } else { setting.print(value) };
            html! { <Field label={setting.label} {value} placeholder="none" {commit} /> }
        }
    };
    html! {
        <label>
            <span>{ setting.label }</span>
            { control }
            <small class="muted">{ setting.help }</small>
        </label>
    }
}

#[derive(PartialEq, Properties)]
struct MenuProps {
    label: &'static str,
    value: String,
    onchange: Callback<Event>,
    children: Html,
}

#[component]
fn Menu(MenuProps { label, value, onchange, children }: &MenuProps) -> Html {
    let node = use_node_ref();
    // Once a person has chosen, a browser ignores the `selected` attribute, as an undo would set it.
    use_effect_with((node.clone(), value.clone()), |(node, value)| {
        node.cast::<web_sys::HtmlInputElement>().inspect(|menu| menu.set_value(value));
    });
    html! { <select ref={node} aria-label={*label} {onchange}>{ children.clone() }</select> }
}

fn subroutine(model: &Model, Subroutine { name, .. }: &Subroutine) -> Html {
    let (sender, document, old) = (model.sender.clone(), model.document().clone(), name.clone());
    let commit = move |new: String| {
        if let Some(drawn) = document.body.drawn().filter(|_| new.trim() != old) {
            drawn.check_subroutine_name(&new).map_err(|error| error.to_string())?;
            sender.send(Drawing::RenameSubroutine(old.clone(), new));
        }
        Ok(())
    };
    let delete = Drawing::DeleteSubroutine(name.clone());
    html! {
        <li class={(model.editor.subroutine() == Some(name)).then_some("open")}>
            <Field label={format!("Name of {name}")} value={name.to_string()} {commit} />
            { button(model, "Open", Drawing::Show(Some(name.clone()))).class("outlined") }
            { button(model, format!("Delete {name}"), delete).icon_only(Icon::Bin) }
        </li>
    }
}

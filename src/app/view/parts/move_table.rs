//! δ with one move to a row. Each can be changed, or cleared away.

use deltahat::base::Prose;
use deltahat::document::{Id, Listed};
use smol_str::SmolStr;
use yew::prelude::*;

use super::{Button, Field, Icon, Rows, typeset};
use crate::model::{Compiled, Editing, Sender};
use crate::shared::Shared;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub compiled: Shared<Compiled>,
    pub sender: Sender,
    pub subroutine: Option<SmolStr>,
    /// The arrow of the move that a run has just taken, and its place there.
    pub taken: Option<(Id, usize)>,
}

#[component]
pub fn MoveTable(props: &Props) -> Html {
    let listing =
        use_memo((props.compiled.clone(), props.subroutine.clone()), |(compiled, name)| {
            compiled.body.part(name.as_deref()).map(|drawn| drawn.listing()).unwrap_or_default()
        });
    if listing.is_empty() {
        return html! { <p class="muted">{ "There are no moves yet. Draw an arrow to add one." }</p> };
    }
    let follow = listing.iter().position(|listed| props.is_taken(listed));
    let (count, props) = (listing.len(), props.clone());
    let row = move |index: usize| props.row(&listing[index]).unwrap_or_default();
    html! {
        <Rows label="Transition table" class="transitions moves" {count} height=34 {row} {follow} />
    }
}

impl Props {
    fn is_taken(&self, listed: &Listed) -> bool {
        self.taken == Some((listed.arrow, listed.place))
    }

    fn row(&self, listed: &Listed) -> Option<Html> {
        let drawn = self.compiled.body.part(self.subroutine.as_deref())?;
        let is_deterministic = self.compiled.profile.as_ref().is_some_and(|p| p.is_deterministic);
        let sign = Prose::formula(if is_deterministic { " = " } else { " ∋ " });
        let face = drawn.equation(listed).map(|sides| typeset::prose(&Prose::joined(sides, &sign)));
        let (from, to) = drawn.graph.ends(drawn.graph.arrow(listed.arrow)?);
        let [from, to] = [from, to].map(|state| &drawn.graph.states[state].name);
        let label = format!("{} from {from} to {to}", listed.text);
        let remove = Editing::Move(listed.clone(), String::new());
        let remove = Button::sending(&self.sender, format!("Delete {label}"), remove);
        let (props, edited) = (self.clone(), listed.clone());
        let commit = move |mut text: String| {
            if let Some(drawn) = props.compiled.body.drawn().filter(|_| !text.trim().is_empty()) {
                drawn.parse_label(&text).map_err(|error| error.to_string())?;
                text = drawn.neaten_label(&text);
            }
            props.sender.send(Editing::Move(edited.clone(), text));
            Ok(())
        };
        Some(html! {
            <tr
                key={format!("{:?} {}", listed.arrow, listed.place)}
                class={self.is_taken(listed).then_some("lit")}
            >
                <td><Field {label} value={listed.text.clone()} {face} {commit} /></td>
                <td class="remove">{ remove.icon_only(Icon::Close).class("shy") }</td>
            </tr>
        })
    }
}

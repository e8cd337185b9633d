//! The transition table. Every name, mark and cell can be changed.

use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

use deltahat::base::{Prose, grouped};
use deltahat::document::{
    Body, Column, Drawn, Id, MachineKind, State, Table, parse_text, print_text,
};
use deltahat::editor::Mark;
use smol_str::SmolStr;
use yew::prelude::*;

use super::move_table::MoveTable;
use super::{Button, Field, Icon, Rows, typeset};
use crate::model::{Compiled, Editing, Sender};
use crate::shared::Shared;

const COLUMNS_AT_ONCE: usize = 24;
const ROW_HEIGHT: usize = 36;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub compiled: Shared<Compiled>,
    pub sender: Sender,
    pub lit: BTreeSet<Id>,
    #[prop_or_default]
    pub subroutine: Option<SmolStr>,
    #[prop_or_default]
    pub taken: Option<(Id, usize)>,
}

#[component]
pub fn TransitionTable(props: &Props) -> Html {
    if !props.compiled.body.kind().is_some_and(MachineKind::lists_moves) {
        return html! { <SymbolTable ..props.clone() /> };
    }
    let Props { compiled, sender, subroutine, taken, .. } = props.clone();
    html! { <MoveTable {compiled} {sender} {subroutine} {taken} /> }
}

/// A row for each state, and a column for each symbol.
#[component]
fn SymbolTable(props: &Props) -> Html {
    let (first_column, offers_epsilon) = (use_state(|| 0), use_state(|| false));
    let Some((drawn, table)) = props.parts() else { return Html::default() };

    let has_epsilon = table.columns.last().is_some_and(|column| column.choice.is_empty());
    let lacks_epsilon = drawn.kind.traits().reads_words && !has_epsilon;
    let width = table.columns.len() + usize::from(*offers_epsilon && lacks_epsilon);
    let first = if *first_column < width { *first_column } else { 0 };
    let columns = first..width.min(first + COLUMNS_AT_ONCE);

    let heading = |index| html! { <th>{ typeset::formula(&column(table, index).heading) }</th> };
    let head = html! {
        <>
            <th colspan="2">{ typeset::formula("δ") }</th>
            { for columns.clone().map(heading) }
            if drawn.kind.has_state_outputs() { <th class="state-output">{ "output" }</th> }
            <td />
        </>
    };
    let row = {
        let (props, columns) = (Rc::new(props.clone()), columns.clone());
        move |index| props.row(index, columns.clone()).unwrap_or_default()
    };
    let states = &drawn.graph.states;
    let follow = props.lit.iter().find_map(|&id| drawn.graph.state_index(id));
    let turn_to = |first: usize| {
        let first_column = first_column.clone();
        Callback::from(move |_| first_column.set(first))
    };
    html! {
        <>
            <Rows
                label="Transition table"
                class="transitions"
                count={states.len()}
                height={ROW_HEIGHT}
                {head}
                {row}
                {follow}
            />
            <div class="button-row">
                { Button::sending(&props.sender, "Add a state", Editing::AddState).class("outlined") }
                if width == table.columns.len() && lacks_epsilon {
                    { Button::new("Add an ε column", (move |_| offers_epsilon.set(true)).into()).class("outlined") }
                }
                if width > COLUMNS_AT_ONCE {
                    { Button::new("Earlier columns", turn_to(first.saturating_sub(COLUMNS_AT_ONCE))).icon_only(Icon::Back).enabled(first > 0) }
                    <span class="muted">
                        { format!("Columns {}–{} of {}", first + 1, columns.end, grouped(width)) }
                    </span>
                    { Button::new("Later columns", turn_to(columns.end)).icon_only(Icon::Forward).enabled(columns.end < width) }
                }
            </div>
        </>
    }
}

/// Past the table's own columns is the one offered for ε.
fn column(table: &Table, index: usize) -> Column {
    table.columns.get(index).cloned().unwrap_or(Column { heading: "ε".into(), choice: Vec::new() })
}

impl Props {
    fn parts(&self) -> Option<(Drawn<'_>, &Table)> {
        self.compiled.body.drawn().zip(self.compiled.table())
    }

    fn row(self: &Rc<Self>, index: usize, columns: Range<usize>) -> Option<Html> {
        let drawn = self.compiled.body.drawn()?;
        let state = drawn.graph.states.get(index)?;
        let (id, name) = (state.id, state.name.to_string());
        let rename = self.committer(move |body, text| {
            body.drawn().map_or(Ok(()), |drawn| drawn.graph.check_name(id, &text))?;
            Ok(Editing::RenameState(id, text))
        });
        let delete =
            Button::sending(&self.sender, format!("Delete {name}"), Editing::DeleteState(id));
        Some(html! {
            <tr key={format!("{id:?}")} class={self.lit.contains(&id).then_some("lit")}>
                <td class="marks">
                    { self.mark(state, Mark::Start) }
                    if Mark::Accepting.suits(drawn.kind) { { self.mark(state, Mark::Accepting) } }
                </td>
                <th scope="row">
                    <Field
                        label={format!("Name of {name}")}
                        face={typeset::name(&name)}
                        value={name.clone()}
                        commit={rename}
                    />
                </th>
                { for columns.filter_map(|column| self.cell(index, column)) }
                { self.output(state) }
                <td class="remove">{ delete.icon_only(Icon::Close).class("shy") }</td>
            </tr>
        })
    }

    fn mark(&self, state: &State, mark: Mark) -> Html {
        let (sign, meaning) =
            if mark == Mark::Start { ("→", "starts") } else { ("*", "accepts") };
        let label = format!("{} {meaning}", state.name);
        html! {
            <button
                type="button"
                title={label.clone()}
                aria-label={label}
                aria-pressed={mark.is_on(state).to_string()}
                onclick={self.sender.on(Editing::ToggleMark(state.id, mark))}
            >
                { sign }
            </button>
        }
    }

    fn output(self: &Rc<Self>, state: &State) -> Option<Html> {
        let (id, value) = (state.id, print_text(state.output.as_ref()?));
        let commit =
            self.committer(move |_, text| Ok(Editing::SetOutput(id, parse_text(&text)?.into())));
        let (label, face) = (format!("Output of {}", state.name), typeset::formula(&value));
        Some(html! { <td class="state-output"><Field {label} {value} {face} {commit} /></td> })
    }

    fn cell(self: &Rc<Self>, row: usize, index: usize) -> Option<Html> {
        let (drawn, table) = self.parts()?;
        let (states, Column { heading, choice }) = (&drawn.graph.states, column(table, index));
        let mut moves = table.moves(row, index).map(|(target, effect)| {
            let effect = |_| Prose::formula(&format!("/{}", print_text(effect)));
            let effect = drawn.kind.traits().effect.map(effect);
            Prose::name(&states[target].name).then(effect.unwrap_or_default())
        });
        let face = match &self.compiled.profile {
            Some(profile) if profile.is_deterministic => moves.next().unwrap_or_else(|| "–".into()),
            _ => Prose::set(moves),
        };
        let from = states[row].id;
        let commit = self.committer(move |body, text| {
            body.clone()
                .drawn_mut()
                .map_or(Ok(()), |mut trial| trial.set_cell(from, &choice, &text))?;
            Ok(Editing::Cell(from, choice.clone(), text))
        });
        let label = format!("From {} on {heading}", states[row].name);
        let value = table.cell_text(drawn, row, index);
        Some(html! { <td><Field {label} {value} face={typeset::prose(&face)} {commit} /></td> })
    }

    /// `check` turns a field's text into an edit, or refuses it.
    fn committer(
        self: &Rc<Self>,
        check: impl Fn(&Body, String) -> deltahat::base::Result<Editing> + 'static,
    ) -> Callback<String, Result<(), String>> {
        let props = self.clone();
        Callback::from(move |text| {
            props
                .sender
                .send(check(&props.compiled.body, text).map_err(|error| error.to_string())?);
            Ok(())
        })
    }
}

//! The sequent, and the lines in their boxes. Every key changes the document and checks it again.

use deltahat::logic::deduction::{Checked, Draft, Edit, Standing, check, sequent_in_prose};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::keys::{self, Column, Move, Place};
use super::line::{Line, Look};
use super::tools;
use crate::model::{Editing, Sender};
use crate::view::parts::{Button, SourceEditor, signs, typeset};

const HINT: &str = "Type a sequent such as p -> q, !q |- !p, and press Enter.";

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Within the limits of a draft.
    pub source: AttrValue,
    pub sender: Sender,
    /// More for the row of tools.
    pub children: Html,
}

pub struct Editor {
    draft: Draft,
    checked: Checked,
    /// Where the caret is, or last was.
    at: Option<Place>,
    /// The text of that field. The draft has it tidied, without the space that was just typed.
    typed: Option<String>,
    wants_focus: bool,
    lines: NodeRef,
    /// Made once, so that a line which has not changed is not drawn again.
    on_input: Callback<Input>,
}

#[derive(Clone)]
pub enum Input {
    Sequent(String),
    Begin,
    Focus(Place),
    Blur,
    Type(Place, String),
    Key(Place, KeyboardEvent),
    /// A click on the number of a row.
    Pick(usize),
    Edit(Edit),
}

impl Editor {
    fn load(&mut self, source: &str) {
        self.draft = Draft::read(source).unwrap_or_default();
        (self.checked, self.typed) = (check(&self.draft), None);
        // An undo may have taken away the row that had the caret.
        if let Some(at) = self.at.filter(|at| at.row >= self.draft.rows.len()) {
            self.at = self.draft.rows.len().checked_sub(1).map(|row| at.column.of(row));
        }
    }

    fn save(&mut self, sender: &Sender) {
        self.checked = check(&self.draft);
        sender.send(Editing::Source(self.draft.to_string()));
    }

    /// As a step of its own in the undo history.
    fn save_apart(&mut self, sender: &Sender) {
        sender.send(Editing::EndBurst);
        self.save(sender);
        sender.send(Editing::EndBurst);
    }

    fn go(&mut self, place: Place) {
        (self.at, self.typed, self.wants_focus) = (Some(place), None, true);
    }

    fn write(&mut self, place: Place, text: String, sender: &Sender) {
        match place.column {
            Column::Formula => self.draft.set_formula(place.row, &text),
            Column::Reason => self.draft.set_reason(place.row, &text),
        }
        (self.at, self.typed) = (Some(place), Some(text));
        self.save(sender);
    }

    /// The row that the buttons act on.
    fn row(&self) -> usize {
        self.at.map_or(self.draft.rows.len().saturating_sub(1), |at| at.row)
    }

    fn edit(&mut self, edit: Edit, sender: &Sender) {
        let Some((draft, row)) = self.draft.edited(edit, self.row()) else { return };
        self.draft = draft;
        self.go(Column::Formula.of(row));
        self.at.take_if(|_| self.draft.rows.is_empty());
        self.save_apart(sender);
    }

    fn field(&self) -> Option<HtmlInputElement> {
        let Place { row, column } = self.at?;
        let selector = format!("input[aria-label='{} {}']", column.name(), row + 1);
        self.lines.cast::<Element>()?.query_selector(&selector).ok()??.dyn_into().ok()
    }

    /// Cites the row if a rule below it is being typed, and else goes to it.
    fn pick(&mut self, row: usize, sender: &Sender) {
        let has_focus = self.field().is_some_and(|field| field.matches(":focus") == Ok(true));
        let citing = self.at.filter(|at| has_focus && at.column == Column::Reason);
        match citing.and_then(|at| Some((at, self.draft.reason_citing(at.row, row)?))) {
            Some((at, reason)) => {
                self.go(at);
                self.write(at, reason, sender);
            }
            None => self.go(Column::Formula.of(row)),
        }
    }

    fn sequent(&self, sender: &Sender) -> Html {
        let on_input = self.on_input.clone();
        let onkeydown = move |event: KeyboardEvent| {
            let is_in_field = event.target_unchecked_into::<Element>().tag_name() == "TEXTAREA";
            if event.key() == "Enter" && is_in_field && !event.is_composing() {
                on_input.emit(Input::Begin);
            }
        };
        let printer = self.checked.arena.printer().explicit().within(140);
        let read = self.checked.sequent.as_ref();
        let reading = read.map(|sequent| sequent_in_prose(sequent, |part| printer.prose(part)));
        html! {
            <section class="typed formulas sequent" {onkeydown}>
                <SourceEditor
                    label="Sequent"
                    placeholder="p -> q, !q |- !p"
                    text={self.draft.sequent.clone()}
                    on_type={self.on_input.reform(Input::Sequent)}
                    sender={sender.clone()}
                    mistake={read.err().cloned()}
                    signs={signs::SEQUENT}
                    is_first=true
                    is_one_line=true
                >
                    if let Ok(reading) = reading {
                        <p>{ "Read as " }{ typeset::prose(&reading) }</p>
                    }
                </SourceEditor>
            </section>
        }
    }

    fn lines(&self) -> Html {
        let current = self.at.and_then(|at| self.checked.findings.get(at.row));
        let by = current.and_then(|finding| finding.justification.as_ref());
        let cited: Vec<usize> = by.iter().flat_map(|by| by.cited_lines()).collect();
        let line = |row: usize| {
            let caret = self.at.filter(|at| at.row == row).map(|at| at.column);
            html! {
                <Line
                    key={row}
                    {row}
                    look={Look::of(&self.draft, &self.checked, row)}
                    {caret}
                    typed={caret.and_then(|_| self.typed.clone())}
                    is_cited={cited.contains(&(row + 1))}
                    on_input={&self.on_input}
                />
            }
        };
        html! { <ol aria-label="Lines">{ for (0..self.draft.rows.len()).map(line) }</ol> }
    }
}

impl Component for Editor {
    type Message = Input;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let draft = Draft::read(&context.props().source).unwrap_or_default();
        let (at, typed, wants_focus, lines) = Default::default();
        let on_input = context.link().callback(|input| input);
        Self { checked: check(&draft), draft, at, typed, wants_focus, lines, on_input }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let source = &context.props().source;
        if *source != old.source && *source != self.draft.to_string() {
            self.load(source);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, input: Input) -> bool {
        let sender = &context.props().sender;
        match input {
            // A whole proof was pasted.
            Input::Sequent(text) if text.trim().contains('\n') && self.draft.rows.is_empty() => {
                sender.send(Editing::Source(text));
            }
            Input::Sequent(text) => {
                self.draft.set_sequent(&text);
                self.save(sender);
            }
            Input::Begin if self.checked.sequent.is_err() => return false,
            Input::Begin => {
                let row = self.draft.begin();
                self.go(Column::Formula.of(row));
                self.save_apart(sender);
            }
            Input::Focus(place) if self.at == Some(place) => return false,
            Input::Focus(place) => (self.at, self.typed) = (Some(place), None),
            Input::Blur => {
                self.typed = None;
                sender.send(Editing::EndBurst);
            }
            Input::Type(place, text) => self.write(place, text, sender),
            Input::Key(place, event) => {
                let is_proved = self.checked.standing == Standing::Proved;
                let Some(meaning) = keys::meaning(&event, place, &self.draft, is_proved) else {
                    return false;
                };
                event.prevent_default();
                match meaning {
                    Move::Go(place) => self.go(place),
                    Move::Edit(edit) => self.edit(edit, sender),
                }
            }
            Input::Pick(row) => self.pick(row, sender),
            Input::Edit(edit) => self.edit(edit, sender),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { sender, children, .. } = context.props();
        let is_proved = self.checked.standing == Standing::Proved;
        let begin = Button::new("Write a proof", self.on_input.reform(|_| Input::Begin));
        html! {
            <>
                { self.sequent(sender) }
                <div class="proof with-signs" ref={&self.lines}>
                    <div class="proof-tools">
                        { tools::edits(&self.draft, self.row(), &self.on_input) }
                        { signs::row_for_focus(signs::PROOF_LINE) }
                        { children.clone() }
                    </div>
                    <div class="sheet-of-lines">
                        { self.lines() }
                        if !self.draft.rows.is_empty() {
                            { tools::help() }
                        } else if self.checked.sequent.is_ok() {
                            { begin.class("tinted").key("Enter") }
                        } else {
                            <p class="muted">{ HINT }</p>
                        }
                    </div>
                    <div class={classes!("by-hand", is_proved.then_some("done"))}>
                        <p role="status" aria-label="Proof">
                            { typeset::prose(&self.checked.summary()) }
                        </p>
                    </div>
                </div>
            </>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if std::mem::take(&mut self.wants_focus)
            && let Some(field) = self.field()
        {
            let end = field.value().encode_utf16().count() as u32;
            field.focus().and_then(|()| field.set_selection_range(end, end)).ok();
        }
    }
}

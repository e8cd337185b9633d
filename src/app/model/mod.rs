//! All that the page knows, and the one function that changes it.
//!
//! Each module holds one family of actions with its part of the reducer. After any action,
//! [`Model::catch_up`] saves the document if it changed, and renews whatever is derived from it.

mod action;
mod analysis;
mod authoring;
mod comparing;
mod converting;
mod debugging;
mod deriving;
mod drawing;
mod editing;
mod embedding;
mod exercising;
mod exporting;
mod inquiring;
mod keeping;
mod marking;
mod notices;
mod opening;
mod playing;
mod practising;
mod preview;
mod pursuing;
mod scratchpad;
mod studying;
mod tasks;
mod transfer;

use std::rc::Rc;

pub use action::{Action, Dialog, Lane, Sender, Tab};
pub use analysis::{Analysis, Compiled, Sample};
pub use authoring::{Authoring, Draft};
pub use comparing::{Comparing, Comparison, Rival};
pub use converting::{Choices, Conversion, Converting, Operand, Worked};
pub use debugging::Debugging;
use deltahat::document::Document;
use deltahat::document::turing::Place;
use deltahat::editor::{Editor, Input, Viewport};
use deltahat::grammar::parsing::Order;
use deltahat::library::{Entry, Histories, Key, Library};
use deltahat::operations;
pub use deriving::Deriving;
pub use drawing::Drawing;
pub use editing::Editing;
pub use embedding::Embed;
pub use exercising::{Attempt, Exercises, Exercising, Standing, Submitted};
pub use exporting::{Delivery, Extract, Offer, Subject};
pub use inquiring::{Inquiring, Inquiry, Section, Topic};
pub use keeping::{Keeping, title_of};
pub use marking::{Class, Marking};
pub use notices::{Notice, Notices, Tone};
pub use playing::{Detail, Player, Playing, Run};
pub use practising::{Practice, Practising, Underway};
pub use preview::Preview;
pub use pursuing::Pursuing;
pub use scratchpad::Scratchpad;
pub use studying::{Studies, Studying};
pub use tasks::{Purpose, Task};
pub use transfer::Transfer;
use yew::Callback;

use crate::browser::offline::{self, Update};
use crate::browser::storage::LocalStore;
use crate::browser::worker::{News, Worker};
use crate::browser::{address, theme};
use crate::commands;
use crate::shared::Shared;

pub struct Model {
    pub sender: Sender,
    /// Made once, because the canvas renews its listeners whenever it is given another.
    pub on_canvas: Callback<Input>,
    pub library: Library<LocalStore>,
    /// The library's contents when last read, the newest first.
    pub entries: Shared<Vec<Entry>>,
    /// Where the open document is saved.
    pub key: Key,
    pub editor: Editor,
    pub analysis: Shared<Analysis>,
    pub preview: Option<Preview>,
    pub comparison: Comparison,
    pub inquiry: Inquiry,
    pub choices: Choices,
    pub exercises: Exercises,
    pub class: Class,
    pub studies: Studies,
    pub practice: Practice,
    pub worked: Option<Worked>,
    pub run: Option<Run>,
    pub player: Player,
    /// In the open document. They are not saved.
    pub breakpoints: Vec<Place>,
    /// Of the derivations that are shown.
    pub order: Order,
    pub is_deriving_by_hand: bool,
    pub task: Option<Task>,
    pub tab: Tab,
    pub is_presenting: bool,
    pub dialog: Option<Dialog>,
    /// The canvas is to get the focus once the page is drawn.
    pub calls_for_focus: bool,
    pub notices: Notices,
    pub update: Option<Update>,
    /// Present in the read-only view.
    pub embed: Option<Embed>,
    /// What was last copied, for browsers that keep the clipboard from the page.
    copied: Option<String>,
    histories: Histories,
    workers: [Worker; Lane::ALL.len()],
}

impl Model {
    pub fn start(sender: Sender) -> Self {
        theme::restore();
        let embed = address::is_embedded().then_some(Embed::Empty);
        if embed.is_none() {
            offline::register(sender.with(Action::UpdateArrived));
        }
        let mut library = Library::new(LocalStore);
        let (key, document) = keeping::first_document(&mut library);
        let editor = Editor::new(Document::clone(&document), Viewport::default());
        let mut model = Self {
            workers: Lane::ALL
                .map(|lane| Worker::new(sender.with(move |s| Action::Heard(lane, s)))),
            notices: Notices::new(sender.clone()),
            analysis: Shared::new(Analysis::new(editor.document(), None)),
            entries: Shared::new(Vec::new()),
            preview: None,
            comparison: Comparison::default(),
            inquiry: Inquiry::default(),
            choices: Choices::default(),
            exercises: Exercises::default(),
            class: Class::default(),
            studies: Studies::default(),
            practice: Practice::default(),
            worked: None,
            run: None,
            player: Player::default(),
            breakpoints: Vec::new(),
            order: Order::default(),
            is_deriving_by_hand: false,
            task: None,
            tab: Tab::Test,
            is_presenting: false,
            dialog: None,
            calls_for_focus: false,
            update: None,
            embed,
            copied: None,
            histories: Histories::default(),
            on_canvas: sender.with(Drawing::Input),
            sender,
            library,
            key,
            editor,
        };
        model.note_opened();
        model.derive();
        model.return_to_practice();
        model.transfer(Transfer::FollowLink);
        model
    }

    pub fn document(&self) -> &Rc<Document> {
        self.editor.document()
    }

    /// Whether an action makes sense now. Buttons, keys and the palette all ask here.
    pub fn allows(&self, action: &Action) -> bool {
        let body = &self.document().body;
        match action {
            _ if self.embed.is_some() && !embedding::only_looks(action) => false,
            Action::Draw(action) => self.allows_drawing(action),
            Action::Play(action) => self.allows_playing(action),
            Action::Debug(action) => self.allows_debugging(*action),
            Action::Pursue(action) => self.allows_pursuing(*action),
            Action::Convert(action) => self.allows_converting(action),
            Action::Study(action) => self.allows_studying(action),
            Action::Practise(action) => self.allows_practising(action),
            Action::Inquire(action) => self.allows_inquiring(action),
            Action::Transfer(action) => self.allows_transfer(action),
            Action::Edit(Editing::AddState) => {
                self.worked.is_none() && self.document().graph().is_some()
            }
            Action::ShowTab(Tab::Table) => self.document().graph().is_some(),
            Action::ShowTab(Tab::Language) => body.is_regular() || body.is_context_free(),
            Action::ShowTab(Tab::Convert) => operations::all().any(|op| op.is_offered_for(body)),
            Action::ShowTab(Tab::Explore) => operations::study::of(body).next().is_some(),
            Action::Present(wanted) => *wanted != self.is_presenting,
            Action::CancelTask => self.task.is_some(),
            // On a slow machine, keys meant for a dialog or a label can arrive before it is on screen.
            Action::Key(chord) => {
                chord.starts_with("Ctrl+")
                    || (self.dialog.is_none() && self.editor.typing().is_none())
            }
            _ => true,
        }
    }

    /// The first command on this chord that is allowed now.
    pub fn command_on(&self, chord: &str) -> Option<Action> {
        commands::on_key(chord).into_iter().find(|action| self.allows(action))
    }

    /// Whether the page must be drawn again.
    pub fn update(&mut self, action: Action) -> bool {
        if !self.allows(&action) {
            return false;
        }
        let mut changed = true;
        match action {
            Action::Draw(action) => changed = self.draw(action),
            Action::Edit(action) => self.edit(action),
            Action::Play(action) => self.play(action),
            Action::Debug(action) => self.debug(action),
            Action::Pursue(action) => self.pursue(action),
            Action::Convert(action) => self.convert(action),
            Action::Study(action) => self.study(action),
            Action::Practise(action) => self.practise(action),
            Action::Derive(action) => self.choose_derivation(action),
            Action::Compare(action) => self.compare(action),
            Action::Inquire(action) => self.inquire(action),
            Action::Keep(action) => self.keep(action),
            Action::Exercise(action) => self.exercise(action),
            Action::Author(action) => self.author(action),
            Action::Mark(action) => self.mark(action),
            Action::Transfer(action) => self.transfer(action),
            Action::Key(chord) => {
                return self.command_on(&chord).is_some_and(|action| self.update(action));
            }
            Action::ShowTab(tab) => self.show_tab(tab),
            Action::ShowDialog(dialog) => self.show_dialog(dialog),
            Action::Present(wanted) => self.is_presenting = wanted,
            Action::ToggleTheme => theme::toggle(),
            Action::Dismiss(notice) => self.notices.dismiss(notice),
            Action::CancelTask => self.cancel_task(),
            Action::Heard(lane, signal) => {
                self.worker(lane).hear(signal).into_iter().for_each(|news| self.hear(lane, news));
            }
            Action::UpdateArrived(update) => self.offer(update),
            Action::InstallUpdate => self.update.iter().for_each(Update::install),
        }
        self.catch_up();
        self.drop_idle_pursuit();
        self.share_verdict();
        self.renew_derivation();
        self.renew_inquiry();
        self.note_practising();
        changed
    }

    fn catch_up(&mut self) {
        if !Rc::ptr_eq(self.document(), &self.analysis.document) {
            self.save();
            self.derive();
        }
    }

    fn derive(&mut self) {
        let before = self.analysis.compiled.clone();
        self.analysis = Shared::new(Analysis::new(self.document(), Some(&self.analysis)));
        gloo::utils::document().set_title(&format!("{} · Deltahat", title_of(self.document())));
        if self.analysis.compiled != before {
            self.renew_run();
            self.renew_comparison();
        }
        self.renew_preview();
    }

    fn show_tab(&mut self, tab: Tab) {
        self.close_worked();
        (self.tab, self.is_presenting) = (tab, false);
    }

    fn show_dialog(&mut self, dialog: Option<Dialog>) {
        self.editor.settle();
        if matches!(dialog, Some(Dialog::Library | Dialog::Palette)) {
            self.read_entries();
        }
        self.dialog = dialog;
    }

    fn worker(&mut self, lane: Lane) -> &mut Worker {
        &mut self.workers[lane as usize]
    }

    fn hear(&mut self, lane: Lane, news: News) {
        match (lane, news) {
            (Lane::Task, news) => self.hear_of_task(news),
            (Lane::Run, news) => self.hear_of_pursuit(news),
            (Lane::Comparison, News::Done(answer)) => self.comparison.conclude(answer),
            (Lane::Preview, News::Done(answer)) => self.show_preview(answer),
            (Lane::Language, News::Done(answer)) => self.inquiry.conclude(answer),
            (_, News::Progress(_)) => {}
        }
    }

    /// Once a new version is serving, this page would start workers of that version. So it reloads,
    /// unless that would lose something.
    fn offer(&mut self, update: Update) {
        let is_at_rest = !self.editor.is_busy() && !self.library.has_unsaved_work();
        if matches!(update, Update::Active) && is_at_rest {
            update.install();
        }
        self.update = Some(update);
    }
}

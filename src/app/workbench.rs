//! The root component. It owns the model, and listens for what happens to the window as a whole.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::mpsc::{self, Receiver};

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use js_sys::Date;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::browser::{clipboard, files, focus, folders, keyboard, print, rescue};
use crate::model::{Action, Drawing, Keeping, Marking, Model, Sender, Transfer};
use crate::{commands, view};

/// An answer that takes longer than this to take in is heavy.
const SLOW_MILLISECONDS: f64 = 10.0;
/// A step of a run in a diagram of more states than this is heavy.
const MANY_STATES: usize = 500;
/// So is one of more worked steps than this, since their pictures and tables grow with them.
const MANY_STEPS: usize = 100;

pub struct Workbench {
    desk: Rc<Desk>,
    _listeners: Vec<EventListener>,
    _focus_keeper: Option<focus::Keeper>,
    /// Present while closing the tab would lose something.
    leaving_guard: Option<EventListener>,
    /// A heavy change is drawn in a task of its own, apart from the answer or the frame that it
    /// came with, so that no one task holds up the page.
    postponed_drawing: Option<Timeout>,
}

/// The model, and the actions that wait for it. They do not wait in Yew's own queue, because after
/// a slow frame Yew resumes on a timer, which never fires if the page is closed first.
struct Desk {
    model: RefCell<Model>,
    inbox: Receiver<Action>,
}

impl Desk {
    /// Whether the page must be drawn again.
    fn clear_inbox(&self) -> bool {
        let mut model = self.model.borrow_mut();
        self.inbox.try_iter().fold(false, |changed, action| changed | model.update(action))
    }
}

impl Component for Workbench {
    type Message = ();
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let (post, inbox) = mpsc::channel();
        let sender = Sender::new(context.link().callback(move |action| _ = post.send(action)));
        let mut listeners = listeners(&sender);
        let desk = Rc::new(Desk { model: Model::start(sender.clone()).into(), inbox });
        listeners.push(listen_for_keys(desk.clone(), sender.clone()));
        let (printing, closing) = (desk.clone(), desk.clone());
        listeners.push(listen("beforeprint", move |_: &Event| {
            let model = printing.model.borrow();
            let printout = model.embed.is_none().then(|| model.printout()).flatten();
            printout.inspect(|article| print::fill(&article.html()));
        }));
        listeners.push(listen("pagehide", move |_: &Event| {
            keyboard::leave_field();
            sender.send(Drawing::Settle);
            closing.clear_inbox();
        }));
        Self {
            desk,
            _listeners: listeners,
            _focus_keeper: focus::Keeper::start(),
            leaving_guard: None,
            postponed_drawing: None,
        }
    }

    fn update(&mut self, context: &Context<Self>, (): ()) -> bool {
        let progress = |model: &Model| (model.task.is_some(), model.player.step);
        let (began, (was_waiting, step)) = (Date::now(), progress(&self.desk.model.borrow()));
        let changed = self.desk.clear_inbox();
        let model = self.desk.model.borrow();
        if model.embed.is_some() || !model.library.has_unsaved_work() {
            self.leaving_guard = None;
        } else if self.leaving_guard.is_none() {
            self.leaving_guard = Some(guard_against_leaving());
        }
        if self.postponed_drawing.take().is_some() {
            return true;
        }
        let is_answered = was_waiting && model.task.is_none();
        let is_heavy = (is_answered && Date::now() - began > SLOW_MILLISECONDS)
            || (model.player.step != step && has_heavy_steps(&model));
        if is_heavy {
            let link = context.link().clone();
            self.postponed_drawing = Some(Timeout::new(0, move || link.send_message(())));
            return false;
        }
        changed
    }

    fn view(&self, _: &Context<Self>) -> Html {
        view::page(&self.desk.model.borrow())
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if std::mem::take(&mut self.desk.model.borrow_mut().calls_for_focus) {
            focus::to_stage();
        }
    }
}

fn has_heavy_steps(model: &Model) -> bool {
    match &model.worked {
        Some(worked) => worked.working.steps.len() > MANY_STEPS,
        None => model.editor.scene().states.len() > MANY_STATES,
    }
}

/// It touches no model, and so goes on warning after a panic.
fn guard_against_leaving() -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), "beforeunload", options, Event::prevent_default)
}

/// Until the program panics.
fn listen<E: JsCast>(name: &'static str, handle: impl Fn(&E) + 'static) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), name, options, move |event| {
        if !rescue::has_stopped() {
            handle(event.unchecked_ref());
        }
    })
}

fn listen_for_keys(desk: Rc<Desk>, sender: Sender) -> EventListener {
    listen("keydown", move |event: &KeyboardEvent| {
        let Some(chord) = keyboard::chord(event) else { return };
        if commands::on_key(&chord).is_empty() {
            return;
        }
        // A plain key with nothing to do is left to scroll the page.
        if chord.starts_with("Ctrl+") || desk.model.borrow().command_on(&chord).is_some() {
            event.prevent_default();
        }
        sender.send(Action::Key(chord));
    })
}

fn listeners(sender: &Sender) -> Vec<EventListener> {
    let relay = |name, action: Action| {
        let sender = sender.clone();
        listen(name, move |_: &Event| sender.send(action.clone()))
    };
    let [on_paste, on_drop] = std::array::from_fn(|_| sender.clone());
    vec![
        relay("storage", Keeping::StorageChanged.into()),
        relay("popstate", Keeping::Navigated.into()),
        relay("hashchange", Transfer::FollowLink.into()),
        // The browser may bring back a page whose last actions were applied but never drawn.
        relay("pageshow", Keeping::StorageChanged.into()),
        listen("paste", move |event: &Event| {
            if keyboard::is_for_a_field(event) {
                return;
            }
            match clipboard::pasted_files(event) {
                Some(list) => files::read(list, on_paste.with(Marking::Dropped)),
                None => on_paste.send(Transfer::Paste(clipboard::pasted(event))),
            }
        }),
        listen("afterprint", |_: &Event| print::clear()),
        listen("dragover", |event: &DragEvent| event.prevent_default()),
        listen("drop", move |event: &DragEvent| {
            let Some(data) = event.data_transfer() else { return };
            if let Some(list) = data.files().filter(|list| list.length() > 0) {
                event.prevent_default();
                on_drop.send(Marking::Reading);
                let done = on_drop.with(Marking::Dropped);
                if !folders::read_dropped(&data, done.clone()) {
                    files::read(list, done);
                }
            }
        }),
    ]
}

//! The web worker: performs the page's jobs off the main thread. The page cancels one by
//! terminating the worker.

use deltahat::base::Budget;
use deltahat::operations::{Job, Message};
use gloo::events::EventListener;
use wasm_bindgen::{JsCast, UnwrapThrowExt};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

// What is thrown here reaches the page as an error event, and the page starts a new worker.
fn send(message: &Message) {
    scope().post_message(&serde_wasm_bindgen::to_value(message).unwrap_throw()).unwrap_throw();
}

fn main() {
    EventListener::new(&scope(), "message", |event| {
        let data = event.unchecked_ref::<MessageEvent>().data();
        let job: Job = serde_wasm_bindgen::from_value(data).unwrap_throw();
        let report = |states| send(&Message::Progress(states));
        send(&Message::Done(job.perform(&Budget { progress: Some(&report), ..Budget::WORKER })));
    })
    .forget();
    send(&Message::Ready);
}

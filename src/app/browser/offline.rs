//! The service worker, which keeps the app for use offline and fetches new versions.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ServiceWorker, ServiceWorkerContainer, ServiceWorkerRegistration};
use yew::Callback;

#[derive(Clone)]
pub enum Update {
    /// Downloaded, and waiting to be asked for.
    Waiting(ServiceWorker),
    /// Serving already, because this tab or another asked for it. A reload completes the change.
    Active,
}

impl Update {
    pub fn install(&self) {
        // On failure the offer stays on screen, and can be taken again.
        match self {
            Self::Waiting(worker) => worker.post_message(&JsValue::NULL).ok(),
            Self::Active => window().location().reload().ok(),
        };
    }
}

/// Without HTTPS or with storage blocked there is no service worker, and the app works online only.
pub fn register(report: Callback<Update>) {
    let Ok(container) = js_sys::Reflect::get(&window().navigator(), &"serviceWorker".into()) else {
        return;
    };
    let Ok(container) = container.dyn_into::<ServiceWorkerContainer>() else { return };
    watch_controller(&container, report.clone());
    spawn_local(async move {
        let registered = JsFuture::from(container.register("service-worker.js")).await;
        if let Ok(registration) = registered.and_then(JsCast::dyn_into) {
            watch_downloads(registration, report);
        }
    });
}

fn watch_controller(container: &ServiceWorkerContainer, report: Callback<Update>) {
    // The first worker to take over is this very version.
    let mut controlled = container.controller().is_some();
    EventListener::new(container, "controllerchange", move |_| {
        if std::mem::replace(&mut controlled, true) {
            report.emit(Update::Active);
        }
    })
    .forget();
}

fn watch_downloads(registration: ServiceWorkerRegistration, report: Callback<Update>) {
    let offer = {
        let registration = registration.clone();
        move || {
            if let Some(worker) = registration.waiting().filter(|_| registration.active().is_some())
            {
                report.emit(Update::Waiting(worker));
            }
        }
    };
    let follow = {
        let registration = registration.clone();
        move || {
            offer();
            if let Some(worker) = registration.installing() {
                let offer = offer.clone();
                EventListener::new(&worker, "statechange", move |_| offer()).forget();
            }
        }
    };
    follow();
    EventListener::new(&registration, "updatefound", move |_| follow()).forget();

    // A tab may stay open for weeks. Offline the check fails, which is no news.
    EventListener::new(&document(), "visibilitychange", move |_| {
        if let Some(Ok(check)) = (!document().hidden()).then(|| registration.update()) {
            spawn_local(async move { drop(JsFuture::from(check).await) });
        }
    })
    .forget();
}

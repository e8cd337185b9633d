//! Tells when elements change their size.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

/// Reports before the next frame is painted, and then after each change, for as long as it is kept.
pub struct SizeWatch {
    observer: ResizeObserver,
    _report: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(
        elements: impl IntoIterator<Item = Element>,
        report: impl Fn() + 'static,
    ) -> Option<Self> {
        let report = Closure::<dyn Fn()>::new(report);
        let observer = ResizeObserver::new(report.as_ref().unchecked_ref()).ok()?;
        elements.into_iter().for_each(|element| observer.observe(&element));
        Some(Self { observer, _report: report })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

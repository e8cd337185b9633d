use gloo::file::Blob;
use gloo::utils::window;
use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ClipboardEvent, ClipboardItem, Event, FileList};
use yew::Callback;

/// Pages served without HTTPS have none.
pub fn exists() -> bool {
    !window().navigator().clipboard().is_undefined()
}

/// The text of a paste event.
pub fn pasted(event: &Event) -> Option<String> {
    event.unchecked_ref::<ClipboardEvent>().clipboard_data()?.get_data("text/plain").ok()
}

/// The files of a paste event. Spreadsheets add a picture of the cells, which does not count.
pub fn pasted_files(event: &Event) -> Option<FileList> {
    let files = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?.files()?;
    (!files.get(0)?.type_().starts_with("image/")).then_some(files)
}

/// `done` hears whether the browser allowed it.
pub fn write(text: &str, done: Callback<bool>) {
    if !exists() {
        return done.emit(false);
    }
    let writing = JsFuture::from(window().navigator().clipboard().write_text(text));
    spawn_local(async move { done.emit(writing.await.is_ok()) });
}

/// Only where the clipboard [`exists`].
pub async fn write_image(png: Blob) -> Result<(), JsValue> {
    let (forms, png) = (Object::new(), JsValue::from(png));
    Reflect::set(&forms, &"image/png".into(), &Promise::resolve(&png))?;
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(forms.unchecked_ref())?;
    JsFuture::from(window().navigator().clipboard().write(&Array::of1(&item))).await.map(drop)
}

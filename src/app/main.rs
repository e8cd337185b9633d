//! The page: one [`model::Model`], changed by one enum of actions and shown by the views. Its
//! workers run the same program, so that the library is downloaded and compiled only once.

mod browser;
mod commands;
mod model;
mod shared;
mod view;
mod workbench;
mod worker;

use wasm_bindgen::JsCast;

#[cfg(test)]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

fn main() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    match js_sys::global().dyn_ref() {
        Some(scope) => worker::serve(scope),
        None => {
            browser::rescue::stand_by();
            yew::Renderer::<workbench::Workbench>::new().render();
        }
    }
}

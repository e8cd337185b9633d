//! The page: one [`model::Model`], changed by one enum of actions and shown by the views.

mod browser;
mod commands;
mod model;
mod shared;
mod view;
mod workbench;

#[cfg(test)]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

fn main() {
    std::panic::set_hook(Box::new(|panic| gloo::console::error!(panic.to_string())));
    yew::Renderer::<workbench::Workbench>::new().render();
}

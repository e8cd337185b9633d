//! The scene, the layout and the exports that draw them.

mod exports;
mod layout;
mod machines;
mod scene;

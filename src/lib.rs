pub mod base;
pub mod diagram;
pub mod document;
pub mod formats;

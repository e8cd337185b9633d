pub mod base;
pub mod diagram;
pub mod document;
pub mod finite;
pub mod formats;
pub mod operations;
pub mod regex;

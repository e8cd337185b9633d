//! The browser's services, each behind a few plain functions.

pub mod address;
pub mod clipboard;
pub mod files;
pub mod focus;
pub mod folders;
pub mod keyboard;
pub mod offline;
pub mod post;
pub mod print;
pub mod raster;
pub mod rescue;
pub mod screen;
pub mod scroll;
pub mod size;
pub mod storage;
pub mod theme;
pub mod worker;

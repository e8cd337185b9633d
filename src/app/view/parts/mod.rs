//! Pieces that several views are built from. They know nothing of the page's layout.

mod answer;
mod button;
mod chart;
mod expression_field;
mod field;
mod figure;
mod icon;
mod menu;
mod mirrored;
mod move_table;
mod rows;
mod scene;
mod sheet;
mod source_editor;
mod surface;
mod token;
mod transition_table;
pub mod typeset;
mod viewer;

pub use answer::{Asked, use_answer};
pub use button::{Button, button};
pub use chart::{ChartFigure, PlacedChart, PlacedFigure};
pub use expression_field::{ExpressionField, Owner};
pub use field::{Field, alphabet_field, value_of};
pub use figure::{Figure, Thumbnail};
pub use icon::Icon;
pub use menu::MenuRow;
pub use mirrored::{MOST_MARKS, Span};
pub use rows::Rows;
pub use scene::{SceneView, inscription, stroke};
pub use sheet::SheetTable;
pub use source_editor::SourceEditor;
pub use surface::Surface;
pub use token::{token_class, token_name};
pub use transition_table::TransitionTable;
pub use viewer::Viewer;

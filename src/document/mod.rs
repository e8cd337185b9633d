mod graph;

pub use graph::{Arrow, Curve, Graph, Id, Note, Position, State};

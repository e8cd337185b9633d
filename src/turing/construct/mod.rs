//! Constructions that simulate one kind of Turing machine by another model.

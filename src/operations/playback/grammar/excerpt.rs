//! As much of a sentential form as fits a line.

use std::ops::Range;

use crate::base::Prose;
use crate::grammar::{Item, Printer};

const MOST_SYMBOLS: usize = 48;

pub(super) struct Excerpt {
    pub text: Prose,
    shown: Range<usize>,
    /// The pieces of the text from one symbol to the next.
    stride: usize,
}

impl Excerpt {
    /// The symbols around `focus`.
    pub fn new(printer: &Printer, form: &[Item], focus: usize) -> Self {
        let end = form.len().min(focus.saturating_sub(MOST_SYMBOLS / 2) + MOST_SYMBOLS);
        let shown = end.saturating_sub(MOST_SYMBOLS)..end;
        let middle = printer.say_form(&form[shown.clone()]);
        let stride = if middle.0.len() > shown.len() { 2 } else { 1 };
        let dots = |is_cut: bool| if is_cut { Prose::formula("…") } else { Prose::default() };
        let text = dots(shown.start > 0).then(middle).then(dots(end < form.len()));
        Self { text, shown, stride }
    }

    /// The pieces of the text that show these symbols, if any do.
    pub fn pieces(&self, symbols: Range<usize>) -> Option<Range<usize>> {
        let Range { start, end } = self.shown;
        let piece = |symbol: usize| usize::from(start > 0) + (symbol - start) * self.stride;
        let symbols = symbols.start.max(start)..symbols.end.min(end);
        (!symbols.is_empty()).then(|| piece(symbols.start)..piece(symbols.end - 1) + 1)
    }
}

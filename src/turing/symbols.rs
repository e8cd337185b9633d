//! The symbols on a tape, numbered.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use super::MOST_SYMBOLS;
use crate::base::{Error, Result, grouped};

pub const BLANK: &str = "□";
/// Stands in the first cell of a marked one-way tape.
pub const LEFT_MARK: &str = "▷";

/// A tape symbol, as its place in [`Symbols`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Glyph(pub(super) u16);

impl Glyph {
    pub const BLANK: Self = Self(0);
    /// Is on no tape and on no label: what a variable holds until something is stored in it.
    pub const NONE: Self = Self(u16::MAX);

    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// A tape alphabet that can grow. The blank comes first.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Symbols {
    names: Vec<SmolStr>,
    glyphs: FxHashMap<SmolStr, Glyph>,
}

impl Default for Symbols {
    fn default() -> Self {
        let glyphs = FxHashMap::from_iter([(BLANK.into(), Glyph::BLANK)]);
        Self { names: vec![BLANK.into()], glyphs }
    }
}

impl Symbols {
    /// The symbol of that name, added if it is new.
    pub fn add(&mut self, name: &str) -> Result<Glyph> {
        if let Some(known) = self.find(name) {
            return Ok(known);
        }
        if self.names.len() >= MOST_SYMBOLS {
            let most = grouped(MOST_SYMBOLS);
            return Err(Error::limit(format!("A Turing machine has a limit of {most} symbols.")));
        }
        let glyph = Glyph(self.names.len() as u16);
        self.names.push(name.into());
        self.glyphs.insert(name.into(), glyph);
        Ok(glyph)
    }

    pub fn find(&self, name: &str) -> Option<Glyph> {
        self.glyphs.get(name).copied()
    }

    pub fn name(&self, glyph: Glyph) -> &SmolStr {
        &self.names[glyph.index()]
    }

    pub fn names(&self) -> &[SmolStr] {
        &self.names
    }

    pub fn glyphs(&self) -> impl Iterator<Item = Glyph> + Clone + use<> {
        (0..self.names.len() as u16).map(Glyph)
    }

    /// `[a,x]` for the tracks of a cell, or `a` if all but the first are blank.
    pub fn cell_name(&self, cell: &[Glyph]) -> SmolStr {
        if cell[1..].iter().all(|&glyph| glyph == Glyph::BLANK) {
            return self.name(cell[0]).clone();
        }
        let names: Vec<&str> = cell.iter().map(|&glyph| self.name(glyph).as_str()).collect();
        format!("[{}]", names.join(",")).into()
    }
}

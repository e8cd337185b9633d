//! Writes labels as a textbook would, and so that they read back the same.

use std::fmt::{self, Display};

use super::parse::can_be_bare;
use super::{Head, Pattern, Rule, Term, Track};
use crate::base::quoting;

/// A run of this many letters or digits is written as a range.
const SHORTEST_RANGE: usize = 5;

impl Head {
    /// `a, b` or `[a, any]`.
    pub fn reading(&self) -> String {
        match &*self.tracks {
            [Track { read, store: None, .. }] if !read.negated => members(&read.terms).join(", "),
            tracks => bracketed(tracks.iter().map(read)),
        }
    }

    /// `b` or `[same, x]`.
    pub fn writing(&self) -> String {
        let write = |track: &Track| track.write.as_ref().map_or("same".into(), Term::to_string);
        bracketed(self.tracks.iter().map(write))
    }
}

impl Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.heads.iter().map(Head::to_string).collect::<Vec<_>>().join(" | "))
    }
}

impl Display for Head {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} → ", self.reading())?;
        if self.tracks.iter().any(|track| track.write.is_some()) {
            write!(f, "{}, ", self.writing())?;
        }
        f.write_str(self.direction.letter())
    }
}

impl Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // ¬ would run into □ and ⊢.
        let [other_than, not] = if self.negated { ["≠", "¬"] } else { [""; 2] };
        match &*members(&self.terms) {
            [] => f.write_str("any"),
            [only] => write!(f, "{other_than}{only}"),
            several => write!(f, "{not}{{{}}}", several.join(", ")),
        }
    }
}

impl Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Variable(name) => write!(f, "${name}"),
            Self::Symbol(name) if can_be_bare(name) => f.write_str(name),
            Self::Symbol(name) => f.write_str(&quoting::write(name)),
        }
    }
}

fn read(Track { read, store, .. }: &Track) -> String {
    store.as_ref().map_or_else(|| read.to_string(), |variable| format!("${variable}={read}"))
}

fn members(terms: &[Term]) -> Vec<String> {
    let code = |term: &Term| match *term.symbol()?.as_bytes() {
        [byte] if byte.is_ascii_alphanumeric() => Some(byte),
        _ => None,
    };
    let follows = |a: &Term, b: &Term| code(a).zip(code(b)).is_some_and(|(a, b)| a + 1 == b);
    let spell = |run: &[Term]| match run {
        [first, .., last] if run.len() >= SHORTEST_RANGE => vec![format!("{first}-{last}")],
        _ => run.iter().map(Term::to_string).collect(),
    };
    terms.chunk_by(follows).flat_map(spell).collect()
}

fn bracketed(tracks: impl ExactSizeIterator<Item = String>) -> String {
    match tracks.len() {
        1 => tracks.collect(),
        _ => format!("[{}]", tracks.collect::<Vec<_>>().join(", ")),
    }
}

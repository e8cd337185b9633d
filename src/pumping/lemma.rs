//! The two lemmas: how each cuts a word, and what it calls the parts.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::shorthand::write;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lemma {
    #[default]
    Regular,
    ContextFree,
}

/// How a lemma is worded. Formulas have no `$` signs around them, except in `conditions`.
#[derive(Debug)]
pub struct Terms {
    /// What the languages are that it is about.
    pub class: &'static str,
    pub word: &'static str,
    /// Every second one is pumped.
    pub parts: &'static [&'static str],
    /// What may not be longer than p.
    pub window: &'static str,
    /// What may not be empty.
    pub growth: &'static str,
    /// Why every language of the class has a pumping length.
    pub guarantee: &'static str,
    /// The largest pumping length that the defender may claim.
    pub max_p: usize,
}

impl Lemma {
    pub const ALL: [Self; 2] = [Self::Regular, Self::ContextFree];

    pub fn terms(self) -> &'static Terms {
        match self {
            Self::Regular => &Terms {
                class: "regular",
                word: "w",
                parts: &["x", "y", "z"],
                window: "xy",
                growth: "y",
                guarantee: "the number of states of a DFA for $L$ is a pumping length",
                max_p: 8,
            },
            // Four blocks of p symbols must fit in the longest word that the computer considers.
            Self::ContextFree => &Terms {
                class: "context-free",
                word: "z",
                parts: &["u", "v", "w", "x", "y"],
                window: "vwx",
                growth: "vx",
                guarantee: "a grammar for $L$ in Chomsky form with $k$ variables gives the pumping \
                            length $2^k$",
                max_p: 6,
            },
        }
    }

    /// The legal splits of a word of `length` ≥ `p` symbols, by the end of what they pump. Of those
    /// that pump just one part, only the one that pumps it first is listed: the others give the
    /// same words.
    pub fn splits(self, length: usize, p: usize) -> impl Iterator<Item = Split> {
        let last_end = if self == Self::Regular { p } else { length };
        let windows =
            (1..=last_end).flat_map(move |end| (1..=p.min(end)).map(move |it| (end - it, it)));
        windows.flat_map(move |(start, width)| {
            let firsts = (1..width).filter(move |_| self == Self::ContextFree);
            let pairs = firsts.flat_map(move |first| {
                let seconds = 1..=width - first;
                seconds.map(move |second| Split([start, first, width - first - second, second]))
            });
            pairs.chain([Split::single(start, width)])
        })
    }

    /// The symbols that may not be more than p.
    pub fn window(self, Split(lengths): Split) -> Range<usize> {
        let end = lengths.into_iter().fold(0, usize::saturating_add);
        if self == Self::Regular { 0..end } else { lengths[0]..end }
    }

    /// Each part with its name.
    pub fn parts(self, word: &str, split: Split) -> Vec<(&'static str, &str)> {
        let mut parts = split.parts(word);
        if self == Self::Regular {
            parts[2] = parts[4];
        }
        self.terms().parts.iter().copied().zip(parts).collect()
    }
}

impl Terms {
    /// `w = xyz`.
    pub fn split(&self) -> String {
        format!("{} = {}", self.word, self.parts.concat())
    }

    pub fn conditions(&self) -> String {
        format!("$|{}| ≤ p$ and ${} ≠ ε$", self.window, self.growth)
    }

    /// `xy^iz`.
    pub fn pumped(&self, i: impl std::fmt::Display) -> String {
        let part = |(index, name): (usize, &&str)| match index % 2 {
            0 => (*name).to_owned(),
            _ => format!("{name}^{i}"),
        };
        self.parts.iter().enumerate().map(part).collect()
    }
}

/// The lengths of u, v, w and x in uvwxy. The lemma for regular languages uses only the first two.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Split(pub [usize; 4]);

impl Split {
    /// With one part to pump.
    pub fn single(start: usize, length: usize) -> Self {
        Self([start, length, 0, 0])
    }

    /// From the places of the first and last symbols of the parts to pump, in any order. A part
    /// with only one of them given is one symbol long.
    pub fn between(ends: &[usize]) -> Self {
        let mut ends = ends.to_vec();
        ends.sort_unstable();
        let (mut lengths, mut done) = ([0; 4], 0);
        for (pair, lengths) in ends.chunks(2).zip(lengths.chunks_mut(2)) {
            let (start, end) = (pair[0].max(done), pair[pair.len() - 1] + 1);
            lengths.copy_from_slice(&[start - done, end - start]);
            done = end;
        }
        Self(lengths)
    }

    /// With its later parts cut short, if the word has no room for them.
    pub fn within(self, mut room: usize) -> Self {
        Self(self.0.map(|length| {
            let kept = length.min(room);
            room -= kept;
            kept
        }))
    }

    pub fn parts(self, word: &str) -> [&str; 5] {
        let mut rest = word;
        let [u, v, w, x] = self.0.map(|length| {
            let part;
            (part, rest) = rest.split_at(length);
            part
        });
        [u, v, w, x, rest]
    }

    /// uvⁱwxⁱy.
    pub fn pumped(self, word: &str, i: usize) -> String {
        let [u, v, w, x, y] = self.parts(word);
        let mut pumped = String::with_capacity(word.len() + i * (v.len() + x.len()));
        for (kept, repeated) in [(u, v), (w, x)] {
            pumped.push_str(kept);
            (0..i).for_each(|_| pumped.push_str(repeated));
        }
        pumped + y
    }

    /// The same in shorthand, which stays short however large i is.
    pub fn write_pumped(self, word: &str, i: usize) -> String {
        let [u, v, w, x, y] = self.parts(word);
        let is_one_run = |part: &str| part.as_bytes().chunk_by(u8::eq).count() <= 1;
        if i <= 2 || (is_one_run(v) && is_one_run(x)) {
            return write(&self.pumped(word, i));
        }
        let kept = |part: &str| if part.is_empty() { String::new() } else { write(part) };
        let repeated = |part: &str| match is_one_run(part) {
            true => kept(&part.repeat(i)),
            false => format!("({})^{{{i}}}", write(part)),
        };
        [kept(u), repeated(v), kept(w), repeated(x), kept(y)].concat()
    }
}

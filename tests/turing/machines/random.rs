//! Random machines with every feature, as plain data and as text.

use fastrand::Rng;

pub const BLANK: char = '□';

pub struct Sketch {
    pub tapes: usize,
    pub tracks: usize,
    pub ends: &'static str,
    pub accepts_by_halting: bool,
    /// The machine and then its subroutines. Each starts in its first state.
    pub parts: Vec<Vec<State>>,
}

pub struct State {
    pub accepts: bool,
    pub rejects: bool,
    pub calls: Option<usize>,
    pub moves: Vec<Move>,
}

pub struct Move {
    pub to: usize,
    /// For each tape, its tracks and its direction.
    pub heads: Vec<(Vec<Track>, char)>,
}

/// `$` stands for the one variable.
pub struct Track {
    pub listed: Vec<char>,
    pub excludes: bool,
    pub stores: bool,
    pub write: Option<char>,
}

impl Sketch {
    pub fn random(rng: &mut Rng) -> Self {
        let mut rarely_two = || if rng.u8(..4) == 0 { 2 } else { 1 };
        let (tapes, tracks, part_count) = (rarely_two(), rarely_two(), rarely_two() * rarely_two());
        let ends = ["two-way", "two-way", "one-way", "marked", "bounded"][rng.usize(..5)];
        let accepts_by_halting = rng.u8(..5) == 0;
        let mut sketch = Self { tapes, tracks, ends, accepts_by_halting, parts: Vec::new() };
        let (is_fancy, may_choose) = (rng.bool(), rng.u8(..3) == 0);
        for part in 0..part_count {
            let size = rng.usize(2..=4);
            let state = |index| {
                let mut moves = Vec::new();
                for symbol in sketch.symbols() {
                    let count = [0, 1, 1, 1, 1, 1 + usize::from(may_choose)][rng.usize(..6)];
                    let count = if part > 0 && rng.bool() { 0 } else { count };
                    moves.extend(
                        (0..count).map(|_| sketch.random_move(rng, symbol, size, is_fancy)),
                    );
                }
                let (is_last, rejects) = (index + 1 == size, index > 0 && rng.u8(..8) == 0);
                let calls = (part + 1 < part_count && rng.u8(..3) == 0)
                    .then(|| rng.usize(part + 1..part_count));
                State { accepts: is_last && !rejects, rejects, calls, moves }
            };
            let states = (0..size).map(state).collect();
            sketch.parts.push(states);
        }
        sketch
    }

    pub fn markers(&self) -> &'static [char] {
        match self.ends {
            "marked" => &['▷'],
            "bounded" => &['⊢', '⊣'],
            _ => &[],
        }
    }

    fn symbols(&self) -> Vec<char> {
        [&['a', 'b', BLANK], self.markers()].concat()
    }

    fn random_move(&self, rng: &mut Rng, on: char, size: usize, is_fancy: bool) -> Move {
        let symbols = [self.symbols(), if is_fancy { vec!['$'] } else { vec![] }].concat();
        let pick = |rng: &mut Rng| symbols[rng.usize(..symbols.len())];
        let track = |rng: &mut Rng, is_first: bool| {
            let (listed, excludes) = match rng.u8(..12) {
                0 if is_fancy => (vec![pick(rng), pick(rng)], rng.bool()),
                1 if is_fancy => (vec![pick(rng)], rng.bool()),
                _ if is_first => (vec![on], false),
                2 | 3 => (vec![BLANK], false),
                _ => (vec![], true),
            };
            let stores = is_fancy && rng.u8(..4) == 0;
            Track { listed, excludes, stores, write: rng.bool().then(|| pick(rng)) }
        };
        let head = |tape| {
            let tracks = (0..self.tracks).map(|index| track(rng, tape + index == 0)).collect();
            (tracks, ['L', 'L', 'R', 'R', 'R', 'S'][rng.usize(..6)])
        };
        let heads = (0..self.tapes).map(head).collect();
        Move { to: rng.usize(..size), heads }
    }

    pub fn text(&self) -> String {
        let acceptance = if self.accepts_by_halting { "halting" } else { "final-state" };
        let mut lines = vec![
            "kind: turing\nalphabet: a, b".to_owned(),
            format!("tape: {}\nacceptance: {acceptance}", self.ends),
        ];
        for (part, states) in self.parts.iter().enumerate() {
            lines.extend((part > 0).then(|| format!("subroutine s{part}:")));
            lines.push("start: q0".into());
            for (index, state) in states.iter().enumerate() {
                lines.push(format!("states: q{index}"));
                lines.extend(state.accepts.then(|| format!("accept: q{index}")));
                lines.extend(state.rejects.then(|| format!("reject: q{index}")));
                lines.extend(state.calls.map(|called| format!("call q{index}: s{called}")));
                let line = |step: &Move| format!("q{index} -> q{}: {}", step.to, step.text());
                lines.extend(state.moves.iter().map(line));
            }
        }
        lines.join("\n")
    }
}

impl Move {
    fn text(&self) -> String {
        let name = |&symbol: &char| if symbol == '$' { "$x".into() } else { symbol.to_string() };
        let read = |track: &Track| {
            let set = track.listed.iter().map(name).collect::<Vec<_>>().join(",");
            let store = if track.stores { "$x=" } else { "" };
            match (track.excludes, set.is_empty()) {
                (true, true) => format!("{store}any"),
                (true, false) => format!("{store}!{{{set}}}"),
                (false, _) => format!("{store}{{{set}}}"),
            }
        };
        let write = |track: &Track| track.write.as_ref().map_or("same".into(), name);
        let head = |(tracks, direction): &(Vec<Track>, char)| {
            let reads = tracks.iter().map(read).collect::<Vec<_>>().join(",");
            let writes = tracks.iter().map(write).collect::<Vec<_>>().join(",");
            format!("[{reads}]->[{writes}],{direction}")
        };
        self.heads.iter().map(head).collect::<Vec<_>>().join("|")
    }
}

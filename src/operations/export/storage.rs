//! Tapes and stacks in a frame of an animation. The artwork grows to hold what is drawn.

use crate::base::typeset::{self, Run, Style};
use crate::diagram::artwork::{Artwork, Colour, Pen, Shape};
use crate::diagram::{Point, Rect, text_width};
use crate::operations::playback::turing::TuringRun;
use crate::operations::playback::{Look, Stack, Tape};

const CELL: f64 = 36.0;
const SYMBOL_SIZE: f64 = 20.0;
const LABEL_SIZE: f64 = 15.0;
/// What a cell needs for each character after the first.
const CHARACTER: f64 = 10.0;
/// Characters shown of a symbol.
const LONGEST: usize = 8;
const GAP: f64 = 12.0;
const STACK_WIDTH: f64 = 76.0;
const STACK_CELL: f64 = 30.0;
const STACK_CELLS: usize = 8;
/// Cells of a Turing machine's tape. A reel reaches further than this on each side.
const MOST_SQUARES: isize = 25;
const RULE: Pen = Pen::solid(Colour::Muted, 1.0);

/// One under the other, cell under cell.
pub fn tapes(artwork: &mut Artwork, tapes: &[Tape]) {
    let symbols = tapes.iter().flat_map(|tape| &tape.cells);
    let pitch = pitch(symbols.map(|(text, _)| text.chars().count()).max().unwrap_or(1));
    let half = pitch * tapes.iter().map(|tape| tape.cells.len()).fold(1, usize::max) as f64 / 2.0;
    tapes.iter().for_each(|one| tape(artwork, one, pitch, -half));
}

fn tape(artwork: &mut Artwork, Tape { name, cells, is_cut }: &Tape, pitch: f64, left: f64) {
    let width = pitch * cells.len().max(1) as f64;
    let row = Rect::from_origin_size((left, artwork.bounds.y1), (width, CELL));
    for (place, (text, look)) in cells.iter().enumerate() {
        let area = Rect::from_origin_size((row.x0 + pitch * place as f64, row.y0), (pitch, CELL));
        cell(artwork, area, &[text], *look);
    }
    let ends = [(is_cut[0], row.x0 - GAP), (is_cut[1], row.x1 + GAP)];
    let signs = ends.into_iter().filter(|&(is_cut, _)| is_cut).map(|(_, x)| ("…", x));
    for (sign, x) in signs.chain(cells.is_empty().then_some(("ε", row.center().x))) {
        let center = Point::new(x, row.center().y);
        artwork.write(typeset::formula(sign), SYMBOL_SIZE, center, Colour::Muted);
    }
    close_row(artwork, row, name);
}

/// The first cell on show of each tape. A tape holds still until its head nears an end.
#[derive(Default)]
pub struct Reels(Vec<isize>);

impl Reels {
    pub fn draw(&mut self, artwork: &mut Artwork, run: &TuringRun, step: usize, width: f64) {
        let (reels, pitch) = (run.reels(step), pitch(run.widest_symbol()));
        let count = (((width - 4.0 * CELL) / pitch) as isize).clamp(5, MOST_SQUARES);
        let half = pitch * count as f64 / 2.0;
        self.0.resize(reels.len(), -2);
        for (number, (reel, first)) in (1..).zip(reels.iter().zip(&mut self.0)) {
            *first = (*first).clamp(reel.head + 2 - count, reel.head - 1);
            let tracks = reel.squares.first().map_or(1, |square| square.tracks.len());
            let (top, height) = (artwork.bounds.y1, CELL + (tracks - 1) as f64 * SYMBOL_SIZE);
            for square in reel.squares.iter().filter(|it| (*first..*first + count).contains(&it.at))
            {
                let left = pitch * (square.at - *first) as f64 - half;
                let area = Rect::from_origin_size((left, top), (pitch, height));
                let look = if square.at == reel.head { Look::Head } else { Look::Plain };
                cell(artwork, area, &square.tracks, look);
            }
            let name = if reels.len() == 1 { "Tape".into() } else { format!("Tape {number}") };
            close_row(artwork, Rect::new(-half, top, half, top + height), &name);
        }
    }
}

/// Side by side, from their bottom left corner.
pub fn stacks(artwork: &mut Artwork, stacks: &[Stack], corner: Point) {
    for (index, Stack { name, top, height, pushed }) in stacks.iter().enumerate() {
        let left = corner.x + index as f64 * (STACK_WIDTH + GAP);
        let place = |level: usize| {
            let y = corner.y - (level + 1) as f64 * STACK_CELL;
            Rect::from_origin_size((left, y), (STACK_WIDTH, STACK_CELL))
        };
        artwork.write(upright(name), LABEL_SIZE, place(0).center(), Colour::Muted);
        let mut shown: Vec<&str> = top.iter().take(STACK_CELLS).map(AsRef::as_ref).collect();
        if let Some(deepest) = shown.last_mut().filter(|_| *height > top.len().min(STACK_CELLS)) {
            *deepest = "…";
        }
        for (depth, symbol) in shown.iter().enumerate() {
            let look = if depth < *pushed { Look::Head } else { Look::Plain };
            cell(artwork, place(shown.len() - depth), &[symbol], look);
        }
        artwork.bounds = artwork.bounds.union(place(0)).union(place(shown.len()));
    }
}

fn pitch(characters: usize) -> f64 {
    CELL + CHARACTER * (characters.clamp(1, LONGEST) - 1) as f64
}

fn cell(artwork: &mut Artwork, area: Rect, tracks: &[impl AsRef<str>], look: Look) {
    let (fill, colour) = match look {
        Look::Plain => (Colour::Paper, Colour::Ink),
        Look::Head => (Colour::Lit, Colour::Ink),
        Look::Spent => (Colour::Shade, Colour::Muted),
    };
    artwork.body(Shape::Box(area, 0.0), fill, RULE);
    if look == Look::Head {
        artwork.ring(Shape::Box(area, 0.0), Pen::LIT);
    }
    for (track, symbol) in tracks.iter().enumerate() {
        let mut characters = symbol.as_ref().chars();
        let mut shown: String = characters.by_ref().take(LONGEST).collect();
        shown.extend(characters.next().map(|_| '…'));
        let drop = (track as f64 - (tracks.len() - 1) as f64 / 2.0) * SYMBOL_SIZE;
        artwork.write(typeset::formula(&shown), SYMBOL_SIZE, area.center() + (0.0, drop), colour);
    }
}

fn close_row(artwork: &mut Artwork, row: Rect, name: &str) {
    let name = upright(name);
    let (right, width) = (row.x0 - 2.0 * GAP, text_width(&name, LABEL_SIZE));
    artwork.write(name, LABEL_SIZE, Point::new(right - width / 2.0, row.center().y), Colour::Muted);
    artwork.bounds = artwork.bounds.union(Rect { x0: right - width, y1: row.y1 + GAP, ..row });
}

fn upright(text: &str) -> Vec<Run> {
    vec![Run { text: text.into(), style: Style::Upright }]
}

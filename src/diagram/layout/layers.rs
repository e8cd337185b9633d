//! Layered layouts: each state has a column, and this chooses the rows.
//!
//! Arrows that span several columns get no lanes of their own, since the scene bows them round
//! whatever is in the way. For s states and a arrows, [`barycentric`] takes O(a + s log s), and
//! [`branching`] takes O(a · s) at worst.

use super::skeleton::Skeleton;
use super::spacing::{Cell, STEP};

const SWEEPS: usize = 4;

/// Puts each state level with its neighbours, which is the usual cure for crossings.
pub fn barycentric(skeleton: &Skeleton, columns: &[usize]) -> Vec<Cell> {
    let mut layers = layers(skeleton, columns);
    let mut rows = vec![0.0; skeleton.len()];
    // There and back, and finally there again, so that branches are centred on their source.
    for sweep in 0..=2 * SWEEPS {
        let rightwards = sweep % 2 == 0;
        for layer in &mut layers {
            for &state in layer.iter() {
                let behind = skeleton.neighbours[state].iter().filter(|&&other| {
                    columns[other] != columns[state]
                        && (columns[other] < columns[state]) == rightwards
                });
                let (sum, count) = behind.fold((0.0, 0.0), |(s, n), &o| (s + rows[o], n + 1.0));
                if count > 0.0 {
                    rows[state] = sum / count;
                }
            }
            separate(layer, &mut rows);
        }
        layers.reverse();
    }
    cells(columns, &rows)
}

/// Gives each branch of a fork its own band, and returns to the fork's row where they join. That is
/// how a textbook draws the machine of an expression.
pub fn branching(skeleton: &Skeleton, columns: &[usize]) -> Vec<Cell> {
    let root = skeleton.len();
    let dominators = dominators(skeleton);
    let is_join = |state: usize| skeleton.parents[state].len() > 1 && dominators[state] != root;

    // A state's band holds its branches side by side, and after them whatever follows their join.
    let (mut band, mut branches) = (vec![1.0_f64; root + 1], vec![0.0; root + 1]);
    for &state in skeleton.order.iter().rev() {
        band[state] = band[state].max(branches[state]);
        let fork = dominators[state];
        if is_join(state) {
            band[fork] = band[fork].max(band[state]);
        } else {
            branches[fork] += band[state];
        }
    }

    let (mut offsets, mut used) = (vec![0.0; root], vec![0.0; root + 1]);
    for state in (0..root).filter(|&state| !is_join(state)) {
        let fork = dominators[state];
        offsets[state] = used[fork] + (band[state] - branches[fork]) / 2.0;
        used[fork] += band[state];
    }
    let mut rows = vec![0.0; root + 1];
    for &state in &skeleton.order {
        rows[state] = rows[dominators[state]] + offsets[state];
    }
    for layer in &mut layers(skeleton, columns) {
        separate(layer, &mut rows);
    }
    cells(columns, &rows)
}

/// For each state, the last state that every path to it passes, or `skeleton.len()` if none does.
fn dominators(skeleton: &Skeleton) -> Vec<usize> {
    let root = skeleton.len();
    let (mut dominator, mut level) = (vec![root; root + 1], vec![0; root + 1]);
    for &state in &skeleton.order {
        let common = skeleton.parents[state].iter().copied().reduce(|mut a, mut b| {
            while a != b {
                let deeper = if level[a] > level[b] { &mut a } else { &mut b };
                *deeper = dominator[*deeper];
            }
            a
        });
        dominator[state] = common.unwrap_or(root);
        level[state] = level[dominator[state]] + 1;
    }
    dominator
}

/// Moves a trap under the middle of the states that lead to it.
pub fn sink(cells: &mut [Cell], trap: usize, sources: &[usize]) {
    let x = sources.iter().map(|&source| cells[source].x).sum::<i32>() / sources.len() as i32;
    let others = cells.iter().enumerate().filter(|&(state, _)| state != trap);
    let bottom = others.map(|(_, cell)| cell.y).max().unwrap_or(0);
    // Lower for a wider fan, so that its arrows do not arrive on top of each other.
    cells[trap] = Cell { x, y: bottom + STEP.max(1 + sources.len() as i32 / 2) };
}

/// The states of each column. Those without arrows are left to [`shelve`].
fn layers(skeleton: &Skeleton, columns: &[usize]) -> Vec<Vec<usize>> {
    let mut layers = vec![Vec::new(); columns.iter().max().map_or(0, |last| last + 1)];
    for state in (0..skeleton.len()).filter(|&state| !skeleton.neighbours[state].is_empty()) {
        layers[columns[state]].push(state);
    }
    layers
}

/// Breaks columns into several where they would make the drawing a tall sliver, as those of a
/// subset construction do, which double in height from one to the next.
pub fn fold_tall_columns(cells: &mut [Cell]) {
    let most_rows = cells.len().isqrt().max(32);
    let mut order: Vec<usize> = (0..cells.len()).collect();
    order.sort_unstable_by_key(|&state| (cells[state].x, cells[state].y));
    let columns: Vec<&[usize]> = order.chunk_by(|&a, &b| cells[a].x == cells[b].x).collect();
    if columns.iter().all(|column| column.len() <= 2 * most_rows) {
        return;
    }
    for (x, part) in (0..).zip(columns.iter().flat_map(|column| column.chunks(most_rows))) {
        for (y, &state) in (-(part.len() as i32) / 2..).zip(part) {
            cells[state] = Cell { x: x * STEP, y: y * STEP };
        }
    }
}

/// Lines up the states without arrows in rows under the rest, except for the one set `aside`.
pub fn shelve(cells: &mut [Cell], skeleton: &Skeleton, aside: Option<usize>) {
    let (loose, joined): (Vec<usize>, Vec<usize>) = (0..skeleton.len())
        .filter(|&state| Some(state) != aside)
        .partition(|&state| skeleton.neighbours[state].is_empty());
    let top = joined.iter().map(|&state| cells[state].y + STEP).max().unwrap_or(0);
    let per_row = (2 * loose.len() as i32).isqrt().max(5);
    for (place, state) in (0..).zip(loose) {
        cells[state] = Cell { x: place % per_row * STEP, y: top + place / per_row * STEP };
    }
}

/// Sorts a layer by row and moves its states a row apart, as little as possible: states that
/// collide are pooled into a block, which is centred on what its members wished for.
fn separate(layer: &mut [usize], rows: &mut [f64]) {
    layer.sort_by(|&a, &b| rows[a].total_cmp(&rows[b]));
    let mut blocks: Vec<(f64, f64)> = Vec::new();
    for &state in layer.iter() {
        let (mut top, mut size) = (rows[state], 1.0);
        while let Some((above, more)) = blocks.pop_if(|(above, more)| *above + *more > top) {
            top = (above * more + (top - more) * size) / (more + size);
            size += more;
        }
        blocks.push((top, size));
    }
    let spread = blocks.iter().flat_map(|&(top, size)| {
        let top = (top * 2.0 + 0.5).floor() / 2.0;
        (0..size as u32).map(move |place| top + f64::from(place))
    });
    for (&state, row) in layer.iter().zip(spread) {
        rows[state] = row;
    }
}

fn cells(columns: &[usize], rows: &[f64]) -> Vec<Cell> {
    let cell = |(&column, &row): (&usize, &f64)| Cell {
        x: column as i32 * STEP,
        y: (row * f64::from(STEP)).round() as i32,
    };
    columns.iter().zip(rows).map(cell).collect()
}

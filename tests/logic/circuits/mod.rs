//! Circuits, against truth tables that are worked out as each circuit is made up.

mod drawing;
mod notation;
mod values;

use fastrand::Rng;

const INPUTS: [&str; 4] = ["a", "v", "g1", "t1"];
const ROWS: std::ops::Range<usize> = 0..1 << INPUTS.len();

/// A name, the most operands that it takes, and its value given how many of how many are 1.
type Kind = (&'static str, usize, fn(usize, usize) -> bool);

const KINDS: [Kind; 8] = [
    ("AND", 4, |ones, all| ones == all),
    ("nand", 3, |ones, all| ones < all),
    ("OR", 4, |ones, _| ones > 0),
    ("Nor", 3, |ones, _| ones == 0),
    ("XOR", 4, |ones, _| ones % 2 == 1),
    ("XNOR", 3, |ones, _| ones % 2 == 0),
    ("NOT", 1, |ones, _| ones == 0),
    ("BUF", 1, |ones, _| ones == 1),
];

struct Made {
    text: String,
    /// Each input and gate, with its value in each row. Bit `i` of a row is `INPUTS[i]`.
    wires: Vec<(String, Vec<bool>)>,
    /// The rows in which both outputs are 1.
    models: Vec<usize>,
}

fn made(rng: &mut Rng, gates: usize) -> Made {
    let input = |(bit, name): (usize, &str)| {
        (name.to_owned(), ROWS.map(|row| row >> bit & 1 == 1).collect())
    };
    let mut wires: Vec<(String, Vec<bool>)> = INPUTS.into_iter().enumerate().map(input).collect();
    let mut lines = Vec::new();
    for gate in 0..gates {
        let (kind, most, value) = rng.choice(KINDS).unwrap();
        let count = rng.usize(most.min(2)..=most);
        let operands: Vec<_> = (0..count).map(|_| rng.choice(&wires).unwrap()).collect();
        let names: Vec<_> = operands.iter().map(|(name, _)| name.as_str()).collect();
        lines.push(format!("w{gate} = {kind}({})", names.join(", ")));
        let ones = |row: usize| operands.iter().filter(|(_, values)| values[row]).count();
        let values = ROWS.map(|row| value(ones(row), count)).collect();
        wires.push((format!("w{gate}"), values));
    }
    let outputs = [wires.last().unwrap(), rng.choice(&wires).unwrap()];
    lines.push(format!("outputs: {}, {}", outputs[0].0, outputs[1].0));
    lines.push(format!("inputs: {}", INPUTS.join(", ")));
    rng.shuffle(&mut lines);
    let models = ROWS.filter(|&row| outputs.iter().all(|(_, values)| values[row])).collect();
    Made { text: lines.join("\n"), wires, models }
}

fn circuits(seed: u64, count: usize) -> impl Iterator<Item = Made> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |index| made(&mut rng, 1 + index % 12))
}

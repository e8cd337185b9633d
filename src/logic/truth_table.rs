//! Truth tables, whose rows are worked out when they are wanted, 64 at a time.
//!
//! The rows are in binary order of the variables, from all false to all true.

use super::{Arena, Formula, Theory, Variable};
use crate::base::Prose;

/// Past this many compound subformulas, only the whole has a column.
pub const MOST_SUBFORMULAS: usize = 60;
const LONGEST_HEAD: usize = 60;

/// Its methods take the arena of the theory that it was made from.
pub struct TruthTable {
    whole: Formula,
    variables: Vec<Variable>,
    /// By variable: which bit of a row's number is its value.
    bits: Vec<usize>,
    order: Vec<Formula>,
    /// Those after the variables'. The last is the whole.
    pub columns: Vec<Formula>,
    pub has_all_columns: bool,
}

impl TruthTable {
    pub fn new(theory: &Theory) -> Self {
        let (arena, whole, variables) = (&theory.arena, theory.whole, theory.variables());
        let mut bits = vec![0; arena.variable_count()];
        for (bit, variable) in variables.iter().rev().enumerate() {
            bits[variable.index()] = bit;
        }
        let mut columns = arena.subformulas(&theory.formulas);
        columns.retain(|&formula| !arena[formula].is_atom() && formula != whole);
        let has_all_columns = columns.len() <= MOST_SUBFORMULAS;
        if !has_all_columns {
            columns.clear();
        }
        columns.push(whole);
        let order = arena.subformulas(&[whole]);
        Self { whole, variables, bits, order, columns, has_all_columns }
    }

    pub fn variables(&self) -> &[Variable] {
        &self.variables
    }

    /// Of the variables and then of the columns.
    pub fn heads(&self, theory: &Theory) -> Vec<Prose> {
        let (arena, names) = (&theory.arena, theory.names());
        let head = |&column: &Formula| match names.get(&column) {
            _ if column == theory.whole && theory.formulas.len() > 1 => "All".into(),
            Some(name) => Prose::name(name),
            None => arena.printer().naming(&names).within(LONGEST_HEAD).prose(column),
        };
        let variables = self.variables().iter().map(|&variable| arena.variable_prose(variable));
        variables.chain(self.columns.iter().map(head)).collect()
    }

    /// The values of the variables and then of the columns, for up to 64 variables.
    pub fn rows(&self, arena: &Arena, first: u64) -> impl Iterator<Item = Vec<bool>> {
        let mut values = vec![0; arena.formula_count()];
        let last = u64::MAX.checked_shr(64 - self.variables.len().min(64) as u32).unwrap_or(0);
        (first..=last).map(move |row| {
            if row == first || row.is_multiple_of(64) {
                self.evaluate_block(arena, row / 64, &mut values);
            }
            let inputs = self.variables.iter().map(|variable| row >> self.bits[variable.index()]);
            let outputs = self.columns.iter().map(|column| values[column.index()] >> (row % 64));
            inputs.chain(outputs).map(|bits| bits & 1 == 1).collect()
        })
    }

    /// The number of true rows, if it takes at most so many steps to find.
    pub fn count_models(&self, arena: &Arena, most_steps: u64) -> Option<u64> {
        let rows = 1_u64.checked_shl(self.variables.len().try_into().ok()?)?;
        let blocks = rows.div_ceil(64);
        if blocks.saturating_mul(self.order.len() as u64) > most_steps {
            return None;
        }
        let in_table = u64::MAX >> (64 - rows.min(64));
        let mut values = vec![0; arena.formula_count()];
        let count = |block| {
            self.evaluate_block(arena, block, &mut values);
            u64::from((values[self.whole.index()] & in_table).count_ones())
        };
        Some((0..blocks).map(count).sum())
    }

    fn evaluate_block(&self, arena: &Arena, block: u64, values: &mut [u64]) {
        /// Bit `i` of each of the numbers below 64.
        const LOW_BITS: [u64; 6] = [
            0xaaaa_aaaa_aaaa_aaaa,
            0xcccc_cccc_cccc_cccc,
            0xf0f0_f0f0_f0f0_f0f0,
            0xff00_ff00_ff00_ff00,
            0xffff_0000_ffff_0000,
            0xffff_ffff_0000_0000,
        ];
        let input = |variable: Variable| match self.bits[variable.index()] {
            bit @ 0..6 => LOW_BITS[bit],
            bit => ((block >> (bit - 6)) & 1) * u64::MAX,
        };
        arena.evaluate_many(&self.order, input, values);
    }
}

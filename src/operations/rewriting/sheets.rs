//! The side tables: the sets that a transformation works out, and what its new variables derive.

use super::sentences::Voice;
use crate::base::{Prose, prose};
use crate::grammar::transform::{Property, Reason};
use crate::grammar::{Item, Variable};
use crate::operations::working::onwards;
use crate::operations::{Cell, Row, Sheet};

pub struct Sheets<'a> {
    voice: &'a Voice<'a>,
    sheets: Vec<Sheet>,
}

impl<'a> Sheets<'a> {
    pub fn new(voice: &'a Voice) -> Self {
        Self { voice, sheets: Vec::new() }
    }

    pub fn play(&mut self, reason: &Reason, now: usize) {
        let voice = self.voice;
        let mut write = |heads, variable, text| self.write(heads, variable, text, now);
        match reason {
            Reason::Found { property, members } => {
                let name = match property {
                    Property::Nullable => "nullable",
                    Property::Generating => "derives a word",
                    Property::Reachable => "reachable",
                };
                for (member, (head, right)) in members {
                    write([name, "by the rule"], *member, voice.rule(*head, right));
                }
            }
            Reason::Inherited { head, from } => {
                let reached = [head].into_iter().chain(from).map(|&it| voice.variable(it));
                write(["variable", "reaches by unit rules"], *head, Prose::set(reached));
            }
            &Reason::StandIn { variable, terminal } => {
                write(
                    ["variable", "stands for"],
                    variable,
                    voice.form(&[Item::Terminal(terminal)]),
                );
            }
            &Reason::Triple { triple, variable, states } => {
                let [from, to] = states.map(|state| voice.state(state));
                let meaning = prose!("{} from {} to {}", voice.variable(variable), from, to);
                write(["variable", "derives the words of"], triple, meaning);
            }
            _ => {}
        }
    }

    pub fn finish(self) -> Vec<Sheet> {
        self.sheets
    }

    /// Starts the table with these heads, if it is the first row.
    fn write(&mut self, heads: [&str; 2], variable: Variable, text: Prose, now: usize) {
        let heads = heads.map(Prose::from).to_vec();
        let place =
            self.sheets.iter().position(|sheet| sheet.heads == heads).unwrap_or_else(|| {
                self.sheets.push(Sheet { heads, rows: Vec::new() });
                self.sheets.len() - 1
            });
        let cells = vec![Cell::fixed(self.voice.variable(variable)), Cell::written(text, now)];
        self.sheets[place].rows.push(Row { life: onwards(now), cells });
    }
}

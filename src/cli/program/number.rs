use deltahat::base::Budget;
use deltahat::operations::Query;
use deltahat::operations::computability::{Found, Lookup};
use serde_json::json;

use super::output::{Failure, Output, visible};

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub struct Number {
    /// Give the word and the machine with this number
    number: Option<String>,
    /// Give the number of this word over 0 and 1, and of the machine that it is the code of
    #[arg(long, value_name = "BITS")]
    word: Option<String>,
}

impl Number {
    pub fn execute(self, budget: &Budget, out: &mut Output) -> Result<(), Failure> {
        let by_word = || Lookup::Word(self.word.unwrap_or_default());
        let Found { word, machine } =
            self.number.map_or_else(by_word, Lookup::Number).answer(budget)?;
        if out.is_json {
            return out.object(&json!({ "word": word, "machine": machine.ok() }));
        }
        out.line(format!("word {} is {}", word.number, visible(&word.bits)))?;
        out.line(match machine {
            Ok(machine) => format!("machine {} is {}", machine.number, visible(&machine.bits)),
            Err(why) => format!("no machine: {why}"),
        })
    }
}

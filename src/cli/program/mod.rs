//! The arguments, and the exit status. Each command has a file.

mod convert;
mod diagonal;
mod equiv;
mod grammar;
mod info;
mod input;
mod number;
mod output;
mod run;
mod sample;
mod show;
mod solve;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use deltahat::base::Budget;

use output::{Failure, Output};

const DOC_HELP: &str = "\
DOC is a file (text, JSON, JFLAP, Automatarium, turingmachine.io, DOT or a transition table), \
FILE#2 for the second document of a backup, - for standard input, a share link, or inline text such as \
're:(a|b)*abb' or 'cfg:S -> aS | b'.

The exit status is 0 when the command did its job, 1 when equiv found a difference, and 2 for bad \
input or a limit.";

/// Run, convert, compare and solve automata, grammars, Turing machines, formulas and terms.
#[derive(Parser)]
#[command(name = "deltahat", version, after_help = DOC_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object to a line
    #[arg(long, global = true)]
    json: bool,
    /// Leave a run undecided after this many steps
    #[arg(long, global = true, value_name = "N", default_value_t = Budget::NATIVE.max_steps)]
    max_steps: u64,
    /// Refuse to build a machine with more states
    #[arg(long, global = true, value_name = "N", default_value_t = Budget::NATIVE.max_states)]
    max_states: usize,
}

#[derive(Subcommand)]
enum Command {
    /// Say what a document is, and what is wrong with it
    #[command(after_help = DOC_HELP)]
    Info(info::Info),
    /// Say which words are accepted
    #[command(after_help = DOC_HELP)]
    Run(run::Run),
    /// Convert to another kind of machine, or to another file format
    #[command(after_help = DOC_HELP)]
    Convert(convert::Convert),
    /// Compare two languages, formulas or terms, and give what tells them apart
    #[command(after_help = DOC_HELP)]
    Equiv(equiv::Equiv),
    /// Solve a formula, a circuit or a correspondence problem, reduce a term, or check a proof
    #[command(after_help = DOC_HELP)]
    Solve(solve::Solve),
    /// Show a worked solution, such as a CYK table, a derivation or a run of DPLL
    #[command(after_help = DOC_HELP)]
    Show(show::Show),
    /// Run the first Turing machines on the first words, for the diagonal argument
    Diagonal(diagonal::Diagonal),
    /// Go between a number and its word or its Turing machine
    Number(number::Number),
}

pub fn main() -> ExitCode {
    match execute(Arguments::parse()) {
        Ok(status) => status,
        Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Err(Failure::Refused(why)) => {
            output::aside(format_args!("error: {why}"));
            ExitCode::from(2)
        }
    }
}

fn execute(arguments: Arguments) -> Result<ExitCode, Failure> {
    let Arguments { command, json, max_steps, max_states } = arguments;
    let budget = Budget { max_steps, max_states, ..Budget::NATIVE };
    let mut out = Output::new(json);
    let mut status = ExitCode::SUCCESS;
    match command {
        Command::Info(info) => info.execute(&budget, &mut out)?,
        Command::Run(run) => run.execute(&budget, &mut out)?,
        Command::Convert(convert) => convert.execute(&budget, &mut out)?,
        Command::Solve(solve) => solve.execute(&budget, &mut out)?,
        Command::Show(show) => show.execute(&budget, &mut out)?,
        Command::Diagonal(diagonal) => diagonal.execute(&budget, &mut out)?,
        Command::Number(number) => number.execute(&budget, &mut out)?,
        Command::Equiv(equiv) => status = equiv.execute(&budget, &mut out)?,
    }
    match out.finish() {
        // A difference is still a difference when nobody reads about it.
        Ok(()) | Err(Failure::ClosedPipe) => Ok(status),
        Err(failure) => Err(failure),
    }
}

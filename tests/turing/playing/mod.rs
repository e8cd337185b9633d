//! What the player shows of a Turing machine's run, and the studies of its runs.

mod recording;
mod studies;
mod told;

use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::document::turing::TuringRunner;
use deltahat::operations::playback::turing::TuringRun;

fn runner(document: &Document) -> TuringRunner {
    document.body.drawn().unwrap().turing().unwrap()
}

fn steps(max_steps: u64) -> Budget<'static> {
    Budget { max_steps, max_states: 2_000, progress: None }
}

fn play(document: &Document, word: &str, budget: &Budget) -> TuringRun {
    let runner = runner(document);
    let start = runner.start(&runner.read_word(word)).unwrap();
    TuringRun::new(runner.into(), start, budget)
}

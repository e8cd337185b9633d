//! The ⊢ sequence of a run, as a worked solution.

use crate::base::{Budget, Prose, Result, grouped};
use crate::document::{Body, Runnable};
use crate::operations::playback::replay;
use crate::operations::study::Inputs;
use crate::operations::{Line, Pane, Step, Working};

const MOST_STEPS: usize = 1_000;

pub(super) fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let runnable = Runnable::Turing(super::runner(body)?.into());
    let run = replay(&runnable, &inputs.text, &Budget { progress: None, ..*budget });
    let last = run.step_count() - 1;
    let (mut lines, mut steps) = (Vec::new(), Vec::new());
    for step in (0..last.min(MOST_STEPS)).chain([last]) {
        if step > MOST_STEPS {
            let skipped = format!("Only the first {} steps are written out.", grouped(MOST_STEPS));
            lines.push(Line::new(Prose::default(), Prose::formula("…"), steps.len()));
            steps.push(Step::saying(skipped));
        }
        let equation = run.trace_line(step).map(|line| line.equation).unwrap_or_default();
        lines.push(Line::new(Prose::default(), equation, steps.len()));
        steps.push(Step::saying(run.frame(step).sentence));
    }
    Ok(Working::new(Pane::NOTHING, Pane::lines("Configurations", lines), steps))
}

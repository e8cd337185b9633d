//! The triple construction, told rule by rule.

use super::{MOST_STEPS, compile, sketch};
use crate::base::{Budget, Prose, Result, counted, grouped, prose};
use crate::document::{Body, Graph, Typed};
use crate::grammar::Printer;
use crate::operations::grammars::line;
use crate::operations::working::drawing::too_large_for_steps;
use crate::operations::{Converted, Film, Mark, Options, Pane, Step, Working};
use crate::pushdown::triples::{self, Step as Made};
use crate::pushdown::{Acceptance, Pda};

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let (machine, own_graph) = compile(body)?;
    let mut log = Vec::new();
    let triples::Converted { normal, productive, grammar } =
        triples::convert(&machine.pda, budget, &mut log)?;
    let result = Typed::from(&grammar);
    // A result that is too long to be read back is of no use.
    result.grammar()?;
    if !options.steps || log.len() > MOST_STEPS || !sketch::is_small(&normal) {
        return Ok(Converted::without_steps(
            result,
            too_large_for_steps(MOST_STEPS, "moves and rules"),
        ));
    }

    let is_own = normal == machine.pda;
    let drawing = Body::of_pda(&normal)?;
    let graph =
        sketch::placed(drawing.drawn().filter(|_| !is_own).map_or(own_graph, |drawn| drawn.graph));
    let mut steps = Vec::from_iter((!is_own).then(|| Step::saying(preparation(&machine.pda))));
    steps.push(Step::saying(prose!(
        "The variable {} derives what can be read on the way from {} to {}, if that takes {} off the stack for good.",
        Prose::formula("<p,X,q>"),
        Prose::formula("p"),
        Prose::formula("q"),
        Prose::formula("X")
    )));
    let all = normal.names.len().pow(2).saturating_mul(normal.stack_alphabet().len());
    steps.push(Step::saying(format!(
        "Triples that derive a word: {} of {}. Of these, the start variable leads to {}. The rest are useless, and get no rules.",
        grouped(productive),
        grouped(all),
        grouped(grammar.variables().len() - 1)
    )));

    let (printer, spelled, mut lines) =
        (Printer::new(&grammar), normal.spelled_moves(), Vec::new());
    for (made, rule) in log.iter().zip(grammar.rules()) {
        let (mut written, now) = (line(&printer, rule, steps.len()), steps.len());
        written.marks.push(Mark { pieces: 0..written.text.0.len(), life: now..now + 1 });
        lines.push(written);
        steps.push(tell(made, printer.say_rule(rule), &normal, &spelled, &graph));
    }
    steps.push(Step::saying(match lines.len() {
        0 => "No run empties the stack, so the grammar has no rules, and its language is empty."
            .into(),
        count => format!(
            "The grammar has {}, and derives exactly the words that the PDA accepts.",
            counted(count, "rule")
        ),
    }));
    let given =
        Pane::diagram(if is_own { "Given PDA" } else { "The PDA, prepared" }, Film::showing(graph));
    let working = Working::new(given, Pane::lines("Grammar so far", lines), steps);
    Ok(Converted { body: result.into(), working: Ok(working) })
}

fn preparation(given: &Pda) -> &'static str {
    match given.acceptance {
        _ if given.is_normal() => {
            "First long pushes are split up, since each would give very many rules."
        }
        Acceptance::EmptyStack => {
            "First the machine is changed so that it has one start, and each move pops exactly one symbol."
        }
        _ => {
            "First the machine is changed so that it accepts by empty stack, and each move pops exactly one symbol."
        }
    }
}

fn tell(made: &Made, rule: Prose, normal: &Pda, spelled: &[String], graph: &Graph) -> Step {
    let name = |&state| Prose::name(normal.name(state));
    let (cause, lit) = match made {
        Made::Start(end) => (
            prose!("A run may empty the stack in {}", name(end)),
            graph.ids_of(&[normal.starts[0], *end]),
        ),
        Made::Move { step, through } => {
            let (taken, said) = (&normal.moves[*step], Prose::formula(&spelled[*step]));
            let cause = match &through[..] {
                [] => prose!("{} pops its symbol at once, and ends in {}", said, name(&taken.to)),
                [end] => prose!(
                    "After {}, the pushed symbol can be popped on the way to {}",
                    said,
                    name(end)
                ),
                _ => {
                    let stops = Prose::joined(through.iter().map(name), &", then ".into());
                    prose!(
                        "After {}, the pushed symbols can be popped on the way to {}",
                        said,
                        stops
                    )
                }
            };
            (cause, graph.lit(&[taken.from, taken.to], Some((taken.from, taken.to))))
        }
    };
    Step::new(prose!("{}. This gives {}.", cause, rule), lit, Vec::new())
}

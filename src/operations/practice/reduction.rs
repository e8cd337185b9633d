//! β-reduction. The student writes each next term, with any names for its bound variables.

use super::drill::{Desk, Drill, Place, Refusal, wrong};
use super::problem::too_large;
use super::topics::Started;
use super::{Field, Question};
use crate::base::{Prose, Result, Silent, prose};
use crate::document::{Body, Document, Graph, Typed, TypedKind};
use crate::lambda::{self, Order, Program, Redex, Renaming, Step, Stop, Strategy, Term};
use crate::operations::lambda::wording::{contraction, quoted, recognition, sign};
use crate::operations::lambda::{ETA, program};
use crate::operations::study::Request;
use crate::operations::{Line, Pane, Working};

const MOST_STEPS: usize = 40;
const MOST_NODES: usize = 150;
const NORMAL_FORM: &str = "normal form";

struct Reduction {
    program: Program,
    strategy: Strategy,
    /// Whether only the strategy's own redex will do.
    is_strict: bool,
    /// Each term after the first, with the sign before it.
    lines: Vec<(&'static str, Term)>,
    conclusion: Option<Prose>,
    is_normal: bool,
}

/// Without an order, any redex may be contracted.
pub fn start(order: Option<Order>, document: &Document, request: &Request) -> Started {
    let strategy =
        Strategy { order: order.unwrap_or(Order::Normal), uses_eta: request.is_on(&ETA) };
    let (program, is_strict) = (program(&document.body)?, order.is_some());
    let reduction = Reduction {
        program,
        strategy,
        is_strict,
        lines: Vec::new(),
        conclusion: None,
        is_normal: false,
    };
    if reduction.outlook(reduction.term()) == Stop::Unfinished {
        return Err(too_large(&format!(
            "it does not end within the limit of {MOST_STEPS} steps and {MOST_NODES} nodes"
        )));
    }
    Ok(Box::new(reduction))
}

impl Reduction {
    fn terms(&self) -> impl Iterator<Item = &Term> {
        [&self.program.term].into_iter().chain(self.lines.iter().map(|(_, term)| term))
    }

    fn term(&self) -> &Term {
        self.lines.last().map_or(&self.program.term, |(_, term)| term)
    }

    /// How the strategy goes on from a term, within the limits.
    fn outlook(&self, term: &Term) -> Stop {
        let mut taken = 0;
        let may_take = |next: &Term| {
            taken += 1;
            taken <= MOST_STEPS && next.nodes().len() <= MOST_NODES
        };
        if term.nodes().len() > MOST_NODES {
            return Stop::Unfinished;
        }
        lambda::reduce(
            term.clone(),
            &self.program.definitions,
            self.strategy,
            may_take,
            &mut Silent,
        )
    }

    /// The strategy's own step first.
    fn steps(&self, term: &Term) -> Vec<Step> {
        let definitions = &self.program.definitions;
        let own = self.strategy.choose(term, definitions);
        let mut redexes = lambda::redexes(term, definitions, self.strategy.uses_eta);
        redexes.sort_by_key(|redex| Some(redex) != own.as_ref());
        redexes.into_iter().filter_map(|it| lambda::contract(term, definitions, it).ok()).collect()
    }

    fn say(&self, redex: &Redex) -> Prose {
        quoted(&self.term().subterm(redex.nodes.clone()))
    }

    fn order_rule(&self) -> &'static str {
        match self.strategy.order {
            Order::Normal => "Normal order takes the leftmost outermost redex",
            Order::Applicative => "Applicative order takes the leftmost innermost redex",
        }
    }

    /// The variable that is captured, if `typed` is what the step gives without its renaming.
    fn captured(&self, step: &Step, typed: &Term) -> Option<Prose> {
        let Renaming { names, .. } = step.renaming.as_ref()?;
        let old =
            |text| names.iter().find(|(_, new)| new == text).map_or(text, |(old, _)| old.as_str());
        let careless: String = step.result.tokens().iter().map(|token| old(token.text)).collect();
        let careless = self.program.beside(&careless).ok()?.term;
        careless.is_alpha_equivalent(typed).then(|| Prose::formula(&names[0].0))
    }

    /// Why no step gives this term.
    fn diagnose(&self, steps: &[Step], typed: &Term) -> Prose {
        let term = self.term();
        let gives = |step: &Step| step.result.is_alpha_equivalent(typed);
        let free = |term| self.program.definitions.free_variables(term);
        // The step that the student meant is the one whose result has most in common with theirs.
        let likeness = |step: &&Step| {
            let (own, typed) = (step.result.nodes(), typed.nodes());
            let front = own.iter().zip(typed).take_while(|(a, b)| a == b).count();
            front + own.iter().rev().zip(typed.iter().rev()).take_while(|(a, b)| a == b).count()
        };
        let Some(meant) = steps.iter().rev().max_by_key(likeness) else {
            return "No redex is left to contract.".into();
        };
        if let Some(name) = steps.iter().find_map(|step| self.captured(step, typed)) {
            let template = "The free {} is captured. Rename the bound {} before you substitute.";
            prose!(template, name.clone(), name)
        } else if steps.iter().any(|step| self.steps(&step.result).iter().any(gives)) {
            "That is two steps at once. Contract one redex at a time.".into()
        } else if let Some(name) = free(typed).difference(&free(term)).next() {
            let how = contraction(term, meant);
            prose!("{} is free in your term, but was not before. {}", Prose::formula(name), how)
        } else {
            let (redex, how) = (self.say(&meant.redex), contraction(term, meant));
            prose!("No single step gives that. Take {}. {} The rest stays as it is.", redex, how)
        }
    }

    /// Renaming may be a step of its own, as it is in many books.
    fn rename(&mut self, typed: Term) -> Result<Prose, Refusal> {
        if typed.to_string() == self.term().to_string() {
            return Err(Refusal::Unclear("That is the same term. Edit it first.".into()));
        }
        self.lines.push(("=α", typed));
        Ok("That only renames bound variables.".into())
    }

    fn advance(&mut self, typed: Term) -> Result<Prose, Refusal> {
        let steps = self.steps(self.term());
        let Some(index) = steps.iter().position(|it| it.result.is_alpha_equivalent(&typed)) else {
            return match self.term().is_alpha_equivalent(&typed) {
                true => self.rename(typed),
                false => wrong(self.diagnose(&steps, &typed)),
            };
        };
        let step = &steps[index];
        if self.is_strict && index > 0 {
            let (taken, own) = (self.say(&step.redex), self.say(&steps[0].redex));
            return wrong(prose!("That contracts {}. {}, {}.", taken, self.order_rule(), own));
        }
        let outlook = self.outlook(&typed);
        if outlook == Stop::Unfinished {
            let why =
                "That step is sound, but leads to more than can be done by hand. Take another.";
            return Err(Refusal::Unclear(why.into()));
        }
        let is_repeat = self.terms().any(|earlier| earlier.is_alpha_equivalent(&typed));
        if is_repeat && matches!(outlook, Stop::Loops { .. }) {
            self.conclusion = Some(Prose::from(match self.strategy.order {
                Order::Normal => "An earlier term has come back, and there is no normal form.",
                Order::Applicative => "An earlier term has come back, so this order never ends.",
            }));
        }
        let sentence = contraction(self.term(), step);
        self.lines.push((sign(step.redex.rule), typed));
        Ok(sentence)
    }
}

impl Drill for Reduction {
    fn statement(&self) -> Prose {
        let rule = if self.is_strict { self.order_rule() } else { "Any redex may come next" };
        prose!("Reduce the term, one step at a time. {}.", rule)
    }

    fn open(&self) -> Vec<Place> {
        Vec::from_iter(self.conclusion.is_none().then_some(Place::Next))
    }

    fn question(&self, _: Place) -> Question {
        let (hint, solution) = match self.steps(self.term()).first() {
            Some(step) => {
                let care = if step.renaming.is_some() { " Beware of capture." } else { "" };
                (prose!("Work on {}.{}", self.say(&step.redex), care), step.result.to_string())
            }
            None => ("Is any abstraction still applied to an argument?".into(), NORMAL_FORM.into()),
        };
        let field = Field { signs: &["λ"], ..Field::free("Term", "Type \\ for λ") };
        let field = field.offering(&[NORMAL_FORM]);
        Question {
            prompt: "What is the next term? Edit this one, or say that it is the normal form."
                .into(),
            fields: vec![Field { draft: self.term().to_string(), ..field }],
            hint,
            solution: vec![solution],
        }
    }

    fn take(&mut self, _: Place, entry: &[String]) -> Result<Prose, Refusal> {
        if !entry[0].trim().eq_ignore_ascii_case(NORMAL_FORM) {
            return self.advance(self.program.beside(&entry[0])?.term);
        }
        if let Some(step) = self.steps(self.term()).first() {
            return wrong(prose!("Not yet: {} can still be reduced.", self.say(&step.redex)));
        }
        let term = self.term();
        self.conclusion = Some(prose!("The normal form is {}.{}", quoted(term), recognition(term)));
        self.is_normal = true;
        Ok("No redex is left.".into())
    }

    fn conclusion(&self) -> Prose {
        self.conclusion.clone().unwrap_or_default()
    }

    fn board(&self, desk: &Desk) -> Working {
        let signs = [""].into_iter().chain(self.lines.iter().map(|&(sign, _)| sign));
        let line = |(index, (sign, term)): (usize, (&str, &Term))| {
            let since = if index == self.lines.len() { desk.now() } else { 0 };
            Line::new(Prose::formula(sign), Prose::formula(&term.to_string()), since)
        };
        let lines = signs.zip(self.terms()).enumerate().map(line).collect();
        desk.working(Pane::NOTHING, Pane::lines("Your reduction", lines), Vec::new())
    }

    fn result(&self, _: &[Graph]) -> Option<Body> {
        self.is_normal.then(|| Typed::new(TypedKind::Term, &self.term().to_string(), "").into())
    }
}

//! Which constraints an answer breaks, and where.

use rustc_hash::FxHashSet;

use super::{Broken, Findings, for_one_run, source};
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::{Body, Machine, Runnable};
use crate::exercise::{Constraint, Exercise};
use crate::finite::{Dfa, Nfa, Nondeterminism, hopcroft};
use crate::grammar::language::ambiguity::{self, Ambiguity};
use crate::grammar::transform::{is_chomsky_form, is_greibach_form};
use crate::grammar::{Grammar, Item, Printer, Rule, Type};
use crate::lambda::{self, Program, Role};
use crate::logic::circuit::{self, Circuit};
use crate::logic::deduction::{self, Draft};
use crate::logic::{Connective, Node, Theory};
use crate::operations::bounded::USUAL_LENGTH;

/// Why a constraint is broken, if it is.
type Breach = Option<Prose>;

pub fn broken(
    exercise: &Exercise,
    answer: &Body,
    findings: &Findings,
    budget: &Budget,
) -> Result<Vec<Broken>> {
    let mut broken = Vec::new();
    for &constraint in &exercise.constraints {
        let breach = breach(constraint, exercise, answer, findings, budget)?;
        broken.extend(breach.map(|why| Broken { constraint: constraint.to_string(), why }));
    }
    Ok(broken)
}

fn breach(
    constraint: Constraint,
    exercise: &Exercise,
    answer: &Body,
    findings: &Findings,
    budget: &Budget,
) -> Result<Breach> {
    use Constraint::*;
    Ok(match constraint {
        Deterministic => {
            let profile = answer.runnable(budget)?.profile();
            (!profile.is_deterministic).then(|| profile.choice.unwrap_or(profile.why))
        }
        Complete => incomplete(&answer.compile(budget)?, exercise),
        Minimal => not_minimal(&answer.compile(budget)?, budget)?,
        NoEpsilon => {
            let machine = answer.compile(budget)?;
            matches!(machine.nfa.nondeterminism(), Some(Nondeterminism::Epsilon(_)))
                .then(|| machine.class().1)
        }
        MostStates(most) => {
            let parts = answer.drawn().into_iter().flat_map(|drawn| drawn.parts());
            let states: usize = parts.map(|(_, part)| part.graph.states.len()).sum();
            (states > most).then(|| format!("It has {}.", counted(states, "state")).into())
        }
        OneTape => match answer.runnable(budget)? {
            Runnable::Turing(runner) if runner.machine.tapes > 1 => {
                Some(format!("It has {} tapes.", runner.machine.tapes).into())
            }
            _ => None,
        },
        Halts => {
            findings.endless.as_ref().map(|it| prose!("On {} it runs for ever.", Prose::word(it)))
        }
        Regular | ContextFree | ChomskyForm | GreibachForm | Unambiguous => {
            let Some(typed) = answer.typed() else { return Ok(None) };
            let (parsed, class) = typed.grammar()?;
            let longest = exercise.length.unwrap_or(USUAL_LENGTH);
            of_grammar(constraint, &parsed.grammar, class, longest, budget)?
        }
        Nnf | Cnf | Dnf => of_formula(constraint, &Theory::read(source(answer)?)?),
        NandOnly => {
            let circuit = Circuit::read(source(answer)?)?;
            let mut gates = circuit.gates.iter().skip(circuit.inputs().len());
            let other = gates.find(|gate| gate.kind != circuit::Kind::Nand);
            other.map(|gate| prose!("{} is another kind of gate.", Prose::name(&gate.name)))
        }
        BasicRules => {
            let derived = deduction::check(&Draft::read(source(answer)?)?).derived_rules();
            derived.first().map(|rule| format!("It uses the derived rule {rule}.").into())
        }
        NormalForm | NoBuiltIns => of_term(constraint, source(answer)?)?,
    })
}

fn incomplete(machine: &Machine, exercise: &Exercise) -> Breach {
    let own = machine.nfa.alphabet();
    let alphabet = exercise.alphabet().map_or(own.clone(), |given| given.union(own));
    let nfa: Nfa = machine.nfa.widened(&alphabet);
    nfa.states().take(machine.drawn_states()).find_map(|state| {
        let symbol = Prose::word(alphabet.name(nfa.missing_symbols(state).next()?));
        Some(prose!("{} has no move on {}.", machine.say_state(state), symbol))
    })
}

/// For its own language, with or without a dead state.
fn not_minimal(machine: &Machine, budget: &Budget) -> Result<Breach> {
    if machine.nfa.nondeterminism().is_some() || machine.reads_words() {
        return Ok(Some("It is not a DFA.".into()));
    }
    let reachable = machine.nfa.reachable();
    if let Some(state) = machine.nfa.states().find(|&state| !reachable.contains(state)) {
        return Ok(Some(prose!("No word leads to {}.", machine.say_state(state))));
    }
    let (dfa, kept) = Dfa::from_deterministic(&machine.nfa, budget)?;
    Ok(hopcroft::equivalent_states(&dfa).blocks().iter().find_map(|block| {
        let mut drawn = block.iter().filter_map(|state| kept.get(state.index()));
        let [one, other] = [drawn.next()?, drawn.next()?].map(|&state| machine.say_state(state));
        Some(prose!("No word tells {} from {}, so they can be merged.", one, other))
    }))
}

fn of_grammar(
    constraint: Constraint,
    grammar: &Grammar,
    class: Type,
    longest: usize,
    budget: &Budget,
) -> Result<Breach> {
    let least_type = if constraint == Constraint::Regular { 3 } else { 2 };
    if class.number() < least_type {
        return Ok(Some(class.reason(grammar)));
    }
    let misfit = |fits: fn(&[Item]) -> bool, shapes: &str| {
        let unfit = || grammar.rules().iter().filter(|rule| !fits(&rule.right));
        // An ε-rule may be the start's, which is allowed, so the others are named first.
        let rule: &Rule = unfit().find(|rule| !rule.right.is_empty()).or(unfit().next_back())?;
        let shapes = Prose::formula(shapes);
        Some(prose!("{} does not have the form {}.", Printer::new(grammar).say_rule(rule), shapes))
    };
    Ok(match constraint {
        Constraint::ChomskyForm if !is_chomsky_form(grammar) => misfit(
            |right| matches!(right, [Item::Terminal(_)] | [Item::Variable(_), Item::Variable(_)]),
            "A → BC | a",
        ),
        Constraint::GreibachForm if !is_greibach_form(grammar) => misfit(
            |right| matches!(right, [Item::Terminal(_), rest @ ..] if rest.iter().all(|it| it.variable().is_some())),
            "A → aB…C",
        ),
        Constraint::Unambiguous => match ambiguity::search(grammar, longest, &for_one_run(budget))?
        {
            Ambiguity::Trees([tree, _]) => {
                let word = grammar.terminals().spell(&tree.word());
                Some(prose!("{} has two parse trees.", Prose::word(&word)))
            }
            Ambiguity::NoneUpTo(..) | Ambiguity::Unambiguous => None,
        },
        _ => None,
    })
}

fn of_formula(constraint: Constraint, Theory { arena, whole, .. }: &Theory) -> Breach {
    let (outer, inner) = match constraint {
        Constraint::Cnf => (Some(Connective::And), Some(Connective::Or)),
        Constraint::Dnf => (Some(Connective::Or), Some(Connective::And)),
        _ => (None, None),
    };
    let is_outer = |part| matches!(arena[part], Node::Binary(sign, ..) if Some(sign) == outer);
    let misfit = arena.subformulas(&[*whole]).into_iter().find(|&part| match arena[part] {
        Node::Constant(_) | Node::Variable(_) => false,
        Node::Not(negated) => !arena[negated].is_atom(),
        Node::Binary(sign @ (Connective::And | Connective::Or), left, right) => {
            Some(sign) == inner && (is_outer(left) || is_outer(right))
        }
        Node::Binary(..) => true,
    });
    misfit.map(|part| prose!("{} cannot occur in that form.", arena.prose(part)))
}

fn of_term(constraint: Constraint, source: &str) -> Result<Breach> {
    let program = Program::parse(source)?;
    if constraint == Constraint::NormalForm {
        let redexes = lambda::redexes(&program.term, &program.definitions, false);
        return Ok((!redexes.is_empty()).then(|| "It has a redex, or a name to unfold.".into()));
    }
    let defined = program.marks.iter().filter(|(_, role)| *role == Role::Defined);
    let is_defining =
        |end: usize| source[end..].trim_start().starts_with(['=', ':', '≔', '≡', '≜']);
    let own: FxHashSet<&str> = (defined.clone().filter(|(span, _)| is_defining(span.end)))
        .map(|(span, _)| &source[span.clone()])
        .collect();
    let mut names = defined.map(|(span, _)| &source[span.clone()]);
    let borrowed = names.find(|name| !own.contains(name) && name.parse::<usize>().is_err());
    Ok(borrowed.map(|name| prose!("It uses {}.", Prose::formula(name))))
}

//! The steps of the transformations, in words.

use crate::base::{Prose, prose};
use crate::finite::StateId;
use crate::grammar::transform::epsilon::MOST_NULLABLE;
use crate::grammar::transform::left_recursion::Ending;
use crate::grammar::transform::{Phase, Property, Reason, Step};
use crate::grammar::{Grammar, Item, Printer, Variable};
use crate::operations::working::drawing::Drawing;

pub struct Voice<'a> {
    printer: Printer,
    automaton: Option<&'a Drawing>,
    /// Whether the person gave the grammar, rather than a machine or an expression.
    is_typed: bool,
}

impl<'a> Voice<'a> {
    pub fn new(symbols: &Grammar, automaton: Option<&'a Drawing>, is_typed: bool) -> Self {
        Self { printer: Printer::new(symbols), automaton, is_typed }
    }

    pub fn variable(&self, variable: Variable) -> Prose {
        self.printer.say_item(Item::Variable(variable))
    }

    pub fn form(&self, items: &[Item]) -> Prose {
        self.printer.say_form(items)
    }

    pub fn rule(&self, head: Variable, right: &[Item]) -> Prose {
        self.variable(head).then(Prose::formula(" → ")).then(self.form(right))
    }

    pub fn state(&self, state: StateId) -> Prose {
        let unnamed = || Prose::name(&state.index().to_string());
        self.automaton.map_or_else(unnamed, |drawing| drawing.machine.say_state(state))
    }

    fn list(&self, variables: &[Variable]) -> Prose {
        Prose::few(variables.iter().map(|&variable| self.variable(variable)))
    }

    pub fn tell(&self, step: &Step) -> Prose {
        let (name, list) = (|it: &Variable| self.variable(*it), |all| self.list(all));
        match &step.reason {
            Reason::Given if self.is_typed => "Start from the rules as they are given.".into(),
            Reason::Given => "Start from a grammar for the document’s language.".into(),
            Reason::Begin(phase) => opening(*phase).into(),
            Reason::Found { property, members } => {
                let rules = members.iter().map(|(_, (head, right))| self.rule(*head, right));
                let mut rules: Vec<_> = rules.collect();
                rules.dedup();
                let members: Vec<_> = members.iter().map(|&(member, _)| member).collect();
                let [one, many] = match property {
                    Property::Nullable => ["is nullable", "are nullable"],
                    Property::Generating => ["derives a word", "derive a word"],
                    Property::Reachable => ["can be reached", "can be reached"],
                };
                let verb = agree(&members, one, many);
                prose!("{} {}, by {}.", self.list(&members), verb, Prose::few(rules))
            }
            Reason::Lacking { property, variables } => self.lacking(*property, variables),
            Reason::NewStart { new, old } => prose!(
                "The start {} is on a right side. A new start {} is on none, so it could derive ε \
                 without shortening any other rule.",
                name(old),
                name(new)
            ),
            Reason::Crowded { head } => prose!(
                "A rule of {} has more than {} nullable variables, and each doubles its variants. \
                 So cut it into rules of two symbols first.",
                name(head),
                MOST_NULLABLE.to_string()
            ),
            Reason::Omitted { head, nullable } => prose!(
                "{} can vanish, so give {} each variant of its rules that leaves {} out.",
                list(nullable),
                name(head),
                agree(nullable, "it", "some of them")
            ),
            Reason::Erased { variables, keeper } => self.erased(variables, *keeper),
            Reason::Inherited { head, from } if from.is_empty() => {
                prose!("{} does nothing, so it goes.", self.rule(*head, &[Item::Variable(*head)]))
            }
            Reason::Inherited { head, from } => prose!(
                "{} reaches {} by unit rules. In their place it takes the other rules of {}.",
                name(head),
                list(from),
                if from.len() == 1 { list(from) } else { "those".into() }
            ),
            Reason::Paired { head, long } => prose!(
                "{} {} more than two symbols. Keep the first, and let a variable derive the rest.",
                Prose::few(long.iter().map(|right| self.rule(*head, right))),
                agree(long, "has", "have")
            ),
            Reason::StandIn { variable, terminal } => {
                let terminal = [Item::Terminal(*terminal)];
                prose!(
                    "Add {}, and write {} in the places where {} may not stand.",
                    self.rule(*variable, &terminal),
                    name(variable),
                    self.form(&terminal)
                )
            }
            Reason::LeftRecursive { variables } if variables.is_empty() => {
                "No variable derives a form that begins with itself.".into()
            }
            Reason::LeftRecursive { variables } => prose!(
                "{} {} a form that begins with itself. Take the variables in order, so that no rule \
                 leads back to an earlier one.",
                list(variables),
                agree(
                    variables,
                    "is left-recursive: it derives",
                    "are left-recursive: each derives"
                )
            ),
            Reason::Obstructed(phase) => prose!(
                "Substitution alone does not end the left recursion here, so the {} go first.",
                if *phase == Phase::Epsilon {
                    "ε-rules, which can hide it,"
                } else {
                    "unit rules, which can form cycles,"
                }
            ),
            Reason::Substituted { head, leading } => prose!(
                "Where a rule of {} begins with {}, put in each right side of that variable.",
                name(head),
                if leading.len() == 1 { list(leading) } else { prose!("one of {}", list(leading)) }
            ),
            Reason::Unrolled { head, tail, ending } => self.unrolled(*head, *tail, *ending),
            Reason::Circular { head, has_base: true } => {
                prose!("{} does nothing, so it goes.", self.rule(*head, &[Item::Variable(*head)]))
            }
            Reason::Circular { head, .. } => {
                prose!(
                    "Every rule of {} begins with {}, so none can end in a word.",
                    name(head),
                    name(head)
                )
            }
            Reason::Cornered { head, rests } => prose!(
                "A word of {} is now derived from its first terminal on: {}.",
                name(head),
                Prose::few(rests.iter().map(|(corner, rest)| {
                    prose!("{} derives what follows {}", name(rest), name(corner))
                }))
            ),
            Reason::Factored { head, prefixes } => prose!(
                "Some rules of {} begin alike. Write what they share once: {}.",
                name(head),
                Prose::few(prefixes.iter().map(|(prefix, tail)| {
                    prose!("{} derives what follows {}", name(tail), self.form(prefix))
                }))
            ),
            Reason::Joined { start, renamed } if renamed.is_empty() => {
                prose!("Add a grammar for the second language, which starts from {}.", name(start))
            }
            Reason::Joined { start, renamed } => prose!(
                "Add a grammar for the second language, which starts from {}. The two must share \
                 no variable, so {}.",
                name(start),
                Prose::few(renamed.iter().map(|(old, new)| {
                    prose!("its {} becomes {}", Prose::name(old), name(new))
                }))
            ),
            Reason::United { new, starts: [one, other] } => {
                prose!(
                    "A new start {} chooses between {} and {}.",
                    name(new),
                    name(one),
                    name(other)
                )
            }
            Reason::Concatenated { new, starts: [one, other] } => prose!(
                "A new start {} derives a word of {} and then a word of {}.",
                name(new),
                name(one),
                name(other)
            ),
            Reason::Starred { new, old } => prose!(
                "A new start {} derives ε, or a word of {} and then starts again.",
                name(new),
                name(old)
            ),
            Reason::Reversed { head } => {
                prose!("Write each right side of {} backwards.", name(head))
            }
            Reason::Accepting { is_empty: true, .. } => {
                "No word of the grammar leads the automaton from its start to acceptance.".into()
            }
            Reason::Accepting { new, .. } => prose!(
                "The variable {} derives the words of {} that lead from {} to {}. A new start {} \
                 asks for those that lead from the start state to acceptance.",
                Prose::name("<p,A,q>"),
                Prose::name("A"),
                Prose::name("p"),
                Prose::name("q"),
                name(new)
            ),
            Reason::Triple { triple, variable, states: [from, to] } => prose!(
                "{} takes each rule of {}, for each way in which its right side can lead from {} to {}.",
                name(triple),
                name(variable),
                self.state(*from),
                self.state(*to)
            ),
            Reason::Superseded => "The old rules are no longer needed.".into(),
        }
    }

    fn lacking(&self, property: Property, variables: &[Variable]) -> Prose {
        let (list, them) = (self.list(variables), agree(variables, "it", "them"));
        match (property, variables) {
            (Property::Reachable, []) => "The start reaches every variable that is left.".into(),
            (Property::Reachable, _) => {
                prose!("The start cannot reach {}, so remove the rules for {}.", list, them)
            }
            (_, []) => "Every variable derives a word.".into(),
            _ => prose!("No word comes from {}, so remove every rule that has {}.", list, them),
        }
    }

    fn erased(&self, variables: &[Variable], keeper: Option<Variable>) -> Prose {
        let rules = Prose::few(variables.iter().map(|&variable| self.rule(variable, &[])));
        let removal = match variables {
            [] => "There is no ε-rule to remove.".into(),
            _ => prose!("The variants do the work of {}, which can go.", rules),
        };
        match keeper {
            Some(start) => prose!(
                "{} The start is nullable, so ε is in the language, and {} keeps it there.",
                removal,
                self.rule(start, &[])
            ),
            None => removal.then(" The start is not nullable, so ε is not in the language."),
        }
    }

    fn unrolled(&self, head: Variable, tail: Variable, ending: Ending) -> Prose {
        let [head, tail] = [head, tail].map(|variable| self.variable(variable));
        let [alpha, beta] = ["α", "β"].map(Prose::formula);
        let pattern = Prose::joined([head.clone(), head], &Prose::formula(" → "));
        let pattern = pattern.then(Prose::formula("α | β"));
        let end = match ending {
            Ending::Epsilon => "and ends with ε",
            Ending::Omission => "and may be left out, so that no ε-rule is needed",
        };
        prose!(
            "Rules {} derive a {} and then any number of {}. A new variable {} repeats them from the \
             left, {}.",
            pattern,
            beta,
            alpha,
            tail,
            end
        )
    }
}

fn agree<T>(subjects: &[T], one: &'static str, many: &'static str) -> &'static str {
    if subjects.len() == 1 { one } else { many }
}

fn opening(phase: Phase) -> &'static str {
    match phase {
        Phase::Useless => {
            "A variable is useful if it derives a word and the start can reach it. Test in that \
             order, since removing a rule can put a variable out of reach."
        }
        Phase::Epsilon => {
            "To remove the ε-rules, find the nullable variables: those that derive ε."
        }
        Phase::Units => "To remove the unit rules A → B, follow them from each variable.",
        Phase::LongRules => "No right side may have more than two symbols, so cut the long ones.",
        Phase::MixedRules => "A terminal must stand alone on its right side.",
        Phase::InnerTerminals => "A terminal may only stand first on its right side.",
        Phase::LeadingVariables => {
            "Every right side must begin with a terminal. With no left recursion, substitution \
             gets there, starting from the variables whose rules already do."
        }
        Phase::LeftCorners => {
            "Substitution would make the grammar very large, so the left-corner method takes over: \
             a new variable A/B derives what follows B at the start of A."
        }
    }
}

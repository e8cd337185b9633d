//! What a document holds besides its title and its test words.

use std::sync::Arc;

use super::{
    Automaton, Device, Drawn, DrawnMut, Expression, Graph, Machine, MachineKind, Settings,
    Subroutine, Typed, runnable,
};
use crate::base::{Alphabet, Budget, Error, Result, Silent};
use crate::finite::two_way::one_way;

/// A body is shared, so that a snapshot for undo copies only what an edit touched.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Body {
    Automaton(Arc<Automaton>),
    Expression(Arc<Expression>),
    /// A drawn machine of any other kind.
    Device(Arc<Device>),
    /// Lines of text, such as a grammar or a formula.
    Typed(Arc<Typed>),
}

impl Body {
    /// A drawn machine of any kind.
    pub fn drawing(kind: MachineKind, mut graph: Graph, alphabet: Option<Alphabet>) -> Self {
        kind.conform(&mut graph);
        match kind {
            MachineKind::Finite => Automaton { graph, alphabet }.into(),
            _ => {
                let (settings, subroutines) = Default::default();
                Self::Device(Arc::new(Device { kind, graph, alphabet, settings, subroutines }))
            }
        }
    }

    /// Gives a drawn machine its settings and subroutines, where its kind has any.
    #[must_use]
    pub fn with(mut self, settings: Settings, subroutines: Vec<Subroutine>) -> Self {
        if let Some(device) = self.device_mut() {
            let kind = device.kind;
            device.settings = settings;
            device.subroutines = if kind.traits().has_subroutines { subroutines } else { vec![] };
            device.graphs_mut().for_each(|graph| kind.conform(graph));
        }
        self
    }

    pub fn device_mut(&mut self) -> Option<&mut Device> {
        match self {
            Self::Device(device) => Some(Arc::make_mut(device)),
            _ => None,
        }
    }

    /// The drawn machine itself, or the inside of the subroutine of that name.
    pub fn part(&self, subroutine: Option<&str>) -> Option<Drawn<'_>> {
        subroutine.map_or(self.drawn(), |name| self.drawn()?.inside(name))
    }

    pub fn drawn(&self) -> Option<Drawn<'_>> {
        match self {
            Self::Automaton(automaton) => Some(Drawn::from(&**automaton)),
            Self::Device(device) => Some(device.drawn()),
            Self::Expression(_) | Self::Typed(_) => None,
        }
    }

    pub fn drawn_mut(&mut self) -> Option<DrawnMut<'_>> {
        self.part_mut(None)
    }

    pub fn part_mut(&mut self, subroutine: Option<&str>) -> Option<DrawnMut<'_>> {
        match self {
            Self::Automaton(automaton) => Some(Arc::make_mut(automaton).into()),
            Self::Device(device) => Arc::make_mut(device).part_mut(subroutine),
            Self::Expression(_) | Self::Typed(_) => None,
        }
    }

    /// What keeps an expression or other typed text from being read, with its place in the message.
    pub fn mistake(&self) -> Option<Error> {
        match self {
            Self::Expression(expression) => expression.parse_in_words().err(),
            Self::Typed(typed) => typed.mistake(),
            Self::Automaton(_) | Self::Device(_) => None,
        }
    }

    /// For a drawn machine.
    pub fn kind(&self) -> Option<MachineKind> {
        self.drawn().map(|drawn| drawn.kind)
    }

    pub fn is_transducer(&self) -> bool {
        self.kind().is_some_and(MachineKind::is_transducer)
    }

    /// What a Moore machine gives before it reads.
    pub fn first_output(&self) -> &str {
        let start =
            self.drawn().and_then(|drawn| drawn.graph.states.iter().find(|state| state.start));
        start.and_then(|state| state.output.as_deref()).unwrap_or_default()
    }

    /// Whether it stands for a regular language, and so compiles to an NFA.
    pub fn is_regular(&self) -> bool {
        self.is_one_way() || self.kind() == Some(MachineKind::TwoWay)
    }

    /// Whether it is regular, and its NFA is no larger than it is.
    pub fn is_one_way(&self) -> bool {
        matches!(self, Self::Automaton(_) | Self::Expression(_))
            || self.typed().is_some_and(Typed::is_regular)
    }

    /// Fails at the first mistake that leaves the language undefined. A two-way automaton gives
    /// its DFA, which can be exponentially large and shares no state with the drawing.
    pub fn compile(&self, budget: &Budget) -> Result<Machine> {
        match self {
            Self::Automaton(automaton) => automaton.compile(),
            Self::Expression(expression) => expression.compile(budget),
            Self::Typed(typed) => typed.compile(budget),
            Self::Device(device) if self.is_regular() => {
                let two_way = device.drawn().two_way()?.dense;
                Ok(Machine::numbered(one_way::to_dfa(&two_way, budget, &mut Silent)?))
            }
            Self::Device(_) if self.is_transducer() => Err(runnable::no_language()),
            Self::Device(_) => Err(runnable::not_regular()),
        }
    }

    /// The alphabet, if the person set it.
    pub fn declared_alphabet(&self) -> Option<&Alphabet> {
        match self {
            Self::Automaton(automaton) => automaton.alphabet.as_ref(),
            Self::Expression(expression) => expression.alphabet.as_ref(),
            Self::Device(device) => device.alphabet.as_ref(),
            Self::Typed(_) => None,
        }
    }

    pub fn declare_alphabet(&mut self, alphabet: Option<Alphabet>) {
        match self {
            Self::Automaton(automaton) => Arc::make_mut(automaton).alphabet = alphabet,
            Self::Expression(expression) => Arc::make_mut(expression).alphabet = alphabet,
            Self::Device(device) => Arc::make_mut(device).alphabet = alphabet,
            Self::Typed(_) => {}
        }
    }
}

impl From<Automaton> for Body {
    fn from(automaton: Automaton) -> Self {
        Self::Automaton(Arc::new(automaton))
    }
}

impl From<Expression> for Body {
    fn from(expression: Expression) -> Self {
        Self::Expression(Arc::new(expression))
    }
}

impl From<Typed> for Body {
    fn from(typed: Typed) -> Self {
        Self::Typed(Arc::new(typed))
    }
}

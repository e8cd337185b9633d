//! The rules: their names, what they cite, and their schemes.

use std::fmt;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    Premise,
    Assumption,
    Copy,
    AndIntro,
    AndElim1,
    AndElim2,
    OrIntro1,
    OrIntro2,
    OrElim,
    ImpliesIntro,
    ImpliesElim,
    NotIntro,
    NotElim,
    FalseElim,
    DoubleNotElim,
    DoubleNotIntro,
    ModusTollens,
    Contradiction,
    ExcludedMiddle,
    TrueIntro,
    IffIntro,
    IffElim1,
    IffElim2,
    XorIntro,
    XorElim,
}

/// A rule as a book states it. The checker matches lines against this very text.
pub struct Scheme {
    pub name: &'static str,
    /// The lines that it cites.
    pub lines: &'static [&'static str],
    /// The first and the last formula of each box that it cites.
    pub boxes: &'static [(&'static str, &'static str)],
    pub gives: &'static str,
}

impl Rule {
    pub const BASIC: [Self; 13] = [
        Self::AndIntro,
        Self::AndElim1,
        Self::AndElim2,
        Self::OrIntro1,
        Self::OrIntro2,
        Self::OrElim,
        Self::ImpliesIntro,
        Self::ImpliesElim,
        Self::NotIntro,
        Self::NotElim,
        Self::FalseElim,
        Self::DoubleNotElim,
        Self::Copy,
    ];
    pub const DERIVED: [Self; 4] =
        [Self::DoubleNotIntro, Self::ModusTollens, Self::Contradiction, Self::ExcludedMiddle];
    /// These define ⊤, ↔ and ⊕ by the other connectives.
    pub const DEFINING: [Self; 6] = [
        Self::TrueIntro,
        Self::IffIntro,
        Self::IffElim1,
        Self::IffElim2,
        Self::XorIntro,
        Self::XorElim,
    ];

    /// All but premise and assumption, which infer nothing.
    pub fn inferences() -> impl Iterator<Item = Self> {
        Self::BASIC.into_iter().chain(Self::DERIVED).chain(Self::DEFINING)
    }

    pub fn scheme(self) -> Scheme {
        let (name, lines, boxes, gives): (_, &[_], &[_], _) = match self {
            Self::Premise => ("premise", &[], &[], "φ"),
            Self::Assumption => ("assumption", &[], &[], "φ"),
            Self::Copy => ("copy", &["φ"], &[], "φ"),
            Self::AndIntro => ("∧i", &["φ", "ψ"], &[], "φ ∧ ψ"),
            Self::AndElim1 => ("∧e1", &["φ ∧ ψ"], &[], "φ"),
            Self::AndElim2 => ("∧e2", &["φ ∧ ψ"], &[], "ψ"),
            Self::OrIntro1 => ("∨i1", &["φ"], &[], "φ ∨ ψ"),
            Self::OrIntro2 => ("∨i2", &["ψ"], &[], "φ ∨ ψ"),
            Self::OrElim => ("∨e", &["φ ∨ ψ"], &[("φ", "χ"), ("ψ", "χ")], "χ"),
            Self::ImpliesIntro => ("→i", &[], &[("φ", "ψ")], "φ → ψ"),
            Self::ImpliesElim => ("→e", &["φ → ψ", "φ"], &[], "ψ"),
            Self::NotIntro => ("¬i", &[], &[("φ", "⊥")], "¬φ"),
            Self::NotElim => ("¬e", &["φ", "¬φ"], &[], "⊥"),
            Self::FalseElim => ("⊥e", &["⊥"], &[], "φ"),
            Self::DoubleNotElim => ("¬¬e", &["¬¬φ"], &[], "φ"),
            Self::DoubleNotIntro => ("¬¬i", &["φ"], &[], "¬¬φ"),
            Self::ModusTollens => ("MT", &["φ → ψ", "¬ψ"], &[], "¬φ"),
            Self::Contradiction => ("PBC", &[], &[("¬φ", "⊥")], "φ"),
            Self::ExcludedMiddle => ("LEM", &[], &[], "φ ∨ ¬φ"),
            Self::TrueIntro => ("⊤i", &[], &[], "⊤"),
            Self::IffIntro => ("↔i", &["φ → ψ", "ψ → φ"], &[], "φ ↔ ψ"),
            Self::IffElim1 => ("↔e1", &["φ ↔ ψ"], &[], "φ → ψ"),
            Self::IffElim2 => ("↔e2", &["φ ↔ ψ"], &[], "ψ → φ"),
            Self::XorIntro => ("⊕i", &["¬(φ ↔ ψ)"], &[], "φ ⊕ ψ"),
            Self::XorElim => ("⊕e", &["φ ⊕ ψ"], &[], "¬(φ ↔ ψ)"),
        };
        Scheme { name, lines, boxes, gives }
    }

    pub fn is_derived(self) -> bool {
        Self::DERIVED.contains(&self)
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.scheme().name)
    }
}

use smol_str::SmolStr;

use crate::logic::Connective;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Gate {
    pub name: SmolStr,
    /// Whether the name was made up, for a part of a formula.
    pub is_anonymous: bool,
    pub kind: Kind,
    pub operands: Vec<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Input,
    Constant(bool),
    Buffer,
    Not,
    And,
    Nand,
    Or,
    Nor,
    /// Of any number of operands: whether an odd number are 1.
    Xor,
    Xnor,
}

impl Kind {
    /// Those that can be called by name.
    pub const CALLED: [Self; 8] = [
        Self::And,
        Self::Or,
        Self::Not,
        Self::Nand,
        Self::Nor,
        Self::Xor,
        Self::Xnor,
        Self::Buffer,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Input => "INPUT",
            Self::Constant(false) => "0",
            Self::Constant(true) => "1",
            Self::Buffer => "BUF",
            Self::Not => "NOT",
            Self::And => "AND",
            Self::Nand => "NAND",
            Self::Or => "OR",
            Self::Nor => "NOR",
            Self::Xor => "XOR",
            Self::Xnor => "XNOR",
        }
    }

    /// What joins the operands. A constant is a conjunction of none, and a buffer of one.
    pub fn connective(self) -> Connective {
        match self {
            Self::Or | Self::Nor => Connective::Or,
            Self::Xor | Self::Xnor => Connective::Xor,
            _ => Connective::And,
        }
    }

    /// Whether it negates what the connective gives.
    pub fn inverts(self) -> bool {
        matches!(self, Self::Constant(false) | Self::Not | Self::Nand | Self::Nor | Self::Xnor)
    }

    pub fn value(self, ones: usize, operands: usize) -> bool {
        let joined = match self.connective() {
            Connective::Or => ones > 0,
            Connective::Xor => ones % 2 == 1,
            _ => ones == operands,
        };
        joined != self.inverts()
    }
}

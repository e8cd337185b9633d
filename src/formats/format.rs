use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::document::{Body, Typed, TypedKind};

use crate::base::{Error, Result};

/// What a document can be written as.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Format {
    Text,
    Json,
    Jff,
    Link,
    Dot,
    Svg,
    Tikz,
    Latex,
    Markdown,
    Dimacs,
}

impl Format {
    pub const ALL: [Self; 10] = [
        Self::Text,
        Self::Json,
        Self::Jff,
        Self::Link,
        Self::Dot,
        Self::Svg,
        Self::Tikz,
        Self::Latex,
        Self::Markdown,
        Self::Dimacs,
    ];

    /// As the command line spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Jff => "jff",
            Self::Link => "link",
            Self::Dot => "dot",
            Self::Svg => "svg",
            Self::Tikz => "tikz",
            Self::Latex => "latex",
            Self::Markdown => "markdown",
            Self::Dimacs => "dimacs",
        }
    }

    /// As a menu shows it.
    pub fn title(self) -> &'static str {
        match self {
            Self::Text => "Text",
            Self::Json => "JSON",
            Self::Jff => "JFLAP",
            Self::Link => "Share link",
            Self::Dot => "Graphviz DOT",
            Self::Svg => "SVG image",
            Self::Tikz => "TikZ for LaTeX",
            Self::Latex => "LaTeX",
            Self::Markdown => "Markdown",
            Self::Dimacs => "DIMACS",
        }
    }

    /// Without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Text | Self::Link => "txt",
            Self::Tikz | Self::Latex => "tex",
            Self::Markdown => "md",
            Self::Dimacs => "cnf",
            Self::Json | Self::Jff | Self::Dot | Self::Svg => self.name(),
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Text | Self::Link | Self::Dimacs => "text/plain",
            Self::Json => "application/json",
            Self::Jff => "application/xml",
            Self::Dot => "text/vnd.graphviz",
            Self::Svg => "image/svg+xml",
            Self::Tikz | Self::Latex => "application/x-tex",
            Self::Markdown => "text/markdown",
        }
    }

    /// Whether it has a place for this kind of document.
    pub fn suits(self, body: &Body) -> bool {
        let kind = body.typed().map(Typed::kind);
        match self {
            Self::Text | Self::Json | Self::Link | Self::Latex | Self::Markdown => true,
            Self::Jff => body.takes_words(),
            Self::Dimacs => matches!(kind, Some(TypedKind::Formula | TypedKind::Circuit)),
            Self::Dot => {
                body.kind().is_some() || body.is_regular() || kind == Some(TypedKind::Search)
            }
            Self::Svg | Self::Tikz => {
                Self::Dot.suits(body)
                    || matches!(
                        kind,
                        Some(TypedKind::Formula | TypedKind::Circuit | TypedKind::Term)
                    )
            }
        }
    }

    /// Whether it sets sentences and tables.
    pub fn is_article(self) -> bool {
        matches!(self, Self::Latex | Self::Markdown)
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::ALL.into_iter().find(|format| format.name() == name).ok_or_else(|| {
            let names = Self::ALL.map(Self::name).join(", ");
            Error::unsupported(format!("There is no format {name}. Choose from {names}."))
        })
    }
}

/// A name for a file with this title, which every file system takes.
pub fn file_stem(title: &str) -> String {
    let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem: String = words.collect::<Vec<_>>().join("-").chars().take(80).collect();
    if stem.is_empty() { "untitled".into() } else { stem }
}

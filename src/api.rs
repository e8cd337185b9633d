//! The stable API. Every type is opaque or non-exhaustive, and targets and formats go by name, so
//! that a new kind of document breaks no caller.

use std::str::FromStr;
use std::sync::OnceLock;

use crate::base::{Budget, Error, Verdict};
use crate::document::{Body, Ran, Runnable};
use crate::exercise::AnyFile;
use crate::finite::equivalence::Difference;
use crate::formats::{self, Opened};
use crate::lambda::{self, Relation};
use crate::operations::bounded::{self, Compared};
use crate::operations::logic::questions::Pair;
use crate::operations::{self, Argument, Operation, Options, Sameness, machines};

/// A machine, an expression, a grammar, a formula or any other document, with its title, layout and
/// test words. Machines, expressions and grammars can be run. Every kind can be read and written.
///
/// Read one from text with [`str::parse`], or from a file with [`Document::from_bytes`].
#[derive(Debug, Clone)]
pub struct Document {
    opened: Opened,
    limits: Limits,
    /// Compiled by the first run, so that the others cost only their word.
    runnable: OnceLock<Runnable>,
}

/// How much a document's methods may spend. The default is the command line's.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Building a machine with more states fails with [`ErrorKind::Limit`](crate::ErrorKind).
    pub max_states: usize,
    /// A run with more steps is [`Verdict::Undecided`].
    pub max_steps: u64,
}

/// What came of running a word.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// How the run ended.
    pub verdict: Verdict,
    /// The output of a Mealy or Moore machine, as far as it got.
    pub output: Option<String>,
}

/// Whether two documents have the same language, outputs, models or normal form.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Comparison {
    /// They accept the same words, or give the same output on every word. Or they are formulas with
    /// the same models, or lambda terms that are βη-equivalent.
    Equivalent,
    /// Some word is accepted by only one of them.
    #[non_exhaustive]
    Different {
        /// A shortest such word on which neither is undecided. The empty word is the empty string.
        witness: String,
        /// Whether the document that was asked accepts it, rather than the other.
        accepted_by_first: bool,
    },
    /// Two Mealy or Moore machines give different outputs on some word, or only one is stuck.
    ///
    /// Between a Moore and a Mealy machine, the Moore machine's first output is left out.
    #[non_exhaustive]
    DifferentOutputs {
        /// A shortest such word.
        witness: String,
        /// Its run on the document that was asked.
        first: Run,
        /// Its run on the other.
        second: Run,
    },
    /// One of them is not regular, and no word up to a length tells them apart. A longer one may.
    #[non_exhaustive]
    NoDifferenceFound {
        /// All words up to this length were tried. The limits can keep it below the one asked for.
        length: usize,
        /// On how many of those words either document was undecided.
        undecided: usize,
    },
    /// Some assignment makes only one of two formulas true.
    #[non_exhaustive]
    DifferentModels {
        /// A value for each variable of either, in the order of their names.
        witness: Vec<(String, bool)>,
        /// Whether it makes the document that was asked true, rather than the other.
        satisfies_first: bool,
    },
    /// Two lambda terms are not βη-equivalent.
    #[non_exhaustive]
    DifferentNormalForms {
        /// The β-normal form of the document that was asked, or `None` if it is proved to loop.
        first: Option<String>,
        /// That of the other.
        second: Option<String>,
    },
    /// Two formulas or terms, for which neither verdict was proved within the limits.
    Undecided,
}

/// A document in a file format.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Written {
    /// The file's contents. For a link, the fragment to put after the page's address.
    pub text: String,
    /// What had to change for the format to hold the document.
    pub warnings: Vec<String>,
}

impl Default for Limits {
    fn default() -> Self {
        Self { max_states: Budget::NATIVE.max_states, max_steps: Budget::NATIVE.max_steps }
    }
}

impl Run {
    fn of(Ran { verdict, output, .. }: Ran) -> Self {
        Self { verdict, output }
    }
}

impl Comparison {
    fn of_words(bodies: [&Body; 2], max_length: usize, budget: &Budget) -> Result<Self, Error> {
        let Compared { difference, length, undecided, .. } =
            bounded::compare_up_to(bodies, max_length, budget)?;
        if let Some(length) = length {
            return Ok(Self::NoDifferenceFound { length, undecided });
        }
        Ok(match difference {
            None => Self::Equivalent,
            Some(Difference { word, .. }) if bodies[0].is_transducer() => {
                let [first, second] =
                    machines::contrast(bodies[0], bodies[1], &word, budget)?.map(Run::of);
                Self::DifferentOutputs { witness: word, first, second }
            }
            Some(Difference { word, in_left }) => {
                Self::Different { witness: word, accepted_by_first: in_left }
            }
        })
    }

    fn of_formulas(bodies: [&Body; 2], budget: &Budget) -> Result<Self, Error> {
        Ok(match Pair::of(bodies)?.difference(budget) {
            Ok(None) => Self::Equivalent,
            Ok(Some((side, witness))) => {
                Self::DifferentModels { witness, satisfies_first: side == 0 }
            }
            Err(_) => Self::Undecided,
        })
    }

    fn of_terms(bodies: [&Body; 2], budget: &Budget) -> Result<Self, Error> {
        let [first, second] = bodies.map(operations::lambda::program);
        Ok(match lambda::compare([&first?, &second?], budget)? {
            Relation::Alpha | Relation::Beta(_) | Relation::BetaEta(_) => Self::Equivalent,
            Relation::Different(normals) => {
                let [first, second] = normals.map(|normal| normal.map(|term| term.to_string()));
                Self::DifferentNormalForms { first, second }
            }
            Relation::Undecided => Self::Undecided,
        })
    }
}

impl FromStr for Document {
    type Err = Error;

    /// Reads the text format, JSON, a JFLAP file or a share link, told by its content.
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::checked(AnyFile::read(text)?)
    }
}

impl Document {
    /// Like [`str::parse`], for a file in UTF-8, UTF-16 or a Windows code page.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        Self::checked(AnyFile::open(bytes)?)
    }

    /// The same document under other limits. Its conversions inherit them.
    ///
    /// ```
    /// use deltahat::{Document, ErrorKind, Limits};
    ///
    /// let mut limits = Limits::default();
    /// limits.max_states = 1_000;
    /// let document = "re: (a|b)*a(a|b){15}".parse::<Document>()?.with_limits(limits);
    /// assert_eq!(document.convert("dfa").unwrap_err().kind(), ErrorKind::Limit);
    /// # Ok::<(), deltahat::Error>(())
    /// ```
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        Self::new(self.opened, limits)
    }

    /// The title, which may be empty.
    pub fn title(&self) -> &str {
        &self.opened.document.title
    }

    /// What was doubtful in the input. An automaton with a mistake, such as no start state, is
    /// read with a warning here, and fails when it is run, converted or compared.
    pub fn warnings(&self) -> &[String] {
        &self.opened.warnings
    }

    /// The number of states, if this is a machine.
    pub fn state_count(&self) -> Option<usize> {
        self.opened.document.graph().map(|graph| graph.states.len())
    }

    /// Runs a word, where `""` is ε. A symbol outside the alphabet makes it rejected.
    pub fn run(&self, word: &str) -> Result<Run, Error> {
        Ok(Run::of(self.runnable()?.run(word, &self.budget())))
    }

    /// A new document. The targets are those of `deltahat convert --to`, such as `dfa`, `min`,
    /// `regex` and `complement`.
    pub fn convert(&self, target: &str) -> Result<Self, Error> {
        self.apply(operations::find(target, &self.opened.document.body)?, None)
    }

    /// Like [`Self::convert`], for a target that needs `--with`: the text of a second document for
    /// `union` and the like, `3` for `power`, or `a=01, b=ε` for `homomorphism`.
    ///
    /// ```
    /// use deltahat::{Document, Verdict};
    ///
    /// let grammar: Document = "cfg: S -> aSb | ε".parse()?;
    /// let even = grammar.convert_with("intersection", "re: (aa)*b*")?;
    /// assert_eq!(even.run("aabb")?.verdict, Verdict::Accept);
    /// assert_eq!(even.run("ab")?.verdict, Verdict::Reject);
    /// # Ok::<(), deltahat::Error>(())
    /// ```
    pub fn convert_with(&self, target: &str, argument: &str) -> Result<Self, Error> {
        let operation = operations::find(target, &self.opened.document.body)?;
        self.apply(operation, Some(operation.read_argument(argument)?))
    }

    /// Compares the two languages or outputs, within this document's limits. If one language is not
    /// given as regular, only words up to length 10 are tried. A formula is compared with a formula,
    /// and a lambda term with a lambda term.
    pub fn compare(&self, other: &Self) -> Result<Comparison, Error> {
        self.compare_up_to(other, bounded::USUAL_LENGTH)
    }

    /// Like [`Self::compare`], with another length. An exact comparison ignores it.
    pub fn compare_up_to(&self, other: &Self, max_length: usize) -> Result<Comparison, Error> {
        let (bodies, budget) = ([self, other].map(|it| &it.opened.document.body), &self.budget());
        match Sameness::of(bodies)? {
            Sameness::Words => Comparison::of_words(bodies, max_length, budget),
            Sameness::Models => Comparison::of_formulas(bodies, budget),
            Sameness::NormalForms => Comparison::of_terms(bodies, budget),
        }
    }

    /// The formats are those of `deltahat convert --format`: `text`, `json`, `jff`, `link`, `dot`,
    /// `svg`, `tikz`, `latex` and `markdown`.
    pub fn write(&self, format: &str) -> Result<Written, Error> {
        let written = formats::write(&self.opened.document, format.parse()?)?;
        Ok(Written { text: written.text, warnings: written.warnings })
    }

    fn apply(&self, operation: &Operation, argument: Option<Argument>) -> Result<Self, Error> {
        let options = Options { argument, ..Options::default() };
        let outcome = operation.run(&self.opened.document, &options, &self.budget())?;
        Ok(Self::new(Opened { document: outcome.result, warnings: Vec::new() }, self.limits))
    }

    fn new(opened: Opened, limits: Limits) -> Self {
        Self { opened, limits, runnable: OnceLock::new() }
    }

    fn checked(file: AnyFile) -> Result<Self, Error> {
        Ok(Self::new(file.into_document()?.without_mistakes()?, Limits::default()))
    }

    fn budget(&self) -> Budget<'static> {
        let Limits { max_states, max_steps } = self.limits;
        Budget { max_states, max_steps, progress: None }
    }

    fn runnable(&self) -> Result<&Runnable, Error> {
        if let Some(runnable) = self.runnable.get() {
            return Ok(runnable);
        }
        let runnable = self.opened.document.body.runnable(&self.budget())?;
        Ok(self.runnable.get_or_init(|| runnable))
    }
}

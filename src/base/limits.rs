//! The fixed limits, set well above classroom use. `docs/limits.md` lists them for users.

/// Bytes in a file. A DFA at the command line's default budget must fit, as text.
pub const FILE_BYTES: usize = 256 << 20;
/// Bytes in a file opened in the page, and in what a share link inflates to.
pub const PAGE_FILE_BYTES: usize = 32 << 20;
/// Lines of a file, names in a line, tags of XML, and words and signs of another tool's format.
pub const FILE_PARTS: usize = 10_000_000;
/// Values in a JSON file. A machine that fits [`FILE_BYTES`] has fewer.
pub const JSON_VALUES: usize = 30_000_000;
/// Bytes in the text of a formula, a circuit or a proof.
pub const FORMULA_BYTES: usize = 16 << 20;
/// Levels in an expression's tree or an XML file, so that walking it cannot overflow the stack.
pub const NESTING: usize = 1_000;
/// Characters in an expression, typed or computed.
pub const EXPRESSION_LENGTH: usize = 1_000_000;
/// Symbols in one range such as `a-z`.
pub const RANGE_SYMBOLS: usize = 1_024;
/// Symbols and words on a machine's distinct labels, once ranges are spelled out.
pub const LABEL_CHOICES: usize = 1_000_000;
/// Moves in a machine, once ranges and repetitions are spelled out.
pub const MOVES: usize = 20_000_000;
/// States in a diagram. A larger machine is shown as a table.
pub const DRAWN_STATES: usize = 1_500;
/// Arrows in a diagram.
pub const DRAWN_ARROWS: usize = 6_000;
/// Distance of anything on the canvas from the origin, along either axis.
pub const COORDINATE: i32 = 1_000_000;

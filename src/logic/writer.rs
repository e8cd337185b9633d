//! Writes results as the source of a formula document.

use rustc_hash::FxHashMap;

use super::distribute::Group;
use super::nnf::Form;
use super::{Arena, Formula};

/// A repeated part is spelled out each time if it has at most this many signs and variables.
const LARGEST_REPEAT: usize = 12;
/// A normal form of at most this many characters goes on one line.
const LINE: usize = 72;

/// Names for the large parts that occur more than once. With them, the text is linear in the DAG.
pub fn shared_names(arena: &Arena, roots: &[Formula]) -> FxHashMap<Formula, String> {
    let order = arena.subformulas(roots);
    let mut uses = vec![0_usize; arena.formula_count()];
    let parts = order.iter().flat_map(|&formula| arena[formula].parts());
    parts.chain(roots.iter().copied()).for_each(|part| uses[part.index()] += 1);

    let (stem, mut names) = (arena.unused_stem("d"), FxHashMap::default());
    let mut sizes = vec![1; arena.formula_count()];
    for formula in order {
        let size = 1 + arena[formula].parts().map(|part| sizes[part.index()]).sum::<usize>();
        if size > LARGEST_REPEAT && uses[formula.index()] > 1 {
            names.insert(formula, format!("{stem}{}", names.len() + 1));
        } else {
            sizes[formula.index()] = size;
        }
    }
    names
}

/// Definitions of the shared parts, and then a line for each root.
pub fn with_definitions(arena: &Arena, roots: &[Formula]) -> String {
    let names = shared_names(arena, roots);
    let printer = arena.printer().within(usize::MAX).naming(&names);
    let define = |part| names.get(&part).map(|name| format!("{name} := {}", printer.text(part)));
    let state = |root: &Formula| names.get(root).cloned().unwrap_or_else(|| printer.text(*root));
    let definitions = arena.subformulas(roots).into_iter().filter_map(define);
    definitions.chain(roots.iter().map(state)).collect::<Vec<_>>().join("\n")
}

/// On one line if it is short, and otherwise with a line for each group.
pub fn normal_form(arena: &mut Arena, groups: &[Group], form: Form) -> String {
    let whole = form.formula(arena, &groups[..groups.len().min(LINE)]);
    let line = arena.printer().within(LINE).text(whole);
    if !line.ends_with('…') {
        return line;
    }
    let lines = groups.iter().map(|group| {
        let formula = form.group(arena, group);
        let text = arena.printer().within(usize::MAX).text(formula);
        if form == Form::Disjunctive && group.len() > 1 { format!("({text})") } else { text }
    });
    lines.collect::<Vec<_>>().join(if form == Form::Conjunctive { "\n" } else { " ∨\n" })
}

//! The worst steps and cells against the length of the input, for one machine or two.

use crate::base::{Budget, Prose, Result, counted, grouped, prose};
use crate::diagram::plot::{Plot, Reading, Series};
use crate::document::{Body, Document};
use crate::operations::study::Inputs;
use crate::operations::working::onwards;
use crate::operations::{Cell, Figure, Pane, Row, Sheet, Step, Working};
use crate::turing::cost::{Cost, Word, measure};

const LONGEST: usize = 100;

type Resource = fn(&Cost) -> &Option<(u64, Word)>;

const RESOURCES: [(&str, Resource); 2] = [("Steps", |it| &it.steps), ("Cells", |it| &it.cells)];

struct Measured {
    /// For the legend.
    title: String,
    /// Tells it from the other, if there are two.
    name: &'static str,
    separator: &'static str,
    costs: Vec<Cost>,
}

pub(super) fn work(_: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let longest = super::read_count(&inputs.text, "The length", LONGEST)?;
    let all = match inputs.rival()? {
        None => vec![Measured::new(inputs.document, "M", longest, budget)?],
        Some(rival) => vec![
            Measured::new(inputs.document, "M1", longest, budget)?,
            Measured::new(&rival, "M2", longest, budget)
                .map_err(|error| error.within("In the second machine"))?,
        ],
    };
    let lengths = all.iter().map(|one| one.costs.len()).max().unwrap_or(0);
    let sentence = |length| {
        let said = Prose::joined(all.iter().map(|one| one.say(length, longest)), &" ".into());
        Step::saying(prose!("Length {}: {}", grouped(length), said))
    };
    let [steps, cells] = RESOURCES.map(|(what, resource)| Pane {
        caption: format!("{what}, at worst, against the length of the input"),
        figure: Figure::Plot(Plot { series: all.iter().map(|one| one.series(resource)).collect() }),
    });
    let sheets = vec![table(&all, lengths)];
    Ok(Working { sheets, ..Working::new(steps, cells, (0..lengths).map(sentence).collect()) })
}

fn reading(cost: &Cost, resource: Resource) -> Option<Reading> {
    resource(cost).as_ref().map(|&(value, _)| Reading { value, is_exact: cost.is_exact() })
}

fn table(all: &[Measured], lengths: usize) -> Sheet {
    let columns =
        || RESOURCES.iter().flat_map(|resource| all.iter().map(move |one| (resource, one)));
    let head = |(&(what, _), one): (&(&str, _), &Measured)| match all.len() {
        1 => Prose::from(what),
        _ => prose!("{} {}", what, Prose::name(one.name)),
    };
    let row = |length: usize| {
        let entries = columns().map(|(&(_, resource), one)| {
            let cost = one.costs.get(length);
            match cost.and_then(|cost| reading(cost, resource)) {
                _ if cost.is_some_and(|cost| cost.looping.is_some()) => "loops".into(),
                Some(reading) => reading.to_string(),
                None => "?".into(),
            }
        });
        let cell = |text: String| Cell { consulted: vec![length], ..Cell::fixed(text) };
        Row {
            life: onwards(0),
            cells: [grouped(length)].into_iter().chain(entries).map(cell).collect(),
        }
    };
    let heads = [Prose::formula("n")].into_iter().chain(columns().map(head)).collect();
    Sheet { heads, rows: (0..lengths).map(row).collect() }
}

impl Measured {
    fn new(
        document: &Document,
        name: &'static str,
        longest: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let runner = super::runner(&document.body)?;
        let alphabet = runner.alphabet();
        let spelled = |text: &str| {
            let symbols = alphabet.read_word(text).into_iter();
            symbols.map(|input| input.symbol.map(|_| input.text)).collect::<Option<Word>>()
        };
        let tests: Vec<Word> = document.words.iter().filter_map(|it| spelled(&it.text)).collect();
        let costs = measure(&runner.machine, alphabet.names(), &tests, longest, budget)?;
        Ok(Self { title: document.title.clone(), name, separator: alphabet.separator(), costs })
    }

    fn series(&self, resource: Resource) -> Series {
        let title = if self.title.is_empty() { String::new() } else { format!(": {}", self.title) };
        let readings = self.costs.iter().map(|cost| reading(cost, resource)).collect();
        Series { name: Prose::name(self.name).then(title), readings }
    }

    fn say(&self, length: usize, longest: usize) -> Prose {
        let name = Prose::name(self.name);
        let Some(cost) = self.costs.get(length) else {
            return prose!("{} was not measured.", name);
        };
        let word = |word: &Word| Prose::word(&word.join(self.separator));
        let count = |count: u64, noun| counted(count as usize, noun);
        let worst =
            cost.steps.as_ref().zip(cost.cells.as_ref()).map(|((steps, slow), (cells, _))| {
                let (steps, cells) = (count(*steps, "step"), count(*cells, "cell"));
                prose!("takes up to {} (on {}) and {}", steps, word(slow), cells)
            });
        let looping = cost.looping.as_ref().map(|it| prose!("loops on {}", word(it)));
        let undecided = cost.undecided.as_ref().map(|it| prose!("is undecided on {}", word(it)));
        let findings =
            Prose::joined([worst, looping, undecided].into_iter().flatten(), &", and ".into());
        let among = if cost.is_exhaustive { "" } else { ", among the words that were tried" };
        let is_cut = length + 1 == self.costs.len() && length < longest;
        let cut = if is_cut { " No longer word was run." } else { "" };
        prose!("{} {}{}.{}", name, findings, among, cut)
    }
}

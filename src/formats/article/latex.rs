//! An article as a whole LaTeX document, which needs only the base packages and TikZ.

use super::{Article, Block, Line, ProofLine, Table};
use crate::base::Prose;
use crate::formats::{Written, tex, tikz};

/// `\fit` shrinks what is too wide or too tall for a page.
const LAYOUT: &str = r"\usepackage[margin=1in]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\renewcommand{\arraystretch}{1.2}
\newcommand{\shrink}[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}}
\newcommand{\fit}[1]{\par{\centering\sbox0{\shrink{#1}}\ifdim\dimexpr\ht0+\dp0>0.9\textheight
  \resizebox*{!}{0.9\textheight}{\box0}\else\leavevmode\box0\fi\par}\medskip}
";
/// A longer or wider table is cut into several.
const ROWS: usize = 36;
const COLUMNS: usize = 20;
/// A column with a text of more characters has a fixed width, and its text wraps.
const WIDEST: usize = 60;
/// A longer head over short cells wraps, as those of a truth table.
const WIDEST_HEAD: usize = 20;
const WRAPPED: &str = "p{9cm}";

pub fn write(Article { title, blocks }: &Article) -> Written {
    let (mut body, mut omissions) = (String::from("\\begin{document}\n\\sloppy\n"), Vec::new());
    if !title.is_empty() {
        body += &format!("\\section*{{{}}}\n", tex::text(title));
    }
    for block in blocks {
        body += "\n";
        body += &set(block).unwrap_or_else(|why| {
            let remark = remark(&why);
            omissions.push(why);
            remark
        });
    }
    let preamble = format!("\\documentclass{{article}}\n{}{LAYOUT}", tikz::PACKAGES);
    let mut written = tex::finish(&preamble, &(body + "\\end{document}\n"));
    written.warnings.extend(omissions);
    written
}

/// The error says why the block is left out.
fn set(block: &Block) -> Result<String, String> {
    Ok(match block {
        Block::Heading(text) => format!("\\subsection*{{{}}}\n", tex::text(text)),
        Block::Paragraph(prose) => tex::prose(prose) + "\n",
        Block::Steps(steps) if steps.is_empty() => String::new(),
        Block::Steps(steps) => {
            let items = steps.iter().map(|step| format!("  \\item {}\n", tex::prose(step)));
            format!("\\begin{{enumerate}}\n{}\\end{{enumerate}}\n", String::from_iter(items))
        }
        Block::Table(it) => table(it),
        Block::Lines(all) => all.chunks(ROWS).map(lines).collect(),
        Block::Proof(all) => all.chunks(ROWS).zip((1..).step_by(ROWS)).map(proof).collect(),
        Block::Picture(illustration) => {
            let picture = tikz::picture(illustration);
            fit(&picture.map_err(|why| super::without_picture(&why))?)
        }
        Block::Source(text) => {
            let line = |line| format!("\\texttt{{{}}}", tex::text(line));
            let filled = text.lines().filter(|line| !line.trim().is_empty());
            filled.map(line).collect::<Vec<_>>().join("\\\\\n") + "\n"
        }
        Block::Omission(why) => remark(why),
    })
}

fn remark(text: &str) -> String {
    format!("\\emph{{{}}}\n", tex::text(text))
}

fn fit(content: &str) -> String {
    format!("\\fit{{%\n{}}}\n", content.trim_end())
}

fn tabular(columns: &str, rows: &str) -> String {
    fit(&format!("\\begin{{tabular}}{{{columns}}}\n{rows}\\end{{tabular}}"))
}

fn row(cells: impl IntoIterator<Item = String>) -> String {
    format!("  {} \\\\\n", Vec::from_iter(cells).join(" & "))
}

fn longest<'a>(cells: impl Iterator<Item = &'a Prose>) -> usize {
    cells.map(|cell| cell.to_string().chars().count()).max().unwrap_or(0)
}

fn column<'a>(cells: impl Iterator<Item = &'a Prose>, usual: &'static str) -> &'static str {
    if longest(cells) > WIDEST { WRAPPED } else { usual }
}

fn table(table: &Table) -> String {
    let width = table.width();
    let pieces = (1..width.max(2)).step_by(COLUMNS).flat_map(|first| {
        let shown: Vec<usize> = [0].into_iter().chain((first..width).take(COLUMNS)).collect();
        table.rows.chunks(ROWS).map(move |rows| piece(&table.heads, rows, &shown))
    });
    pieces.collect()
}

/// Each piece of a table repeats the heads and the first column.
fn piece(heads: &[Prose], rows: &[Vec<Prose>], shown: &[usize]) -> String {
    let cells = |at: usize| rows.iter().filter_map(move |cells| cells.get(at));
    let head = |&at: &usize| {
        let text = heads.get(at).map(tex::prose).unwrap_or_default();
        let is_wide = longest(heads.get(at).into_iter()) > WIDEST_HEAD.max(longest(cells(at)));
        if is_wide { format!(r"\parbox[b]{{2.6cm}}{{\centering {text}\strut}}") } else { text }
    };
    let set = |cells: &Vec<Prose>| {
        row(shown.iter().map(|&at| cells.get(at).map(tex::prose).unwrap_or_default()))
    };
    let heads = (!heads.is_empty()).then(|| row(shown.iter().map(head)) + "  \\hline\n");
    let kinds = shown.iter().map(|&at| column(cells(at), if at == 0 { "r" } else { "c" }));
    let rows: String = heads.into_iter().chain(rows.iter().map(set)).collect();
    tabular(&Vec::from_iter(kinds).join("|"), &rows)
}

fn lines(lines: &[Line]) -> String {
    let columns = format!(
        r"{}@{{\ }}{}@{{\qquad}}{}",
        column(lines.iter().map(|line| &line.head), "r"),
        column(lines.iter().map(|line| &line.text), "l"),
        column(lines.iter().map(|line| &line.note), "l"),
    );
    let set = |Line { head, text, note }: &Line| row([head, text, note].map(tex::prose));
    tabular(&columns, &lines.iter().map(set).collect::<String>())
}

/// A box is drawn by narrow columns on either side of the lines, one pair for each depth.
fn proof((lines, first): (&[ProofLine], usize)) -> String {
    let deepest = lines.iter().map(|line| line.depth).max().unwrap_or(0);
    let rule = |depth: usize| format!("  \\cline{{{}-{}}}\n", 1 + depth, 4 + 2 * deepest - depth);
    let set = |(line, number): (&ProofLine, usize)| {
        let side = |depth, edge| match depth <= line.depth {
            true => format!(r"\multicolumn{{1}}{{{edge}}}{{}}"),
            false => String::new(),
        };
        let cells = ([number.to_string()].into_iter())
            .chain((1..=deepest).map(|depth| side(depth, "|l")))
            .chain([tex::prose(&line.formula), tex::text(&line.reason)])
            .chain((1..=deepest).rev().map(|depth| side(depth, "l|")));
        let edge = |boxes: usize| (boxes > 0).then(|| rule(line.depth + 1 - boxes));
        [edge(line.opens), Some(row(cells)), edge(line.closes)].into_iter().flatten()
    };
    let (sides, formulas) = ("l".repeat(deepest), column(lines.iter().map(|it| &it.formula), "l"));
    let rows: String = lines.iter().zip(first..).flat_map(set).collect();
    let proof = tabular(&format!(r"r{sides}{formulas}@{{\qquad}}l{sides}"), &rows);
    format!("{{\\setlength{{\\tabcolsep}}{{3pt}}\n{proof}}}\n")
}

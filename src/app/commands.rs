//! The one table of commands. The palette, the shortcut sheet and the keyboard all read it, and
//! [`Model::allows`](crate::model::Model::allows) says which are available.

use deltahat::diagram::Vec2;
use deltahat::document::Kind;
use deltahat::editor::{Mark, Steer, Way};
use deltahat::formats::Format;
use deltahat::formats::raster::USUAL_SCALE;
use deltahat::operations::practice::{TOPICS, Topic};
use deltahat::operations::{self, Study};

use crate::model::{
    Action, Authoring, Converting, Debugging, Delivery, Detail, Dialog, Drawing, Exercising,
    Keeping, Marking, Playing, Practising, Pursuing, Studying, Subject, Tab, Transfer,
};

pub const ZOOM_STEP: f64 = 1.25;

pub struct Command {
    /// Empty for a key that is too slight to list.
    pub label: String,
    /// Where commands share a chord, the first that is available takes it.
    pub keys: &'static [&'static str],
    pub action: Action,
}

impl Command {
    /// More words for the palette to find it by.
    pub fn also_known_as(&self) -> String {
        match self.action {
            Action::Convert(Converting::Watch(operation)) => {
                let verb = if operation.target == "dfa" { "determinize" } else { "" };
                format!("to {} {verb} {}", operation.target, operation.summary)
            }
            Action::Study(Studying::Watch(study)) => format!("{} {}", study.name, study.summary),
            Action::ShowDialog(Some(Dialog::Export))
            | Action::Transfer(Transfer::Export(.., Delivery::Download)) => "save file".into(),
            Action::ShowTab(Tab::Test) => {
                "equivalence equivalent equal same language settings acceptance".into()
            }
            Action::ShowTab(Tab::Table) => "alphabet symbols sigma".into(),
            Action::Exercise(_) | Action::Author(_) | Action::Mark(_) => {
                "homework practice teacher grade".into()
            }
            Action::Present(_) => "presentation mode projector lecture enlarge".into(),
            Action::ToggleTheme => "theme".into(),
            Action::Draw(Drawing::Steer(Steer::Aim)) => "add transition link connect loop".into(),
            Action::Draw(Drawing::Tidy) => "layout arrange".into(),
            _ => String::new(),
        }
    }
}

pub struct Group {
    pub title: &'static str,
    pub commands: Vec<Command>,
}

fn command(label: &str, keys: &'static [&'static str], action: impl Into<Action>) -> Command {
    Command { label: label.into(), keys, action: action.into() }
}

pub fn groups() -> [Group; 6] {
    [
        ("Edit", edit()),
        ("Convert", convert()),
        ("Play", play()),
        ("Documents", documents()),
        ("Draw", draw()),
        ("View", view()),
    ]
    .map(|(title, commands)| Group { title, commands })
}

/// What a chord may do, in the order of the table.
pub fn on_key(chord: &str) -> Vec<Action> {
    thread_local! {
        static WITH_KEYS: Vec<Command> = {
            let commands = groups().into_iter().flat_map(|group| group.commands);
            commands.filter(|command| !command.keys.is_empty()).collect()
        };
    }
    WITH_KEYS.with(|commands| {
        let bound = commands.iter().filter(|command| command.keys.contains(&chord));
        bound.map(|command| command.action.clone()).collect()
    })
}

fn edit() -> Vec<Command> {
    let nudge = |keys, x, y| command("", keys, Drawing::Nudge(Vec2::new(x, y)));
    let steer = |keys, steer| command("", keys, Drawing::Steer(steer));
    vec![
        command("", &["Escape"], Action::CancelTask),
        command("", &["Escape"], Drawing::Cancel),
        command("", &["Escape"], Action::Present(false)),
        command("Undo", &["Ctrl+Z"], Drawing::Undo),
        command("Redo", &["Ctrl+Shift+Z", "Ctrl+Y"], Drawing::Redo),
        command("Select all", &["Ctrl+A"], Drawing::SelectAll),
        command("Cut", &["Ctrl+X"], Transfer::Cut),
        command("Copy", &["Ctrl+C"], Transfer::Copy),
        command("Paste", &["Ctrl+V"], Transfer::Paste(None)),
        command("Duplicate the selection", &["Ctrl+D"], Drawing::Duplicate),
        command("Delete the selection", &["Backspace", "Delete"], Drawing::Delete),
        nudge(&["Shift+ArrowLeft"], -10.0, 0.0),
        nudge(&["Shift+ArrowRight"], 10.0, 0.0),
        nudge(&["Shift+ArrowUp"], 0.0, -10.0),
        nudge(&["Shift+ArrowDown"], 0.0, 10.0),
        steer(&["ArrowLeft"], Steer::Across(Way::Back)),
        steer(&["ArrowRight"], Steer::Across(Way::On)),
        steer(&["ArrowUp"], Steer::Around(Way::Back)),
        steer(&["ArrowDown"], Steer::Around(Way::On)),
        steer(&["Enter"], Steer::Land),
        steer(&["Enter"], Steer::Begin),
    ]
}

fn draw() -> Vec<Command> {
    vec![
        command("Add a linked state", &["Q"], Drawing::Steer(Steer::AddLinkedState)),
        command("Add a state", &["Q"], Drawing::Steer(Steer::AddState)),
        command("Draw or redirect an arrow", &["D"], Drawing::Steer(Steer::Aim)),
        command("Start state, on or off", &["S"], Drawing::Toggle(Mark::Start)),
        command("Accepting, on or off", &["A"], Drawing::Toggle(Mark::Accepting)),
        command("Rejecting, on or off", &["R"], Drawing::Toggle(Mark::Rejecting)),
        command("Rename or relabel", &["Enter", "F2"], Drawing::Retype),
        command("Change a state’s output", &["O"], Drawing::RetypeOutput),
        command("Straighten", &[], Drawing::Straighten),
        command("Add a note", &["N"], Drawing::AddNote),
        command("Tidy", &["T"], Drawing::Tidy),
    ]
}

fn convert() -> Vec<Command> {
    let watch = operations::all().map(|op| command(op.title, &[], Converting::Watch(op)));
    let rest = [
        command("Open the result", &[], Converting::OpenResult),
        command("Close the steps", &["Escape"], Converting::Close),
    ];
    let study = |study: &'static Study| command(study.title, &[], Studying::Watch(study));
    let by_hand = |topic: &'static Topic| {
        command(&format!("Try it: {}", topic.title), &[], Practising::Try(topic))
    };
    let studies = operations::study::all().map(study);
    watch.chain(studies).chain(TOPICS.iter().map(by_hand)).chain(rest).collect()
}

fn play() -> Vec<Command> {
    vec![
        command("Play or pause", &["P"], Playing::Toggle),
        command("Next step", &["ArrowRight"], Playing::Forward),
        command("Previous step", &["ArrowLeft"], Playing::Back),
        command("First step", &["Home"], Playing::First),
        command("Last step", &["End"], Playing::Last),
        command("Show or hide the trace", &[], Playing::Reveal(Detail::Trace)),
        command("Show or hide the run tree", &[], Playing::Reveal(Detail::Tree)),
        command("Show or hide the space-time picture", &[], Playing::Reveal(Detail::SpaceTime)),
        command("Breakpoint, on or off", &["B"], Debugging::ToggleBreakpoint),
        command("Clear the breakpoints", &[], Debugging::ClearBreakpoints),
        command("Run to a breakpoint", &["C"], Debugging::ToBreakpoint),
        command("Step over a subroutine", &["ArrowDown"], Debugging::StepOver),
        command("Step out of a subroutine", &["ArrowUp"], Debugging::StepOut),
        command("Go on with the run", &["G"], Pursuing::GoOn),
        command("", &["Escape"], Pursuing::Cancel),
        command("Close the run", &["Escape"], Playing::Stop),
    ]
}

fn documents() -> Vec<Command> {
    let download = |format: Format| {
        let label = format!("Download as {}", format.title());
        command(&label, &[], Transfer::Export(Subject::Document, format, Delivery::Download))
    };
    let picture = |subject, to| Transfer::Export(subject, Format::Svg, to);
    let new = |kind: Kind| command(&format!("New {}", kind.noun()), &[], Keeping::New(kind));
    let mut commands: Vec<Command> = Kind::all().map(new).collect();
    commands.extend([
        command("Library and examples", &["L"], Dialog::Library),
        command("Exercises and the course", &["E"], Exercising::Browse(None)),
        command("Make an exercise from this document", &[], Authoring::Begin),
        command("Mark a class", &[], Marking::Resume),
        command("Open a file", &["Ctrl+O"], Transfer::PickFiles),
        command("Back up the library", &[], Transfer::BackUp),
        command("Restore a backup", &[], Transfer::PickFiles),
        command("Share a link", &[], Transfer::SHARE),
        command("Export", &["Ctrl+S"], Dialog::Export),
        command("Print", &[], Transfer::Print),
        command(
            "Copy as an image",
            &[],
            picture(Subject::Document, Delivery::CopyImage(USUAL_SCALE)),
        ),
        command(
            "Download as PNG image",
            &[],
            picture(Subject::Document, Delivery::DownloadImage(USUAL_SCALE)),
        ),
        command("Download the run as an animation", &[], picture(Subject::Run, Delivery::Download)),
    ]);
    commands.extend(Format::ALL.into_iter().filter(|&it| it != Format::Link).map(download));
    commands
}

fn view() -> Vec<Command> {
    vec![
        command("Fit the diagram", &["F"], Drawing::Fit),
        command("Leave the subroutine", &["Escape"], Drawing::Show(None)),
        command("Zoom in", &["+", "="], Drawing::Zoom(ZOOM_STEP)),
        command("Zoom out", &["-"], Drawing::Zoom(ZOOM_STEP.recip())),
        command("Actual size", &["0"], Drawing::ActualSize),
        command("Test words and compare", &[], Action::ShowTab(Tab::Test)),
        command("Transition table and formal definition", &[], Action::ShowTab(Tab::Table)),
        command("Language: words, counts, classes, pumping", &[], Action::ShowTab(Tab::Language)),
        command("Practice: new problems to do by hand", &[], Dialog::PracticeTopics),
        command("The pumping game", &[], Dialog::PumpingGame),
        command("The diagonal argument: why halting is undecidable", &[], Dialog::Diagonal),
        command("Present", &["Shift+P"], Action::Present(true)),
        command("Stop presenting", &["Shift+P"], Action::Present(false)),
        command("Switch between light and dark", &[], Action::ToggleTheme),
        command("Search commands", &["Ctrl+K"], Dialog::Palette),
        command("Gestures and shortcuts", &["?"], Dialog::Shortcuts),
    ]
}

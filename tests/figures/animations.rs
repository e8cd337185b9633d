use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::formats::{Format, Written};
use deltahat::library::examples;
use deltahat::operations::export::Showing;
use deltahat::operations::playback::replay;
use roxmltree::Node;

use crate::is_small;
use crate::support::{document, example};

fn animate(document: &Document, word: &str) -> Written {
    let showing = Showing::new(document, word, &Budget { max_steps: 2_000, ..Budget::INSTANT });
    showing.and_then(|it| it.write(Format::Svg)).unwrap_or_else(|why| panic!("{word}: {why}"))
}

/// What a viewer shows at this fraction of the loop, by the rules of SMIL.
fn is_visible(element: Node, time: f64) -> bool {
    let group = element.parent().unwrap();
    let Some(animate) = group.children().find(|it| it.has_tag_name("animate")) else { return true };
    let list = |name| animate.attribute(name).unwrap().split(';');
    let begun = list("keyTimes").take_while(|key| key.parse::<f64>().unwrap() <= time).count();
    list("values").nth(begun - 1) == Some("visible")
}

#[test]
fn each_frame_lights_and_says_what_the_player_does() {
    for (title, word) in
        [("Ends in abb", "aabb"), ("aⁿbⁿ by final state", "aabb"), ("Binary increment", "1011")]
    {
        let machine = example(title);
        let run = replay(&machine.body.runnable(&Budget::INSTANT).unwrap(), word, &Budget::INSTANT);
        let svg = animate(&machine, word).text;
        let (svg, graph) = (roxmltree::Document::parse(&svg).unwrap(), machine.graph().unwrap());
        for step in 0..run.step_count() {
            let time = (step as f64 + 0.5) / (run.step_count() + 2) as f64;
            let shown = |tag| {
                svg.descendants().filter(move |it| it.has_tag_name(tag) && is_visible(*it, time))
            };
            let discs = shown("circle").filter(|it| it.attribute("fill") == Some("#e1e8fc"));
            let states = run.lit(graph, step).into_iter().filter(|&id| graph.state(id).is_some());
            assert_eq!(discs.count(), states.count(), "{title}, step {step}");

            let lines = shown("text").filter(|it| it.attribute("font-size") == Some("19"));
            let mut lines: Vec<Node> =
                lines.filter(|it| it.attribute("fill") == Some("#1c2230")).collect();
            lines.sort_by_key(|line| line.attribute("y").unwrap().parse::<f64>().unwrap() as i64);
            let said: String =
                lines.iter().flat_map(Node::children).filter_map(|it| it.text()).collect();
            assert_eq!(said, run.frame(step).sentence.to_string());
        }
    }
}

#[test]
fn every_example_that_runs_can_be_animated() {
    let runs = |it: &Document| it.body.takes_words() || it.body.has_sample();
    for example in examples().filter(runs).filter(is_small) {
        let word = example.words.first().map_or("", |word| &word.text);
        let svg = animate(&example, word).text;
        roxmltree::Document::parse(&svg).unwrap();
        assert!(svg.contains(">Step ") && !svg.contains("NaN"), "{}", example.title);
    }
}

#[test]
fn a_long_run_is_cut_off_with_a_warning() {
    let Written { text, warnings } = animate(&document("start: p\np -> p: a"), &"a".repeat(600));
    assert!(warnings[0].starts_with("Only the first 500 of "), "{warnings:?}");
    assert_eq!(text.matches(">Step ").count(), 500);
}

//! The gallery.

use std::fs;

use deltahat::base::{Budget, Verdict};
use deltahat::diagram::Scene;
use deltahat::formats;
use deltahat::library::examples;

#[test]
fn every_file_is_in_the_gallery_and_reads_without_a_warning() {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/static/examples")).unwrap();
    let paths: Vec<_> = folder.map(|file| file.unwrap().path()).collect();
    assert_eq!(paths.len(), examples().count());
    for path in paths {
        let opened = formats::read(&fs::read(&path).unwrap()).unwrap();
        assert_eq!(opened.warnings, [""; 0], "{path:?}");
        assert!(examples().any(|example| example == opened.document), "{path:?}");
    }
}

#[test]
fn every_example_gets_its_expected_verdicts_and_outputs() {
    for example in examples().filter(|example| example.body.takes_words()) {
        assert!(!example.title.is_empty() && !example.words.is_empty(), "{example:?}");
        let runnable = example.body.runnable(&Budget::INSTANT).unwrap();
        for word in &example.words {
            let is_endless = word.expected == Some(Verdict::Undecided);
            let budget = if is_endless { Budget::INSTANT } else { Budget::WORKER };
            let ran = runnable.run(&word.text, &budget);
            assert_eq!(word.is_met_by(&ran), Some(true), "{}: {}", example.title, word.text);
        }
    }
}

#[test]
fn every_drawing_is_placed_and_clear() {
    for example in examples() {
        let Some(graph) = example.graph() else { continue };
        assert!(graph.states.iter().all(|state| state.at.is_some()), "{}", example.title);
        assert_eq!(Scene::new(graph).conflicts(), [], "{}", example.title);
    }
}

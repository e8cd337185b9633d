use deltahat::base::Result;
use deltahat::diagram::{Scene, StateShape, tree};
use deltahat::document::Expression;
use deltahat::regex::Tree;
use fastrand::Rng;

use crate::random;

fn drawn(tree: &Tree) -> Result<Scene> {
    tree::scene(tree, Tree::sign, Tree::children)
}

fn typed(text: &str) -> Result<Scene> {
    drawn(&Expression::new(text).parse().unwrap().tree)
}

#[test]
fn nodes_show_their_operators_level_by_level() {
    let scene = typed("~a*b|[0-9]{2}&ε").unwrap();
    let names: Vec<&str> = scene.states.iter().map(|node| node.name.as_str()).collect();
    assert_eq!(names, ["∪", "∘", "∩", "¬", "b", "{2}", "ε", "*", "[0-9]", "a"]);
}

#[test]
fn nodes_keep_their_order_and_their_distance_and_parents_are_centred() {
    let mut random = Rng::with_seed(1);
    for _ in 0..300 {
        let symbols = random::symbols(&mut random);
        let scene = drawn(&random::tree(&mut random, symbols, 4)).unwrap();
        for (one, next) in scene.states.iter().zip(&scene.states[1..]) {
            let is_beside = one.center.y == next.center.y && one.bounds().x1 < next.bounds().x0;
            assert!(is_beside || one.bounds().y1 < next.bounds().y0);
        }
        for family in scene.arrows.chunk_by(|one, other| one.from == other.from) {
            let x = |id| scene.state(id).map(|node: &StateShape| node.center.x).unwrap();
            let middle = (x(family[0].to) + x(family[family.len() - 1].to)) / 2.0;
            assert!((x(family[0].from) - middle).abs() < 1e-6);
        }
    }
}

#[test]
fn a_large_tree_is_refused_by_its_limit() {
    assert_eq!(typed(&"a".repeat(tree::MOST_NODES - 1)).unwrap().states.len(), tree::MOST_NODES);
    let refusal = typed(&"a".repeat(tree::MOST_NODES)).unwrap_err().to_string();
    assert_eq!(refusal, "A tree is drawn up to a limit of 400 nodes, and this one has more.");
}

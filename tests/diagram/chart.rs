//! Charts of random shapes, and of none that makes sense.

use deltahat::base::Prose;
use deltahat::diagram::chart::{Arrangement, Chart, Form, MOST_NODES, Picture, Tone};
use deltahat::diagram::{Point, Rect};
use deltahat::document::Expression;
use deltahat::regex::Tree;
use fastrand::Rng;
use kurbo::ParamCurve;

use Arrangement::{Automaton, Layers, TreeOverLeaves};

const ARRANGEMENTS: [Arrangement; 4] = [Arrangement::Tree, TreeOverLeaves, Layers, Automaton];

fn text(random: &mut Rng, longest: usize) -> Prose {
    let length = if random.bool() { 1 } else { random.usize(1..=longest) };
    Prose::formula(&"a".repeat(length))
}

fn remark(random: &mut Rng) -> Prose {
    if random.u8(..3) == 0 { text(random, 8) } else { Prose::default() }
}

/// As the arrangement wants it.
fn random_chart(random: &mut Rng, arrangement: Arrangement) -> Chart {
    let (mut chart, count) = (Chart::new(arrangement), random.usize(1..20));
    for node in 0..count {
        chart.add(text(random, 14), Tone::Plain, 0);
        chart.nodes[node].caption = remark(random);
        if random.u8(..8) == 0 {
            chart.nodes[node].lines.push(text(random, 14));
        }
        if node > 0 && random.u8(..12) > 0 {
            chart.link(random.usize(..node), node, remark(random));
        }
    }
    for _ in 0..count / 2 {
        let (from, to) = (random.usize(..count), random.usize(..count));
        if arrangement == Automaton || (arrangement == Layers && from < to) {
            chart.link(from, to, remark(random));
        }
    }
    chart
}

fn pictures(arrangement: Arrangement) -> impl Iterator<Item = (Chart, Picture)> {
    (0..150).map(move |seed| {
        let chart = random_chart(&mut Rng::with_seed(seed), arrangement);
        let picture = Picture::new(&chart);
        (chart, picture)
    })
}

fn center(picture: &Picture, node: usize) -> Point {
    picture.nodes[node].body.center()
}

fn syntax_tree(text: &str) -> deltahat::base::Result<Chart> {
    let tree = Expression::new(text).parse().unwrap().tree;
    Chart::of_tree(&tree, |node| Prose::formula(&node.sign()), Tree::children)
}

#[test]
fn nodes_and_labels_keep_clear_of_each_other() {
    for (chart, picture) in ARRANGEMENTS.into_iter().flat_map(pictures) {
        let labels = picture.links.iter().filter_map(|link| Some(link.label.as_ref()?.bounds));
        let areas: Vec<Rect> = picture.nodes.iter().map(|it| it.bounds()).chain(labels).collect();
        for (index, one) in areas.iter().enumerate() {
            assert!(picture.bounds.contains_rect(*one));
            for other in &areas[..index] {
                assert!(one.intersect(*other).area() < 1e-6, "{one} {other} in\n{}", chart.text(0));
            }
        }
    }
}

#[test]
fn no_link_runs_through_a_node() {
    for (chart, picture) in ARRANGEMENTS.into_iter().flat_map(pictures) {
        for segment in picture.links.iter().flat_map(|link| link.line.segments()) {
            for at in (0..=8).map(|eighth| segment.eval(f64::from(eighth) / 8.0)) {
                let is_hit =
                    picture.nodes.iter().any(|it| it.body.inflate(-8.0, -8.0).contains(at));
                assert!(!is_hit, "{at} in {:?}\n{}", chart.arrangement, chart.text(0));
            }
        }
    }
}

#[test]
fn children_are_in_order_under_the_middle_of_their_parent() {
    for (chart, picture) in pictures(Arrangement::Tree).chain(pictures(TreeOverLeaves)) {
        for parent in 0..chart.nodes.len() {
            let links = chart.links.iter().filter(|link| link.from == parent);
            let children: Vec<Point> = links.map(|link| center(&picture, link.to)).collect();
            let Some((first, last)) = children.first().zip(children.last()) else { continue };
            assert!(children.is_sorted_by(|one, next| one.x < next.x));
            assert!((first.midpoint(*last).x - center(&picture, parent).x).abs() < 1e-6);
        }
    }
}

#[test]
fn links_go_down() {
    for (chart, picture) in ARRANGEMENTS[..3].iter().copied().flat_map(pictures) {
        for link in &chart.links {
            assert!(picture.nodes[link.from].body.y1 < picture.nodes[link.to].body.y0);
        }
    }
}

#[test]
fn the_leaves_spell_the_word_on_one_line() {
    let chart = Chart { arrangement: TreeOverLeaves, ..syntax_tree("a(b|(c*d)*)*e|f").unwrap() };
    let picture = Picture::new(&chart);
    let place = |text| chart.nodes.iter().position(|node| node.text() == text).unwrap();
    let leaves = ["a", "b", "c", "d", "e", "f"].map(|text| center(&picture, place(text)));
    assert!(leaves.is_sorted_by(|one, next| one.x < next.x && (one.y - next.y).abs() < 1e-6));
}

#[test]
fn a_subtree_takes_the_place_of_the_one_that_it_replaces() {
    let mut chart = Chart::default();
    let [root, old, new, other] = [0, 0, 2, 0].map(|step| chart.add("x".into(), Tone::Plain, step));
    chart.nodes[old].life.end = 2;
    [old, new, other].into_iter().for_each(|child| _ = chart.link(root, child, ""));
    let picture = Picture::new(&chart);
    assert_eq!(center(&picture, old), center(&picture, new));
    assert!(center(&picture, new).x < center(&picture, other).x);
}

#[test]
fn the_text_decides_the_form_and_is_cut_if_too_long() {
    let mut chart = Chart::default();
    for length in [1, 9, 100_000] {
        chart.add(Prose::formula(&"a".repeat(length)), Tone::Plain, 0);
    }
    let tall = chart.add("a".into(), Tone::Plain, 0);
    chart.nodes[tall].lines = vec!["a".into(); 1_000];
    let nodes = Picture::new(&chart).nodes;
    let forms: Vec<Form> = nodes.iter().map(|node| node.form).collect();
    assert_eq!(forms, [Form::Disc, Form::Pill, Form::Pill, Form::Box]);
    for cut in &nodes[2..] {
        assert_eq!(cut.lines.last().unwrap().runs.last().unwrap().text, "…");
        assert!(cut.body.width().max(cut.body.height()) < 700.0);
    }
}

#[test]
fn any_links_at_all_give_a_picture_and_a_text() {
    let mut random = Rng::with_seed(2);
    for arrangement in ARRANGEMENTS.into_iter().cycle().take(600) {
        let (mut chart, count) = (Chart::new(arrangement), random.usize(..8));
        for node in 0..count {
            chart.add(remark(&mut random), Tone::Bare, 0);
            chart.nodes[node].life = random.usize(..3)..random.usize(..4);
            chart.nodes[node].lines.truncate(random.usize(..3));
        }
        for _ in 0..random.usize(..14) {
            chart.link(random.usize(..=count), random.usize(..=count), remark(&mut random));
        }
        let picture = Picture::new(&chart);
        assert!(picture.nodes.len() == count && picture.bounds.is_finite());
        let visible = chart.nodes.iter().filter(|node| node.life.contains(&1)).count();
        assert!(chart.text(1).lines().count() >= visible);
    }
}

#[test]
fn a_chart_past_the_limit_is_drawn_up_to_it() {
    for arrangement in ARRANGEMENTS {
        let mut chart = Chart::new(arrangement);
        for node in 0..2 * MOST_NODES {
            chart.add("a".into(), Tone::Plain, 0);
            chart.link(node, node + 1, "");
            chart.link(node / 2, node + 1, "");
        }
        assert_eq!(Picture::new(&chart).nodes.len(), MOST_NODES);
    }
}

#[test]
fn a_tree_prints_as_an_outline_and_a_graph_as_a_list() {
    let mut chart = syntax_tree("a*|b").unwrap();
    chart.links[1].label = "else".into();
    chart.nodes[3].caption = "deep".into();
    assert_eq!(chart.text(0), "∪\n├─ *\n│  └─ a  (deep)\n└─ else: b\n");
    chart.arrangement = Layers;
    chart.nodes[3].life = 1..2;
    assert_eq!(chart.text(0), "#0  ∪\n    → #1\n    else → #2\n#1  *\n#2  b\n");
}

#[test]
fn a_syntax_tree_shows_its_operators_level_by_level_up_to_the_limit() {
    let chart = syntax_tree("~a*b|[0-9]{2}&ε").unwrap();
    let texts: Vec<String> = chart.nodes.iter().map(|node| node.text()).collect();
    assert_eq!(texts, ["∪", "∘", "∩", "¬", "b", "{2}", "ε", "*", "[0-9]", "a"]);

    assert_eq!(syntax_tree(&"a".repeat(MOST_NODES - 1)).unwrap().nodes.len(), MOST_NODES);
    let refusal = syntax_tree(&"a".repeat(MOST_NODES)).unwrap_err().to_string();
    assert_eq!(refusal, "A tree is drawn up to a limit of 2,000 nodes, and this one has more.");
}

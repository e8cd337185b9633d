use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use deltahat::base::{ErrorKind, limits};
use deltahat::formats::link;

use crate::{assert_says, document, frozen, refusal};

const ADDRESS: &str = "https://a-long-university-name.example/~lecturer/deltahat-1/";

fn sample() -> String {
    link::fragment(&document(frozen::FINITE[0]))
}

#[test]
fn a_ten_state_dfa_fits_in_500_characters() {
    assert_eq!(ADDRESS.len(), 60);
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let mut text = String::from("title: Binary multiples of ten\nstart: q0\n");
        for state in 0..10 {
            let [on_0, on_1] = [(); 2].map(|()| random.u8(..10));
            let [x, y] = [(); 2].map(|()| random.i32(-limits::COORDINATE..limits::COORDINATE));
            text += &format!("q{state} -> q{on_0}: 0\nq{state} -> q{on_1}: 1\n");
            text += &format!("at q{state}: {x}, {y}\n");
            text.extend(random.bool().then(|| format!("accept: q{state}\n")));
        }
        let length = ADDRESS.len() + link::fragment(&document(&text)).len();
        assert!(length < 500, "{length}");
    }
}

#[test]
fn a_link_cut_anywhere_says_so() {
    let fragment = sample();
    for cut in 0..fragment.len() {
        let part = &fragment[..cut];
        assert_says(link::read(part).unwrap_err(), "cut off");
        assert_says(refusal(&format!("{ADDRESS}{part}")), "cut off");
        assert_says(
            refusal(&format!("{ADDRESS}{part}…")),
            if cut > 3 { "cut off" } else { "link" },
        );
        assert_eq!(link::is_link(part), cut > 1, "{part}");
    }
}

#[test]
fn a_changed_character_never_opens_as_another_document() {
    let (fragment, original) = (sample(), document(frozen::FINITE[0]));
    let mut damaged = 0;
    for at in 4..fragment.len() {
        let mut changed = fragment.clone();
        changed.replace_range(at..=at, if &fragment[at..=at] == "x" { "A" } else { "x" });
        match link::read(&changed) {
            Ok(opened) => assert_eq!(opened.document, original),
            Err(error) => damaged += usize::from(error.to_string().contains("damaged")),
        }
    }
    // A change can also hide the end of the stream, and then it looks like a cut.
    assert!(damaged > fragment.len() * 8 / 10, "{damaged} of {}", fragment.len());
    assert_says(refusal(&fragment.replacen("v1.e", "v1.e!", 1)), "damaged");
}

#[test]
fn mail_and_chat_do_no_harm() {
    let fragment = sample();
    let (head, tail) = fragment.split_at(40);
    let encoded: String = fragment.bytes().map(|byte| format!("%{byte:02X}")).collect();
    for text in [
        format!("  {ADDRESS}{head}\r\n  {tail}\n"),
        format!("{ADDRESS}{head}\n> {tail}"),
        format!("{ADDRESS}{head}%0D%0A{tail}"),
        format!("<{ADDRESS}{fragment}>."),
        format!("({ADDRESS}?a=b{fragment}), thanks"),
        format!("{ADDRESS}{fragment} see you"),
        format!("{ADDRESS}{encoded}"),
        format!("{fragment}=="),
    ] {
        assert!(link::is_link(&text), "{text}");
        assert_eq!(document(&text), document(&fragment));
    }
}

#[test]
fn other_text_is_no_link() {
    for text in ["", ADDRESS, "#main", "#view", "re:#v1.", "#v1.2 of my machine\nstart: p"] {
        assert!(!link::is_link(text), "{text}");
    }
}

#[test]
fn a_newer_link_says_so() {
    let error = refusal("#v2.anything");
    assert_eq!(error.kind(), ErrorKind::Unsupported);
    assert_says(error, "newer version");
}

#[test]
fn inflating_has_a_limit() {
    let blank = vec![b' '; limits::PAGE_FILE_BYTES + 1];
    let packed = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(&blank, 1));
    assert_eq!(refusal(&format!("#v1.{packed}")).kind(), ErrorKind::Limit);
}

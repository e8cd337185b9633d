//! The input is a link, and also what a link holds: no mutation would get past a checksum.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use deltahat::formats::{Format, link};
use deltahat::operations::practice::Recipe;
use miniz_oxide::deflate::compress_to_vec;
use serde_json::Value;

use super::files;
use super::seeds::{Seeds, foreign, frozen};

pub fn link(input: &[u8]) {
    match str::from_utf8(input) {
        Ok(text) if text.starts_with("#v") || text.starts_with("http") => {
            link::contents(text).ok();
            if let Some(Ok(recipe)) = Recipe::from_link(text) {
                assert_eq!(Recipe::from_link(&recipe.fragment()), Some(Ok(recipe)));
            }
            files::document(input);
        }
        Ok(text) => {
            let fragment = link::holding(text).unwrap().text;
            assert_eq!(link::contents(&fragment).as_deref(), Ok(text));
            link::read(&fragment).iter().for_each(|opened| files::assert_sound(&opened.document));
        }
        Err(_) => files::document(automatarium_link(input).as_bytes()),
    }
}

pub fn seeds() -> Seeds {
    let packed =
        |json: &Vec<u8>| rmp_serde::to_vec(&serde_json::from_slice::<Value>(json).ok()?).ok();
    let projects = foreign("json").iter().filter_map(packed).collect();
    let practice = vec![b"https://example.org/#practice.subset.easy.7".to_vec()];
    let texts = frozen(Format::Text.extension());
    [frozen("link"), foreign("link"), texts, projects, practice].concat()
}

/// The link that Automatarium would make of this MessagePack.
pub fn automatarium_link(packed: &[u8]) -> String {
    let shift = |sum: u32, _| (sum >> 1) ^ (0xedb8_8320 * (sum & 1));
    let checksum = !packed.iter().fold(!0, |sum, &byte| (0..8).fold(sum ^ u32::from(byte), shift));
    let ending = [checksum, packed.len() as u32].map(u32::to_le_bytes).concat();
    let file = [vec![0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3], compress_to_vec(packed, 1), ending];
    let digits = STANDARD_NO_PAD.encode(file.concat()).replace('/', "_");
    format!("https://example.org/share/raw/{digits}")
}

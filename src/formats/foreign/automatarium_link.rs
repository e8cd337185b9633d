//! Automatarium's share links: a project or a module in MessagePack, gzip and base64.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use serde::Deserialize;
use serde_json::Value;

use crate::base::{Error, Result, limits};
use crate::formats::{link, size};

const PATHS: [&str; 2] = ["/share/raw/", "/share/module/"];
/// How gzip begins when it names no file. Six more bytes give a time and a system.
const OPENING: [u8; 4] = [0x1f, 0x8b, 8, 0];
/// Of lists and maps, which a module nests a few deep.
const DEEPEST: usize = 32;

pub fn recognises(text: &str) -> bool {
    link::is_address(text) && !link::is_link(text) && payload(text).is_some()
}

/// What the link holds, as the file of the same project or module would have it.
pub fn json(text: &str) -> Result<String> {
    let address = link::percent_decoded(text).replace(char::is_whitespace, "");
    let is_digit = |c: &char| c.is_ascii_alphanumeric() || matches!(c, '+' | '_');
    let digits: String =
        payload(&address).ok_or_else(damaged)?.chars().take_while(is_digit).collect();
    let packed = unzip(&STANDARD_NO_PAD.decode(digits.replace('_', "/")).map_err(|_| damaged())?)?;
    // A value may take a single byte.
    size::check_parts(packed.len(), "bytes in an Automatarium link")?;
    let mut reader = rmp_serde::Deserializer::from_read_ref(&packed);
    reader.set_max_depth(DEEPEST);
    Ok(Value::deserialize(&mut reader).map_err(|_| damaged())?.to_string())
}

fn payload(address: &str) -> Option<&str> {
    PATHS.iter().find_map(|path| Some(address.split_once(path)?.1))
}

fn unzip(file: &[u8]) -> Result<Vec<u8>> {
    let rest = file.strip_prefix(&OPENING).and_then(|rest| rest.get(6..));
    let (stream, ending) = rest.and_then(<[u8]>::split_last_chunk::<8>).ok_or_else(damaged)?;
    match decompress_to_vec_with_limit(stream, limits::PAGE_FILE_BYTES) {
        Ok(bytes) if ending.starts_with(&checksum(&bytes).to_le_bytes()) => Ok(bytes),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(link::too_large()),
        _ => Err(damaged()),
    }
}

/// CRC-32.
fn checksum(bytes: &[u8]) -> u32 {
    let shift = |sum: u32, _| (sum >> 1) ^ (0xedb8_8320 * (sum & 1));
    !bytes.iter().fold(!0, |sum, &byte| (0..8).fold(sum ^ u32::from(byte), shift))
}

fn damaged() -> Error {
    Error::invalid("This Automatarium link is cut off or damaged. Copy the whole of it again.")
}

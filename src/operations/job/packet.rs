//! The form in which jobs and answers cross between the page and its workers.
//!
//! Both ends are one program, so the bytes need not describe themselves, and the code that reads
//! them is a fraction of that for JSON. The price is that no type in a packet may skip a field, or
//! be flattened, untagged or internally tagged.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::base::{Error, Result};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Packet(#[serde(with = "serde_bytes")] Vec<u8>);

impl Packet {
    pub fn of(value: &impl Serialize) -> Self {
        Self(postcard::to_extend(value, Vec::new()).expect("every list knows its length"))
    }

    pub fn read<T: DeserializeOwned>(&self) -> Result<T> {
        postcard::from_bytes(&self.0).map_err(|_| garbled())
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }
}

pub fn garbled() -> Error {
    Error::unsupported("The page and its worker misunderstood each other. Reload.")
}

impl From<Vec<u8>> for Packet {
    fn from(bytes: Vec<u8>) -> Self {
        Self(bytes)
    }
}

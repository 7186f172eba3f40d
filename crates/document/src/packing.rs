//! Bytes as short text that is safe anywhere: deflated, and in URL-safe Base64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;

/// As short as it can be made.
pub fn pack(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec(bytes, 10))
}

pub fn pack_quickly(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec(bytes, 1))
}

/// `None` if it is damaged, or holds more than `limit` bytes.
pub fn unpack(text: &str, limit: usize) -> Option<Vec<u8>> {
    decompress_to_vec_with_limit(&URL_SAFE_NO_PAD.decode(text).ok()?, limit).ok()
}

/// For `#[serde(with)]`: bytes in Base64, which is a third the length of a list of numbers.
pub mod as_text {
    use serde::{Deserialize, Deserializer, Serializer, de};

    use super::{Engine, URL_SAFE_NO_PAD};

    pub fn serialize<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&URL_SAFE_NO_PAD.encode(bytes))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u8>, D::Error> {
        URL_SAFE_NO_PAD.decode(String::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

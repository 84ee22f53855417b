//! From the bytes of a file, however it was saved, to JSON.

use super::json::read_json;
use super::{Problem, Refusal};
use serde_json::Value;

const MEGABYTE: usize = 1 << 20;
const MAX_BYTES: usize = 16 * MEGABYTE;

/// Reads JSON in UTF-8 or UTF-16, with or without a byte-order mark or a Markdown fence.
pub fn parse_document(bytes: &[u8]) -> Result<Value, Refusal> {
    if bytes.len() > MAX_BYTES {
        let megabytes = (bytes.len() as f64 / MEGABYTE as f64 * 10.0).ceil() / 10.0;
        return Err(Problem::TooLarge { megabytes, limit: MAX_BYTES / MEGABYTE }.into());
    }
    let text = decode(bytes)?;
    // Old Macs end lines with a lone CR, and DOS tools end files with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let text = unfenced(&text).unwrap_or(text);
    if text.trim().is_empty() {
        return Err(Problem::Empty.into());
    }
    read_json(&text)
}

fn decode(bytes: &[u8]) -> Result<String, Refusal> {
    let unit_from: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => u16::from_be_bytes,
        _ => return decode_utf8(bytes),
    };
    let units: Vec<u16> = bytes.as_chunks().0.iter().map(|&pair| unit_from(pair)).collect();
    String::from_utf16(&units)
        .ok()
        .filter(|text| !text.contains('\0'))
        .ok_or_else(|| Problem::NotText.into())
}

fn decode_utf8(bytes: &[u8]) -> Result<String, Refusal> {
    str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
        let line = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
        Problem::NotUtf8 { line }.into()
    })
}

/// The inside of the first Markdown code fence, on the same lines, unless the text is bare JSON.
fn unfenced(text: &str) -> Option<String> {
    if text.trim_start().starts_with(['{', '[']) {
        return None;
    }
    let is_fence = |line: &str| ["```", "~~~"].iter().any(|mark| line.trim().starts_with(mark));
    let first = text.lines().position(is_fence)? + 1;
    let inside: Vec<&str> = text.lines().skip(first).take_while(|line| !is_fence(line)).collect();
    Some("\n".repeat(first) + &inside.join("\n"))
}

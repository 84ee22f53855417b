//! Numbers within text, read by the JSON reader. `str::parse` would add 13 KB to the download.

use super::json::read_json;

/// Takes every finite number that `str::parse` does, such as "+.5", "007" and "1.e3".
pub(super) fn read_decimal(text: &str) -> Option<f64> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let (digits, exponent) = unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let are_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let has_digits = !(whole.is_empty() && fraction.is_empty());
    if !(has_digits && are_digits(whole) && are_digits(fraction)) || text.trim_end() != text {
        return None;
    }
    let whole = whole.trim_start_matches('0');
    let size = read_json(&format!("{whole:0>1}.{fraction:0<1}{exponent}")).ok()?.as_f64()?;
    Some(if text.starts_with('-') { -size } else { size })
}

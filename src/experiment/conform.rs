//! Checks a document against its schema, and says what is wrong in its author's terms.
//!
//! General validators are far larger than this and cannot suggest a spelling or read `"8 d"`.

use super::{Refusal, Seconds, Steps};
use serde_json::{Map, Value};

/// Checks `value` against `schema`. On the way, times become numbers, `20.0` becomes a whole
/// number where one is wanted, and optional settings that are `null` are dropped.
pub fn conform(value: &mut Value, schema: &Value, path: &str) -> Result<(), Refusal> {
    if let Some(choices) = choices(schema) {
        return conform_choice(value, &choices, path);
    }
    match (main_type(schema), &mut *value) {
        ("object", Value::Object(settings)) => conform_object(settings, schema, path),
        ("array", Value::Array(items)) => conform_list(items, schema, path),
        ("number" | "integer", _) => conform_number(value, schema, path),
        ("string", Value::String(text)) => conform_text(text, schema, path),
        ("boolean", Value::Bool(_)) => Ok(()),
        ("object", _) => Err(mismatch(path, value, "a group of settings in braces, { … }")),
        ("array", _) => Err(mismatch(path, value, "a list in brackets, [ … ]")),
        ("string", _) => Err(mismatch(path, value, "text in double quotes")),
        _ => Err(mismatch(path, value, "true or false, without quotes")),
    }
}

/// The first of a schema's types: the one that is not `null`, nor a time's `string`.
pub fn main_type(schema: &Value) -> &str {
    schema["type"].as_str().or(schema["type"][0].as_str()).unwrap_or_default()
}

fn has_type(schema: &Value, name: &str) -> bool {
    schema["type"].as_array().is_some_and(|types| types.iter().any(|other| other == name))
}

fn choices(schema: &Value) -> Option<Vec<&str>> {
    let plain = schema["enum"].as_array().map(|names| names.iter().filter_map(Value::as_str));
    plain.map(Iterator::collect).or_else(|| {
        let documented = schema["oneOf"].as_array()?.iter();
        documented.map(|choice| choice["const"].as_str()).collect()
    })
}

fn conform_choice(value: &Value, choices: &[&str], path: &str) -> Result<(), Refusal> {
    let text = value.as_str().unwrap_or_default();
    if choices.contains(&text) {
        return Ok(());
    }
    let allowed = format!("one of {}{}", choices.join(", "), suggestion(text, choices));
    Err(mismatch(path, value, &allowed))
}

fn conform_object(
    settings: &mut Map<String, Value>,
    schema: &Value,
    path: &str,
) -> Result<(), Refusal> {
    let properties = &schema["properties"];
    settings.retain(|key, value| !(value.is_null() && has_type(&properties[key], "null")));
    for (key, value) in settings.iter_mut() {
        match properties.get(key) {
            Some(property) => conform(value, property, &join(path, key))?,
            None => {
                let problem = format!("(set to {}) {}", show(value), unknown_key(key, schema));
                return Err(Refusal::at(join(path, &shorten(key)), problem));
            }
        }
    }
    let required = schema["required"].as_array().into_iter().flatten().filter_map(Value::as_str);
    required
        .into_iter()
        .find(|&key| !settings.contains_key(key))
        .map_or(Ok(()), |key| Err(Refusal::at(join(path, key), "is missing, and is required")))
}

/// The end of a sentence about a key that `schema` does not have.
pub fn unknown_key(key: &str, schema: &Value) -> String {
    let properties = schema["properties"].as_object().into_iter().flatten();
    let known: Vec<&str> = properties.map(|(name, _)| name.as_str()).collect();
    if known.is_empty() {
        return "is not a setting".into();
    }
    format!("is not a setting; allowed here: {}{}", known.join(", "), suggestion(key, &known))
}

fn suggestion(typed: &str, known: &[&str]) -> String {
    let typed = shorten(typed.trim()).to_ascii_lowercase();
    let distance = |name: &str| strsim::osa_distance(&typed, name);
    known
        .iter()
        .filter(|name| {
            distance(name) <= name.len().div_ceil(3) || (typed.len() > 2 && name.contains(&typed))
        })
        .min_by_key(|name| distance(name))
        .map(|name| format!(". Did you mean \"{name}\"?"))
        .unwrap_or_default()
}

fn conform_list(items: &mut [Value], schema: &Value, path: &str) -> Result<(), Refusal> {
    let count = items.len() as u64;
    if let Some(least) = schema["minItems"].as_u64().filter(|&least| count < least) {
        return Err(Refusal::at(path, format!("has {count} entries; it needs at least {least}")));
    }
    if let Some(most) = schema["maxItems"].as_u64().filter(|&most| count > most) {
        return Err(Refusal::at(path, format!("has {count} entries; the limit is {most}")));
    }
    let mut items = items.iter_mut().enumerate();
    items.try_for_each(|(index, item)| conform(item, &schema["items"], &format!("{path}[{index}]")))
}

fn conform_text(text: &str, schema: &Value, path: &str) -> Result<(), Refusal> {
    let length = text.chars().count() as u64;
    match schema["maxLength"].as_u64() {
        Some(most) if length > most => {
            Err(Refusal::at(path, format!("has {length} characters; the limit is {most}")))
        }
        _ => Ok(()),
    }
}

fn conform_number(value: &mut Value, schema: &Value, path: &str) -> Result<(), Refusal> {
    let whole = main_type(schema) == "integer";
    let least = schema["minimum"].as_f64().unwrap_or(f64::MIN);
    let most = schema["maximum"].as_f64().unwrap_or(f64::MAX);
    let number = match (value.as_str(), has_type(schema, "string")) {
        (Some(text), true) if schema["x-unit"] == "s" => Seconds::parse(text).map(|time| time.0),
        (Some(text), true) => Steps::parse(text).map(|steps| steps.0),
        _ => value.as_f64(),
    };
    *value = match number {
        Some(number) if (least..=most).contains(&number) && !whole => number.into(),
        Some(number) if (least..=most).contains(&number) && number.fract() == 0.0 => {
            (number as i64).into()
        }
        _ => return Err(mismatch(path, value, &allowed_numbers(schema, value))),
    };
    Ok(())
}

fn allowed_numbers(schema: &Value, found: &Value) -> String {
    let unit = schema["x-unit"].as_str();
    let is_time = unit == Some("s");
    let bound = |number| if is_time { Seconds(number).to_string() } else { show_number(number) };
    let range = match (schema["minimum"].as_f64(), schema["maximum"].as_f64()) {
        (Some(least), Some(most)) if least == most => return bound(least),
        (Some(least), Some(most)) => format!(" from {} to {}", bound(least), bound(most)),
        _ => String::new(),
    };
    if is_time {
        return format!(
            "a time{range}: a number (with a point for decimals) and one of the units \
             s, min, h, d, weeks, years"
        );
    }
    let kind = if main_type(schema) == "integer" { "a whole number" } else { "a number" };
    let unit = unit.map(|unit| format!(" {unit}")).unwrap_or_default();
    let quoted = found.is_string() && !has_type(schema, "string");
    format!("{kind}{range}{unit}{}", if quoted { ", without quotes" } else { "" })
}

fn mismatch(path: &str, value: &Value, allowed: &str) -> Refusal {
    Refusal::at(path, format!("is {}, but must be {allowed}", show(value)))
}

fn join(path: &str, key: &str) -> String {
    if path.is_empty() { key.into() } else { format!("{path}.{key}") }
}

fn show(value: &Value) -> String {
    match value.as_f64() {
        Some(number) => show_number(number),
        None => shorten(&value.to_string()),
    }
}

pub fn show_number(number: f64) -> String {
    if number == 0.0 || (1e-3..1e16).contains(&number.abs()) {
        number.to_string()
    } else {
        format!("{number:e}")
    }
}

fn shorten(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

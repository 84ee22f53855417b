//! From text to JSON, losing nothing, or to the reason why the text is something else.

use super::{Hint, Problem, Refusal};
use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};
use std::cell::RefCell;

pub(super) fn read_json(text: &str) -> Result<Value, Refusal> {
    let repeated = RefCell::new(None);
    let mut json = serde_json::Deserializer::from_str(text);
    let value = OnceEach { repeated: &repeated }.deserialize(&mut json);
    value.and_then(|value| json.end().map(|()| value)).map_err(|error| match repeated.take() {
        Some(path) => Problem::RepeatedKey { line: error.line() }.at(path.trim_start_matches('.')),
        None => explain(&error, text),
    })
}

/// Reads a value in which no key comes twice. Ordinary readers keep the last, and drop the first.
#[derive(Clone, Copy)]
struct OnceEach<'a> {
    /// The path of a repeated key, which grows outwards as the error is passed up.
    repeated: &'a RefCell<Option<String>>,
}

impl OnceEach<'_> {
    fn within(self, step: String) {
        if let Some(path) = self.repeated.borrow_mut().as_mut() {
            path.insert_str(0, &step);
        }
    }
}

impl<'de> DeserializeSeed<'de> for OnceEach<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<Value, D::Error> {
        json.deserialize_any(self)
    }
}

macro_rules! visit_plainly {
    ($($method:ident: $type:ty),*) => {
        $(fn $method<E>(self, value: $type) -> Result<Value, E> {
            Ok(value.into())
        })*
    };
}

impl<'de> Visitor<'de> for OnceEach<'_> {
    type Value = Value;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("JSON")
    }

    visit_plainly!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64, visit_str: &str);

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list
            .next_element_seed(self)
            .inspect_err(|_| self.within(format!("[{}]", items.len())))?
        {
            items.push(item);
        }
        Ok(items.into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut group: A) -> Result<Value, A::Error> {
        let mut entries = Map::new();
        while let Some(key) = group.next_key::<String>()? {
            if entries.contains_key(&key) {
                self.repeated.replace(Some(format!(".{key}")));
                return Err(A::Error::custom("repeated key"));
            }
            let value = group.next_value_seed(self).inspect_err(|_| self.within(format!(".{key}")));
            entries.insert(key, value?);
        }
        Ok(entries.into())
    }
}

fn explain(error: &serde_json::Error, text: &str) -> Refusal {
    let message = error.to_string();
    if message.starts_with("recursion limit") {
        return Problem::TooDeep.into();
    }
    if let Some(language) = other_language(text) {
        return Problem::OtherLanguage(language).into();
    }
    let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
    let rest = line.char_indices().take_while(|&(at, _)| at < error.column()).last();
    let rest = rest.map_or("", |(at, _)| &line[at..]);
    let word = first_word(rest);
    let hint = match rest.chars().next() {
        _ if error.is_eof() => Some(Hint::EndsEarly),
        Some('“' | '”' | '„' | '‘' | '’' | '\'') => Some(Hint::Quotes),
        Some('/' | '#') => Some(Hint::Comment),
        Some('\u{a0}') => Some(Hint::NoBreakSpace),
        Some('−' | '–') => Some(Hint::Minus),
        _ if word.is_empty() => None,
        _ if message.starts_with("key must be") => Some(Hint::UnquotedKey(word.into())),
        _ if ["True", "False", "None"].contains(&word) => Some(Hint::PythonWord),
        Some(letter) if letter.is_alphabetic() => Some(Hint::UnquotedText),
        _ => None,
    };
    Refusal::from(Problem::NotJson(message)).with_hint(hint)
}

fn first_word(text: &str) -> &str {
    text.split(|character: char| !character.is_alphanumeric() && character != '_')
        .next()
        .unwrap_or("")
}

/// Judged from the first line that is neither blank nor a comment.
fn other_language(text: &str) -> Option<&'static str> {
    let is_comment = |line: &str| line.starts_with('#') || line.starts_with("//");
    let line = text.lines().map(str::trim).find(|line| !line.is_empty() && !is_comment(line))?;
    let word = first_word(line);
    let next = line[word.len()..].trim_start().chars().next();
    match (word, next) {
        _ if line.starts_with("{\\rtf") => Some("rich text"),
        _ if line.starts_with("---") || line.starts_with("- ") => Some("YAML"),
        _ if line.starts_with("[[phases") => Some("TOML"),
        ("", Some('<')) => Some("a web page"),
        ("", _) => None,
        ("import" | "export" | "const" | "let" | "var" | "await" | "run", _) => Some("a program"),
        (_, Some(':')) => Some("YAML"),
        (_, Some('=')) => Some("TOML or a program"),
        _ => None,
    }
}

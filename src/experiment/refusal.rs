use serde::Serialize;

/// Why an input was refused, in a sentence for the person who wrote it.
#[derive(Clone, Debug, PartialEq, Serialize, thiserror::Error)]
#[error("{message}")]
pub struct Refusal {
    /// The setting at fault, such as `phases[0].left.blur`; empty for the input as a whole.
    pub path: String,
    pub message: String,
}

impl Refusal {
    /// A refusal of one setting. `problem` continues the sentence that the path begins.
    pub fn at(path: impl Into<String>, problem: impl AsRef<str>) -> Self {
        let path = path.into();
        let subject = if path.is_empty() { "The document" } else { &path };
        let problem = problem.as_ref();
        let stop = if problem.ends_with('?') { "" } else { "." };
        let message = format!("{subject} {problem}{stop}");
        Self { path, message }
    }

    /// A refusal that no single setting explains.
    pub fn because(message: impl Into<String>) -> Self {
        Self { path: String::new(), message: message.into() }
    }
}

impl From<serde_json::Error> for Refusal {
    fn from(error: serde_json::Error) -> Self {
        Self::at("", format!("cannot be read: {error}"))
    }
}

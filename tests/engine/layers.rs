//! Each module of the crate may use only those before it, so there are no cycles.

use std::{fs, path::Path};

const LAYERS: [&str; 12] = [
    "experiment",
    "random",
    "photograph",
    "inputs",
    "smoothing",
    "vision",
    "plasticity",
    "tutorial",
    "measure",
    "run",
    "study",
    "wasm",
];

fn sources(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path.with_extension("rs")).unwrap(),
    }
}

#[test]
fn modules_use_only_those_before_them() {
    assert_eq!(fs::read_dir("src").unwrap().count(), LAYERS.len() + 1, "a module has no layer");
    for (position, layer) in LAYERS.iter().enumerate() {
        let source = sources(&Path::new("src").join(layer));
        assert!(!source.contains("crate::{"), "{layer} hides what it uses in a group");
        for later in &LAYERS[position + 1..] {
            assert!(!source.contains(&format!("crate::{later}")), "{layer} uses {later}");
        }
    }
}

#[test]
fn plasticity_knows_nothing_of_images() {
    let source = sources(Path::new("src/plasticity"));
    assert!(!source.contains("crate::vision") && !source.contains("crate::photograph"));
}

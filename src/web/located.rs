//! A fraction's four places, in the shape that JavaScript gets.

use crate::number::Fraction;
use crate::tree::{Path, Place, Tree};
use num_bigint::BigUint;
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

pub type Runs = Vec<(u8, String)>;

#[derive(Serialize)]
struct JsPlace {
    level: String,
    position: Option<String>,
    rank: Option<String>,
    path: Option<Runs>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Located {
    fraction: String,
    continued_fraction: Vec<String>,
    depth: String,
    #[serde(flatten)]
    places: Places,
}

/// Each tree's place under its id, or `null` where the tree lacks the fraction.
struct Places(Fraction);

impl Serialize for Places {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(Tree::ALL.map(|tree| (tree.id(), tree.locate(&self.0).ok().map(describe))))
    }
}

fn describe(place: Place) -> JsPlace {
    JsPlace {
        level: place.level().to_string(),
        position: place.position().as_ref().map(BigUint::to_string),
        rank: place.rank().as_ref().map(BigUint::to_string),
        path: place.path().map(runs),
    }
}

pub fn runs(path: &Path) -> Runs {
    path.runs().iter().map(|run| (run.turn as u8, run.count.to_string())).collect()
}

/// `None` becomes `null`, and a struct a plain object.
pub fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or(JsValue::NULL)
}

pub fn located(fraction: &Fraction) -> JsValue {
    to_js(&Located {
        fraction: fraction.to_string(),
        continued_fraction: fraction.terms().iter().map(BigUint::to_string).collect(),
        depth: fraction.depth().to_string(),
        places: Places(fraction.clone()),
    })
}

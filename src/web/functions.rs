//! The functions of the npm package. Their types are in `npm/index.d.ts`.

use super::arguments as check;
use super::located::{located, runs, to_js};
use crate::notation::read::{read, read_end};
use crate::number::approximate::{self as gears, Bounds};
use crate::number::{Fraction, between, small};
use crate::refusal::Result;
use crate::topics::calculator;
use crate::tree;
use js_sys::{Array, JsString};
use num_bigint::BigUint;
use serde::Serialize;
use std::fmt::Write;
use wasm_bindgen::prelude::*;

fn written(fraction: Result<Fraction>) -> Result<String> {
    fraction.map(|fraction| fraction.to_string())
}

#[wasm_bindgen]
pub fn parse(text: &JsValue) -> Result<String> {
    written(check::fraction(text))
}

#[wasm_bindgen(js_name = continuedFraction)]
pub fn continued_fraction(text: &JsValue) -> Result<Array> {
    Ok(strings(check::fraction(text)?.terms()))
}

#[wasm_bindgen]
pub fn terms(text: &JsValue, count: &JsValue) -> Result<Array> {
    let count = small(&check::integer("count", count)?).unwrap_or(usize::MAX);
    Ok(strings(&read(&check::text(text)?)?.number.terms(count)?))
}

fn strings(terms: &[BigUint]) -> Array {
    // One string crosses the border and is split there, which is many times quicker than a string for each term.
    let mut joined = String::new();
    for term in terms {
        let _ = match small(term) {
            Some(digit @ ..10) => joined.write_char(char::from(b'0' + digit as u8)),
            Some(word) => write!(joined, "{word}"),
            None => write!(joined, "{term}"),
        };
        joined.push(',');
    }
    joined.pop().map_or_else(Array::new, |_| JsString::from(joined).split(","))
}

#[wasm_bindgen]
pub fn locate(text: &JsValue) -> Result<JsValue> {
    Ok(located(&check::fraction(text)?))
}

#[wasm_bindgen]
pub fn follow(tree: &JsValue, path: &JsValue) -> Result<String> {
    written(check::tree(tree)?.follow(&check::path(path)?))
}

#[wasm_bindgen(js_name = vertexAt)]
pub fn vertex_at(tree: &JsValue, level: &JsValue, position: &JsValue) -> Result<String> {
    written(check::tree(tree)?.vertex_at(&check::integer("level", level)?, &check::integer("position", position)?))
}

#[wasm_bindgen]
pub fn nth(tree: &JsValue, rank: &JsValue) -> Result<String> {
    written(check::tree(tree)?.nth(&check::integer("rank", rank)?))
}

#[wasm_bindgen]
pub fn ancestor(tree: &JsValue, text: &JsValue, level: &JsValue) -> Result<JsValue> {
    let (tree, level) = (check::tree(tree)?, check::integer("level", level)?);
    let place = tree.locate(&check::fraction(text)?)?.ancestor(&level);
    Ok(to_js(&place.map(|place| written(place.fraction())).transpose()?))
}

#[wasm_bindgen(js_name = commonAncestor)]
pub fn common_ancestor(tree: &JsValue, a: &JsValue, b: &JsValue) -> Result<String> {
    let tree = check::tree(tree)?;
    written(tree.locate(&check::fraction(a)?)?.parting_from(&tree.locate(&check::fraction(b)?)?).fraction())
}

#[wasm_bindgen]
pub fn bounds(text: &JsValue) -> Result<JsValue> {
    Ok(to_js(&check::fraction(text)?.bounding_pairs().map(|bound| bound.to_string())))
}

#[wasm_bindgen]
pub fn approximate(text: &JsValue, options: &JsValue) -> Result<JsValue> {
    #[derive(Serialize)]
    struct Approximation {
        lower: String,
        upper: String,
        nearest: String,
    }
    let denominator = check::integer("maxDenominator", &check::option(options, "maxDenominator")?.unwrap_or_default())?;
    let numerator =
        check::option(options, "maxNumerator")?.map(|most| check::integer("maxNumerator", &most)).transpose()?;
    let found = gears::approximate(&read(&check::text(text)?)?.number, &Bounds { denominator, numerator })?;
    Ok(to_js(&Approximation {
        lower: found.lower.to_string(),
        upper: found.upper.to_string(),
        nearest: found.nearest.to_string(),
    }))
}

#[wasm_bindgen(js_name = simplestBetween)]
pub fn simplest_between(a: &JsValue, b: &JsValue) -> Result<String> {
    let (a, b) = (read_end(&check::text(a)?)?, read_end(&check::text(b)?)?);
    written(between::simplest_between([a.as_ref(), b.as_ref()]))
}

#[wasm_bindgen]
pub fn neighbours(text: &JsValue, max_denominator: &JsValue) -> Result<JsValue> {
    let order = check::integer("maxDenominator", max_denominator)?;
    Ok(to_js(&gears::farey_neighbours(&read(&check::text(text)?)?.number, &order)?.map(|pair| pair.to_string())))
}

#[wasm_bindgen]
pub fn link(from: &JsValue, to: &JsValue, path: &JsValue) -> Result<JsValue> {
    Ok(to_js(&tree::link::link(check::tree(from)?, check::tree(to)?, &check::path(path)?)?.as_ref().map(runs)))
}

#[wasm_bindgen(js_name = calculatorKeys)]
pub fn calculator_keys(text: &JsValue) -> Result<JsValue> {
    #[derive(Serialize)]
    struct Presses {
        keys: Vec<&'static str>,
        times: String,
    }
    let describe = |presses: &calculator::Presses| Presses {
        keys: presses.keys.iter().map(|key| key.name()).collect(),
        times: presses.times.to_string(),
    };
    let q = check::fraction(text)?;
    Ok(to_js(&calculator::solution(&q, &calculator::square_to_reach(&q)?).iter().map(describe).collect::<Vec<_>>()))
}

//! Checking what JavaScript passes in. Nothing is coerced: a wrong type is a refusal.

use crate::notation::read::{MAX_CHARACTERS, read_whole};
use crate::number::{Fraction, limit};
use crate::refusal::{Code, Refusal, Result};
use crate::tree::{Path, Tree, Turn};
use crate::words::{Text, msg};
use js_sys::{Array, BigInt, JsString, Number, Reflect};
use num_bigint::BigUint;
use wasm_bindgen::prelude::*;

/// An `Error` with a `code`.
impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        let error = js_sys::Error::new(&refusal.to_string());
        // Setting a property of a fresh object cannot fail.
        let _ = Reflect::set(&error, &"code".into(), &refusal.code().name().into());
        error.into()
    }
}

pub fn bad(message: Text) -> Refusal {
    Code::BadArgument.because(message)
}

pub fn text(value: &JsValue) -> Result<String> {
    let text = value.dyn_ref::<JsString>().ok_or_else(|| bad(msg!(bad_text)))?;
    // A character is at most two units long, so this much is enough to be refused, without copying it all.
    Ok(text.slice(0, 2 * MAX_CHARACTERS as u32 + 2).into())
}

pub fn fraction(value: &JsValue) -> Result<Fraction> {
    text(value)?.parse()
}

pub fn tree(value: &JsValue) -> Result<Tree> {
    let id = value.as_string();
    let tree = Tree::ALL.into_iter().find(|tree| Some(tree.id()) == id.as_deref());
    tree.ok_or_else(|| bad(msg!(bad_tree, ids = Tree::ids())))
}

pub fn integer(name: &str, value: &JsValue) -> Result<BigUint> {
    let wrong = || bad(msg!(bad_integer, name));
    if let Some(number) = value.as_f64() {
        return if Number::is_safe_integer(value) && number >= 0.0 {
            Ok(BigUint::from(number as u64))
        } else {
            Err(wrong())
        };
    }
    let digits = match value.dyn_ref::<BigInt>() {
        Some(bigint) if bigint.ge(&(BigInt::from(1) << BigInt::from(limit::MAX_BITS))) => {
            return Err(limit::too_large());
        }
        Some(bigint) => bigint.to_string(10).map_err(|_| wrong())?.into(),
        None => text(value).map_err(|_| wrong())?,
    };
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        Err(wrong())
    } else {
        read_whole(&digits)
    }
}

pub fn list(value: &JsValue) -> Option<&Array> {
    Array::is_array(value).then(|| value.unchecked_ref())
}

pub fn path(value: &JsValue) -> Result<Path> {
    let wrong = || bad(msg!(bad_path));
    let mut path = Path::default();
    for run in list(value).ok_or_else(wrong)?.iter() {
        let run = list(&run).filter(|run| run.length() == 2).ok_or_else(wrong)?;
        let turn = Turn::BOTH.into_iter().find(|&turn| run.get(0) == turn as u8).ok_or_else(wrong)?;
        path.push(turn, &integer("count", &run.get(1))?);
    }
    Ok(path)
}

/// A property of the options, unless it is `undefined` or `null`.
pub fn option(options: &JsValue, name: &str) -> Result<Option<JsValue>> {
    let value = Reflect::get(options, &name.into()).map_err(|_| bad(msg!(bad_options)))?;
    Ok(Some(value).filter(|value| !value.is_undefined() && !value.is_null()))
}

//! Rust results to JavaScript values. A refusal is thrown as `{ refusal }`, and `www/api/runtime.ts` makes it an error.

use crate::text::phrases;
use crate::{Error, Result};
use js_sys::Function;
use serde::Serialize;
use wasm_bindgen::{JsCast, JsValue};

pub type Outcome = std::result::Result<JsValue, JsValue>;

fn to_js<T: Serialize>(value: &T) -> Outcome {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::new().serialize_maps_as_objects(true))?)
}

fn thrown(refusal: Error) -> JsValue {
    #[derive(Serialize)]
    struct Thrown {
        refusal: Error,
    }
    to_js(&Thrown { refusal }).unwrap_or_else(|failure| failure)
}

pub fn answer<T: Serialize>(work: impl FnOnce() -> Result<T>) -> Outcome {
    to_js(&work().map_err(thrown)?)
}

/// Whatever the callback throws ends the work, and is thrown on once Rust has cleaned up.
pub fn with_progress<P: Serialize, T: Serialize>(
    callback: &JsValue,
    work: impl FnOnce(&mut dyn FnMut(&P) -> Result<()>) -> Result<T>,
) -> Outcome {
    let function = callback.dyn_ref::<Function>();
    if function.is_none() && !callback.is_undefined() && !callback.is_null() {
        return Err(thrown(Error::invalid("onProgress", not_a_function())));
    }
    let mut escaped = None;
    let result = work(&mut |progress| {
        escaped = function
            .and_then(|function| to_js(progress).and_then(|value| function.call1(&JsValue::UNDEFINED, &value)).err());
        if escaped.is_some() { Err(Error::invalid("onProgress", crate::Text::default())) } else { Ok(()) }
    });
    escaped.map_or_else(|| answer(|| result), Err)
}

phrases! {
    not_a_function() { "onProgress 应为函数，或者不填。", "onProgress must be a function, or left out." }
}

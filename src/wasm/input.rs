//! JavaScript values to Rust ones, refusing with the field's path and the way out.
//!
//! serde-wasm-bindgen never sees a misspelt option, because it asks an object only for the fields that it expects.

use super::budget;
use crate::text::{excerpt, phrases};
use crate::{Error, Text, limits};
use js_sys::{Array, ArrayBuffer, Float64Array, Object, Reflect, Uint8Array};
use serde::de::value::{SeqDeserializer, StringDeserializer};
use serde::de::{self, DeserializeOwned, DeserializeSeed, IntoDeserializer, Visitor};
use wasm_bindgen::{JsCast, JsValue};

/// `name` starts the path of an error. It is empty for a function's main request.
pub fn read<T: DeserializeOwned>(name: &str, value: &JsValue) -> crate::Result<T> {
    read_within(budget::USUAL, name, value)
}

/// Like [`read`], with another limit on the bytes that are copied in.
pub fn read_within<T: DeserializeOwned>(limit: usize, name: &str, value: &JsValue) -> crate::Result<T> {
    budget::open(limit);
    T::deserialize(Input(value.clone()))
        .map_err(|Refusal(error)| if name.is_empty() { error } else { error.within(name) })
}

pub fn read_or_default<T: DeserializeOwned + Default>(name: &str, value: &JsValue) -> crate::Result<T> {
    Ok(read::<Option<T>>(name, value)?.unwrap_or_default())
}

/// The size of a file, which stays where it is.
pub fn byte_length(name: &str, value: &JsValue) -> crate::Result<usize> {
    let input = Input(value.clone());
    let kind = input.kind();
    let size = input.get(&"byteLength".into()).0.as_f64().filter(|_| kind == "Uint8Array" || kind == "ArrayBuffer");
    Ok(size.ok_or_else(|| input.refuse(some_bytes()).0.within(name))? as usize)
}

/// A file's bytes. Its size is checked before it is copied in.
pub fn bytes(name: &str, value: &JsValue) -> crate::Result<Vec<u8>> {
    let size = byte_length(name, value)?;
    limits::file_size(size)?;
    Ok(match Input(value.clone()).kind().as_str() {
        _ if size == 0 => Vec::new(),
        "ArrayBuffer" => Uint8Array::new(value).to_vec(),
        _ => value.unchecked_ref::<Uint8Array>().to_vec(),
    })
}

/// A pasted table's text, measured before it is copied in.
pub fn table_text(value: &JsValue) -> crate::Result<String> {
    limits::table_size(Input(value.clone()).text_length())?;
    read("text", value)
}

/// Refuses a name that is longer than any real one, before it is copied in.
pub fn check_label(path: &str, object: &JsValue, key: &str) -> crate::Result<()> {
    let length = Input(field(object, key)).text_length();
    limits::at_most(key, characters, length, budget::LABELS).map_err(|error| error.within(path))
}

/// Refuses a list of too many motions before any is copied in. Whatever else is wrong with it is left to [`read`].
pub fn check_motion_count(name: &str, list: &JsValue) -> crate::Result<()> {
    limits::at_most(name, limits::motions, Input(list.clone()).length().unwrap_or(0), limits::BATCH)
}

pub fn field(object: &JsValue, name: &str) -> JsValue {
    Input(object.clone()).get(&name.into()).0
}

/// An array whose items are read when they are needed.
pub struct List {
    name: &'static str,
    items: Input,
    pub length: usize,
}

impl List {
    pub fn new(name: &'static str, value: &JsValue, most: usize) -> crate::Result<Self> {
        let items = Input(value.clone());
        let length = items.length().map_err(|refusal| refusal.0.within(name))?;
        limits::at_most(name, self::items, length, most)?;
        Ok(Self { name, items, length })
    }

    /// An item and its path.
    pub fn item(&self, index: usize) -> (JsValue, String) {
        (self.items.get(&(index as f64).into()).0, format!("{}[{index}]", self.name))
    }
}

#[derive(Debug, thiserror::Error)]
#[error(transparent)]
struct Refusal(Error);

impl Refusal {
    fn new(field: &str, text: Text) -> Self {
        Self(Error::invalid(field, text))
    }

    fn within(self, parent: &str) -> Self {
        Self(self.0.within(parent))
    }
}

impl de::Error for Refusal {
    /// A type that validates itself hands its error over as text; `{:#}` gives it in both languages.
    fn custom<T: std::fmt::Display>(message: T) -> Self {
        let both = format!("{message:#}");
        Self::new("", both.split_once('\n').map_or(both.as_str().into(), |(zh, en)| Text::new(zh, en)))
    }

    fn unknown_variant(variant: &str, expected: &'static [&'static str]) -> Self {
        Self::new("", unknown_choice(excerpt(variant), expected.join(", ")))
    }

    fn unknown_field(field: &str, expected: &'static [&'static str]) -> Self {
        Self::new(&excerpt(field), unknown_option(excerpt(field), expected.join(", ")))
    }

    fn missing_field(field: &'static str) -> Self {
        Self::new(field, missing(field))
    }
}

type Outcome<T> = Result<T, Refusal>;

struct Input(JsValue);

impl Input {
    fn absent(&self) -> bool {
        self.0.is_undefined() || self.0.is_null()
    }

    fn refuse(&self, wanted: Text) -> Refusal {
        let found: Text = match (self.0.as_f64(), self.0.as_string()) {
            (Some(number), _) => number.into(),
            (_, Some(text)) => format!("“{}”", excerpt(&text)).into(),
            _ if self.0.is_null() => "null".into(),
            _ => self.0.js_typeof().as_string().unwrap_or_default().into(),
        };
        Refusal::new("", wrong_type(wanted, found))
    }

    fn is_list(&self) -> bool {
        Array::is_array(&self.0) || ArrayBuffer::is_view(&self.0)
    }

    fn get(&self, key: &JsValue) -> Self {
        Self(Reflect::get(&self.0, key).unwrap_or_default())
    }

    /// The name of a typed array's class. `instanceof` would fail for one from another frame.
    fn kind(&self) -> String {
        self.0
            .is_object()
            .then(|| self.get(&js_sys::Symbol::to_string_tag()).0.as_string())
            .flatten()
            .unwrap_or_default()
    }

    /// 0 for anything but a string.
    fn text_length(&self) -> usize {
        if self.0.is_string() { self.0.unchecked_ref::<js_sys::JsString>().length() as usize } else { 0 }
    }

    fn text(&self) -> Outcome<String> {
        // A string is measured before it is copied in.
        limits::file_size(self.text_length()).and(budget::charge(self.text_length())).map_err(Refusal)?;
        self.0.as_string().ok_or_else(|| self.refuse(a_string()))
    }

    fn length(&self) -> Outcome<usize> {
        let length = self
            .is_list()
            .then(|| self.get(&"length".into()).0.as_f64())
            .flatten()
            .ok_or_else(|| self.refuse(a_list()))?;
        limits::at_most("", items, length as usize, limits::SAMPLES).map_err(Refusal)?;
        Ok(length as usize)
    }

    fn whole_number(&self) -> Outcome<u64> {
        let whole = self.0.as_f64().filter(|number| number.fract() == 0.0 && (0.0..2_f64.powi(53)).contains(number));
        whole.map(|number| number as u64).ok_or_else(|| self.refuse(a_whole_number()))
    }

    fn fields(self) -> Outcome<Fields> {
        if !self.0.is_object() || self.is_list() {
            return Err(self.refuse(an_object()));
        }
        Ok(Fields {
            keys: Object::keys(self.0.unchecked_ref::<Object>()).to_vec().into_iter(),
            object: self,
            current: None,
        })
    }
}

impl<'de> de::Deserializer<'de> for Input {
    type Error = Refusal;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Outcome<V::Value> {
        visitor.visit_string(self.text()?)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Outcome<V::Value> {
        visitor.visit_bool(self.0.as_bool().ok_or_else(|| self.refuse(a_boolean()))?)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Outcome<V::Value> {
        visitor.visit_f64(self.0.as_f64().ok_or_else(|| self.refuse(a_number()))?)
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Outcome<V::Value> {
        visitor.visit_u64(self.whole_number()?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Outcome<V::Value> {
        if self.absent() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Outcome<V::Value> {
        visitor.visit_unit()
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Outcome<V::Value> {
        let length = self.length()?;
        if length > 0 && self.kind() == "Float64Array" {
            budget::charge(length * size_of::<f64>()).map_err(Refusal)?;
            return visitor
                .visit_seq(SeqDeserializer::new(self.0.unchecked_ref::<Float64Array>().to_vec().into_iter()));
        }
        visitor.visit_seq(Items { list: self, indices: 0..length })
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Outcome<V::Value> {
        if self.length()? != length {
            return Err(Refusal::new("", wrong_length(length)));
        }
        self.deserialize_seq(visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Outcome<V::Value> {
        visitor.visit_map(self.fields()?)
    }

    /// A string is a plain choice. An object is the variant that its `code` names, or else the first.
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Outcome<V::Value> {
        if name != "DesignSpectrum" {
            let choice = self.0.as_string().ok_or_else(|| self.refuse(one_of(variants.join(", "))))?;
            return visitor.visit_enum(StringDeserializer::new(choice));
        }
        let code = self.0.is_object().then(|| self.get(&"code".into()).0.as_string()).flatten();
        let variant = variants.iter().find(|&&variant| Some(variant) == code.as_deref()).unwrap_or(&variants[0]);
        visitor.visit_enum(de::value::MapAccessDeserializer::new(Variant(variant, self.0)))
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 f32 char str string bytes byte_buf unit unit_struct newtype_struct tuple_struct map identifier
    }
}

struct Items {
    list: Input,
    indices: std::ops::Range<usize>,
}

impl<'de> de::SeqAccess<'de> for Items {
    type Error = Refusal;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Outcome<Option<T::Value>> {
        let Some(index) = self.indices.next() else { return Ok(None) };
        if index == 0 {
            budget::charge(self.indices.end.saturating_mul(size_of::<T::Value>())).map_err(Refusal)?;
        }
        let item = Input(Reflect::get_u32(&self.list.0, index as u32).unwrap_or_default());
        seed.deserialize(item).map(Some).map_err(|refusal| refusal.within(&format!("[{index}]")))
    }
}

/// An object's own fields. One that is `undefined` or `null` counts as left out.
struct Fields {
    object: Input,
    keys: std::vec::IntoIter<JsValue>,
    current: Option<(String, Input)>,
}

impl Fields {
    fn advance(&mut self) -> Option<&str> {
        let mut present = self.keys.by_ref().map(|key| (key.as_string().unwrap_or_default(), self.object.get(&key)));
        self.current = present.find(|(_, value)| !value.absent());
        self.current.as_ref().map(|(key, _)| key.as_str())
    }
}

impl<'de> de::MapAccess<'de> for Fields {
    type Error = Refusal;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Outcome<Option<K::Value>> {
        self.advance().map(|key| seed.deserialize(key.into_deserializer())).transpose()
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Outcome<V::Value> {
        let (key, value) = self.current.take().unwrap_or((String::new(), Input(JsValue::UNDEFINED)));
        seed.deserialize(value).map_err(|refusal| refusal.within(&key))
    }
}

/// An object, presented to serde as the content of a named variant.
struct Variant(&'static str, JsValue);

impl<'de> de::MapAccess<'de> for Variant {
    type Error = Refusal;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Outcome<Option<K::Value>> {
        seed.deserialize(self.0.into_deserializer()).map(Some)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Outcome<V::Value> {
        seed.deserialize(Input(self.1.clone()))
    }
}

phrases! {
    unknown_choice(given, known) { "没有“{given}”这个取值，请从 {known} 中选择。", "“{given}” is not a known value; use one of {known}." }
    unknown_option(given, known) { "没有“{given}”这个选项，可用的有 {known}。", "There is no option “{given}”; the options are {known}." }
    missing(field) { "缺少 {field}，请补上。", "{field} is missing; give it a value." }
    wrong_type(wanted, found) { "应为{wanted}，实际为 {found}。", "Expected {wanted}, but found {found}." }
    wrong_length(length) { "应为 {length} 个数的列表。", "Expected a list of {length} numbers." }
    one_of(known) { " {known} 之一", "one of {known}" }
    a_number() { "数字", "a number" }
    a_whole_number() { "不小于 0 的整数", "a whole number, 0 or more" }
    a_boolean() { " true 或 false", "true or false" }
    a_string() { "字符串", "a string" }
    a_list() { "数组或 Float64Array", "an array or a Float64Array" }
    some_bytes() { " Uint8Array 或 ArrayBuffer", "a Uint8Array or an ArrayBuffer" }
    an_object() { "对象", "an object" }
    characters() { "字符数", "characters" }
    items() { "列表长度", "items in the list" }
}

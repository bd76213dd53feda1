//! Lists of numbers.

use serde::{Deserialize, Serialize, Serializer};

/// A list of numbers that reaches JavaScript as a `Float64Array`.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(type = "Float64Array"))]
#[serde(transparent)]
pub struct Series(pub Vec<f64>);

impl Serialize for Series {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[cfg(all(feature = "wasm", target_arch = "wasm32"))]
        return serde_wasm_bindgen::preserve::serialize(&js_sys::Float64Array::from(&self.0[..]), serializer);
        #[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
        self.0.serialize(serializer)
    }
}

impl std::ops::Deref for Series {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.0
    }
}

impl FromIterator<f64> for Series {
    fn from_iter<I: IntoIterator<Item = f64>>(values: I) -> Self {
        Self(values.into_iter().collect())
    }
}

/// The largest magnitude.
pub fn peak(values: &[f64]) -> f64 {
    let larger = |top: f64, value: &f64| if value.abs() > top { value.abs() } else { top };
    // Eight running maxima, which the compiler turns into vectors.
    let (eights, rest) = values.as_chunks::<8>();
    let tops = eights.iter().fold([0.0; 8], |tops, eight| std::array::from_fn(|i| larger(tops[i], &eight[i])));
    tops.iter().chain(rest).fold(0.0, larger)
}

/// `count` values from `first` to exactly `last`, evenly spaced in the logarithm.
pub fn log_spaced(first: f64, last: f64, count: usize) -> Vec<f64> {
    let at = |i: usize| if i + 1 == count { last } else { first * (last / first).powf(i as f64 / (count - 1) as f64) };
    (0..count).map(at).collect()
}

/// The straight line through two points at `x`, held level outside them.
pub(crate) fn interpolate(x: f64, (x0, y0): (f64, f64), (x1, y1): (f64, f64)) -> f64 {
    match x {
        x if x <= x0 => y0,
        x if x >= x1 => y1,
        x => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
    }
}

/// The polyline through rising `xs` and their `ys` at `x`, held level outside it.
pub(crate) fn look_up(xs: &[f64], ys: &[f64], x: f64) -> f64 {
    let right = xs.partition_point(|&known| known < x).min(xs.len() - 1);
    let left = right.saturating_sub(1);
    interpolate(x, (xs[left], ys[left]), (xs[right], ys[right]))
}

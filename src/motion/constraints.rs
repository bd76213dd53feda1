//! Linear conditions that hold at every iterate: rest at the end, and no correlation with other motions.

use wide::f64x2;

pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (pairs_a, pairs_b) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [f64x2::ZERO; 2];
    for (a, b) in pairs_a.0.iter().zip(pairs_b.0) {
        sums[0] += f64x2::from_array([a[0], a[1]]) * f64x2::from_array([b[0], b[1]]);
        sums[1] += f64x2::from_array([a[2], a[3]]) * f64x2::from_array([b[2], b[3]]);
    }
    (sums[0] + sums[1]).reduce_add() + pairs_a.1.iter().zip(pairs_b.1).map(|(a, b)| a * b).sum::<f64>()
}

fn subtract(from: &mut [f64], factor: f64, other: &[f64]) {
    from.iter_mut().zip(other).for_each(|(from, other)| *from -= factor * other);
}

/// `measure · motion` must equal `value`, and is made so by subtracting `remedy`. Each remedy moves its own measure by 1
/// and leaves the earlier ones alone.
#[derive(Clone)]
struct Condition {
    measure: Vec<f64>,
    remedy: Vec<f64>,
    value: f64,
}

#[derive(Clone)]
pub(crate) struct Constraints(Vec<Condition>);

impl Constraints {
    /// End velocity and displacement of zero. The corrections follow the envelope, so quiet parts stay quiet.
    pub fn at_rest(envelope: &[f64]) -> Self {
        // What each sample adds to the last value of the first and second running trapezoidal integrals.
        let mut velocity = vec![0.0; envelope.len()];
        velocity[envelope.len() - 1] = 1.0;
        integrate_backwards(&mut velocity, 1.0);
        let mut displacement = velocity.clone();
        integrate_backwards(&mut displacement, 1.0);
        let mut constraints = Self(Vec::new());
        for measure in [velocity, displacement] {
            let remedy = measure.iter().zip(envelope).map(|(weight, envelope)| weight * envelope).collect();
            constraints.add(measure, remedy, 0.0);
        }
        constraints
    }

    /// Fixes the dot product with another motion. Motions at rest have no mean, so zero is no correlation.
    pub fn hold(&mut self, other: &[f64], product: f64) {
        self.add(other.to_vec(), other.to_vec(), product);
    }

    fn add(&mut self, measure: Vec<f64>, mut remedy: Vec<f64>, value: f64) {
        let before = dot(&measure, &remedy);
        for earlier in &self.0 {
            let effect = dot(&earlier.measure, &remedy);
            subtract(&mut remedy, effect, &earlier.remedy);
        }
        let effect = dot(&measure, &remedy);
        // Otherwise the earlier conditions settle this one.
        if effect > 1e-9 * before {
            remedy.iter_mut().for_each(|part| *part /= effect);
            self.0.push(Condition { measure, remedy, value });
        }
    }

    pub fn enforce(&self, motion: &mut [f64]) {
        for Condition { measure, remedy, value } in &self.0 {
            subtract(motion, dot(measure, motion) - value, remedy);
        }
    }

    /// The adjoint of [`Self::enforce`].
    pub fn pull_back(&self, gradient: &mut [f64]) {
        for Condition { measure, remedy, .. } in self.0.iter().rev() {
            subtract(gradient, dot(remedy, gradient), measure);
        }
    }
}

/// The adjoint of [`integrate`](crate::motion::integrate), in place.
pub(crate) fn integrate_backwards(values: &mut [f64], dt: f64) {
    let mut later = 0.0;
    for value in values[1..].iter_mut().rev() {
        let own = *value;
        *value = (later + own / 2.0) * dt;
        later += own;
    }
    values[0] = later * dt / 2.0;
}

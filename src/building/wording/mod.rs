mod members;
mod model;
mod shear;

pub(crate) use members::*;
pub(crate) use model::*;
pub(crate) use shear::*;

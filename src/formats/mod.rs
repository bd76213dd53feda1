//! Files and pasted text, read and written.

mod decode;
mod export;
mod number;
mod records;
mod shear_table;
mod spectrum_table;
mod storey_rows;
mod table;
mod wording;

pub use decode::read_text;
pub use export::{MotionFormat, SpectrumFormat, write_motion, write_spectrum};
pub use number::{read_number, read_numbers};
pub use records::{MotionRecord, ReadOptions, RecordLayout, read_motions};
pub use shear_table::{ShearTable, ShearTableOptions, read_shear_table};
pub use spectrum_table::read_spectrum_table;
pub use storey_rows::StoreyOrder;

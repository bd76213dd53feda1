//! A pasted borehole log.

use super::table::{Row, Table, is_named};
use super::wording;
use crate::site::{Layer, LayerKind, MOST_LAYERS};
use crate::{Error, Result, limits};

fn is_velocity(heading: &str) -> bool {
    is_named(heading, &["波速", "velocity", "v", "vs", "vsi"])
        && !is_named(heading, &["等效", "纵波", "压缩", "equivalent"])
}

fn is_thickness(heading: &str) -> bool {
    is_named(heading, &["厚", "thickness", "d", "di", "h"])
}

/// The depth of a layer's bottom.
fn is_depth(heading: &str) -> bool {
    is_named(heading, &["深", "depth", "bottom"]) && !is_named(heading, &["顶", "top"])
}

fn kind_of(row: &Row) -> Option<LayerKind> {
    let words = row.cells.join(" ").to_lowercase();
    // 含孤石 is soil with boulders in it.
    if is_named(&words, &["孤石", "透镜体", "boulder", "lens"]) && !is_named(&words, &["含孤石", "夹孤石", "with"])
    {
        return Some(LayerKind::Boulder);
    }
    let basalt_bed = is_named(&words, &["玄武岩", "basalt"]) && is_named(&words, &["夹层", "interlayer"]);
    (basalt_bed || is_named(&words, &["火山岩", "volcanic"]) && !is_named(&words, &["风化", "ash", "weathered"]))
        .then_some(LayerKind::Volcanic)
}

/// Reads each layer's thickness, or the depth of its bottom, and its velocity. A word in a row marks a boulder or a
/// volcanic interlayer.
pub fn read_borehole(text: &str) -> Result<Vec<Layer>> {
    let table = Table::parse(text, &|heading| is_velocity(heading) || is_thickness(heading) || is_depth(heading))?;
    limits::at_most("", wording::log_rows, table.rows.len(), MOST_LAYERS)?;
    let by_depth = table.columns(is_thickness).is_empty() && !table.header.is_empty();
    let named = [table.columns(if by_depth { is_depth } else { is_thickness }), table.columns(is_velocity)].concat();
    let (mut layers, mut above) = (Vec::new(), 0.0);
    for (i, row) in table.rows.iter().enumerate() {
        let last = i + 1 == table.rows.len();
        let numeric: Vec<usize> =
            (0..row.cells.len()).filter(|&column| table.try_number(row, column).is_some()).collect();
        let (size, velocity) = match (&named[..], &numeric[..]) {
            (&[size, velocity], _) if is_velocity(&table.heading(velocity)) && !is_velocity(&table.heading(size)) => {
                (Some(size), velocity)
            }
            ([], &[size, velocity]) if table.header.is_empty() => (Some(size), velocity),
            ([], &[velocity]) if last => (None, velocity),
            _ => return Err(Error::invalid("", wording::log_columns(row.line))),
        };
        let mut thickness = None;
        if let Some(column) = size.filter(|&column| !last || table.try_number(row, column).is_some()) {
            let given = table.positive(row, column)?;
            if by_depth && given <= above {
                return Err(table.fault(row, column, wording::depths_rise()));
            }
            thickness = Some(if by_depth { given - std::mem::replace(&mut above, given) } else { given });
        }
        let velocity = table.positive(row, velocity)?;
        // Volcanic rock at the foot of the log is bedrock.
        layers.push(Layer {
            thickness,
            velocity,
            kind: kind_of(row).filter(|&kind| !(last && kind == LayerKind::Volcanic)),
        });
    }
    Ok(layers)
}

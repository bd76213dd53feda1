//! WZQ and WMASS, picked out of a results folder.

use super::super::decode::{plain, read_text};
use super::super::records::scan::unreadable;
use super::{ResultFile, wording, wzq};
use crate::text::excerpt;
use crate::{Result, limits};

const NAMES: [&str; 2] = ["WZQ", "WMASS"];
/// What each of the two holds.
const MARKS: [&str; 2] = [wzq::HEADING, "地下室层数"];

pub(super) struct Found<'a> {
    pub name: &'a str,
    pub text: String,
}

/// Whether a path ends in the name of WZQ, and whether in that of WMASS.
pub(crate) fn is_result_name(path: &str) -> [bool; 2] {
    let name = path.rsplit(['/', '\\']).next().unwrap_or("");
    ["wzq.out", "wmass.out"].map(|known| name.eq_ignore_ascii_case(known))
}

/// Which files to look into, given what [`is_result_name`] says of each and its size. Where the two have their own
/// names, the rest of the folder is never opened, and so may be of any size.
pub(crate) fn worth_reading(files: &[([bool; 2], usize)]) -> Result<Vec<usize>> {
    limits::at_most("files", limits::files, files.len(), limits::FILES)?;
    let has_both = [0, 1].iter().all(|&kind| files.iter().any(|(named, _)| named[kind]));
    let chosen: Vec<usize> = (0..files.len()).filter(|&i| !has_both || files[i].0.contains(&true)).collect();
    chosen.iter().try_for_each(|&i| limits::file_size(files[i].1))?;
    limits::total_size(chosen.iter().fold(0, |sum, &i| files[i].1.saturating_add(sum)), limits::RESULT_BYTES)?;
    Ok(chosen)
}

/// WZQ and WMASS, told by their content.
pub(super) fn pair(files: &[ResultFile]) -> Result<[Found<'_>; 2]> {
    let listed: Vec<_> = files.iter().map(|file| (is_result_name(&file.name), file.bytes.len())).collect();
    let marks =
        |file: &ResultFile| read_text(&file.bytes).map_or([false; 2], |text| MARKS.map(|mark| text.contains(mark)));
    let marked: Vec<_> = worth_reading(&listed)?.into_iter().map(|i| (&files[i], marks(&files[i]))).collect();
    let only = |kind: usize| {
        // YJK's mainjss.out repeats both. It counts only where there is no file of the one kind.
        let has_own = marked.iter().any(|(_, marks)| marks[kind] && !marks[1 - kind]);
        let mut found = marked.iter().filter(|(_, marks)| marks[kind] && !(has_own && marks[1 - kind]));
        match (found.next(), found.next()) {
            (Some((file, _)), None) => {
                Ok(Found { name: &file.name, text: plain(&read_text(&file.bytes)?).into_owned() })
            }
            (Some((first, _)), Some((second, _))) => {
                Err(unreadable(wording::two_files(NAMES[kind], excerpt(&first.name), excerpt(&second.name))))
            }
            _ => Err(unreadable(wording::missing_file(NAMES[kind]))),
        }
    };
    Ok([only(0)?, only(1)?])
}

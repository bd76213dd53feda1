//! Bytes to text, in whatever encoding Windows saved them.

use super::wording;
use crate::{Error, ErrorCode, Result, limits};
use std::borrow::Cow;

/// UTF-8, UTF-16 with or without its mark, or else GBK.
pub fn read_text(bytes: &[u8]) -> Result<Cow<'_, str>> {
    limits::file_size(bytes.len())?;
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(Error::new(ErrorCode::Unreadable, "", wording::packed_file()));
    }
    // Digits in UTF-16 put a zero in every other byte.
    let start = &bytes[..bytes.len().min(4096)];
    let [even, odd] = [0, 1].map(|first| start.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count());
    let text = match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8(rest),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if odd * 4 > start.len() && even * 8 < odd => utf16(bytes, u16::from_le_bytes),
        _ if even * 4 > start.len() && odd * 8 < even => utf16(bytes, u16::from_be_bytes),
        _ if is_nearly_utf8(bytes) => utf8(bytes),
        _ => Cow::Owned(decode_gbk(bytes)),
    };
    // SATWE leaves a NUL in its results and DOS a Ctrl-Z, so a few control characters prove nothing.
    let start = &text.as_bytes()[..text.len().min(4096)];
    if start.iter().filter(|byte| matches!(byte, 0..=8 | 14..=25)).count() * 25 > start.len() {
        return Err(Error::new(ErrorCode::Unreadable, "", wording::not_text()));
    }
    Ok(text)
}

/// Like `String::from_utf8_lossy`, but measured first: a string that grows leaves twice its size behind.
fn utf8(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Cow::Borrowed(text);
    }
    let pieces = || {
        let mark = |chunk: &std::str::Utf8Chunk| if chunk.invalid().is_empty() { "" } else { "\u{fffd}" };
        bytes.utf8_chunks().flat_map(move |chunk| [chunk.valid(), mark(&chunk)])
    };
    let mut text = String::with_capacity(pieces().map(str::len).sum());
    text.extend(pieces());
    Cow::Owned(text)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let characters = char::decode_utf16(bytes.as_chunks::<2>().0.iter().map(|&pair| unit(pair)))
        .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER));
    let mut text = String::with_capacity(characters.clone().map(char::len_utf8).sum());
    text.extend(characters);
    Cow::Owned(text)
}

/// One stray byte does not make a UTF-8 file GBK. In GBK, few pairs of bytes pass for UTF-8.
fn is_nearly_utf8(bytes: &[u8]) -> bool {
    if str::from_utf8(bytes).is_ok() {
        return true;
    }
    let count = |(wide, stray): (usize, usize), chunk: std::str::Utf8Chunk| {
        (wide + chunk.valid().chars().filter(|c| c.len_utf8() > 2).count(), stray + chunk.invalid().len())
    };
    let (wide, stray) = bytes.utf8_chunks().fold((0, 0), count);
    wide > 3 * stray
}

#[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
fn decode_gbk(bytes: &[u8]) -> String {
    encoding_rs::GB18030.decode_without_bom_handling(bytes).0.into_owned()
}

/// encoding_rs brings the tables of every East Asian encoding, a fifth of the package. The host has the same decoder.
#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
fn decode_gbk(bytes: &[u8]) -> String {
    let decoded =
        web_sys::TextDecoder::new_with_label("gb18030").and_then(|decoder| decoder.decode_with_u8_array(bytes));
    decoded.unwrap_or_else(|_| String::from_utf8_lossy(bytes).into_owned())
}

/// The lines, whether they end in LF, CR LF, CR CR LF or CR alone.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let start = text.as_bytes()[..text.len().min(1 << 16)].trim_ascii_end();
    let end = if start.contains(&b'\r') && !start.contains(&b'\n') { '\r' } else { '\n' };
    text.split(end).map(|line| line.trim_matches(['\r', '\n', '\0', '\x1a', '\u{feff}']))
}

/// Full-width forms, typographic signs and odd spaces as the ASCII that they stand for.
pub(crate) fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let ascii = |c: char| match c {
        '！'..='～' => char::from_u32(c as u32 - 0xFEE0),
        '。' => Some('.'),
        '−' | '–' => Some('-'),
        '\u{200b}' | '\u{feff}' | '\u{200e}' | '\u{200f}' => None,
        c if c.is_whitespace() && !c.is_ascii() => Some(' '),
        c => Some(c),
    };
    let Some(first) = text.find(|c| ascii(c) != Some(c)) else { return Cow::Borrowed(text) };
    let mut plain = String::with_capacity(text.len());
    plain.push_str(&text[..first]);
    plain.extend(text[first..].chars().filter_map(ascii));
    Cow::Owned(plain)
}

//! From the bytes that editors save to text, and back.

use crate::charset::Charset;
use crate::{Text, text};

/// How a file was saved: its encoding and its line ends. The default is UTF-8 with LF.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct FileFormat {
    charset: Charset,
    has_mark: bool,
    line_end: LineEnd,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
enum LineEnd {
    #[default]
    Lf,
    CrLf,
    Cr,
}

/// The bytes are not text in any encoding that Draco reads.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NotText {
    /// A picture, a program, an archive or the like.
    Binary,
    /// The file starts with a byte-order mark, but does not keep to that encoding.
    Damaged,
}

impl NotText {
    /// The cause, worded to follow the file's name.
    pub fn reason(self) -> Text {
        match self {
            Self::Binary => text!(
                "it is a binary file, not text; save it as UTF-8 plain text",
                "es un archivo binario, no de texto; guárdalo como texto plano en UTF-8"
            ),
            Self::Damaged => text!(
                "its text is damaged or cut short; save it again as UTF-8",
                "su texto está dañado o incompleto; guárdalo de nuevo en UTF-8"
            ),
        }
    }
}

/// Decodes UTF-8, UTF-16 or, failing those, Windows-1252. The text keeps its line ends.
pub fn decode(bytes: &[u8]) -> Result<(String, FileFormat), NotText> {
    let (charset, mark_length) = match Charset::told_by(bytes) {
        Some(known) => known,
        None if str::from_utf8(bytes).is_ok() => (Charset::Utf8, 0),
        None if is_mostly_utf8(bytes) => return decode(mend_utf8(bytes).as_bytes()),
        None => (Charset::Windows1252, 0),
    };
    let has_mark = mark_length > 0;
    let text = charset.decode(&bytes[mark_length..]);
    let text = text.map_err(|_| if has_mark { NotText::Damaged } else { NotText::Binary })?;
    if looks_binary(&text) {
        return Err(NotText::Binary);
    }
    let line_end = commonest_line_end(&text);
    Ok((text, FileFormat { charset, has_mark, line_end }))
}

/// `text` with `\n` in the place of each CRLF and CR.
pub fn unify_line_ends(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// Whether more of the accented characters are UTF-8 than are not, as after a paste from elsewhere.
/// In a Windows-1252 file a pair of bytes is UTF-8 only by rare chance, as in `Ó”`.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    sound > stray
}

/// Reads the stray bytes, and only those, as Windows-1252.
fn mend_utf8(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(Charset::Windows1252.decode(chunk.invalid()));
    }
    text
}

/// A few stray control characters are left for the lexer to point at.
fn looks_binary(text: &str) -> bool {
    let controls = text.bytes().filter(|b| b.is_ascii_control() && !b.is_ascii_whitespace());
    text.contains('\0') || controls.count() > 3 + text.len() / 20
}

fn commonest_line_end(text: &str) -> LineEnd {
    if !text.contains('\r') {
        return LineEnd::Lf;
    }
    let both = text.matches("\r\n").count();
    let lone = |end| text.matches(end).count() - both;
    [(lone('\r'), LineEnd::Cr), (lone('\n'), LineEnd::Lf), (both, LineEnd::CrLf)]
        .into_iter()
        .max_by_key(|&(count, _)| count)
        .map_or(LineEnd::Lf, |(_, end)| end)
}

impl FileFormat {
    /// The bytes with which to save `text`, whose lines end in `\n`, in this format.
    ///
    /// Returns `None` if the encoding has no place for one of its characters.
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        let text = match self.line_end {
            LineEnd::Lf => text.to_owned(),
            LineEnd::CrLf => text.replace('\n', "\r\n"),
            LineEnd::Cr => text.replace('\n', "\r"),
        };
        self.charset.encode(&if self.has_mark { format!("\u{FEFF}{text}") } else { text })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Source;

    #[test]
    fn each_format_reads_alike_and_saves_back_unchanged() {
        let saved: [&[u8]; 8] = [
            b"a\xC3\xB1\n",
            b"a\xC3\xB1\r",
            b"\xEF\xBB\xBFa\xC3\xB1\r\n",
            b"a\xF1\r\n",
            b"\xFF\xFEa\0\xF1\0\r\0\n\0",
            b"\xFE\xFF\0a\0\xF1\0\n",
            b"a\0\xF1\0\n\0",
            b"\0a\0\xF1\0\r",
        ];
        for bytes in saved {
            let (text, format) = decode(bytes).unwrap();
            assert_eq!(Source::new("a", text).text(), "añ\n");
            assert_eq!(format.encode("añ\n").unwrap(), bytes);
        }
    }

    #[test]
    fn a_stray_byte_does_not_garble_the_rest_of_a_utf8_file() {
        assert_eq!(decode(b"\xC2\xA1a\xC3\xB1o! // caf\xE9").unwrap().0, "¡año! // café");
        assert_eq!(decode(b"\x93CANT\xD3\x94").unwrap().0, "“CANTÓ”");
    }

    #[test]
    fn what_is_not_text_is_refused() {
        assert_eq!(decode(b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR"), Err(NotText::Binary));
        assert_eq!(decode(&[1, 2, 3, 4, 5, 200]), Err(NotText::Binary));
        assert_eq!(decode(&[1, 0, 2, 0, 3, 0, 4, 0, 5, 0]), Err(NotText::Binary));
        assert_eq!(decode(b"\xFF\xFEa\0b"), Err(NotText::Damaged));
    }

    #[test]
    fn a_character_that_the_encoding_lacks_is_not_lost_silently() {
        assert_eq!(decode(b"\xF1").unwrap().1.encode("🐉"), None);
    }
}

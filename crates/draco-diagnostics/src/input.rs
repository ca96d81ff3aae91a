//! From the bytes of a program's input to lines, in the encodings and line ends that sources may have.

use crate::charset::Charset;

/// The longest line of input, in bytes.
pub const MAX_INPUT_LINE: usize = 16 << 20;

/// Gives each line as soon as its end has arrived.
#[derive(Default)]
pub struct LineDecoder {
    form: Form,
    bytes: Vec<u8>,
    /// Where in `bytes` the next line starts, and how far it is known to reach.
    start: usize,
    searched: usize,
    /// Whether the last line ended in CR, so that an LF now is the rest of that end.
    follows_return: bool,
    has_ended: bool,
    legacy: Option<Legacy>,
}

/// Given a line that is not UTF-8, and its reading as Windows-1252, gives its text.
type Legacy = fn(&[u8], String) -> String;

#[derive(Default)]
enum Form {
    /// Too little has arrived to tell the encoding.
    #[default]
    Unknown,
    /// `bytes` holds what was decoded. These are the first bytes of a character that is cut.
    Utf16(Charset, Vec<u8>),
    /// Marked as UTF-8.
    Utf8,
    /// Each line is UTF-8 or, failing that, Windows-1252.
    ByLine,
}

impl LineDecoder {
    /// For input that may be in some other old encoding too.
    pub fn with_legacy(legacy: Legacy) -> Self {
        Self { legacy: Some(legacy), ..Self::default() }
    }

    /// Takes the next bytes; none means that the input has ended.
    pub fn push(&mut self, bytes: &[u8]) {
        self.has_ended = bytes.is_empty();
        self.bytes.drain(..self.start);
        (self.start, self.searched) = (0, self.searched - self.start);
        self.append(bytes);
    }

    fn append(&mut self, bytes: &[u8]) {
        if let Form::Utf16(charset, waiting) = &mut self.form {
            waiting.extend(bytes);
            let length = if self.has_ended { waiting.len() } else { charset.complete(waiting) };
            let (Ok(text) | Err(text)) = charset.decode(waiting.drain(..length).as_slice());
            return self.bytes.extend(text.bytes());
        }
        self.bytes.extend(bytes);
        if let Form::Unknown = self.form {
            if let Some((charset, length)) = Charset::told_by(&self.bytes) {
                self.form = match charset {
                    Charset::Utf8 => Form::Utf8,
                    _ => Form::Utf16(charset, Vec::new()),
                };
                let marked = std::mem::take(&mut self.bytes);
                self.searched = 0;
                self.append(&marked[length..]);
            } else if !self.is_too_short_to_tell() {
                self.form = Form::ByLine;
            }
        }
    }

    fn is_too_short_to_tell(&self) -> bool {
        match self.bytes[..] {
            // An empty line that was typed must not wait for the next.
            [b'\n' | b'\r'] => false,
            [] | [_] | [0xEF, 0xBB] => true,
            _ => false,
        }
    }

    /// Whether the last bytes have been pushed.
    pub fn has_ended(&self) -> bool {
        self.has_ended
    }

    /// The next line, if all of it has arrived. Fails with the limit if it is longer than that.
    pub fn next_line(&mut self) -> Result<Option<String>, u64> {
        if self.follows_return && self.start < self.bytes.len() {
            self.start += usize::from(self.bytes[self.start] == b'\n');
            (self.searched, self.follows_return) = (self.start, false);
        }
        let found = self.bytes[self.searched..].iter().position(|byte| b"\r\n".contains(byte));
        let end = found.map_or(self.bytes.len(), |distance| self.searched + distance);
        self.searched = end;
        if end - self.start > MAX_INPUT_LINE {
            return Err(MAX_INPUT_LINE as u64);
        }
        if found.is_none() && !(self.has_ended && end > self.start) {
            return Ok(None);
        }
        let line = &self.bytes[self.start..end];
        let (Ok(line) | Err(line)) = match Charset::Utf8.decode(line) {
            Err(_) if !matches!(self.form, Form::Utf8) => {
                let legacy = self.legacy.unwrap_or(|_, text| text);
                Charset::Windows1252.decode(line).map(|text| legacy(line, text))
            }
            decoded => decoded,
        };
        self.follows_return = self.bytes.get(end) == Some(&b'\r');
        self.start = end + usize::from(found.is_some());
        self.searched = self.start;
        Ok(Some(line))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(input: &[u8], piece: usize) -> Vec<String> {
        let (mut lines, mut all) = (LineDecoder::default(), Vec::new());
        for bytes in input.chunks(piece).chain([&[][..]]) {
            lines.push(bytes);
            all.extend(std::iter::from_fn(|| lines.next_line().unwrap()));
        }
        all
    }

    #[test]
    fn every_format_gives_the_same_lines_however_it_is_cut() {
        let inputs: [&[u8]; 8] = [
            b"\xC3\xB1\n\n5\n",
            b"\xC3\xB1\r\r5",
            b"\xEF\xBB\xBF\xC3\xB1\r\n\r\n5\r\n",
            b"\xF1\r\n\n5\r",
            b"\xFF\xFE\xF1\0\r\0\n\0\r\0\n\0\x35\0",
            b"\xFE\xFF\0\xF1\0\n\0\n\0\x35\0\n",
            b"\xF1\0\n\0\n\0\x35\0",
            b"\0\xF1\0\r\0\r\0\x35",
        ];
        for input in inputs {
            for piece in 1..=input.len() {
                assert_eq!(read(input, piece), ["ñ", "", "5"], "{input:?} by {piece}");
            }
        }
    }

    #[test]
    fn a_line_does_not_wait_for_the_next() {
        for input in [&b"1\r"[..], b"1\n", b"\xFF\xFE1\0\r\0"] {
            let mut lines = LineDecoder::default();
            lines.push(input);
            assert_eq!(lines.next_line(), Ok(Some("1".to_owned())));
        }
    }

    #[test]
    fn the_start_of_a_mark_is_text_if_the_rest_does_not_follow() {
        assert_eq!(read(b"\xEF", 1), ["ï"]);
        assert_eq!(read(b"\xFFa\n", 1), ["ÿa"]);
    }
}

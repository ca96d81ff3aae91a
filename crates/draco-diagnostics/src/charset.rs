//! The four encodings that Draco reads.
//!
//! `encoding_rs` would bring the tables of East Asian ones too, which is a tenth of what the static
//! site may send. The tests hold these to it.

/// How much of the start of a text is looked at to tell whether it is UTF-16.
const BYTES_SAMPLED: usize = 1 << 16;

/// What Windows-1252 has from 0x80 to 0x9F. Any other byte is the character of its number.
const WINDOWS_SIGNS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(crate) enum Charset {
    #[default]
    Utf8,
    Utf16Little,
    Utf16Big,
    Windows1252,
}

impl Charset {
    /// What the first bytes tell, and the length of any byte-order mark. In a program or its input
    /// most characters are Latin, so unmarked UTF-16 has many zero bytes, always on the same side.
    pub(crate) fn told_by(bytes: &[u8]) -> Option<(Self, usize)> {
        let (units, _) = bytes[..bytes.len().min(BYTES_SAMPLED)].as_chunks::<2>();
        let mostly = |zero: usize| {
            2 * units.iter().filter(|it| it[zero] == 0 && it[1 - zero] != 0).count() > units.len()
        };
        match bytes {
            [0xEF, 0xBB, 0xBF, ..] => Some((Self::Utf8, 3)),
            [0xFF, 0xFE, ..] => Some((Self::Utf16Little, 2)),
            [0xFE, 0xFF, ..] => Some((Self::Utf16Big, 2)),
            _ if mostly(1) => Some((Self::Utf16Little, 0)),
            _ => mostly(0).then_some((Self::Utf16Big, 0)),
        }
    }

    /// The text. If some bytes are wrong it is an `Err`, with U+FFFD in their place.
    pub(crate) fn decode(self, bytes: &[u8]) -> Result<String, String> {
        match self {
            Self::Utf8 => (str::from_utf8(bytes).map(str::to_owned))
                .map_err(|_| String::from_utf8_lossy(bytes).into_owned()),
            Self::Windows1252 => Ok(bytes.iter().copied().map(windows_character).collect()),
            Self::Utf16Little | Self::Utf16Big => {
                let (pairs, odd) = bytes.as_chunks();
                let mut units: Vec<_> = pairs.iter().map(|&pair| self.unit(pair)).collect();
                units.extend(odd.iter().map(|_| HIGH_SURROGATE));
                String::from_utf16(&units).map_err(|_| String::from_utf16_lossy(&units))
            }
        }
    }

    /// How many bytes of UTF-16 can be decoded before any more arrive.
    pub(crate) fn complete(self, bytes: &[u8]) -> usize {
        let (pairs, _) = bytes.as_chunks();
        let awaits_half = pairs.last().is_some_and(|&it| self.unit(it) & 0xFC00 == HIGH_SURROGATE);
        2 * (pairs.len() - usize::from(awaits_half))
    }

    /// `None` if it has no place for one of the characters.
    pub(crate) fn encode(self, text: &str) -> Option<Vec<u8>> {
        match self {
            Self::Utf8 => Some(text.into()),
            Self::Utf16Little => Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            Self::Utf16Big => Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
            Self::Windows1252 => text.chars().map(windows_byte).collect(),
        }
    }

    fn unit(self, pair: [u8; 2]) -> u16 {
        if self == Self::Utf16Big { u16::from_be_bytes(pair) } else { u16::from_le_bytes(pair) }
    }
}

const HIGH_SURROGATE: u16 = 0xD800;

fn windows_character(byte: u8) -> char {
    let sign =
        matches!(byte, 0x80..0xA0).then(|| WINDOWS_SIGNS.chars().nth(usize::from(byte - 0x80)));
    sign.flatten().unwrap_or(byte.into())
}

fn windows_byte(character: char) -> Option<u8> {
    let plain = u8::try_from(character).ok().filter(|byte| !matches!(byte, 0x80..0xA0));
    plain
        .or_else(|| (0x80..).zip(WINDOWS_SIGNS.chars()).find(|it| it.1 == character).map(|it| it.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_reads_as_the_encoding_standard_says() {
        let every_byte = Vec::from_iter(0..=u8::MAX);
        let (text, _) = encoding_rs::WINDOWS_1252.decode_without_bom_handling(&every_byte);
        assert_eq!(Charset::Windows1252.decode(&every_byte).unwrap(), text);
        assert_eq!(Charset::Windows1252.encode(&text).unwrap(), every_byte);
        assert_eq!(Charset::Windows1252.encode("\u{80}"), None);
        for bytes in [&b"a\0\x3D\xD8\x00\xDE"[..], b"a\0b", b"\0\xDCa\0", b"\0\xD8a\0"] {
            let (text, is_wrong) = encoding_rs::UTF_16LE.decode_without_bom_handling(bytes);
            let expected = if is_wrong { Err(text.into()) } else { Ok(text.into()) };
            assert_eq!(Charset::Utf16Little.decode(bytes), expected);
        }
    }
}

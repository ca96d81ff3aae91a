//! Colours, and how programs write them.

use std::fmt;

/// An opaque colour. It displays as `#RRGGBB`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Colour([u8; 3]);

/// How a colour was written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    /// `#RRGGBB` or `#RGB`.
    Proper,
    /// Four or five digits, read as a number: `#FFFF` is `#00FFFF`. It deserves a warning.
    Tolerated,
}

impl Colour {
    /// The colour of an empty canvas.
    pub const WHITE: Self = Self::from_rgb(0xFF_FF_FF);

    /// The colour `0xRRGGBB`. Higher bits are ignored.
    #[inline]
    pub const fn from_rgb(rgb: u32) -> Self {
        let [_, red, green, blue] = rgb.to_be_bytes();
        Self([red, green, blue])
    }

    /// The colour as `0xRRGGBB`.
    #[inline]
    pub const fn rgb(self) -> u32 {
        let [red, green, blue] = self.0;
        u32::from_be_bytes([0, red, green, blue])
    }

    pub(crate) fn rgba(self) -> [u8; 4] {
        let [red, green, blue] = self.0;
        [red, green, blue, u8::MAX]
    }

    /// Reads `#` and three to six hexadecimal digits, in either letter case.
    #[doc(hidden)]
    pub fn parse(text: &str) -> Option<(Self, Spelling)> {
        let digits = text.strip_prefix('#').filter(|digits| (3..=6).contains(&digits.len()))?;
        let number =
            digits.chars().try_fold(0, |number, digit| Some(number << 4 | digit.to_digit(16)?))?;
        Some(match digits.len() {
            3 => {
                let spread = (number & 0xF00) << 8 | (number & 0xF0) << 4 | number & 0xF;
                (Self::from_rgb(spread * 0x11), Spelling::Proper)
            }
            6 => (Self::from_rgb(number), Spelling::Proper),
            _ => (Self::from_rgb(number), Spelling::Tolerated),
        })
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "#{:06X}", self.rgb())
    }
}

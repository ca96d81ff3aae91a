//! Colour for the reports that a terminal shows.

/// Marks parts of a report, if it is coloured.
#[derive(Debug, Clone, Copy)]
pub struct Palette(pub bool);

impl Palette {
    /// In bold.
    pub fn strong(self, text: &str) -> String {
        self.paint(1, text)
    }

    /// In red.
    pub fn bad(self, text: &str) -> String {
        self.paint(31, text)
    }

    /// In green.
    pub fn good(self, text: &str) -> String {
        self.paint(32, text)
    }

    fn paint(self, style: u8, text: &str) -> String {
        if self.0 { format!("\x1B[{style}m{text}\x1B[0m") } else { text.to_owned() }
    }
}

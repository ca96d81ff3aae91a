//! For a terminal.

use draco_diagnostics::Palette;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::marked_text;
use crate::sheet::{Kind, Sheet, SheetRow, Verdict};

/// A wider cell goes on in the next line.
const WIDEST_COLUMN: usize = 44;

/// Statements are indented by their depth, up to this one.
const DEEPEST_INDENT: usize = 6;

/// The lines of a cell, and its mark.
type Block = (Vec<String>, Option<Verdict>);

impl Sheet {
    /// The `palette` colours each cell that has been marked.
    pub fn to_terminal(&self, palette: Palette) -> String {
        let headings = || self.headings.iter().map(|it| (wrapped(&it.title), None)).collect();
        let all =
            || std::iter::once(headings()).chain(self.rows.iter().map(|row| self.blocks(row)));
        let mut widths = vec![0; self.headings.len()];
        for blocks in all() {
            for (width, (lines, _)) in widths.iter_mut().zip(blocks) {
                *width = lines.iter().map(|line| line.width()).fold(*width, usize::max);
            }
        }
        let mut out = String::new();
        for (index, blocks) in all().enumerate() {
            self.write_row(&mut out, &blocks, &widths, palette);
            if index == 0 {
                let rules: Vec<_> = widths.iter().map(|&width| "─".repeat(width)).collect();
                out += &(rules.join("─┼─") + "\n");
            }
        }
        for (index, note) in self.notes.iter().chain(&self.summary).enumerate() {
            out += &format!("{}{note}\n", if index == 0 { "\n" } else { "" });
        }
        out
    }

    fn blocks(&self, row: &SheetRow) -> Vec<Block> {
        let cells = self.headings.iter().zip(&row.cells).map(|(heading, cell)| {
            let depth = if heading.kind == Kind::Statement { row.depth } else { 0 };
            let indent = "  ".repeat(depth.min(DEEPEST_INDENT));
            (wrapped(&(indent + &marked_text(cell))), cell.verdict)
        });
        cells.collect()
    }

    fn write_row(&self, out: &mut String, blocks: &[Block], widths: &[usize], palette: Palette) {
        for line in 0..blocks.iter().map(|(lines, _)| lines.len()).max().unwrap_or_default() {
            let columns = self.headings.iter().zip(blocks).zip(widths);
            let cells = columns.map(|((heading, (lines, verdict)), width)| {
                let text = lines.get(line).map_or("", String::as_str);
                let padding = " ".repeat(width - text.width());
                let text = match verdict {
                    Some(Verdict::Right) => palette.good(text),
                    Some(_) => palette.bad(text),
                    None => text.to_owned(),
                };
                let is_number = matches!(heading.kind, Kind::Step | Kind::Line | Kind::Depth);
                if is_number { padding + &text } else { text + &padding }
            });
            *out += cells.collect::<Vec<_>>().join(" │ ").trim_end();
            out.push('\n');
        }
    }
}

/// Breaks after a space where it can.
fn wrapped(mut text: &str) -> Vec<String> {
    let mut lines = Vec::new();
    while !text.is_empty() {
        let mut width = 0;
        let overflows = |character: char| {
            width += character.width().unwrap_or_default();
            width > WIDEST_COLUMN
        };
        let end = text.find(overflows).map_or(text.len(), |end| {
            text[..end].rfind(' ').filter(|&space| space > end / 2).map_or(end, |space| space + 1)
        });
        lines.push(text[..end].to_owned());
        text = &text[end..];
    }
    lines
}

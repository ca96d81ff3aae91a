//! The answers that describe a stopped program.

use std::fmt::Write;
use std::ops::Range;

use draco_diagnostics::{Locale, Text, shortened};
use draco_driver::debug::{Area, Cell, Debugger, Frame, Location, Page, Scope};

use super::wording;

/// The most rows of calls, cells or elements in one answer.
const PAGE: usize = 50;

/// The lines shown on each side of the current one.
const CONTEXT: usize = 5;

/// A line of source is shown up to this many characters.
const LONGEST_LINE: usize = 200;

#[derive(Clone, Copy)]
pub(super) struct Show<'a> {
    pub(super) debugger: &'a Debugger,
    pub(super) frame: usize,
    pub(super) locale: Locale,
}

impl Show<'_> {
    /// Where the frame is, and its line.
    pub(super) fn place(self, with_dasm: bool) -> Option<String> {
        let frame = self.current()?;
        let mut place =
            self.title(&frame) + "\n" + &self.line(&frame.source, frame.source.line, ' ');
        if let Some(dasm) = frame.dasm.filter(|dasm| with_dasm && *dasm != frame.source) {
            place += &(self.name(&dasm) + "\n" + &self.line(&dasm, dasm.line, ' '));
        }
        Some(place)
    }

    pub(super) fn excerpt(self, of_dasm: bool) -> Result<String, Text> {
        let frame = self.current().ok_or_else(wording::has_ended)?;
        let here = if of_dasm { frame.dasm.ok_or_else(wording::no_machine)? } else { frame.source };
        let last = self.debugger.text(&here.document).map_or(0, |it| it.text().lines().count());
        let lines = here.line.saturating_sub(CONTEXT).max(1)..=last.min(here.line + CONTEXT);
        Ok(lines
            .map(|line| self.line(&here, line, if line == here.line { '>' } else { ' ' }))
            .collect())
    }

    pub(super) fn calls(self, from: usize) -> Result<String, Text> {
        let frames = self.debugger.frames(page(from));
        if frames.items.is_empty() {
            return Err(if frames.total == 0 {
                wording::has_ended()
            } else {
                wording::no_frame(from)
            });
        }
        let row = |(frame, index)| format!("#{index} {}\n", self.title(frame));
        let next = from + frames.items.len();
        let rows: String = frames.items.iter().zip(from..).map(row).collect();
        Ok(rows + &self.more(frames.total - next, &format!("where {next}")))
    }

    /// What does not fit on a line is unfolded below it.
    pub(super) fn value(self, path: &str) -> Result<String, Text> {
        let variable = self.debugger.evaluate(self.frame, path)?;
        let mut answer = format!("{} = {}\n", variable.name, variable.value);
        let is_cut_short = ["…}", "…]", "…)"].iter().any(|end| variable.value.contains(end));
        if variable.parts > 0 && is_cut_short {
            let parts = self.debugger.unfold(self.frame, path, page(0))?;
            answer.extend(
                parts.items.iter().map(|part| format!("  {} = {}\n", part.name, part.value)),
            );
            let next = parts.items.len();
            answer += &self.more(parts.total - next, &format!("print {}[{next}]", variable.name));
        }
        Ok(answer)
    }

    pub(super) fn locals(self) -> String {
        self.variables(Scope::Frame(self.frame))
    }

    pub(super) fn globals(self) -> String {
        self.variables(Scope::Globals)
    }

    /// Without a cell to start from, the stack is shown by its top, as the others always are.
    pub(super) fn stacks(self, from: Option<usize>) -> Result<String, Text> {
        self.require_machine()?;
        let mut answer = String::new();
        for area in [Area::Operands, Area::Stack, Area::Arguments, Area::Ret] {
            let total = self.debugger.cells(area, 0..0).total;
            if area == Area::Arguments && total == 0 {
                continue;
            }
            let first = from.filter(|_| area == Area::Stack).unwrap_or(total.saturating_sub(PAGE));
            answer += &self.cells(area, &self.debugger.cells(area, page(first)));
        }
        Ok(answer)
    }

    pub(super) fn heap(self, address: usize) -> Result<String, Text> {
        self.require_machine()?;
        let first = self.debugger.heap_index(address);
        let cells = self.debugger.cells(Area::Heap, page(first));
        let next = cells.items.last().map_or(0, |cell| cell.address + 1);
        let more = self.more(cells.total - first - cells.items.len(), &format!("heap {next}"));
        Ok(self.cells(Area::Heap, &cells) + &more)
    }

    fn require_machine(self) -> Result<(), Text> {
        if self.debugger.cells(Area::Ret, 0..0).total == 0 {
            Err(wording::no_machine())
        } else {
            Ok(())
        }
    }

    fn cells(self, area: Area, cells: &Page<Cell>) -> String {
        let mut rows = wording::area(area, cells.total).get(self.locale).to_owned();
        for cell in &cells.items {
            let mark = if cell.changed { '*' } else { ' ' };
            let name = cell.name.as_ref().map(|name| format!("  ({name})")).unwrap_or_default();
            let address =
                if area == Area::Ret { "$ret".to_owned() } else { format!("[{}]", cell.address) };
            // Adding 0 takes the sign from a negative zero, which no program can see.
            let _ = writeln!(rows, "{mark} {address} = {}{name}", cell.value + 0.0);
        }
        rows
    }

    fn variables(self, scope: Scope) -> String {
        let variables = self.debugger.variables(scope, &[], 0..usize::MAX).items;
        if variables.is_empty() {
            return wording::no_variables().get(self.locale).to_owned();
        }
        variables
            .iter()
            .map(|it| format!("{} {} = {}\n", it.type_name, it.name, it.value))
            .collect()
    }

    fn current(self) -> Option<Frame> {
        self.debugger.frames(self.frame..self.frame.saturating_add(1)).items.pop()
    }

    fn title(self, frame: &Frame) -> String {
        let place = self.name(&frame.source);
        match &frame.function {
            Some(function) => wording::inside(&place, function).get(self.locale).to_owned(),
            None => place,
        }
    }

    fn name(self, location: &Location) -> String {
        let name = self.debugger.text(&location.document).map_or("", |text| text.name());
        format!("{name}:{}", location.line)
    }

    fn line(self, within: &Location, line: usize, mark: char) -> String {
        let text = self.debugger.text(&within.document).map_or("", |text| text.line(line));
        let harmless =
            |c: char| if c.is_control() && c != '\t' { char::REPLACEMENT_CHARACTER } else { c };
        let shown: String =
            shortened(text.trim_end(), LONGEST_LINE).chars().map(harmless).collect();
        format!("{mark}{line:4} | {shown}").trim_end().to_owned() + "\n"
    }

    fn more(self, left: usize, command: &str) -> String {
        if left == 0 {
            String::new()
        } else {
            wording::more(left, command).get(self.locale).to_owned()
        }
    }
}

fn page(from: usize) -> Range<usize> {
    from..from.saturating_add(PAGE)
}

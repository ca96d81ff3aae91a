//! A stopped run as its author thinks of it: calls and variables.

use std::collections::HashSet;
use std::ops::Range;

use dasm_vm::{Probe, Snapshot};
use draco_diagnostics::{Span, Text, closest};
use dracoscript::value::Value;

use crate::debugger::Debugger;
use crate::execution::{DasmRun, PageRun, hidden_calls, is_in_program, support_calls};
use crate::line_table::FilePosition;
use crate::path;
use crate::problems;
use crate::values::{self, Part, Reader, Storage};
use crate::view::{Frame, Page, Scope, Variable};

/// Looking inside.
impl Debugger {
    /// The call stack. Frame 0 is where the program is; there is none once it has ended well.
    pub fn frames(&self, range: Range<usize>) -> Page<Frame> {
        let page = self.control.execution.page.as_ref().and_then(PageRun::statement);
        let total = self.dasm_frames() + usize::from(page.is_some());
        let frame = |index| match self.depth_of(index) {
            Some(depth) => self.dasm_frame(depth),
            None => {
                let source = self.session.code.location(FilePosition::of(page?, self.sources()));
                Some(Frame { function: None, source, dasm: None })
            }
        };
        Page::of(total, range, frame)
    }

    /// The variables of a scope that are declared and in reach, or the parts of one of them: each
    /// index of `path` picks an item from the list before it, and unfolds it.
    pub fn variables(&self, scope: Scope, path: &[usize], range: Range<usize>) -> Page<Variable> {
        let parts = match scope {
            Scope::Frame(frame) => match (self.depth_of(frame), self.page_at(frame)) {
                (Some(depth), _) => self.locals(depth),
                (None, Some(page)) if path.is_empty() => {
                    let all = self.page_variables(page);
                    return Page::of(all.len(), range, |index| all.get(index).cloned());
                }
                (None, _) => Vec::new(),
            },
            Scope::Globals => self.globals(),
        };
        let Some(reader) = self.reader() else { return Page::empty() };
        let Some((&first, rest)) = path.split_first() else {
            return Page::of(parts.len(), range, |index| Some(reader.describe(&parts[index])));
        };
        let unfold = |whole: Part, &index: &usize| reader.part(&whole, index);
        let whole = parts.get(first).and_then(|it| rest.iter().try_fold(it.clone(), unfold));
        whole.map_or_else(Page::empty, |whole| reader.unfold(&whole, range))
    }

    /// The value of a name, or of a path such as `a[i].sig.v`, as a frame sees it; or why it has none.
    pub fn evaluate(&self, frame: usize, path: &str) -> Result<Variable, Text> {
        if let Some(page) = self.page_at(frame) {
            let (all, (name, rest)) = (self.page_variables(page), path::split_name(path));
            if name.is_empty() || !rest.is_empty() {
                return Err(problems::not_a_path());
            }
            let found = all.iter().find(|it| it.name.to_lowercase() == name.to_lowercase());
            let meant = || closest(name, all.iter().map(|it| it.name.as_str()));
            return found.cloned().ok_or_else(|| problems::no_variable(name, meant()));
        }
        self.follow(frame, path).map(|(reader, part)| reader.describe(&part))
    }

    /// The elements or members of what [`evaluate`](Self::evaluate) gives.
    pub fn unfold(
        &self,
        frame: usize,
        path: &str,
        range: Range<usize>,
    ) -> Result<Page<Variable>, Text> {
        match self.page_at(frame) {
            Some(_) => self.evaluate(frame, path).map(|_| Page::empty()),
            None => self.follow(frame, path).map(|(reader, part)| reader.unfold(&part, range)),
        }
    }

    fn follow(&self, frame: usize, path: &str) -> Result<(Reader<'_>, Part), Text> {
        let reader = self.reader().ok_or_else(problems::no_names)?;
        let mut parts = self.depth_of(frame).map_or_else(Vec::new, |depth| self.locals(depth));
        parts.extend(self.globals());
        Ok((reader, path::follow(reader, &parts, path)?))
    }

    /// The variables in scope in the call at this depth of the machine, and then a method's fields.
    pub(crate) fn locals(&self, depth: usize) -> Vec<Part> {
        let find = |(run, machine): (&DasmRun, &Probe)| {
            let (reader, (pc, base)) = (self.reader()?, machine.frame(depth));
            let function = run.info.module.function_at(pc).index();
            let statement = run.info.statement(pc)?;
            let viewpoint =
                Span::new(statement.head.file(), statement.viewpoint..statement.viewpoint);
            let symbols = reader.names.locals(function, viewpoint);
            let mut parts: Vec<_> = symbols.iter().map(|it| reader.variable(it, base)).collect();
            if let Some(ty) = reader.names.class(function) {
                let object = Part { name: String::new(), ty, storage: Storage::Stack(base) };
                let taken: HashSet<_> = symbols.iter().map(|it| &*it.name).collect();
                parts.extend(reader.parts(&object).filter(|it| !taken.contains(it.name.as_str())));
            }
            Some(parts)
        };
        self.dasm().and_then(find).unwrap_or_default()
    }

    pub(crate) fn globals(&self) -> Vec<Part> {
        let find = |(run, machine): (&DasmRun, &Probe)| {
            let (top_level, _) = machine.frame(0);
            let running = match run.info.dasm_position(top_level) {
                Some(_) => Some(run.info.statement(top_level)?.head),
                None => None,
            };
            let symbols = run.info.compiled.as_ref()?.names.globals(running);
            Some(symbols.into_iter().map(Part::global).collect())
        };
        self.dasm().and_then(find).unwrap_or_default()
    }

    pub(crate) fn dasm(&self) -> Option<(&DasmRun, &Probe)> {
        self.control.execution.dasm.as_ref().map(|(run, machine)| (run, machine))
    }

    /// The machine at the previous stop, if it was in the same run of the same DASM.
    pub(crate) fn previous_machine(&self) -> Option<&Snapshot> {
        let (before, snapshot) = self.control.previous.as_ref()?.dasm.as_ref()?;
        (before.started == self.dasm()?.0.started).then_some(snapshot)
    }

    fn reader(&self) -> Option<Reader<'_>> {
        let (run, machine) = self.dasm()?;
        let names = &run.info.compiled.as_ref()?.names;
        Some(Reader { names, machine, previous: self.previous_machine() })
    }

    fn dasm_frames(&self) -> usize {
        match self.dasm() {
            Some((run, machine)) if is_in_program(run, machine) => {
                machine.depth() + 1 - hidden_calls(run, machine) - support_calls(run, machine)
            }
            _ => 0,
        }
    }

    /// The depth in the machine of a frame, unless that is the page's or there is none.
    fn depth_of(&self, frame: usize) -> Option<usize> {
        let (run, machine) = self.dasm()?;
        Some(hidden_calls(run, machine) + self.dasm_frames().checked_sub(frame)?.checked_sub(1)?)
    }

    fn page_at(&self, frame: usize) -> Option<&PageRun> {
        self.control.execution.page.as_ref().filter(|_| frame == self.dasm_frames())
    }

    fn dasm_frame(&self, depth: usize) -> Option<Frame> {
        let (DasmRun { info, .. }, machine) = self.dasm()?;
        let (pc, _) = machine.frame(depth);
        // A support function has no frame, so its instruction is shown in its caller's.
        let is_helped = depth < machine.depth() && info.is_support(machine.frame(depth + 1).0);
        let dasm = info.dasm_position(if is_helped { machine.pc() } else { pc })?;
        let source =
            info.statement(pc).map_or(dasm, |it| FilePosition::of(it.head, self.sources()));
        let function = match (info.module.function_at(pc).index(), &info.compiled) {
            (0, _) => None,
            (index, Some(compiled)) => Some(compiled.names.function_name(index).to_owned()),
            (index, None) => Some(info.module.functions()[index].name.clone()),
        };
        let (source, dasm) =
            (self.session.code.location(source), Some(self.session.code.location(dasm)));
        Some(Frame { function, source, dasm })
    }

    /// A page's variables exist from its start, but are shown once declared or given a value.
    fn page_variables(&self, page: &PageRun) -> Vec<Variable> {
        let here = page.statement().map_or(usize::MAX, |statement| statement.start());
        let previous = self.control.previous.as_ref().and_then(|it| it.page.as_ref());
        let variable = |(index, (name, declared)): (usize, &(String, usize))| {
            let value = page.probe.variable(index);
            let changed = previous.is_some_and(|it| it.probe.variable(index) != value);
            (*declared < here || value != Value::Null).then(|| page_variable(name, &value, changed))
        };
        page.info.variables.iter().enumerate().filter_map(variable).collect()
    }
}

fn page_variable(name: &str, value: &Value, changed: bool) -> Variable {
    let mut shown = String::new();
    match value {
        Value::Text(text) => values::write_text(&mut shown, text),
        Value::Character(character) => values::write_character(&mut shown, *character),
        Value::Null | Value::Boolean(_) | Value::Number(_) => shown = value.to_string(),
    }
    let type_name = match value {
        Value::Null => "null",
        Value::Boolean(_) => "boolean",
        Value::Number(_) => "number",
        Value::Character(_) => "character",
        Value::Text(_) => "string",
    };
    let (name, type_name) = (name.to_owned(), type_name.to_owned());
    Variable { name, type_name, value: shown, parts: 0, address: None, changed }
}

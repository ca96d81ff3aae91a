//! Puts a [`Module`] together, for the code generator and the parser alike.
//!
//! ```
//! use dasm_syntax::builder::Builder;
//! use dasm_syntax::instruction::Instruction;
//!
//! let mut builder = Builder::new();
//! let principal = builder.declare_function("principal");
//! builder.switch_to(principal);
//! let again = builder.new_label("again");
//! builder.place(again);
//! builder.emit(Instruction::Br(again));
//!
//! let text = builder.finish().to_string();
//! assert!(text.ends_with("Function $principal\n$again\n    Br $again\nEnd\n"));
//! ```

use std::collections::HashMap;
use std::sync::Arc;

use draco_diagnostics::{FileId, Sources, Span};

use crate::comments::one_line;
use crate::instruction::{Area, Callee, FunctionId, Instruction, LabelId, Pc, Slot};
use crate::module::{Addressing, Function, Label, Module, is_entry};
use crate::source_map::{LONGEST_QUOTE, Origin, SourceFile, SourceMap, fingerprint};

/// A module in the making. Functions may be filled in any order, and a piece at a time.
///
/// The caller keeps names distinct without regard to letter case: functions within the module,
/// labels within their function. `End` is added by [`finish`](Self::finish).
#[derive(Debug)]
pub struct Builder {
    bodies: Vec<Body>,
    current: usize,
    /// Each label with its function; until `finish`, targets count from the start of that.
    labels: Vec<(usize, Label)>,
    files: Vec<SourceFile>,
    file_indexes: HashMap<FileId, u32>,
    /// Neighbouring origins nearly always share their line, and so its quote.
    last_origin: Option<Origin>,
}

#[derive(Debug, Default)]
struct Body {
    name: String,
    code: Vec<Instruction>,
    spans: Vec<Option<Span>>,
    /// Where its `End` stands.
    end: Option<Span>,
    statements: Vec<(Pc, Origin)>,
    expressions: Vec<(Pc, Origin)>,
}

impl Default for Builder {
    fn default() -> Self {
        Self::new()
    }
}

impl Builder {
    /// An empty module. Instructions go to the top-level code until told otherwise.
    pub fn new() -> Self {
        Self {
            bodies: vec![Body::default()],
            current: 0,
            labels: Vec::new(),
            files: Vec::new(),
            file_indexes: HashMap::new(),
            last_origin: None,
        }
    }

    /// Records a file that the module is compiled from. Name the main file first, before any mark.
    pub fn source_file(&mut self, sources: &Sources, file: FileId) -> u32 {
        *self.file_indexes.entry(file).or_insert_with(|| {
            // A bar ends the name in the comment above a statement.
            let name = one_line(sources[file].name()).replace('|', "¦");
            self.files.push(SourceFile { name, fingerprint: fingerprint(sources[file].text()) });
            self.files.len() as u32 - 1
        })
    }

    /// Adds an empty function. `name` lacks its first `$`, and holds letters, digits, `_`, `.` and `$`.
    pub fn declare_function(&mut self, name: impl Into<String>) -> FunctionId {
        self.bodies.push(Body { name: name.into(), ..Body::default() });
        FunctionId(self.bodies.len() as u32 - 1)
    }

    /// Sends further instructions to the end of `function`.
    pub fn switch_to(&mut self, function: FunctionId) {
        self.current = function.index();
    }

    /// A label of the current function, which must be [placed](Self::place) before `finish`.
    pub fn new_label(&mut self, name: impl Into<String>) -> LabelId {
        self.labels.push((self.current, Label { name: name.into(), target: 0, span: None }));
        LabelId(self.labels.len() as u32 - 1)
    }

    /// Makes `label` stand for the next instruction.
    pub fn place(&mut self, label: LabelId) {
        let (function, label) = &mut self.labels[label.0 as usize];
        label.target = self.bodies[*function].code.len();
    }

    /// How many instructions the current function has so far.
    pub fn offset(&self) -> usize {
        self.bodies[self.current].code.len()
    }

    /// Appends an instruction.
    pub fn emit(&mut self, instruction: Instruction) {
        self.bodies[self.current].code.push(instruction);
    }

    /// Appends an instruction that can fail or call, and blames the expression at `span` for it.
    pub fn emit_at(&mut self, instruction: Instruction, sources: &Sources, span: Span) {
        let mut origin = self.origin(sources, span);
        let width = sources.slice(span).chars().take(LONGEST_QUOTE).take_while(|&c| c != '\n');
        origin.width = Some(width.count() as u32);
        self.emit(instruction);
        self.mark_expression(origin);
    }

    /// Says that the next instructions come from the statement at `span`.
    pub fn statement(&mut self, sources: &Sources, span: Span) {
        let origin = self.origin(sources, span);
        self.mark_statement(origin);
    }

    fn origin(&mut self, sources: &Sources, span: Span) -> Origin {
        let file = self.source_file(sources, span.file());
        let position = sources.position(span);
        let (line, column) = (position.line as u32, position.column as u32);
        let quote = match &self.last_origin {
            Some(last) if (last.file, last.line) == (file, line) => Arc::clone(&last.quote),
            _ => {
                let text = sources[span.file()].line(position.line);
                let end = text.char_indices().nth(LONGEST_QUOTE).map_or(text.len(), |(at, _)| at);
                one_line(&text[..end]).trim_end().into()
            }
        };
        self.last_origin.insert(Origin { file, line, column, width: None, quote }).clone()
    }

    pub(crate) fn set_source_files(&mut self, files: Vec<SourceFile>) {
        self.files = files;
    }

    pub(crate) fn mark_statement(&mut self, origin: Origin) {
        let body = &mut self.bodies[self.current];
        body.statements.push((body.code.len(), origin));
    }

    /// Gives the last instruction its origin.
    pub(crate) fn mark_expression(&mut self, origin: Origin) {
        let body = &mut self.bodies[self.current];
        if let Some(last) = body.code.len().checked_sub(1)
            && body.expressions.last().is_none_or(|&(marked, _)| marked != last)
        {
            body.expressions.push((last, origin));
        }
    }

    /// Appends an instruction that stands at `span` of a DASM file.
    pub(crate) fn emit_parsed(&mut self, instruction: Instruction, span: Span) {
        self.emit(instruction);
        self.bodies[self.current].spans.push(Some(span));
    }

    /// Places a label that stands at `span` of a DASM file.
    pub(crate) fn place_parsed(&mut self, label: LabelId, span: Span) {
        self.place(label);
        self.labels[label.0 as usize].1.span = Some(span);
    }

    /// Says that the current function's `End` stands at `span` of a DASM file.
    pub(crate) fn end_parsed(&mut self, span: Span) {
        self.bodies[self.current].end = Some(span);
    }

    /// The finished module, whose functions keep their identities and their order.
    pub fn finish(mut self) -> Module {
        let implied_call = self.call_entry();
        let is_parsed = self.bodies.iter().any(|body| !body.spans.is_empty() || body.end.is_some());
        let mut module = Module {
            code: Vec::with_capacity(self.bodies.iter().map(|body| body.code.len() + 1).sum()),
            functions: Vec::new(),
            labels: Vec::new(),
            addressing: Addressing::Framed,
            heap_start: None,
            implied_call,
            spans: Vec::new(),
            source_map: SourceMap { files: self.files, ..SourceMap::default() },
        };
        for body in self.bodies {
            let start = module.code.len();
            module.code.extend(body.code);
            module.code.push(Instruction::End);
            if is_parsed {
                module.spans.extend(body.spans);
                module.spans.resize(module.code.len() - 1, None);
                module.spans.push(body.end);
            }
            let shift = |(pc, origin)| (start + pc, origin);
            module.source_map.statements.extend(body.statements.into_iter().map(shift));
            module.source_map.expressions.extend(body.expressions.into_iter().map(shift));
            module.functions.push(Function { name: body.name, code: start..module.code.len() });
        }
        for (function, mut label) in self.labels {
            label.target += module.functions[function].code.start;
            module.labels.push(label);
        }
        if module.code.contains(&Instruction::Get(Area::Local, Slot::Calc)) {
            module.addressing = Addressing::Flat;
        }
        module
    }

    fn call_entry(&mut self) -> Option<Pc> {
        let entries = self.bodies.iter().enumerate().filter(|(_, body)| is_entry(&body.name));
        let (entry, _) = entries.min_by_key(|(_, body)| body.name.len())?;
        let call = Instruction::Call(Callee::Function(FunctionId(entry as u32)));
        let top_level = &mut self.bodies[0].code;
        if top_level.contains(&call) {
            return None;
        }
        top_level.push(call);
        Some(top_level.len() - 1)
    }
}

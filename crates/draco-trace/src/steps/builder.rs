//! Turns the tracepoints, loads and stores of a run into steps.

use std::collections::HashMap;

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Callee, Instruction, Slot};
use dasm_vm::cell::Cell;
use draco_debug::stepper::{Part, State, Storage};
use draco_diagnostics::{Diagnostic, Span, shortened};
use draco_sema::types::Type;
use draco_sema::{Role, SymbolId};

use super::accesses::{Access, Accesses, shown};
use super::instrument::{Kind, Site, Tracepoint};
use super::log::Log;
use super::variables::Variables;
use super::{Change, MAX_SHOWN_CHARS, Step};

#[derive(Debug)]
pub(super) struct StepBuilder {
    pub(super) variables: Variables,
    pub(super) log: Log,
    /// The clock at the first call of each function.
    pub(super) entered: HashMap<SymbolId, u64>,
    /// The start of the main file.
    main: Span,
    top_level: Call,
    calls: Vec<Call>,
}

/// A call to a function that the user wrote, or the top-level code.
#[derive(Debug, Default)]
struct Call {
    function: Option<SymbolId>,
    /// As steps show it, and as the machine counts it.
    depth: usize,
    machine_depth: usize,
    /// The step in progress.
    site: Option<Site>,
    /// Whether a call has shown that step already.
    has_called: bool,
    accesses: Accesses,
}

impl StepBuilder {
    pub(super) fn new(variables: Variables, main: Span) -> Self {
        let (log, entered, top_level, calls) = Default::default();
        Self { variables, log, entered, main, top_level, calls }
    }

    pub(super) fn pass(&mut self, point: Tracepoint, now: State<'_>) {
        match point {
            Tracepoint::Enter(function) => self.enter(function, now),
            Tracepoint::Start(site) => self.start(site, now),
            Tracepoint::End => self.close(None, now),
            Tracepoint::Declared(global) => {
                let access = self.variable(global, now);
                self.call().accesses.store(access);
            }
            Tracepoint::ConditionTrue(test)
                if self.call().site.is_some_and(|it| it.span == test) =>
            {
                self.close(Some(now.words().true_.to_owned()), now);
            }
            // The first turn of a loop that tests last.
            Tracepoint::ConditionTrue(_) => {}
            Tracepoint::SwitchSubject(ty) => self.close(Some(value(operand(0, now), ty, now)), now),
        }
    }

    /// Looks at an instruction that is about to run.
    pub(super) fn before_instruction(&mut self, instruction: Instruction, now: State<'_>) {
        let (reader, call) = (now.reader(), self.call());
        if call.site.is_none() || call.machine_depth != reader.machine.depth() {
            return;
        }
        let function = call.function;
        let class = function.and_then(|it| reader.symbol(it).owner());
        match (instruction, class) {
            (Instruction::Get(Area::Local, Slot::Cell(0)), Some(class)) => {
                let (ty, storage) = (reader.symbol(class).ty, Storage::Stack(base(now)));
                self.call().accesses.load_object(Part { name: String::new(), ty, storage }, class);
            }
            (Instruction::Get(area, slot), _) => {
                let Some(access) = self.named(area, slot, 0, now) else { return };
                let is_by_reference =
                    area == Area::Local && matches!(access.storage(), Storage::Heap(_));
                self.call().accesses.load(access, is_by_reference, reader);
            }
            (Instruction::Set(area, slot), _) => {
                let Some(access) = self.named(area, slot, 1, now) else { return };
                self.call().accesses.store(access);
            }
            (Instruction::Call(Callee::Builtin(builtin @ (Builtin::Copy | Builtin::Fill))), _) => {
                let elements = operand(0, now).natural().filter(|_| builtin == Builtin::Fill);
                let header = operand(elements.unwrap_or_default() + 1, now).natural();
                let accesses = &mut self.call().accesses;
                if let Some(array) = header.and_then(|header| accesses.array(header, reader)) {
                    accesses.store(array);
                }
            }
            _ => {}
        }
    }

    /// The run has come to the end of a function that is traced.
    pub(super) fn leave(&mut self, now: State<'_>) {
        self.close(None, now);
        self.calls.pop();
    }

    pub(super) fn fail(&mut self, error: Diagnostic, now: State<'_>) {
        let (main, call) = (self.main, self.call());
        let span = call.site.map(|site| site.span).or(error.span()).unwrap_or(main);
        // The store that was noted last cannot fail, so all have been made.
        let changes = call.accesses.take_stores(now.reader());
        self.emit(span, Step { changes, error: Some(error), ..Step::default() }, now);
    }

    fn start(&mut self, site: Site, now: State<'_>) {
        let line = |span: Span| (span.file(), now.sources.position(span).line);
        if site.kind == Kind::FurtherDeclaration
            && let Some(open) = &mut self.call().site
            && matches!(open.kind, Kind::Declaration | Kind::FurtherDeclaration)
            && line(open.span) == line(site.span)
        {
            open.span = open.span.to(site.span);
            return;
        }
        self.close(None, now);
        self.call().site = Some(site);
    }

    /// Ends the step in progress. A test that is given no `condition` has come out false.
    fn close(&mut self, mut condition: Option<String>, now: State<'_>) {
        let call = self.call();
        let Some(Site { span, kind }) = call.site.take() else { return };
        let is_optional = std::mem::take(&mut call.has_called) || kind == Kind::Quiet;
        let changes = call.accesses.finish(now.reader());
        let mut returned = None;
        match kind {
            Kind::Test => _ = condition.get_or_insert_with(|| now.words().false_.into()),
            Kind::Return(ty) => returned = Some(value(now.machine.stacks().ret[0], ty, now)),
            _ => {}
        }
        if !is_optional || condition.is_some() || returned.is_some() || self.has_effects(&changes) {
            self.emit(span, Step { changes, condition, returned, ..Step::default() }, now);
        }
    }

    fn enter(&mut self, function: SymbolId, now: State<'_>) {
        let is_entry = self.calls.is_empty() && now.is_past_top_level;
        let caller = self.call();
        caller.has_called = caller.site.is_some();
        let (site, depth) = (caller.site, caller.depth + usize::from(!is_entry));
        let changes = caller.accesses.take_stores(now.reader());
        if let Some(site) = site.filter(|_| self.has_effects(&changes)) {
            self.emit(site.span, Step { changes, ..Step::default() }, now);
        }

        let machine_depth = now.machine.depth();
        self.calls.push(Call { function: Some(function), depth, machine_depth, ..Call::default() });
        self.entered.entry(function).or_insert(now.clock);
        let is_parameter = |&it: &usize| self.variables.symbols[it].role == Role::Parameter;
        let parameters = self.variables.owned_by(Some(function)).take_while(is_parameter);
        let changes: Vec<_> =
            parameters.map(|it| self.variable(it, now).change(now.reader())).collect();
        if !is_entry || !changes.is_empty() {
            let function = now.reader().symbol(function);
            let arguments: Vec<_> = changes.iter().map(|it| it.value.as_str()).collect();
            let call = format!("{}({})", function.name, arguments.join(", "));
            let call = Some(shortened(&call, MAX_SHOWN_CHARS));
            let span = site.map_or(function.span, |site| site.span);
            self.emit(span, Step { call, changes, ..Step::default() }, now);
        }
    }

    fn has_effects(&self, changes: &[Change]) -> bool {
        !changes.is_empty() || self.log.has_console_text()
    }

    fn emit(&mut self, span: Span, step: Step, now: State<'_>) {
        let depth = self.call().depth;
        self.log.add(span, Step { depth, ..step }, now);
    }

    /// The variable or the part of one that an operand means. An address lies `depth` operands down.
    fn named(&self, area: Area, slot: Slot, depth: usize, now: State<'_>) -> Option<Access> {
        let call = self.calls.last().unwrap_or(&self.top_level);
        let variable = match (area, slot) {
            (Area::Global, Slot::Cell(cell)) => self.variables.at(None, cell as usize),
            (Area::Local, Slot::Cell(cell)) => {
                self.variables.at(Some(call.function?), cell as usize)
            }
            (Area::Global, Slot::Calc) => {
                return call.accesses.cell(
                    operand(depth, now).natural()?,
                    &self.variables,
                    now.reader(),
                );
            }
            _ => None,
        };
        Some(self.variable(variable?, now))
    }

    /// A global, or a local of the call that is running.
    fn variable(&self, variable: usize, now: State<'_>) -> Access {
        let symbol = &self.variables.symbols[variable];
        Access::whole(variable, now.reader().variable(symbol, base(now)))
    }

    fn call(&mut self) -> &mut Call {
        self.calls.last_mut().unwrap_or(&mut self.top_level)
    }
}

pub(super) fn operand(depth: usize, now: State<'_>) -> Cell {
    now.machine.stacks().operands.iter().rev().nth(depth).copied().unwrap_or_default()
}

/// Where the frame of the running call starts.
fn base(now: State<'_>) -> usize {
    now.machine.frame(now.machine.depth()).1
}

fn value(cell: Cell, ty: Type, now: State<'_>) -> String {
    shown(now.reader(), &Part { name: String::new(), ty, storage: Storage::Temporary(cell) })
}

//! From a whole DASM program to the functions of one module.
//!
//! A value lives in a local, as `i64` if its range is whole and as `f64` otherwise. Every function
//! takes the fuel and the room on the stack, and gives back the fuel: less than 0 if it has unwound.

mod arithmetic;
mod arrays;
mod calls;
mod expressions;
mod flow;
mod glue;
mod hoisting;
mod loops;
mod memory;
mod selects;
mod texts;
mod unwinding;
mod value;

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use dasm_flow::{BlockId, Effects, Facts, Program};
use dasm_syntax::instruction::{FunctionId, Pc};
use dasm_syntax::verify::Heights;
use dasm_vm::Handover;

use self::expressions::Expression;
use self::loops::OpenLoop;
use self::value::{Binding, Frame};
use crate::bets::Bets;
use crate::code::{Function, Global, Name, Op, Role, Slot, Type};
use crate::exchange::{OPERANDS, Site};

/// A loop inside more than this many others gets no entry, since each entry is a copy of its loop.
const MAX_ENTRY_DEPTH: usize = 8;

/// Browsers refuse a function with more than 1,000 parameters or results.
const MAX_SIGNATURE: usize = 500;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    Fast,
    /// Nothing is inlined or taken out of its loop, so that each statement stands by itself.
    Readable,
}

pub(crate) struct Translation {
    pub(crate) program: Arc<Program>,
    pub(crate) functions: Vec<Function>,
    /// In order of their instructions, which is their order in the module's table.
    pub(crate) entries: Vec<Site>,
    pub(crate) exits: Vec<Site>,
    /// The word of the exchange at which the records start.
    pub(crate) records: usize,
    /// The most words that one function writes as it unwinds.
    pub(crate) longest_unwinding: usize,
}

impl Translation {
    /// The size of the frame at `pc`, and the heights of its stacks.
    pub(crate) fn shape_at(&self, pc: Pc) -> (usize, Heights) {
        let function = self.program.blocks[self.program.blocks.at(pc)].function;
        (self.program.frame_sizes[function.index()], self.program.heights(pc))
    }
}

pub(crate) fn translate(
    program: &Arc<Program>,
    facts: &Facts,
    machine: &mut Handover,
    style: Style,
    bets: &Bets,
) -> Translation {
    let named = machine.heap_mut().provide_named();
    let mut translator = Translator {
        program,
        facts,
        machine,
        style,
        bets,
        effects: Effects::of_functions(program),
        named,
        tables: memory::tables(&facts.encodings(program), program.kinds.is_some()),
        body: Body::default(),
        exits: Vec::new(),
        most_operands: 0,
        longest_unwinding: 0,
    };
    let (mut functions, mut entries, mut wrappers) = (Vec::new(), Vec::new(), Vec::new());
    for id in (0..program.module.functions().len() as u32).map(FunctionId) {
        let (first, last) = (program.first_block(id), program.last_block(id));
        let is_called = id != FunctionId::TOP_LEVEL && translator.is_callable(id);
        if is_called {
            functions.push(translator.function(id));
        }
        let mut enclosing: Vec<BlockId> = Vec::new();
        for block in (first..last).filter(|&block| facts.states[block].is_some()) {
            enclosing.retain(|&latch| latch >= block);
            let latch = program.blocks[block].predecessors.last().filter(|&&it| it >= block);
            enclosing.extend(latch);
            let (wrapper, site) = match latch {
                _ if block == first && is_called => translator.function_entry(id),
                Some(&latch) if enclosing.len() <= MAX_ENTRY_DEPTH => {
                    translator.loop_entry(block..latch + 1)
                }
                _ => continue,
            };
            wrappers.push(wrapper);
            entries.push(site);
        }
    }
    let Translator { exits, most_operands, longest_unwinding, .. } = translator;
    let records = OPERANDS + most_operands;
    functions.extend(wrappers.into_iter().chain([glue::perform(), glue::enter(records)]));
    let program = Arc::clone(program);
    Translation { program, functions, entries, exits, records, longest_unwinding }
}

struct Translator<'a> {
    program: &'a Program,
    facts: &'a Facts,
    machine: &'a mut Handover,
    style: Style,
    bets: &'a Bets,
    /// Those of each function.
    effects: Vec<Effects>,
    /// The named cells below this one have memory, and are reached with no help.
    named: u32,
    /// Those whose addresses each function keeps in locals.
    tables: Vec<Global>,
    body: Body,
    exits: Vec<Site>,
    most_operands: usize,
    longest_unwinding: usize,
}

/// The function that is being written.
#[derive(Default)]
struct Body {
    code: Vec<Op>,
    locals: Vec<(Role, Type)>,
    indexes: HashMap<(Role, Type), u32>,
    /// All but the fuel.
    results: Vec<Type>,
    /// For each open scope, whether anything branches to it.
    scopes: Vec<bool>,
    /// The calls that wait for the one that is being inlined, outermost first.
    waiting: Vec<(Pc, Frame)>,
    /// The cells that those calls take, and the most that they have taken.
    inlined_room: usize,
    most_inlined_room: usize,
    inlined_instructions: usize,
    /// What is known of a cell in some blocks, by the depth of its call. Later ones come first.
    bindings: Vec<(u8, Slot, Range<BlockId>, Binding)>,
    expression: Option<Expression>,
    /// Outermost first. A loop's position here is its *level*.
    loops: Vec<OpenLoop>,
    /// The level of the loop whose preheader is being written, if one is.
    preheader: Option<usize>,
    /// The open blocks whose rest a turn may skip, each with how many loops it is in.
    conditions: Vec<(Label, usize)>,
    /// How many values have been made, and how many of them are kept from preheaders.
    values: usize,
    kept: u16,
    /// Whether the fuel can be less than 0 without the call unwinding.
    may_overdraw: bool,
}

/// An open `block`, `loop` or `if`, by how many enclose it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Label(usize);

impl Translator<'_> {
    fn is_callable(&self, function: FunctionId) -> bool {
        let size = |block: BlockId| self.facts.states[block].as_ref().map(Vec::len);
        let (first, last) = (self.program.first_block(function), self.program.last_block(function));
        size(first).is_some_and(|it| it.max(size(last).unwrap_or(0)) <= MAX_SIGNATURE)
    }

    fn start_of(&self, block: BlockId) -> Pc {
        self.program.blocks[block].code.start
    }

    fn emit(&mut self, ops: impl IntoIterator<Item = impl Into<Op>>) {
        self.body.code.extend(ops.into_iter().map(Into::into));
    }

    fn local(&mut self, role: Role, of: Type) -> u32 {
        let Body { locals, indexes, .. } = &mut self.body;
        *indexes.entry((role, of)).or_insert_with(|| {
            locals.push((role, of));
            locals.len() as u32 - 1
        })
    }

    fn open(&mut self, scope: Op) -> Label {
        self.emit([scope]);
        self.body.scopes.push(false);
        Label(self.body.scopes.len() - 1)
    }

    fn close(&mut self) {
        self.emit([Op::End]);
        self.body.scopes.pop();
        self.body.conditions.retain(|&(Label(scope), _)| scope < self.body.scopes.len());
    }

    /// `kind` is `Op::Br` or `Op::BrIf`.
    fn branch(&mut self, kind: fn(u32) -> Op, Label(scope): Label) {
        self.body.scopes[scope] = true;
        self.emit([kind((self.body.scopes.len() - 1 - scope) as u32)]);
    }

    /// Writes `usual`, which may branch to its label in order to have `otherwise` done instead.
    fn unless(&mut self, usual: impl FnOnce(&mut Self, Label), otherwise: impl FnOnce(&mut Self)) {
        let start = self.body.code.len();
        let (done, other) = (self.open(Op::Block), self.open(Op::Block));
        usual(self, other);
        self.otherwise(start, done, other, otherwise);
    }

    /// Ends two blocks that were opened at `start`, with `write` for those who branch to `other`.
    fn otherwise(
        &mut self,
        start: usize,
        done: Label,
        other: Label,
        write: impl FnOnce(&mut Self),
    ) {
        if !self.body.scopes[other.0] {
            self.body.scopes.truncate(done.0);
            self.body.code.drain(start..start + 2);
            return;
        }
        self.branch(Op::Br, done);
        self.close();
        write(self);
        self.close();
    }

    fn finish(&mut self, name: Name, parameters: usize) -> Function {
        let Body { code, locals, mut results, .. } = std::mem::take(&mut self.body);
        results.push(Type::I32);
        Function { name, parameters, locals, results, code }
    }
}

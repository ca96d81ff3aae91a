//! A whole program: its functions, and the top-level code that runs before them.

use std::collections::{BTreeMap, HashSet};

use draco_diagnostics::Span;
use draco_pipeline::stages::typed::Typed;
use draco_sema::typed::{Function, FunctionId, Indirect};
use indexmap::IndexSet;

use super::{Exits, Lowering};
use crate::ir::{Body, Code, Instruction, Op};

pub(crate) fn lower<'a>(typed: &Typed<'a>) -> Code<'a> {
    let mut texts = IndexSet::new();
    let mut functions = Vec::new();
    for (id, function) in (0..).map(FunctionId).zip(&typed.program.functions) {
        let lowering = Lowering::new(typed, &mut texts, &function.indirect);
        functions.push((id, lowering.function(function)));
    }
    let start = Lowering::new(typed, &mut texts, &BTreeMap::new()).start();
    let mut code = Code { functions, start, texts };
    // A function of the checker's is left out if nothing calls it.
    let callee = |it: &Instruction| if let Op::Call(id) = it.op { Some(id) } else { None };
    let called: HashSet<_> = code.instructions().filter_map(callee).collect();
    let is_written = |id: &FunctionId| typed.program.functions[id.0 as usize].symbol.is_some();
    code.functions.retain(|(id, _)| is_written(id) || called.contains(id));
    code
}

impl<'a, 'b> Lowering<'a, 'b> {
    fn new(
        typed: &Typed<'a>,
        texts: &'b mut IndexSet<&'a str>,
        indirect: &'b BTreeMap<u32, Indirect>,
    ) -> Self {
        Self {
            program: typed.program,
            ends_lines: typed.ends_lines,
            texts,
            indirect,
            has_source: true,
            body: Body::default(),
            jumps: Vec::new(),
            is_reachable: true,
            exits: Exits::default(),
            current: None,
        }
    }

    fn function(mut self, function: &'a Function) -> Body {
        (self.body.parameters, self.body.locals) = (function.parameters, function.locals);
        self.has_source = !function.is_support;
        self.move_lent_variables(function.span.before());
        self.statements(&function.body);
        self.finish()
    }

    fn start(mut self) -> Body {
        let (program, end) = (self.program, self.label());
        (self.body.locals, self.exits.on_return) = (program.start_locals, Some(end));
        self.statements(&program.start);

        self.has_source = false;
        let nowhere = Span::new(program.files[0], 0..0);
        self.place(end, nowhere);
        if let Some(id) = program.entry {
            let entry = &program.functions[id.0 as usize];
            self.has_source = true;
            if entry.is_support {
                self.statements(&entry.body);
            } else {
                self.emit(Op::Call(id), &[], None, entry.span.before());
            }
        }
        self.finish()
    }
}

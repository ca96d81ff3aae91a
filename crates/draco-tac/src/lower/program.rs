//! A whole program: its functions, and the top-level code that runs before them.

use std::collections::{BTreeMap, HashMap};

use draco_diagnostics::Span;
use draco_pipeline::stages::typed::Typed;
use draco_sema::Role;
use draco_sema::typed::{Function, FunctionId, Indirect};
use indexmap::IndexSet;

use super::{Exits, Lowering};
use crate::ir::{Body, Code, Op};

pub(crate) fn lower<'a>(typed: &Typed<'a>) -> Code<'a> {
    let mut texts = IndexSet::new();
    let mut functions = Vec::new();
    for (id, function) in (0..).map(FunctionId).zip(&typed.program.functions) {
        let lowering = Lowering::new(typed, &mut texts, &function.indirect);
        functions.push((id, lowering.function(function)));
    }
    let start = Lowering::new(typed, &mut texts, &BTreeMap::new()).start();
    let mut code = Code { functions, start, texts };
    count_parameters(&mut code, typed);
    code
}

/// A function of the checker's has no symbols, so only a call tells its parameters. If there is no
/// call, it is left out.
fn count_parameters(code: &mut Code<'_>, typed: &Typed<'_>) {
    let mut passed = HashMap::new();
    for instruction in code.instructions() {
        if let Op::Call(function) = instruction.op {
            passed.insert(function, instruction.operands.len() as u32);
        }
    }
    let mut declared = HashMap::new();
    for symbol in typed.symbols.iter() {
        match (symbol.role(), symbol.owner()) {
            (Role::Parameter, Some(function)) => *declared.entry(function).or_insert(0) += 1,
            (Role::Method, _) => *declared.entry(symbol.id()).or_insert(0) += 1,
            _ => {}
        }
    }
    code.functions.retain_mut(|(id, body)| {
        let count = match typed.program.functions[id.0 as usize].symbol {
            Some(symbol) => Some(declared.get(&symbol).copied().unwrap_or(0)),
            None => passed.get(id).copied(),
        };
        count.map(|count| body.parameters = count).is_some()
    });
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
        (self.body.locals, self.has_source) = (function.locals, !function.is_support);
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

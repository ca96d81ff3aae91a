//! A whole program: its functions, and the top-level code that runs before them.

use std::mem;

use dasm_syntax::Module;
use dasm_syntax::builder::Builder;
use dasm_syntax::instruction::{Callee, FunctionId, Instruction};
use dasm_syntax::module::ENTRY;
use draco_diagnostics::Sources;
use draco_sema::SymbolTable;
use draco_sema::typed::Program;

use crate::generator::{Frame, Generator, Options};
use crate::names::{function_names, renamed_entry};
use crate::outline::Outline;

/// Compiles a program in which neither the parser nor the checker found an error.
///
/// Function `n` of the program is function `n + 1` of the module, after the top-level code.
pub fn generate(program: &Program, sources: &Sources, options: &Options) -> Module {
    generate_outlined(program, sources, options).0
}

/// Like [`generate`], with the outline of the top-level code and of each function of the program.
pub fn generate_outlined(
    program: &Program,
    sources: &Sources,
    options: &Options,
) -> (Module, Vec<Outline>) {
    let mut generator = Generator::new(program, sources, options);
    let functions = generator.functions().into_iter().map(|(_, outline)| outline);
    generator.entry();
    generator.top_level();
    (generator.builder.finish(), [generator.frame.outline].into_iter().chain(functions).collect())
}

/// Adds to the size of each function in `symbols` the temporary cells that its code needs.
pub fn measure_frames(program: &Program, sources: &Sources, symbols: &mut SymbolTable) {
    let sizes = Generator::new(program, sources, &Options::default()).functions();
    for (function, (size, _)) in program.functions.iter().zip(sizes) {
        if let Some(symbol) = function.symbol {
            symbols.set_frame_size(symbol, size as usize);
        }
    }
}

impl Generator<'_> {
    /// Gives the size of each function's frame, and its outline.
    fn functions(&mut self) -> Vec<(u32, Outline)> {
        let program = self.program;
        for &file in &program.files {
            self.builder.source_file(self.sources, file);
        }
        for name in function_names(program) {
            self.function_ids.push(self.builder.declare_function(name));
        }
        let mut compiled = Vec::with_capacity(program.functions.len());
        for (index, function) in program.functions.iter().enumerate() {
            self.builder.switch_to(self.function_ids[index]);
            let mut frame = Frame::new(function.locals);
            (frame.indirect, frame.is_support) = (function.indirect.clone(), function.is_support);
            self.body(&function.body, frame);
            compiled.push((self.frame.cells, mem::take(&mut self.frame.outline)));
        }
        compiled
    }

    fn entry(&mut self) {
        if let Some(entry) = renamed_entry(self.program) {
            let caller = self.builder.declare_function(ENTRY.to_owned());
            self.builder.switch_to(caller);
            self.emit(Instruction::Call(Callee::Function(self.function_ids[entry.0 as usize])));
        }
    }

    fn top_level(&mut self) {
        let Program { start, start_locals, .. } = self.program;
        // The literals are built first of all, so a rehearsal finds those that only this code has.
        let builder = mem::replace(&mut self.builder, Builder::new());
        self.body(start, Frame::new(*start_locals));
        self.builder = builder;

        self.builder.switch_to(FunctionId::TOP_LEVEL);
        self.build_literals();
        self.body(start, Frame::new(*start_locals));
    }
}

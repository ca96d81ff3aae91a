//! A module in WebAssembly's text format, for students to read.

use std::fmt::Write;
use std::sync::Arc;

use dasm_flow::Variable;
use dasm_syntax::Module;
use dasm_syntax::instruction::Pc;
use dasm_vm::{Handover, Machine, Options};
use draco_diagnostics::Text;

use crate::bets::Bets;
use crate::code::{Function, Global, Name, Op, Plain, Role, Slot, Type};
use crate::machine::{Unprepared, prepare};
use crate::translate::Style;

/// Blocks that lie deeper than this are indented no further.
const MAX_INDENTATION: usize = 24;

#[derive(Default)]
pub struct Listing {
    pub text: String,
    /// For each line, the DASM instruction that it was made for, if any.
    pub origins: Vec<Option<Pc>>,
}

/// The module that a run would be given, with no function inlined in another; or why it has none.
pub fn listing(module: &Arc<Module>) -> Result<Listing, Text> {
    let options = Options::default().with_growing_heap();
    let mut machine = Handover::new(Machine::new(Arc::clone(module), &options));
    let functions = match prepare(&mut machine, Style::Readable, false, &Bets::default()) {
        Ok(translation) => translation.functions,
        Err(Unprepared::Fallback(reason)) => return Err(reason),
        Err(Unprepared::Halted(halt)) => return Err(halt.to_diagnostic().message().clone()),
    };

    let mut listing = Listing::default();
    listing.line(0, None, "(module");
    listing.line(1, None, "(type $entry (func (param i32 i32) (result i32)))");
    listing.line(1, None, r#"(import "core" "memory" (memory 0))"#);
    listing.line(1, None, r#"(import "core" "perform" (func $machine (type $entry)))"#);
    functions.iter().for_each(|function| listing.function(function, module));
    listing.line(0, None, "");
    for global in Global::ALL {
        listing.line(1, None, &format!("(global {} (mut i32) (i32.const 0))", global_name(global)));
    }
    let entries = functions.iter().filter(|function| matches!(function.name, Name::Entry(_)));
    listing.line(1, None, "(table funcref (elem");
    entries.for_each(|entry| listing.line(2, None, &function_name(entry.name, module)));
    listing.line(1, None, "))");
    listing.line(1, None, r#"(export "enter" (func $enter))"#);
    listing.line(0, None, ")");
    Ok(listing)
}

impl Listing {
    fn line(&mut self, depth: usize, origin: Option<Pc>, text: &str) {
        let _ = writeln!(self.text, "{:1$}{text}", "", 2 * depth.min(MAX_INDENTATION));
        self.origins.push(origin);
    }

    fn function(&mut self, function: &Function, module: &Module) {
        let names: Vec<_> =
            function.locals.iter().map(|&(role, it)| local_name(role, it)).collect();
        let declared = |word: &'static str, range: std::ops::Range<usize>| {
            let each =
                |at: usize| format!("({word} {} {})", names[at], type_name(function.locals[at].1));
            range.map(each).collect::<Vec<_>>()
        };
        let results: Vec<_> = function.results.iter().map(|&it| type_name(it)).collect();
        let head = format!(
            "(func {} {} (result {})",
            function_name(function.name, module),
            declared("param", 0..function.parameters).join(" "),
            results.join(" "),
        );
        self.line(0, None, "");
        self.line(1, None, &head);
        for locals in declared("local", function.parameters..names.len()).chunks(3) {
            self.line(2, None, &locals.join(" "));
        }
        let (mut depth, mut origin) = (2, None);
        let mut code = function.code.iter().copied();
        while let Some(op) = code.next() {
            depth -= usize::from(op == Op::End);
            match op {
                Op::Origin(pc) => origin = Some(pc),
                // It is long and seldom run, so it gets one line.
                Op::Unwinding => {
                    let ops = code.by_ref().take_while(|&op| op != Plain::Return.into());
                    let text: String =
                        ops.map(|op| instruction(op, &names, module) + " ").collect();
                    self.line(depth, origin, &format!("(; unwind ;) {text}return"));
                }
                _ => self.line(depth, origin, &instruction(op, &names, module)),
            }
            depth += usize::from(matches!(op, Op::Block | Op::Loop | Op::If));
        }
        self.line(1, None, ")");
    }
}

fn instruction(op: Op, locals: &[String], module: &Module) -> String {
    match op {
        Op::Plain(plain) => plain.name(),
        Op::Memory(access, 0) => access.name(),
        Op::Memory(access, offset) => format!("{} offset={offset}", access.name()),
        Op::I32(value) => format!("i32.const {value}"),
        Op::I64(value) => format!("i64.const {value}"),
        Op::F64(value) => format!("f64.const {value:?}").to_lowercase(),
        Op::Get(local) => format!("local.get {}", locals[local as usize]),
        Op::Set(local) => format!("local.set {}", locals[local as usize]),
        Op::Tee(local) => format!("local.tee {}", locals[local as usize]),
        Op::GetGlobal(global) => format!("global.get {}", global_name(global)),
        Op::SetGlobal(global) => format!("global.set {}", global_name(global)),
        Op::Br(depth) => format!("br {depth}"),
        Op::BrIf(depth) => format!("br_if {depth}"),
        Op::Call(name) => format!("call {}", function_name(name, module)),
        Op::CallEntry => "call_indirect (type $entry)".to_owned(),
        Op::Block => "block".to_owned(),
        Op::Loop => "loop".to_owned(),
        Op::If => "if".to_owned(),
        Op::End => "end".to_owned(),
        Op::Origin(_) | Op::Unwinding => String::new(),
    }
}

/// A name in the text format has only ASCII, so the function's number keeps two of them apart.
fn function_name(name: Name, module: &Module) -> String {
    match name {
        Name::Machine => "$machine".to_owned(),
        Name::Perform => "$perform".to_owned(),
        Name::Enter => "$enter".to_owned(),
        Name::Entry(pc) => format!("$entry@{pc}"),
        Name::Function(id) => {
            let name = &module.functions()[id.index()].name;
            let plain = name.replace(|it: char| !it.is_ascii_alphanumeric() && it != '.', "_");
            format!("${plain}#{}", id.0)
        }
    }
}

fn local_name(role: Role, of: Type) -> String {
    let stem = match role {
        Role::Fuel => return "$fuel".to_owned(),
        Role::Room => return "$room".to_owned(),
        Role::Choice => return "$choice".to_owned(),
        Role::Base(global) => return global_name(global),
        Role::Scratch(number) => format!("temp{number}"),
        Role::Saved(number) => format!("saved{number}"),
        Role::Kept(number) => format!("kept{number}"),
        Role::Spare(_, Variable(number)) => format!("spare{}", number - 1),
        Role::Cell(_, Slot::Variable(Variable::RET)) => "ret".to_owned(),
        Role::Cell(_, Slot::Variable(Variable(number))) => format!("local{}", number - 1),
        Role::Cell(_, Slot::Operand(height)) => format!("stack{height}"),
        Role::Cell(_, Slot::Staged(position)) => format!("arg{position}"),
    };
    let owner = if matches!(role, Role::Cell(1.., _)) { "callee." } else { "" };
    format!("${owner}{stem}.{}", type_name(of))
}

fn global_name(global: Global) -> String {
    format!("${global:?}").to_lowercase()
}

fn type_name(of: Type) -> &'static str {
    match of {
        Type::I32 => "i32",
        Type::I64 => "i64",
        Type::F64 => "f64",
    }
}

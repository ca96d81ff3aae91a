//! What stands for each operand, a name or an address, and the tables that say what it means.

use std::collections::{HashMap, HashSet};

use dasm_vm::number::{write_decimal, write_plain};
use draco_diagnostics::spelling::quoted;
use draco_diagnostics::{Diagnostic, Span};
use draco_pipeline::stages::typed::Typed;
use draco_sema::Symbol;
use draco_sema::typed::FunctionId;
use draco_sema::types::Type;
use indexmap::IndexMap;

use super::addresses::{Class, Memory, Segment};
use super::directory::{self, receiver, result_name, type_name};
use crate::excerpt::shortened;
use crate::ir::{Body, Code, Instruction, Op, Operand, Value};
use crate::lifetimes::{Lifetime, lifetimes};
use crate::names::{UniqueNames, function_name};
use crate::views::{Constant, Operands, Scope, Variable};

pub(super) struct Namer<'a> {
    code: &'a Code<'a>,
    typed: &'a Typed<'a>,
    /// `None` if operands are shown by name.
    memory: Option<Memory>,
    functions: HashMap<FunctionId, String>,
    globals: Vec<Variable>,
    global_names: UniqueNames,
    /// By their value and their type's name.
    constants: IndexMap<(String, String), Option<u32>>,
    frame: Frame,
}

/// The function being shown.
#[derive(Default)]
struct Frame {
    locals: Vec<Variable>,
    names: UniqueNames,
    lifetimes: Vec<Lifetime>,
    temporaries: HashMap<u32, String>,
    /// The last number that a temporary got, and that a pointer got.
    counters: [u32; 2],
}

/// What the code tells of the variables that have no symbol.
type Hints = HashMap<u32, Type>;

impl<'a> Namer<'a> {
    pub(super) fn new(code: &'a Code<'a>, typed: &'a Typed<'a>, operands: Operands) -> Self {
        let mut names = UniqueNames::default();
        names.add(GLOBAL);
        let named = |&(id, _): &(FunctionId, _)| (id, names.distinct(&function_name(typed, id)));
        let mut namer = Self {
            code,
            typed,
            memory: (operands == Operands::Addresses).then(Memory::default),
            functions: code.functions.iter().map(named).collect(),
            globals: Vec::new(),
            global_names: UniqueNames::default(),
            constants: IndexMap::new(),
            frame: Frame::default(),
        };
        let hints =
            hints(
                &code.start,
                |value| if let Value::Global(cell) = value { Some(cell) } else { None },
            );
        for cell in 0..typed.program.globals {
            let symbol = typed.symbols.at(None, cell);
            let name = namer.global_names.distinct(symbol.map_or(NAMELESS, |it| &it.name));
            let global = namer.variable(name, symbol, hints.get(&cell).copied(), Segment::Global);
            namer.globals.push(global);
        }
        namer
    }

    /// `function` is `None` for the top-level code.
    pub(super) fn enter(&mut self, function: Option<FunctionId>, body: &Body) {
        self.frame = Frame { lifetimes: lifetimes(body), ..Frame::default() };
        self.memory.iter_mut().for_each(Memory::enter_function);
        // A local keeps the name of a global, unless the function uses both.
        let mut seen = HashSet::new();
        for operand in body.instructions.iter().flat_map(Instruction::mentions) {
            if let Value::Global(cell) = operand.value
                && seen.insert(cell)
            {
                self.frame
                    .names
                    .add(self.typed.symbols.at(None, cell).map_or(NAMELESS, |it| &it.name));
            }
        }
        let hints =
            hints(body, |value| if let Value::Local(cell) = value { Some(cell) } else { None });
        let owner = function.and_then(|id| directory::function(self.typed, id));
        for cell in 0..body.locals {
            let symbol = owner.and_then(|it| self.typed.symbols.at(Some(it.id), cell));
            let receiver = owner.filter(|_| cell == 0).and_then(|it| receiver(self.typed, it));
            let nameless = if receiver.is_some() { "this" } else { NAMELESS };
            let name = self.frame.names.distinct(symbol.map_or(nameless, |it| &it.name));
            let local =
                self.variable(name, symbol, receiver.or(hints.get(&cell).copied()), Segment::Local);
            self.frame.locals.push(local);
        }
    }

    pub(super) fn leave(
        &mut self,
        function: Option<FunctionId>,
        body: &Body,
        start: usize,
    ) -> Scope {
        let Frame { locals, temporaries, .. } = std::mem::take(&mut self.frame);
        Scope {
            name: function.map_or(GLOBAL, |function| self.function(function)).to_owned(),
            type_name: function.map(|it| result_name(self.typed, it, body)).unwrap_or_default(),
            start,
            parameters: body.parameters as usize,
            variables: if function.is_some() {
                locals
            } else {
                [self.globals.clone(), locals].concat()
            },
            temporaries: temporaries.len(),
            span: function.and_then(|id| directory::function(self.typed, id)).map(|it| it.span),
        }
    }

    /// The table of constants, unless some range of addresses was too small.
    pub(super) fn finish(self) -> Result<Vec<Constant>, Diagnostic> {
        if let Some(overflow) = self.memory.and_then(|memory| memory.overflow) {
            return Err(overflow);
        }
        let constant = |((value, type_name), address)| Constant { value, type_name, address };
        Ok(self.constants.into_iter().map(constant).collect())
    }

    pub(super) fn function(&self, function: FunctionId) -> &str {
        &self.functions[&function]
    }

    pub(super) fn operands(&mut self, instruction: &Instruction) -> Vec<String> {
        let all = instruction.operands.iter().map(|&operand| self.operand(operand, instruction));
        let mut all = all.collect::<Vec<_>>();
        if let (Op::Member, None, [record, offset]) =
            (instruction.op, &self.memory, &instruction.operands[..])
            && let Value::Immediate(offset) = offset.value
            && let Some(member) = directory::member(self.typed, record.ty, offset)
        {
            all[1] = member.name.to_string();
        }
        all
    }

    /// Empty if it has none.
    pub(super) fn result(&mut self, instruction: &Instruction) -> String {
        instruction.result.map(|result| self.operand(result, instruction)).unwrap_or_default()
    }

    fn operand(&mut self, operand: Operand, within: &Instruction) -> String {
        let shown = |variable: &Variable| {
            variable.address.map_or_else(|| variable.name.clone(), |address| address.to_string())
        };
        let name = match operand.value {
            Value::Immediate(number) => format!("#{number}"),
            Value::Number(number) => self.number(number, operand.ty, within.span),
            Value::Text(text) => {
                self.constant(quoted(self.code.texts[text], '"'), Type::TEXT, within.span)
            }
            Value::Global(cell) => shown(&self.globals[cell as usize]),
            Value::Local(cell) => shown(&self.frame.locals[cell as usize]),
            Value::Temporary(number) => self.temporary(number, operand.ty, within),
        };
        if operand.is_indirect { format!("({name})") } else { name }
    }

    fn variable(
        &mut self,
        name: String,
        symbol: Option<&Symbol>,
        hint: Option<Type>,
        segment: Segment,
    ) -> Variable {
        let (ty, span) =
            (symbol.map(|it| it.ty).or(hint).unwrap_or(Type::INT), symbol.map(|it| it.span));
        let class =
            if symbol.is_some_and(|it| it.is_indirect) { Class::Pointer } else { Class::of(ty) };
        let address = self.memory.as_mut().map(|it| it.allocate(segment, class, span));
        let type_name =
            symbol.map_or_else(|| type_name(self.typed, ty), |it| shortened(&it.type_name));
        Variable { name, type_name, address, span }
    }

    /// It is named by the instruction that first assigns it.
    fn temporary(&mut self, number: u32, ty: Type, within: &Instruction) -> String {
        let frame = &mut self.frame;
        if let Some(name) = frame.temporaries.get(&number) {
            return name.clone();
        }
        let is_address = matches!(within.op, Op::Member | Op::Element);
        let name = match &mut self.memory {
            Some(memory) => {
                let class = if is_address { Class::Pointer } else { Class::of(ty) };
                let stretch = frame.lifetimes[number as usize].stretch;
                memory.allocate_temporary(class, stretch, within.span).to_string()
            }
            None => loop {
                let counter = &mut frame.counters[usize::from(is_address)];
                *counter += 1;
                let name = format!("{}{counter}", if is_address { 'p' } else { 't' });
                if !frame.names.contains(&name) && !self.global_names.contains(&name) {
                    break name;
                }
            },
        };
        frame.temporaries.insert(number, name.clone());
        name
    }

    fn number(&mut self, number: f64, ty: Type, span: Option<Span>) -> String {
        let (words, mut value) = (self.typed.program.words, String::new());
        match ty {
            Type::FLOAT => write_decimal(&mut value, number),
            Type::BOOL => value += if number == 0.0 { words.false_ } else { words.true_ },
            Type::CHAR => value = quoted(&String::from_iter(char::from_u32(number as u32)), '\''),
            _ if ty.is_reference() || ty == Type::NULL => {
                return self.constant(words.null.to_owned(), Type::NULL, span);
            }
            _ => write_plain(&mut value, number),
        }
        self.constant(value, ty, span)
    }

    fn constant(&mut self, value: String, ty: Type, span: Option<Span>) -> String {
        let key = (value, type_name(self.typed, ty));
        let address = match (self.constants.get(&key), &mut self.memory) {
            (Some(&known), _) => known,
            (None, None) => None,
            (None, Some(memory)) => {
                let class = if ty == Type::NULL { Class::Int } else { Class::of(ty) };
                Some(memory.allocate(Segment::Constant, class, span))
            }
        };
        let shown = address.map_or_else(|| key.0.clone(), |address| address.to_string());
        self.constants.insert(key, address);
        shown
    }
}

const GLOBAL: &str = "global";

/// A variable that the compiler added, such as the counter of a `repetir`.
const NAMELESS: &str = "aux";

fn hints(body: &Body, cell_of: impl Fn(Value) -> Option<u32>) -> Hints {
    let mut hints = Hints::new();
    for operand in body.instructions.iter().flat_map(Instruction::mentions) {
        if let Some(cell) = cell_of(operand.value) {
            hints.entry(cell).or_insert(operand.ty);
        }
    }
    hints
}

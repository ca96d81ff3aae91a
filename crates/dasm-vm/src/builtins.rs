//! The built-ins, `Print` and the drawing calls: all that both engines leave to the machine.
//!
//! Each makes at most one block, and has no effect before it has that block. So when one asks for
//! a collection, the engine can collect with the operands still in place and simply try again.

mod arrays;
mod calculator;
mod concat;
mod console;
mod drawing;
mod failing;
mod formatting;
mod input;
mod parsing;
mod strings;
mod texts;

use std::sync::Arc;

use dasm_syntax::Module;
use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::Pc;

pub(crate) use self::arrays::{element, elements, member};
use self::concat::Joiner;
use crate::arithmetic;
use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::heap::{Contents, Heap};
use crate::host::Host;
use crate::limits::Stop;
use crate::misuse::Misuse;
use crate::streams::Streams;

/// What the built-ins work on.
#[derive(Debug)]
pub(crate) struct Runtime {
    pub(crate) module: Arc<Module>,
    pub(crate) heap: Heap,
    pub(crate) stop: Stop,
    ends_lines: bool,
    has_warned_of_colour: bool,
    /// For a host that has none.
    streams: Streams,
    /// Room to put text together in, kept to save allocations.
    scratch: String,
    joiner: Joiner,
}

/// What the built-ins remember from one call to the next, outside the heap.
#[derive(Debug, Clone)]
pub(crate) struct RuntimeState {
    has_warned_of_colour: bool,
    streams: Streams,
}

impl Runtime {
    pub(crate) fn new(module: Arc<Module>, heap: Heap, stop: Stop, ends_lines: bool) -> Self {
        let scratch = String::new();
        Self {
            module,
            heap,
            stop,
            ends_lines,
            has_warned_of_colour: false,
            streams: Streams::default(),
            scratch,
            joiner: Joiner::default(),
        }
    }

    pub(crate) fn saved_state(&self) -> RuntimeState {
        RuntimeState {
            has_warned_of_colour: self.has_warned_of_colour,
            streams: self.streams.clone(),
        }
    }

    pub(crate) fn restore_state(&mut self, runtime_state: RuntimeState) {
        self.has_warned_of_colour = runtime_state.has_warned_of_colour;
        self.streams = runtime_state.streams;
    }

    /// About how many cells a built-in has just gone through, with any collection that it needed.
    #[inline]
    pub(crate) fn work_of(&mut self, builtin: Builtin, operands: &[Cell]) -> usize {
        use Builtin::*;
        let read = match builtin {
            Copy | TextSum | TextEqual | TextOrder | ParseWhole | ParseDecimal | ParseChar
            | ParseTruth | TextFind | TextTrim | IsDecimal | Calculate | Colour | PrintText => {
                elements(&self.heap, operands[0])
            }
            _ => None,
        };
        self.heap.take_work().saturating_add(read.map_or(0, |cells| cells.len()))
    }

    /// `$concat`, which is called often enough to deserve a way round [`call`](Self::call).
    #[inline]
    pub(crate) fn concat(&mut self, operands: &[Cell]) -> Result<Cell, Trap> {
        self.joiner.concat(&mut self.heap, &operands[..operands.len() - 1])
    }

    /// Runs the built-in called at `pc` on all that it pops. One without a result gives 0.
    pub(crate) fn call(
        &mut self,
        builtin: Builtin,
        operands: &[Cell],
        pc: Pc,
        host: &mut dyn Host,
    ) -> Result<Cell, Trap> {
        let heap = &mut self.heap;
        let float = |function: fn(f64) -> f64| Cell::float(function(operands[0].to_f64()));
        let counted = || &operands[..operands.len() - 1];
        Ok(match builtin {
            Builtin::Int => Cell::int(arithmetic::int(operands[0])?),
            Builtin::Decimal => arithmetic::decimal(operands[0])?,
            Builtin::Char => Cell::int(arithmetic::character(operands[0])?),
            Builtin::Long => arithmetic::long(operands[0])?,
            Builtin::Finite => arithmetic::finite(operands[0])?,
            Builtin::Within => {
                Cell::int(arithmetic::within(operands[0], operands[1], operands[2])?)
            }
            Builtin::Index => arrays::index(operands[0], operands[1])?,
            Builtin::Unset => Cell::float(arithmetic::UNSET),
            Builtin::Fail => return Err(failing::fault(heap, counted())?.into()),
            Builtin::ToInt => Cell::int(arithmetic::to_int(operands[0])?),
            Builtin::Power => {
                Cell::float(arithmetic::power(operands[0].to_f64(), operands[1].to_f64()))
            }
            Builtin::IntPower => Cell::int(arithmetic::int_power(operands[0], operands[1])?),
            Builtin::Sqrt => float(f64::sqrt),
            Builtin::Sin => float(arithmetic::sin),
            Builtin::Cos => float(arithmetic::cos),
            Builtin::Tan => float(arithmetic::tan),
            Builtin::Log10 => float(pxfm::f_log10),
            Builtin::Atan => float(pxfm::f_atan),
            Builtin::Log => float(pxfm::f_log),
            Builtin::Exp => float(pxfm::f_exp),
            Builtin::Abs => float(f64::abs),
            Builtin::Random => Cell::float(streams(&mut self.streams, host).random.fraction()),
            Builtin::RandomInt => self.random_int(operands[0], operands[1], host)?,

            Builtin::New => {
                let size = operands[0].natural().ok_or(Fault::BadSize(operands[0].to_f64()))?;
                Cell::index(heap.allocate(size, Contents::Addresses)?)
            }
            Builtin::Member => Cell::index(member(heap, operands[0], operands[1])?),

            Builtin::NewArray => arrays::new(heap, pc, counted(), Contents::Numbers)?,
            Builtin::NewRefArray => arrays::new(heap, pc, counted(), Contents::Addresses)?,
            Builtin::Element => Cell::index(element(heap, operands[0], &counted()[1..])?),
            Builtin::Row => arrays::row(heap, operands[0], operands[1])?,
            Builtin::Items => arrays::items(heap, operands[0])?,
            Builtin::Length => arrays::length(heap, operands[0])?,
            Builtin::Fill => arrays::fill(heap, pc, operands[0], &counted()[1..])?,
            Builtin::Copy => {
                arrays::copy(heap, pc, operands[0], operands[1]).map(|()| Cell::ZERO)?
            }
            Builtin::Clone => arrays::clone(heap, pc, operands[0])?,

            Builtin::Text => texts::from_codes(heap, counted())?,
            Builtin::Concat => self.concat(operands)?,
            Builtin::TextSum => texts::sum(heap, operands[0])?,
            Builtin::TextEqual => texts::equal(heap, operands[0], operands[1])?.into(),
            Builtin::TextOrder => strings::order(heap, operands[0], operands[1])?,
            Builtin::Substring => strings::part(heap, operands[0], operands[1], operands[2])?,
            Builtin::TextSlice => strings::slice(heap, operands[0], operands[1], operands[2])?,
            Builtin::TextFind => strings::find(heap, operands[0], operands[1])?,
            Builtin::TextTrim => strings::trimmed(heap, operands[0])?,
            Builtin::UpperCase => strings::recased(heap, operands[0], str::to_uppercase)?,
            Builtin::LowerCase => strings::recased(heap, operands[0], str::to_lowercase)?,
            Builtin::ParseWhole => parsing::whole(heap, operands[0])?,
            Builtin::ParseDecimal => parsing::decimal(heap, operands[0])?,
            Builtin::IsDecimal => parsing::is_decimal(heap, operands[0])?.into(),
            Builtin::DecimalText => formatting::decimal(heap, operands[0], operands[1])?,
            Builtin::ParseChar => parsing::character(heap, operands[0])?,
            Builtin::ParseTruth => parsing::truth(heap, operands[0], operands[1], operands[2])?,
            Builtin::Calculate => parsing::calculate(heap, operands)?,
            Builtin::Characters => texts::zero_ended(heap, operands[0])?,
            Builtin::Colour => self.colour(operands[0], pc, host)?,
            Builtin::ColourText => formatting::colour(heap, operands)?,

            Builtin::PrintText => self.print_text(operands[0], host).map(|()| Cell::ZERO)?,
            Builtin::EndLine => self.end_line(host).map(|()| Cell::ZERO)?,
            Builtin::ReadInt => self.read_number(true, host)?,
            Builtin::ReadDecimal => self.read_number(false, host)?,
            Builtin::ReadChar => self.read_character(host)?,
            Builtin::ReadLine => self.read_text(host)?,
            Builtin::HasInput => self.has_input(host)?.into(),
            Builtin::ReadFile => self.read_file(operands[0], host)?,
            Builtin::Argument => self.argument(operands[0], host)?,
        })
    }

    fn random_int(&mut self, least: Cell, most: Cell, host: &mut dyn Host) -> Result<Cell, Fault> {
        let (least, most) = (arithmetic::int(least)?, arithmetic::int(most)?);
        if least > most {
            return Err(Misuse::EmptyRange { least, most }.into());
        }
        Ok(Cell::int(streams(&mut self.streams, host).random.between(least, most)))
    }
}

/// The host's streams, or else the machine's `own`.
fn streams<'a>(own: &'a mut Streams, host: &'a mut dyn Host) -> &'a mut Streams {
    host.streams().unwrap_or(own)
}

//! Passes a run back and forth between the interpreter and generated code.

use std::mem;
use std::sync::Arc;

use dasm_flow::{Encoding, Facts, Program, Unanalysable};
use dasm_syntax::instruction::Pc;
use dasm_vm::cell::Cell;
use dasm_vm::heap::{Contents, Heap};
use dasm_vm::{Halt, Handover, Host, Machine, Pause, Trap};
use draco_diagnostics::{Text, text};

use crate::bets::{Assumption, Bets};
use crate::binary;
use crate::code::Global;
use crate::exchange::{FLOAT_RESULT, FUEL, OPERANDS, REFILL, TEXT_RUNS, TOP, WHOLE_RESULT};
use crate::translate::{Style, Translation, translate};

/// A longer program is left to the interpreter: nothing can stop the run while it is translated.
const MAX_INSTRUCTIONS: usize = 250_000;

/// Some loop or function must be entered this often, and so many times more for each instruction of
/// the program, before interpreting has cost about what translating will.
const ENTRIES_TO_WAIT: usize = 1_000;
const ENTRIES_PER_INSTRUCTION: usize = 4;

/// Generated code does about this many instructions while the interpreter does one.
const SPEED_UP: u64 = 32;

/// In its own instructions, what it costs generated code to be entered, to unwind one call, and to
/// have the machine go through one cell.
const ENTRY_COST: i64 = 1_000;
const UNWINDING_COST: usize = 1_000;
const CELL_COST: usize = 4;

/// After an entry that did not repay its cost, the interpreter passes that place this many times.
/// Such are the calls made on the way back up a recursion that was too deep for the host's stack.
const BACK_OFF: u32 = 256;

/// Only a run that has unwound this many calls at once backs off. In a shallow recursion most calls
/// are short too, but backing off would leave the long ones among them to the interpreter.
const DEEP_UNWINDING: usize = 1_000;

/// The cells of the host's stack that generated calls take before it is asked how large that is,
/// which takes a while to find out; and the most that they take, however large it is.
const FIRST_ROOM: usize = 1 << 12;
const MAX_ROOM: usize = 1 << 20;

/// Whatever runs WebAssembly for the machine, in the machine's own memory.
pub trait Runtime {
    /// Instantiates a module in place of any earlier one, or says why it cannot.
    fn load(&mut self, module: &[u8]) -> Result<(), String>;

    /// How many bytes of stack a call to [`enter`](Self::enter) can count on.
    fn stack_bytes(&self) -> usize;

    /// Calls the module's `enter` with `arguments`, and answers its calls to `perform`.
    fn enter(&mut self, arguments: [u32; 4], perform: &mut dyn FnMut(u32, u32) -> bool);
}

/// A [`Machine`] whose loops and functions run as WebAssembly.
pub struct WasmMachine {
    machine: Handover,
    runtime: Box<dyn Runtime>,
    /// For each instruction, how many more times the interpreter may enter there.
    countdowns: Vec<u32>,
    wait: u32,
    is_packed: bool,
    is_deep: bool,
    /// The cells of the host's stack that calls may take.
    room: usize,
    bets: Bets,
    loaded: Option<Loaded>,
    fallback: Option<Text>,
    /// How the run ended, if generated code met its end.
    ending: Option<Pause>,
}

struct Loaded {
    /// It was made while the top-level code could still set globals, and so takes none as constant.
    is_early: bool,
    translation: Translation,
    exchange: Vec<Cell>,
    /// Where each record of the last unwinding starts.
    records: Vec<usize>,
    state: Vec<Cell>,
}

impl WasmMachine {
    /// `at_once` translates the first time that a function is called or a loop turns.
    pub fn new(machine: Machine, runtime: Box<dyn Runtime>, at_once: bool) -> Self {
        let length = machine.module().code().len();
        let wait = if at_once { 0 } else { ENTRIES_TO_WAIT + ENTRIES_PER_INSTRUCTION * length };
        let wait = wait as u32;
        let (machine, countdowns) = (Handover::new(machine), vec![wait; length]);
        Self {
            machine,
            runtime,
            countdowns,
            wait,
            is_packed: false,
            is_deep: false,
            room: FIRST_ROOM,
            bets: Bets::default(),
            loaded: None,
            fallback: None,
            ending: None,
        }
    }

    /// Why the run has been left to the interpreter, if it has.
    pub fn fallback(&self) -> Option<Text> {
        self.fallback.clone()
    }

    /// Runs for about as long as the interpreter takes over `fuel` instructions.
    pub fn resume(&mut self, host: &mut dyn Host, fuel: u64) -> Pause {
        // A deep stack is costly to unwind, so the slice after that is longer.
        let unwound = self.loaded.as_ref().map_or(0, |loaded| loaded.records.len());
        let allowance =
            fuel.saturating_mul(SPEED_UP).saturating_add((8 * unwound * UNWINDING_COST) as u64);
        let mut left = allowance.min(i32::MAX as u64) as i64;
        while self.ending.is_none() && left > 0 {
            if let Some(pause) = self.machine.run_for(host, fuel, &mut self.countdowns) {
                return pause;
            }
            if self.loaded.take_if(|it| it.is_early && self.machine.is_past_top_level()).is_some() {
                self.countdowns.fill(self.wait);
            } else if self.loaded.is_none() {
                self.load();
            }
            if let Some(loaded) = &mut self.loaded {
                let (pc, before) = (self.machine.pc(), left);
                let entered =
                    loaded.enter(&mut self.machine, &mut *self.runtime, host, &mut left, self.room);
                self.is_deep |= loaded.records.len() >= DEEP_UNWINDING;
                if self.is_deep && before - left < ENTRY_COST {
                    self.countdowns[pc] = self.countdowns[pc].max(BACK_OFF.min(self.wait));
                }
                match entered {
                    Ok(failed) => failed.into_iter().for_each(|it| self.learn_from(it, left)),
                    Err(ending) => self.ending = Some(ending),
                }
            }
            left -= ENTRY_COST;
        }
        self.ending.clone().unwrap_or(Pause::OutOfFuel)
    }

    fn learn_from(&mut self, failed: Assumption, fuel: i64) {
        match failed {
            // One test serves for the room and the fuel.
            Assumption::HasRoom if fuel < 0 => {}
            Assumption::HasRoom => {
                self.room = (self.runtime.stack_bytes() / size_of::<Cell>()).min(MAX_ROOM);
            }
            _ if self.bets.lose(failed) => self.loaded = None,
            _ => {}
        }
    }

    fn load(&mut self) {
        let loaded = prepare(
            &mut self.machine,
            Style::Fast,
            mem::replace(&mut self.is_packed, true),
            &self.bets,
        )
        .and_then(|translation| {
            let bytes = binary::encode(&translation.functions);
            self.runtime.load(&bytes).map_err(|error| {
                Unprepared::Fallback(text!(
                    "the translation failed: {error}",
                    "la traducción falló: {error}"
                ))
            })?;
            Ok(Translation { functions: Vec::new(), ..translation })
        });
        match loaded {
            Ok(translation) => {
                self.countdowns.fill(u32::MAX);
                translation.entries.iter().for_each(|site| self.countdowns[site.pc] = 0);
                let mut exchange = vec![Cell::ZERO; translation.records];
                publish_text_runs(self.machine.heap_mut(), &mut exchange);
                let is_early = !self.machine.is_past_top_level();
                let (records, state) = (Vec::new(), Vec::new());
                self.loaded = Some(Loaded { is_early, translation, exchange, records, state });
            }
            Err(Unprepared::Fallback(reason)) => {
                (self.countdowns, self.fallback) = (Vec::new(), Some(reason));
            }
            Err(Unprepared::Halted(halt)) => {
                let here = std::iter::once(self.machine.pc());
                self.ending = Some(self.machine.pause_for(halt.into(), here));
            }
        }
    }
}

/// Why there is no translation.
pub(crate) enum Unprepared {
    /// The interpreter can go on.
    Fallback(Text),
    /// Memory ran out with the heap half packed, so nothing can.
    Halted(Halt),
}

impl From<Unanalysable> for Unprepared {
    fn from(why: Unanalysable) -> Self {
        Self::Fallback(why.reason())
    }
}

/// Analyses the program, packs its heap unless that has been done, and translates it.
pub(crate) fn prepare(
    machine: &mut Handover,
    style: Style,
    is_packed: bool,
    bets: &Bets,
) -> Result<Translation, Unprepared> {
    if machine.module().code().len() > MAX_INSTRUCTIONS {
        return Err(Unanalysable::TooLarge.into());
    }
    let program: Arc<Program> = machine.program()?;
    let facts = Facts::new(&program, machine.heap().addresses())?;
    if !is_packed {
        machine.pack(facts.encodings(&program)).map_err(Unprepared::Halted)?;
    }
    Ok(translate(&program, &facts, machine, style, bets))
}

impl Loaded {
    /// Runs generated code from where the interpreter is, until it unwinds. Gives the assumption
    /// that failed, if that is why.
    fn enter(
        &mut self,
        machine: &mut Handover,
        runtime: &mut dyn Runtime,
        host: &mut dyn Host,
        fuel: &mut i64,
        most_room: usize,
    ) -> Result<Option<Assumption>, Pause> {
        let Self { translation, exchange, state, .. } = self;
        let pc = machine.pc();
        let Ok(entry) = translation.entries.binary_search_by_key(&pc, |site| site.pc) else {
            return Ok(None);
        };
        // A call's record is no longer than what the call takes of the room.
        exchange.resize(
            translation.records + most_room + 2 * translation.longest_unwinding,
            Cell::ZERO,
        );
        let (frame_size, heights) = translation.shape_at(pc);
        let room = machine.take_state(frame_size, heights.operands as usize, state);
        translation.entries[entry].write(state, &mut exchange[OPERANDS..]);
        publish_addresses(machine.heap_mut(), exchange);

        let start = exchange.as_mut_ptr().expose_provenance();
        let arguments =
            [*fuel as u32, room.min(most_room as i64) as u32, entry as u32, start as u32];
        let (mut trap, mut work) = (None, 0_usize);
        runtime.enter(arguments, &mut |pc, count| {
            if pc == REFILL {
                return machine.heap_mut().refill(count as usize);
            }
            // The interpreter takes over, and its own fuel soon ends the slice.
            if work > *fuel as usize {
                return false;
            }
            let operands = &exchange[OPERANDS..][..count as usize];
            match machine.carry_out(pc as Pc, operands, host) {
                Ok((result, cells)) => {
                    work = work.saturating_add(cells.saturating_mul(CELL_COST));
                    let whole = result.as_int().map_or(result.to_f64() as i64, i64::from);
                    exchange[WHOLE_RESULT] = Cell::from_bits(whole as u64);
                    exchange[FLOAT_RESULT] = Cell::from_bits(result.to_f64().to_bits());
                    publish_addresses(machine.heap_mut(), exchange);
                    return true;
                }
                // Nothing has happened yet, so the interpreter can try again.
                Err(Trap::NeedsCollection | Trap::NeedsInput) => {}
                Err(other) => trap = Some(other),
            }
            false
        });
        *fuel = i64::from(exchange[FUEL].to_bits() as i32) - work.min(i32::MAX as usize) as i64;
        let end = (exchange[TOP].to_bits() as u32 as usize - start) / size_of::<Cell>();

        let restored = self.restore(machine, end).and(trap.map_or(Ok(()), Err));
        restored.map_err(|trap| machine.pause_for(trap, std::iter::once(machine.pc())))?;
        let innermost = self.exchange[self.translation.records].to_bits() as usize;
        Ok(self.translation.exits[innermost].assumption)
    }

    /// Makes interpreter frames of the records, which end at the word `end`.
    fn restore(&mut self, machine: &mut Handover, end: usize) -> Result<(), Trap> {
        let Self { translation, exchange, records, state, .. } = self;
        let site = |at: usize| &translation.exits[exchange[at].to_bits() as usize];
        let next = |&at: &usize| Some(at + 1 + site(at).words().count()).filter(|&at| at < end);
        records.clear();
        records.extend(std::iter::successors(Some(translation.records), next));
        for (index, &at) in records.iter().enumerate().rev() {
            let (frame_size, heights) = translation.shape_at(site(at).pc);
            state.clear();
            state.resize(1 + frame_size + (heights.operands + heights.staged) as usize, Cell::ZERO);
            site(at).read(&exchange[at + 1..], state);
            machine.restore_state(site(at).pc, frame_size, heights.operands as usize, state)?;
            if index > 0 {
                machine.call()?;
            }
        }
        Ok(())
    }
}

/// Tells generated code where the heap's parts are. They move as they grow.
fn publish_addresses(heap: &mut Heap, exchange: &mut [Cell]) {
    let addresses = [
        (Global::Cells, heap.memory(Encoding::Int64).expose_provenance()),
        (Global::Bytes, heap.memory(Encoding::Byte).expose_provenance()),
        (Global::Words, heap.memory(Encoding::Int32).expose_provenance()),
        (Global::Named, heap.named_memory().expose_provenance()),
        (Global::Runs, run_address(heap, 0).map_or(0, |(address, _)| address)),
    ];
    for (global, address) in addresses {
        exchange[global as usize] = Cell::from_bits(address as u64);
    }
}

fn publish_text_runs(heap: &mut Heap, exchange: &mut [Cell]) {
    for (word, (run, cells)) in exchange[TEXT_RUNS..OPERANDS].iter_mut().zip(heap.text_runs()) {
        *word = Cell::from_bits(run.expose_provenance() as u64 | (cells as u64) << 32);
    }
}

/// Where the run for records of `size` cells is, and how many cells each really takes.
pub(crate) fn run_address(heap: &mut Heap, size: usize) -> Option<(usize, usize)> {
    heap.run_pointer(size, Contents::Addresses).map(|(run, cells)| (run.expose_provenance(), cells))
}

//! Watches a run for a forged array, or a store to a header or a text. After either, engines may
//! differ; see "Reclaimed memory" in `docs/dasm.md`.

use std::collections::HashSet;
use std::ops::Range;

use dasm_syntax::builtin::Builtin;
use dasm_syntax::instruction::{Area, Callee, Instruction, Slot};
use dasm_vm::Probe;

pub(super) struct Referee {
    /// The address of each array and text that a built-in has made.
    arrays: HashSet<usize>,
    /// For each cell of the heap, whether it lies in a header or a text.
    frozen: Vec<bool>,
}

impl Referee {
    pub(super) fn new(probe: &Probe) -> Self {
        Self { arrays: HashSet::new(), frozen: vec![false; probe.heap().blocks().end + 100] }
    }

    /// Whether the instruction that is about to run keeps to the rules.
    pub(super) fn allows(&self, instruction: Instruction, probe: &Probe) -> bool {
        let is_frozen = |address: usize| self.frozen.get(address) == Some(&true);
        match instruction {
            Instruction::Set(Area::Global, Slot::Calc)
            | Instruction::Tee(Area::Global, Slot::Calc) => {
                !operand(probe, 1).is_some_and(is_frozen)
            }
            Instruction::Call(Callee::Builtin(builtin)) => {
                let arrays = array_operands(builtin, probe);
                let stores = matches!(builtin, Builtin::Fill | Builtin::Copy);
                // Null and what is no address at all are errors, which engines must agree on.
                let blocks = probe.heap().blocks();
                arrays.iter().all(|&it| it == 0 || it >= blocks.end || self.arrays.contains(&it))
                    && !(stores && arrays.iter().take(1).any(|&it| self.is_text(it, probe)))
            }
            _ => true,
        }
    }

    /// Takes note of what the instruction that has just run made.
    pub(super) fn note_result(&mut self, instruction: Instruction, probe: &Probe) {
        use Builtin::*;
        let Instruction::Call(Callee::Builtin(builtin)) = instruction else { return };
        let is_text = match builtin {
            NewArray | NewRefArray | Row | Items | Clone => false,
            Text | Concat | Substring | UpperCase | LowerCase | Calculate | ReadLine
            | TextSlice | TextTrim | DecimalText | ColourText => true,
            _ => return,
        };
        let Some(array) = operand(probe, 0).filter(|&array| array != 0) else { return };
        let (header, elements) = cells_of(array, probe);
        self.arrays.insert(array);
        self.frozen[header].fill(true);
        if is_text {
            self.frozen[elements].fill(true);
        }
    }

    fn is_text(&self, array: usize, probe: &Probe) -> bool {
        self.arrays.contains(&array) && self.frozen[cells_of(array, probe).1].contains(&true)
    }
}

/// The addresses that a built-in is about to take as arrays or texts, the deepest first.
fn array_operands(builtin: Builtin, probe: &Probe) -> Vec<usize> {
    use Builtin::*;
    let count = operand(probe, 0).unwrap_or(0).min(probe.stacks().operands.len());
    let depths = match builtin {
        Items | Length | Clone | TextSum | UpperCase | LowerCase | ParseWhole | ParseDecimal
        | ParseChar | Characters | Colour | PrintText | ReadFile | TextTrim | IsDecimal => vec![0],
        Row => vec![1],
        Substring | TextSlice => vec![2],
        Copy | TextEqual | TextOrder | TextFind => vec![1, 0],
        ParseTruth => vec![2, 1, 0],
        Calculate => vec![3, 2, 1],
        Element | Fill => vec![count + 1],
        Concat => {
            let formats = (1..=count).map(|pair| 2 * pair);
            formats.filter(|&depth| operand(probe, depth) == Some(0)).map(|it| it - 1).collect()
        }
        _ => Vec::new(),
    };
    depths.into_iter().filter_map(|depth| operand(probe, depth)).collect()
}

/// The operand so far below the top, if it can be an address or a count.
fn operand(probe: &Probe, depth: usize) -> Option<usize> {
    probe.stacks().operands.iter().rev().nth(depth)?.natural()
}

/// The cells of the header of a true array, and those of its elements.
fn cells_of(array: usize, probe: &Probe) -> (Range<usize>, Range<usize>) {
    let cell = |address: usize| probe.heap().cells()[address].natural().unwrap_or(0);
    let header = array..array + 2 + cell(array + 1);
    let count = header.clone().skip(2).map(cell).fold(1, usize::saturating_mul);
    (header, cell(array)..cell(array) + count)
}

//! Virtual addresses, whose range tells the scope and the type of what lies there.

use draco_diagnostics::{Diagnostic, Span};
use draco_sema::types::Type;

use crate::problems;

/// How many addresses a range has.
const MAX_RANGE_SIZE: u32 = 1000;

/// In the order of their ranges.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Segment {
    Global,
    Temporary,
    Local,
    Constant,
}

/// In the order of their ranges within a segment. Pointers have one range, after all the segments.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Class {
    Int,
    Float,
    Bool,
    String,
    Pointer,
}

impl Class {
    /// An array, a list or an object is held by its address.
    pub(super) fn of(ty: Type) -> Self {
        match ty {
            Type::FLOAT => Self::Float,
            Type::BOOL => Self::Bool,
            Type::TEXT => Self::String,
            _ if ty.primitive().is_some() => Self::Int,
            _ => Self::Pointer,
        }
    }
}

const POINTERS: usize = 16;

/// How much of each range is taken.
#[derive(Default)]
pub(super) struct Memory {
    /// By the variables and the constants.
    taken: [u32; POINTERS + 1],
    /// By the global pointers, after which each function puts its own.
    global_pointers: u32,
    /// By the temporaries of this function, and by those of its current stretch.
    temporaries: [(u32, u32); POINTERS + 1],
    stretch: usize,
    /// The error for the first range that was full. Any address given since then means nothing.
    pub(super) overflow: Option<Diagnostic>,
}

impl Memory {
    /// Local and temporary addresses start anew in each function.
    pub(super) fn enter_function(&mut self) {
        self.taken[range(Segment::Local, Class::Int)..=range(Segment::Local, Class::String)]
            .fill(0);
        self.taken[POINTERS] = self.global_pointers;
        self.temporaries = Default::default();
    }

    pub(super) fn allocate(&mut self, segment: Segment, class: Class, span: Option<Span>) -> u32 {
        let range = range(segment, class);
        if self.taken[range] == MAX_RANGE_SIZE {
            self.overflow.get_or_insert_with(|| full(range, span));
            return 0;
        }
        self.taken[range] += 1;
        self.global_pointers += u32::from(segment == Segment::Global && range == POINTERS);
        first_of(range) + self.taken[range] - 1
    }

    /// Each temporary gets a new address while there are any. Then they go round again, since
    /// those of earlier stretches are no longer needed.
    pub(super) fn allocate_temporary(
        &mut self,
        class: Class,
        stretch: usize,
        span: Option<Span>,
    ) -> u32 {
        if std::mem::replace(&mut self.stretch, stretch) != stretch {
            self.temporaries.iter_mut().for_each(|(_, in_stretch)| *in_stretch = 0);
        }
        let range = range(Segment::Temporary, class);
        let room = MAX_RANGE_SIZE - self.taken[range];
        let (so_far, in_stretch) = self.temporaries[range];
        if in_stretch >= room {
            self.overflow.get_or_insert_with(|| full(range, span));
            return 0;
        }
        self.temporaries[range] = (so_far + 1, in_stretch + 1);
        first_of(range) + self.taken[range] + so_far % room
    }
}

fn range(segment: Segment, class: Class) -> usize {
    if class == Class::Pointer { POINTERS } else { segment as usize * 4 + class as usize }
}

fn first_of(range: usize) -> u32 {
    range as u32 * MAX_RANGE_SIZE + 1
}

fn full(range: usize, span: Option<Span>) -> Diagnostic {
    let name = match ["global", "temp", "local", "const"].get(range / 4) {
        Some(segment) => format!("{segment} {}", ["int", "float", "bool", "string"][range % 4]),
        None => "pointer".to_owned(),
    };
    problems::range_full(&name, first_of(range)..=first_of(range + 1) - 1, span)
}

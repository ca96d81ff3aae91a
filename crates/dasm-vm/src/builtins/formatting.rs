//! From numbers to the texts that spell them in a chosen form.

use super::texts;
use crate::arithmetic::{finite, int};
use crate::cell::Cell;
use crate::fault::{Fault, Trap};
use crate::heap::Heap;
use crate::misuse::Misuse;
use crate::number::{MAX_PLACES, with_places};

pub(super) fn decimal(heap: &mut Heap, value: Cell, places: Cell) -> Result<Cell, Trap> {
    let (value, places) = (finite(value)?.to_f64(), int(places)?);
    let allowed = usize::try_from(places).ok().filter(|&places| places <= MAX_PLACES);
    let places = allowed.ok_or_else(|| Fault::from(Misuse::BadPlaces(places)))?;
    texts::from_str(heap, &with_places(value, places))
}

/// The operands are its red, its green and its blue.
pub(super) fn colour(heap: &mut Heap, operands: &[Cell]) -> Result<Cell, Trap> {
    let rgb = operands.iter().try_fold(0, |rgb: u32, &channel| {
        let channel = int(channel)?;
        let byte = u8::try_from(channel).map_err(|_| Misuse::BadChannel(channel))?;
        Ok::<_, Fault>(rgb << 8 | u32::from(byte))
    })?;
    texts::from_str(heap, &format!("#{rgb:06X}"))
}

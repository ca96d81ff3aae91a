//! `$fail`: the errors that compiled code finds for itself.

use dasm_syntax::builtin::Reason;

use super::strings;
use crate::arithmetic::int;
use crate::cell::Cell;
use crate::fault::{Fault, mention};
use crate::heap::Heap;
use crate::misuse::Misuse;

/// The fault that a reason and its values stand for; an `Err` if they stand for none.
pub(super) fn fault(heap: &Heap, operands: &[Cell]) -> Result<Fault, Fault> {
    let reason = Reason::ALL.into_iter().find(|&known| operands[0].whole() == Some(known as i32));
    let name = |text| strings::string(heap, text).map(|name| mention(&name));
    let misuse = match (reason, &operands[1..]) {
        (Some(Reason::EmptyList), []) => Misuse::EmptyList,
        (Some(Reason::BadSlice), &[first, last, length]) => {
            Misuse::BadSlice { first: int(first)?, last: int(last)?, length: int(length)? }
        }
        (Some(Reason::UnequalLengths), &[a, b]) => Misuse::UnequalLengths(int(a)?, int(b)?),
        (Some(Reason::NegativeCount), &[count]) => Misuse::NegativeCount(int(count)?),
        (Some(Reason::BadStep), &[start, limit, step]) => {
            Misuse::BadStep { start: int(start)?, limit: int(limit)?, step: int(step)? }
        }
        (Some(Reason::WrongClass), &[found, wanted]) => {
            Misuse::WrongClass { found: name(found)?, wanted: name(wanted)? }
        }
        (Some(Reason::ClosedFile), []) => Misuse::ClosedFile,
        _ => return Err(Fault::BadOperand(operands[0].to_f64())),
    };
    Ok(misuse.into())
}

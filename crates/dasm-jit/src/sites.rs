//! The way back from a place in machine code to the DASM instructions that it stands for.

use std::collections::BTreeMap;
use std::ops::Range;

use dasm_syntax::instruction::Pc;

/// A place at which machine code calls a function or the machine.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SiteId(pub(crate) u32);

#[derive(Debug, Default)]
pub(crate) struct Sites {
    /// Each site's instruction and, if its function was inlined, the site of that call.
    sites: Vec<(Pc, Option<SiteId>)>,
    /// For the machine code of each call to a function: by its start, its end and its site.
    calls: BTreeMap<usize, (usize, SiteId)>,
}

impl Sites {
    pub(crate) fn add(&mut self, pc: Pc, inlined_at: Option<SiteId>) -> SiteId {
        self.sites.push((pc, inlined_at));
        SiteId(self.sites.len() as u32 - 1)
    }

    pub(crate) fn add_call(&mut self, addresses: Range<usize>, site: SiteId) {
        self.calls.insert(addresses.start, (addresses.end, site));
    }

    pub(crate) fn pc(&self, site: SiteId) -> Pc {
        self.sites[site.0 as usize].0
    }

    /// The site's instruction, and then the inlined calls that lead to it.
    pub(crate) fn instructions(&self, site: SiteId) -> impl Iterator<Item = Pc> {
        std::iter::successors(Some(site), |site| self.sites[site.0 as usize].1)
            .map(|site| self.pc(site))
    }

    /// The call that returns to `address`; `None` if that is where the interpreter handed over.
    pub(crate) fn returning_to(&self, address: usize) -> Option<SiteId> {
        let (_, &(end, site)) = self.calls.range(..address).next_back()?;
        (address <= end).then_some(site)
    }
}

//! The way back from a place in machine code to the DASM instructions that it stands for.

use std::collections::BTreeMap;
use std::ops::Range;

use dasm_flow::KindId;
use dasm_syntax::instruction::Pc;

/// A place at which machine code calls a function or the machine.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SiteId(pub(crate) u32);

#[derive(Debug)]
struct Site {
    pc: Pc,
    /// If its function was inlined, the site of that call.
    inlined_at: Option<SiteId>,
    /// How many operands it leaves in the context.
    operands: usize,
    /// The kind of each value that its frame keeps for the collector.
    roots: Box<[KindId]>,
    /// How many bytes below the frame pointer the first of those is.
    roots_depth: usize,
}

#[derive(Debug, Default)]
pub(crate) struct Sites {
    sites: Vec<Site>,
    /// For the machine code of each call to a function: by its start, its end and its site.
    calls: BTreeMap<usize, (usize, SiteId)>,
}

impl Sites {
    pub(crate) fn add(
        &mut self,
        pc: Pc,
        inlined_at: Option<SiteId>,
        operands: usize,
        roots: Box<[KindId]>,
    ) -> SiteId {
        let id = self.next_id();
        self.sites.push(Site { pc, inlined_at, operands, roots, roots_depth: 0 });
        id
    }

    pub(crate) fn next_id(&self) -> SiteId {
        SiteId(self.sites.len() as u32)
    }

    /// Says where the roots are for the sites from `first` on, which are of one native function.
    pub(crate) fn place_roots(&mut self, first: SiteId, depth: usize) {
        self.sites[first.0 as usize..].iter_mut().for_each(|site| site.roots_depth = depth);
    }

    /// The kinds of a site's roots, and how many bytes below the frame pointer they start.
    pub(crate) fn roots(&self, site: SiteId) -> (&[KindId], usize) {
        let site = &self.sites[site.0 as usize];
        (&site.roots, site.roots_depth)
    }

    pub(crate) fn add_call(&mut self, addresses: Range<usize>, site: SiteId) {
        self.calls.insert(addresses.start, (addresses.end, site));
    }

    pub(crate) fn operands(&self, site: SiteId) -> usize {
        self.sites[site.0 as usize].operands
    }

    pub(crate) fn pc(&self, site: SiteId) -> Pc {
        self.sites[site.0 as usize].pc
    }

    /// The site's instruction, and then the inlined calls that lead to it.
    pub(crate) fn instructions(&self, site: SiteId) -> impl Iterator<Item = Pc> {
        std::iter::successors(Some(site), |site| self.sites[site.0 as usize].inlined_at)
            .map(|site| self.pc(site))
    }

    /// The call that returns to `address`; `None` if that is where the interpreter handed over.
    pub(crate) fn returning_to(&self, address: usize) -> Option<SiteId> {
        let (_, &(end, site)) = self.calls.range(..address).next_back()?;
        (address <= end).then_some(site)
    }
}

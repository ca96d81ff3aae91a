//! Native code for verified DASM, through Cranelift.

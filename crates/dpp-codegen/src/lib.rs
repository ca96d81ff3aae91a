//! Draco's code generator: from the typed tree to DASM.

//! DASM text: instruction set, parser, printer, verifier and source map.

//! The DracoScript parser and resumable interpreter.

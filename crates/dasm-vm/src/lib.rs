//! The DASM machine: memory, built-ins, limits and a resumable interpreter.

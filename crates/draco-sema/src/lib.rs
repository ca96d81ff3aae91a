//! The resolver and type checker that Draco's compiled languages share.

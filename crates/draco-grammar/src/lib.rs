//! The grammars of Draco's languages.

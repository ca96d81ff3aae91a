//! The names that a program seems to declare. Foreign words are not reserved, so these are no slips.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use super::folded;
use super::phrasebook::Phrasebook;
use crate::token::{Kind, Token};
use crate::tree::Primitive;

/// Found from the tokens alone and without regard to scope, which errs towards leaving a name be.
pub(super) struct OwnNames<'a> {
    ignore_case: bool,
    structures: HashSet<&'a str>,
    others: HashSet<Cow<'a, str>>,
    /// The type of each variable, or `None` if its declarations disagree.
    types: HashMap<&'a str, Option<Primitive>>,
    /// The names that PSeInt's `Dimension` makes arrays of.
    pub(super) dimensioned: HashSet<&'a str>,
}

impl<'a> OwnNames<'a> {
    /// The names in `tokens`, and those that the program declares `elsewhere`.
    pub(super) fn of(tokens: &[Token<'a>], book: &Phrasebook, elsewhere: &[&'a str]) -> Self {
        let mut names = Self {
            ignore_case: book.lexicon.ignore_case,
            structures: elsewhere.iter().copied().collect(),
            others: HashSet::new(),
            types: HashMap::new(),
            dimensioned: HashSet::new(),
        };
        let named = tokens.array_windows().enumerate().filter(|(_, [_, it])| it.kind == Kind::Name);
        for (at, [previous, name]) in named.clone() {
            let is_tagged = previous.is(">") && tokens[at.saturating_sub(1)].is("Class");
            if is_tagged || names_structure(previous) {
                names.structures.insert(name.text);
            }
        }
        for (_, [previous, name]) in named {
            let is_type =
                type_of(previous, book).is_some() || names.structures.contains(previous.text);
            let introduces = previous.kind == Kind::Keyword && previous.text != book.else_
                || matches!(previous.text, "]" | ">" | "void");
            let is_visibility = matches!(previous.text, "publica" | "privada");
            if is_type
                || is_visibility
                || matches!(previous.text, "," | "*")
                || (introduces && !name.starts_line)
            {
                names.others.insert(names.key(name.text));
            }
        }
        names.note_types(tokens, book);
        names
    }

    /// Reads `entero a, b = f(c, d)`, and PSeInt's `Definir a, b Como Entero`.
    fn note_types(&mut self, tokens: &[Token<'a>], book: &Phrasebook) {
        let (mut depth, mut declaring) = (0, None);
        let (mut listed, mut lists) = (Vec::new(), String::new());
        for (at, token) in tokens.iter().enumerate() {
            let previous = &tokens[at.saturating_sub(1)];
            depth += token.nesting();
            if token.is(";") || (token.starts_line && previous.kind != Kind::Symbol) {
                declaring = None;
                lists.clear();
            }
            declaring = declaring.filter(|&(_, level)| level <= depth);
            if let Some(ty) = type_of(token, book).filter(|_| !tokens[at + 1].is("(")) {
                declaring = Some((ty, depth));
            }
            if token.kind != Kind::Name {
                continue;
            }
            // A method of Armus needs no word before its name.
            if depth == 1 && tokens[at + 1].is("[") && matches!(previous.text, ";" | "{" | "}") {
                self.others.insert(self.key(token.text));
            }
            let is_listed = matches!(previous.text, "," | "]") || type_of(previous, book).is_some();
            match (folded(token.text).as_str(), declaring) {
                (_, Some((ty, level))) if is_listed && level == depth => {
                    self.note_type(token.text, ty)
                }
                (word @ ("definir" | "dimension" | "dimensionar"), _) => {
                    (listed, lists) = (Vec::new(), word.to_owned());
                }
                ("como", _) if let Some(ty) = pseudocode_type(&tokens[at + 1]) => {
                    listed.drain(..).for_each(|name| self.note_type(name, ty));
                }
                _ if lists == "definir" => listed.push(token.text),
                _ if !lists.is_empty() && tokens[at + 1].kind == Kind::Open => {
                    self.dimensioned.insert(token.text);
                }
                _ => {}
            }
        }
    }

    fn note_type(&mut self, name: &'a str, ty: Primitive) {
        self.others.insert(self.key(name));
        let known = self.types.entry(name).or_insert(Some(ty));
        *known = known.filter(|&known| known == ty);
    }

    fn key<'k>(&self, name: &'k str) -> Cow<'k, str> {
        if self.ignore_case { name.to_lowercase().into() } else { name.into() }
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.structures.contains(name) || self.others.contains(&*self.key(name))
    }

    pub(super) fn has_variable(&self, name: &str) -> bool {
        self.types.contains_key(name) || self.structures.contains(name)
    }

    /// Whether a name is that of a structure and of nothing else.
    pub(super) fn is_structure(&self, name: &str) -> bool {
        self.structures.contains(name) && !self.types.contains_key(name)
    }

    pub(super) fn type_of(&self, variable: &str) -> Option<Primitive> {
        self.types.get(variable).copied().flatten()
    }
}

/// Whether the name after this word is that of a new structure.
pub(crate) fn names_structure(word: &Token<'_>) -> bool {
    matches!(word.text, "estructura" | "struct" | "clase" | "class" | "Class" | "<Class>")
}

/// The type that a word names after PSeInt's `Como`, where a `Caracter` is a text of any length.
pub(super) fn pseudocode_type(word: &Token<'_>) -> Option<Primitive> {
    Some(match folded(word.text).as_str() {
        "entero" | "enteros" | "entera" | "enteras" => Primitive::Int,
        "real" | "reales" | "decimal" | "numero" | "numeros" | "numerico" | "numerica" => {
            Primitive::Float
        }
        "logico" | "logicos" | "logica" | "logicas" | "booleano" => Primitive::Bool,
        "caracter" | "caracteres" | "texto" | "textos" | "cadena" | "cadenas" => Primitive::Text,
        _ => return None,
    })
}

/// A type of the language's own, or of C.
fn type_of(word: &Token<'_>, book: &Phrasebook) -> Option<Primitive> {
    book.primitive(word.text).or(match word.text {
        "int" => Some(Primitive::Int),
        "double" | "float" => Some(Primitive::Float),
        "string" | "String" => Some(Primitive::Text),
        "char" => Some(Primitive::Char),
        _ => None,
    })
}

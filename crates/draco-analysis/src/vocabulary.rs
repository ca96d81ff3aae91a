//! The words that a language gives every program: keywords, built-ins and instructions.
//!
//! They are collected from the tables that the language itself works from, so none is left out.

use std::collections::HashMap;
use std::ops::Index;

use dasm_syntax::builtin;
use dasm_syntax::instruction::Mnemonic;
use draco_diagnostics::Locale;
use draco_language::definition::{FrontEnd, Reference};
use draco_pipeline::Language;
use draco_sema::rules::{Builtin, Gives, Receiver, Rules, Scoping, Standing, Structures, Words};
use draco_sema::types::{Primitive, Type};
use draco_syntax::scanner::Lexicon;
use dracoscript::analysis::parameter_name;
use dracoscript::native::{NATIVES, Native};

use crate::signature::Signature;

/// What a name or a word of the language is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum NameKind {
    Keyword,
    /// A keyword that names a type.
    Type,
    Instruction,
    /// DASM's `$calc` and `$ret`.
    Register,
    Function,
    Structure,
    Member,
    Parameter,
    Variable,
    Label,
}

impl NameKind {
    fn of(builtin: &Builtin) -> Self {
        if builtin.constant().is_some() { Self::Variable } else { Self::Function }
    }

    /// Two names can clash, or one hide the other, only if this is the same for both.
    pub(crate) fn name_space(self) -> Self {
        if matches!(self, Self::Member | Self::Parameter) { Self::Variable } else { self }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct WordId(usize);

pub(crate) struct Word {
    pub(crate) spelling: String,
    pub(crate) kind: NameKind,
    /// For a word that starts a declaration, the type that it gives.
    pub(crate) declares: Option<Type>,
    pub(crate) signatures: Vec<Signature>,
    /// What it is a method of.
    pub(crate) receivers: Vec<Receiver>,
    pub(crate) gives: Option<Gives>,
    /// One line of Markdown.
    pub(crate) reference: &'static str,
    /// A second spelling is understood, but not suggested.
    pub(crate) is_offered: bool,
    /// It is of the library, whose names a program may take for its own.
    is_free: bool,
}

impl Word {
    /// What is typed for it, after the type in a name such as `int.parse`.
    pub(crate) fn label(&self) -> &str {
        self.qualified().map_or(&self.spelling, |(_, name)| name)
    }

    /// The type and the rest, if it has a name such as `int.parse`.
    pub(crate) fn qualified(&self) -> Option<(&str, &str)> {
        self.spelling.split_once('.').filter(|_| self.gives.is_some())
    }

    /// Whether it needs nothing before it.
    pub(crate) fn stands_alone(&self) -> bool {
        self.receivers.is_empty() && self.qualified().is_none()
    }
}

pub(crate) struct Vocabulary {
    /// `None` for a language with a scanner of its own.
    pub(crate) lexicon: Option<&'static Lexicon>,
    /// The names of the function at which a program starts, the proper one first.
    pub(crate) entries: Vec<&'static str>,
    pub(crate) scoping: &'static Scoping,
    pub(crate) has_classes: bool,
    /// How calls and declarations are written.
    pub(crate) notation: &'static Words,
    /// Every variable is global, and may be declared again.
    pub(crate) has_one_scope: bool,
    ignores_case: bool,
    words: Vec<Word>,
    by_key: HashMap<String, Vec<WordId>>,
    reference: &'static Reference,
    locale: Locale,
}

impl Vocabulary {
    pub(crate) fn of(language: Language, locale: Locale, strict: bool) -> Self {
        let mut vocabulary = Self {
            lexicon: language.lexicon(),
            entries: Vec::new(),
            scoping: &Scoping::BLOCKS,
            has_classes: false,
            notation: &Words::ENGLISH,
            has_one_scope: false,
            ignores_case: true,
            words: Vec::new(),
            by_key: HashMap::new(),
            reference: &language.definition().reference,
            locale,
        };
        match language.front_end() {
            FrontEnd::Compiled(compiler) => {
                vocabulary.add_compiled(compiler.lexicon, compiler.rules, strict);
            }
            FrontEnd::Script => vocabulary.add_script(),
            FrontEnd::Dasm => vocabulary.add_dasm(),
        }
        vocabulary
    }

    /// What all the spellings of one name share.
    pub(crate) fn key(&self, name: &str) -> String {
        let name = name.trim_start_matches('$');
        if self.ignores_case { name.to_lowercase() } else { name.to_owned() }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Word> {
        self.words.iter()
    }

    /// The word of this spelling whose kind is wanted.
    pub(crate) fn find(&self, spelling: &str, wanted: impl Fn(NameKind) -> bool) -> Option<WordId> {
        self.by_key.get(&self.key(spelling))?.iter().copied().find(|&id| wanted(self[id].kind))
    }

    pub(crate) fn function(&self, spelling: &str) -> Option<WordId> {
        self.find(spelling, |kind| kind == NameKind::Function)
    }

    /// Whether a name should be left to the language.
    pub(crate) fn is_reserved(&self, spelling: &str) -> bool {
        self.by_key.get(&self.key(spelling)).into_iter().flatten().any(|&id| !self[id].is_free)
    }

    pub(crate) fn builtin(&self, builtin: &Builtin) -> Option<WordId> {
        self.find(builtin.name, |kind| kind == NameKind::of(builtin))
    }

    /// Whether `[]` after a type makes a list rather than an array.
    pub(crate) fn has_lists(&self) -> bool {
        self.iter().any(|word| word.receivers.contains(&Receiver::List))
    }

    /// Whether a token opens the arguments of a call.
    pub(crate) fn opens_call(&self, text: &str) -> bool {
        text == self.notation.call[0]
    }

    /// Whose methods follow a value and a `sign`, which is `:` for arrays and else `.`.
    pub(crate) fn receiver(ty: Type, sign: &str) -> Option<Receiver> {
        Receiver::of(ty).filter(|&receiver| (receiver == Receiver::Array) == (sign == ":"))
    }

    fn add_compiled(&mut self, lexicon: &'static Lexicon, rules: &'static Rules, strict: bool) {
        use Primitive::{Bool, Byte, Char, Float, Int, Text, Void};
        self.ignores_case = false;
        self.entries = [&[rules.entry.name], rules.entry.tolerated_names].concat();
        self.scoping = &rules.scoping;
        self.has_classes = matches!(rules.features.structures, Structures::Classes);
        self.notation = &rules.words;

        let words = &rules.words;
        let primitives = [Int, Byte, Float, Bool, Char, Text, Void];
        let types =
            primitives.into_iter().map(|it| (words.primitive(it), Some(Type::of(it)))).chain([
                (words.any_object, Some(Type::ANY_OBJECT)),
                (words.file, Some(Type::FILE)),
                (words.list[0].trim_end_matches('<'), None),
            ]);
        for (spelling, ty) in types.filter(|(spelling, _)| lexicon.keywords.contains(spelling)) {
            self.word(spelling, NameKind::Type).declares = ty;
        }
        let keywords = lexicon.keywords.iter().chain(self.reference.unreserved).copied();
        let Scoping { global_qualifier, builtin_qualifier, .. } = rules.scoping;
        for keyword in keywords.chain(global_qualifier).chain(builtin_qualifier) {
            let is_builtin = rules.builtins.iter().any(|builtin| builtin.name == keyword);
            if !is_builtin && self.find(keyword, |_| true).is_none() {
                self.word(keyword, NameKind::Keyword);
            }
        }
        for builtin in rules.builtins {
            let signature = Signature::of_builtin(builtin, words, self.locale);
            let is_refused = strict && builtin.standing == Standing::Extension;
            // The library's overload of a name that the specification has.
            if is_refused && self.builtin(builtin).is_some_and(|id| self[id].is_offered) {
                continue;
            }
            let is_free = builtin.standing == Standing::Extension
                && self.builtin(builtin).is_none_or(|id| self[id].is_free);
            let word = self.word(builtin.name, NameKind::of(builtin));
            word.is_free = is_free;
            // Methods of different types may look the same, and that of an array is not called.
            let is_known = word.signatures.iter().any(|known| known.label == signature.label);
            if !is_known && builtin.receiver != Some(Receiver::Array) {
                word.signatures.push(signature);
            }
            word.receivers.extend(builtin.receiver);
            word.gives = Some(builtin.result);
            word.is_offered &=
                !is_refused && !matches!(builtin.standing, Standing::ToleratedFor(_));
        }
    }

    fn add_script(&mut self) {
        let locale = self.locale;
        for keyword in self.lexicon.into_iter().flat_map(|it| it.keywords) {
            self.word(keyword, NameKind::Keyword);
        }
        self.word("var", NameKind::Keyword).declares = Some(Type::ERROR);
        self.has_one_scope = true;
        for (name, native) in NATIVES {
            let parameters = native.parameters().iter();
            let parameters =
                parameters.map(|&it| (parameter_name(it).get(locale).to_owned(), None));
            let signature =
                Signature::new(self.notation, ["", name], parameters, native == Native::RunDasm);
            self.word(name, NameKind::Function).signatures.push(signature);
        }
    }

    fn add_dasm(&mut self) {
        self.entries.push(dasm_syntax::module::ENTRY);
        for mnemonic in Mnemonic::all() {
            self.word(mnemonic.name(), NameKind::Instruction);
        }
        for register in ["$calc", "$ret"] {
            self.word(register, NameKind::Register);
        }
        for name in builtin::names() {
            self.word(&format!("${name}"), NameKind::Function);
        }
    }

    /// Adds a word, unless it is there already.
    fn word(&mut self, spelling: &str, kind: NameKind) -> &mut Word {
        let id = self.find(spelling, |known| known == kind).unwrap_or_else(|| {
            let id = WordId(self.words.len());
            let key = self.key(spelling);
            let (rank, spelling, reference) = self.listed(&key, kind).unwrap_or((0, spelling, ""));
            self.words.push(Word {
                spelling: spelling.to_owned(),
                kind,
                declares: None,
                signatures: Vec::new(),
                receivers: Vec::new(),
                gives: None,
                reference,
                is_offered: rank == 0,
                is_free: false,
            });
            self.by_key.entry(key).or_default().push(id);
            id
        });
        &mut self.words[id.0]
    }

    /// What the reference has for a key: the rank of its spelling in its row, that spelling, and its line.
    fn listed(&self, key: &str, kind: NameKind) -> Option<(usize, &'static str, &'static str)> {
        let Reference { words, functions, .. } = *self.reference;
        let rows = if kind == NameKind::Function { functions } else { words };
        rows.iter().find_map(|&(all, english, spanish)| {
            let (rank, spelling) = all.split(' ').enumerate().find(|it| self.key(it.1) == key)?;
            Some((rank, spelling, self.locale.pick(english, spanish)))
        })
    }
}

impl Index<WordId> for Vocabulary {
    type Output = Word;

    fn index(&self, id: WordId) -> &Word {
        &self.words[id.0]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_of_every_language_has_a_line_in_both_locales() {
        for language in Language::all() {
            let [english, spanish] =
                [Locale::English, Locale::Spanish].map(|it| Vocabulary::of(language, it, false));
            for (english, spanish) in english.iter().zip(spanish.iter()) {
                let lines = [english.reference, spanish.reference];
                let is_line = |line: &&str| line.ends_with('.') && !line.contains('\n');
                assert!(lines.iter().all(is_line), "{language}: {}", english.spelling);
                assert_ne!(lines[0], lines[1], "{language}: {}", english.spelling);
            }
        }
    }

    #[test]
    fn every_line_is_about_a_word_that_exists() {
        for language in Language::all() {
            let vocabulary = Vocabulary::of(language, Locale::English, false);
            let Reference { words, functions, .. } = vocabulary.reference;
            for (spellings, ..) in words.iter().chain(*functions) {
                for spelling in spellings.split(' ') {
                    assert!(
                        vocabulary.find(spelling, |_| true).is_some(),
                        "{language}: {spelling}"
                    );
                }
            }
        }
    }
}

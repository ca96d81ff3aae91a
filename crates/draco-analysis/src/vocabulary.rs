//! The words that a language gives every program: keywords, built-ins and instructions.
//!
//! They are collected from the tables that the language itself works from, so none is left out.

use std::collections::HashMap;
use std::ops::{Index, Range};

use dasm_syntax::builtin;
use dasm_syntax::instruction::Mnemonic;
use draco_diagnostics::Locale;
use draco_driver::Language;
use draco_driver::inspect::FrontEnd;
use draco_sema::rules::{Accepts, Builtin, Rules, Standing};
use draco_sema::types::{Primitive, Type};
use draco_syntax::scanner::Lexicon;
use dracoscript::analysis::parameter_name;
use dracoscript::native::{NATIVES, Native};

use crate::reference::{self, Reference};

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
    /// One line of Markdown.
    pub(crate) reference: &'static str,
    /// A second spelling is understood, but not suggested.
    pub(crate) is_offered: bool,
}

/// One way to call a function.
pub(crate) struct Signature {
    pub(crate) label: String,
    /// Each as bytes of the label, and with its type where that is a single one.
    pub(crate) parameters: Vec<(Range<usize>, Option<Type>)>,
    /// Whether the last parameter takes any number of arguments.
    pub(crate) repeats: bool,
}

impl Signature {
    /// `head` is what precedes the parentheses.
    pub(crate) fn new(
        head: &str,
        written: impl IntoIterator<Item = (String, Option<Type>)>,
        repeats: bool,
    ) -> Self {
        let (mut label, mut parameters) = (format!("{head}("), Vec::new());
        for (text, ty) in written {
            label += if parameters.is_empty() { "" } else { ", " };
            parameters.push((label.len()..label.len() + text.len(), ty));
            label += &text;
        }
        label += if repeats { ", …)" } else { ")" };
        Self { label, parameters, repeats }
    }
}

pub(crate) struct Vocabulary {
    /// `None` for DASM, which has a lexer of its own.
    pub(crate) lexicon: Option<&'static Lexicon>,
    /// The function at which a program starts.
    pub(crate) entry: Option<&'static str>,
    /// `qualifier.x` is the global `x`.
    pub(crate) global_qualifier: Option<&'static str>,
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
            lexicon: None,
            entry: None,
            global_qualifier: None,
            has_one_scope: false,
            ignores_case: true,
            words: Vec::new(),
            by_key: HashMap::new(),
            reference: reference::of(language),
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

    fn add_compiled(&mut self, lexicon: &'static Lexicon, rules: &'static Rules, strict: bool) {
        use Primitive::{Bool, Char, Float, Int, Text, Void};
        self.ignores_case = false;
        self.lexicon = Some(lexicon);
        self.entry = Some(rules.entry.name);
        self.global_qualifier = rules.scoping.global_qualifier;

        let words = &rules.words;
        for primitive in [Int, Float, Bool, Char, Text, Void] {
            self.word(words.primitive(primitive), NameKind::Type).declares =
                Some(Type::of(primitive));
        }
        // These need not be reserved, and are then missing from the lexicon.
        let contextual = [words.switch, words.case, words.default];
        for keyword in
            lexicon.keywords.iter().copied().chain(contextual).chain(self.global_qualifier)
        {
            if self.find(keyword, |_| true).is_none() {
                self.word(keyword, NameKind::Keyword);
            }
        }
        for builtin in rules.builtins {
            let word = self.word(builtin.name, NameKind::Function);
            word.signatures.push(builtin_signature(builtin, rules));
            word.is_offered &= match builtin.standing {
                Standing::Specified => true,
                Standing::Extension => !strict,
                Standing::ToleratedFor(_) => false,
            };
        }
    }

    fn add_script(&mut self) {
        let (lexicon, locale) = (&dracoscript::analysis::LEXICON, self.locale);
        self.lexicon = Some(lexicon);
        for keyword in lexicon.keywords {
            self.word(keyword, NameKind::Keyword);
        }
        self.word("var", NameKind::Keyword).declares = Some(Type::ERROR);
        self.has_one_scope = true;
        for (name, native) in NATIVES {
            let parameters = native.parameters().iter();
            let parameters =
                parameters.map(|&it| (parameter_name(it).get(locale).to_owned(), None));
            let signature = Signature::new(name, parameters, native == Native::RunDasm);
            self.word(name, NameKind::Function).signatures.push(signature);
        }
    }

    fn add_dasm(&mut self) {
        self.entry = Some(dasm_syntax::module::ENTRY);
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
            let is_function = kind == NameKind::Function;
            let listed = self.reference.find(is_function, |listed| self.key(listed) == key);
            self.words.push(Word {
                spelling: listed.map_or(spelling, |it| it.spelling).to_owned(),
                kind,
                declares: None,
                signatures: Vec::new(),
                reference: listed.map_or("", |it| self.locale.pick(it.english, it.spanish)),
                is_offered: listed.is_none_or(|it| it.is_preferred),
            });
            self.by_key.entry(key).or_default().push(id);
            id
        });
        &mut self.words[id.0]
    }
}

impl Index<WordId> for Vocabulary {
    type Output = Word;

    fn index(&self, id: WordId) -> &Word {
        &self.words[id.0]
    }
}

fn builtin_signature(builtin: &Builtin, rules: &Rules) -> Signature {
    let typed = |primitive, name| format!("{} {name}", rules.words.primitive(primitive));
    let parameters = builtin.parameters.iter().map(|&(name, accepts)| {
        let primitive = match accepts {
            Accepts::Value(primitive) => primitive,
            Accepts::Position => Primitive::Int,
            Accepts::Colour => Primitive::Text,
            Accepts::AnyArray => return (format!("{name}[]"), None),
            Accepts::AnyPrimitive => return (name.to_owned(), None),
        };
        (typed(primitive, name), Some(Type::of(primitive)))
    });
    Signature::new(&typed(builtin.result, builtin.name), parameters, false)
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
            let Reference { words, functions } = vocabulary.reference;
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

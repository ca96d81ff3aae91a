//! The table of languages.

use std::fmt;
use std::path::Path;

use draco_diagnostics::{Diagnostic, FileId, Sources};
use draco_format::Syntax;
use draco_sema::rules::Rules;
use draco_syntax::scanner::Lexicon;
use draco_syntax::tree;

/// The largest source file that is read, in bytes. DASM may be larger.
pub const MAX_SOURCE_BYTES: usize = 16 << 20;

/// The largest DASM file that is read, in bytes. Compiled code is many times the size of its source.
const MAX_DASM_BYTES: usize = 256 << 20;

static LANGUAGES: &[Row] = &[
    Row {
        name: "dpp",
        title: "D++",
        extensions: &["dpp"],
        syntax: Syntax::Dpp,
        front_end: FrontEnd::Compiled(Compiler {
            parse: dpp_front::parse_among,
            lexicon: &dpp_front::LEXICON,
            rules: &dpp_front::RULES,
        }),
    },
    Row {
        name: "dracoscript",
        title: "DracoScript",
        extensions: &["djs", "ds"],
        syntax: Syntax::DracoScript,
        front_end: FrontEnd::Script,
    },
    Row {
        name: "dasm",
        title: "DASM",
        extensions: &["dasm"],
        syntax: Syntax::Dasm,
        front_end: FrontEnd::Dasm,
    },
    Row {
        name: "quetzal",
        title: "Quetzal",
        extensions: &["qz"],
        syntax: Syntax::Quetzal,
        front_end: FrontEnd::Compiled(Compiler {
            parse: quetzal_front::parse_among,
            lexicon: &quetzal_front::LEXICON,
            rules: &quetzal_front::RULES,
        }),
    },
    Row {
        name: "armus",
        title: "Armus",
        extensions: &["acl"],
        syntax: Syntax::Armus,
        front_end: FrontEnd::Compiled(Compiler {
            parse: armus_front::parse_among,
            lexicon: &armus_front::LEXICON,
            rules: &armus_front::RULES,
        }),
    },
    Row {
        name: "omedetou",
        title: "Omedetou",
        extensions: &["ome"],
        syntax: Syntax::Omedetou,
        front_end: FrontEnd::Compiled(Compiler {
            parse: omedetou_front::parse_among,
            lexicon: &omedetou_front::LEXICON,
            rules: &omedetou_front::RULES,
        }),
    },
    Row {
        name: "testdesk",
        title: "TestDesk",
        extensions: &["td"],
        syntax: Syntax::TestDesk,
        front_end: FrontEnd::Compiled(Compiler {
            parse: testdesk_front::parse_among,
            lexicon: &testdesk_front::LEXICON,
            rules: &testdesk_front::RULES,
        }),
    },
];

struct Row {
    name: &'static str,
    title: &'static str,
    extensions: &'static [&'static str],
    syntax: Syntax,
    front_end: FrontEnd,
}

/// How a language's files become code.
#[derive(Clone, Copy)]
pub enum FrontEnd {
    /// Goes through the shared checker and code generator.
    Compiled(Compiler),
    /// Has an interpreter of its own.
    Script,
    /// Is the machine's code already.
    Dasm,
}

/// All that one compiled language adds to the shared stages.
#[derive(Clone, Copy)]
pub struct Compiler {
    pub(crate) parse: Parser,
    /// Its words and signs.
    pub lexicon: &'static Lexicon,
    /// What the checker must know of it.
    pub rules: &'static Rules,
}

/// Parses one file, given the names that the program's other files declare.
type Parser = fn(&Sources, FileId, &[&str]) -> (tree::File, Vec<Diagnostic>);

/// One of the languages that Draco reads. It displays as people write it: `D++`.
#[derive(Clone, Copy)]
pub struct Language(&'static Row);

impl Language {
    /// Every language.
    pub fn all() -> impl Iterator<Item = Self> {
        LANGUAGES.iter().map(Self)
    }

    /// The language with this name, title or extension, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|Self(row)| {
            let mut names = [&row.name, &row.title].into_iter().chain(row.extensions);
            names.any(|known| known.eq_ignore_ascii_case(name))
        })
    }

    /// The language of a file, by its extension in any letter case.
    pub fn of(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?;
        Self::all().find(|language| {
            language.extensions().iter().any(|known| extension.eq_ignore_ascii_case(known))
        })
    }

    /// The name that `--language` takes, such as `dpp` or `quetzal`.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// The extensions of its files, without the point.
    pub fn extensions(self) -> &'static [&'static str] {
        self.0.extensions
    }

    /// Whether it is compiled to DASM.
    pub fn is_compiled(self) -> bool {
        matches!(self.front_end(), FrontEnd::Compiled(_))
    }

    /// What the formatter knows it as.
    #[doc(hidden)]
    pub fn syntax(self) -> Syntax {
        self.0.syntax
    }

    pub(crate) fn dasm() -> Self {
        Self::named("dasm").expect("DASM is in the table")
    }

    #[doc(hidden)]
    pub fn front_end(self) -> FrontEnd {
        self.0.front_end
    }

    pub(crate) fn max_bytes(self) -> usize {
        if self == Self::dasm() { MAX_DASM_BYTES } else { MAX_SOURCE_BYTES }
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Language {}

impl fmt::Display for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.title)
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

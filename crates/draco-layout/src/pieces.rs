//! Gives each token its role, and finds where statements start.

use draco_syntax::token::{Kind, Token};

use crate::role::{Role, Site};
use crate::style::Style;

#[derive(Debug, Clone, Copy)]
pub(crate) struct Piece<'a> {
    pub(crate) token: Token<'a>,
    pub(crate) role: Role,
    pub(crate) starts_statement: bool,
}

/// A piece for each token but the last, which is the end of the file.
pub(crate) fn classify<'a>(tokens: &[Token<'a>], style: &Style) -> Vec<Piece<'a>> {
    let mut reader = Reader {
        style,
        tokens,
        blocks: Vec::new(),
        closed: None,
        groups: Vec::new(),
        first: 0,
        questions: 0,
        assigns: false,
        statement: Statement::Other,
    };
    let mut pieces: Vec<Piece<'a>> = Vec::with_capacity(tokens.len());
    for (at, &token) in tokens[..tokens.len() - 1].iter().enumerate() {
        let previous = pieces.last();
        let starts_statement = previous.is_none_or(|previous| reader.ends_after(previous, at));
        let role = match previous {
            Some(previous) if !starts_statement => reader.role(at, Some(previous)),
            _ => reader.start(at),
        };
        reader.follow(at, role);
        pieces.push(Piece { token, role, starts_statement });
    }
    pieces
}

struct Reader<'a, 'src> {
    style: &'a Style,
    tokens: &'a [Token<'src>],
    /// The index of the `{` of each open block.
    blocks: Vec<usize>,
    /// The same, for the block that was closed last.
    closed: Option<usize>,
    /// The brackets that are open inside the statement, each with the `questions` outside it. None
    /// of them can hold a block.
    groups: Vec<(&'src str, usize)>,
    /// The index at which the statement starts, or that of the `}` after which it goes on.
    first: usize,
    questions: usize,
    assigns: bool,
    statement: Statement,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Statement {
    Label,
    /// A call that is the whole statement.
    Call,
    Other,
}

impl<'src> Reader<'_, 'src> {
    fn ends_after(&self, previous: &Piece<'_>, at: usize) -> bool {
        let (before, rest) = self.tokens[self.first..].split_at(at - self.first);
        match previous.role {
            Role::BlockOpen | Role::LabelEnd => true,
            _ if rest[0].is(";") => false,
            Role::Terminator => true,
            Role::BlockClose => {
                let is_do = self.style.do_ == Some(self.word_before(self.closed, 1));
                !is_do && !(self.style.starts_branch)(rest)
            }
            _ if !self.groups.is_empty() => false,
            Role::Close if self.statement == Statement::Call => true,
            _ => (self.style.starts_unmarked)(before, rest),
        }
    }

    /// The text so many tokens before a `brace`, or nothing.
    fn word_before(&self, brace: Option<usize>, distance: usize) -> &'src str {
        brace.and_then(|at| at.checked_sub(distance)).map_or("", |at| self.tokens[at].text)
    }

    fn start(&mut self, at: usize) -> Role {
        let (style, rest) = (self.style, &self.tokens[at..]);
        (self.first, self.questions, self.assigns) = (at, 0, false);
        if (style.starts_label)(rest) {
            self.statement = Statement::Label;
            return Role::Label;
        }
        let is_call = style.call_ends_statement && rest[0].kind == Kind::Name && rest[1].is("(");
        self.statement = if is_call { Statement::Call } else { Statement::Other };
        if (style.starts_with_leading_name)(rest) { Role::Lead } else { self.role(at, None) }
    }

    fn role(&self, at: usize, previous: Option<&Piece<'_>>) -> Role {
        let token = self.tokens[at];
        let site = Site {
            follows_value: previous.is_some_and(|previous| previous.role.ends_value()),
            depth: self.groups.len(),
            bracket: self.groups.last().map_or("", |group| group.0),
            questions: self.questions,
            assigns: self.assigns,
            owner: self.word_before(self.blocks.last().copied(), 2),
        };
        if let Some(role) = (self.style.special)(&self.tokens[..at], &token, site) {
            return role;
        }
        let is_value = previous.is_some_and(|previous| previous.token.precedes_list());
        match token.kind {
            Kind::Open if token.is("{") && site.depth == 0 && !is_value => Role::BlockOpen,
            Kind::Close if site.depth == 0 => Role::BlockClose,
            Kind::Open => Role::Open,
            Kind::Close => Role::Close,
            Kind::Symbol => self.sign(token.text, site),
            Kind::Keyword if self.style.leading_words.contains(&token.text) => Role::Lead,
            _ => Role::Operand,
        }
    }

    fn sign(&self, sign: &str, site: Site<'_>) -> Role {
        let may_end_label = self.statement == Statement::Label && site.depth + site.questions == 0;
        match sign {
            ":" if may_end_label => Role::LabelEnd,
            "." => Role::Dot,
            "," => Role::Comma,
            ";" if site.depth > 0 => Role::Separator,
            ";" => Role::Terminator,
            _ if !site.follows_value => Role::Prefix,
            "++" | "--" => Role::Postfix,
            _ => Role::Infix,
        }
    }

    /// Keeps track of what the token at `at` opens or closes.
    fn follow(&mut self, at: usize, role: Role) {
        match (role, self.tokens[at].text) {
            (Role::BlockOpen, _) => self.blocks.push(at),
            (Role::BlockClose, _) => (self.first, self.closed) = (at, self.blocks.pop()),
            (Role::Open, bracket) => {
                self.groups.push((bracket, std::mem::take(&mut self.questions)))
            }
            (Role::Close, _) => self.questions = self.groups.pop().map_or(0, |group| group.1),
            (_, "?") => self.questions += 1,
            (_, ":") => self.questions = self.questions.saturating_sub(1),
            (_, "=") => self.assigns = true,
            _ => {}
        }
    }
}

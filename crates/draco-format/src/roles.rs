//! What each token does in its statement, as far as that decides the space around it.

use draco_syntax::token::{Kind, Token};

use crate::dialect::Dialect;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// A name, a literal or a type.
    Operand,
    /// One of the dialect's leading words.
    Lead,
    /// The word that starts the label of a case.
    Label,
    LabelEnd,
    Prefix,
    Infix,
    Postfix,
    Dot,
    Comma,
    /// A `;` in the header of a loop.
    Separator,
    /// The `;` of a statement.
    Terminator,
    /// Any bracket that opens no block.
    Open,
    Close,
    BlockOpen,
    BlockClose,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Piece<'a> {
    pub(crate) token: Token<'a>,
    pub(crate) role: Role,
    pub(crate) starts_statement: bool,
}

impl Role {
    fn ends_value(self) -> bool {
        matches!(self, Self::Operand | Self::Postfix | Self::Close)
    }
}

/// A piece for each token but the last, which is the end of the file.
pub(crate) fn classify<'a>(tokens: &[Token<'a>], dialect: &Dialect) -> Vec<Piece<'a>> {
    let mut reader = Reader { dialect, depth: 0, statement: Statement::Other };
    let mut pieces: Vec<Piece<'a>> = Vec::with_capacity(tokens.len());
    for at in 0..tokens.len() - 1 {
        let (rest, previous) = (&tokens[at..], pieces.last());
        let starts_statement = previous.is_none_or(|previous| reader.ends_after(previous, rest));
        let role = match previous {
            Some(previous) if !starts_statement => reader.role(rest[0], Some(previous)),
            _ => reader.start(rest),
        };
        pieces.push(Piece { token: rest[0], role, starts_statement });
    }
    pieces
}

struct Reader<'a> {
    dialect: &'a Dialect,
    /// How many brackets are open inside the statement. None of them can hold a block.
    depth: usize,
    statement: Statement,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Statement {
    /// With the number of `?` that still await their `:`.
    Label(usize),
    /// A call that is the whole statement.
    Call,
    Other,
}

impl Reader<'_> {
    fn ends_after(&self, previous: &Piece<'_>, rest: &[Token<'_>]) -> bool {
        match previous.role {
            Role::BlockOpen | Role::LabelEnd => true,
            _ if rest[0].is(";") => false,
            Role::Terminator => true,
            Role::BlockClose => !(self.dialect.starts_branch)(rest),
            Role::Close => self.depth == 0 && self.statement == Statement::Call,
            _ => false,
        }
    }

    fn start(&mut self, rest: &[Token<'_>]) -> Role {
        let dialect = self.dialect;
        if (dialect.starts_label)(rest) {
            self.statement = Statement::Label(0);
            return Role::Label;
        }
        let is_call = dialect.call_ends_statement && rest[0].kind == Kind::Name && rest[1].is("(");
        self.statement = if is_call { Statement::Call } else { Statement::Other };
        if (dialect.starts_with_leading_name)(rest) { Role::Lead } else { self.role(rest[0], None) }
    }

    fn role(&mut self, token: Token<'_>, previous: Option<&Piece<'_>>) -> Role {
        let is_value = previous.is_some_and(|previous| previous.token.precedes_list());
        match token.kind {
            Kind::Open if token.is("{") && self.depth == 0 && !is_value => Role::BlockOpen,
            Kind::Close if self.depth == 0 => Role::BlockClose,
            Kind::Open => {
                self.depth += 1;
                Role::Open
            }
            Kind::Close => {
                self.depth -= 1;
                Role::Close
            }
            Kind::Symbol => self.sign(token.text, previous.is_some_and(|it| it.role.ends_value())),
            Kind::Keyword if self.dialect.leading_words.contains(&token.text) => Role::Lead,
            _ => Role::Operand,
        }
    }

    fn sign(&mut self, sign: &str, follows_value: bool) -> Role {
        if let (Statement::Label(questions), 0) = (&mut self.statement, self.depth) {
            match sign {
                "?" => *questions += 1,
                ":" if *questions == 0 => return Role::LabelEnd,
                ":" => *questions -= 1,
                _ => {}
            }
        }
        match sign {
            "." => Role::Dot,
            "," => Role::Comma,
            ";" if self.depth > 0 => Role::Separator,
            ";" => Role::Terminator,
            _ if !follows_value => Role::Prefix,
            "++" | "--" => Role::Postfix,
            _ => Role::Infix,
        }
    }
}

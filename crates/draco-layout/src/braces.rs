//! Lays out any language with braces, in one pass over its tokens.

use draco_diagnostics::{FileId, Sources};
use draco_syntax::scanner::scan;

use crate::page::Page;
use crate::pieces::{Piece, classify};
use crate::role::Role;
use crate::style::Style;

/// The formatted text of a file that has no lexical or syntax errors.
pub fn lay_out(sources: &Sources, file: FileId, style: &Style) -> String {
    let tokens = scan(sources, file, style.lexicon, &mut Vec::new());
    let mut printer = Printer {
        source: tokens.source,
        line_comment: style.lexicon.line_comment,
        page: Page::new(tokens.source, &tokens.comments),
        blocks: Vec::new(),
        groups: Vec::new(),
        statement: 0,
    };
    let mut previous = None;
    for piece in classify(&tokens.list, style) {
        printer.print(previous.replace(piece), piece);
    }
    printer.comments(tokens.source.len(), 0, false);
    printer.page.finish()
}

struct Printer<'a> {
    source: &'a str,
    line_comment: &'static str,
    page: Page<'a>,
    blocks: Vec<Block>,
    /// The brackets that are open inside the statement.
    groups: Vec<Group>,
    /// The indentation of the statement.
    statement: usize,
}

#[derive(Clone, Copy)]
struct Block {
    /// The indentation of its braces.
    level: usize,
    /// Labels take the first level inside, and leave the second to the statements.
    has_labels: bool,
}

#[derive(Clone, Copy)]
struct Group {
    /// The indentation of the line in which it opens.
    level: usize,
    /// A line ends right after the opening bracket, so the closing one starts a line.
    is_spread: bool,
}

/// What lies between two tokens.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Gap {
    Nothing,
    Space,
    Line,
}

/// What the comments before a token leave behind.
#[derive(Clone, Copy, Default)]
struct Comments {
    any: bool,
    /// The last one runs to the end of its line.
    end_line: bool,
    /// The current line holds only comments.
    own_line: bool,
}

impl Printer<'_> {
    fn print(&mut self, previous: Option<Piece<'_>>, piece: Piece<'_>) {
        let start = piece.token.span.start();
        let level = self.level_of(previous, piece);
        let is_closer = matches!(piece.role, Role::Close | Role::BlockClose);
        let is_first = previous.is_some_and(|previous| previous.role == Role::Open);
        let comment_level = if is_closer { self.inner_level() } else { level };
        let comments = self.comments(start, comment_level, is_first);

        let was_broken = self.page.starts_line(start);
        let gap = match previous.map_or(Gap::Line, |previous| self.gap(previous, piece, comments)) {
            _ if comments.end_line || (comments.own_line && (was_broken || is_closer)) => Gap::Line,
            _ if comments.own_line => Gap::Space,
            _ if was_broken && previous.is_some_and(|it| may_break(it.role, piece.role)) => {
                Gap::Line
            }
            Gap::Nothing if comments.any && !clings(piece.role) => Gap::Space,
            gap => gap,
        };
        if is_closer {
            self.page.forbid_blank();
        }
        match gap {
            Gap::Nothing => {}
            Gap::Space => self.page.space(),
            Gap::Line => self.page.new_line(level, start),
        }
        self.page.copy(piece.token.span.range());

        if let Some(group) = self.groups.last_mut().filter(|_| is_first) {
            group.is_spread = gap == Gap::Line || comments.own_line;
        }
        if piece.starts_statement || piece.role == Role::BlockClose {
            self.statement = level;
        }
        self.follow_brackets(piece.role);
    }

    /// Copies the comments before `offset`. One that starts a line gets the indentation `level`.
    fn comments(&mut self, offset: usize, level: usize, follows_bracket: bool) -> Comments {
        let mut comments = Comments::default();
        while let Some(mut comment) = self.page.take_comment(offset) {
            let text = &self.source[comment.clone()];
            comments.end_line = text.starts_with(self.line_comment);
            if self.page.starts_line(comment.start) {
                self.page.new_line(level, comment.start);
                comments.own_line = true;
            } else if comments.any || comments.end_line || !follows_bracket {
                self.page.space();
            }
            comments.any = true;
            comment.end = comment.start + text.trim_end().len();
            self.page.copy(comment);
        }
        comments
    }

    /// The indentation that a piece gets if it starts a line.
    fn level_of(&self, previous: Option<Piece<'_>>, piece: Piece<'_>) -> usize {
        let (block, after) = (self.blocks.last(), previous.map(|previous| previous.role));
        match piece.role {
            Role::BlockClose => block.map_or(0, |block| block.level),
            Role::Close => self.groups.last().map_or(0, |group| group.level),
            Role::Label => block.map_or(0, |block| block.level + 1),
            Role::BlockOpen if after == Some(Role::LabelEnd) => self.statement,
            _ if piece.starts_statement || !self.groups.is_empty() => self.inner_level(),
            _ if piece.role == Role::BlockOpen || after == Some(Role::BlockClose) => self.statement,
            _ => self.statement + 1,
        }
    }

    /// The indentation of what the innermost bracket holds.
    fn inner_level(&self) -> usize {
        match (self.groups.last(), self.blocks.last()) {
            (Some(group), _) => group.level + 1,
            (None, Some(block)) => block.level + 1 + usize::from(block.has_labels),
            (None, None) => 0,
        }
    }

    fn gap(&self, previous: Piece<'_>, piece: Piece<'_>, comments: Comments) -> Gap {
        use Role::*;
        match (previous.role, piece.role) {
            (BlockOpen, BlockClose) if !comments.any => Gap::Nothing,
            (LabelEnd, BlockOpen) => Gap::Space,
            (_, BlockClose) => Gap::Line,
            _ if piece.starts_statement => Gap::Line,
            (Open, Close) => Gap::Nothing,
            (_, Close) if self.groups.last().is_some_and(|group| group.is_spread) => Gap::Line,
            (Prefix, Prefix) if would_merge(previous.token.text, piece.token.text) => Gap::Space,
            (Open | Prefix | Dot, _) | (Operand | Postfix | Close, Open) => Gap::Nothing,
            (_, role) if clings(role) => Gap::Nothing,
            _ => Gap::Space,
        }
    }

    fn follow_brackets(&mut self, role: Role) {
        match role {
            Role::Open => self.groups.push(Group { level: self.page.level(), is_spread: false }),
            Role::BlockOpen => self.blocks.push(Block { level: self.statement, has_labels: false }),
            Role::Close => drop(self.groups.pop()),
            Role::BlockClose => drop(self.blocks.pop()),
            Role::Label => self.blocks.iter_mut().rev().take(1).for_each(|it| it.has_labels = true),
            _ => {}
        }
        if matches!(role, Role::Open | Role::BlockOpen) {
            self.page.forbid_blank();
        }
    }
}

/// Whether a token goes right after whatever comes before it.
fn clings(role: Role) -> bool {
    use Role::*;
    matches!(role, Close | Comma | Separator | Terminator | LabelEnd | Postfix | Dot)
}

/// Whether a long statement may keep a line break between these two.
fn may_break(before: Role, after: Role) -> bool {
    use Role::*;
    !clings(after) && (matches!(before, Open | Comma | Separator | Infix) || after == Infix)
}

/// `- -x` is not `--x`, nor is `# -x` the same as `#-x`.
fn would_merge(first: &str, second: &str) -> bool {
    (first == "#" && second.starts_with('-'))
        || ['+', '-'].into_iter().any(|sign| first.ends_with(sign) && second.starts_with(sign))
}

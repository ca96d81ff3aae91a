//! For a language in which an item that is declared inside a block belongs to the whole file.

use crate::lookahead::has_more;
use crate::token::{Kind, Token, Tokens, after_group};

/// Moves each item that starts with `word`, and lies in a block, to the end of the file. The block
/// of an item that starts with `holder` and a name keeps its own. Expects balanced brackets.
pub fn hoist(file: &mut Tokens<'_>, word: &str, holder: Option<&str>) {
    let has_guessed_blocks = file.has_guessed_blocks();
    let tokens = &mut file.list;
    let mut done = Vec::new();
    // What is read so far of the file and of each item on its way out, with the depth of its start.
    let mut items = vec![(Vec::with_capacity(tokens.len()), 0)];
    let mut holds = Vec::new();
    let mut follows_gap = false;
    for (at, &(mut token)) in tokens.iter().enumerate() {
        // In a language whose statements end with their line, moving an item must join none.
        token.starts_line |= std::mem::take(&mut follows_gap);
        // Where a brace is missing, what seems to lie in a method is more likely the next method.
        let may_be_next_method = has_guessed_blocks && holds.first() == Some(&true);
        let is_in_block = holds.last() == Some(&false) && !may_be_next_method;
        if token.is(word) && is_in_block && has_body(&tokens[at..]) {
            token.starts_line = true;
            items.push((Vec::new(), holds.len()));
        }
        match token.kind {
            Kind::Open => holds.push(at >= 2 && Some(tokens[at - 2].text) == holder),
            Kind::Close => drop(holds.pop()),
            Kind::End => items[0].0.append(&mut done),
            _ => {}
        }
        let ends = token.is(";") || (token.is("}") && !tokens[at + 1].is(";"));
        let innermost = items.len() - 1;
        items[innermost].0.push(token);
        if ends && innermost > 0 && items[innermost].1 == holds.len() {
            done.append(&mut items.remove(innermost).0);
            follows_gap = true;
        }
    }
    if let [(hoisted, _)] = &mut items[..] {
        *tokens = std::mem::take(hoisted);
    }
}

/// Whether the header that starts here is followed by a block.
fn has_body(rest: &[Token<'_>]) -> bool {
    let mut at = 1;
    while has_more(&rest[at..]) && !matches!(rest[at].text, "{" | ";") && !rest[at].is(rest[0].text)
    {
        at = if rest[at].kind == Kind::Open { after_group(rest, at) } else { at + 1 };
    }
    rest[at].is("{")
}

//! Colours, as the protocol's semantic tokens.

use draco_analysis::{Colour, Coloured, NameKind, Point};
use lsp_types::{SemanticToken, SemanticTokenModifier, SemanticTokens, SemanticTokensLegend};

const TYPES: [&str; 12] = [
    "keyword",
    "type",
    "function",
    "struct",
    "property",
    "parameter",
    "variable",
    "label",
    "comment",
    "string",
    "number",
    "operator",
];

/// The bits of the modifiers, in the order of the legend.
const DECLARATION: u32 = 1;
const DEFAULT_LIBRARY: u32 = 2;

pub(crate) fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: TYPES.map(Into::into).into(),
        token_modifiers: vec![
            SemanticTokenModifier::DECLARATION,
            SemanticTokenModifier::DEFAULT_LIBRARY,
        ],
    }
}

/// Each token is placed relative to the one before.
pub(crate) fn encode(pieces: impl IntoIterator<Item = Coloured>) -> SemanticTokens {
    let mut previous = Point::default();
    let data = pieces.into_iter().map(|Coloured { region, colour }| {
        let before = std::mem::replace(&mut previous, region.start);
        let margin = if before.line == region.start.line { before.column } else { 0 };
        let (name, token_modifiers_bitset) = classify(colour);
        SemanticToken {
            delta_line: region.start.line - before.line,
            delta_start: region.start.column - margin,
            length: region.end.column - region.start.column,
            token_type: TYPES.iter().take_while(|&&known| known != name).count() as u32,
            token_modifiers_bitset,
        }
    });
    SemanticTokens { result_id: None, data: data.collect() }
}

fn classify(colour: Colour) -> (&'static str, u32) {
    let (kind, modifiers) = match colour {
        Colour::Word(kind @ (NameKind::Function | NameKind::Register)) => (kind, DEFAULT_LIBRARY),
        Colour::Word(kind) | Colour::Use(kind) => (kind, 0),
        Colour::Declaration(kind) => (kind, DECLARATION),
        Colour::Comment => return ("comment", 0),
        Colour::Text => return ("string", 0),
        Colour::Number => return ("number", 0),
        Colour::Operator => return ("operator", 0),
    };
    let name = match kind {
        NameKind::Keyword | NameKind::Instruction => "keyword",
        NameKind::Type => "type",
        NameKind::Function => "function",
        NameKind::Structure => "struct",
        NameKind::Member => "property",
        NameKind::Parameter => "parameter",
        NameKind::Variable | NameKind::Register => "variable",
        NameKind::Label => "label",
    };
    (name, modifiers)
}

//! What a file of a compiled language declares.

use draco_pipeline::Language;
use draco_pipeline::inspect::FrontEnd;
use draco_sema::rules::Structures;
use draco_syntax::tree::{File, Function, Item, Structure};

use super::builder::Builder;
use super::statements::{block, declaration, privacy, statement, ty};
use crate::kind::{Kind, Role};
use draco_diagnostics::spelling::quoted;

pub(super) fn items(builder: &mut Builder<'_>, file: &File, language: Language) {
    let has_classes = matches!(
        language.front_end(),
        FrontEnd::Compiled(compiler) if compiler.rules.features.structures == Structures::Classes
    );
    // A parser moves to the top level what some languages let a block declare.
    let mut items: Vec<_> = file.items.iter().collect();
    items.sort_by_key(|item| item.span().start());
    for item in items {
        match item {
            Item::Import(it) => builder.leaf(Kind::Import, quoted(&it.path, '"'), it.span),
            Item::Structure(it) if has_classes => structure(builder, Kind::Class, it),
            Item::Structure(it) => structure(builder, Kind::Structure, it),
            Item::Function(it) => function(builder, Kind::Function, it),
            Item::Variables(it) => declaration(builder, it),
            Item::Statement(it) => statement(builder, it),
            Item::Error(skipped) => builder.error(skipped.span),
        }
    }
}

fn structure(builder: &mut Builder<'_>, kind: Kind, structure: &Structure) {
    builder.node(kind, &structure.name.text, structure.span, |builder| {
        privacy(builder, structure.visibility, structure.span);
        let mut members = structure.members.iter().peekable();
        for method in &structure.methods {
            while let Some(member) = members.next_if(|member| member.span < method.span) {
                declaration(builder, member);
            }
            function(builder, Kind::Method, method);
        }
        members.for_each(|member| declaration(builder, member));
    });
}

fn function(builder: &mut Builder<'_>, kind: Kind, function: &Function) {
    builder.node(kind, &function.name.text, function.span, |builder| {
        privacy(builder, function.visibility, function.span);
        if !function.result.span.range().is_empty() {
            ty(builder.role(Role::Result), &function.result);
        }
        for it in &function.parameters {
            let kind = if it.by_reference { Kind::ReferenceParameter } else { Kind::Parameter };
            builder.node(kind, &it.name.text, it.span, |builder| ty(builder, &it.ty));
        }
        block(builder.role(Role::Body), &function.body);
    });
}

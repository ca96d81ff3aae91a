//! What the name under the cursor is.

use std::path::Path;

use draco_diagnostics::{Text, text};
use draco_pipeline::Language;

use crate::lines::{Point, Region};
use crate::names::{DefinitionId, Meaning, Names};
use crate::vocabulary::NameKind;
use crate::workspace::Workspace;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Hover {
    pub region: Region,
    pub language: Language,
    /// In that language: a declaration with its type, or a built-in's signatures.
    pub code: String,
    /// One line of Markdown.
    pub explanation: String,
}

impl Workspace {
    pub fn hover(&self, path: &Path, point: Point) -> Option<Hover> {
        let (view, offset) = self.cursor(path, point)?;
        let (token, names) = (view.document.word_at(offset)?, &view.program.names);
        let (code, explanation) = match token.meaning? {
            Meaning::Word(id) => {
                let word = &names.vocabulary[id];
                let labels: Vec<_> = word.signatures.iter().map(|it| it.label.as_str()).collect();
                let code =
                    if labels.is_empty() { word.spelling.clone() } else { labels.join("\n") };
                (code, word.reference.to_owned())
            }
            Meaning::Declares(id) | Meaning::Uses(id) => {
                let (home, mut role) = (view.program.document_of(names[id].span), role(names, id));
                if home.file != view.document.file {
                    let file = home.file_name();
                    role = text!("{role}, in `{file}`", "{role}, en `{file}`", role);
                }
                (code(names, id), role.get(self.settings.locale).to_owned())
            }
        };
        let (region, language) = (view.document.region(token.span), view.program.language);
        Some(Hover { region, language, code, explanation })
    }
}

fn code(names: &Names, id: DefinitionId) -> String {
    let detail = &names[id].detail;
    if names[id].kind != NameKind::Structure {
        return detail.clone();
    }
    let members = names.iter().filter(|(_, member)| member.owner == Some(id));
    let members: String = members.map(|(_, member)| format!("    {};\n", member.detail)).collect();
    format!("{detail} {{\n{members}}}")
}

fn role(names: &Names, id: DefinitionId) -> Text {
    let definition = &names[id];
    let role = match definition.kind {
        NameKind::Function if definition.owner.is_some() => text!("Method", "Método"),
        NameKind::Structure if names.vocabulary.has_classes => text!("Class", "Clase"),
        NameKind::Member if names.vocabulary.has_classes => text!("Field", "Atributo"),
        NameKind::Function => text!("Function", "Función"),
        NameKind::Structure => text!("Structure", "Estructura"),
        NameKind::Member => text!("Member", "Miembro"),
        NameKind::Parameter => text!("Parameter", "Parámetro"),
        NameKind::Label => text!("Label", "Etiqueta"),
        _ if definition.is_top_level() => text!("Global variable", "Variable global"),
        _ => text!("Local variable", "Variable local"),
    };
    match definition.owner.map(|owner| &names[owner].name) {
        Some(owner) => text!("{role} of `{owner}`", "{role} de `{owner}`", role),
        None => role,
    }
}

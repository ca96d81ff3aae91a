//! Finds what a path such as `a[i].sig.v` means.

use draco_diagnostics::{Text, closest};
use draco_sema::types::Type;

use crate::problems;
use crate::values::{Part, Reader};

/// The name that a path starts with, and the rest.
pub(crate) fn split_name(path: &str) -> (&str, &str) {
    let path = path.trim_start();
    let (name, rest) =
        path.split_at(path.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(path.len()));
    (name, rest.trim_start())
}

/// `variables` are those in reach, and an earlier one hides a later one of the same name.
pub(crate) fn follow(reader: Reader<'_>, variables: &[Part], path: &str) -> Result<Part, Text> {
    let (name, mut rest) = split_name(path);
    let mut part = variable(variables, name)?.clone();
    while !rest.is_empty() {
        let so_far = path[..path.len() - rest.len()].trim();
        part = reader.unboxed(&part);
        if let Some((index, after)) = rest.strip_prefix('[').and_then(|it| it.split_once(']')) {
            if part.ty == Type::TEXT {
                part.ty = Type { rank: 1, ..Type::CHAR };
            }
            require(part.ty.is_array() || part.ty.is_list(), || problems::not_an_array(so_far))?;
            require(!reader.is_null(&part), || {
                problems::null(so_far, reader.names.rules.words.null)
            })?;
            let index = self::index(reader, variables, index.trim())?;
            let element = usize::try_from(index).ok().and_then(|it| reader.part(&part, it));
            let size = reader.count(&part);
            part = element.ok_or_else(|| problems::out_of_range(so_far, index, size))?;
            rest = after.trim_start();
        } else {
            let (name, after) =
                split_name(rest.strip_prefix('.').ok_or_else(problems::not_a_path)?);
            require(!name.is_empty(), problems::not_a_path)?;
            require(part.ty.structure().is_some(), || problems::not_a_structure(so_far))?;
            require(!reader.is_null(&part), || {
                problems::null(so_far, reader.names.rules.words.null)
            })?;
            let members: Vec<_> = reader.parts(&part).collect();
            part =
                named(&members, name).map_err(|it| problems::no_member(so_far, name, it))?.clone();
            rest = after;
        }
    }
    Ok(Part { name: path.trim().to_owned(), ..part })
}

fn index(reader: Reader<'_>, variables: &[Part], index: &str) -> Result<i64, Text> {
    index.parse().or_else(|_| {
        require(split_name(index).1.is_empty(), problems::not_a_path)?;
        let part = variable(variables, index)?;
        require(matches!(part.ty, Type::INT | Type::BYTE | Type::CHAR), || {
            problems::not_an_index(index)
        })?;
        Ok(reader.cell(part).to_f64() as i64)
    })
}

fn variable<'a>(variables: &'a [Part], name: &str) -> Result<&'a Part, Text> {
    require(name.starts_with(|first: char| !first.is_numeric()), problems::not_a_path)?;
    named(variables, name).map_err(|meant| problems::no_variable(name, meant))
}

/// Fails with a name that may have been meant.
fn named<'a>(parts: &'a [Part], name: &str) -> Result<&'a Part, Option<&'a str>> {
    let found = parts.iter().find(|part| part.name == name);
    found.ok_or_else(|| closest(name, parts.iter().map(|part| part.name.as_str())))
}

fn require(holds: bool, problem: impl FnOnce() -> Text) -> Result<(), Text> {
    if holds { Ok(()) } else { Err(problem()) }
}

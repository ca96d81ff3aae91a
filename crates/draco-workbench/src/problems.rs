//! The wording of what the page can be refused, whichever door it asks through.

use std::{fmt, io};

use draco_diagnostics::{Locale, NotText, Text, text};
use draco_pipeline::io_reason;
use serde::Serialize;
use serde_json::{Value, json};

/// Why a request from the page was not carried out.
#[derive(Debug)]
pub struct Refusal {
    pub cause: Cause,
    pub message: Text,
}

/// What the page can offer to do about a refusal.
#[derive(Debug, Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Cause {
    /// Writing would destroy something that the user has not seen.
    Conflict,
    /// The file's encoding cannot hold the text.
    Encoding,
    Other,
}

impl Refusal {
    /// One about which the page can offer nothing.
    pub fn new(message: Text) -> Self {
        Self { cause: Cause::Other, message }
    }

    /// As the page receives it.
    pub fn to_json(&self, locale: Locale) -> Value {
        json!({ "cause": self.cause, "message": self.message.get(locale) })
    }

    pub fn outside(path: &str) -> Self {
        Self::new(text!(
            "`{path}` is outside the project's folder.",
            "`{path}` está fuera de la carpeta del proyecto."
        ))
    }

    pub fn unreadable(path: &str, error: &io::Error) -> Self {
        cannot_open(path, &io_reason(error))
    }

    pub fn too_large(path: &str, limit: usize) -> Self {
        let megabytes = limit >> 20;
        Self::new(text!(
            "`{path}` is larger than the editor's limit of {megabytes} MB (MAX_SOURCE_BYTES).",
            "`{path}` supera el límite del editor, que es de {megabytes} MB (MAX_SOURCE_BYTES)."
        ))
    }

    pub fn crashed() -> Self {
        Self::new(text!(
            "Draco failed inside. It is not your program's fault, and your files are safe.",
            "Draco tuvo un fallo interno. No es culpa de tu programa, y tus archivos están a salvo."
        ))
    }
}

fn cannot_open(path: &str, reason: &Text) -> Refusal {
    Refusal::new(text!(
        "Cannot open `{path}`: {reason}.",
        "No se puede abrir `{path}`: {reason}.",
        reason
    ))
}

pub(crate) fn not_text(path: &str, cause: NotText) -> Refusal {
    cannot_open(path, &cause.reason())
}

pub(crate) fn long_listing(limit: usize) -> Refusal {
    let megabytes = limit >> 20;
    Refusal::new(text!(
        "The code is too long to show: it is over {megabytes} MB (MAX_LISTING_BYTES).",
        "El código es demasiado largo para mostrarlo: pasa de {megabytes} MB (MAX_LISTING_BYTES)."
    ))
}

pub(crate) fn no_web_assembly(reason: &Text) -> Refusal {
    Refusal::new(text!(
        "This program is always interpreted: {reason}.",
        "Este programa siempre se interpreta: {reason}.",
        reason
    ))
}

pub(crate) fn long_desk_check(limit: u64) -> Refusal {
    let millions = limit / 1_000_000;
    Refusal::new(text!(
        "The program does too much work for a desk check: over {millions} million instructions \
         (MAX_DESK_INSTRUCTIONS). Try it with less data.",
        "El programa trabaja demasiado para una prueba de escritorio: más de {millions} millones \
         de instrucciones (MAX_DESK_INSTRUCTIONS). Prueba con menos datos."
    ))
}

pub(crate) fn written_by_hand(path: &str) -> Refusal {
    let message = text!(
        "`{path}` already exists, and Draco's compiler did not write it.",
        "`{path}` ya existe, y no lo escribió el compilador de Draco."
    );
    Refusal { cause: Cause::Conflict, message }
}

/// The page and the workbench are built together, so only another client meets this.
pub(crate) fn misunderstood(detail: impl fmt::Display) -> Refusal {
    Refusal::new(text!(
        "Draco did not understand the page's request: {detail}.",
        "Draco no entendió la petición de la página: {detail}."
    ))
}

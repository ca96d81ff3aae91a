//! Why the debugger cannot show a value. These are answers to a question, and not diagnostics.

use draco_diagnostics::{Text, text};

pub(crate) fn not_a_path() -> Text {
    text!(
        "only a variable or a part of one can be shown, as in `n`, `a[2]`, `a[i]` or `p.x`",
        "solo se puede mostrar una variable o una parte de ella, como `n`, `a[2]`, `a[i]` o `p.x`"
    )
}

pub(crate) fn no_variable(name: &str, meant: Option<&str>) -> Text {
    let hint = hint(meant);
    text!(
        "there is no variable `{name}` here, or it is not declared yet{hint}",
        "aquí no hay ninguna variable `{name}`, o todavía no se ha declarado{hint}",
        hint
    )
}

pub(crate) fn no_names() -> Text {
    text!(
        "DASM has no variables with names: look at the stack and the heap",
        "el DASM no tiene variables con nombre: mira el stack y el heap"
    )
}

pub(crate) fn no_member(whole: &str, name: &str, meant: Option<&str>) -> Text {
    let hint = hint(meant);
    text!(
        "`{whole}` has no member `{name}`{hint}",
        "`{whole}` no tiene ningún miembro `{name}`{hint}",
        hint
    )
}

pub(crate) fn not_an_array(whole: &str) -> Text {
    text!("`{whole}` is not an array", "`{whole}` no es un arreglo")
}

pub(crate) fn not_a_structure(whole: &str) -> Text {
    text!("`{whole}` is not a structure", "`{whole}` no es una estructura")
}

pub(crate) fn not_an_index(name: &str) -> Text {
    text!(
        "`{name}` is not a whole number, so it cannot be an index",
        "`{name}` no es un número entero, así que no puede ser un índice"
    )
}

pub(crate) fn null(whole: &str, null: &str) -> Text {
    text!(
        "`{whole}` is `{null}`, so there is nothing inside it",
        "`{whole}` es `{null}`, así que no tiene nada dentro"
    )
}

pub(crate) fn out_of_range(whole: &str, index: i64, size: usize) -> Text {
    text!(
        "`{whole}` has no position {index}: its size is {size}, and positions count from 0",
        "`{whole}` no tiene la posición {index}: su tamaño es {size}, y las posiciones empiezan en 0"
    )
}

fn hint(meant: Option<&str>) -> Text {
    match meant {
        Some(meant) => text!("; did you mean `{meant}`?", "; ¿quisiste decir `{meant}`?"),
        None => Text::new("", ""),
    }
}

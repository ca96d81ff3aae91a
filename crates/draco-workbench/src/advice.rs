//! The help that the page shows for problems whose own is meant for the command line.

use draco_diagnostics::{Text, text};

/// For the problem with this code.
pub(crate) fn help(code: &str, is_error: bool) -> Option<Text> {
    Some(match code {
        "D0005" if is_error => text!(
            "write your program here; the Insert menu has a skeleton of each statement",
            "escribe aquí tu programa; el menú Insertar tiene un esqueleto de cada instrucción"
        ),
        "D0011" => text!("move it into the project's folder", "muévelo a la carpeta del proyecto"),
        "D0021" => {
            text!("open its source and press Compile", "abre su código fuente y pulsa Compilar")
        }
        "D0640" => text!(
            "write them under Arguments, in the Program menu",
            "escríbelos en Argumentos, en el menú Programa"
        ),
        "D0702" => text!(
            "look for something that is too big or grows without end",
            "busca algo demasiado grande o que crece sin fin"
        ),
        "D0801" => text!(
            "take out the drawing, or see the program as quadruples",
            "quita el dibujo, o mira el programa como cuádruplos"
        ),
        "D0802" => text!(
            "see the quadruples by name, which has no limit",
            "mira los cuádruplos por nombre, que no tiene límite"
        ),
        _ => return None,
    })
}

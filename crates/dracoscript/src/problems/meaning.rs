//! Scripts that are well formed, yet cannot run.

use draco_canvas::Colour;
use draco_diagnostics::{Diagnostic, Edit, Fix, Span, Text, text};
use draco_syntax::problems::habits::{Printed, joined};
use draco_syntax::problems::write;

use super::{not_a_colour, parameter_name};
use crate::codes;
use crate::native::{NATIVES, Native};
use crate::tree::{Expr, ExprKind, Literal, Name};

pub(crate) fn unknown_variable(name: &Name, similar: Option<&str>) -> Diagnostic {
    let Name { text: written, span } = name;
    let message = text!(
        "the variable `{written}` is not declared",
        "la variable `{written}` no está declarada"
    );
    let unknown = Diagnostic::error(codes::UNKNOWN_VARIABLE, message).at(
        *span,
        text!(
            "no `var` in this file has this name",
            "ningún `var` de este archivo tiene este nombre"
        ),
    );
    match (written.to_lowercase().as_str(), similar) {
        ("verdadero", _) => unknown.with_fix(write(true, *span, "true")),
        ("falso", _) => unknown.with_fix(write(true, *span, "false")),
        ("null" | "nulo" | "undefined", _) => unknown.with_help(text!(
            "the null value cannot be written: a variable has it until it is first assigned",
            "el valor nulo no se puede escribir: una variable lo tiene hasta su primera asignación"
        )),
        (_, Some(similar)) => unknown.with_fix(did_you_mean(*span, similar)),
        _ => unknown
            .with_help(text!("declare it with `var {written};`", "declárala con `var {written};`")),
    }
}

pub(crate) fn unknown_function(callee: &Name, similar: Option<&str>) -> Diagnostic {
    let Name { text: written, span } = callee;
    let message = text!(
        "there is no function called `{written}`",
        "no existe ninguna función llamada `{written}`"
    );
    let unknown = Diagnostic::error(codes::UNKNOWN_FUNCTION, message)
        .at(*span, text!("DracoScript does not have it", "DracoScript no la tiene"));
    let counterpart = match written.to_lowercase().as_str() {
        "imprimir" | "escribir" | "println" | "alert" => Some("Print"),
        "punto" => Some("Point"),
        "cuadrado" => Some("Quadrate"),
        "ovalo" | "óvalo" => Some("Oval"),
        "cadena" => Some("String"),
        "linea" | "línea" => Some("Line"),
        _ => None,
    };
    let shape = match written.to_lowercase().as_str() {
        "circle" | "circulo" | "círculo" => Some("Point"),
        "rect" | "rectangle" | "rectangulo" | "rectángulo" | "square" => Some("Quadrate"),
        "ellipse" | "elipse" => Some("Oval"),
        "text" | "texto" => Some("String"),
        "mostrar" | "write" => Some("Print"),
        "prompt" | "input" | "leer" | "read" => {
            return unknown.with_help(text!(
                "a script reads no input: give the value in the script, or read it in D++ and run that with `RunMultDasm`",
                "un script no lee entradas: da el valor en el script, o léelo en D++ y ejecuta eso con `RunMultDasm`"
            ));
        }
        "sqrt" | "raiz" | "pow" | "abs" | "sin" | "cos" | "floor" | "round" | "random" => {
            return unknown.with_help(super::calculate_by_hand());
        }
        _ => None,
    };
    match (counterpart, shape.or(similar)) {
        (Some(counterpart), _) => unknown.with_fix(write(true, *span, counterpart)),
        (None, Some(similar)) => unknown.with_fix(did_you_mean(*span, similar)),
        (None, None) => {
            let all = NATIVES.map(|(name, _)| name).join(", ");
            unknown
                .with_help(text!("the only functions are {all}", "las únicas funciones son {all}"))
        }
    }
}

fn did_you_mean(span: Span, name: &str) -> Fix {
    Fix::likely(
        text!("did you mean `{name}`?", "¿quisiste decir `{name}`?"),
        [Edit::new(span, name)],
    )
}

pub(crate) fn argument_count(callee: &Name, native: Native, arguments: &[Expr]) -> Diagnostic {
    let given = arguments.len();
    let (name, parameters) = (&callee.text, native.parameters());
    let wanted = match parameters.len() {
        _ if native == Native::RunDasm => text!("one path or more", "una ruta o más"),
        1 => text!("one argument", "un argumento"),
        count => text!("{count} arguments", "{count} argumentos"),
    };
    let list = Text::build(|locale| {
        let names = parameters.iter().map(|&it| parameter_name(it).get(locale).to_owned());
        names.collect::<Vec<_>>().join(", ")
    });
    let message = text!("`{name}` takes {wanted}", "`{name}` recibe {wanted}", wanted);
    let problem = Diagnostic::error(codes::ARGUMENT_COUNT, message)
        .at(callee.span, text!("this call has {given}", "esta llamada tiene {given}"));
    if native != Native::Print || given == 0 {
        return problem.with_help(text!(
            "write `{name}({list})`",
            "escribe `{name}({list})`",
            list
        ));
    }
    let argument = |value: &Expr| Printed {
        span: value.span,
        is_text: matches!(value.kind, ExprKind::Literal(Literal::Text(_))),
        is_digits: matches!(value.kind, ExprKind::Literal(Literal::Number(_))),
        needs_parentheses: matches!(value.kind, ExprKind::Binary { .. }),
    };
    problem.with_fix(joined(&arguments.iter().map(argument).collect::<Vec<_>>(), true))
}

pub(crate) fn call_as_value(callee: &Name, call: Span) -> Diagnostic {
    let name = &callee.text;
    Diagnostic::error(
        codes::CALL_AS_VALUE,
        text!("`{name}` gives no value", "`{name}` no devuelve ningún valor"),
    )
    .at(call, text!("a value is needed here", "aquí hace falta un valor"))
    .with_help(text!(
        "make the call a statement of its own",
        "escribe la llamada como una sentencia aparte"
    ))
}

pub(crate) fn smash_outside_loop(span: Span) -> Diagnostic {
    let message = text!("`Smash` is outside any loop", "`Smash` está fuera de todo ciclo");
    Diagnostic::error(codes::SMASH_OUTSIDE_LOOP, message).at(
        span,
        text!(
            "there is no `while` or `for` to leave",
            "no hay ningún `while` ni `for` del que salir"
        ),
    )
}

pub(crate) fn bad_colour(span: Span) -> Diagnostic {
    not_a_colour(
        codes::BAD_COLOUR,
        span,
        text!("a colour should come here", "aquí debe ir un color"),
    )
}

pub(crate) fn short_colour(span: Span, written: &str, colour: Colour) -> Diagnostic {
    let whole = write(false, span, &format!("\"{colour}\""));
    super::short_colour(codes::SHORT_COLOUR, span, written, colour).with_fix(whole)
}

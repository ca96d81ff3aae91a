//! What other languages call the things that this one has, for names that turn out to be unknown.

use draco_diagnostics::{Diagnostic, Span, Text, text};
use draco_syntax::problems::write;
use draco_syntax::scanner::is_word_part;
use draco_syntax::slips::folded;
use draco_syntax::tree::{BinaryOp, Name, Primitive};

use super::misuses::reads;
use crate::rules::{Action, Builtin, Meaning, Receiver, Rules, Standing, Structures};
use crate::types::Type;

/// What to do about an unknown name.
pub(crate) enum Advice {
    Write { span: Span, word: String, certain: bool },
    Help(Text),
}

impl Advice {
    pub(super) fn given_to(self, problem: Diagnostic) -> Diagnostic {
        match self {
            Self::Write { span, word, certain } => problem.with_fix(write(certain, span, &word)),
            Self::Help(help) => problem.with_help(help),
        }
    }
}

/// The names of one function: those that mean just the same, and those that come near it.
type Synonyms = (&'static [&'static str], &'static [&'static str]);

const FUNCTIONS: &[Synonyms] = &[
    (
        &["imprimir", "println", "escribir", "Print", "puts", "writeln"],
        &["mostrar", "print", "printf", "write", "imprime", "escribe"],
    ),
    (&["raiz", "sqrt", "rc", "raizcuadrada"], &[]),
    (&["absoluto", "abs", "fabs"], &[]),
    (&["seno", "sin", "sen"], &[]),
    (&["coseno", "cos"], &[]),
    (&["tangente", "tan"], &[]),
    (&["arcotangente", "atan"], &[]),
    (&["logaritmo", "ln"], &["log10", "log"]),
    (&["exponencial", "exp"], &[]),
    (&["piso", "floor"], &[]),
    (&["techo", "ceil"], &[]),
    (&["redondear", "redon"], &["round"]),
    (&["maximo", "max", "mayor"], &[]),
    (&["minimo", "min", "menor"], &[]),
    (&["potencia", "pow"], &["power", "elevar"]),
    (&["entero", "toInt", "parteEntera", "trunc"], &["truncar"]),
    (&["int.parse", "entero", "parseint", "atoi"], &[]),
    (&["double.parse", "decimal", "convertiranumero", "parsefloat", "atof"], &[]),
    (&["cadena", "String", "convertiratexto", "str", "tostring"], &[]),
    (LENGTH, &[]),
    (&["mayusculas", "upper"], &["toupper"]),
    (&["minusculas", "lower"], &["tolower"]),
    (&["iguales", "equals"], &[]),
    (&["aleatorio"], &["random", "rand", "randint"]),
];

const LENGTH: &[&str] =
    &["longitud", "longitudCadena", "length", "len", "strlen", "largo", "size", "cuantos"];

const METHODS: &[Synonyms] = &[
    (LENGTH, &["count"]),
    (&["push", "agregar", "add", "append", "anadir"], &["insertar"]),
    (&["obtener", "get"], &[]),
    (&["quitar"], &["remove", "eliminar", "pop"]),
    (&["caracterOfPosition", "charat"], &[]),
    (&["toUppercase", "upper", "mayusculas"], &[]),
    (&["toLowercase", "lower", "minusculas"], &[]),
];

const TYPES: &[(Primitive, &[&str])] = &[
    (Primitive::Int, &["entero", "int", "integer"]),
    (Primitive::Float, &["decimal", "real", "double", "float", "flotante", "doble"]),
    (Primitive::Bool, &["booleano", "logico", "boolean", "bool"]),
    (Primitive::Char, &["caracter", "char"]),
    (Primitive::Text, &["cadena", "texto", "string", "str"]),
    (Primitive::Void, &["vacio", "void"]),
];

pub(super) fn for_function(name: &Name, rules: &Rules) -> Option<Advice> {
    let functions = || builtins(rules, None).map(|builtin| builtin.name);
    let word = folded(&name.text);
    let has = |function: &str| functions().any(|name| name == function);
    let words = &rules.words;
    let help = match word.as_str() {
        "subcadena" if has("subcadena") => text!(
            "write `subcadena`, which counts from 0 and leaves out the second position",
            "escribe `subcadena`, que cuenta desde 0 y deja fuera la segunda posición"
        ),
        "azar" if has("aleatorio") => text!(
            "for `azar(n)`, write `aleatorio(0, n - 1)`",
            "en vez de `azar(n)`, escribe `aleatorio(0, n - 1)`"
        ),
        "log" | "ln" | "logaritmo" if has("log10") => text!(
            "write `log10(x)`; the natural logarithm is `log10(x) * 2.302585092994046`",
            "escribe `log10(x)`; el logaritmo natural es `log10(x) * 2.302585092994046`"
        ),
        _ if let Some(own) = functions().find(|own| own.eq_ignore_ascii_case(&word)) => {
            return Some(Advice::Write { span: name.span, word: own.to_owned(), certain: true });
        }
        _ if let Some(advice) = among(FUNCTIONS, name, has) => return Some(advice),
        "pow" | "potencia" | "power" | "elevar" if has_operator(rules, BinaryOp::Power) => {
            text!("for a power, write `a ^ b`", "para una potencia, escribe `a ^ b`")
        }
        "sqrt" | "raiz" | "rc" if has_operator(rules, BinaryOp::Power) => {
            text!("for a square root, write `x ^ 0.5`", "para una raíz cuadrada, escribe `x ^ 0.5`")
        }
        "mod" | "modulo" | "resto" | "residuo" if has_operator(rules, BinaryOp::Remainder) => {
            text!("for the remainder, write `a % b`", "para el residuo, escribe `a % b`")
        }
        "concatenar" | "concat" | "strcat" => {
            let join = words.join.unwrap_or("+");
            text!("to join texts, write `a {join} b`", "para unir textos, escribe `a {join} b`")
        }
        "leer" | "input" | "read" | "readline" | "readln" | "scanf" | "gets" | "prompt" => {
            input(rules)?
        }
        _ if LENGTH.contains(&word.as_str()) => {
            let mut methods = rules.builtins.iter().filter(|it| it.receiver.is_some());
            let call = words.call(methods.find(|it| LENGTH.contains(&it.name))?.name, "");
            text!("it is a method here: write `x.{call}`", "aquí es un método: escribe `x.{call}`")
        }
        _ => return None,
    };
    Some(Advice::Help(help))
}

/// `ty` is the type of the value on which it is called.
pub(super) fn for_method(name: &Name, ty: Type, rules: &Rules) -> Option<Advice> {
    let receiver = Some(Receiver::of(ty)?);
    let has = |receiver, name: &str| builtins(rules, receiver).any(|builtin| builtin.name == name);
    let word = folded(&name.text);
    let help = match word.as_str() {
        _ if let Some(advice) = among(METHODS, name, |it| has(receiver, it)) => {
            return Some(advice);
        }
        "substring" if has(receiver, "subString") => text!(
            "write `subString`, which includes its second position",
            "escribe `subString`, que incluye su segunda posición"
        ),
        "equals" if ty == Type::TEXT => {
            text!("compare texts with `==`", "compara los textos con `==`")
        }
        "get" if ty != Type::TEXT => {
            text!("write the index in `[…]`", "escribe el índice entre `[…]`")
        }
        _ if ty == Type::TEXT && LENGTH.contains(&word.as_str()) => {
            let call = rules.words.call(LENGTH.iter().find(|it| has(None, it))?, "s");
            text!("it is a function here: write `{call}`", "aquí es una función: escribe `{call}`")
        }
        _ => return None,
    };
    Some(Advice::Help(help))
}

pub(super) fn for_type(name: &Name, rules: &Rules) -> Option<Advice> {
    let (word, words) = (folded(&name.text), &rules.words);
    let write = |word: &str, certain| {
        (!word.is_empty()).then(|| Advice::Write {
            span: name.span,
            word: word.to_owned(),
            certain,
        })
    };
    let (int, float, text, void) = (words.int, words.float, words.text, words.void);
    let help = match word.as_str() {
        "caracter" | "char" if words.char.is_empty() => return write(text, false),
        _ if let Some(&(ty, _)) =
            TYPES.iter().find(|(_, names)| names.contains(&word.as_str())) =>
        {
            return write(words.primitive(ty), true);
        }
        "long" | "short" | "byte" => return write(int, false),
        "procedimiento" | "procedure" => return write(void, false),
        "numero" | "numerico" | "number" => text!(
            "write `{int}` for a whole number, or `{float}` for one with a fraction",
            "escribe `{int}` para un número entero, o `{float}` para uno con decimales"
        ),
        "funcion" | "function" | "func" | "def" | "metodo"
            if !void.is_empty() && !words.result_comes_last =>
        {
            text!(
                "in its place write the type that the function returns, such as `{int}`, or `{void}` if it returns nothing",
                "escribe en su lugar el tipo que retorna la función, como `{int}`, o `{void}` si no retorna nada"
            )
        }
        "var" | "let" | "auto" | "variable" => text!(
            "in its place write the variable's type, such as `{int}`, `{float}` or `{text}`",
            "escribe en su lugar el tipo de la variable, como `{int}`, `{float}` o `{text}`"
        ),
        _ => return None,
    };
    Some(Advice::Help(help))
}

/// `rest` is the source from the name on.
pub(crate) fn for_variable(name: &Name, rest: &str, rules: &Rules) -> Option<Advice> {
    let words = &rules.words;
    let write =
        |word: &str| Advice::Write { span: name.span, word: word.to_owned(), certain: true };
    let path = &rest[..rest.find(|next| !is_word_part(next) && next != '.').unwrap_or(rest.len())];
    let called = |text: &str| {
        let span = Span::new(name.span.file(), name.span.start()..name.span.start() + path.len());
        for_function(&Name { text: text.to_owned(), span }, rules)
    };
    match (folded(&name.text).as_str(), path.split_once('.').map(|(_, member)| member)) {
        ("verdadero" | "true", None) => Some(write(words.true_)),
        ("falso" | "false", None) => Some(write(words.false_)),
        ("nulo" | "null", None) if rules.features.has_null => Some(write(words.null)),
        ("system", Some(member)) => called(member.strip_prefix("out.")?),
        ("console", Some(_)) => called("println"),
        ("math" | "integer", Some(function)) => called(function),
        ("this" | "self" | "este", Some(_)) if rules.features.structures == Structures::Classes => {
            let written = &name.text;
            Some(Advice::Help(text!(
                "remove `{written}.`: a method names its object's fields directly, so its parameters need other names",
                "quita `{written}.`: un método nombra directamente los atributos de su objeto, así que sus parámetros necesitan otros nombres"
            )))
        }
        _ => None,
    }
}

/// The first name that the language `has` in a group that lists `name`.
fn among(groups: &[Synonyms], name: &Name, has: impl Fn(&str) -> bool) -> Option<Advice> {
    let word = folded(&name.text);
    let lists = |names: &[&str]| names.iter().any(|&it| it == name.text || it == word);
    groups.iter().filter(|(same, near)| lists(same) || lists(near)).find_map(|(same, near)| {
        let own = same.iter().chain(*near).find(|own| has(own))?;
        let certain = lists(same) && same.contains(own);
        Some(Advice::Write { span: name.span, word: (*own).to_owned(), certain })
    })
}

/// The functions that read, if the language reads by calls.
fn input(rules: &Rules) -> Option<Text> {
    let calls: Vec<_> = builtins(rules, None)
        .filter_map(|builtin| match builtin.action {
            Action::ReadInto(_) => Some(format!("`{}`", rules.words.call(builtin.name, "x"))),
            action if reads(action) => {
                Some(format!("`x = {}`", rules.words.call(builtin.name, "")))
            }
            _ => None,
        })
        .collect();
    let list = Text::listed(&calls, ["or", "o"]);
    (!calls.is_empty()).then(|| text!("read with {list}", "lee con {list}", list))
}

fn builtins(
    rules: &Rules,
    receiver: Option<Receiver>,
) -> impl Iterator<Item = &'static Builtin> + use<> {
    let is_proper = |builtin: &Builtin| !matches!(builtin.standing, Standing::ToleratedFor(_));
    rules.builtins.iter().filter(move |it| it.receiver == receiver && is_proper(it))
}

fn has_operator(rules: &Rules, operator: BinaryOp) -> bool {
    let mut rows = rules.operators.iter();
    rows.any(|row| row.meaning == Meaning::Numbers && row.operators.contains(&operator))
}

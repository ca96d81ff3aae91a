//! What a node is, and what it is to its parent. A key never changes, nor depends on the locale.

use draco_diagnostics::Locale;

/// Declares an enum of which each variant has a key, and a title in English and in Spanish.
macro_rules! titled {
    ($(#[$doc:meta])* $name:ident { $($variant:ident: $key:literal, $english:literal, $spanish:literal;)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum $name { $($variant),* }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn key(self) -> &'static str {
                match self { $(Self::$variant => $key),* }
            }

            pub fn title(self, locale: Locale) -> &'static str {
                match self { $(Self::$variant => locale.pick($english, $spanish)),* }
            }
        }
    };
}

titled! {
    /// What a node is, in whichever language.
    Kind {
        Program: "program", "program", "programa";
        Import: "import", "import", "importación";
        Structure: "structure", "structure", "estructura";
        Class: "class", "class", "clase";
        Function: "function", "function", "función";
        Method: "method", "method", "método";
        Parameter: "parameter", "parameter", "parámetro";
        ReferenceParameter: "reference_parameter", "parameter by reference", "parámetro por referencia";
        Private: "private", "private", "privado";
        Declaration: "declaration", "declaration", "declaración";
        Variable: "variable", "variable", "variable";
        Type: "type", "type", "tipo";
        Dimension: "dimension", "dimension", "dimensión";

        Block: "block", "block", "bloque";
        Assignment: "assignment", "assignment", "asignación";
        Read: "read", "read", "lectura";
        If: "if", "if", "si";
        ElseIf: "else_if", "else if", "si no, si";
        While: "while", "while", "mientras";
        DoWhile: "do_while", "do while", "hacer mientras";
        For: "for", "for", "para";
        ForEach: "for_each", "for each", "para cada";
        Count: "count", "counting loop", "ciclo de conteo";
        Repeat: "repeat", "repeat", "repetir";
        Switch: "switch", "switch", "selección";
        Case: "case", "case", "caso";
        Default: "default", "default case", "caso por defecto";
        Break: "break", "break", "salir";
        Continue: "continue", "continue", "continuar";
        Return: "return", "return", "retornar";

        Binary: "binary", "operator", "operador";
        Prefix: "prefix", "prefix", "prefijo";
        Suffix: "suffix", "suffix", "sufijo";
        Conditional: "conditional", "conditional", "condicional";
        Call: "call", "call", "llamada";
        MethodCall: "method_call", "method call", "llamada a método";
        Index: "index", "index", "índice";
        Slice: "slice", "slice", "porción";
        Member: "member", "member", "miembro";
        List: "list", "list", "lista";
        Interpolation: "interpolation", "interpolation", "interpolación";

        Name: "name", "name", "nombre";
        Number: "number", "number", "número";
        Boolean: "boolean", "boolean", "booleano";
        Character: "character", "character", "carácter";
        Text: "text", "text", "texto";
        Null: "null", "null", "nulo";
        Input: "input", "input", "entrada";
        Bound: "bound", "bound", "extremo";

        Error: "error", "error", "error";
    }
}

titled! {
    /// What a node is to its parent, where its place among the children does not make that plain.
    Role {
        Result: "result", "result", "resultado";
        Body: "body", "body", "cuerpo";
        Condition: "condition", "condition", "condición";
        Then: "then", "then", "entonces";
        Else: "else", "else", "si no";
        Start: "start", "start", "inicio";
        Limit: "limit", "limit", "límite";
        Step: "step", "step", "paso";
        Times: "times", "times", "veces";
        Sequence: "sequence", "in", "en";
        Object: "object", "object", "objeto";
    }
}

/// The kinds that a picture gives one colour.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Declaration,
    Statement,
    Operator,
    Value,
    Error,
}

impl Family {
    pub const ALL: [Self; 5] =
        [Self::Declaration, Self::Statement, Self::Operator, Self::Value, Self::Error];

    pub fn key(self) -> &'static str {
        match self {
            Self::Declaration => "declaration",
            Self::Statement => "statement",
            Self::Operator => "operator",
            Self::Value => "value",
            Self::Error => "error",
        }
    }
}

impl Kind {
    pub fn family(self) -> Family {
        use Kind::*;
        match self {
            Program | Import | Structure | Class | Function | Method | Parameter
            | ReferenceParameter | Private | Declaration | Variable | Type | Dimension => {
                Family::Declaration
            }
            Block | Assignment | Read | If | ElseIf | While | DoWhile | For | ForEach | Count
            | Repeat | Switch | Case | Default | Break | Continue | Return => Family::Statement,
            Binary | Prefix | Suffix | Conditional | Call | MethodCall | Index | Slice | Member
            | List | Interpolation => Family::Operator,
            Name | Number | Boolean | Character | Text | Null | Input | Bound => Family::Value,
            Error => Family::Error,
        }
    }

    /// Whether it acts on operands, and so has a postfix form.
    pub(crate) fn is_operation(self) -> bool {
        self.family() == Family::Operator || matches!(self, Self::Assignment | Self::Read)
    }
}

//! A language's own words, for messages, for printing values and for the labels of compiled code.

use crate::types::{Base, Primitive, StructureId, Type};

/// A type that the language lacks has the empty word.
#[derive(Debug)]
pub struct Words {
    pub int: &'static str,
    pub byte: &'static str,
    pub float: &'static str,
    pub bool: &'static str,
    pub char: &'static str,
    pub text: &'static str,
    pub void: &'static str,
    pub any_object: &'static str,
    pub file: &'static str,
    /// What goes before and after a type to name a list of it.
    pub list: [&'static str; 2],
    pub true_: &'static str,
    pub false_: &'static str,
    pub null: &'static str,
    pub if_: &'static str,
    pub else_: &'static str,
    pub while_: &'static str,
    pub do_: &'static str,
    pub for_: &'static str,
    pub for_each: &'static str,
    pub repeat: &'static str,
    pub switch: &'static str,
    pub case: &'static str,
    pub default: &'static str,
    pub break_: &'static str,
    pub continue_: &'static str,
    pub return_: &'static str,
    /// Starts the label at the end of a statement.
    pub end: &'static str,
    /// Starts the name of the function that makes a structure.
    pub new: &'static str,
    /// The brackets around the arguments of a call.
    pub call: [&'static str; 2],
    /// What goes before and after the type and the name in a declaration.
    pub declaration: [&'static str; 2],
    /// A function's type is written after its parameters, and not at all if it gives no value.
    pub result_comes_last: bool,
    pub and: &'static str,
    /// The expression that chooses between two values.
    pub choice: &'static str,
    /// The operator that joins a text and a number, if there is one.
    pub join: Option<&'static str>,
    /// The marks of an argument and of a parameter by reference.
    pub reference: [&'static str; 2],
}

impl Words {
    /// The words of C, for a language to start from.
    pub const ENGLISH: Self = Self {
        int: "int",
        byte: "",
        float: "float",
        bool: "bool",
        char: "",
        text: "String",
        void: "void",
        any_object: "",
        file: "",
        list: ["", "[]"],
        true_: "true",
        false_: "false",
        null: "null",
        if_: "if",
        else_: "else",
        while_: "while",
        do_: "do",
        for_: "for",
        for_each: "for",
        repeat: "repeat",
        switch: "switch",
        case: "case",
        default: "default",
        break_: "break",
        continue_: "continue",
        return_: "return",
        end: "end",
        new: "new",
        call: ["(", ")"],
        declaration: ["", ";"],
        result_comes_last: false,
        and: "&&",
        choice: "?:",
        join: None,
        reference: ["&", "*"],
    };

    /// The same, as Spanish-speaking courses usually translate them.
    pub const SPANISH: Self = Self {
        int: "entero",
        float: "real",
        bool: "booleano",
        char: "caracter",
        text: "cadena",
        void: "vacio",
        true_: "verdadero",
        false_: "falso",
        null: "nulo",
        if_: "si",
        else_: "sino",
        while_: "mientras",
        do_: "hacer",
        for_: "para",
        for_each: "paraCada",
        repeat: "repetir",
        switch: "selecciona",
        case: "caso",
        default: "defecto",
        break_: "detener",
        continue_: "continuar",
        return_: "retornar",
        end: "fin",
        new: "nuevo",
        ..Self::ENGLISH
    };

    pub fn primitive(&self, primitive: Primitive) -> &'static str {
        match primitive {
            Primitive::Int => self.int,
            Primitive::Byte => self.byte,
            Primitive::Float => self.float,
            Primitive::Bool => self.bool,
            Primitive::Char => self.char,
            Primitive::Text => self.text,
            Primitive::Void => self.void,
        }
    }

    /// The name of a type, without an array's dimensions. `structure` names a declared one.
    pub fn element<'a>(&self, ty: Type, structure: impl FnOnce(StructureId) -> &'a str) -> String {
        let base = match ty.base {
            Base::Primitive(primitive) => self.primitive(primitive),
            Base::Structure(id) => structure(id),
            Base::AnyObject => self.any_object,
            Base::File => self.file,
            // The empty list has no items to name.
            Base::Null if ty.is_list() => "",
            Base::Null => self.null,
            Base::Error => "?",
        };
        let [open, close] = self.list.map(|bracket| bracket.repeat(ty.lists.into()));
        format!("{open}{base}{close}")
    }

    /// The types that need no declaration.
    pub fn types(&self) -> impl Iterator<Item = &'static str> + use<> {
        let Self { int, float, bool, char, text, void, byte, any_object, file, .. } = *self;
        [int, float, bool, char, text, void, byte, any_object, file]
            .into_iter()
            .filter(|word| !word.is_empty())
    }

    /// `name(arguments)`, in the language's brackets.
    pub fn call(&self, name: &str, arguments: &str) -> String {
        let [open, close] = self.call;
        format!("{name}{open}{arguments}{close}")
    }

    /// A function as it would be declared.
    pub fn signature(&self, result: &str, name: &str, parameters: &str) -> String {
        let call = self.call(name, parameters);
        match self.result_comes_last {
            true if result == self.void => call,
            true => format!("{call} {result}"),
            false => format!("{result} {call}").trim_start().to_owned(),
        }
    }
}

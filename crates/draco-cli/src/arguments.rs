//! The pieces that commands build their arguments and their `--help` from.
//!
//! Clap parses; every word shown is ours, because its own are English only.

pub(crate) mod dasm;
pub(crate) mod implied;
pub(crate) mod usage;
pub(crate) mod values;

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use draco_diagnostics::Locale;
use draco_driver::{Canvas, Colour, Language, Options};

/// A text in English and in Spanish.
pub(crate) type Words = [&'static str; 2];

/// Builds arguments whose help is in one locale.
#[derive(Clone, Copy)]
pub(crate) struct Builder(pub(crate) Locale);

/// The form in which a report is printed.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Format {
    Terminal,
    Json,
    Html,
}

const FILE: Words = ["FILE", "ARCHIVO"];
pub(crate) const PICTURE: Words = ["Picture", "Imagen"];
const OPTIONS: Words = ["Options", "Opciones"];

impl Builder {
    pub(crate) fn pick(self, [english, spanish]: Words) -> &'static str {
        self.0.pick(english, spanish)
    }

    /// `usage` and each example are what follows `draco`.
    pub(crate) fn command(
        self,
        name: &'static str,
        about: Words,
        usage: Words,
        examples: &[&str],
    ) -> Command {
        let (usage_title, usage) = (self.pick(["Usage", "Uso"]), self.pick(usage));
        let examples_title = self.pick(["Examples", "Ejemplos"]);
        let examples: String = examples.iter().map(|it| format!("\n  draco {it}")).collect();
        Command::new(name)
            .about(self.pick(about))
            .override_usage(format!("draco {usage}"))
            .after_help(format!("{examples_title}:{examples}"))
            .help_template(format!(
                "{{about}}\n\n{usage_title}: {{usage}}\n\n{{all-args}}{{after-help}}"
            ))
            .disable_help_flag(true)
            .disable_help_subcommand(true)
            .args_override_self(true)
    }

    pub(crate) fn operand(self, id: &'static str, name: Words, help: Words) -> Arg {
        let heading = self.pick(["Arguments", "Argumentos"]);
        Arg::new(id).value_name(self.pick(name)).help(self.pick(help)).help_heading(heading)
    }

    pub(crate) fn file(self, help: Words) -> Arg {
        self.operand("file", FILE, help).required(true).value_parser(value_parser!(PathBuf))
    }

    pub(crate) fn flag(self, name: &'static str, help: Words) -> Arg {
        let flag = Arg::new(name).long(name).action(ArgAction::SetTrue);
        flag.help(self.pick(help)).help_heading(self.pick(OPTIONS))
    }

    /// An option that takes a value.
    pub(crate) fn option<T: Clone + Send + Sync + 'static>(
        self,
        name: &'static str,
        value: &values::Value<T>,
        help: Words,
    ) -> Arg {
        self.taking(self.flag(name, help).action(ArgAction::Set), value)
    }

    pub(crate) fn taking<T: Clone + Send + Sync + 'static>(
        self,
        argument: Arg,
        value: &values::Value<T>,
    ) -> Arg {
        argument
            .value_name(self.pick(value.name))
            .allow_negative_numbers(true)
            .value_parser(value.parser(self.0))
            .hide_possible_values(true)
    }

    pub(crate) fn output(self, name: &'static str, help: Words) -> Arg {
        self.path(name, FILE, help)
    }

    /// [`Output::of_report`](crate::output::Output::of_report) reads it.
    pub(crate) fn report_file(self) -> Arg {
        let help = ["Save the result in this file", "Guarda el resultado en este archivo"];
        self.output("output", help).short('o')
    }

    pub(crate) fn path(self, name: &'static str, value: Words, help: Words) -> Arg {
        let option = self.flag(name, help).action(ArgAction::Set);
        option.value_name(self.pick(value)).value_parser(value_parser!(PathBuf))
    }

    /// What every command takes, before or after its name.
    pub(crate) fn global_options(self) -> [Arg; 3] {
        let locale = [
            "The language of messages [default: the system's]",
            "El idioma de los mensajes [por defecto: el del sistema]",
        ];
        let colour = [
            "Colour messages: auto, always or never",
            "Colorea los mensajes: auto, always o never",
        ];
        let help = ["Show this help", "Muestra esta ayuda"];
        [
            self.option("locale", &values::LOCALE, locale),
            self.option("color", &values::WHEN, colour),
            self.flag("help", help).short('h').action(ArgAction::Help),
        ]
        .map(|option| option.global(true).display_order(usize::MAX))
    }

    /// What every command that reads a program takes. [`source_options`] reads them.
    pub(crate) fn source_options(self) -> [Arg; 3] {
        let strict = [
            "Refuse whatever the specification does not allow",
            "Rechaza todo lo que la especificación no permite",
        ];
        let language = [
            "The file's language [default: by its extension]",
            "El lenguaje del archivo [por defecto: según su extensión]",
        ];
        let root = [
            "The project's folder, which imports and RunMultDasm may not leave",
            "La carpeta del proyecto, de la que no pueden salir importar ni RunMultDasm",
        ];
        [
            self.flag("strict", strict),
            self.option("language", &values::LANGUAGE, language),
            self.path("root", ["FOLDER", "CARPETA"], root),
        ]
    }

    /// [`canvas`] reads them.
    pub(crate) fn canvas_options(self) -> [Arg; 2] {
        let size = [
            "The size of the canvas [default: 500x500, growing to fit]",
            "El tamaño del lienzo [por defecto: 500x500, y crece si hace falta]",
        ];
        let background = [
            "The colour of the canvas [default: #FFFFFF]",
            "El color del lienzo [por defecto: #FFFFFF]",
        ];
        [
            self.option("size", &values::SIZE, size),
            self.option("background", &values::COLOUR, background),
        ]
        .map(|option| option.help_heading(self.pick(PICTURE)))
    }

    pub(crate) fn no_newline(self) -> Arg {
        let help = ["Make imprimir not end the line", "Hace que imprimir no termine la línea"];
        self.flag("no-newline", help)
    }

    /// [`format`] reads them.
    pub(crate) fn formats(self) -> [Arg; 2] {
        let html = ["Print the report as a web page", "Imprime el reporte como página web"];
        [
            self.flag("json", ["Print the report as JSON", "Imprime el reporte en JSON"]),
            self.flag("html", html).conflicts_with("json"),
        ]
    }
}

pub(crate) fn files(matches: &ArgMatches) -> Vec<PathBuf> {
    matches.get_many("file").into_iter().flatten().cloned().collect()
}

pub(crate) fn source_options(matches: &ArgMatches) -> Options {
    let options = Options::default().with_strict(matches.get_flag("strict"));
    let options = apply::<Language>(options, matches, "language", Options::with_language);
    apply::<PathBuf>(options, matches, "root", Options::with_root)
}

pub(crate) fn canvas(matches: &ArgMatches) -> Canvas {
    let mut canvas = Canvas::default();
    canvas.size = matches.get_one("size").copied();
    canvas.background = matches.get_one("background").copied().unwrap_or(Colour::WHITE);
    canvas
}

/// Sets an option, if the argument `id` was given.
pub(crate) fn apply<T: Clone + Send + Sync + 'static>(
    options: Options,
    matches: &ArgMatches,
    id: &str,
    set: fn(Options, T) -> Options,
) -> Options {
    matches.get_one(id).cloned().into_iter().fold(options, set)
}

pub(crate) fn format(matches: &ArgMatches) -> Format {
    match (matches.get_flag("json"), matches.get_flag("html")) {
        (true, _) => Format::Json,
        (_, true) => Format::Html,
        _ => Format::Terminal,
    }
}

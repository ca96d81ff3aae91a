//! The values that options take.

use std::ffi::OsStr;
use std::time::Duration;

use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Arg, Command};
use clap_complete::Shell;
use draco_diagnostics::{Locale, Text, text};
use draco_driver::{Colour, Engine, Language, MAX_CANVAS_SIDE, Size};

use self::Expected::{Described, OneOf};
use super::Words;
use crate::terminal::locale_named;

/// A kind of value: its name in the help, how to read it, and what to say when that fails.
pub(crate) struct Value<T> {
    pub(crate) name: Words,
    pub(crate) parse: fn(&str) -> Option<T>,
    pub(crate) expected: Expected,
}

#[derive(Clone, Copy)]
pub(crate) enum Expected {
    /// A shell offers these words when it completes the value.
    OneOf(fn() -> Vec<&'static str>),
    Described(fn() -> Text),
}

pub(crate) const LOCALE: Value<Locale> =
    Value { name: ["es|en"; 2], parse: locale_named, expected: OneOf(|| vec!["es", "en"]) };

pub(crate) const WHEN: Value<()> = Value {
    name: ["WHEN", "CUÁNDO"],
    parse: |text| matches!(text, "auto" | "always" | "never").then_some(()),
    expected: OneOf(|| vec!["auto", "always", "never"]),
};

pub(crate) const LANGUAGE: Value<Language> = Value {
    name: ["NAME", "NOMBRE"],
    parse: Language::named,
    expected: OneOf(|| Language::all().map(Language::name).collect()),
};

pub(crate) const ENGINE: Value<Engine> = Value {
    name: ["ENGINE", "MOTOR"],
    parse: Engine::named,
    expected: OneOf(|| vec!["auto", "interp", "jit"]),
};

pub(crate) const SEED: Value<u64> = Value {
    name: ["N"; 2],
    parse: |text| text.parse().ok(),
    expected: Described(|| {
        let most = u64::MAX;
        text!("a whole number from 0 to {most}", "un número entero de 0 a {most}")
    }),
};

pub(crate) const SIZE: Value<Size> = Value {
    name: ["WxH", "ANCHOxALTO"],
    parse: |text| {
        let (width, height) = text.split_once(['x', 'X', '×'])?;
        Size::new(width.parse().ok()?, height.parse().ok()?).ok()
    },
    expected: Described(|| {
        text!(
            "a width and a height from 1 to {MAX_CANVAS_SIDE}, as in `800x600`",
            "un ancho y un alto de 1 a {MAX_CANVAS_SIDE}, como `800x600`"
        )
    }),
};

pub(crate) const COLOUR: Value<Colour> = Value {
    name: ["COLOUR", "COLOR"],
    parse: |text| match text.to_lowercase().as_str() {
        "white" | "blanco" => Some(Colour::WHITE),
        "black" | "negro" => Some(Colour::from_rgb(0)),
        // The `#` is optional, because a shell takes it for the start of a comment.
        text => {
            let digits = text.strip_prefix('#').unwrap_or(text);
            let (colour, _) = Colour::parse(&format!("#{digits}"))?;
            matches!(digits.len(), 3 | 6).then_some(colour)
        }
    },
    expected: Described(|| {
        text!(
            "a colour such as `\"#03A9F4\"`, `\"#FA0\"`, `black` or `white`",
            "un color como `\"#03A9F4\"`, `\"#FA0\"`, `negro` o `blanco`"
        )
    }),
};

pub(crate) const PORT: Value<u16> = Value {
    name: ["N"; 2],
    parse: |text| text.parse().ok(),
    expected: Described(|| {
        text!("a whole number from 0 to 65535", "un número entero de 0 a 65535")
    }),
};

pub(crate) const SECONDS: Value<Duration> = Value {
    name: ["SECONDS", "SEGUNDOS"],
    parse: |text| {
        let seconds = text.parse().ok().filter(|&it: &f64| it > 0.0 && it.is_finite())?;
        Some(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
    },
    expected: Described(|| {
        text!(
            "a number of seconds above 0, as in `10` or `0.5`",
            "un número de segundos mayor que 0, como `10` o `0.5`"
        )
    }),
};

/// Read as bytes.
pub(crate) const MEGABYTES: Value<u64> = Value {
    name: ["MB"; 2],
    parse: |text| Some(text.parse().ok().filter(|&it: &u64| it > 0)?.saturating_mul(1 << 20)),
    expected: Described(|| {
        text!(
            "a whole number of megabytes above 0, as in `256`",
            "un número entero de megabytes mayor que 0, como `256`"
        )
    }),
};

pub(crate) const BYTES: Value<u64> = Value {
    name: ["BYTES"; 2],
    parse: |text| text.parse().ok(),
    expected: Described(|| {
        text!("a whole number of bytes, as in `100000`", "un número entero de bytes, como `100000`")
    }),
};

pub(crate) const COUNT: Value<usize> = Value {
    name: ["N"; 2],
    parse: |text| text.parse().ok().filter(|&count| count > 0),
    expected: Described(|| {
        text!("a whole number above 0, as in `4`", "un número entero mayor que 0, como `4`")
    }),
};

pub(crate) const SHELL: Value<Shell> = Value {
    name: ["SHELL"; 2],
    parse: |text| text.to_lowercase().parse().ok(),
    expected: OneOf(|| vec!["bash", "zsh", "fish", "powershell", "elvish"]),
};

impl<T: Clone + Send + Sync + 'static> Value<T> {
    pub(super) fn parser(&self, locale: Locale) -> impl TypedValueParser + use<T> {
        Parser { parse: self.parse, expected: self.expected, locale }
    }
}

#[derive(Clone)]
struct Parser<T> {
    parse: fn(&str) -> Option<T>,
    expected: Expected,
    locale: Locale,
}

impl<T: Clone + Send + Sync + 'static> TypedValueParser for Parser<T> {
    type Value = T;

    fn parse_ref(
        &self,
        command: &Command,
        argument: Option<&Arg>,
        value: &OsStr,
    ) -> Result<T, clap::Error> {
        let Self { parse, expected, locale } = *self;
        let wanted = move || match expected {
            OneOf(words) => one_of(&words()),
            Described(text) => text(),
        };
        let parser = move |text: &str| parse(text).ok_or_else(|| wanted().get(locale).to_owned());
        parser.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let OneOf(words) = self.expected else { return None };
        Some(Box::new(words().into_iter().map(PossibleValue::new)))
    }
}

fn one_of(names: &[&str]) -> Text {
    Text::listed(&Vec::from_iter(names.iter().map(|name| format!("`{name}`"))), ["or", "o"])
}

//! The options of `draco.js`, which mirror those of `draco run`.

use draco_diagnostics::text;
use draco_pipeline::{
    Addressing, Canvas, Colour, Engine, Language, Locale, Negation, Options, Size,
};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use crate::default_options;

/// The output is kept whole in one string, so by default it too has a limit.
const MAX_OUTPUT: u64 = 64 << 20;

pub(crate) struct Settings {
    pub(crate) options: Options,
    pub(crate) locale: Locale,
    /// In milliseconds.
    pub(crate) timeout: f64,
    pub(crate) canvas: Canvas,
    pub(crate) wants_svg: bool,
}

impl Settings {
    /// Fails with a message about the first option that is wrong.
    pub(crate) fn read(given: Map<String, Value>) -> Result<Self, String> {
        let tag = given.get("locale").and_then(Value::as_str);
        let locale = draco_workbench::locale(tag.unwrap_or_default());
        let defaults = Self {
            options: default_options().with_max_output(MAX_OUTPUT),
            locale,
            timeout: f64::INFINITY,
            canvas: Canvas::default(),
            wants_svg: false,
        };
        given.into_iter().try_fold(defaults, |settings, (name, value)| {
            settings.with(&name, &value).ok_or_else(|| {
                let complaint = text!(
                    "`{name}: {value}` is not an option that `run` takes; `draco.d.ts` lists them",
                    "`{name}: {value}` no es una opción que acepte `run`; están todas en `draco.d.ts`"
                );
                complaint.get(locale).to_owned()
            })
        })
    }

    fn with(mut self, name: &str, value: &Value) -> Option<Self> {
        let (options, positive) = (self.options.clone(), value.as_f64().filter(|&it| it > 0.0));
        match name {
            "locale" if value.is_string() => {}
            "strict" => self.options = options.with_strict(value.as_bool()?),
            "language" => self.options = options.with_language(Language::named(value.as_str()?)?),
            "root" => self.options = options.with_root(value.as_str()?),
            "arguments" => self.options = options.with_arguments(typed::<Vec<String>>(value)?),
            "noNewline" => self.options = options.with_line_ends(!value.as_bool()?),
            "engine" => self.options = options.with_engine(Engine::named(value.as_str()?)?),
            "addressing" => {
                self.options = options.with_addressing(Addressing::named(value.as_str()?)?);
            }
            "heapStart" => self.options = options.with_heap_start(typed(value)?),
            "not" => self.options = options.with_not(Negation::named(value.as_str()?)?),
            "noBuiltins" => self.options = options.with_builtins(!value.as_bool()?),
            "seed" => self.options = options.with_seed(value.as_u64().filter(|&it| it < 1 << 53)?),
            "timeout" => self.timeout = 1_000.0 * positive?,
            "maxMemory" => self.options = options.with_max_memory((positive? * 1_048_576.0) as u64),
            "maxOutput" => self.options = options.with_max_output(value.as_u64()?),
            "size" => {
                let [width, height] = typed(value)?;
                self.canvas.size = Some(Size::new(width, height).ok()?);
            }
            "background" => {
                let digits = value.as_str().filter(|it| matches!(it.len(), 4 | 7))?;
                (self.canvas.background, _) = Colour::parse(digits)?;
            }
            "svg" => self.wants_svg = value.as_bool()?,
            _ => return None,
        }
        Some(self)
    }
}

fn typed<T: DeserializeOwned>(value: &Value) -> Option<T> {
    T::deserialize(value).ok()
}

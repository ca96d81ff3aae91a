//! The functions that the machine provides, declared once. `docs/dasm.md` describes each.
//!
//! A file's own function hides a built-in of the same name, so adding one breaks no program.
#![allow(missing_docs)]

/// How many operands a built-in pops.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operands {
    Fixed(usize),
    /// A count on top; under it `each` values for every one counted, and under those `fixed` more.
    Counted {
        fixed: usize,
        each: usize,
    },
}

macro_rules! builtins {
    (@operands $fixed:literal) => { Operands::Fixed($fixed) };
    (@operands $fixed:literal $each:literal) => { Operands::Counted { fixed: $fixed, each: $each } };
    ($($(#[doc = $doc:literal])* $variant:ident $name:literal:
        $fixed:literal $(+ $each:literal n)? -> $results:literal;)*) => {
        /// A built-in that takes its operands from the operand stack.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub enum Builtin {
            $($(#[doc = $doc])* $variant,)*
        }

        impl Builtin {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name, in lower case and without its `$`.
            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            pub const fn operands(self) -> Operands {
                match self { $(Self::$variant => builtins!(@operands $fixed $($each)?),)* }
            }

            /// Whether it pushes a value.
            pub const fn has_result(self) -> bool {
                match self { $(Self::$variant => $results == 1,)* }
            }
        }
    };
}

builtins! {
    /// `x -> x`, if it is whole and fits 32 bits. -0 becomes 0.
    Int "int": 1 -> 1;
    /// `x -> x`, if it is within the range of a D++ decimal.
    Decimal "decimal": 1 -> 1;
    /// `x -> x`, if it is whole and from 0 to 255.
    Char "char": 1 -> 1;
    /// `x -> x`, if it is whole and nearer to 0 than 2^53. -0 becomes 0.
    Long "long": 1 -> 1;
    /// `x -> x`, if it is a number and has not overflowed.
    Finite "finite": 1 -> 1;
    /// `x least most -> x`, if it is whole, fits 32 bits and lies between the two.
    Within "within": 3 -> 1;
    /// `index size -> index`, if both are whole and fit 32 bits, and it is from 0 to `size - 1`.
    Index "index": 2 -> 1;
    /// `-> x`, a number that every check refuses as an element which was never set.
    Unset "unset": 0 -> 1;
    /// `reason value1 .. valueN N ->`. Ends the run with the error of that [`Reason`].
    Fail "fail": 1 + 1 n -> 0;
    /// `x -> whole part of x`, if that fits 32 bits.
    ToInt "to_int": 1 -> 1;
    /// `base exponent -> power`.
    Power "power": 2 -> 1;
    /// `base exponent -> power`, if the exponent is not negative and the power fits 32 bits.
    IntPower "int_power": 2 -> 1;
    Sqrt "sqrt": 1 -> 1;
    Sin "sin": 1 -> 1;
    Cos "cos": 1 -> 1;
    Tan "tan": 1 -> 1;
    Atan "atan": 1 -> 1;
    /// `x -> natural logarithm`.
    Log "log": 1 -> 1;
    Log10 "log10": 1 -> 1;
    Exp "exp": 1 -> 1;
    Abs "abs": 1 -> 1;
    /// `-> x`, at random from 0 up to but not including 1.
    Random "random": 0 -> 1;
    /// `least most -> n`, at random between the two, both included.
    RandomInt "random_int": 2 -> 1;

    /// `cells -> record`, all zeros.
    New "new": 1 -> 1;
    /// `record offset -> address`.
    Member "member": 2 -> 1;

    /// `size1 .. sizeN N -> array` of zeros, in which the collector looks for no addresses.
    NewArray "new_array": 0 + 1 n -> 1;
    /// `size1 .. sizeN N -> array` of zeros, which may hold addresses.
    NewRefArray "new_ref_array": 0 + 1 n -> 1;
    /// `array index1 .. indexN N -> address`.
    Element "element": 1 + 1 n -> 1;
    /// `array index -> array` of one dimension less, which shares its elements.
    Row "row": 2 -> 1;
    /// `array -> array` of one dimension, which shares all its elements.
    Items "items": 1 -> 1;
    /// `array -> size` of its first dimension. A text is an array of character codes.
    Length "length": 1 -> 1;
    /// `array value1 .. valueN N -> array`, with its first elements set.
    Fill "fill": 1 + 1 n -> 1;
    /// `destination source ->`, if their shapes are equal.
    Copy "copy": 2 -> 0;
    /// `array -> array` with the same shape and values.
    Clone "clone": 1 -> 1;

    /// `code1 .. codeN N -> text`.
    Text "text": 0 + 1 n -> 1;
    /// `format1 value1 .. formatN valueN N -> text`. The format of a text is 0.
    Concat "concat": 0 + 2 n -> 1;
    /// `text -> sum` of its character codes.
    TextSum "text_sum": 1 -> 1;
    /// `text text -> 0 or 1`.
    TextEqual "text_equal": 2 -> 1;
    /// `text text -> -1, 0 or 1`, by the first character in which they differ.
    TextOrder "text_order": 2 -> 1;
    /// `text first last -> text`, with both ends. It stops early where the text ends.
    Substring "substring": 3 -> 1;
    /// `text start end -> text`, without the character at `end`, if it lies within the text.
    TextSlice "text_slice": 3 -> 1;
    /// `text part -> position` at which the part first occurs, or -1.
    TextFind "text_find": 2 -> 1;
    /// `text -> text` without the white space at its ends.
    TextTrim "text_trim": 1 -> 1;
    UpperCase "upper_case": 1 -> 1;
    LowerCase "lower_case": 1 -> 1;
    /// `text -> number`, if that is whole and nearer to 0 than 2^53.
    ParseWhole "parse_whole": 1 -> 1;
    /// `text -> number`, if that is finite.
    ParseDecimal "parse_decimal": 1 -> 1;
    /// `text -> 0 or 1`: whether it spells a number within the range of a D++ decimal.
    IsDecimal "is_decimal": 1 -> 1;
    /// `x places -> text` of the number, rounded to so many decimal places.
    DecimalText "decimal_text": 2 -> 1;
    /// `text -> code` of its only character.
    ParseChar "parse_char": 1 -> 1;
    /// `text yes no -> 1 or 0`, as it is the one word or the other.
    ParseTruth "parse_truth": 3 -> 1;
    /// `text yes no wants_text -> text`: the value of a constant expression, as it prints, if that
    /// is a text just when one is wanted. Anything else is given back as it is.
    Calculate "calculate": 4 -> 1;
    /// `text -> address` of its characters, ended by 0, as `$string` wants them.
    Characters "characters": 1 -> 1;
    /// `text -> colour`.
    Colour "colour": 1 -> 1;
    /// `red green blue -> text`, as `#RRGGBB`.
    ColourText "colour_text": 3 -> 1;

    PrintText "print_text": 1 -> 0;
    /// Ends the line, unless the run was asked not to.
    EndLine "end_line": 0 -> 0;
    /// This and the next two skip white space, and take one item.
    ReadInt "read_int": 0 -> 1;
    ReadDecimal "read_decimal": 0 -> 1;
    ReadChar "read_char": 0 -> 1;
    /// `-> text` of a line, or of what is left of one.
    ReadLine "read_line": 0 -> 1;
    /// `-> 0 or 1`: whether more than white space is left of the input.
    HasInput "has_input": 0 -> 1;
    /// `path -> text` of a file that the host allows.
    ReadFile "read_file": 1 -> 1;
    /// `index -> text` of one of the program's arguments.
    Argument "argument": 1 -> 1;
}

impl Builtin {
    /// The built-in called `name`, which is in lower case and has no `$`.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|builtin| builtin.name() == name)
    }

    /// How many values it pops when `top` is on top of the operand stack; `None` if that should
    /// be a count and is not.
    #[inline]
    pub fn pops(self, top: f64) -> Option<usize> {
        match self.operands() {
            Operands::Fixed(count) => Some(count),
            Operands::Counted { fixed, each } => {
                let count = top as u32;
                (f64::from(count) == top)
                    .then(|| each.saturating_mul(count as usize))?
                    .checked_add(fixed + 1)
            }
        }
    }
}

/// Why `$fail` ends a run, with the values that go with each reason.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    EmptyList = 1,
    /// `first last length`.
    BadSlice,
    /// `length length`.
    UnequalLengths,
    /// `count`.
    NegativeCount,
    /// `start limit step`.
    BadStep,
    /// `found wanted`, each the name of a type as a text.
    WrongClass,
    ClosedFile,
}

impl Reason {
    pub const ALL: [Self; 7] = [
        Self::EmptyList,
        Self::BadSlice,
        Self::UnequalLengths,
        Self::NegativeCount,
        Self::BadStep,
        Self::WrongClass,
        Self::ClosedFile,
    ];
}

/// A built-in that draws. It takes the staged arguments or, if there are none, pops them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Drawing {
    /// `x y colour diameter`.
    Point,
    /// `x y colour width height`.
    Quadrate,
    /// `x y colour width height`.
    Oval,
    /// `x y colour address`.
    String,
    /// `x1 y1 x2 y2 colour thickness`.
    Line,
}

impl Drawing {
    /// Every spelling; the specification has three for a rectangle. The first of each is printed.
    pub const NAMES: [(&str, Self); 7] = [
        ("point", Self::Point),
        ("quadrate", Self::Quadrate),
        ("oval", Self::Oval),
        ("string", Self::String),
        ("line", Self::Line),
        ("quadrature", Self::Quadrate),
        ("quadrante", Self::Quadrate),
    ];

    /// The drawing call named `name`, which is in lower case and has no `$`.
    pub fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().find(|(known, _)| *known == name).map(|&(_, drawing)| drawing)
    }

    pub const fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub const fn arguments(self) -> usize {
        match self {
            Self::Point | Self::String => 4,
            Self::Quadrate | Self::Oval => 5,
            Self::Line => 6,
        }
    }
}

/// Every name that the machine provides, in lower case and without its `$`.
pub fn names() -> impl Iterator<Item = &'static str> {
    let drawings = Drawing::NAMES.into_iter().map(|(name, _)| name);
    drawings.chain(Builtin::ALL.iter().map(|builtin| builtin.name()))
}

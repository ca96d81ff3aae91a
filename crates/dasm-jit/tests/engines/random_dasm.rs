//! Random DASM that verifies and ends, written as no compiler would.
//!
//! In a frame, cells 0 to 3 hold numbers, 4 and 5 count loops, 6 holds a record, 7 an array of two
//! dimensions and 8 a text. Addresses never reach the output, unless the program is hostile.

use std::fmt::Write;

use fastrand::Rng;

const FUNCTIONS: usize = 4;

const EDGES: [&str; 22] = [
    "-0",
    "-1",
    "0.5",
    "-2.5",
    "255",
    "256",
    "65536",
    "46341",
    "2147483647",
    "-2147483648",
    "2147483648",
    "-2147483649",
    "4294967296",
    "9007199254740991",
    "9007199254740993",
    "-9007199254740992",
    "922337203685477",
    "922337203685478",
    "1e19",
    "1e308",
    "5e-324",
    "#F44000",
];

/// Around the first block, and around the end of a heap of one megabyte.
const ADDRESSES: [&str; 8] =
    ["3145727", "3145728", "3145731", "3146752", "3276797", "3276799", "3276800", "3276801"];

/// How a program treats the heap.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Manners {
    /// As a compiler does, so that it has kinds. One array still holds both whole numbers and
    /// fractions.
    Orderly,
    /// It also computes addresses and offsets, and takes numbers for arrays.
    Loose,
    /// It also forges arrays, and stores to headers and texts.
    Hostile,
}

pub(crate) fn generate(seed: u64, manners: Manners) -> String {
    let mut rng = Rng::with_seed(seed);
    let leaves = std::array::from_fn(|_| if rng.u8(..3) == 0 { rng.usize(..12) } else { 0 });
    let risk = [0, 1, 3, 8][rng.usize(..4)];
    let mut writer = Writer { rng, manners, risk, leaves, function: 0, labels: 0, loops: 0 };
    let mut text = String::new();
    for (function, count) in leaves.into_iter().enumerate() {
        writer.function = function;
        let header = if function == 0 { String::new() } else { format!("Function $f{function}\n") };
        let _ =
            write!(text, "{header}3 Call $new Set_local 6\n3 4 2 Call $new_array Set_local 7\n");
        let _ = write!(text, "104 111 2 Call $text Set_local 8\n{}", writer.statements(3));
        if function > 0 {
            let left: Vec<_> = (0..count).map(|_| writer.value(1)).collect();
            let _ = writeln!(text, "{} End", left.join(" "));
        } else if writer.rng.bool() {
            text += "Call $f1\n";
        }
    }
    text
}

struct Writer {
    rng: Rng,
    manners: Manners,
    /// In percent, how often to do something that is likely to fail.
    risk: u8,
    leaves: [usize; FUNCTIONS],
    function: usize,
    labels: usize,
    loops: usize,
}

impl Writer {
    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.rng.usize(..choices.len())]
    }

    fn risks(&mut self) -> bool {
        self.rng.u8(..100) < self.risk
    }

    fn label(&mut self) -> String {
        self.labels += 1;
        format!("$l{}", self.labels)
    }

    fn statements(&mut self, depth: u32) -> String {
        (0..self.rng.usize(1..=5)).map(|_| self.statement(depth) + "\n").collect()
    }

    fn statement(&mut self, depth: u32) -> String {
        let value = self.value(3);
        match self.rng.u8(..if depth == 0 { 12 } else { 18 }) {
            3 => format!(
                "{value} Set_{}",
                self.pick(&["global 0", "global 1", "global 2", "local $ret"])
            ),
            4..=6 => {
                format!("\"{}\" {value} Print \"%c\" 32 Print", self.pick(&["%d", "%f", "%f"]))
            }
            7 | 8 => format!("{} {value} Set_global $calc", self.address()),
            9 if self.rng.bool() => format!(
                "\"%d\" {value} Not 0 {} \"%c\" {} 3 Call $concat Tee_local 8 Call $print_text",
                self.reference(8),
                self.small(99)
            ),
            9 => format!(
                "0 {} \"%f\" {value} 2 Call $concat Tee_local 8 Call $print_text",
                self.reference(8)
            ),
            10 if self.rng.bool() => format!("{} 5 255 2 Call $point", self.small(9)),
            10 => {
                [&self.small(9), "5", "255", "2"]
                    .map(|value| format!("{value} Set_local $calc "))
                    .concat()
                    + "Call $point"
            }
            11 | 2 if self.manners == Manners::Hostile => self.mischief(),
            0..=2 => format!("{value} Set_local {}", self.rng.u8(..4)),
            11 => "3 Call $new Set_local 6 Get_local 7 Call $clone Set_local 7".into(),
            12 | 13 => {
                let skip = self.label();
                format!("{value} Br_if {skip}\n{}{skip}", self.statements(depth - 1))
            }
            14 | 15 if self.loops < 2 => self.counted_loop(depth),
            _ => self
                .call()
                .map_or(format!("{value} Set_local 0"), |call| format!("{call} Set_local 1")),
        }
    }

    fn counted_loop(&mut self, depth: u32) -> String {
        let (counter, top, out, turns) =
            (4 + self.loops, self.label(), self.label(), self.rng.u8(1..5));
        self.loops += 1;
        let (mut body, waiting) = (self.statements(depth - 1), self.value(1));
        self.loops -= 1;
        if self.rng.u8(..4) == 0 {
            let _ = writeln!(body, "{} Br_if {out}", self.value(1));
        }
        let step = format!("Get_local {counter} 1 Add Tee_local {counter} {turns}");
        let back = if self.rng.bool() {
            format!("Gte Br_if {top}")
        } else {
            format!("Lt Br_if {out} Br {top}")
        };
        // A value waits on the operand stack while the loop turns.
        format!("{waiting} 0 Set_local {counter}\n{top}\n{body}{step} {back}\n{out} Set_local 3")
    }

    /// Calls a later function, and leaves one value.
    fn call(&mut self) -> Option<String> {
        let callee = self.rng.choice(self.function + 1..FUNCTIONS)?;
        let arguments: String =
            (0..self.rng.usize(..5)).map(|_| self.value(0) + " Set_local $calc ").collect();
        Some(format!(
            "{arguments}Call $f{callee} Get_local $ret{}",
            " Add".repeat(self.leaves[callee])
        ))
    }

    fn value(&mut self, depth: u32) -> String {
        if depth == 0 {
            return match self.rng.u8(..12) {
                0 => self.pick(&EDGES).into(),
                1..=4 => self.rng.i32(-3..20).to_string(),
                5..=9 => format!("Get_local {}", self.rng.u8(..6)),
                _ => format!(
                    "Get_{}",
                    self.pick(&["global 0", "global 1", "global 2", "local $ret"])
                ),
            };
        }
        let (a, b) = (self.value(depth - 1), self.value(depth - 1));
        match self.rng.u8(..20) {
            _ if self.risks() => match self.rng.u8(..3) {
                0 => format!(
                    "{a} {b} {}",
                    self.pick(&[
                        "Div",
                        "Mod",
                        "Div Call $to_int",
                        "Mult Call $int",
                        "Mult Call $long",
                        "Add Call $long",
                        "Diff Call $long",
                        "Mult Call $finite",
                        "Call $index",
                        "300 Call $within",
                        "Call $int_power"
                    ])
                ),
                1 => format!(
                    "{a} Call {}",
                    self.pick(&[
                        "$int",
                        "$char",
                        "$decimal",
                        "$to_int",
                        "$read_int Add",
                        "$long",
                        "$finite",
                        "$unset Add Call $long"
                    ])
                ),
                _ => format!("{a} Call $int 2 Call $int_power"),
            },
            0..=4 => format!("{a} {b} {}", self.pick(&["Add", "Diff", "Mult"])),
            5..=7 => format!(
                "{a} {b} {}",
                self.pick(&["Lt", "Gt", "Lte", "Gte", "Diff Eqz", "And", "Or"])
            ),
            8 | 9 => format!(
                "{a} {} {}",
                self.pick(&["7", "-1", "-3", "4", "0.25", "1000003"]),
                self.pick(&["Div", "Mod"])
            ),
            10 => format!(
                "{a} {}",
                self.pick(&[
                    "Eqz",
                    "Not",
                    "Call $abs",
                    "2 Pot",
                    "-1 Pot",
                    "Call $sin",
                    "Call $log10",
                    "Not 1e200 Mult Call $finite",
                    "Call $abs Call $sqrt"
                ])
            ),
            11 => format!(
                "{a} Not {b} 1 Or {}",
                self.pick(&["Mod", "Div Call $to_int", "Mult", "255 And Mod Call $int"])
            ),
            12 => {
                format!("{a} Tee_{}", self.pick(&["local 0", "local 2", "global 1", "local $ret"]))
            }
            13 => format!("{} Get_global $calc", self.address()),
            14 => format!("{} {a} Not Tee_global $calc Call $int", self.address()),
            15 => {
                let (otherwise, done) = (self.label(), self.label());
                format!(
                    "{} Br_if {otherwise} {a} Br {done} {otherwise} {b} {done}",
                    self.value(depth - 1)
                )
            }
            16 => format!("{} Call {}", self.reference(8), self.pick(&["$length", "$text_sum"])),
            18 => format!(
                "{a} Not {} {b} Not {}",
                self.pick(&["", "65536 Mult Call $long", "2097152 Mult Call $long"]),
                self.pick(&["Add Call $long", "Diff Call $long", "3 Mod Mult Call $long"])
            ),
            19 if self.rng.bool() => format!(
                "{} Call $upper_case {} 0 {} Call $substring Call $text_order",
                self.reference(8),
                self.reference(8),
                self.small(4)
            ),
            19 if self.rng.bool() => format!(
                "{a} Not {} {}",
                self.pick(&["2", "3", "7", "8", "10", "641", "65536", "1073741825", "2147483647"]),
                self.pick(&["Mod", "Div Call $to_int"])
            ),
            19 => format!("{} 9 Call $index", self.small(9)),
            17 if self.loops == 0 && depth == 1 => self.call().unwrap_or(a),
            _ => a,
        }
    }

    /// A whole number from 0 to one less than `size`, or now and then anything.
    fn small(&mut self, size: u8) -> String {
        let value = self.value(0);
        if self.risks() { value } else { format!("{value} 255 And {size} Mod") }
    }

    fn reference(&mut self, cell: u8) -> String {
        match self.rng.u8(..6) {
            0 if self.manners == Manners::Hostile => self.pick(&ADDRESSES).into(),
            1 if self.manners == Manners::Hostile => {
                format!("Get_local {} {} Add", self.rng.u8(6..9), self.rng.i8(-2..4))
            }
            _ if self.risks() => self
                .pick(&["0", "-1", "0.5"][..if self.manners == Manners::Orderly { 2 } else { 3 }])
                .into(),
            _ => format!("Get_local {cell}"),
        }
    }

    fn address(&mut self) -> String {
        match self.rng.u8(..20) {
            0 | 8 if self.manners == Manners::Orderly => {
                "Get_local 7 Call $items 11 1 Call $element".into()
            }
            0 => self.small(5),
            1..=7 => format!("{} {} Call $member", self.reference(6), self.rng.u8(..3)),
            8 => format!("{} {} Call $member", self.reference(6), self.small(3)),
            9 => format!(
                "{} {} Call $row {} 1 Call $element",
                self.reference(7),
                self.small(3),
                self.small(4)
            ),
            _ => {
                format!("{} {} {} 2 Call $element", self.reference(7), self.small(3), self.small(4))
            }
        }
    }

    /// Writes into a header or a text, or uses what is not an array as one.
    fn mischief(&mut self) -> String {
        let (target, other) = (self.reference(7), self.reference(8));
        let value = if self.rng.bool() { self.pick(&ADDRESSES) } else { self.pick(&EDGES) };
        let small = self.small(6);
        match self.rng.u8(..12) {
            // A size that changes between two uses of one element, stored in either form.
            6 | 7 => format!(
                "\"%f\" {target} 1 2 2 Call $element Get_global $calc Print
                 {target} {} Add {small} {} Set_global $calc
                 \"%f\" {target} 1 2 2 Call $element Get_global $calc Print",
                self.rng.u8(2..4),
                self.pick(&["", "2 Mult 2 Div", "0.5 Add"])
            ),
            8 | 9 => format!(
                "\"%d\" {other} Call $text_sum Print
                 {other} {} 97 {small} {} Set_global $calc
                 \"%d\" {other} Call $text_sum {other} Call $length Add Print",
                self.pick(&["0 1 Call $element", "2 Add", "4 Add"]),
                self.pick(&["Add", "Mod", "Add 1 Div", "Add 2 Div"])
            ),
            10 => format!("\"%d\" {other} 104 111 2 Call $text Call $text_equal Print"),
            11 => format!(
                "\"%f\" 1 Get_global $calc {small} Set_global 1 1 Get_global $calc Add Print"
            ),
            0..=2 => format!("{target} {} Add {value} Set_global $calc", self.rng.u8(..4)),
            3 => format!("{target} {value} 1 Call $element 7 Set_global $calc"),
            4 => format!("{target} {other} Call $copy"),
            _ => format!("{target} 1 2 3 3 Call $fill Call $items Set_local 8"),
        }
    }
}

//! Random D++ programs that are well typed and end, and that now and then overflow, index out of
//! range, divide by zero, follow `nulo` or recurse without end.

use fastrand::Rng;

const FUNCTIONS: usize = 4;

const PRELUDE: &str = r#"
estructura Nodo { entero v; decimal d = 0.5; cadena s; entero a[3]; Nodo sig; }
entero gi = 3, fijo = 7;
decimal gd = 1.5;
cadena gs = "g";
entero gv[5] = {4, 3, 2, 1, 0};
decimal gm[3][4];
Nodo gn;
Nodo enlazar(Nodo sig, entero v) { Nodo n; n.v = v; n.sig = sig; n.s = "n" + v; retornar n; }
entero sumar(entero v[]) { entero t; para (entero k = 0; k < longitud(v); k++) { t = t + v[k] % 100; } retornar t; }
entero largo(Nodo n) { retornar n == nulo ? 0 : 1 + largo(n.sig); }
entero hondo(entero n) { si (n == 0) { retornar 0; } retornar 1 + hondo(n - 1); }
"#;

const LOCALS: &str =
    "booleano b; caracter c = 'a'; entero v[5]; entero m[3][4]; cadena w[2]; Nodo ns[2];";

pub(crate) fn generate(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let risk = [0, 1, 2, 6][rng.usize(..4)];
    let mut writer = Writer { rng, risk, function: 0, loops: 0 };
    let mut text = PRELUDE.to_owned();
    text += &format!(
        "vacio principal() {{\nentero i = 2, j = -5; decimal x = 0.25; cadena s = \"ñ\"; Nodo n; {LOCALS}\n{}{}}}\n",
        writer.statements(3),
        writer.statements(3),
    );
    for function in 1..FUNCTIONS {
        writer.function = function;
        let (body, result) = (writer.statements(2), writer.int(2));
        text += &format!(
            "entero f{function}(entero i, decimal x, cadena s, Nodo n) {{\nentero j; {LOCALS}\n{body}retornar {result};\n}}\n"
        );
    }
    text
}

struct Writer {
    rng: Rng,
    /// In percent, how often to do something that is likely to fail.
    risk: u8,
    function: usize,
    loops: usize,
}

impl Writer {
    fn pick(&mut self, choices: &[&str]) -> String {
        choices[self.rng.usize(..choices.len())].into()
    }

    fn risks(&mut self) -> bool {
        self.rng.u8(..100) < self.risk
    }

    fn statements(&mut self, depth: u32) -> String {
        (0..self.rng.usize(2..=5)).map(|_| self.statement(depth) + "\n").collect()
    }

    fn statement(&mut self, depth: u32) -> String {
        match self.rng.u8(..if depth == 0 { 15 } else { 22 }) {
            0..=2 => format!(
                "{} {} {};",
                self.int_place(),
                self.pick(&["=", "=", "+=", "-="]),
                self.int(3)
            ),
            3 | 4 => format!("{} = {};", self.decimal_place(), self.decimal(3)),
            5 => format!("{} = {};", self.text_place(), self.text(2)),
            6 => format!(
                "s = s + {};",
                self.pick(&["c", "i", "\"abcdefghijklmnopqrstuvwxyz\"", "'\\0'"])
            ),
            7 if self.rng.bool() => format!("{} = c + s + j;", self.text_place()),
            7 => format!("{} = {};", self.pick(&["n", "gn", "ns[1]"]), self.node()),
            8 => format!("{}{};", self.int_place(), self.pick(&["++", "--"])),
            9 => format!("b = {};", self.truth(2)),
            10 => self.pick(&[
                "v = gv;",
                "gv = v;",
                "m[1] = m[2];",
                "n.a = {i, j, 7};",
                "c++;",
                "punto(i, j, \"#F00\", 3);",
            ]),
            11..=13 => format!(
                "imprimir(\"\" + {} + ' ' + {} + ' ' + {});",
                self.int(2),
                self.decimal(2),
                self.text(1)
            ),
            14 if self.loops > 0 => {
                format!("si ({}) {{ {}; }}", self.truth(1), self.pick(&["detener", "continuar"]))
            }
            14 => format!("imprimir({});", self.truth(2)),
            15 | 16 => format!(
                "si ({}) {{\n{}}} sino {{\n{}}}",
                self.truth(2),
                self.statements(depth - 1),
                self.statement(0)
            ),
            17 => format!(
                "selecciona ({}) {{ caso 0: {} caso 1: {} detener; defecto: {} }}",
                self.int(1),
                self.statement(0),
                self.statement(0),
                self.statement(0)
            ),
            _ if self.loops < 2 => {
                let (k, turns) = (format!("k{}", self.loops), self.rng.u8(1..5));
                self.loops += 1;
                let body = self.statements(depth - 1);
                self.loops -= 1;
                match self.rng.u8(..3) {
                    0 => format!("para (entero {k} = {turns}; {k} > 0; {k}--) {{\n{body}}}"),
                    _ => format!("para (entero {k} = 0; {k} < {turns}; {k}++) {{\n{body}}}"),
                }
            }
            _ => self.statement(0),
        }
    }

    fn index(&mut self, size: u8) -> String {
        match self.rng.u8(..3) {
            _ if self.risks() => self.int(0),
            0 => self.rng.u8(..size).to_string(),
            _ => format!("absoluto({} % {size})", self.int(0)),
        }
    }

    fn int_place(&mut self) -> String {
        match self.rng.u8(..8) {
            0 | 1 => format!("{}[{}]", self.pick(&["v", "gv"]), self.index(5)),
            2 => format!("m[{}][{}]", self.index(3), self.index(4)),
            3 => format!("{}.v", self.node()),
            4 => format!("n.a[{}]", self.index(3)),
            _ => self.pick(&["i", "j", "gi"]),
        }
    }

    fn decimal_place(&mut self) -> String {
        match self.rng.u8(..4) {
            0 => format!("gm[{}][{}]", self.index(3), self.index(4)),
            1 => format!("{}.d", self.node()),
            _ => self.pick(&["x", "gd"]),
        }
    }

    fn text_place(&mut self) -> String {
        self.pick(&["s", "gs", "w[0]", "w[1]", "n.s", "gn.s"])
    }

    fn node(&mut self) -> String {
        match self.rng.u8(..5) {
            _ if self.risks() => "n.sig".into(),
            0 => format!("enlazar({}, {})", self.pick(&["n", "gn", "nulo"]), self.int(0)),
            1 => "enlazar(enlazar(gn, 1), 2).sig".into(),
            _ => self.pick(&["n", "gn", "ns[0]", "ns[1]"]),
        }
    }

    fn int(&mut self, depth: u32) -> String {
        if depth == 0 {
            return match self.rng.u8(..8) {
                _ if self.risks() => self.pick(&["2147483647", "(-2147483648)", "46341", "(-1)"]),
                0..=2 => format!("({})", self.rng.i32(-4..30)),
                3 | 4 if self.loops > 0 => format!("k{}", self.rng.usize(..self.loops)),
                _ => self.pick(&["i", "j", "gi", "fijo"]),
            };
        }
        let (a, b) = (self.int(depth - 1), self.int(depth - 1));
        match self.rng.u8(..16) {
            _ if self.risks() => match self.rng.u8(..6) {
                0 => format!("hondo({a})"),
                1 => format!("entero({a} / {b})"),
                2 => format!("entero({} * 100000)", self.decimal(depth - 1)),
                _ => format!("({a} {} {b})", self.pick(&["*", "%", "^"])),
            },
            0..=2 => format!("({a} {} {b})", self.pick(&["+", "-"])),
            3 => format!("({a} % 1000 * ({b} % 1000))"),
            4 => format!("({a} % {})", self.pick(&["2", "7", "-3", "fijo"])),
            5 => format!("entero({a} / {})", self.pick(&["2", "3", "-4", "fijo", "2.5"])),
            6 | 7 => self.int_place(),
            8 => format!("({} ? {a} : {b})", self.truth(depth - 1)),
            9 => self.pick(&[
                "longitud(s)",
                "sumar(v)",
                "sumar(m[1])",
                "sumar(n.a)",
                "largo(gn)",
                "(c + 1)",
                "(b + 1)",
                "i++",
            ]),
            10 => format!("((-({a}) % 9) ^ 2)"),
            11 | 12 if self.function + 1 < FUNCTIONS && self.loops < 2 && depth == 1 => {
                let callee = self.rng.usize(self.function + 1..FUNCTIONS);
                format!("f{callee}({a}, {}, {}, {})", self.decimal(0), self.text(0), self.node())
            }
            _ => a,
        }
    }

    fn decimal(&mut self, depth: u32) -> String {
        if depth == 0 {
            return match self.rng.u8(..4) {
                _ if self.risks() => "922337203685477.0".into(),
                0 => self.pick(&["0.0", "(-0.0)", "0.1", "2.0", "(-7.5)", "1000000.0"]),
                1 => format!("decimal({})", self.int(0)),
                _ => self.pick(&["x", "gd"]),
            };
        }
        let (a, b) = (self.decimal(depth - 1), self.decimal(depth - 1));
        match self.rng.u8(..10) {
            _ if self.risks() => self.pick(&[
                &format!("({a} / {b})"),
                &format!("({a} ^ {b})"),
                &format!("raiz({a})"),
                &format!("({a} * {b})"),
            ]),
            0..=2 => format!("({a} {} {b})", self.pick(&["+", "-"])),
            3 => format!("({a} % 100 * ({b} % 7.5))"),
            4 => format!("({} / {})", self.int(depth - 1), self.pick(&["4", "3", "-0.5"])),
            5 => format!("{}({a})", self.pick(&["seno", "coseno", "absoluto"])),
            6 => format!("raiz(({a} % 1000) ^ 2)"),
            _ => self.decimal_place(),
        }
    }

    /// Never joins two variables, which in a loop would double a text's length each turn.
    fn text(&mut self, depth: u32) -> String {
        match self.rng.u8(..4) {
            _ if depth == 0 => self.text_place(),
            0 => format!("(\"<\" + {})", self.decimal(depth - 1)),
            1 => format!("({} + {})", self.text(depth - 1), self.int(depth - 1)),
            2 => format!("({} ? {} : \"\")", self.truth(0), self.text(depth - 1)),
            _ => format!("(c + {})", self.text(depth - 1)),
        }
    }

    fn truth(&mut self, depth: u32) -> String {
        let comparison = self.pick(&["<", ">", "<=", ">=", "==", "<>"]);
        match self.rng.u8(..8) {
            _ if depth == 0 => self.pick(&["b", "(i < j)", "(x >= 1)", "(n.sig == nulo)"]),
            0..=2 => format!("({} {comparison} {})", self.int(depth - 1), self.int(depth - 1)),
            3 => format!("({} {comparison} {})", self.decimal(depth - 1), self.int(depth - 1)),
            4 => format!("({} {comparison} {})", self.text(0), self.text(depth - 1)),
            5 => format!("(!iguales({}, {}))", self.text(0), self.text(0)),
            _ => format!(
                "({} {} {})",
                self.truth(depth - 1),
                self.pick(&["&&", "||"]),
                self.truth(depth - 1)
            ),
        }
    }
}

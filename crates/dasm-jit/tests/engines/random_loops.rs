//! Random D++ loops over arrays and structures, aimed at what native code does to them: narrow
//! elements, cells kept in registers, and checks taken out of the loop.
//!
//! The arrays and structures that a function is given may be the same ones, or rows of one another;
//! and an index, a sum or a reference may go wrong on any turn. Texts are appended to, and now and
//! then kept, which must stop them from growing in place.

use fastrand::Rng;

const PRELUDE: &str = r#"
estructura P { entero n; decimal x; entero v[9]; P otro; }
entero g;
cadena h = "";
entero menor(entero a, entero b) { retornar a < b ? a : b; }
entero largo(entero n) { retornar longitud("" + n + g); }
vacio ver(entero v[]) { cadena s = ""; para (entero i = 0; i < longitud(v); i++) { s = s + v[i] + ' '; } imprimir(s); }
"#;

const PARAMETERS: &str =
    "entero a[], entero b[], entero m[][], decimal d[], booleano t[], P p, P q, entero n, entero k";

const LOCALS: &str = r#"entero s = 1, j = 0; cadena w = "", z = "z"; decimal x = 0.5, y = -0.25;"#;

pub(crate) fn generate(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let (risk, stored) = ([0, 0, 3, 12][rng.usize(..4)], rng.u8(..4));
    let mut writer = Writer { rng, risk, stored };
    let functions = [1, 2].map(|number| {
        let loops: String = (0..writer.rng.u8(1..3)).map(|_| writer.cycle()).collect();
        format!("entero f{number}({PARAMETERS}) {{\n{LOCALS}\n{loops}imprimir(w + z + h + x + y);\nretornar s;\n}}\n")
    });
    let calls: String = (0..4).map(|_| writer.call()).collect();
    format!(
        "{PRELUDE}{}vacio principal() {{
entero a[9] = {{3, 1, 4, 1, 5, 2, 6, 5, 3}}, b[12], m[9][9]; decimal d[9]; booleano t[9]; P p, q;
p.otro = q; q.otro = p; m[2] = a;
{calls}ver(a); ver(b); ver(p.v); ver(q.v);
para (entero i = 0; i < 9; i++) {{ ver(m[i]); imprimir(d[i] + \" \" + t[i]); }}
imprimir(p.n + \" \" + q.n + \" \" + p.x + \" \" + q.x + \" \" + g);
}}\n",
        functions.concat()
    )
}

struct Writer {
    rng: Rng,
    /// In percent, how often to do something that is likely to fail.
    risk: u8,
    /// What the arrays are given: bytes, a little more than bytes, small numbers or any.
    stored: u8,
}

impl Writer {
    fn pick(&mut self, choices: &[&str]) -> String {
        choices[self.rng.usize(..choices.len())].into()
    }

    /// One of `safe`, or now and then one of `risky`.
    fn mostly(&mut self, safe: &[&str], risky: &[&str]) -> String {
        let choices = if self.rng.u8(..100) < self.risk { risky } else { safe };
        self.pick(choices)
    }

    fn call(&mut self) -> String {
        let mut array = || self.mostly(&["a", "a", "b", "m[2]", "m[3]", "p.v"], &["nulo", "b"]);
        let (a, b) = (array(), array());
        let (p, q) = (self.pick(&["p", "q"]), self.mostly(&["p", "q"], &["nulo"]));
        let n = self.mostly(&["8", "8", "7", "3", "1", "0"], &["9", "10", "13", "2147483647"]);
        let k = self.mostly(&["1", "1", "2", "3"], &["2147483640", "7", "-1"]);
        format!("imprimir(f{}({a}, {b}, m, d, t, {p}, {q}, {n}, {k}));\n", self.rng.u8(1..3))
    }

    /// Its counter goes from 1 to 7 at most, unless something risky is chosen. It always reads an
    /// element by that counter, and so ends.
    fn cycle(&mut self) -> String {
        let header = self.mostly(
            &[
                "1; i < n; i++",
                "1; i <= n - 1; i++",
                "1; n > i; i = i + 2",
                "1; i < n; i = i + k",
                "n - 1; i > 0; i--",
                "n - 1; i >= 1; i = i - 2",
                "1; i < longitud(t) - 1; i++",
                "1; i <> 8; i++",
                "1; i < 4; i++",
                "7; i > 2; i = i - 2",
                "j + 1; i <= j + 3; i++",
                "k + 1; i < k + 1; i++",
                "k; i < 8 && s < 90000; i++",
            ],
            &[
                "0; i <= n; i++",
                "n; i >= -1; i--",
                "1; ; i++",
                "1; i <> n; i = i + 2",
                "k; i > 0; i = i + k",
            ],
        );
        let body: String = (0..self.rng.u8(1..5)).map(|_| self.statement() + "\n").collect();
        let cycle = format!("para (entero i = {header}) {{\ns = s + b[i] % 5;\n{body}}}\n");
        if self.rng.u8(..3) == 0 {
            format!("para (j = 0; j < 3; j++) {{\n{cycle}}}\n")
        } else {
            cycle
        }
    }

    fn statement(&mut self) -> String {
        let value = self.value();
        match self.rng.u8(..22) {
            0..=4 => {
                let stored = match self.stored {
                    0 => format!("absoluto({value} % 256)"),
                    1 => format!("absoluto({value} % 256) + 1"),
                    2 => format!("{value} % 1000"),
                    _ => format!("{value} % 1000 * 70000"),
                };
                format!("{} = {stored};", self.element())
            }
            5 | 6 => {
                let place = self.pick(&["s", "p.n", "q.n", "g", "p.otro.n"]);
                format!(
                    "{place} = {place} + {};",
                    self.mostly(&[&format!("{value} % 99")], &["400000000"])
                )
            }
            7 => format!("t[{}] = {};", self.index(), self.truth()),
            8 | 9 => {
                let [a, b] =
                    [(); 2].map(|()| self.pick(&["p.x", "q.x", "d[i]", "d[i - 1]", "d[j]"]));
                format!(
                    "{a} = {b} * {} + {value};",
                    self.mostly(&["0.5", "1", "-0.25"], &["9000.5"])
                )
            }
            10 | 11 => format!("si ({}) {{ {} }}", self.truth(), self.statement()),
            12 => format!(
                "si ({}) {{ {}; }}",
                self.truth(),
                self.pick(&["detener", "continuar", "retornar i"])
            ),
            13 => self.mostly(
                &["p = p.otro;", "q = p;", "p.v = q.v;", "m[j] = p.v;"],
                &["q.otro = nulo;"],
            ),
            14 if self.stored > 1 => format!("{} += largo(i);", self.element()),
            14 => format!("{} = largo(i);", self.element()),
            15..=17 => self.pick(&[
                "w = w + i;",
                "w = w + 'a'; w = w + \"bc\" + s;",
                "w = w + z;",
                "w = w + i; z = w;",
                "w = w + '-'; h = w;",
                "z = z + i + z; z = \"\" + longitud(z);",
                "z = z + ','; w = z;",
                "w = \"\" + i;",
            ]),
            18 | 19 => self.pick(&[
                &format!("s = menor(s, {value});"),
                "si (s > i) { s = i; k = k; }",
                "si (s % 2 == 0) { s = j; } sino { s = i + 1; }",
                "s = s % 100 + (i > k ? 0 : 1);",
            ]),
            20 => format!(
                "si (x * x + y * y < {}) {{ decimal u = x * x - y * y + i; y = 2 * x * y + 0.5; x = u; }}",
                self.mostly(&["4", "90"], &["900000000000000.0", "9000000.5"])
            ),
            _ => "si (i + 2 < longitud(a)) { s = s + a[i + 2] % 9; }".into(),
        }
    }

    fn index(&mut self) -> String {
        self.mostly(
            &["i", "i", "i", "i + 1", "i - 1", "8 - i", "j", "j", "2", "i % 3"],
            &["i + 2", "i - 2", "i + k", "n - i", "i + i", "i + 2147483640", "a[i]"],
        )
    }

    fn element(&mut self) -> String {
        match self.rng.u8(..4) {
            0 => format!("m[{}][{}]", self.index(), self.index()),
            _ => format!("{}[{}]", self.pick(&["a", "a", "b", "b", "p.v", "q.v"]), self.index()),
        }
    }

    fn value(&mut self) -> String {
        let [a, b] = [(); 2].map(|()| match self.rng.u8(..3) {
            0 => self.pick(&["i", "j", "s", "k", "p.n", "q.n", "g", "255"]),
            _ => self.element(),
        });
        format!("({a} {} {b})", self.mostly(&["+", "-"], &["*", "%"]))
    }

    fn truth(&mut self) -> String {
        match self.rng.u8(..3) {
            0 => format!("t[{}]", self.index()),
            1 => self.pick(&["i == 5", "i > k", "i < n - 2", "i <> 3", "p == q"]),
            _ => format!("{} < {}", self.element(), self.value()),
        }
    }
}

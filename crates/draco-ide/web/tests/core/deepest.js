// Right programs that are as deep as docs/limits.md allows, in each way that a source can be deep.

/** Just under `MAX_NESTING` and `MAX_CHAIN`, leaving room for what surrounds the deep part. */
const NESTING = 250;
const CHAIN = 1015;

const LANGUAGES = {
  dpp: {
    program: (body) =>
      `entero f(entero n) { retornar n; } vacio principal() { entero x = 1; ${body} }`,
    condition: "si (x > 0)",
    otherwise: "sino si (x > 0)",
    call: ["f(", ")"],
    rightwards: " ^ x",
  },
  qz: {
    program: (body) => `int f(int n) { return n; } void main() { int x = 1; ${body} }`,
    condition: "if (x > 0)",
    otherwise: "else if (x > 0)",
    call: ["f(", ")"],
    rightwards: " > 0 ? 1 : x",
  },
  acl: {
    program: (body) => `publica clase A { publica principal[] { entero x = 1; ${body} } }`,
    condition: "si[x > 0]",
    otherwise: "sino si[x > 0]",
  },
  td: { program: (body) => `entero x = 1; ${body}`, condition: "si (x > 0)" },
  djs: {
    program: (body) => `var x = 1; ${body}`,
    condition: "if (x > 0)",
    otherwise: "elif (x > 0)",
  },
};

const nested = (open, inner, close, depth = NESTING) =>
  open.repeat(depth) + inner + close.repeat(depth);

/** Each path, which says how it is deep, with its text. */
export function deepestSources() {
  return Object.entries(LANGUAGES).flatMap(([extension, language]) => {
    const { program, condition, otherwise, call, rightwards } = language;
    const bodies = {
      brackets: `x = ${nested("(", "x", ")")};`,
      operands: `x = ${nested("x * (", "x", ")")};`,
      chain: `x = x${" * x".repeat(CHAIN)};`,
      signs: `x = ${"- ".repeat(CHAIN)}x;`,
      rightwards:
        rightwards && `x = x${rightwards.repeat(CHAIN / rightwards.match(/[>?^]/g).length)};`,
      blocks: nested(`${condition} {\n`, `x = x${" * x".repeat(CHAIN)};`, "}\n"),
      branches: otherwise && `${condition} { x = 2; }${` ${otherwise} { x = 2; }`.repeat(CHAIN)}`,
      calls: call && `x = ${nested(call[0], "x", call[1])};`,
    };
    return Object.entries(bodies)
      .filter(([, body]) => body)
      .map(([name, body]) => [`${name}.${extension}`, program(body)]);
  });
}

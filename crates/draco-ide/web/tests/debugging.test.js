import assert from "node:assert/strict";
import { eventually, main, scenario } from "./harness.js";

const SQUARES = `estructura Par { entero a, b; }
entero cuadrado(entero n) {
    entero r = n * n;
    retornar r;
}
vacio principal() {
    Par p;
    p.a = 3;
    imprimir("antes");
    p.b = cuadrado(p.a);
    punto(9, 9, "#F00", 5);
    imprimir(p.b);
}
`;

/** Waits for the debugger to rest on the line that holds `text`. */
async function at(ide, text) {
  const current = async () => {
    const isResting = await ide.page.locator(".step-bar:not([data-state=moving])").isVisible();
    return (
      isResting && (await ide.texts(".sheet.front :is(.line-current, .line-failed)")).join().trim()
    );
  };
  await eventually(current, text);
}

/** Presses a key, and waits for the debugger to rest there. */
async function step(ide, key, text) {
  await ide.press(key);
  await at(ide, text);
}

function clickGutter(ide, line) {
  return ide.page
    .locator(".sheet.front .cm-lineNumbers")
    .getByText(String(line), { exact: true })
    .click();
}

const variable = (ide, name) =>
  ide.page.locator("#inspector .row", { has: ide.page.getByText(name, { exact: true }) });
const holds = (ide, name, value) =>
  eventually(() => variable(ide, name).locator(".value").textContent(), value);

async function begin(ide) {
  await ide.click("Debug");
  await ide.page.locator(".step-bar[data-state=start]").waitFor();
}

scenario(
  "a breakpoint is hit, and every step goes where it should",
  { "a.dpp": SQUARES },
  async (ide) => {
    await clickGutter(ide, 10);
    await begin(ide);
    await step(ide, "F5", "p.b = cuadrado(p.a);");
    await ide.sees(".situation", "Breakpoint");
    await ide.sees("#dasm .line-linked", /p\.b = cuadrado/);
    await variable(ide, "p").click();
    await holds(ide, "a", "3");

    await step(ide, "F11", "entero r = n * n;");
    await ide.sees(".stack .row", ["cuadradoa.dpp:3", "principala.dpp:10"]);
    await ide.sees("#dasm .line-current", /Get_local 0/);
    for (const operands of [["3"], ["3", "3"], ["9"]]) {
      await step(ide, "F8", "entero r = n * n;");
      await eventually(
        async () => (await ide.texts("[data-area=operands] .value")).slice(-operands.length),
        operands,
      );
    }
    await step(ide, "Shift+F8", "entero r = n * n;");
    await ide.sees("#dasm .line-current", /Mult/);
    await step(ide, "F10", "retornar r;");
    await ide.sees("[data-area=stack] .changed", /r9$/);

    const { x, y, width } = await ide.page
      .locator(".sheet.front")
      .getByText("retornar")
      .boundingBox();
    const letter = width / "retornar".length;
    await ide.page.mouse.move(x + width + 1.5 * letter, y + 8);
    await ide.sees(".hover .value", "= 9");

    await ide.page.locator(".stack .row").last().click();
    await ide.sees(".sheet.front .line-caller", /p\.b = cuadrado/);
    await holds(ide, "b", "0");
    await step(ide, "Shift+F11", "p.b = cuadrado(p.a);");
    await step(ide, "F10", 'punto(9, 9, "#F00", 5);');
    await holds(ide, "b", "9");
    await ide.press("F5");
    await ide.seesOutput("antes\n9\n");
    await ide.click("Stop");
    await ide.sees(".step-bar", []);
  },
);

scenario(
  "stepping back rewinds variables, console and canvas",
  { "a.dpp": SQUARES },
  async (ide, page) => {
    await clickGutter(ide, 12);
    await begin(ide);
    await step(ide, "F5", "imprimir(p.b);");
    await ide.press("Alt+5");
    await page.locator(".stage img").waitFor();
    await step(ide, "F7", 'punto(9, 9, "#F00", 5);');
    await page.locator(".stage img").waitFor({ state: "hidden" });

    await ide.click("Stop");
    await begin(ide);
    for (const line of ["p.a = 3;", 'imprimir("antes");', "p.b = cuadrado(p.a);"])
      await step(ide, "F10", line);
    await ide.seesOutput("antes\n");
    await step(ide, "F7", 'imprimir("antes");');
    await ide.seesOutput("");
    await step(ide, "F7", "p.a = 3;");
    await holds(ide, "p", /0.*0/);
  },
);

scenario(
  "a failed run is stepped back from, with the input that it had",
  { "a.dpp": main("entero n = leerEntero();\nimprimir(1 / n);") },
  async (ide, page) => {
    await begin(ide);
    await ide.press("F5");
    await page.locator(".input-line input:focus").fill("0");
    await ide.press("Enter");
    await ide.sees(".situation", "Stopped by an error");
    await at(ide, "imprimir(1 / n);");
    await holds(ide, "n", "0");
    await eventually(async () => {
      await ide.press("F7");
      return page.locator(".step-bar").getAttribute("data-state");
    }, "start");
    await ide.seesOutput("");
    await step(ide, "F10", "imprimir(1 / n);");
    await ide.seesOutput("0\n");
  },
);

scenario(
  "a program that cannot start is not debugged, and one that is paused is not edited",
  { "a.dpp": "entero x;", "b.dpp": SQUARES },
  async (ide, page) => {
    await ide.click("Debug");
    await ide.sees(".problems tbody tr", /principal/);
    await ide.open("b.dpp");
    await begin(ide);
    await page.getByRole("textbox", { name: "b.dpp" }).press("x");
    await ide.sees(".notice", /first stop the debugger/);
    await ide.seesSource(SQUARES);
  },
);

scenario("a breakpoint in the DASM is hit", { "a.dpp": SQUARES }, async (ide, page) => {
  await page.locator("#dasm .cm-line", { hasText: "Mult" }).click();
  await ide.press("F9");
  await begin(ide);
  await step(ide, "F5", "entero r = n * n;");
  await ide.sees("#dasm .line-current", /Mult/);
});

scenario(
  "breakpoints move with their lines, and outlast a reload",
  { "a.dpp": SQUARES },
  async (ide, page) => {
    await clickGutter(ide, 9);
    await ide.press("Control+Home", "Enter", "Enter");
    await page.reload();
    await ide.seesSource(/^\n\nestructura/);
    await begin(ide);
    await step(ide, "F5", 'imprimir("antes");');
  },
);

scenario(
  "a page is stepped into its DASM and its source",
  { "a.djs": "Var x :=: 7;\nRunMultDasm('b.dasm');\nPrint(x);", "b.dpp": main("imprimir(1);") },
  async (ide) => {
    await ide.write("b.dasm", ide.draco("compile", "b.dpp", "-o", "-"));
    await begin(ide);
    await step(ide, "F10", "RunMultDasm('b.dasm');");
    await holds(ide, "x", "7");
    await step(ide, "F11", "imprimir(1);");
    await ide.sees("#dasm .caption", "b.dasm");
    await ide.sees("#dasm .line-current", /\S/);
  },
);

scenario(
  "an endless loop is paused, and auto-play steps to a breakpoint",
  { "a.dpp": main("entero n;\nmientras (verdadero) {\nn = 1;\nn = 2;\n}") },
  async (ide, page) => {
    await begin(ide);
    await ide.press("F5");
    await ide.sees(".verdict", "Running…");
    await ide.click("Pause");
    await page.locator(".step-bar[data-state=paused]").waitFor();
    await ide.click("Stop");

    await clickGutter(ide, 5);
    await begin(ide);
    await ide.click("Auto-play");
    await at(ide, "n = 2;");
    await page.getByRole("button", { name: "Auto-play", pressed: false }).waitFor();
  },
);

scenario(
  "a million cells are looked at a page at a time",
  { "a.dpp": main("entero a[1000000];\na[999999] = 77;\nimprimir(1);") },
  async (ide, page) => {
    await begin(ide);
    await step(ide, "F10", "a[999999] = 77;");
    await step(ide, "F10", "imprimir(1);");
    await ide.sees("[data-area=heap] .changed .value", "77");
    for (const name of ["a", "[990000 … 999999]", "[999900 … 999999]"])
      await variable(ide, name).click();
    await holds(ide, "[999999]", "77");

    const address = (await variable(ide, "a").locator(".value").textContent()).slice(1);
    await ide.sees("[data-area=heap] .sought .address", address);
    await page
      .getByRole("textbox", { name: "Go to a heap address" })
      .fill(String(Number(address) + 500_000));
    await ide.press("Enter");
    await ide.sees("[data-area=heap] .sought .address", String(Number(address) + 500_000));
    assert.ok((await page.locator(".cell").count()) < 200);
  },
);

scenario(
  "code generation is stepped through, with breakpoints",
  { "a.dpp": SQUARES },
  async (ide) => {
    await clickGutter(ide, 9);
    await ide.click("Step through generation");
    await at(ide, "entero r = n * n;");
    await ide.sees("#dasm .line-current", /Mult/);
    await ide.sees("#cells .cell .name", ["n", "r"]);
    await ide.sees("#dasm .cm-line", /Set_local 1$/);
    await step(ide, "F10", "retornar r;");
    await ide.sees("#dasm .cm-line", /retornar r/);
    await step(ide, "F7", "entero r = n * n;");
    await ide.sees("#dasm .cm-line", /Set_local 1$/);
    await step(ide, "F5", 'imprimir("antes");');
    await ide.sees("#cells .cell .name", ["p"]);
    await ide.press("F5");
    await ide.sees(".verdict", "All the code is generated.");
  },
);

/** Each doubles what it reads into `n`, and prints it in its last statement, on line 5. */
const SIBLINGS = {
  "a.acl": `publica clase A { privada entero n; publica principal[] {
Archivo f; f.abrir["factor.txt"];
Sistema.obtenerEntero[n];
si[f.leerLinea[] == "doble"] { n = n * 2; }
Sistema.mostrar[n];
} }`,
  "a.ome": "Start\nVoid Main() { Var int n\nRead(n)\nn = n * 2\nPrint(n)\n}\nFinish",
  "a.td": "entero n;\nn = leer();\nn = n * 2;\n\nescribir(n);",
  // Quetzal has no input.
  "a.qz": "int[] v = [];\nv.push(21);\nint n = v[0] * 2;\n\nprintln(n);",
};

scenario(
  "each sibling language is coloured, checked, run and debugged",
  { "factor.txt": "doble" },
  async (ide, page) => {
    for (const [name, source] of Object.entries(SIBLINGS)) {
      const answer = async () => {
        if (name === "a.qz") return;
        await page.locator(".input-line input:focus").waitFor();
        await page.keyboard.type("21\n");
      };
      await ide.press("Alt+n");
      await page.getByRole("textbox", { name: "Name" }).fill(name);
      await ide.press("Enter");
      const write = async (text) => {
        await page.getByRole("textbox", { name, exact: true }).focus();
        await ide.press("Control+a", "Delete");
        await page.keyboard.insertText(text);
      };
      await write(source.replace("* 2", "* nadie"));
      await ide.press("Alt+2");
      await ide.sees(".problems tbody tr", /^Semantic.*nadie/);
      await write(source);
      await ide.sees(".problems tbody tr", []);
      await ide.sees(".sheet.front .token-number", /^2$/m);
      await ide.sees(".sheet.front :is(.token-keyword, .token-type)", /^(int|entero)$/m);

      await ide.click("Run");
      await answer();
      await ide.seesOutput(/^42$/m);
      await ide.sees(".verdict", /^Finished/);

      await clickGutter(ide, 5);
      await begin(ide);
      await ide.press("F5");
      await answer();
      await at(ide, source.split("\n")[4]);
      await holds(ide, "n", "42");
      await ide.press("Shift+F5");
      await page.locator(".step-bar").waitFor({ state: "hidden" });
    }
  },
);

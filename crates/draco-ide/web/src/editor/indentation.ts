// Automatic indentation, by brackets and by the block words that the back end lists for a language.

import { type IndentContext, indentOnInput, indentService, indentUnit } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import type { Language } from "../backend/types";
import { codeIn } from "./colours";

const UNIT = "    ";

export function indentation({ opens, closes, lineComment }: Language): Extension {
  const opener = new RegExp(`^\\s*(?:${["(?!)", ...opens].join("|")})\\b`, "i");
  const closer = new RegExp(`^\\s*(?:[})\\]]|(?:${["(?!)", ...closes].join("|")})\\b)`, "i");

  const indent = (context: IndentContext, position: number) => {
    const { state } = context;
    const line = context.lineAt(position, 1);
    let above = line;
    do {
      // A break that is only being tried out has no character of its own.
      const isTried = above === line && context.simulatedBreak === line.from;
      if (above.from === 0) return 0;
      above = context.lineAt(isTried ? line.from : above.from - 1, -1);
    } while (!above.text.trim());

    const code = codeIn(state, above.from, above.from + above.text.length);
    const depth = opener.test(code) ? 1 : balance(code);
    const ends = closer.test(context.textAfterPos(position)) ? 1 : 0;
    const width = context.countColumn(above.text, above.text.search(/\S/));
    return Math.max(0, width + (depth - ends) * UNIT.length);
  };
  const data = {
    indentOnInput: new RegExp(`${closer.source}$`, "i"),
    commentTokens: { line: lineComment },
  };
  return [
    indentUnit.of(UNIT),
    indentService.of(indent),
    indentOnInput(),
    EditorState.languageData.of(() => [data]),
  ];
}

/** 1 if a line leaves a bracket open, -1 if it closes one from above. Its first ones do not count. */
function balance(code: string): number {
  const rest = code.replace(/^[\s})\]]+/, "");
  const count = (brackets: RegExp) => rest.match(brackets)?.length ?? 0;
  // In `a, b) {` the brace takes the place of the parenthesis.
  return Math.sign(count(/[{([]/g) - count(/[})\]]/g));
}

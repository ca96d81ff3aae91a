// The workbench as the site reaches it: in workers, with the messages that the local server has.

import { Answerer } from "./answerer";
import { type Request, toJson } from "./instance";
import { explain, type Locale, type ProjectFiles, Thread } from "./thread";

export type { ProjectFiles };

interface Refused {
  refusal: { cause: "conflict" | "encoding" | "other"; message: string };
}

/** `written` holds the `.dasm` that compiling made, which the caller must store. */
export type Reply = { answer: unknown; written: [path: string, text: string][] } | Refused;

/** These run the program, so they have a worker of their own and never hold up the editor. */
const RUNNING_ROUTES = ["deskCheck", "practice"];

/** How long a worker has to obey Stop, before the page is told that the program has stopped. */
const STOP_MS = 200;

/** How much longer it has to deliver its last output and picture. */
const FAREWELL_MS = 3_000;

const editing = new Answerer();
const running = new Answerer();

async function put<Answer>(
  answerer: Answerer,
  request: Request & { locale: Locale },
  attached: string | Uint8Array,
  files?: ProjectFiles,
): Promise<Answer | Refused> {
  const outcome = await answerer.ask(request, attached, files);
  if ("value" in outcome) return outcome.value as Answer;
  return { refusal: { cause: "other", message: explain(outcome.failure, request.locale) } };
}

/** Any route that is not about files. It never rejects. */
export function askCore(
  route: string,
  question: unknown,
  locale: Locale,
  files: ProjectFiles,
): Promise<Reply> {
  const answerer = RUNNING_ROUTES.includes(route) ? running : editing;
  return put(answerer, { call: "ask", route, locale }, toJson(question), files);
}

/** The text of a file in any encoding that the command reads, with `\n` to end each line. */
export function decodeFile(
  path: string,
  bytes: Uint8Array,
  locale: Locale,
): Promise<{ text: string } | Refused> {
  return put(editing, { call: "decode", path, locale }, bytes);
}

/** A run or a debugging session, in a worker of its own. It stands in for the WebSocket. */
export function openSession(
  files: ProjectFiles,
  listener: { message(data: string | ArrayBuffer): void; closed(): void },
): { send(json: string): void; close(): void } {
  const timers: number[] = [];
  let locale: Locale = "en";
  let hasEnded = false;
  const close = () => {
    for (const timer of timers) clearTimeout(timer);
    thread.end();
  };
  const finish = () => {
    close();
    listener.closed();
  };
  /** Says in the worker's place how the session ended. */
  const endWith = (event: object) => {
    if (hasEnded) return;
    hasEnded = true;
    listener.message(JSON.stringify({ console: null, events: [event] }));
  };
  /** An update, less any news of an ending that the page has heard of. */
  const fresh = (json: string): string => {
    if (!json.includes('"event":"ended"')) return json;
    const update: { events: { event: string }[] } = JSON.parse(json);
    const events = update.events.filter(({ event }) => !hasEnded || event !== "ended");
    hasEnded = true;
    return JSON.stringify({ ...update, events });
  };
  const thread = new Thread(
    (message) => {
      if (message.kind === "closed") finish();
      if (message.kind !== "session") return;
      listener.message(typeof message.data === "string" ? fresh(message.data) : message.data);
    },
    (failure) => {
      endWith({ event: "crashed", message: explain(failure, locale) });
      finish();
    },
  );
  thread.setFiles(files);
  const send = (json: string) => {
    const message: { order?: string; locale?: Locale } = JSON.parse(json);
    locale = message.locale ?? locale;
    thread.send({ kind: "session", message: json });
    if (message.order !== "stop") return;
    // Nothing interrupts the compiler, a painting, or the joining of two huge strings.
    const stopped = { event: "ended", ending: { status: "stopped", problems: [] } };
    timers.push(setTimeout(endWith, STOP_MS, stopped), setTimeout(finish, STOP_MS + FAREWELL_MS));
  };
  return { send, close };
}

// The back end of the site: files from the browser's storage, and all else from WebAssembly.

import { computed } from "@preact/signals-core";
import { Refusal } from "../backend/api";
import type { Backend } from "../backend/backend";
import { askCore, openSession } from "../core/client";
import { locale } from "../preferences";
import { FILE_ROUTES } from "./files";
import type { Store } from "./storage/store";

export function siteBackend(store: Store): Backend {
  const fromCore = async (route: string, question: unknown) => {
    const reply = await askCore(route, question, locale, store.texts);
    if ("refusal" in reply) throw new Refusal(reply.refusal.cause, reply.refusal.message);
    if (reply.written.length) store.write(reply.written);
    return reply.answer;
  };
  const ask = async (route: string, json: string) => {
    const question = JSON.parse(json);
    if (route in FILE_ROUTES)
      return FILE_ROUTES[route as keyof typeof FILE_ROUTES](store, question as never);
    if (route !== "project") return fromCore(route, question);
    const { id, name } = store.record;
    return { root: id, name, drafts: [], ...((await fromCore("languages", null)) as object) };
  };
  return {
    ask,
    openSession: (listener) => openSession(store.texts, listener),
    savesAsTyped: true,
    canRemove: true,
    isVolatile: computed(() => store.trouble.value !== undefined),
    siteAddress: new URL(".", location.href).href,
  };
}

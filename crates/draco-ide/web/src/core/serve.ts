// A worker with one instance of the core. It answers the editor, or else holds one session.

import { Instance } from "./instance";
import type { FromWorker, ToWorker } from "./protocol";

/** The core's `ROOT`. */
const ROOT = "/project/";

interface Step {
  next: "busy" | "waiting" | "over";
  update?: string | null;
  painted?: boolean;
}

let loading: Promise<Instance> | undefined;

function tell(message: FromWorker, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

function withCore(work: (core: Instance) => void): void {
  loading?.then(work).catch((error) => {
    loading = undefined;
    tell({ kind: "crashed", detail: String(error) });
  });
}

// A message to itself lets the page's orders in between two steps. A timer would rest for 4 ms.
const { port1: alarm, port2: bell } = new MessageChannel();
let isStepDue = false;

function wantStep(): void {
  if (!isStepDue) alarm.postMessage(null);
  isStepDue = true;
}

bell.onmessage = () =>
  withCore((core) => {
    isStepDue = false;
    const [{ next, update, painted }, { buffer }] = core.call<Step>({ call: "step" });
    if (painted) tell({ kind: "session", data: buffer }, [buffer]);
    if (update) tell({ kind: "session", data: update });
    if (next === "busy") wantStep();
    if (next === "over") tell({ kind: "closed" });
  });

onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "load") loading = Instance.of(data.module);
  withCore((core) => {
    switch (data.kind) {
      case "load":
        // For whoever measures it.
        Object.assign(globalThis, { memory: core.memory });
        break;
      case "files":
        for (const [path, text] of data.changes) {
          core.call({ call: text === undefined ? "remove" : "put", path: ROOT + path }, text);
        }
        break;
      case "question": {
        const [value] = core.call(data.request, data.attached);
        tell({ kind: "answer", value, memoryBytes: core.memory.buffer.byteLength });
        break;
      }
      case "session":
        core.call({ call: "message" }, data.message);
        wantStep();
    }
  });
};

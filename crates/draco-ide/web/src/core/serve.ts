// One instance of the core, at the far end of a port. It answers the editor, or else holds one session.

import { Instance } from "./instance";
import type { FromWorker, ToWorker } from "./protocol";

/** The core's `ROOT`. */
const ROOT = "/project/";

export type Port = Pick<MessagePort, "postMessage" | "onmessage">;

interface Step {
  next: "busy" | "waiting" | "over";
  update?: string | null;
  painted?: boolean;
}

/** Gives the function that ends it. */
export function serve(port: Port, loaded?: (memory: WebAssembly.Memory) => void): () => void {
  let loading: Promise<Instance> | undefined;
  const tell = (message: FromWorker, transfer: Transferable[] = []) =>
    port.postMessage(message, { transfer });
  const withCore = (work: (core: Instance) => void) =>
    loading?.then(work).catch((error) => {
      loading = undefined;
      // Firefox has an error of its own for a full stack.
      const isOverflow = ["RangeError", "InternalError"].includes(error?.name);
      tell({ kind: "crashed", detail: String(error), isOverflow });
    });

  // A message to itself lets the page's orders in between two steps. A timer would rest for 4 ms.
  const { port1: alarm, port2: bell } = new MessageChannel();
  let isStepDue = false;
  const wantStep = () => {
    if (!isStepDue) alarm.postMessage(null);
    isStepDue = true;
  };
  bell.onmessage = () =>
    withCore((core) => {
      isStepDue = false;
      const [{ next, update, painted }, { buffer }] = core.call<Step>({ call: "step" });
      if (painted) tell({ kind: "session", data: buffer }, [buffer]);
      if (update) tell({ kind: "session", data: update });
      if (next === "busy") wantStep();
      if (next === "over") tell({ kind: "closed" });
    });

  port.onmessage = ({ data }: MessageEvent<ToWorker>) => {
    if (data.kind === "load") loading = Instance.of(data.module);
    withCore((core) => {
      switch (data.kind) {
        case "load":
          loaded?.(core.memory);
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
  return () => {
    loading = undefined;
    bell.close();
  };
}

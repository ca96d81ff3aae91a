// One instance of the Rust core. `crates/draco-web/src/abi.rs` is the other side.

import { generatedCode } from "./generated";

interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  call(jsonLength: number): number;
}

export type Request =
  | { call: "put" | "remove"; path: string }
  | { call: "decode"; path: string; locale: string }
  | { call: "ask"; route: string; locale: string }
  | { call: "message" | "step" }
  | { call: "run"; path: string; options: object }
  | { call: "resume"; stop: boolean };

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Half a surrogate pair is no character, and the core would refuse the whole message. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, it) => (typeof it === "string" ? it.toWellFormed() : it));
}

/** After a call has thrown, the instance is broken and must be dropped. */
export class Instance {
  readonly #exports: Exports;

  private constructor(exports: Exports) {
    this.#exports = exports;
  }

  static async of(module: WebAssembly.Module): Promise<Instance> {
    const host = {
      now: () => performance.now(),
      random: Math.random,
      ...generatedCode(() => core),
    };
    const { exports } = await WebAssembly.instantiate(module, { host });
    const core: Exports = exports as unknown as Exports;
    return new Instance(core);
  }

  get memory(): WebAssembly.Memory {
    return this.#exports.memory;
  }

  call<Answer>(
    request: Request,
    attached: string | Uint8Array = "",
  ): [Answer, Uint8Array<ArrayBuffer>] {
    const { memory, reserve, call } = this.#exports;
    const json = encoder.encode(toJson(request));
    const bytes = typeof attached === "string" ? encoder.encode(attached) : attached;
    // Any call may grow the memory, which empties the views made before it.
    const start = reserve(json.length + bytes.length) >>> 0;
    new Uint8Array(memory.buffer).set(json, start);
    new Uint8Array(memory.buffer).set(bytes, start + json.length);
    const extent = call(json.length) >>> 0;
    const [text, textLength, data, dataLength] = new Uint32Array(memory.buffer, extent, 4);
    return [
      JSON.parse(decoder.decode(new Uint8Array(memory.buffer, text, textLength))),
      new Uint8Array(memory.buffer, data, dataLength).slice(),
    ];
  }
}

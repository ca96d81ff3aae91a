// Runs the WebAssembly that the core makes from DASM. `crates/draco-web/src/runtime.rs` is the other side.

type Enter = (fuel: number, room: number, entry: number, exchange: number) => number;

/** The share of the stack that generated code may take. The rest is for what it calls. */
const STACK_SHARE = 0.75;

/** A call with this many arguments takes at least 8 bytes of stack for each, in any engine. */
const PROBE = Array.from({ length: 64 }, () => 0);

let stackBytes: number | undefined;

/** No browser tells the size of its stack, so it is filled once. */
function measureStack(): number {
  let depth = 0;
  function descend(..._: number[]): void {
    depth++;
    Reflect.apply(descend, null, PROBE);
  }
  try {
    descend();
  } catch {
    // It is full.
  }
  return Math.floor(STACK_SHARE * 8 * PROBE.length * depth);
}

/** The core's imports for that. `core` gives its exports, which generated code imports. */
export function generatedCode(core: () => { memory: WebAssembly.Memory }) {
  const instances = new Map<number, Enter>();
  let last = 0;
  return {
    load(start: number, length: number): number {
      try {
        const module = new WebAssembly.Module(new Uint8Array(core().memory.buffer, start, length));
        const { exports } = new WebAssembly.Instance(module, { core: core() });
        instances.set(++last, exports.enter as Enter);
        return last;
      } catch (error) {
        console.warn(error);
        return 0;
      }
    },
    unload: (instance: number) => instances.delete(instance),
    enter(instance: number, fuel: number, room: number, entry: number, exchange: number): void {
      instances.get(instance)?.(fuel, room, entry, exchange);
    },
    stack_bytes(): number {
      stackBytes ??= measureStack();
      return stackBytes;
    },
  };
}

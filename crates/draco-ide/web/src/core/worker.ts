// A worker's script.

import { type Port, serve } from "./serve";

serve(globalThis as unknown as Port, (memory) => {
  // For whoever measures it.
  Object.assign(globalThis, { memory });
});

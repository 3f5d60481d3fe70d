import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";

let loaded: typeof TsMorph | undefined;

/**
 * ts-morph holds a whole compiler, so it is loaded when a declaration is first printed. `require` spares the pass in
 * which `import` scans it for exports.
 */
export function morph(): typeof TsMorph {
  loaded ??= createRequire(import.meta.url)("ts-morph") as typeof TsMorph;
  return loaded;
}

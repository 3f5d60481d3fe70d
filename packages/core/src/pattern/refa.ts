import { createRequire } from "node:module";

let loaded: typeof import("refa") | undefined;

/** Its Unicode tables take as long to load as the rest of core, so only a schema with patterns pays for them. */
export function refa(): typeof import("refa") {
  loaded ??= createRequire(import.meta.url)("refa") as typeof import("refa");
  return loaded;
}

import { createRequire } from "node:module";

/** Its Unicode tables take as long to load as the rest of core, so only a schema with patterns pays for them. */
export function refa(): typeof import("refa") {
  return createRequire(import.meta.url)("refa");
}

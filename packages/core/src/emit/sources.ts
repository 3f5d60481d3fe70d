import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { GeneratedFile } from "./emitter.js";

/**
 * Reads a folder of target-language sources that ships with an emitter, such as `runtime/`. Call it as the module
 * loads, so that `emit` stays pure. Hidden files and what tools leave behind are passed over.
 */
export function readSources(folder: URL): GeneratedFile[] {
  const read = (prefix: string): GeneratedFile[] =>
    readdirSync(join(fileURLToPath(folder), prefix), { withFileTypes: true }).flatMap((entry) => {
      if (/^(\..*|__pycache__|node_modules|target)$/.test(entry.name)) return [];
      const path = prefix + entry.name;
      if (entry.isDirectory()) return read(`${path}/`);
      return { path, content: readFileSync(join(fileURLToPath(folder), path), "utf8").replaceAll("\r\n", "\n") };
    });
  return read("").sort((a, b) => (a.path < b.path ? -1 : 1));
}

const DIRECTIVE = /^\s*(?:\/\/|#) packetsmith:(if|end|file)\b(.*)$/;

/**
 * Keeps the parts of the sources that a schema needs. Directives are comments, so the sources compile as they stand:
 *
 * - `// packetsmith:file json msgpack` keeps the file if any listed feature is on.
 * - `// packetsmith:if frames` up to `// packetsmith:end` does the same for lines. These nest.
 */
export function selectSources(sources: readonly GeneratedFile[], features: ReadonlySet<string>): GeneratedFile[] {
  return sources.flatMap(({ path, content }) => {
    const kept: string[] = [];
    const open: boolean[] = [];
    for (const line of content.split("\n")) {
      const [, directive, list = ""] = DIRECTIVE.exec(line) ?? [];
      const wanted = directive !== undefined && list.split(" ").some((feature) => features.has(feature));
      if (directive === "file" && !wanted) return [];
      if (directive === "if") open.push(wanted);
      else if (directive === "end") open.pop();
      else if (directive === undefined && !open.includes(false)) kept.push(line);
    }
    if (open.length > 0) throw new SyntaxError(`${path} has a packetsmith:if with no packetsmith:end`);
    return { path, content: `${kept.join("\n").trim()}\n` };
  });
}

import { featuresOf, type GeneratedFile, readSources, type Schema, selectSources } from "@packetsmith/core";
import { type Context, GoFile } from "./context.js";

const SOURCES = readSources(new URL("../runtime/", import.meta.url)).filter(({ path }) => path.endsWith(".go"));

/** Keeps the runtime's files together in the flat package, and clear of the schema's. */
export const RUNTIME_PREFIX = "packetsmith_";

export const RUNTIME_FILES: readonly string[] = [...SOURCES.map(({ path }) => path.slice(0, -3)), "patterns"].map(
  (name) => RUNTIME_PREFIX + name,
);

export const RUNTIME_EXPORTS: readonly string[] = SOURCES.flatMap(({ content }) => {
  const constants = content.match(/^const \([\s\S]*?^\)/gm)?.join("\n") ?? "";
  return [...(content.match(/(?<=^(?:func|type) )[A-Z]\w*/gm) ?? []), ...(constants.match(/(?<=^\t)[A-Z]\w*/gm) ?? [])];
});

interface RuntimeSource {
  readonly path: string;
  readonly imports: readonly string[];
  readonly body: string;
}

/** The parts of the runtime that a schema needs, without their package clauses. */
function runtimeSources(schema: Schema): RuntimeSource[] {
  return selectSources(SOURCES, featuresOf(schema))
    .map(takeApart)
    .filter(({ body }) => body !== "");
}

/** Leaving lines out strands blank lines and imports, which gofmt and the compiler would refuse. */
function takeApart({ path, content }: GeneratedFile): RuntimeSource {
  const [head = ""] = /^package \w+\n+(import \([^)]*\)|import ".*")?/.exec(content) ?? [];
  const body = content
    .slice(head.length)
    .replace(/\n{3,}/g, "\n\n")
    .trim();
  const code = body.replace(/^\s*\/\/.*$/gm, "");
  const imports = Array.from(head.matchAll(/"(.*)"/g), ([, from = ""]) => from);
  const isUsed = (from: string) => new RegExp(`(?<![\\w.])${from.split("/").at(-1)}\\.[A-Z]`).test(code);
  return { path: RUNTIME_PREFIX + path, imports: imports.filter(isUsed), body };
}

export function runtimeFiles(context: Context): GeneratedFile[] {
  return runtimeSources(context.schema).map(({ path, imports, body }) => {
    const out = new GoFile(context);
    for (const from of imports) out.use({ from });
    return out.line(body).toFile(path);
  });
}

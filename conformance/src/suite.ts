import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  CHECKSUMS,
  ERROR_CODES,
  FORMATS,
  formatDiagnostic,
  loadSchema,
  type Schema,
  VERIFY_MODES,
  z,
} from "@packetsmith/core";
import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { UserError } from "packetsmith";

const code = z.enum(ERROR_CODES);
const encoding = { format: z.enum(FORMATS), checksum: z.enum(CHECKSUMS).optional(), frame: z.boolean().optional() };
const content = { text: z.string().optional(), hex: z.hex().optional() };
const fault = z.strictObject({
  code: z.union([code, z.array(code)]),
  path: z.string().optional(),
  rule: z.string().optional(),
});

const caseDefinition = z
  .strictObject({
    name: z.string(),
    packet: z.string().optional(),
    input: z.strictObject({ ...encoding, ...content }),
    output: z.strictObject({ ...encoding, ...content }).optional(),
    error: fault.optional(),
    both_ways: z.boolean().optional(),
    unchecked: z.enum(["read", "both"]).optional(),
    verify: z.enum(VERIFY_MODES).optional(),
    limits: z.literal("strict").optional(),
    violations: z.array(z.strictObject({ code, path: z.string(), rule: z.string().optional() })).optional(),
    stream: z.strictObject({ skip_damage: z.boolean().optional(), events: z.array(z.string()) }).optional(),
    sweep: z.enum(["cuts", "flips"]).optional(),
  })
  .refine((each) => each.output ?? each.error ?? each.violations, "a case needs an output, an error or violations");

const suiteDefinition = z.object({ schema: z.union([z.string(), z.looseObject({})]), cases: z.array(caseDefinition) });

export type Case = z.infer<typeof caseDefinition>;
export type Fault = z.infer<typeof fault>;
export type Side = Case["input"];

export interface Suite {
  readonly name: string;
  readonly schema: Schema;
  readonly cases: readonly Case[];
}

export function readSuite(file: string): Suite {
  const text = readFile(file)
    .toString("utf8")
    .replace(/^\ufeff/, "");
  const parsed = suiteDefinition.safeParse(parseJson(text, file));
  if (!parsed.success) throw new UserError(`${file} is not a suite:\n${z.prettifyError(parsed.error)}`, 2);
  const { schema: source, cases } = parsed.data;
  const schema =
    typeof source === "string" ? readSchema(resolve(dirname(file), source)) : checked(embeddedSchema(text), file);
  const stray = cases.find(({ packet }) => packet !== undefined && !schema.packets.some(({ path }) => path === packet));
  if (stray) throw new UserError(`${file}: case "${stray.name}" names ${stray.packet}, which the schema lacks`, 2);
  return { name: basename(file, ".json"), schema, cases };
}

export function readSchema(file: string): Schema {
  return checked(readFile(file), file);
}

/** The suites that ship with this package. In the repository they are `fixtures/`. */
export function bundledSuites(): string[] {
  const [packed, workspace] = ["../fixtures", "../../fixtures"].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  );
  const folder = [workspace, packed].find((candidate) => candidate && existsSync(candidate)) ?? "fixtures";
  return readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => join(folder, name));
}

function checked(source: string | Uint8Array, file: string): Schema {
  const { schema, diagnostics, text } = loadSchema(source, { file });
  if (!schema) throw new UserError(diagnostics.map((each) => formatDiagnostic(each, text)).join("\n\n"));
  return schema;
}

/** Cut out as text, since `JSON.parse` would round its integers. Blanking what precedes it keeps its locations. */
function embeddedSchema(text: string): string {
  const tree = parseTree(text);
  const { offset = 0, length = 0 } = (tree && findNodeAtLocation(tree, ["schema"])) ?? {};
  return text.slice(0, offset).replace(/[^\n]/g, " ") + text.slice(offset, offset + length);
}

function readFile(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (thrown) {
    throw new UserError(`cannot read ${file}: ${(thrown as Error).message}`, 2);
  }
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    throw new UserError(`${file} is not JSON: ${(thrown as Error).message}`, 2);
  }
}

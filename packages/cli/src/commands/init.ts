import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type GeneratedFile, jsonSchemaFor, readSources } from "@packetsmith/core";
import { UserError } from "../errors.js";
import { applyChanges } from "../output/apply.js";
import { shown } from "../output/plan.js";
import { installedTargets, loadEmitter } from "../plugins.js";

export interface InitFlags {
  readonly config: string;
  readonly emitter?: string;
  readonly editor?: boolean;
  readonly override?: boolean;
}

const TEMPLATES = new URL("../../templates/", import.meta.url);
const EDITOR_FILE = "packets.schema.json";

export async function runInit(flags: InitFlags): Promise<number> {
  if (flags.emitter !== undefined) scaffoldEmitter(flags.emitter, flags);
  else await startSchema(flags);
  return 0;
}

async function startSchema(flags: InitFlags): Promise<void> {
  const folder = dirname(resolve(flags.config));
  const emitters = await Promise.all(installedTargets(folder).map((target) => loadEmitter(target, folder)));
  const editorFile = { path: EDITOR_FILE, content: `${JSON.stringify(jsonSchemaFor(emitters), null, 2)}\n` };
  const starter = { path: basename(flags.config), content: readFileSync(new URL("packets.json", TEMPLATES), "utf8") };
  const isOurs = (path: string) =>
    path.endsWith(EDITOR_FILE) && readFileSync(path, "utf8").includes('"title": "Packetsmith schema"');
  create(folder, flags.editor ? [editorFile] : [starter, editorFile], (path) => flags.override || isOurs(path));
  if (!flags.editor) console.log("Next: describe your packets there, and run `packetsmith generate`.");
}

function scaffoldEmitter(name: string, flags: InitFlags): void {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name)) {
    throw new UserError(
      `"${name}" cannot name an emitter; use lower-case letters, digits and hyphens, as in "kotlin"`,
      2,
    );
  }
  const folder = resolve(`packetsmith-emitter-${name}`);
  const files = readSources(new URL("emitter/", TEMPLATES)).map(({ path, content }) => ({
    // A real package.json or test among the templates would be taken for this package's own.
    path: path.replace(/\.template$/, ""),
    content: content.replaceAll("emitter-name", name),
  }));
  create(folder, files, () => flags.override);
  console.log(`Next: cd ${shown(folder)} && npm test`);
}

function create(
  folder: string,
  files: readonly GeneratedFile[],
  mayReplace: (path: string) => boolean | undefined,
): void {
  const changes = files.map(({ path: name, content }) => {
    const path = join(folder, name);
    if (!existsSync(path)) return { kind: "create" as const, path, content };
    if (mayReplace(path)) return { kind: "update" as const, path, content };
    throw new UserError(`${shown(path)} already exists, so nothing was written; replace it with --override`);
  });
  applyChanges(changes);
  for (const { path } of changes) console.log(`Wrote ${shown(path)}`);
}

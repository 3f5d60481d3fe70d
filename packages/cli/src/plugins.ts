import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { API_VERSION, type Emitter, z } from "@packetsmith/core";
import { resolve as resolveModule } from "import-meta-resolve";
import { reasonOf, UserError } from "./errors.js";

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));
const PREFIXES = ["@packetsmith/emitter-", "packetsmith-emitter-"] as const;

/** A schema's project comes first, then the working folder, then wherever this package is installed. */
function searchRoots(project: string): string[] {
  return [...new Set([resolve(project), process.cwd(), OWN_FOLDER])];
}

function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}

/** The names of the emitters that a project can load, found without loading any. */
export function installedTargets(project: string = process.cwd()): string[] {
  const list = (folder: string) => (existsSync(folder) ? readdirSync(folder) : []);
  const packages = searchRoots(project)
    .flatMap(ancestorsOf)
    .map((folder) => join(folder, "node_modules"))
    .flatMap((modules) => [
      ...list(modules),
      ...list(join(modules, "@packetsmith")).map((name) => `@packetsmith/${name}`),
    ]);
  const names = packages.flatMap((name) =>
    PREFIXES.filter((prefix) => name.startsWith(prefix)).map((prefix) => name.slice(prefix.length)),
  );
  return [...new Set(names)].sort();
}

export function isPath(specifier: string): boolean {
  return specifier.startsWith(".") || isAbsolute(specifier);
}

/** Loads a target's emitter. `plugin` is a path, relative to `project`, or a package to use in place of the usual. */
export async function loadEmitter(target: string, project: string = process.cwd(), plugin?: string): Promise<Emitter> {
  const url = plugin && isPath(plugin) ? locatePath(resolve(project, plugin)) : locatePackage(target, project, plugin);
  const label = `the ${target} emitter (${fileURLToPath(url)})`;
  let emitter: Partial<Emitter> | undefined;
  try {
    emitter = (await import(url)).default;
  } catch (thrown) {
    throw new UserError(`${label} failed to load: ${reasonOf(thrown)}`);
  }
  if (emitter?.apiVersion !== undefined && emitter.apiVersion !== API_VERSION) {
    const fix = "install versions of it and packetsmith that match";
    throw new UserError(
      `${label} is written for plugin API ${emitter.apiVersion}, but this is API ${API_VERSION}; ${fix}`,
    );
  }
  const { name, emit, options, supports } = emitter ?? {};
  if (typeof name !== "string" || !emit || !(options instanceof z.ZodObject) || !Array.isArray(supports)) {
    throw new UserError(`${label} must default-export defineEmitter({ name, apiVersion, options, supports, emit })`);
  }
  return emitter as Emitter;
}

function locatePackage(target: string, project: string, plugin: string | undefined): string {
  const specifiers = plugin ? [plugin] : PREFIXES.map((prefix) => prefix + target);
  for (const root of searchRoots(project)) {
    for (const specifier of specifiers) {
      const url = tryResolve(specifier, root);
      if (url) return url;
    }
  }
  const installed = installedTargets(project).join(", ") || "none";
  throw new UserError(
    `no emitter for "${target}" is installed (installed: ${installed}). Install it with:\n  npm install --save-dev ${specifiers[0]}`,
  );
}

/** A module's file, or a package's folder. */
function locatePath(path: string): string {
  if (!existsSync(path)) throw new UserError(`the plugin ${path} does not exist`);
  if (statSync(path).isFile()) return pathToFileURL(path).href;
  const manifest = join(path, "package.json");
  const { name, main = "index.js" } = existsSync(manifest) ? readManifest(manifest) : {};
  return (name && tryResolve(name, path)) || pathToFileURL(join(path, main)).href;
}

function readManifest(path: string): { name?: string; main?: string } {
  try {
    return { ...JSON.parse(readFileSync(path, "utf8")) };
  } catch (thrown) {
    throw new UserError(`cannot read the plugin's ${path}: ${reasonOf(thrown)}`);
  }
}

function tryResolve(specifier: string, folder: string): string | undefined {
  try {
    return resolveModule(specifier, pathToFileURL(join(folder, "index.js")).href);
  } catch {
    return undefined;
  }
}

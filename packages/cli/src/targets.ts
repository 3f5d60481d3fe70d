import { type Diagnostic, type Emitter, nearest, warning } from "@packetsmith/core";
import { UserError } from "./errors.js";
import { installedTargets, loadEmitter } from "./plugins.js";
import type { Project } from "./project.js";

/** Known by name so that they can be listed and suggested before they are installed. */
export const OFFICIAL_TARGETS: readonly string[] = [
  "typescript",
  "python",
  "go",
  "rust",
  "java",
  "csharp",
  "cpp",
  "php",
  "dart",
];

/** The emitters that are installed, and those that the schema names with `plugin`. */
export function availableTargets({ folder, targets }: Project): string[] {
  const configured = [...targets].filter(([, settings]) => settings.get("plugin")).map(([name]) => name);
  return [...new Set([...installedTargets(folder), ...configured])];
}

export async function openEmitter({ folder, targets }: Project, target: string): Promise<Emitter> {
  const emitter = await loadEmitter(target, folder, targets.get(target)?.get("plugin")?.string());
  // The schema's key decides whose options these are, whatever the plugin calls itself.
  return { ...emitter, name: target };
}

/** The target that a flag such as `--go` names. */
export function targetOfFlag(flag: string, project: Project, otherFlags: readonly string[]): string {
  const targets = [...OFFICIAL_TARGETS, ...availableTargets(project), ...project.targets.keys()];
  if (flag.startsWith("--") && targets.includes(flag.slice(2))) return flag.slice(2);
  const meant = nearest(flag, [...otherFlags, ...targets.map((target) => `--${target}`)]);
  throw new UserError(flag.startsWith("-") ? unknownOption(flag, meant) : unknownArgument(flag, meant), 2);
}

function unknownOption(flag: string, meant: string | undefined): string {
  if (meant) return `unknown option ${flag}; did you mean ${meant}?`;
  const command = `npm install --save-dev packetsmith-emitter-${flag.replace(/^-+/, "")}`;
  return `unknown option ${flag}; if it is a third party's target, install it with: ${command}`;
}

function unknownArgument(word: string, meant: string | undefined): string {
  if (meant === word) return `the command must come first, as in: packetsmith ${word} --config FILE`;
  if (/\.jsonc?$/.test(word)) return `unexpected argument "${word}"; name the schema with --config ${word}`;
  return `unknown command or argument "${word}"; ${meant ? `did you mean ${meant}?` : "see packetsmith --help"}`;
}

/** A key under `config` that no known target has is probably a slip, but may be for an emitter that is not here. */
export function strayTargets(project: Project): Diagnostic[] {
  const known = [...OFFICIAL_TARGETS, ...availableTargets(project)];
  return [...project.targets]
    .filter(([name]) => !known.includes(name))
    .map(([name, { keyLocation }]) => {
      const meant = nearest(name, known);
      const fix = meant ? `did you mean "${meant}"?` : `install packetsmith-emitter-${name}, or remove the key`;
      return warning("unknown-target", keyLocation, `no emitter named "${name}" is installed`, fix);
    });
}

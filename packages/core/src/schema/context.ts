import type { Pattern } from "../ir/conditions.js";
import type { Declaration, Documented, Named } from "../ir/schema.js";
import { compilePattern, PatternError } from "../pattern/compile.js";
import type { SchemaNode } from "./node.js";
import { type Reporter, suggest } from "./reporter.js";
import { type Settings, versionOf } from "./settings.js";

/** An IR node while it is being built. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

/** What the builders of one schema share. */
export class BuildContext {
  private readonly declarations = new Map<string, Declaration[]>();
  private readonly compiled = new Map<string, Pattern>();

  constructor(
    readonly settings: Settings,
    readonly reporter: Reporter,
  ) {}

  get patterns(): Pattern[] {
    return [...this.compiled.values()];
  }

  declare(declaration: Declaration): void {
    for (const name of new Set([
      declaration.name,
      declaration.kind === "packet" ? declaration.path : declaration.name,
    ])) {
      this.declarations.set(name, [...(this.declarations.get(name) ?? []), declaration]);
    }
  }

  /** Finds a declaration by name, or a packet by path. `builtIns` are only suggested. */
  lookUp(name: string, at: SchemaNode, builtIns: readonly string[] = []): Declaration | undefined {
    const [found, rival] = this.declarations.get(name) ?? [];
    if (!found) {
      const names = [...this.declarations.keys()].filter((key) => key.includes("/") === name.includes("/"));
      return this.reporter.error(
        "unknown-type",
        at.location,
        `unknown type "${name}"`,
        suggest(name, [...builtIns, ...names]),
      );
    }
    if (!rival) return found;
    const message = `"${name}" is declared on lines ${found.location.line} and ${rival.location.line}`;
    return this.reporter.error("ambiguous-type", at.location, message, "name the packet by its path, or rename one");
  }

  pattern(source: string, at: SchemaNode): Pattern | undefined {
    try {
      const pattern = this.compiled.get(source) ?? { index: this.compiled.size, source, dfa: compilePattern(source) };
      this.compiled.set(source, pattern);
      return pattern;
    } catch (thrown) {
      if (!(thrown instanceof PatternError)) throw thrown;
      return this.reporter.error("invalid-pattern", at.location, thrown.message, thrown.fix);
    }
  }
}

export function readNamed(node: SchemaNode, name: string = node.key): Named & Documented {
  return {
    name,
    codeName: node.get("code_name")?.string() ?? name,
    location: node.keyLocation,
    description: node.get("description")?.string(),
    version: versionOf(node.get("version")),
    deprecated: node.get("deprecated")?.boolean() ?? false,
  };
}

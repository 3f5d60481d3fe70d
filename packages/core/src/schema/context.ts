import type { Pattern } from "../ir/conditions.js";
import type { Declaration, Documented, Field, Named, Packet } from "../ir/schema.js";
import { compilePattern, PatternError } from "../pattern/compile.js";
import type { SchemaNode } from "./node.js";
import { type Reporter, suggest } from "./reporter.js";
import { type Settings, versionOf } from "./settings.js";

/** An IR node while it is being built. */
export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

/** A suggestion searches every name, so past this many mistakes it would take quadratic time. */
const MAX_SUGGESTIONS = 200;

/**
 * What the builders of one schema share. It also remembers what a reported mistake has cost, so that whatever depends
 * on that is not reported too.
 */
export class BuildContext {
  /** Fields of which some setting was discarded. */
  readonly damagedFields = new Set<Field>();
  /** Each packet's `fields` as written. */
  readonly writtenFields = new Map<Packet, SchemaNode | undefined>();
  /** Set when a whole section was discarded, so that any name may have been declared there. */
  lostSection = false;
  private readonly writtenNames = new Set<string>();
  private readonly declarations = new Map<string, Declaration[]>();
  private readonly compiled = new Map<string, Pattern>();
  private readonly refused = new Map<string, PatternError>();

  constructor(
    readonly settings: Settings,
    readonly reporter: Reporter,
  ) {}

  get patterns(): Pattern[] {
    return [...this.compiled.values()];
  }

  declare(declaration: Declaration): void {
    const names = declaration.kind === "packet" ? [declaration.name, declaration.path] : [declaration.name];
    for (const name of new Set(names)) {
      const rivals = this.declarations.get(name) ?? [];
      rivals.push(declaration);
      this.declarations.set(name, rivals);
    }
  }

  isDeclared(name: string): boolean {
    return this.declarations.has(name);
  }

  /** Notes the keys of a section. One that is then not declared has been reported already. */
  expect(section: SchemaNode | undefined): void {
    for (const key of section?.writtenKeys() ?? []) this.writtenNames.add(key).add(lastSegment(key));
  }

  /** Whether a packet lacks a field only because of a mistake that has been reported. */
  hasLostField(packet: Packet, name: string): boolean {
    return this.writtenFields.get(packet)?.writtenKeys().includes(name) ?? true;
  }

  /** Finds a declaration by name, or a packet by path. `builtIns` are only suggested. */
  lookUp(name: string, at: SchemaNode, builtIns: readonly string[] = []): Declaration | undefined {
    const [found, rival] = this.declarations.get(name) ?? [];
    if (!found) return this.reportUnknown(name, at, builtIns);
    if (!rival) return found;
    const message = `"${name}" may be ${describeDeclaration(found)} or ${describeDeclaration(rival)}`;
    return this.reporter.error("ambiguous-type", at.location, message, "name the packet by its path, or rename one");
  }

  private reportUnknown(name: string, at: SchemaNode, builtIns: readonly string[]): undefined {
    if (this.lostSection || this.writtenNames.has(name)) return undefined;
    const isAlike = (key: string) => key.includes("/") === name.includes("/");
    const fix =
      this.reporter.diagnostics.length < MAX_SUGGESTIONS
        ? suggest(name, [...builtIns, ...[...this.declarations.keys()].filter(isAlike)])
        : "correct the name, or declare it";
    return this.reporter.error("unknown-type", at.location, `unknown type "${name}"`, fix);
  }

  pattern(source: string, at: SchemaNode): Pattern | undefined {
    if (!this.compiled.has(source) && !this.refused.has(source)) this.compile(source);
    const fault = this.refused.get(source);
    if (fault) this.reporter.error("invalid-pattern", at.location, fault.message, fault.fix);
    return this.compiled.get(source);
  }

  private compile(source: string): void {
    try {
      this.compiled.set(source, { index: this.compiled.size, source, dfa: compilePattern(source) });
    } catch (thrown) {
      if (!(thrown instanceof PatternError)) throw thrown;
      this.refused.set(source, thrown);
    }
  }
}

function describeDeclaration(declaration: Declaration): string {
  const name = declaration.kind === "packet" ? declaration.path : `the ${declaration.kind}`;
  return `${name} (line ${declaration.location.line})`;
}

export function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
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

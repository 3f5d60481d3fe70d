import { type Diagnostic, error } from "../diagnostics.js";
import type { Declaration, EnumMember, Field, Named, Schema } from "../ir/schema.js";
import { declarationsOf } from "../plan/graph.js";

/** How one kind of name is spelled in a language. */
export interface NameRule<Owner = unknown> {
  spell(codeName: string, owner: Owner): string;
  /** Keywords, built-in and runtime names, and generated members. */
  readonly reserved?: Iterable<string>;
  /** For names that no list can hold, such as Go's file suffixes. */
  isReserved?(name: string, owner: Owner): boolean;
  /** Steps aside from a reserved name. The default adds an underscore. */
  escape?(name: string): string;
  /** Other identifiers that the name brings into its scope, such as `NoteFromJSON`. */
  derive?(name: string, owner: Owner): readonly string[];
  /** Names that differ only in case are the same name, as PHP's classes and methods are. */
  readonly foldCase?: boolean;
}

export interface Conventions {
  readonly type: NameRule<Declaration>;
  /** Spells a file's name without its extension. Case is always folded. */
  readonly file: NameRule<Declaration>;
  readonly field: NameRule<Declaration>;
  readonly member: NameRule<Declaration>;
}

export interface Names {
  type(declaration: Declaration): string;
  file(declaration: Declaration): string;
  field(field: Field): string;
  member(member: EnumMember): string;
  /** Names that collide. Return these from `emit`. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Whether Windows refuses a file of this name, with any extension. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(name);
}

/** Names everything in a schema. A name depends on its own spelling alone, so adding another never changes it. */
export function assignNames(schema: Schema, conventions: Conventions): Names {
  const diagnostics = new Map<Named, Diagnostic>();
  const types = new Namer(conventions.type, "type", diagnostics);
  const fields = new Namer(conventions.field, "field", diagnostics);
  const members = new Namer(conventions.member, "enum member", diagnostics);
  const isReserved = (name: string, owner: Declaration) =>
    isDeviceName(name) || conventions.file.isReserved?.(name, owner) === true;
  const files = new Namer({ ...conventions.file, isReserved, foldCase: true }, "file", diagnostics);

  const declarations = declarationsOf(schema);
  types.nameScope(declarations, (declaration) => declaration);
  files.nameScope(declarations, (declaration) => declaration);
  for (const packet of schema.packets) fields.nameScope(packet.fields, () => packet);
  for (const enumeration of schema.enums) members.nameScope(enumeration.members, () => enumeration);
  return {
    type: (declaration) => types.nameOf(declaration),
    file: (declaration) => files.nameOf(declaration),
    field: (field) => fields.nameOf(field),
    member: (member) => members.nameOf(member),
    diagnostics: [...diagnostics.values()],
  };
}

class Namer {
  private readonly names = new Map<Named, string>();
  private readonly reserved: ReadonlySet<string>;

  constructor(
    private readonly rule: NameRule<Declaration>,
    private readonly noun: string,
    private readonly diagnostics: Map<Named, Diagnostic>,
  ) {
    this.reserved = new Set([...(rule.reserved ?? [])].map((name) => this.fold(name)));
  }

  nameOf(entity: Named): string {
    const name = this.names.get(entity);
    if (name === undefined) throw new RangeError(`${this.noun} "${entity.name}" is not part of this schema`);
    return name;
  }

  nameScope<Entity extends Named>(entities: readonly Entity[], ownerOf: (entity: Entity) => Declaration): void {
    const taken = new Map<string, Named>();
    for (const entity of entities) {
      const owner = ownerOf(entity);
      const name = this.spell(entity, owner);
      this.names.set(entity, name);
      for (const identifier of this.identifiers(name, owner)) {
        const rival = taken.get(this.fold(identifier)) ?? entity;
        if (rival !== entity) this.reportClash(entity, rival, identifier);
        taken.set(this.fold(identifier), rival);
      }
    }
  }

  private spell(entity: Named, owner: Declaration): string {
    const { rule } = this;
    let name = rule.spell(entity.codeName, owner);
    const isTaken = (candidate: string) =>
      rule.isReserved?.(candidate, owner) ||
      this.identifiers(candidate, owner).some((identifier) => this.reserved.has(this.fold(identifier)));
    for (let tries = 0; tries < 8 && isTaken(name); tries++) name = rule.escape?.(name) ?? `${name}_`;
    return name;
  }

  private identifiers(name: string, owner: Declaration): string[] {
    return [name, ...(this.rule.derive?.(name, owner) ?? [])];
  }

  private fold(name: string): string {
    return this.rule.foldCase ? name.toLowerCase() : name;
  }

  private reportClash(entity: Named, rival: Named, identifier: string): void {
    if (this.diagnostics.has(entity)) return;
    const both = `"${entity.name}" and "${rival.name}" (line ${rival.location.line})`;
    const message = `${both} both need the ${this.noun} name ${identifier}`;
    const key = this.noun === "enum member" ? `an entry in the enum's "code_names"` : `a "code_name"`;
    this.diagnostics.set(entity, error("name-collision", entity.location, message, `give one of them ${key}`));
  }
}

/** Turns a block of white-space-separated words into a list, so that keyword tables stay compact. */
export function wordList(text: string): string[] {
  return text.trim().split(/\s+/);
}

import {
  CodeWriter,
  type Declaration,
  type Field,
  GENERATED_NOTICE,
  type GeneratedFile,
  type Names,
  type Schema,
} from "@packetsmith/core";
import type { Structures } from "ts-morph";
import { morph } from "./morph.js";
import type { Options } from "./options.js";
import { RUNTIME_EXPORTS } from "./runtime.js";

export interface Context {
  readonly schema: Schema;
  readonly options: Options;
  readonly names: Names;
  /** The schema's own types, whose names the runtime's give way to. */
  readonly typeNames: ReadonlySet<string>;
}

/** Without the margin. */
const MAX_LINE_LENGTH = 112;

/** One generated file. */
export class Module extends CodeWriter {
  private readonly pending: (() => void)[] = [];
  private readonly values = new Set<string>();

  constructor(
    readonly context: Context,
    private readonly name: string,
  ) {
    super(context.options.indent);
  }

  /** Imports a name from the runtime. A class that is only named in types says so with `asType`. */
  runtime(name: string, asType = false): string {
    const found = RUNTIME_EXPORTS.get(name);
    if (!found) throw new RangeError(`the runtime does not export ${name}`);
    const clashes = this.context.typeNames.has(name);
    this.import(`runtime/${found.file}`, clashes ? `${name} as $${name}` : name, asType || found.isType);
    return clashes ? `$${name}` : name;
  }

  /** Imports a name from another generated file. */
  sibling(file: string, name: string, asType = false): string {
    if (file !== this.name) this.import(`${file}.js`, name, asType);
    return name;
  }

  /** A declaration's class, or with `asType` only its type. */
  declared(declaration: Declaration, asType = true): string {
    const { names } = this.context;
    return this.sibling(names.file(declaration), names.type(declaration), asType);
  }

  /** A function or table in a declaration's file, such as `readJsonNote`. */
  companion(prefix: string, declaration: Declaration): string {
    const { names } = this.context;
    return this.sibling(names.file(declaration), prefix + names.type(declaration));
  }

  property(field: Field): string {
    return this.context.names.field(field);
  }

  declare(structure: Structures): this {
    const { indent } = this.context.options;
    const { printStructure, StructureKind } = morph();
    const text = printStructure(structure, { useTabs: indent === "\t", indentNumberOfSpaces: indent.length }).trimEnd();
    // ts-morph indents an initializer as a continued line, which is one level too many for an object.
    return this.blank().line(
      structure.kind === StructureKind.VariableStatement ? text.replaceAll(`\n${indent}`, "\n") : text,
    );
  }

  /** Writes a function after those that are under way, and returns its name. */
  helper(name: string, signature: string, body: () => void): string {
    this.pending.push(() => this.blank().block(`function ${name}${signature} {`, body));
    return name;
  }

  /** Writes a function for other generated files, and then the helpers that it asked for. */
  exported(name: string, signature: string, body: () => void): void {
    this.blank().line("/** @internal */").block(`export function ${name}${signature} {`, body);
    for (let next = this.pending.shift(); next; next = this.pending.shift()) next();
  }

  /** An `if` with one statement, on one line where that fits. */
  when(condition: string, statement: string): this {
    const line = `if (${condition}) ${statement}`;
    return line.length <= MAX_LINE_LENGTH
      ? this.line(line)
      : this.block(`if (${condition}) {`, () => this.line(statement));
  }

  /** Runs `body`, and adds a place to the path of any error from it. */
  locating(locate: "inField" | "inElement", place: string, body: () => void): void {
    this.block("try {", body, "} catch (error) {");
    this.indented(() => this.line(`throw ${this.runtime(locate)}(error, ${place});`)).line("}");
  }

  toFile(): GeneratedFile {
    const imports = this.imports().map(({ from, names }) => {
      const isValue = (name: string) => this.values.has(name);
      const hasValue = names.some(isValue);
      const keyword = hasValue ? "import" : "import type";
      const list = names.map((name) => (hasValue && !isValue(name) ? `type ${name}` : name));
      const line = `${keyword} { ${list.join(", ")} } from "./${from}";\n`;
      if (line.length <= MAX_LINE_LENGTH) return line;
      const rows = list.map((name) => `${this.context.options.indent}${name},\n`);
      return `${keyword} {\n${rows.join("")}} from "./${from}";\n`;
    });
    const heading = `// ${GENERATED_NOTICE}\n\n${imports.join("")}${imports.length > 0 ? "\n" : ""}`;
    return { path: `${this.name}.ts`, content: heading + this.toString() };
  }

  private import(from: string, name: string, asType: boolean): void {
    this.use({ from, name });
    if (!asType) this.values.add(name);
  }
}

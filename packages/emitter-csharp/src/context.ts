import {
  CodeWriter,
  type Declaration,
  type Documented,
  declarationsOf,
  defuseMarkup,
  docLines,
  type Field,
  fillList,
  type GeneratedFile,
  hasDeprecations,
  type Names,
  type Schema,
} from "@packetsmith/core";
import { nameSchema } from "./names.js";
import type { Options } from "./options.js";
import { HEADING } from "./runtime.js";

export interface Context {
  readonly schema: Schema;
  readonly options: Options;
  readonly names: Names;
  /** Names that both a schema's type and another's codec have, as with `AudioCodec` and `Audio`. */
  readonly contested: ReadonlySet<string>;
  readonly hasDeprecations: boolean;
}

export function createContext(schema: Schema, options: Options): Context {
  const names = nameSchema(schema);
  const types = new Set(declarationsOf(schema).map(names.type));
  const contested = new Set([...types].map((name) => `${name}Codec`).filter((name) => types.has(name)));
  return { schema, options, names, contested, hasDeprecations: hasDeprecations(schema) };
}

const LINE_WIDTH = 100;

/** One generated file. Those under `Runtime/` are in the runtime's namespace. */
export class SourceFile extends CodeWriter {
  private readonly isInternal: boolean;
  private readonly helpers = new Set<string>();
  private readonly pending: (() => void)[] = [];

  /** `hides` tells the names that members of the file's class take from types, in expressions. */
  constructor(
    readonly context: Context,
    private readonly path: string,
    private readonly hides: (name: string) => boolean = () => false,
  ) {
    super(context.options.indent);
    this.isInternal = path.startsWith("Runtime/");
  }

  /** Imports a platform type. */
  platform(name: string, from = "System"): string {
    this.use({ from });
    return name;
  }

  /** A declaration's type, where only a type can stand. */
  declared(declaration: Declaration): string {
    const name = this.context.names.type(declaration);
    return this.isInternal && this.context.contested.has(name) ? this.qualified(name) : name;
  }

  /** A type in an expression, by default one of the generated namespace. */
  owner(name: string, from = this.context.options.namespace): string {
    if (this.hides(name) || this.context.contested.has(name)) return this.qualified(name, from);
    const { namespace } = this.context.options;
    const isInScope = from === namespace || (this.isInternal && from === `${namespace}.Runtime`);
    return isInScope ? name : this.platform(name, from);
  }

  /** An internal class of the runtime, in an expression. */
  runtime(name: string): string {
    return this.owner(name, `${this.context.options.namespace}.Runtime`);
  }

  codec(declaration: Declaration): string {
    return this.runtime(`${this.context.names.type(declaration)}Codec`);
  }

  property(field: Field): string {
    return this.context.names.field(field);
  }

  braces(header: string, body: () => void): this {
    return this.line(header).block("{", body);
  }

  /** Writes `opening`, the items and `closing`, on one line if they fit, or else an item a line. */
  list(opening: string, items: readonly string[], closing: string): this {
    const line = opening + items.join(", ") + closing;
    if (line.length <= LINE_WIDTH || items.length === 0) return this.line(line);
    return this.line(opening).indented(() => this.line(items.join(",\n") + closing));
  }

  /** An array of many short values. */
  array(type: string, values: readonly (string | number | boolean)[]): string {
    if (values.length === 0) return `new ${type}[0]`;
    const lines = fillList(values, LINE_WIDTH - 20);
    if (lines.length === 1) return `new ${type}[] { ${values.join(", ")} }`;
    return [`new ${type}[]`, "{", ...lines.map((line) => this.context.options.indent + line), "}"].join("\n");
  }

  /** A member whose body is one expression. */
  arrow(header: string, expression: string): this {
    const line = `${header} => ${expression};`;
    if (line.length <= LINE_WIDTH) return this.line(line);
    return this.line(`${header} =>`).indented(() => this.line(`${expression};`));
  }

  summary(text: string): this {
    return this.blank().line(`/// <summary>${text}</summary>`);
  }

  /** The doc comment and deprecation of something in the schema. `fallback` is markup. */
  document(subject: Documented, fallback: string): this {
    const lines = docLines(subject, defuseMarkup);
    if (!subject.description?.trim()) lines.unshift(fallback);
    if (lines.length === 1) this.summary(lines.join());
    else this.blank().lines(["<summary>", ...lines, "</summary>"].map((line) => `/// ${line}`.trimEnd()));
    return subject.deprecated ? this.line(`[${this.platform("Obsolete")}]`) : this;
  }

  /** Asks for a private method, which {@link flushHelpers} writes, and returns its name. */
  helper(result: string, stem: string, parameters: string, body: () => void): string {
    let name = stem;
    for (let count = 2; this.helpers.has(name); count++) name = stem + count;
    this.helpers.add(name);
    this.pending.push(() => this.blank().braces(`private static ${result} ${name}(${parameters})`, body));
    return name;
  }

  flushHelpers(): void {
    for (const write of this.pending) write();
    this.pending.length = 0;
  }

  /** Runs `body`, and adds a step to the path of any exception from it. */
  locating(step: string, body: () => void): void {
    this.braces("try", body).braces(`catch (PacketException error) when (error.${step})`, () => this.line("throw;"));
  }

  /** Writes the namespace around `body`, and ends the file. */
  finish(body: () => void): GeneratedFile {
    const { options, hasDeprecations } = this.context;
    this.braces(`namespace ${options.namespace}${this.isInternal ? ".Runtime" : ""}`, body);
    const spaces = this.imports().map(({ from }) => from);
    const isSystem = (space: string) => /^System\b/.test(space);
    const usings = [...spaces.filter(isSystem), ...spaces.filter((space) => !isSystem(space))];
    const sections = [
      usings.map((space) => `using ${space};\n`).join(""),
      hasDeprecations ? "#pragma warning disable 612, 618 // What is obsolete is still read and written.\n" : "",
      this.toString(),
    ];
    return { path: this.path, content: HEADING + sections.filter(Boolean).join("\n") };
  }

  private qualified(name: string, from = this.context.options.namespace): string {
    return `global::${from}.${name}`;
  }
}

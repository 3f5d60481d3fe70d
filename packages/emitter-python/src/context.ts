import {
  CodeWriter,
  type Declaration,
  type Field,
  GENERATED_NOTICE,
  type GeneratedFile,
  type Import,
  type Names,
  type Schema,
} from "@packetsmith/core";
import type { Options } from "./options.js";

export interface Context {
  readonly schema: Schema;
  readonly options: Options;
  readonly names: Names;
}

export const RUNTIME_PACKAGE = "packet_runtime";

/** For a bracketed list, which may start some levels in. */
const WIDTH = 96;

const fits = (code: string) => code.length <= WIDTH && !code.includes("\n");

/** One generated module. It imports both as part of a package and flat from its folder. */
export class Module extends CodeWriter {
  /** Module-level constants, which go before the body. */
  readonly constants = new Map<string, string>();
  private readonly siblings = new CodeWriter("");
  private readonly deferred = new Set<string>();
  private usesRuntime = false;

  constructor(
    readonly context: Context,
    private readonly name: string,
    private readonly summary: string,
  ) {
    super(context.options.indent, "");
  }

  /** A name in the runtime. They are all reached through `rt`, so that none can clash with the schema's. */
  runtime(name: string): string {
    this.usesRuntime = true;
    return `rt.${name}`;
  }

  /** A call of a function or class in the runtime. */
  call(name: string, ...values: readonly string[]): string {
    return this.bracket(`${this.runtime(name)}(`, values, ")");
  }

  sibling(file: string, name: string): string {
    return file === this.name ? name : this.siblings.use({ from: file, name });
  }

  declared(declaration: Declaration): string {
    const { names } = this.context;
    return this.sibling(names.file(declaration), names.type(declaration));
  }

  /** Imports a declaration after the body, because its module imports this one. */
  defer(declaration: Declaration): void {
    this.deferred.add(this.context.names.file(declaration));
  }

  attribute(...path: readonly Field[]): string {
    return path.map(this.context.names.field).join(".");
  }

  /** Items on one line if they fit, and otherwise one to a line. */
  bracket(opening: string, items: readonly string[], closing: string): string {
    const flat = opening + items.join(", ") + closing;
    if (fits(flat)) return flat;
    return this.hang(
      opening,
      items.map((item) => `${item},`),
      closing,
    );
  }

  tuple(items: readonly string[]): string {
    return items.length === 1 ? this.spread("(", [`${items[0]},`], ")") : this.bracket("(", items, ")");
  }

  /** Parts that are separated by a space, or by a line break if they are long. */
  spread(opening: string, parts: readonly string[], closing: string): string {
    const flat = opening + parts.join(" ") + closing;
    return fits(flat) ? flat : this.hang(opening || "(", parts, closing || ")");
  }

  /** Terms joined by an operator, in parentheses if they need several lines. */
  chain(operator: string, terms: readonly string[]): string {
    const parts = terms.map((term, index) => (index === 0 ? term : `${operator} ${term}`));
    return this.spread("", parts, "");
  }

  /** Lines indented between brackets. */
  hang(opening: string, lines: readonly string[], closing: string): string {
    const { indent } = this.context.options;
    return [opening, ...lines.map((line) => indent + line.replaceAll("\n", `\n${indent}`)), closing].join("\n");
  }

  /** Starts a top-level definition. */
  gap(): this {
    return this.line("", "");
  }

  /** Generated modules are imported in the order of their `ranks`, and otherwise of their names. */
  toFile(ranks: ReadonlyMap<string, number> = new Map()): GeneratedFile {
    const siblings = this.siblings.imports().sort((a, b) => (ranks.get(a.from) ?? 0) - (ranks.get(b.from) ?? 0));
    const [early, late] = [false, true].map((wanted) =>
      siblings.filter(({ from }) => this.deferred.has(from) === wanted),
    );
    const imports = this.importBothWays(early ?? [], this.usesRuntime);
    const lateImports = this.importBothWays(late ?? [], false);
    const body = this.toString().trimEnd();
    const paragraphs = [
      `# ${GENERATED_NOTICE}\n"""${this.summary}"""`,
      "# fmt: off\n# isort: skip_file",
      this.name === "__init__" ? "" : "from __future__ import annotations",
      this.standardImports(),
      imports,
      [...this.constants.values()].join("\n"),
    ];
    const head = paragraphs.filter(Boolean).join("\n\n");
    const tail = lateImports && `\n\n\n# These modules import this one, so they come last.\n${lateImports}`;
    return { path: `${this.name}.py`, content: `${head}\n${body.startsWith("\n") ? "" : "\n"}${body}${tail}\n` };
  }

  private standardImports(): string {
    const imports = this.imports();
    const whole = imports.filter(({ names }) => names.length === 0).map(({ from }) => `import ${from}`);
    const named = imports.filter(({ names }) => names.length > 0).map((each) => this.importLine("", each));
    return [...whole, ...named].join("\n");
  }

  private importBothWays(imports: readonly Import[], runtime: boolean): string {
    if (imports.length === 0 && !runtime) return "";
    const lines = (dot: string) => imports.map((each) => this.importLine(dot, each));
    if (this.name === "__init__") return lines(".").join("\n");
    const alias = runtime ? [`import ${RUNTIME_PACKAGE} as rt`] : [];
    const condition = `if ${this.use({ from: "typing", name: "TYPE_CHECKING" })} or __package__:`;
    const relative = this.hang(condition, [...alias.map((line) => `from . ${line}`), ...lines(".")], "else:");
    return this.hang(relative, [...alias, ...lines("")], "").trimEnd();
  }

  private importLine(dot: string, { from, names }: Import): string {
    const sorted = sortNames(names);
    const flat = `from ${dot}${from} import ${sorted.join(", ")}`;
    return fits(flat) ? flat : this.bracket(`from ${dot}${from} import (`, sorted, ")");
  }
}

/** As isort has them: constants, then classes, then functions. */
export function sortNames(names: readonly string[]): string[] {
  const rank = (name: string) => (/^[A-Z\d_]{2,}$/.test(name) ? 0 : /^[A-Z]/.test(name) ? 1 : 2);
  return names.toSorted((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
}

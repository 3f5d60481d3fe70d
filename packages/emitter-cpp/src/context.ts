import {
  CodeWriter,
  type Declaration,
  type Documented,
  docLines,
  type Field,
  fillLines,
  GENERATED_NOTICE,
  type GeneratedFile,
  type Names,
  type Schema,
} from "@packetsmith/core";
import { quote } from "./literals.js";
import { ACCESSOR_VERBS, memberName, nameSchema } from "./names.js";
import type { Options } from "./options.js";
import { type Profile, profileOf } from "./profile.js";
import { RUNTIME_WORDS } from "./runtime.js";

export interface Context {
  readonly schema: Schema;
  readonly options: Options;
  readonly profile: Profile;
  readonly names: Names;
  /** Whether a member or something in the runtime could hide a type of this name. */
  mayBeHidden(typeName: string): boolean;
}

/** Accessors, and the methods of a `Codec`. */
const MEMBER_NAME = new RegExp(`^(${[...ACCESSOR_VERBS, "Read", "Write"].join("|")})[A-Z]`);

export function createContext(schema: Schema, options: Options): Context {
  const mayBeHidden = (name: string) => RUNTIME_WORDS.has(name) || MEMBER_NAME.test(name);
  return { schema, options, profile: profileOf(schema, options), names: nameSchema(schema), mayBeHidden };
}

const LINE_WIDTH = 120;

/** One generated header or source file. */
export class SourceFile extends CodeWriter {
  private usesDeprecated = false;
  private captured?: CodeWriter;

  constructor(
    readonly context: Context,
    readonly path: string,
  ) {
    super(context.options.indent);
  }

  get embedded(): boolean {
    return this.context.profile.embedded;
  }

  /** Takes `<system>` headers and paths in the output. */
  include(...headers: readonly string[]): this {
    for (const from of headers) if (from !== this.path) this.use({ from });
    return this;
  }

  /** What to call a packet, enum or union. */
  typeName(declaration: Declaration): string {
    const { names, options, mayBeHidden } = this.context;
    const name = names.type(declaration);
    this.usesDeprecated ||= declaration.deprecated;
    return mayBeHidden(name) ? `::${options.namespace}::${name}` : name;
  }

  /** A field of the packet that a codec works on. */
  member(field: Field): string {
    return `packet.${memberName(this.context.names, field)}`;
  }

  /** How an error's path names a field. */
  place(field: Field): string {
    return `{${field.id}, ${quote(field.name)}}`;
  }

  doc(subject: Documented): this {
    // A backslash starts a Doxygen command, and at the end of a line, or as a trigraph, joins the next one to it.
    const defuse = (line: string) => line.replaceAll("\\", "\\\\").replace(/(\\|\?\?\/)$/, "$1.");
    return this.lines(docLines(subject, defuse).map((line) => `/// ${line}`.trimEnd()));
  }

  inNamespace(name: string, body: () => void): this {
    this.blank()
      .line(name === "" ? "namespace {" : `namespace ${name} {`)
      .blank();
    body();
    return this.blank().line(`}  // namespace ${name}`.trimEnd()).blank();
  }

  /** `head(items)tail`, on one line if it fits. */
  list(head: string, items: readonly string[], tail: string): string {
    const line = head + items.join(", ") + tail;
    const { indent } = this.context.options;
    if (line.length + indent.length <= LINE_WIDTH) return line;
    return `${head}\n${items.map((item) => indent + indent + item).join(",\n")}${tail}`;
  }

  /** Breaks a long condition into lines after its `&&` and `||`. */
  wrap(condition: string): string {
    const terms = condition.match(/(?:"(?:[^"\\]|\\.)*"|[^"])+?(?: &&| \|\||$)/g) ?? [];
    return fillLines(
      terms.map((term) => term.trim()),
      LINE_WIDTH - 16,
    ).join(`\n${this.context.options.indent}`);
  }

  /** Defines a function. Parameters that the body does not use lose their names, so that no compiler warns of them. */
  define(head: string, parameters: readonly string[], suffix: string, body: () => void): void {
    const code = this.capture(body);
    const outsideStrings = code.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, "");
    const named = parameters.map((parameter) =>
      parameter.replace(/ (\w+)$/, (all, name) => (new RegExp(`\\b${name}\\b`).test(outsideStrings) ? all : "")),
    );
    const opening = this.list(`${this.embedded ? "inline " : ""}${head}(`, named, `)${suffix} {`);
    this.blank().block(opening, () => this.line(code));
  }

  /** Runs `statement` if `condition` holds. */
  when(condition: string, statement: string, keyword = "if"): this {
    const line = `${keyword} (${condition}) ${statement}`;
    if (keyword === "if" && !line.includes("\n") && line.length <= LINE_WIDTH - 16) return this.line(line);
    return this.block(`${keyword} (${condition}) {`, () => this.line(statement));
  }

  /** Runs calls that return false when they fail, and then `failure` if one did. */
  guard(steps: readonly string[], failure: string, keyword = "if"): this {
    const fits = steps.join(" || !").length <= LINE_WIDTH - 24;
    const joiner = fits ? " || " : ` ||\n${this.context.options.indent}`;
    return this.when(steps.map((step) => `!${step}`).join(joiner), `return ${failure};`, keyword);
  }

  lambda(parameters: string, result: string): string {
    const { indent } = this.context.options;
    return `[&](${parameters}) {\n${indent}return ${result.replaceAll("\n", `\n${indent}`)};\n}`;
  }

  toFile(): GeneratedFile {
    if (this.usesDeprecated) this.include("runtime/compiler.hpp");
    const headers = this.imports().map(({ from }) => from);
    const own = headers.filter((header) => header === this.path.replace(/\.cpp$/, ".hpp"));
    const groups = [
      own.map((header) => `"${header}"`),
      headers.filter((header) => header.startsWith("<")),
      headers.filter((header) => !header.startsWith("<") && !own.includes(header)).map((header) => `"${header}"`),
    ];
    const body = this.toString().trim();
    const paragraphs = [
      `// ${GENERATED_NOTICE}`,
      this.path.endsWith(".hpp") ? "#pragma once" : "",
      ...groups.map((group) => group.map((header) => `#include ${header}`).join("\n")),
      ...(this.usesDeprecated ? ["PACKETSMITH_ALLOW_DEPRECATED", body, "PACKETSMITH_END_ALLOW_DEPRECATED"] : [body]),
    ];
    return { path: this.path, content: `${paragraphs.filter(Boolean).join("\n\n")}\n` };
  }

  /** Diverts what `body` writes, and returns it. */
  private capture(body: () => void): string {
    const writer = new CodeWriter(this.context.options.indent);
    this.captured = writer;
    body();
    this.captured = undefined;
    return writer.toString().trimEnd();
  }

  override lines(texts: readonly string[]): this {
    if (!this.captured) return super.lines(texts);
    this.captured.lines(texts);
    return this;
  }

  override blank(): this {
    if (!this.captured) return super.blank();
    this.captured.blank();
    return this;
  }

  override indented(body: () => void): this {
    if (!this.captured) return super.indented(body);
    this.captured.indented(body);
    return this;
  }
}

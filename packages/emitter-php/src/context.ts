import {
  CodeWriter,
  type Declaration,
  type Documented,
  declarationsOf,
  defuseBlockComment,
  docLines,
  type EnumMember,
  type Field,
  GENERATED_NOTICE,
  type GeneratedFile,
  type Names,
  pascalCase,
  type Schema,
} from "@packetsmith/core";
import { nameSchema } from "./names.js";
import type { Options } from "./options.js";
import { LINE_WIDTH, wrapLongLines } from "./wrapping.js";

/** What all the files of one run share. */
export interface Context {
  readonly schema: Schema;
  readonly options: Options;
  readonly names: Names;
  /** The schema's classes, in lower case. An import must not hide one. */
  readonly declared: ReadonlySet<string>;
}

export function createContext(schema: Schema, options: Options): Context {
  const names = nameSchema(schema);
  const declarations = declarationsOf(schema);
  return { schema, options, names, declared: new Set(declarations.map((each) => names.type(each).toLowerCase())) };
}

/** One class's file while it is being printed. */
export class PhpFile extends CodeWriter {
  readonly schema: Schema;
  readonly names: Names;
  private readonly spellings = new Map<string, string>();

  /** `folder` is also the last part of the namespace. */
  constructor(
    private readonly context: Context,
    private readonly className: string,
    private readonly folder?: "Runtime",
  ) {
    super(context.options.indent);
    this.schema = context.schema;
    this.names = context.names;
  }

  /** What to call a class of the `Runtime` namespace here. */
  runtime(name: string): string {
    return this.spellings.get(name) ?? this.import(name, `${this.context.options.namespace}\\`, `Runtime\\${name}`);
  }

  builtIn(name: string): string {
    return this.spellings.get(name) ?? this.import(name, "", `\\${name}`);
  }

  /** A class is imported, unless that would hide one of the schema's. Then it goes by its qualified name. */
  private import(name: string, prefix: string, qualified: string): string {
    const isTaken = this.context.declared.has(name.toLowerCase());
    const spelling = isTaken ? qualified : this.use({ from: prefix + qualified.replace(/^\\/, ""), name });
    this.spellings.set(name, spelling);
    return spelling;
  }

  type(declaration: Declaration): string {
    return this.names.type(declaration);
  }

  member(enumeration: Declaration, member: EnumMember): string {
    return `${this.type(enumeration)}::${this.names.member(member)}`;
  }

  property(field: Field, owner = "$this"): string {
    return `${owner}->${this.names.field(field)}`;
  }

  methodName(prefix: string, field: Field): string {
    return prefix + pascalCase(this.names.field(field));
  }

  doc(subject: Partial<Documented>, tags: readonly string[] = []): this {
    const prose = docLines(subject, (line) => defuseBlockComment(line).replace(/(^|[\s{])@/g, "$1\\@"));
    const allTags = subject.deprecated ? [...tags, "@deprecated"] : tags;
    const lines = prose.length > 0 && allTags.length > 0 ? [...prose, "", ...allTags] : [...prose, ...allTags];
    if (lines.length <= 1) return this.lines(lines.map((line) => `/** ${line} */`));
    return this.line("/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */");
  }

  /** A class or an enum. `heading` makes its first line from its name. */
  declare(heading: (name: string) => string, body: () => void): GeneratedFile {
    // A name that has stepped aside from a reserved one ends in an underscore.
    const exemption = this.className.endsWith("_") ? " // phpcs:ignore Squiz.Classes.ValidClassName" : "";
    this.line(heading(this.className) + exemption).block("{", body);
    return this.finish();
  }

  method(head: string, parameters: readonly string[], returns: string | undefined, body: () => void): this {
    const tail = returns === undefined ? ")" : `): ${returns}`;
    const signature = `${head}(${parameters.join(", ")}${tail}`;
    const fits = this.context.options.indent.length + signature.length <= LINE_WIDTH || parameters.length === 0;
    if (fits && !parameters.some((parameter) => parameter.startsWith("private "))) {
      return this.line(signature).block("{", body).blank();
    }
    this.line(`${head}(`).indented(() => this.lines(parameters.map((parameter) => `${parameter},`)));
    return this.block(`${tail} {`, body).blank();
  }

  /** A method that other generated classes and the runtime call. */
  internal(head: string, parameters: readonly string[], returns: string, body: () => void): this {
    return this.doc({}, ["@internal"]).method(`public ${head}`, parameters, returns, body);
  }

  /** Runs `body`, and rethrows a fault as `located`, which adds a step to the path of `$fault`. */
  locating(located: string, body: () => void): this {
    this.block("try {", body, "");
    return this.block(`} catch (${this.runtime("Fault")} $fault) {`, () => this.line(`throw ${located};`));
  }

  private finish(): GeneratedFile {
    const { namespace, indent, strict_types } = this.context.options;
    const paragraphs = [
      "<?php",
      `// ${GENERATED_NOTICE}`,
      strict_types ? "declare(strict_types=1);" : "",
      `namespace ${this.folder ? `${namespace}\\${this.folder}` : namespace};`,
      this.imports()
        .map(({ from }) => `use ${from};`)
        .join("\n"),
      wrapLongLines(this.toString(), indent),
    ];
    const path = `${this.folder ? `${this.folder}/` : ""}${this.className}.php`;
    return { path, content: paragraphs.filter(Boolean).join("\n\n") };
  }
}

/** The variables of a loop over a list or map. The field's own is at level 1. */
export function loopVariables(
  level: number,
): Record<"items" | "item" | "index" | "key" | "count" | "comma" | "outer" | "base", string> {
  const named = (name: string) => `$${name}${level > 1 ? level : ""}`;
  return {
    items: named("items"),
    item: named("item"),
    index: named("index"),
    key: named("key"),
    count: named("count"),
    comma: named("comma"),
    outer: named("outer"),
    base: named("entry"),
  };
}

/** The depth of what lies `levels` inside the packet at `$depth`. */
export function depthAt(levels: number): string {
  return `$depth + ${levels}`;
}

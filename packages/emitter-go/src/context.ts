import {
  CodeWriter,
  type Declaration,
  type Enum,
  type EnumMember,
  type Format,
  GENERATED_NOTICE,
  type GeneratedFile,
  type Schema,
} from "@packetsmith/core";
import type { GoNames } from "./names.js";
import type { Options } from "./options.js";

export interface Context {
  readonly schema: Schema;
  readonly options: Options;
  readonly names: GoNames;
}

/** How each format is spelled inside an identifier. */
export const FORMAT_NAMES: Readonly<Record<Format, string>> = {
  packed: "Packed",
  aligned4: "Aligned4",
  aligned8: "Aligned8",
  tlv: "TLV",
  msgpack: "MsgPack",
  json: "JSON",
};

/** The formats that are read and written from first byte to last, and so share their printers. */
export const SEQUENTIAL_FORMATS = ["json", "msgpack", "tlv"] as const;
export type SequentialFormat = (typeof SEQUENTIAL_FORMATS)[number];

/** One generated file. Whatever is written to it must already be as gofmt would leave it. */
export class GoFile extends CodeWriter {
  readonly schema: Schema;
  readonly names: GoNames;

  constructor(private readonly context: Context) {
    super("\t");
    this.schema = context.schema;
    this.names = context.names;
  }

  /** Imports the package of a name such as `math.Abs`, and returns the name. */
  std(qualified: string): string {
    this.use({ from: qualified.slice(0, qualified.indexOf(".")) });
    return qualified;
  }

  type(declaration: Declaration): string {
    return this.names.type(declaration);
  }

  member(enumeration: Enum, member: EnumMember): string {
    return this.names.companion(enumeration, this.names.member(member));
  }

  comment(...lines: readonly string[]): this {
    return this.lines(lines.map((line) => `// ${line}`.trimEnd()));
  }

  func(signature: string, body: string | (() => void), ...doc: readonly string[]): this {
    return this.blank()
      .comment(...doc)
      .block(`func ${signature} {`, typeof body === "string" ? () => this.line(body) : body);
  }

  if(condition: string, body: string | (() => void)): this {
    return this.block(`if ${condition} {`, typeof body === "string" ? () => this.line(body) : body);
  }

  ifElse(condition: string, whenTrue: () => void, whenFalse: () => void): this {
    return this.block(`if ${condition} {`, whenTrue, "").block("} else {", whenFalse);
  }

  /** Cases stand level with their `switch`. */
  switch(subject: string, cases: () => void): this {
    this.line(`switch ${subject} {`);
    cases();
    return this.line("}");
  }

  case(label: string, body: string | (() => void)): this {
    const opening = label === "default" ? "default:" : `case ${label}:`;
    return this.block(opening, typeof body === "string" ? () => this.line(body) : body, "");
  }

  /** Writes rows of two cells, the second ones aligned. A comment starts a new run of rows, as it does for gofmt. */
  columns(rows: readonly Row[]): this {
    const runs: Row[][] = [];
    for (const row of rows) {
      const run = row.doc?.length ? undefined : runs.at(-1);
      if (run) run.push(row);
      else runs.push([row]);
    }
    for (const run of runs) {
      const width = run.reduce((widest, { left }) => Math.max(widest, left.length), 0);
      for (const { left, right, doc = [] } of run) this.comment(...doc).line(`${left.padEnd(width)} ${right}`);
    }
    return this;
  }

  toFile(path: string, packageDoc = ""): GeneratedFile {
    const imports = this.imports().map(({ from }) => `"${from}"`);
    const parts = [
      `// ${GENERATED_NOTICE}`,
      `${packageDoc && `// ${packageDoc}\n`}package ${this.context.options.package}`,
      imports.length > 1 ? `import (\n\t${imports.join("\n\t")}\n)` : imports.map((from) => `import ${from}`).join(""),
      this.toString(),
    ];
    return { path, content: parts.filter(Boolean).join("\n\n") };
  }
}

export interface Row {
  readonly left: string;
  readonly right: string;
  readonly doc?: readonly string[];
}

/** A variable of a loop that is nested `level` deep, counting from 1. */
export function local(name: string, level: number): string {
  return level === 1 ? name : `${name}${level}`;
}

import {
  CodeWriter,
  type Declaration,
  FORMAT_TITLES,
  type Format,
  GENERATED_NOTICE,
  type GeneratedFile,
  type Names,
  type Schema,
} from "@packetsmith/core";
import type { Options } from "./options.js";

export interface Context {
  readonly schema: Schema;
  readonly options: Options;
  readonly names: Names;
  /** Core's features, and those that only this runtime tells apart. */
  readonly features: ReadonlySet<string>;
}

/** Opens every source file. rustfmt leaves a file with this attribute alone. */
export const HEADING = `// ${GENERATED_NOTICE}\n#![cfg_attr(rustfmt, rustfmt::skip)]\n\n`;

/** One generated file. It reaches the others through `super`, so the output can sit anywhere in a crate. */
export class Module extends CodeWriter {
  constructor(
    readonly context: Context,
    private readonly name: string,
  ) {
    super(context.options.indent);
  }

  /** Imports one of the runtime's public names. */
  public(name: string): string {
    return this.use({ from: "super::runtime", name });
  }

  /** Any other name of the runtime goes by a path, and so takes none from the schema. */
  runtime(path: string): string {
    this.public("self as rt");
    return `rt::${path}`;
  }

  declared(declaration: Declaration): string {
    const { names } = this.context;
    const name = names.type(declaration);
    return names.file(declaration) === this.name ? name : this.use({ from: "super", name });
  }

  format(format: Format): string {
    return `${this.public("Format")}::${FORMAT_TITLES[format]}`;
  }

  result(type: string): string {
    return `Result<${type}, ${this.public("PacketError")}>`;
  }

  /** Adds a field to the path of any error from a call, and returns that error. */
  inField(call: string, quotedName: string): string {
    this.public("InField");
    return `${call}.in_field(${quotedName})?`;
  }

  derive(...traits: string[]): this {
    const serde = this.context.options.serde ? ["serde::Serialize", "serde::Deserialize"] : [];
    return this.line(`#[derive(${[...traits, ...serde].join(", ")})]`);
  }

  /** A block that starts a paragraph, after its comments and attributes. */
  item(above: readonly string[], opening: string, body: () => void): this {
    return this.blank().lines(above).block(`${opening} {`, body);
  }

  toFile(): GeneratedFile {
    const rank = (from: string) => (from.startsWith("std") ? 0 : from.startsWith("super") ? 2 : 1);
    const selfFirst = (a: string, b: string) => Number(b.startsWith("self")) - Number(a.startsWith("self"));
    const groups = ["", "", ""];
    for (const { from, names } of this.imports()) {
      const isSingle = names.length === 1 && !names[0]?.startsWith("self");
      groups[rank(from)] += `use ${from}::${isSingle ? names[0] : `{${names.toSorted(selfFirst).join(", ")}}`};\n`;
    }
    const imports = groups.map((group) => group && `${group}\n`).join("");
    return { path: `${this.name}.rs`, content: HEADING + imports + this.toString() };
  }
}

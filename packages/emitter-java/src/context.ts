import {
  CodeWriter,
  chunks,
  type Declaration,
  type Field,
  fillLines,
  GENERATED_NOTICE,
  type GeneratedFile,
  type Names,
  type Schema,
} from "@packetsmith/core";
import { IMPORTS, propertyName, specName } from "./names.js";
import type { Options } from "./options.js";

export interface Context {
  readonly schema: Schema;
  readonly options: Options;
  readonly names: Names;
}

const LINE_WIDTH = 100;

/** HotSpot never compiles a method past 8,000 bytes, and a class file holds none past 65,535. */
export const FIELDS_PER_METHOD = 32;

/** Lists items after `opening`: on its line if they fit, and else on continuation lines. */
export function wrapped(indent: string, opening: string, items: readonly string[], closing: string): string {
  const line = opening + items.join(", ") + closing;
  if (items.length === 0 || line.length + indent.length <= LINE_WIDTH) return line;
  const pieces = items.map((item, index) => item + (index < items.length - 1 ? "," : closing));
  const rest = fillLines(pieces, LINE_WIDTH - 3 * indent.length).map((each) => indent + indent + each);
  return [opening.trimEnd(), ...rest].join("\n");
}

/** A method of a generated class. */
export interface Method {
  readonly name: string;
  /** Each is a type and a name. */
  readonly parameters: readonly string[];
  readonly overrides?: boolean;
  readonly throws?: boolean;
}

/** One generated file, which holds one top-level type. */
export class JavaFile extends CodeWriter {
  private usesDeprecated = false;

  constructor(
    readonly context: Context,
    readonly name: string,
  ) {
    super(context.options.indent);
  }

  imported(name: keyof typeof IMPORTS): string {
    return this.use({ from: IMPORTS[name], name });
  }

  declared(declaration: Declaration): string {
    const name = this.context.names.type(declaration);
    this.usesDeprecated ||= declaration.deprecated && name !== this.name;
    return name;
  }

  variable(field: Field): string {
    return this.context.names.field(field);
  }

  /** A field of this packet. It is always qualified, so that no local can hide it. */
  own(field: Field): string {
    return `this.${this.variable(field)}`;
  }

  /** A call that reads a field of another packet. */
  getter(field: Field): string {
    this.usesDeprecated ||= field.deprecated;
    return `get${propertyName(this.variable(field))}()`;
  }

  spec(field: Field): string {
    return specName(this.variable(field));
  }

  wrapped(opening: string, items: readonly string[], closing: string): string {
    return wrapped(this.context.options.indent, opening, items, closing);
  }

  /** Adds the throws clause to a signature, on a continuation line if it does not fit. */
  throwing(signature: string): string {
    return this.wrapped(`${signature} `, ["throws PacketException"], "");
  }

  member(heading: readonly string[], signature: string, body: () => void): this {
    return this.blank().lines(heading).block(`${signature} {`, body);
  }

  method({ name, parameters, overrides, throws }: Method, body: () => void): this {
    const signature = `void ${name}(${parameters.join(", ")})${throws ? " throws PacketException" : ""}`;
    return this.member(overrides ? ["@Override"] : [], overrides ? signature : `private ${signature}`, body);
  }

  /** Writes a method that deals with each item in turn. If they are many, it calls one part for each run of them. */
  splitMethod<Item>(method: Method, items: readonly Item[], print: (run: readonly Item[]) => void): void {
    const runs = chunks(items, FIELDS_PER_METHOD);
    if (runs.length <= 1) {
      this.method(method, () => print(items));
      return;
    }
    const names = method.parameters.map((parameter) => parameter.split(" ")[1]).join(", ");
    const partName = (index: number) => `${method.name}Part${index + 1}`;
    this.method(method, () => this.lines(runs.map((_, index) => `${partName(index)}(${names});`)));
    for (const [index, run] of runs.entries()) {
      this.method({ ...method, name: partName(index), overrides: false }, () => print(run));
    }
  }

  ifElse(condition: string, then: () => void, otherwise?: () => void): void {
    this.block(`if (${condition}) {`, then, otherwise ? "} else {" : "}");
    if (otherwise) this.indented(otherwise).line("}");
  }

  /** Runs `body`, and adds the field that `place` gives to the path of any fault from it. */
  locating(place: string, body: () => void): void {
    this.block("try {", body, "} catch (PacketException fault) {");
    this.indented(() => this.line(`throw fault.inField(${place});`)).line("}");
  }

  /** `heading` goes just before the type's declaration. */
  toFile(heading: readonly string[]): GeneratedFile {
    const imports = this.imports().flatMap(({ from, names }) => names.map((name) => `import ${from}.${name};`));
    const paragraphs = [
      [`// ${GENERATED_NOTICE}`],
      [`package ${this.context.options.package};`],
      imports,
      [...heading, ...(this.usesDeprecated ? [SUPPRESS_DEPRECATION] : []), this.toString()],
    ];
    const content = paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
    return { path: `${this.name}.java`, content };
  }
}

export const SUPPRESS_DEPRECATION = '@SuppressWarnings("deprecation")';

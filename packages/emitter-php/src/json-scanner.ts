import { encodeText, type Field, type Packet, planKeyed } from "@packetsmith/core";
import { depthAt, type PhpFile } from "./context.js";
import { KeyedReaderPrinter } from "./keyed-reader.js";
import { call, quote } from "./literals.js";
import { printBlankPacket, sizeArguments } from "./reading.js";

/** PCRE refuses a pattern past a certain size, so a packet with many fields takes several. */
const MAX_CAPTURES = 24;

/**
 * Prints `scanJson`, the fast path for JSON as writers spell it. Fields are matched in runs, each with one regular
 * expression. A run ends at a nested packet or a list of packets, which have scanners of their own.
 */
export function printJsonScanner(file: PhpFile, packet: Packet): void {
  const scanner = file.runtime("JsonScanner");
  const { typeEntry, fields } = planKeyed(file.schema, packet, "json");
  const lastCertain = packet.fields.findLastIndex(({ presence }) => presence !== "optional");
  const run = new Run(file, scanner);
  const separator = (index: number): Part[] => {
    if (index === fields.length - 1) return [];
    return index < lastCertain ? [","] : [{ constant: "NEXT" }];
  };

  file.internal("static function scanJson", [`${scanner} $in`, "int $depth"], "self", () => {
    printBlankPacket(file);
    run.add("\\{(?:", literalPattern(typeEntry), ...separator(-1), ")?");
    for (const [index, field] of packet.fields.entries()) {
      const key = `${literalPattern(encodeText("json", field.name))}:`;
      const isOptional = field.presence === "optional";
      const assign = (value: string) => file.line(`${file.property(field, "$packet")} = ${value};`);
      const ifFound = (capture: string, body: () => void) =>
        isOptional ? file.block(`if (${capture} !== null) {`, body) : body();
      const nested = scanNested(file, field);
      if (nested === undefined) {
        const { constant, read } = tokenOf(file, field);
        const parts = [key, { constant }, ...separator(index)];
        run.capture(isOptional ? ["(?:", ...parts, ")?"] : parts, (found) => ifFound(found, () => assign(read(found))));
      } else if (isOptional) {
        run.capture([`(${key})?`], (found) =>
          ifFound(found, () => {
            assign(nested);
            run.add(...separator(index)).flush();
          }),
        );
        run.flush();
      } else {
        run.add(key).flush();
        assign(nested);
        run.add(...separator(index));
      }
    }
    run.add("\\}").flush();
    file.line("return $packet;");
  });
}

function scanNested(file: PhpFile, { type }: Field): string | undefined {
  if (type.kind === "packet") return call(`${file.type(type.packet)}::scanJson`, "$in", depthAt(1));
  if (type.kind !== "list" || type.item.kind !== "packet") return undefined;
  return call("$in->packets", `${file.type(type.item.packet)}::class`, depthAt(1), ...sizeArguments(type));
}

/** Which of the scanner's patterns captures a field, and what makes the field's value of the capture. */
function tokenOf(file: PhpFile, field: Field): { constant: string; read(found: string): string } {
  const { type } = field;
  const token = (constant: string, parse: (found: string) => string) => ({
    constant,
    read: (found: string) => new KeyedReaderPrinter(file, "json").present(field, parse(found)),
  });
  switch (type.kind) {
    case "bool":
      return { constant: "BOOL", read: (found) => `${found} === 'true'` };
    case "int":
      return type.quoted ? token("WORD", String) : token("INT", (found) => `(int) ${found}`);
    case "float":
      if (type.bits === 32) return token("FLOAT", (found) => `(float) ${found}`);
      return { constant: "FLOAT", read: (found) => `(float) ${found}` };
    case "string":
      return { constant: "TEXT", read: (found) => call("$in->text", found, ...sizeArguments(type)) };
    case "union":
    case "any":
    case "list":
    case "map":
      return token("VALUE", (found) => `$in->parse(${found}, $depth)`);
    default:
      return token("WORD", String);
  }
}

/** Bytes as a pattern that matches only them. */
function literalPattern(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes).replace(/[\\^$.*+?()[\]{}|~]/g, "\\$&");
}

/** The source of a pattern, or one of the scanner's constants. */
type Part = string | { readonly constant: string };

class Run {
  private parts: Part[] = [];
  private readers: ((found: string) => void)[] = [];
  private printed = 0;

  constructor(
    private readonly file: PhpFile,
    private readonly scanner: string,
  ) {}

  add(...parts: readonly Part[]): this {
    for (const part of parts) {
      const last = this.parts.at(-1);
      if (typeof part === "string" && typeof last === "string") this.parts[this.parts.length - 1] = last + part;
      else this.parts.push(part);
    }
    return this;
  }

  /** Adds parts that have one capture between them. `read` prints what to do with it. */
  capture(parts: readonly Part[], read: (found: string) => void): void {
    if (this.readers.length === MAX_CAPTURES) this.flush();
    this.add(...parts).readers.push(read);
  }

  flush(): void {
    const { file, parts, readers } = this;
    if (parts.length === 0) return;
    [this.parts, this.readers] = [[], []];
    const delimited = new Run(file, this.scanner).add("~\\G", ...parts, "~").parts;
    const rows = delimited
      .map((part) => (typeof part === "string" ? `\n. ${quote(part)}` : ` . ${this.scanner}::${part.constant}`))
      .join("")
      .slice("\n. ".length);
    const [first, ...rest] = `${rows};`.split("\n");
    // A static is put together once, where an expression would be on every call.
    const name = `$run${++this.printed}`;
    file.line(`static ${name} = ${first}`).indented(() => file.lines(rest));
    file.line(`${readers.length > 0 ? "$found = " : ""}$in->match(${name}, $depth);`);
    for (const [index, read] of readers.entries()) read(`$found[${index + 1}]`);
  }
}

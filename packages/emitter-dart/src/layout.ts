import { type CodeWriter, type Documented, defuseMarkup, docLines } from "@packetsmith/core";

/** Dart's 80 columns, less the usual margin. */
export const WIDTH = 76;

/** Writes a bracketed list on one line if it fits, and otherwise one item a line. */
export function writeList(out: CodeWriter, opening: string, items: readonly string[], closing: string): void {
  const line = opening + items.join(", ") + closing;
  if (line.length <= WIDTH || items.length === 0) out.line(line);
  else out.block(opening, () => out.lines(items.map((item) => `${item},`)), closing);
}

/** Writes `signature => body;`, with the body on its own line if it must be. */
export function writeArrow(out: CodeWriter, signature: string, body: string): void {
  const line = `${signature} => ${body};`;
  if (line.length <= WIDTH) out.line(line);
  else out.line(`${signature} =>`).indented(() => out.indented(() => out.line(`${body};`)));
}

export function writeOverride(out: CodeWriter, signature: string, body: () => void): void {
  out.blank().line("@override").block(`${signature} {`, body);
}

/** Writes a doc comment, and the marker of a deprecated declaration. */
export function writeDocs(out: CodeWriter, subject: Documented, fallback: string): void {
  const lines = docLines({ ...subject, description: subject.description?.trim() || fallback }, (line) =>
    defuseMarkup(line).replace(/[[\]\\]/g, "\\$&"),
  );
  out.lines(lines.map((line) => `/// ${line}`.trimEnd()));
  if (subject.deprecated) out.line("@Deprecated('The schema marks this as deprecated')");
}

/** Named arguments, without those that have no value. */
export function named(values: Readonly<Record<string, string | number | false | undefined>>): string[] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => `${name}: ${value}`);
}

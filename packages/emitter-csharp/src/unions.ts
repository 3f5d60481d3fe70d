import type { GeneratedFile, Packet, Union } from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";
import { codeSpan, quote } from "./literals.js";

export function visitorName({ names }: Context, union: Union): string {
  return `${names.type(union)}Visitor`;
}

/** C# has no closed hierarchies, so a visitor is how the compiler checks that every case is handled. */
export function printVisitor(file: SourceFile, name: string, subject: string, packets: readonly Packet[]): void {
  file.summary(`Handles each class that <see cref="${subject}"/> can be.`);
  file.braces(`public interface ${name}<out TResult>`, () => {
    for (const packet of packets) {
      const type = file.declared(packet);
      file.summary(`Handles <see cref="${type}"/>.`).line(`TResult Visit(${type} packet);`);
    }
  });
}

export function printCodecSet(file: SourceFile, name: string, description: string, packets: readonly Packet[]): void {
  const codecs = packets.map((packet) => `${file.codec(packet)}.Instance`);
  file.list(`internal static readonly CodecSet ${name} = new CodecSet(`, [quote(description), ...codecs], ");");
}

export function unionFiles(context: Context, union: Union): GeneratedFile[] {
  const { names } = context;
  const [name, visitor] = [names.type(union), visitorName(context, union)];
  const file = new SourceFile(context, `${names.file(union)}.cs`);
  const codec = new SourceFile(context, `Runtime/${names.file(union)}Codec.cs`);
  return [
    file.finish(() => {
      file.document(union, `A member of the ${codeSpan(union.name)} union.`).braces(`public interface ${name}`, () => {
        file.summary("Calls the visitor's method for this member's class.");
        file.line(`TResult AcceptVisitor<TResult>(${visitor}<TResult> visitor);`);
      });
      printVisitor(file, visitor, name, union.members);
    }),
    codec.finish(() => {
      codec.braces(`internal static class ${name}Codec`, () => {
        printCodecSet(codec, "Members", `a member of ${union.name}`, union.members);
      });
    }),
  ];
}

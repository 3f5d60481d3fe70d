import { type CodeWriter, declarationsOf, fillLines, type GeneratedFile } from "@packetsmith/core";
import { printCodec } from "./codec.js";
import type { Context } from "./context.js";
import { printDispatch } from "./dispatch.js";
import { printEnum } from "./enums.js";
import { printPacket } from "./packet.js";
import { printPattern } from "./patterns.js";
import { exportedNames, RUNTIME_LIBRARY } from "./runtime.js";
import { printSettings } from "./settings.js";
import { printUnion } from "./unions.js";

const LIBRARY = "data_packet.dart";

/**
 * The subtypes of a sealed class must share its library, so each declaration is a part of one. A part cannot be
 * imported, and so each also has a file under its own name that exports the library.
 */
export function libraryFiles(context: Context): GeneratedFile[] {
  const { schema, names } = context;
  const file = (path: string, print: (out: CodeWriter) => void): GeneratedFile => {
    const out = context.newFile();
    print(out);
    return { path, content: out.toString() };
  };
  const part = (path: string, print: (out: CodeWriter) => void) =>
    file(path, (out) => {
      const toRoot = "../".repeat(path.split("/").length - 1);
      print(out.line(`part of '${toRoot}${LIBRARY}';`).blank());
    });

  const declarations = declarationsOf(schema);
  const parts = declarations.map((declaration) =>
    part(`src/types/${names.file(declaration)}.dart`, (out) => {
      if (declaration.kind === "enum") return printEnum(out, context, declaration);
      if (declaration.kind === "union") return printUnion(out, context, declaration);
      printPacket(out, context, declaration);
      printCodec(out, context, declaration);
    }),
  );
  parts.push(part("src/limits.dart", (out) => printSettings(out, context)));
  if (schema.patterns.length > 0) {
    parts.push(
      part("src/patterns.dart", (out) => {
        for (const pattern of schema.patterns) printPattern(out, pattern);
      }),
    );
  }
  const library = file(LIBRARY, (out) => {
    printDirectives(out, context, parts);
    printDispatch(out, context);
  });
  const entries = declarations.map((each) =>
    file(`${names.file(each)}.dart`, (out) => out.line(`export '${LIBRARY}';`)),
  );
  return [library, ...entries, ...parts];
}

function printDirectives(out: CodeWriter, { schema, features }: Context, parts: readonly GeneratedFile[]): void {
  const version = schema.version === undefined ? "" : `, version ${schema.version}`;
  out.line(`/// The packets of the schema${version}.`, "library;");
  out.blank().line("import 'dart:typed_data';");
  out.blank().line(`import '${RUNTIME_LIBRARY}' as rt;`);
  const shown = fillLines(`show ${exportedNames(features).join(", ")};`.split(" "), 76);
  out.blank().line(`export '${RUNTIME_LIBRARY}'`);
  out.indented(() => out.indented(() => out.lines(shown)));
  out.blank().lines(parts.map(({ path }) => `part '${path}';`).sort());
}

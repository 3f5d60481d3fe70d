import { capitalize, type GeneratedFile, type Limits, strictLimits } from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";
import { lengthLiteral } from "./literals.js";

function settingsOf(limits: Limits): { type: string; assignment: string }[] {
  return Object.entries(limits).map(([key, value]: [string, bigint | number]) => ({
    type: typeof value === "bigint" ? "long" : "int",
    assignment: `${capitalize(key)} = ${typeof value === "bigint" ? value : lengthLiteral(value)}`,
  }));
}

/** The values behind `SecurityLimits`. */
export function settingsFile(context: Context): GeneratedFile {
  const { limits } = context.schema;
  const file = new SourceFile(context, "Runtime/SchemaLimits.cs");
  return file.finish(() => {
    file.braces("internal static class SchemaLimits", () => {
      file.lines(settingsOf(limits).map(({ type, assignment }) => `internal const ${type} ${assignment};`));
      file.blank().line("internal static SecurityLimits CreateStrict() => new SecurityLimits");
      file.block(
        "{",
        () => file.lines(settingsOf(strictLimits(limits)).map(({ assignment }) => `${assignment},`)),
        "};",
      );
    });
  });
}

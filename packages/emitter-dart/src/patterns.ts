import { acceptingStates, type CodeWriter, docLines, fillList, type Pattern } from "@packetsmith/core";

export function patternName({ index }: Pattern): string {
  return `_pattern${index}`;
}

export function printPattern(out: CodeWriter, pattern: Pattern): void {
  const { dfa } = pattern;
  const table = (name: string, values: readonly number[], [open, close] = "[]") => {
    const lines = fillList(values, 72);
    if (lines.length <= 1) out.line(`${name}: const ${open}${values.join(", ")}${close},`);
    // The empty comment keeps `dart format` from giving each number a line.
    else out.block(`${name}: const ${open} //`, () => out.lines(lines), `${close},`);
  };
  out.blank().lines(docLines({ description: pattern.source }).map((line) => `// ${line}`.trimEnd()));
  out.block(
    `final ${patternName(pattern)} = rt.Dfa(`,
    () => {
      out.line(`start: ${dfa.start},`, `classCount: ${dfa.classCount},`);
      for (const name of ["asciiClasses", "rangeStarts", "rangeClasses", "transitions"] as const) {
        table(name, dfa[name]);
      }
      const accepting = acceptingStates(dfa);
      table("accepting", accepting, "{}");
    },
    ");",
  );
}

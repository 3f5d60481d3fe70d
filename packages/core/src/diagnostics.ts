/** A stretch of a schema file. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** Stable and in kebab case, so that tools can match on it. */
  readonly code: string;
  readonly message: string;
  readonly fix: string;
  readonly location: Location;
}

export function error(code: string, location: Location, message: string, fix: string): Diagnostic {
  return { severity: "error", code, message, fix, location };
}

export function warning(code: string, location: Location, message: string, fix: string): Diagnostic {
  return { severity: "warning", code, message, fix, location };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

/** Sorts into reading order and drops repeats, such as one name clash that several emitters found. */
export function tidyDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]));
  return [...distinct.values()].sort(
    (a, b) => a.location.line - b.location.line || a.location.column - b.location.column,
  );
}

/** Prints a diagnostic for a terminal, with a code frame when the file's text is given. */
export function formatDiagnostic(diagnostic: Diagnostic, source?: string): string {
  const { severity, code, message, fix, location } = diagnostic;
  const heading = `${location.file}:${location.line}:${location.column}: ${severity} ${code}: ${message}`;
  const line = source?.split(/\r\n|\r|\n/, location.line)[location.line - 1];
  return [heading, ...(line ? codeFrame(line, location) : []), `  fix: ${fix}`].join("\n");
}

const FRAME_WIDTH = 100;

function codeFrame(line: string, { line: number, column, length }: Location): string[] {
  // A minified schema is one long line, so show only a window of it.
  const start = line.length <= FRAME_WIDTH ? 0 : Math.max(0, column - 1 - FRAME_WIDTH / 2);
  const shown = line.slice(start, start + FRAME_WIDTH).replace(/\p{Cc}/gu, " ");
  const indent = column - 1 - start;
  const carets = "^".repeat(Math.max(1, Math.min(length, shown.length - indent)));
  const gutter = " ".repeat(String(number).length);
  return [`  ${number} | ${shown}`, `  ${gutter} | ${" ".repeat(indent)}${carets}`];
}

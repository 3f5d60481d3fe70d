import { closest, distance } from "fastest-levenshtein";
import { type Diagnostic, error, type Location, warning } from "../diagnostics.js";

/** Gathers diagnostics, so that one run reports every mistake. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];

  /** Returns nothing, so that a builder can report and give up in one statement. */
  error(code: string, location: Location, message: string, fix: string): undefined {
    this.diagnostics.push(error(code, location, message, fix));
    return undefined;
  }

  warn(code: string, location: Location, message: string, fix: string): void {
    this.diagnostics.push(warning(code, location, message, fix));
  }
}

/** The candidate that a word is probably a misspelling of. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  if (candidates.length === 0 || word.length > 100) return undefined;
  const lower = candidates.map((candidate) => candidate.toLowerCase());
  const best = closest(word.toLowerCase(), lower);
  const edits = distance(word.toLowerCase(), best);
  const close = edits < word.length && edits <= Math.max(2, word.length / 3);
  return close ? candidates[lower.indexOf(best)] : undefined;
}

/** A fix that names the nearest candidate, or else lists them. */
export function suggest(word: string, candidates: readonly string[]): string {
  const best = nearest(word, candidates);
  if (best !== undefined) return `did you mean "${best}"?`;
  if (candidates.length === 0) return "remove it";
  return `use one of ${candidates.slice(0, 30).join(", ")}${candidates.length > 30 ? ", ..." : ""}`;
}

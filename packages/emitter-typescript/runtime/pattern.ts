// packetsmith:file patterns

/** A pattern as an automaton over code points. No input leaves state 0, which fails, or state 1, which matches. */
export interface Automaton {
  /** The same, spelled so that the engine takes linear time. Absent if that would be too long. */
  readonly regex: RegExp | undefined;
  readonly start: number;
  readonly classCount: number;
  readonly asciiClasses: Uint16Array;
  /** Code points from `rangeStarts[i]` up to the next start have class `rangeClasses[i]`. */
  readonly rangeStarts: readonly number[];
  readonly rangeClasses: readonly number[];
  readonly transitions: Uint16Array;
  readonly accepting: Uint8Array;
}

/** The engine's stack grows with the text, so longer ones go through the table. */
const MAX_REGEX_TEXT = 4096;

export function matches(pattern: Automaton, text: string): boolean {
  return pattern.regex !== undefined && text.length <= MAX_REGEX_TEXT ? pattern.regex.test(text) : run(pattern, text);
}

function run(pattern: Automaton, text: string): boolean {
  const { classCount, asciiClasses, transitions } = pattern;
  let state = pattern.start;
  for (let index = 0; index < text.length && state > 1; index++) {
    let code = text.charCodeAt(index);
    if (code >> 10 === 0x36) code = text.codePointAt(index++) ?? 0;
    state = transitions[state * classCount + (code < 128 ? (asciiClasses[code] ?? 0) : classOf(pattern, code))] ?? 0;
  }
  return pattern.accepting[state] === 1;
}

function classOf({ rangeStarts, rangeClasses }: Automaton, code: number): number {
  let low = 0;
  for (let high = rangeStarts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if ((rangeStarts[middle] ?? 0) <= code) low = middle;
    else high = middle;
  }
  return rangeClasses[low] ?? 0;
}

export class PatternError extends Error {
  constructor(
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
}

export const MAX_DFA_STATES = 4096;

export function tooComplex(limit = `${MAX_DFA_STATES} states`): PatternError {
  const fix = 'simplify it; for a length, use "min" and "max" in place of a counted repeat';
  return new PatternError(`the pattern is too complex: its automaton would pass ${limit}`, fix);
}

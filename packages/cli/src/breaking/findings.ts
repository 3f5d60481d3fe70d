export interface Finding {
  /** Stable, so that tools can match on it. */
  readonly code: string;
  /** A packet's path and then a field's, or an enum's or union's name. */
  readonly path: string;
  readonly message: string;
}

export type Direction = "newReadsOld" | "oldReadsNew";

export type Report = (code: string, path: string, message: string) => void;

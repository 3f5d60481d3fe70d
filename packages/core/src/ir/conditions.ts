import type { EnumMember, Field } from "./schema.js";
import type { Type } from "./types.js";

/** A validation rule of one value, or a packet's cross-field rule. Both are lowered to the same conditions. */
export interface Check {
  /** The error's `rule`: a validation key, or a cross-field rule's name. */
  readonly rule: string;
  readonly failsWhen: Condition;
  readonly message: string;
  /** What to add to the message, after ", found ". Absent when the message is complete. */
  readonly found?: "value" | "size";
}

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";

/** `infinite` is false for NaN. `duplicates` compares floats as IEEE does, and datetimes by their instant. */
export type Test = "nan" | "infinite" | "odd" | "even" | "empty" | "nul" | "duplicates";

export type Condition =
  | { readonly kind: "always"; readonly value: boolean }
  | { readonly kind: "flag"; readonly of: Operand }
  | { readonly kind: "not"; readonly of: Condition }
  | { readonly kind: "all" | "some"; readonly of: readonly Condition[] }
  /** The optional field at the end of `path` is set, and `also` holds. Optional fields are read only inside one. */
  | { readonly kind: "set"; readonly path: readonly Field[]; readonly also?: Condition }
  /** Both sides have one type: an integer, a float, string or an enum. Strings are ordered by code point. */
  | { readonly kind: "compare"; readonly operator: Comparison; readonly left: Operand; readonly right: Operand }
  | { readonly kind: "test"; readonly test: Test; readonly of: Operand }
  /** Apart from `compare`, because a string's storage length often settles it without counting code points. */
  | { readonly kind: "longer" | "shorter"; readonly of: Operand; readonly than: number }
  /** Lists and maps, also inside `any`, nest more than this deep. The value is level 1; packets are not entered. */
  | { readonly kind: "deeper"; readonly of: Operand; readonly than: number }
  | { readonly kind: "matches"; readonly of: Operand; readonly pattern: Pattern };

/** Integers are bigints. Floats are finite, and exact in the operand's type. */
export type Constant = bigint | number | string | EnumMember;

export type Operand = { readonly type: Type } & (
  | /** The value that a field check looks at. */ { readonly kind: "subject" }
  | { readonly kind: "field"; readonly path: readonly Field[] }
  | { readonly kind: "constant"; readonly value: Constant }
  /** An `int`: code points, bytes or elements. */
  | { readonly kind: "size"; readonly of: Operand }
  /**
   * To `int`, int64, uint64 or double from another number, which is in range (a double is whole); to int64
   * microseconds from a datetime, datetime_offset or time; or to string from an enum, as its name.
   */
  | { readonly kind: "convert"; readonly of: Operand }
  /** `abs` and `arithmetic` take and give doubles. */
  | { readonly kind: "abs"; readonly of: Operand }
  | {
      readonly kind: "arithmetic";
      readonly operator: "+" | "-" | "*" | "/";
      readonly left: Operand;
      readonly right: Operand;
    }
);

export interface Pattern {
  readonly index: number;
  readonly source: string;
  readonly dfa: Dfa;
}

/** States that no input leaves, so a matcher may stop as soon as `state <= DFA_MATCHED`. */
export const DFA_FAILED = 0;
export const DFA_MATCHED = 1;

/** A minimal automaton over code points. It covers anchoring, so run it once over the whole string. */
export interface Dfa {
  readonly start: number;
  readonly classCount: number;
  /** The class of each code point below 128. */
  readonly asciiClasses: readonly number[];
  /** Ascending from 128: code points from `rangeStarts[i]` up to the next start have class `rangeClasses[i]`. */
  readonly rangeStarts: readonly number[];
  readonly rangeClasses: readonly number[];
  /** The next state is `transitions[state * classCount + class]`. At most 65,535 entries. */
  readonly transitions: readonly number[];
  /** By state: whether the string matches if it ends there. */
  readonly accepting: readonly boolean[];
}

export function acceptingStates(dfa: Dfa): number[] {
  return dfa.accepting.flatMap((accepts, state) => (accepts ? state : []));
}

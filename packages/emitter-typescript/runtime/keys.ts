// packetsmith:file json msgpack_values
import { type Constant, constant } from "./constant.js";

/** What a reader needs to know of a packet's keys in one format. */
export class Keys {
  readonly type: string;
  /** The type field and its value, and then each field's key, as writers spell them. */
  readonly typeEntry: Constant;
  readonly expected: readonly Constant[];
  readonly indexes = new Map<string, number>();

  /** `accepted` has every key that names each field. */
  constructor(type: string, accepted: readonly (readonly string[])[], typeEntry: string, expected: readonly string[]) {
    this.type = type;
    this.typeEntry = constant(typeEntry);
    this.expected = expected.map(constant);
    for (const [index, keys] of accepted.entries()) for (const key of keys) this.indexes.set(key, index);
  }
}

import type { Location } from "../diagnostics.js";
import type { SchemaNode } from "../schema/node.js";
import type { Check, Pattern } from "./conditions.js";
import type { Checksum, Format, VerifyMode } from "./formats.js";
import type { Limits } from "./limits.js";
import type { Type } from "./types.js";

/** A checked schema, with every default and reference resolved. Lists are in declaration order. */
export interface Schema {
  readonly packets: readonly Packet[];
  readonly enums: readonly Enum[];
  readonly unions: readonly Union[];
  /** Each distinct pattern once; `pattern.index` is its place here. */
  readonly patterns: readonly Pattern[];
  readonly typeField: string;
  readonly rejectUnknownFields: boolean;
  readonly limits: Limits;
  readonly securityUtils: boolean;
  readonly version?: string;
  /** `config.<target>`, still unchecked: each emitter declares its own options. */
  readonly targets: ReadonlyMap<string, SchemaNode>;
  readonly location: Location;
}

export interface Named {
  /** The schema's spelling, which is the one on the wire. */
  readonly name: string;
  /** What to derive identifiers from: `code_name`, or else the name. */
  readonly codeName: string;
  readonly location: Location;
}

export interface Documented {
  readonly description?: string;
  readonly version?: string;
  readonly deprecated: boolean;
}

export type Declaration = Packet | Enum | Union;

export interface Packet extends Named, Documented {
  readonly kind: "packet";
  readonly path: string;
  readonly id: number;
  readonly fields: readonly Field[];
  /** Cross-field rules. They run after the fields' checks, and not when a field is missing or of the wrong type. */
  readonly rules: readonly Check[];
  /** The formats in which it travels alone: these get public calls. */
  readonly formats: ReadonlySet<Format>;
  /** Those, and the formats of the packets that contain it: these get code. */
  readonly codecs: ReadonlySet<Format>;
  readonly frames: boolean;
  /** The defaults of its binary and frame calls. */
  readonly binaryChecksum: Checksum;
  readonly frameChecksum: Checksum;
  readonly verify: VerifyMode;
}

/** When a value is absent, `required` fails with `missing`, and `defaulted` takes its type's zero value. */
export type Presence = "required" | "defaulted" | "optional";

export interface Field extends Named, Documented {
  readonly id: number;
  readonly type: Type;
  readonly presence: Presence;
  /** Every key that readers take for it, starting with its name. No two fields of a packet share one. */
  readonly readKeys: readonly string[];
}

export interface Enum extends Named, Documented {
  readonly kind: "enum";
  /** The first is the zero value. Names and values are distinct. */
  readonly members: readonly [EnumMember, ...EnumMember[]];
  readonly fallback?: EnumMember;
}

export interface EnumMember extends Named {
  readonly value: number;
}

export interface Union extends Named, Documented {
  readonly kind: "union";
  readonly members: readonly Packet[];
}

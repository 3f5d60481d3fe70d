import { FORMATS, type Format } from "../ir/formats.js";
import { DEFAULT_LIMITS, type Limits } from "../ir/limits.js";
import { INT64 } from "../ir/types.js";
import type { SchemaNode } from "./node.js";
import { nearest, type Reporter } from "./reporter.js";

/** What command-line flags set. They outrank the file. */
export interface Overrides {
  readonly strictValidation?: boolean;
  readonly json?: boolean;
  readonly msgpack?: boolean;
  readonly maxListSize?: number;
  readonly maxMapSize?: number;
  readonly maxStringLength?: number;
}

export interface Settings {
  readonly typeField: string;
  readonly strictValidation: boolean;
  readonly rejectUnknownFields: boolean;
  readonly securityUtils: boolean;
  readonly version?: string;
  readonly limits: Limits;
  readonly targets: ReadonlyMap<string, SchemaNode>;
  /** Whether a format is on for a packet, given the packet's own `serialization`. */
  isOn(format: Format | "frames", own: SchemaNode | undefined): boolean;
}

const SECTIONS = ["global", "validation"];

export function readSettings(config: SchemaNode | undefined, overrides: Overrides, reporter: Reporter): Settings {
  const global = config?.get("global");
  const targets = (config?.items() ?? []).filter((section) => !SECTIONS.includes(section.key));
  for (const target of targets) {
    // Any other key may name a third party's target, so only a near miss is a mistake.
    const meant = nearest(target.key, SECTIONS);
    if (meant)
      reporter.error("unknown-key", target.keyLocation, `unknown key "${target.key}"`, `did you mean "${meant}"?`);
  }
  const flags: Partial<Record<Format | "frames", boolean>> = { json: overrides.json, msgpack: overrides.msgpack };
  return {
    typeField: global?.get("type_field")?.string() ?? "packetType",
    strictValidation: overrides.strictValidation ?? global?.get("strict_validation")?.boolean() ?? true,
    rejectUnknownFields: global?.get("unknown_fields")?.string() === "reject",
    securityUtils: global?.get("generate_security_utils")?.boolean() ?? true,
    version: versionOf(global?.get("schema_version")),
    limits: readLimits(config?.get("validation"), overrides, reporter),
    targets: new Map(targets.map((target) => [target.key, target])),
    isOn: (format, own) =>
      flags[format] ??
      own?.get(format)?.boolean() ??
      global?.get("serialization")?.get(format)?.boolean() ??
      format in flags,
  };
}

export function formatsOn(settings: Settings, own: SchemaNode | undefined): Set<Format> {
  return new Set(FORMATS.filter((format) => settings.isOn(format, own)));
}

export function versionOf(node: SchemaNode | undefined): string | undefined {
  return node?.string() ?? node?.source;
}

function readLimits(node: SchemaNode | undefined, overrides: Overrides, reporter: Reporter): Limits {
  const size = (key: string) => node?.get(key)?.number();
  const intLimit = (key: string, low: bigint, high: bigint) => {
    const limit = node?.get(key);
    const value = limit?.exact();
    if (!limit || (typeof value === "bigint" && low <= value && value <= high)) return value as bigint | undefined;
    const expected = `a whole number from ${low} to ${high}`;
    return reporter.error("invalid-value", limit.location, `"${key}" must be ${expected}`, `change it to ${expected}`);
  };
  return {
    minInt: intLimit("min_int", INT64.min, INT64.max) ?? DEFAULT_LIMITS.minInt,
    maxInt: intLimit("max_int", INT64.min, INT64.max) ?? DEFAULT_LIMITS.maxInt,
    maxListSize: overrides.maxListSize ?? size("max_list_size") ?? DEFAULT_LIMITS.maxListSize,
    maxMapSize: overrides.maxMapSize ?? size("max_map_size") ?? DEFAULT_LIMITS.maxMapSize,
    maxStringLength: overrides.maxStringLength ?? size("max_string_length") ?? DEFAULT_LIMITS.maxStringLength,
    maxBytesLength: size("max_bytes_length") ?? DEFAULT_LIMITS.maxBytesLength,
    maxDepth: size("max_depth") ?? DEFAULT_LIMITS.maxDepth,
    maxPacketBytes: size("max_packet_bytes") ?? DEFAULT_LIMITS.maxPacketBytes,
  };
}

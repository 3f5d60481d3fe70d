import { FORMATS, type Format, isLayout } from "../ir/formats.js";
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

/** Any other key of `config` may name a third party's target, so only a near miss is a mistake. */
export function mendSectionNames(config: SchemaNode | undefined, reporter: Reporter): void {
  for (const section of config?.items() ?? []) {
    const meant = nearest(section.key, SECTIONS);
    if (meant === undefined || meant === section.key || section.get("plugin")) continue;
    reporter.error("unknown-key", section.keyLocation, `unknown key "${section.key}"`, `did you mean "${meant}"?`);
    if (config?.get(meant)) section.discard();
    else section.key = meant;
  }
}

export function readSettings(config: SchemaNode | undefined, overrides: Overrides, reporter: Reporter): Settings {
  const global = config?.get("global");
  const targets = (config?.items() ?? []).filter((section) => !SECTIONS.includes(section.key));
  const flags: Partial<Record<Format | "frames", boolean>> = { json: overrides.json, msgpack: overrides.msgpack };
  const isOnByDefault = (format: Format | "frames") => format !== "frames" && !isLayout(format);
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
      isOnByDefault(format),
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
  return {
    ...readIntLimits(node, reporter),
    maxListSize: overrides.maxListSize ?? size("max_list_size") ?? DEFAULT_LIMITS.maxListSize,
    maxMapSize: overrides.maxMapSize ?? size("max_map_size") ?? DEFAULT_LIMITS.maxMapSize,
    maxStringLength: overrides.maxStringLength ?? size("max_string_length") ?? DEFAULT_LIMITS.maxStringLength,
    maxBytesLength: size("max_bytes_length") ?? DEFAULT_LIMITS.maxBytesLength,
    maxDepth: size("max_depth") ?? DEFAULT_LIMITS.maxDepth,
    maxPacketBytes: size("max_packet_bytes") ?? DEFAULT_LIMITS.maxPacketBytes,
  };
}

function readIntLimits(node: SchemaNode | undefined, reporter: Reporter): Pick<Limits, "minInt" | "maxInt"> {
  const read = (limit: SchemaNode | undefined): bigint | undefined => {
    const value = limit?.exact();
    if (typeof value === "bigint" && INT64.min <= value && value <= INT64.max) return value;
    const expected = `a whole number from ${INT64.min} to ${INT64.max}`;
    const fix = `change it to ${expected}`;
    return limit && reporter.error("invalid-value", limit.location, `"${limit.key}" must be ${expected}`, fix);
  };
  const minInt = read(node?.get("min_int")) ?? DEFAULT_LIMITS.minInt;
  const maxInt = read(node?.get("max_int")) ?? DEFAULT_LIMITS.maxInt;
  if (!node || minInt <= maxInt) return { minInt, maxInt };
  const { location } = node.get("min_int") ?? node.get("max_int") ?? node;
  const message = `no int can be at least min_int, ${minInt}, and at most max_int, ${maxInt}`;
  reporter.error("unsatisfiable", location, message, "lower min_int, or raise max_int");
  return { minInt: INT64.min, maxInt: INT64.max };
}

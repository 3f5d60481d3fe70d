import { z } from "zod";
import { CHECKSUMS, VERIFY_MODES } from "../ir/formats.js";

// The shape of packets.json. It checks the file, and the JSON Schema for editors is derived from it.

const INT32_MAX = 2 ** 31 - 1;

const flag = (description: string) => z.boolean().optional().describe(description);
const text = (description: string) => z.string().optional().describe(description);
const bound = (description: string) => z.number().optional().describe(description);
const count = (description: string, min = 0, max = INT32_MAX) =>
  z.int().min(min).max(max).optional().describe(description);
const literals = (description: string) =>
  z
    .array(z.union([z.number(), z.string(), z.boolean()]))
    .optional()
    .describe(description);

const int32 = z
  .int()
  .min(-INT32_MAX - 1)
  .max(INT32_MAX);
const version = z
  .union([z.int().min(0), z.string().regex(/^v?\d+(\.\d+){0,2}([-+][\w.+-]+)?$/, "a version such as 2 or 1.4.0")])
  .optional();

const documentation = {
  description: text("Becomes a doc comment."),
  deprecated: flag("Becomes the language's own deprecation marker."),
  code_name: z.string().min(1).optional().describe("The name to use in code. The wire keeps the schema's spelling."),
};

const serialization = z
  .strictObject({
    json: flag("JSON. On by default."),
    msgpack: flag("MessagePack. On by default."),
    tlv: flag("The compact binary layout, whose fields are tagged by id."),
    packed: flag("The fixed-size binary layout with no padding."),
    aligned4: flag("The fixed-size binary layout, aligned to 4 bytes."),
    aligned8: flag("The fixed-size binary layout, aligned to 8 bytes."),
    frames: flag("Checksummed frames, and streams of them."),
  })
  .optional()
  .describe("The formats to generate. One that is off leaves no code behind.");

const validation = z
  .strictObject({
    required: flag("false makes the field optional; true keeps it required when strict_validation is off."),
    allow_nan: flag("Floats: false refuses NaN."),
    allow_infinity: flag("Floats: false refuses both infinities."),
    allow_empty: flag("Strings, bytes, lists and maps: false refuses an empty one."),
    min: bound("The least value of a number, or the least length of anything else. Inclusive."),
    max: bound("The greatest value of a number, or the greatest length of anything else. Inclusive."),
    exclusive_min: bound("Numbers: the value is greater than this."),
    exclusive_max: bound("Numbers: the value is less than this."),
    around: z
      .strictObject({ value: z.number(), tolerance: z.number().min(0) })
      .optional()
      .describe("Floats: the distance from value is at most tolerance."),
    parity: z.enum(["even", "odd"]).optional().describe("Integers: even or odd."),
    one_of: literals("Numbers, bools, strings and enums: the values allowed."),
    none_of: literals("Numbers, bools, strings and enums: the values refused."),
    allow_nul: flag("Strings: false refuses U+0000."),
    pattern: text("Strings: an ECMAScript pattern, found anywhere in the value unless anchored."),
    unique: flag("Lists of scalars or enums: no two elements are equal."),
    max_depth: count("Lists and maps: how deep they nest. The field's own container is depth 1.", 1, 256),
    message: text("Replaces the text of this value's validation errors."),
  })
  .optional()
  .describe("Rules checked on every write and read.");

const capacity = count("The most UTF-8 bytes of a string, bytes, or elements. It holds in every format.");

const elements: z.ZodType = z.strictObject({
  validation,
  capacity,
  items: z.lazy(() => elements).optional(),
  keys: z.lazy(() => elements).optional(),
});

const typeName = z.string().describe("A built-in type, list<T>, map<K,V>, or the name of an enum, union or packet.");

const field = z.strictObject({
  type: typeName,
  ...documentation,
  optional: flag("The field may be unset."),
  id: count("Tags the field in tlv. Give it for all of a packet's fields or for none.", 1, 2 ** 29 - 1),
  aliases: z.array(z.string()).optional().describe("Other keys that readers take for this field."),
  validation,
  capacity,
  items: elements.optional().describe("Rules and capacity for a list's elements or a map's values."),
  keys: elements.optional().describe("Rules and capacity for a map's keys."),
});

const rule = z.strictObject({
  name: z.string().min(1).describe("Reported as the error's rule."),
  check: z.string().max(2000).describe('An expression over the fields, such as "start < end".'),
  message: text("The error's text."),
});

const packet = z.strictObject({
  ...documentation,
  version: version.describe("Goes in the doc comment."),
  id: int32.optional().describe("Names the packet in binary layouts. Defaults to a hash of its path."),
  fields: z.record(z.string(), z.union([typeName, field])).describe("In the order in which they are written."),
  rules: z.array(rule).optional().describe("Cross-field rules."),
  serialization,
  checksum: z.enum(CHECKSUMS).optional().describe("The default for this packet's binary and frame calls."),
  verify: z.enum(VERIFY_MODES).optional().describe("How this packet's frame reader treats checksums by default."),
});

const enumeration = z.strictObject({
  ...documentation,
  values: z
    .union([z.array(z.string()), z.record(z.string(), int32)])
    .describe("Names numbered from 0, or a map from names to numbers."),
  fallback: text("The member that an unknown one reads as. Without it, reading fails."),
  code_names: z.record(z.string(), z.string().min(1)).optional().describe("Names to use in code, by member."),
});

const union = z.strictObject({
  ...documentation,
  packets: z.array(z.string()).describe("The members, by name or path."),
});

const global = z.strictObject({
  type_field: z.string().min(1).optional().describe('The key that carries a packet\'s path. Default "packetType".'),
  serialization,
  strict_validation: flag("false lets required fields be missing and take their zero values. Default true."),
  generate_security_utils: flag("Whether to generate stand-alone checks. Default true."),
  schema_version: version.describe("Goes in the generated package's doc comment."),
  unknown_fields: z.enum(["skip", "reject"]).optional().describe("What readers do with unknown keys. Default skip."),
});

const limits = z.strictObject({
  max_int: bound("The greatest int. Default 2^53-1."),
  min_int: bound("The least int. Default -(2^53-1)."),
  max_list_size: count("Default 100,000."),
  max_map_size: count("Default 100,000."),
  max_string_length: count("In code points. Default 10,000,000."),
  max_bytes_length: count("Default 104,857,600."),
  max_depth: count("Each packet, list and map is a level. Default 64.", 1, 256),
  max_packet_bytes: count("Default 268,435,456.", 1),
});

/** The keys that every `config.<target>` has, whichever emitter reads the rest. */
export const targetSettings = z.looseObject({
  output_dir: z.string().min(1).optional().describe("Where this target's files go."),
  plugin: z.string().min(1).optional().describe("The emitter's path or package, when it is not found by name."),
});

export const configDefinition = z
  .object({
    global: global.optional().describe("Settings for every target."),
    validation: limits.optional().describe("Limits that always apply, also to unchecked calls."),
  })
  .catchall(targetSettings);

export const schemaDefinition = z.strictObject({
  $schema: text("The JSON Schema that editors use for this file."),
  config: configDefinition.optional(),
  enums: z.record(z.string(), enumeration).optional().describe("Enums, by name."),
  unions: z.record(z.string(), union).optional().describe("Unions of packets, by name."),
  packets: z.record(z.string(), packet).describe("Packets, by path. The last segment is the packet's name."),
});

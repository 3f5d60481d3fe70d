import { assignNames, constantCase, type Names, type Schema, snakeCase, typeCase, wordList } from "@packetsmith/core";
import { STANDARD_MODULES } from "./standard-modules.js";

const KEYWORDS = wordList(`
  False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield
`);

/** What generated modules import or define, and the constants in a packet's class, where its annotations are read. */
const TYPES = wordList(`
  Any TypeAlias Union AnyPacket PacketError SecurityLimits FrameDecoder FrameReader AsyncFrameReader
  TYPE ID LAYOUTS VERIFY
`);

/** A packet's methods, and what its class body looks up. */
const MEMBERS = wordList(`
  validate to_json write_json from_json to_msgpack write_msgpack from_msgpack to_binary write_binary from_binary
  to_frame write_frame from_frame rt staticmethod
`);

/** Our own modules, the packages that they import, and the functions that are attributes of the package too. */
const MODULES = wordList(`
  dispatch packet_runtime security_utils msgspec crc32c google_crc32c typing_extensions
  decode_json decode_msgpack decode_binary decode_frame deserialize_packet compute_checksum
`);

export function nameSchema(schema: Schema): Names {
  return assignNames(schema, {
    type: { spell: typeCase, reserved: [...KEYWORDS, ...TYPES] },
    file: { spell: snakeCase, reserved: [...KEYWORDS.slice(3), ...STANDARD_MODULES, ...MODULES] },
    field: { spell: snakeCase, reserved: [...KEYWORDS, ...MEMBERS] },
    member: { spell: constantCase },
  });
}

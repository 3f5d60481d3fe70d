import {
  assignNames,
  camelCase,
  type Names,
  type Packet,
  type Schema,
  snakeCase,
  typeCase,
  wordList,
} from "@packetsmith/core";
import { RUNTIME_NAMES } from "./runtime.js";

const KEYWORDS = wordList(`
  abstract as assert async await break case catch class const continue covariant default deferred do dynamic else enum
  export extends extension external factory false final finally for get if implements import in interface is late
  library mixin new null operator part required rethrow return set static super switch sync this throw true try typedef
  var void while with yield`);

/** What every object has, and the lower-case names that a member would hide from the code of its class. */
const IN_EVERY_CLASS = wordList("hashCode noSuchMethod runtimeType toString bool double int override rt");

const PACKET_MEMBERS = wordList(`
  type packetId packetCodec packedSize aligned4Size aligned8Size maxTlvSize validate serialize toJson toMsgPack
  toBinary toFrame toBytes writeTo create fromJson fromMsgPack fromBinary fromFrame fromBytes`);

const ENUM_MEMBERS = wordList("index values wireName wireValue");

/** A declaration would hide these without a warning, in the generated library and in all that import it. */
const BUILT_IN_TYPES = wordList(`
  ArgumentError AssertionError BigInt Comparable Comparator ConcurrentModificationError DateTime Deprecated Duration
  Enum Error Exception Expando Finalizer FormatException Function Future IndexError Invocation Iterable Iterator List
  Map MapEntry Match Never NoSuchMethodError Null Object OutOfMemoryError Pattern RangeError Record RegExp RegExpMatch
  RuneIterator Runes Set Sink StackOverflowError StackTrace StateError Stopwatch Stream String StringBuffer StringSink
  Symbol Type TypeError Uint8List UnimplementedError UnsupportedError Uri UriData WeakReference`);

const OWN_TYPES = [...RUNTIME_NAMES, ...wordList("DataPacket DataPacketType FrameReader FrameWriter SecurityLimits")];

export function nameSchema(schema: Schema): Names {
  return assignNames(schema, {
    // The camel_case_types lint takes a dollar sign, but no underscore.
    type: { spell: typeCase, reserved: [...BUILT_IN_TYPES, ...OWN_TYPES], escape: (name) => `${name}$` },
    file: { spell: snakeCase, reserved: ["data_packet"] },
    field: { spell: camelCase, reserved: [...KEYWORDS, ...IN_EVERY_CLASS, ...PACKET_MEMBERS] },
    member: { spell: camelCase, reserved: [...KEYWORDS, ...IN_EVERY_CLASS, ...ENUM_MEMBERS] },
  });
}

export function codecClass(names: Names, packet: Packet): string {
  return `_${names.type(packet)}Codec`;
}

export function codecOf(names: Names, packet: Packet): string {
  return `const ${codecClass(names, packet)}()`;
}

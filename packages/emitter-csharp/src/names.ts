import {
  assignNames,
  type Declaration,
  type Names,
  pascalCase,
  type Schema,
  typeCase,
  wordList,
} from "@packetsmith/core";
import { RUNTIME_FILES, RUNTIME_TYPES } from "./runtime.js";

export const KEYWORDS: ReadonlySet<string> = new Set(
  wordList(`
    abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
    else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal
    is lock long namespace new null object operator out override params private protected public readonly ref return
    sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked
    unsafe ushort using virtual void volatile while`),
);

/** A type of one of these names would hide the platform's from the runtime. Generic types cannot be hidden. */
const PLATFORM_TYPES = wordList(`
  AllowNull AllowNullAttribute ArgumentException ArgumentNullException ArgumentOutOfRangeException Array Base64
  BinaryPrimitives BitConverter Buffer CancellationToken CultureInfo DateTime DateTimeOffset DecoderFallbackException
  DictionaryEntry DisallowNull DisallowNullAttribute EncoderFallbackException Encoding FormatException Guid HashCode
  IDictionary IDisposable IEnumerable IFormattable IList Math MaybeNull MaybeNullAttribute MemoryMarshal MethodImpl
  MethodImplAttribute MethodImplOptions NotNull NotNullAttribute NotSupportedException Obsolete ObsoleteAttribute
  RuntimeHelpers SeekOrigin Stream StringBuilder StringComparer System Task ThreadStatic ThreadStaticAttribute TimeSpan
  UTF8Encoding ValueTask`);

const GENERATED_TYPES = wordList(
  "IDataPacket IDataPacketVisitor PacketPatterns PacketSchema Runtime SchemaLimits TResult",
);

/** What every packet class has or inherits. `Type` is not here: a field of that name hides the inherited property. */
const PACKET_MEMBERS = wordList(`
  AcceptVisitor CodecInstance DecodeBinary DecodeFrame DecodeJson DecodeMsgPack Equals Finalize FromBinary FromFrame
  FromJson FromMsgPack GetHashCode GetType ID MemberwiseClone ReferenceEquals ToBinary ToFrame ToJson ToJsonUtf8
  ToMsgPack ToString TryWriteFrameTo TryWriteTo TYPE Validate WriteFrameTo WriteTo`);

// A class cannot have a member of its own name.
const RESERVED_TYPES = new Set([...PLATFORM_TYPES, ...GENERATED_TYPES, ...RUNTIME_TYPES, ...PACKET_MEMBERS]);

function spellType(codeName: string, { kind }: Declaration): string {
  return (kind === "union" ? "I" : "") + typeCase(codeName);
}

function typeNameOf(declaration: Declaration): string {
  const name = spellType(declaration.codeName, declaration);
  return RESERVED_TYPES.has(name) ? `${name}_` : name;
}

export function nameSchema(schema: Schema): Names {
  return assignNames(schema, {
    type: { spell: spellType, reserved: RESERVED_TYPES },
    file: { spell: (_, owner) => typeNameOf(owner), reserved: [...RUNTIME_FILES, ...GENERATED_TYPES] },
    field: { spell: pascalCase, reserved: PACKET_MEMBERS, isReserved: (name, owner) => name === typeNameOf(owner) },
    member: { spell: pascalCase },
  });
}

/** A property's name as a parameter or a local. Distinct properties give distinct variables. */
export function variableName(property: string): string {
  const name = property.charAt(0).toLowerCase() + property.slice(1);
  // Mono's compiler takes `await` for a keyword outside async methods too.
  return KEYWORDS.has(name) || name === "await" ? `@${name}` : name;
}

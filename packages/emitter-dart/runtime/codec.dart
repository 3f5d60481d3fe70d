part of 'runtime.dart';

/// The settings that all packets of a schema share.
final class Schema {
  const Schema({
    required this.typeField,
    required this.rejectUnknownFields,
    required this.limits,
  });

  final String typeField;
  final bool rejectUnknownFields;
  final Limits limits;
}

/// A field's name, and the bytes that a reader expects before its value.
///
/// Constant bytes are strings with one code unit for each, as Dart has no
/// constant [Uint8List].
final class Key {
  const Key(this.name, {this.json = '', this.msgpack = ''});

  final String name;
  final String json;
  final String msgpack;
}

/// What a reader may find: one packet, or one of several.
abstract base class Candidates<P extends Object> {
  const Candidates({
    required this.schema,
    required this.formats,
    // packetsmith:if checksums
    this.binaryChecksum = Checksum.none,
    // packetsmith:end
    // packetsmith:if frames
    this.verify = VerifyMode.auto,
    // packetsmith:end
  });

  final Schema schema;
  final List<PacketFormat> formats;
  // packetsmith:if checksums
  final Checksum binaryChecksum;
  // packetsmith:end
  // packetsmith:if frames
  final VerifyMode verify;
  // packetsmith:end

  /// The packet with this path or id.
  Codec<P> find(Object? key);

  void requireFormat(PacketFormat format) {
    if (!formats.contains(format)) formatIsOff(format.name);
  }

  Never _wrongPacket(String expected, Object? key) => throw fault(
        PacketErrorCode.wrongPacket,
        expected,
        key is String ? excerpt(key) : key ?? 'no path',
      );
}

/// The members of a union, or all packets of a schema.
final class PacketSet<P extends Object> extends Candidates<P> {
  PacketSet(Schema schema, List<Codec<P>> codecs)
      : _codecs = {
          for (final codec in codecs) ...{codec.path: codec, codec.id: codec},
        },
        super(
          schema: schema,
          formats: {for (final codec in codecs) ...codec.formats}.toList(),
        );

  final Map<Object, Codec<P>> _codecs;

  @override
  Codec<P> find(Object? key) =>
      _codecs[key] ?? _wrongPacket('a known packet', key);
}

/// The generated half of a packet's readers and writers: what to do for each
/// field. A codec overrides the methods of the formats that it is used in.
abstract base class Codec<P extends Object> extends Candidates<P> {
  const Codec({
    required super.schema,
    required this.name,
    required this.path,
    required this.id,
    required super.formats,
    required this.fields,
    this.hasRules = false,
    // packetsmith:if json msgpack
    this.typeEntry = const Key(''),
    this.fieldIndexes = const {},
    // packetsmith:end
    // packetsmith:if static
    this.staticShapes = const {},
    // packetsmith:end
    // packetsmith:if checksums
    super.binaryChecksum,
    // packetsmith:end
    // packetsmith:if frames
    this.frameChecksum,
    super.verify,
    // packetsmith:end
  });

  final String name;
  final String path;
  final int id;
  final List<Key> fields;

  /// Whether a rule applies to the packet or to something inside it.
  final bool hasRules;
  // packetsmith:if json msgpack

  /// The type field's key and value.
  final Key typeEntry;

  /// Every key that a field is read under, and its place in [fields].
  final Map<String, int> fieldIndexes;
  // packetsmith:end
  // packetsmith:if static

  /// The packet's size in each static layout, and the base of its offsets.
  final Map<PacketFormat, ({int size, int base})> staticShapes;
  // packetsmith:end
  // packetsmith:if frames

  /// Null when the packet has frames off.
  final Checksum? frameChecksum;
  // packetsmith:end

  @override
  Codec<P> find(Object? key) =>
      key == path || key == id ? this : _wrongPacket('$path (id $id)', key);

  P create();
  List<Object?> valuesOf(P p);
  void requireFields(P p) {}
  void checkFields(Validator v, P p) {}
  void checkRules(Validator v, P p) {}
  // packetsmith:if json msgpack
  void readKeyed(KeyedReader r, P p) => _unused();
  // packetsmith:end
  // packetsmith:if json
  void writeJson(JsonWriter w, P p, {required bool tagged}) => _unused();
  // packetsmith:end
  // packetsmith:if msgpack
  void writeMsgPack(MsgPackWriter w, P p, {required bool tagged}) => _unused();
  // packetsmith:end
  // packetsmith:if tlv
  void readTlv(TlvReader r, P p) => _unused();
  void writeTlv(TlvWriter w, P p) => _unused();
  // packetsmith:end
  // packetsmith:if static
  void readPacked(StaticReader r, P p, int base) => _unused();
  void readAligned4(StaticReader r, P p, int base) => _unused();
  void readAligned8(StaticReader r, P p, int base) => _unused();
  void readAligned8Root(StaticReader r, P p, int base) => _unused();
  void writePacked(StaticWriter w, P p, int base) => _unused();
  void writeAligned4(StaticWriter w, P p, int base) => _unused();
  void writeAligned8(StaticWriter w, P p, int base) => _unused();
  void writeAligned8Root(StaticWriter w, P p, int base) => _unused();
  // packetsmith:end

  Never _unused() => throw StateError('$name has no code for this format');
}
// packetsmith:if enum

/// A member of a generated enum.
abstract interface class WireEnum {
  /// Its name in the schema, which JSON and MessagePack carry.
  String get wireName;

  /// Its number, which the binary layouts carry.
  int get wireValue;
}

/// Finds the members of an enum.
final class EnumTable<E extends WireEnum> {
  EnumTable(this.name, List<E> members, {this.fallback})
      : _members = {
          for (final member in members) ...{
            member.wireName: member,
            member.wireValue: member,
          },
        };

  final String name;
  final E? fallback;
  final Map<Object, E> _members;

  /// The member with this name or number.
  E find(Object key) =>
      _members[key] ??
      fallback ??
      (throw fault(
        PacketErrorCode.unknownEnum,
        'a member of $name',
        key is String ? excerpt(key) : key,
      ));
}
// packetsmith:end

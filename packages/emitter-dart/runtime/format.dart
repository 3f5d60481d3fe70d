part of 'runtime.dart';

/// A way to spell a packet in bytes.
enum PacketFormat {
  /// A fixed size, with no padding.
  packed,

  /// A fixed size, with values aligned to at most 4 bytes.
  aligned4,

  /// A fixed size, with values aligned to at most 8 bytes.
  aligned8,

  /// Tagged fields and variable-length integers.
  tlv,

  /// MessagePack.
  msgpack,

  /// JSON in UTF-8.
  json;

  /// The byte that names this format in binary headers and frames.
  int get code => index + 1;

  /// Whether this is one of the four binary layouts.
  bool get isBinary => index <= tlv.index;
}
// packetsmith:if binary

/// The formats that start with a binary header.
enum BinaryLayout {
  /// See [PacketFormat.packed].
  packed,

  /// See [PacketFormat.aligned4].
  aligned4,

  /// See [PacketFormat.aligned8].
  aligned8,

  /// See [PacketFormat.tlv].
  tlv;

  /// This layout among all formats.
  PacketFormat get format => PacketFormat.values[index];
}
// packetsmith:end

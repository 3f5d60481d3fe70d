part of 'runtime.dart';

/// Writes a packet into the kept buffer, and lends that to [use].
T _encoded<P extends Object, T>(
  Codec<P> codec,
  P packet,
  PacketFormat format,
  T Function(Output) use, {
  required bool unchecked,
  // packetsmith:if binary
  Checksum? checksum,
  // packetsmith:end
}) {
  final out = Output.borrow(codec.schema.limits.maxPacketBytes);
  try {
    _writePacket(out, codec, packet, format, unchecked: unchecked);
    // packetsmith:if binary
    if (format.isBinary) {
      (checksum ?? codec.binaryChecksum)._append(out, 0);
    } else {
      _refuseChecksum(checksum);
    }
    // packetsmith:end
    return use(out);
  } finally {
    out.release();
  }
}

/// Writes a packet into new bytes.
Uint8List encode<P extends Object>(
  Codec<P> codec,
  P packet,
  PacketFormat format, {
  required bool unchecked,
  // packetsmith:if binary
  Checksum? checksum,
  // packetsmith:end
}) =>
    _encoded(
      codec,
      packet,
      format,
      (out) => out.copy(),
      unchecked: unchecked,
      // packetsmith:if binary
      checksum: checksum,
      // packetsmith:end
    );

/// Writes a packet into [buffer], which only a whole packet changes, and
/// returns its size.
int encodeInto<P extends Object>(
  Codec<P> codec,
  P packet,
  PacketFormat format,
  Uint8List buffer, {
  required int offset,
  required bool unchecked,
  // packetsmith:if binary
  Checksum? checksum,
  // packetsmith:end
}) {
  RangeError.checkValueInInterval(offset, 0, buffer.length, 'offset');
  return _encoded(
    codec,
    packet,
    format,
    (out) {
      final room = buffer.length - offset;
      if (out.end > room) overLimit(room, 'bytes, to fit the buffer', out.end);
      buffer.setRange(offset, offset + out.end, out.bytes);
      return out.end;
    },
    unchecked: unchecked,
    // packetsmith:if binary
    checksum: checksum,
    // packetsmith:end
  );
}

void _writePacket<P extends Object>(
  Output out,
  Codec<P> codec,
  P packet,
  PacketFormat format, {
  required bool unchecked,
}) {
  final limits = codec.schema.limits;
  final start = out.end;
  codec.requireFormat(format);
  if (!unchecked) requireValid(codec, packet, limits);
  // packetsmith:if json
  if (format == PacketFormat.json) JsonWriter(out, limits).union(codec, packet);
  // packetsmith:end
  // packetsmith:if msgpack
  if (format == PacketFormat.msgpack) {
    MsgPackWriter(out, limits).union(codec, packet);
  }
  // packetsmith:end
  // packetsmith:if binary
  if (format.isBinary) {
    _writeBinary(out, codec, packet, format);
  }
  // packetsmith:end
  limits._checkPacketSize(out.end - start);
}

part of 'runtime.dart';

/// Reads a packet that fills [bytes].
P decode<P extends Object>(
  Candidates<P> candidates,
  Uint8List bytes,
  PacketFormat format, {
  required bool unchecked,
  required Limits? limits,
  // packetsmith:if binary
  Checksum? checksum,
  // packetsmith:end
}) {
  // packetsmith:if binary
  if (format.isBinary) {
    return decodeBinary(
      candidates,
      bytes,
      layout: format,
      checksum: checksum,
      unchecked: unchecked,
      limits: limits,
    );
  }
  _refuseChecksum(checksum);
  // packetsmith:end
  return Decoding(candidates, limits, unchecked: unchecked)
      .read(bytes, 0, bytes.length, format);
}

/// The settings of a read, and its steps: identify, decode, validate.
final class Decoding<P extends Object> {
  Decoding(
    this.candidates,
    Limits? limits, {
    required this.unchecked,
    this.framed = false,
  }) : limits = limits ?? candidates.schema.limits;

  final Candidates<P> candidates;
  final Limits limits;
  final bool unchecked;
  final bool framed;

  P read(Uint8List bytes, int start, int end, PacketFormat format) {
    limits._checkPacketSize(end - start);
    // packetsmith:if binary
    if (format.isBinary) {
      return _binary(bytes, start, end, format);
    }
    // packetsmith:end
    candidates.requireFormat(format);
    // packetsmith:if json
    if (format == PacketFormat.json) {
      return _keyed(
        JsonReader(bytes, start, end, candidates.schema, limits,
            validating: !unchecked),
        format,
      );
    }
    // packetsmith:end
    // packetsmith:if msgpack
    if (format == PacketFormat.msgpack) {
      return _keyed(
        MsgPackReader(bytes, start, end, candidates.schema, limits,
            validating: !unchecked),
        format,
      );
    }
    // packetsmith:end
    formatIsOff(format.name);
  }
  // packetsmith:if json msgpack

  P _keyed(KeyedReader reader, PacketFormat format) {
    final expected = candidates;
    final codec = expected is PacketSet<P>
        ? reader.identify<P>(expected)
        : expected as Codec<P>;
    _admit(codec, format);
    final packet = reader.packet(codec);
    reader.expectEnd();
    return _finish(codec, packet);
  }
  // packetsmith:end

  void _admit(Codec<P> codec, PacketFormat format) {
    codec.requireFormat(format);
    // packetsmith:if frames
    if (framed && codec.frameChecksum == null) formatIsOff('frames');
    // packetsmith:end
  }

  P _finish(Codec<P> codec, P packet) {
    if (!unchecked) requireValid(codec, packet, limits);
    return packet;
  }
}

// packetsmith:file binary
part of 'runtime.dart';

const _binaryVersion = 3;
const _binaryHeaderSize = 6;

/// JSON and MessagePack have no place for a checksum, outside a frame.
void _refuseChecksum(Checksum? checksum) {
  if (checksum == null || checksum == Checksum.none) return;
  throw ArgumentError.value(checksum, 'checksum', 'Needs a binary layout');
}

void _writeBinary<P extends Object>(
  Output out,
  Codec<P> codec,
  P packet,
  PacketFormat layout,
) {
  final limits = codec.schema.limits;
  out
    ..byte(_binaryVersion)
    ..byte(layout.code)
    ..littleEndian(codec.id, 4);
  // packetsmith:if tlv
  if (layout == PacketFormat.tlv) TlvWriter(out, limits).root(codec, packet);
  // packetsmith:end
  // packetsmith:if static
  if (layout != PacketFormat.tlv) {
    final start = out.end - _binaryHeaderSize;
    StaticWriter(layout, out, limits).root(codec, packet, start);
  }
  // packetsmith:end
}

/// Reads a packet in the layout that its header names, which must be [layout]
/// if that is given.
P decodeBinary<P extends Object>(
  Candidates<P> candidates,
  Uint8List bytes, {
  PacketFormat? layout,
  required Checksum? checksum,
  required bool unchecked,
  required Limits? limits,
}) {
  final decoding = Decoding(candidates, limits, unchecked: unchecked);
  final kind = checksum ?? candidates.binaryChecksum;
  final end = bytes.length - kind.size;
  if (end < _binaryHeaderSize) {
    malformed('a binary packet', '${bytes.length} bytes');
  }
  decoding.limits._checkPacketSize(end);
  final damage = unchecked ? null : kind._findFault(bytes, 0, end);
  if (damage != null) throw damage;
  return decoding._binary(bytes, 0, end, layout);
}

extension<P extends Object> on Decoding<P> {
  P _binary(Uint8List bytes, int start, int end, PacketFormat? expected) {
    if (end - start < _binaryHeaderSize) {
      malformed('a binary packet', '${end - start} bytes');
    }
    if (bytes[start] != _binaryVersion) {
      malformed('version $_binaryVersion', bytes[start]);
    }
    final code = bytes[start + 1];
    if (code == 0 ||
        code > PacketFormat.tlv.code ||
        code != (expected?.code ?? code)) {
      throw fault(
        PacketErrorCode.wrongFormat,
        expected?.name ?? 'a binary layout',
        'format $code',
      );
    }
    final layout = PacketFormat.values[code - 1];
    candidates.requireFormat(layout);
    final codec = candidates.find(readUint32(bytes, start + 2).toSigned(32));
    _admit(codec, layout);
    // packetsmith:if tlv
    if (layout == PacketFormat.tlv) {
      final reader = TlvReader(
        bytes,
        start + _binaryHeaderSize,
        end,
        codec.schema,
        limits,
        validating: !unchecked,
      );
      return _finish(codec, reader.root(codec));
    }
    // packetsmith:end
    // packetsmith:if static
    if (layout != PacketFormat.tlv) {
      final reader = StaticReader(
        layout,
        bytes,
        start,
        end,
        codec.schema,
        limits,
        validating: !unchecked,
      );
      return _finish(codec, reader.root(codec));
    }
    // packetsmith:end
    formatIsOff(layout.name);
  }
}

// packetsmith:file frames
part of 'runtime.dart';

/// What a frame reader does about the payload's checksum.
enum VerifyMode {
  /// Verifies it if there is one.
  auto,

  /// Verifies it, and refuses a frame without one.
  always,

  /// Ignores it.
  never,
}

/// The magic and the frame version.
const _framePrefix = [0xc1, 0x50, 1];
const _frameHeaderSize = 12;
const _frameHeaderCrcAt = 10;

Uint8List encodeFrame<P extends Object>(
  Codec<P> codec,
  P packet,
  PacketFormat format, {
  required Checksum? checksum,
  required bool unchecked,
}) {
  final usual = codec.frameChecksum ?? formatIsOff('frames');
  final kind = checksum ?? usual;
  final out = Output.borrow(codec.schema.limits.maxPacketBytes)
    ..end = _frameHeaderSize;
  try {
    _writePacket(out, codec, packet, format, unchecked: unchecked);
    final length = out.end - _frameHeaderSize;
    kind._append(out, _frameHeaderSize);
    final end = out.end;
    out.end = 0;
    _framePrefix.forEach(out.byte);
    out
      ..byte(format.code)
      ..byte(kind.index)
      ..byte(0)
      ..littleEndian(length, 4);
    Checksum.crc16._append(out, 0);
    return (out..end = end).copy();
  } finally {
    out.release();
  }
}

/// Reads input that is exactly one frame, and was at [offset] in its stream.
P decodeFrame<P extends Object>(
  Candidates<P> candidates,
  Uint8List bytes, {
  required VerifyMode? verify,
  required bool unchecked,
  required Limits? limits,
  int offset = 0,
}) {
  final decoding =
      Decoding(candidates, limits, unchecked: unchecked, framed: true);
  final fault = _findHeaderFault(bytes, 0, bytes.length, decoding.limits);
  if (fault != null) throw fault;
  if (bytes.length < _frameHeaderSize) _truncated(offset, bytes.length);
  final frame = _FrameView(bytes, 0);
  if (bytes.length < frame.size) _truncated(offset, bytes.length);
  if (bytes.length > frame.size) {
    malformed('the end', '${bytes.length - frame.size} more bytes');
  }
  final damage = frame.findFault(
    unchecked ? VerifyMode.never : verify ?? candidates.verify,
  );
  if (damage != null) throw damage;
  return frame.read(decoding);
}

/// What is wrong with as much of a frame header as there is.
PacketException? _findHeaderFault(
  Uint8List bytes,
  int start,
  int end,
  Limits limits,
) {
  for (var i = 0; i < _framePrefix.length && start + i < end; i++) {
    if (bytes[start + i] != _framePrefix[i]) {
      final expected = i < 2 ? 'the frame magic c1 50' : 'frame version 1';
      return fault(PacketErrorCode.malformed, expected, bytes[start + i]);
    }
  }
  if (end - start < _frameHeaderSize) return null;
  final damage =
      Checksum.crc16._findFault(bytes, start, start + _frameHeaderCrcAt);
  if (damage != null) return damage;

  final format = bytes[start + 3];
  final checksum = bytes[start + 4];
  final reserved = bytes[start + 5];
  final length = readUint32(bytes, start + 6);
  if (reserved != 0) {
    return fault(PacketErrorCode.malformed, 'a reserved zero', reserved);
  }
  if (checksum >= Checksum.values.length) {
    return fault(PacketErrorCode.malformed, 'a checksum code', checksum);
  }
  if (format == 0 || format > PacketFormat.values.length) {
    return fault(PacketErrorCode.wrongFormat, 'a format code', format);
  }
  final most = limits.maxPacketBytes;
  if (length > most) {
    return fault(PacketErrorCode.limit, 'at most $most bytes', length);
  }
  return null;
}

Never _truncated(int offset, int found) => throw PacketException._(
      PacketErrorCode.truncated,
      'expected a whole frame at offset $offset, found $found bytes',
      offset: offset,
    );

/// A frame whose header is whole and sound.
final class _FrameView {
  _FrameView(this._bytes, int start)
      : format = PacketFormat.values[_bytes[start + 3] - 1],
        _checksum = Checksum.values[_bytes[start + 4]],
        _payloadAt = start + _frameHeaderSize,
        _length = readUint32(_bytes, start + 6);

  final PacketFormat format;
  final Uint8List _bytes;
  final Checksum _checksum;
  final int _payloadAt;
  final int _length;

  int get size => _frameHeaderSize + _length + _checksum.size;

  PacketException? findFault(VerifyMode verify) {
    if (verify == VerifyMode.never) return null;
    if (verify == VerifyMode.always && _checksum == Checksum.none) {
      return fault(PacketErrorCode.checksumMissing, 'a checksum', 'none');
    }
    return _checksum._findFault(_bytes, _payloadAt, _payloadAt + _length);
  }

  P read<P extends Object>(Decoding<P> decoding) =>
      decoding.read(_bytes, _payloadAt, _payloadAt + _length, format);
}

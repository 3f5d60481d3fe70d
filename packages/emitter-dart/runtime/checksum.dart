// packetsmith:file checksums
part of 'runtime.dart';

/// A way to detect accidental damage. None of them is a signature.
enum Checksum {
  /// No checksum.
  none(0, 0),

  /// The XOR of all bytes.
  parity(1, 0),

  /// CRC-16/CCITT-FALSE.
  crc16(2, 0xffff),

  /// CRC-32/ISO-HDLC, as in zlib.
  crc32(4, 0),

  /// CRC-32C (Castagnoli).
  crc32c(4, 0);

  const Checksum(this.size, this._ofNothing);

  /// How many bytes it takes.
  final int size;
  final int _ofNothing;

  /// The checksum of [bytes].
  int compute(List<int> bytes) =>
      _extend(_ofNothing, _asBytes(bytes), 0, bytes.length);

  int _extend(int sum, Uint8List bytes, int start, int end) => switch (this) {
        none => 0,
        parity => _parity(sum, bytes, start, end),
        crc16 => _crc16(sum, bytes, start, end),
        crc32 => _crc32(_crc32Table, sum, bytes, start, end),
        crc32c => _crc32(_crc32cTable, sum, bytes, start, end),
      };

  void _append(Output out, int start) =>
      out.bigEndian(_extend(_ofNothing, out.bytes, start, out.end), size);

  /// The fault, if the checksum stored at [end] is wrong.
  PacketException? _findFault(Uint8List bytes, int start, int end) {
    var stored = 0;
    for (var i = 0; i < size; i++) {
      stored = stored << 8 | bytes[end + i];
    }
    final computed = _extend(_ofNothing, bytes, start, end);
    if (stored == computed) return null;
    String hex(int sum) => sum.toRadixString(16).padLeft(2 * size, '0');
    return PacketException._(
      PacketErrorCode.checksumMismatch,
      'expected $name ${hex(stored)}, computed ${hex(computed)}',
      expected: stored,
      actual: computed,
    );
  }
}

Uint8List _asBytes(List<int> bytes) =>
    bytes is Uint8List ? bytes : Uint8List.fromList(bytes);

/// Little-endian.
@pragma('vm:prefer-inline')
int readUint32(Uint8List bytes, int at) =>
    bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24;

int _parity(int sum, Uint8List bytes, int start, int end) {
  var parity = sum;
  for (var i = start; i < end; i++) {
    parity ^= bytes[i];
  }
  return parity;
}

final _crc16Table = () {
  final table = Uint16List(256);
  for (var byte = 0; byte < 256; byte++) {
    var crc = byte << 8;
    for (var bit = 0; bit < 8; bit++) {
      crc = crc << 1 ^ (crc & 0x8000 == 0 ? 0 : 0x1021);
    }
    table[byte] = crc;
  }
  return table;
}();

int _crc16(int sum, Uint8List bytes, int start, int end) {
  final table = _crc16Table;
  var crc = sum;
  for (var i = start; i < end; i++) {
    crc = (crc & 0xff) << 8 ^ table[crc >> 8 ^ bytes[i]];
  }
  return crc;
}

final _crc32Table = _slicingTable(0xedb88320);
final _crc32cTable = _slicingTable(0x82f63b78);

/// Four tables in a row, for a byte that 0 to 3 more follow.
Uint32List _slicingTable(int polynomial) {
  final table = Uint32List(4 * 256);
  for (var byte = 0; byte < 256; byte++) {
    var crc = byte;
    for (var bit = 0; bit < 8; bit++) {
      crc = crc >> 1 ^ (crc.isOdd ? polynomial : 0);
    }
    table[byte] = crc;
  }
  for (var i = 256; i < table.length; i++) {
    table[i] = table[i - 256] >> 8 ^ table[table[i - 256] & 0xff];
  }
  return table;
}

int _crc32(Uint32List table, int sum, Uint8List bytes, int start, int end) {
  var crc = sum ^ 0xffffffff;
  var i = start;
  for (; i + 4 <= end; i += 4) {
    crc ^= readUint32(bytes, i);
    crc = table[768 + (crc & 0xff)] ^
        table[512 + (crc >> 8 & 0xff)] ^
        table[256 + (crc >> 16 & 0xff)] ^
        table[crc >> 24];
  }
  for (; i < end; i++) {
    crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xff];
  }
  return crc ^ 0xffffffff;
}

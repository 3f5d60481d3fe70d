// packetsmith:file tlv
part of 'runtime.dart';

final class TlvWriter extends BinaryWriter {
  TlvWriter(super.out, super.limits);

  /// Writes what follows the binary header.
  void root<P extends Object>(Codec<P> codec, P packet) {
    final lengthAt = _out.end;
    _out.littleEndian(0, 4);
    _packet(codec, packet);
    final end = _out.end;
    _out
      ..end = lengthAt
      ..littleEndian(end - lengthAt - 4, 4)
      ..end = end;
  }
  // packetsmith:if datetime_offset

  @override
  void offsetDateTime(OffsetDateTime value) {
    final start = _open();
    super.offsetDateTime(value);
    _close(start);
  }
  // packetsmith:end
  // packetsmith:if msgpack_values

  void any(Object? value, {bool embedded = false}) {
    final start = _open();
    MsgPackWriter(_out, limits)
      .._depth = _depth
      ..any(value, embedded: embedded);
    _close(start);
  }
  // packetsmith:end

  void list<T>(
    List<T> items,
    void Function(T) item, {
    int? limit,
    int? capacity,
  }) {
    final start = _open();
    _varint(items.length);
    _items(items, item, limit, capacity);
    _close(start);
  }

  void map<K, V>(
    Map<K, V> map,
    void Function(K) key,
    void Function(V) item, {
    int? limit,
    int? capacity,
  }) {
    final start = _open();
    _varint(map.length);
    _entries(map, key, item, limit, capacity);
    _close(start);
  }

  void packet<P extends Object>(Codec<P> codec, P packet) {
    final start = _open();
    _packet(codec, packet);
    _close(start);
  }

  void union<P extends Object>(Codec<P> codec, P packet) {
    final start = _open();
    int32(codec.id);
    _packet(codec, packet);
    _close(start);
  }

  @override
  void _writeFields<P extends Object>(Codec<P> codec, P packet, bool tagged) =>
      codec.writeTlv(this, packet);

  @override
  void _narrow(int value, int size) =>
      _varint(value & 0xffffffff >> (32 - 8 * size));

  @override
  void _halves(int high, int low) {
    var upper = high;
    var lower = low;
    while (upper != 0) {
      _out.byte(lower | 0x80);
      lower = lower >> 7 | (upper & 0x7f) << 25;
      upper >>= 7;
    }
    _varint(lower);
  }

  @override
  void _text(String value) {
    final size = utf8Length(value);
    _varint(size);
    size == value.length ? _out.raw(value) : _out.text(value, 0, value.length);
  }

  @override
  void _blob(Uint8List value) {
    _varint(value.length);
    _out.add(value);
  }

  /// Writes at most 32 bits.
  void _varint(int value) {
    var rest = value;
    for (; rest >= 0x80; rest >>= 7) {
      _out.byte(rest | 0x80);
    }
    _out.byte(rest);
  }

  /// Leaves one byte for a length, and returns where the content starts.
  int _open() => (_out..byte(0)).end;

  void _close(int start) {
    final length = _out.end - start;
    if (length >= 0x80) _out.shift(start, (length.bitLength - 1) ~/ 7);
    final end = _out.end;
    _out.end = start - 1;
    _varint(length);
    _out.end = end;
  }
}

// packetsmith:file msgpack_values
part of 'runtime.dart';

final class MsgPackWriter extends KeyedWriter {
  MsgPackWriter(super.out, super.limits);

  void mapHeader(int count) => _header(count, 0x80, 0xde);

  @override
  void boolean(bool value) => _out.byte(value ? 0xc3 : 0xc2);

  @override
  void uint64(BigInt value) {
    final (high, low) = splitUint64(checkUint64(value));
    high == 0 ? _wide(low) : _halves(0xcf, high, low);
  }

  @override
  void float32(double value) =>
      _tagged(0xca, float32Bits(checkFloat32(value)), 4);

  @override
  void float64(double value) {
    final (high, low) = float64Bits(value);
    _halves(0xcb, high, low);
  }

  @override
  void list<T>(
    List<T> items,
    void Function(T) item, {
    int? limit,
    int? capacity,
  }) {
    _header(items.length, 0x90, 0xdc);
    _items(items, item, limit, capacity);
  }

  @override
  void map<K, V>(
    Map<K, V> map,
    void Function(K) key,
    void Function(V) item, {
    int? limit,
    int? capacity,
  }) {
    mapHeader(map.length);
    _entries(map, key, item, limit, capacity);
  }

  @override
  void _writeFields<P extends Object>(Codec<P> codec, P packet, bool tagged) {
    // packetsmith:if msgpack
    codec.writeMsgPack(this, packet, tagged: tagged);
    // packetsmith:end
  }

  @override
  void _null() => _out.byte(0xc0);

  @override
  void _wide(int value) {
    if (value >= -0x20 && value < 0x80) {
      _out.byte(value);
    } else if (value > 0xffffffff || value < -0x80000000) {
      _halves(value < 0 ? 0xd3 : 0xcf, highHalf(value), lowHalf(value));
    } else if (value > 0) {
      _shortest(0xcc, value, value);
    } else {
      _shortest(0xd0, value, 2 * (-1 - value));
    }
  }

  @override
  void _text(String value) {
    final size = utf8Length(value);
    size < 0x20 ? _out.byte(0xa0 | size) : _shortest(0xd9, size, size);
    size == value.length ? raw(value) : _out.text(value, 0, value.length);
  }

  @override
  void _blob(Uint8List value) {
    _shortest(0xc4, value.length, value.length);
    _out.add(value);
  }

  void _header(int count, int smallTag, int wideTag) {
    if (count < 0x10) {
      _out.byte(smallTag | count);
    } else if (count < 0x10000) {
      _tagged(wideTag, count, 2);
    } else {
      _tagged(wideTag + 1, count, 4);
    }
  }

  /// Of three tags for 1, 2 and 4 bytes, takes the first that holds [reach].
  void _shortest(int firstTag, int value, int reach) {
    if (reach < 0x100) {
      _tagged(firstTag, value, 1);
    } else if (reach < 0x10000) {
      _tagged(firstTag + 1, value, 2);
    } else {
      _tagged(firstTag + 2, value, 4);
    }
  }

  @pragma('vm:prefer-inline')
  void _tagged(int tag, int value, int size) => _out
    ..byte(tag)
    ..bigEndian(value, size);

  void _halves(int tag, int high, int low) => _out
    ..byte(tag)
    ..bigEndian(high, 4)
    ..bigEndian(low, 4);
}

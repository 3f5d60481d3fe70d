// packetsmith:file static
part of 'runtime.dart';

/// Writes `packed`, `aligned4` and `aligned8`, at offsets that codecs give.
final class StaticWriter extends BinaryWriter {
  StaticWriter(this._layout, super.out, super.limits);

  final PacketFormat _layout;

  /// Writes the rest of a packet whose binary header began at [start].
  void root<P extends Object>(Codec<P> codec, P packet, int start) {
    final (:size, :base) = codec.staticShapes[_layout]!;
    limits._checkPacketSize(size);
    _out
      ..reserve(size)
      ..bytes.fillRange(_out.end, start + size, 0)
      ..end = start + base;
    _packet(codec, packet);
    _out.end = start + size;
  }

  /// Moves to the next value to write.
  StaticWriter at(int offset) => this.._out.end = offset;

  /// Starts a field, and marks it as set.
  void present(String name, int presenceAt) {
    _field = name;
    _out.bytes[presenceAt] = 1;
  }

  void list<T>(
    List<T> items,
    void Function(int index, T) item, {
    int? limit,
    required int capacity,
  }) {
    var index = 0;
    uint32(items.length);
    _items<T>(items, (value) => item(index++, value), limit, capacity);
  }

  void map<K, V>(
    Map<K, V> map,
    void Function(int index, K) key,
    void Function(int index, V) item, {
    int? limit,
    required int capacity,
  }) {
    var index = 0;
    uint32(map.length);
    _entries<K, V>(
      map,
      (value) => key(index, value),
      (value) => item(index++, value),
      limit,
      capacity,
    );
  }

  void packet<P extends Object>(Codec<P> codec, P packet) {
    final base = _out.end;
    int32(codec.id);
    _out.end = base;
    _packet(codec, packet);
  }

  @override
  void _writeFields<P extends Object>(Codec<P> codec, P packet, bool tagged) {
    final base = _out.end;
    return switch (_layout) {
      PacketFormat.packed => codec.writePacked(this, packet, base),
      PacketFormat.aligned4 => codec.writeAligned4(this, packet, base),
      _ when _depth == 1 => codec.writeAligned8Root(this, packet, base),
      _ => codec.writeAligned8(this, packet, base),
    };
  }

  @override
  void _narrow(int value, int size) => _out.littleEndian(value, size);

  @override
  void _halves(int high, int low) => _out
    ..littleEndian(low, 4)
    ..littleEndian(high, 4);

  @override
  void _text(String value) => _out
    ..littleEndian(utf8Length(value), 4)
    ..text(value, 0, value.length);

  @override
  void _blob(Uint8List value) => _out
    ..littleEndian(value.length, 4)
    ..add(value);
}

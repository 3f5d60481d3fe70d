// packetsmith:file static
part of 'runtime.dart';

/// Reads `packed`, `aligned4` and `aligned8`, at offsets that codecs give.
final class StaticReader extends BinaryReader {
  StaticReader(
    this._layout,
    super.bytes,
    super.at,
    super.end,
    super.schema,
    super.limits, {
    required super.validating,
  });

  final PacketFormat _layout;

  /// Reads a packet from the start of its binary header.
  P root<P extends Object>(Codec<P> codec) {
    final (:size, :base) = codec.staticShapes[_layout]!;
    if (size != _end - _at) malformed('$size bytes', _end - _at);
    _at += base;
    return _packet(codec);
  }

  /// Moves to the next value to read.
  StaticReader at(int offset) => this.._at = offset;

  /// Starts a field that has no presence byte.
  void field(String name) => _field = name;

  /// Starts a field, and tells whether it is set.
  bool has(String name, int presenceAt) {
    _field = name;
    return at(presenceAt).boolean();
  }

  List<T> list<T>(
    T Function(int index) item, {
    int? limit,
    required int capacity,
  }) {
    var index = 0;
    return _items(uint32(), () => item(index++), limit, capacity);
  }

  Map<K, V> map<K, V>(
    K Function(int index) key,
    V Function(int index) item, {
    int? limit,
    required int capacity,
  }) {
    var index = 0;
    return _entries(
      uint32(),
      () => key(index),
      () => item(index++),
      limit,
      capacity,
    );
  }

  P packet<P extends Object>(Codec<P> codec) {
    final base = _at;
    codec.find(int32());
    _at = base;
    return _packet(codec);
  }

  @override
  void _readFields<P extends Object>(Codec<P> codec, P packet) =>
      switch (_layout) {
        PacketFormat.packed => codec.readPacked(this, packet, _at),
        PacketFormat.aligned4 => codec.readAligned4(this, packet, _at),
        _ when _depth == 1 => codec.readAligned8Root(this, packet, _at),
        _ => codec.readAligned8(this, packet, _at),
      };

  @override
  int _runLength(int? capacity) {
    final length = uint32();
    return length > capacity! ? overLimit(capacity, 'bytes', length) : length;
  }

  @override
  int _bits(int size) {
    final start = _take(size);
    _high = size == 8 ? readUint32(_bytes, start + 4) : 0;
    return switch (size) {
      1 => _bytes[start],
      2 => _bytes[start] | _bytes[start + 1] << 8,
      _ => readUint32(_bytes, start),
    };
  }
}

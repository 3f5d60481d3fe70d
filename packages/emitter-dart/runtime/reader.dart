part of 'runtime.dart';

/// Reads typed values from a stretch of bytes. Each format has a subclass.
abstract base class Reader extends Walker {
  Reader(
    this._bytes,
    this._at,
    this._end,
    this.schema,
    super.limits, {
    required super.validating,
  });

  final Schema schema;
  final Uint8List _bytes;
  int _at;
  int _end;

  bool boolean();
  int int8() => _narrow(1, -0x80, 0x7f);
  int int16() => _narrow(2, -0x8000, 0x7fff);
  int int32() => _narrow(4, -0x80000000, 0x7fffffff);
  int uint8() => _narrow(1, 0, 0xff);
  int uint16() => _narrow(2, 0, 0xffff);
  int uint32() => _narrow(4, 0, 0xffffffff);
  int int64() => _wide();
  BigInt uint64();
  int integer({int? min, int? max}) => _checkInteger(_wide(), min, max);
  double float32();
  double float64();
  Uint8List bytes({int? limit, int? capacity});
  DateTime dateTime();
  // packetsmith:if datetime_offset
  OffsetDateTime offsetDateTime();
  // packetsmith:end
  Duration time();
  // packetsmith:if enum
  E member<E extends WireEnum>(EnumTable<E> table);
  // packetsmith:end
  String string({int? limit, int? capacity});

  /// A key of an `embedded_map`.
  String embeddedKey({int? limit, int? capacity}) =>
      string(limit: limit, capacity: capacity);

  void expectEnd() {
    if (_at < _end) malformed('the end', '${_end - _at} more bytes');
  }

  int _narrow(int size, int min, int max);
  int _wide();
  void _readFields<P extends Object>(Codec<P> codec, P packet);

  // A count is -1 in JSON, which overrides these to find its punctuation.
  bool _hasItem(int index, int count) => index < count;
  bool _hasEntry(int index, int count) => index < count;
  K _key<K>(K Function() read) => read();

  /// Steps over [size] bytes, and returns where they start.
  @pragma('vm:prefer-inline')
  int _take(int size) {
    final start = _at;
    if (size > _end - start) _cutShort(size);
    _at = start + size;
    return start;
  }

  Never _cutShort(int size) => malformed('$size more bytes', _end - _at);
  // packetsmith:if binary msgpack_values

  Uint8List _takeBytes(int size, int? limit, int? capacity) {
    final start = _take(size);
    _checkBytes(size, limit, capacity);
    return _bytes.sublist(start, _at);
  }
  // packetsmith:end

  P _packet<P extends Object>(Codec<P> codec) {
    final outer = _field;
    final packet = codec.create();
    _enter();
    try {
      _field = null;
      _readFields(codec, packet);
      _field = null;
      codec.requireFields(packet);
    } on PacketException catch (exception) {
      throw exception._inField(_field);
    } finally {
      _field = outer;
    }
    _depth--;
    return packet;
  }

  /// The list grows with what is read, never with what [count] claims.
  List<T> _items<T>(int count, T Function() item, int? limit, int? capacity) {
    final most = _mostOf(limits.maxListSize, limit, capacity);
    if (count > most) overLimit(most, 'elements', count);
    _enter();
    final items = <T>[];
    while (_hasItem(items.length, count)) {
      if (items.length == most) overLimit(most, 'elements', 'more');
      try {
        items.add(item());
      } on PacketException catch (exception) {
        throw exception._inElement(items.length);
      }
    }
    _depth--;
    return items;
  }

  Map<K, V> _entries<K, V>(
    int count,
    K Function() key,
    V Function() item,
    int? limit,
    int? capacity,
  ) {
    final most = _mostOf(limits.maxMapSize, limit, capacity);
    if (count > most) overLimit(most, 'entries', count);
    _enter();
    final map = <K, V>{};
    for (var index = 0; _hasEntry(index, count); index++) {
      if (index == most) overLimit(most, 'entries', 'more');
      final name = _key(key);
      try {
        map[name] = item();
      } on PacketException catch (exception) {
        throw exception._inElement(name);
      }
    }
    _depth--;
    return map;
  }
  // packetsmith:if json msgpack tlv

  Never _unknownField(String name) => throw const PacketException._(
        PacketErrorCode.unknownField,
        'expected a field of the schema, found another',
      )._inField(name);
  // packetsmith:end
}

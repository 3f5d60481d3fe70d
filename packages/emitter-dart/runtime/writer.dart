part of 'runtime.dart';

/// Checks typed values and writes them. Each format has a subclass.
abstract base class Writer extends Walker {
  Writer(this._out, super.limits) : super(validating: false);

  final Output _out;

  void boolean(bool value);
  void int8(int value) => _narrow(checkRange(value, -0x80, 0x7f), 1);
  void int16(int value) => _narrow(checkRange(value, -0x8000, 0x7fff), 2);
  void int32(int value) =>
      _narrow(checkRange(value, -0x80000000, 0x7fffffff), 4);
  void uint8(int value) => _narrow(checkRange(value, 0, 0xff), 1);
  void uint16(int value) => _narrow(checkRange(value, 0, 0xffff), 2);
  void uint32(int value) => _narrow(checkRange(value, 0, 0xffffffff), 4);
  void int64(int value) => _wide(checkExact(value));
  void uint64(BigInt value);
  void integer(int value, {int? min, int? max}) =>
      _wide(checkExact(_checkInteger(value, min, max)));
  void float32(double value);
  void float64(double value);
  void dateTime(DateTime value);
  // packetsmith:if datetime_offset
  void offsetDateTime(OffsetDateTime value);
  // packetsmith:end
  void time(Duration value);
  // packetsmith:if enum
  void member(WireEnum value);
  // packetsmith:end

  void string(String value, {int? limit, int? capacity}) {
    _checkText(value, limit, capacity);
    _text(value);
  }

  void bytes(Uint8List value, {int? limit, int? capacity}) {
    _checkBytes(value.length, limit, capacity);
    _blob(value);
  }

  /// Starts a field with its constant bytes.
  void field(String name, [String prefix = '']) {
    _field = name;
    _out.raw(prefix);
  }

  void _narrow(int value, int size);
  void _wide(int value);
  void _text(String value);
  void _blob(Uint8List value);
  void _writeFields<P extends Object>(Codec<P> codec, P packet, bool tagged);

  // JSON overrides these to add its punctuation.
  void _separate() {}
  void _key<K>(K key, void Function(K) write) => write(key);

  void _packet<P extends Object>(
    Codec<P> codec,
    P packet, {
    bool tagged = false,
  }) {
    final outer = _field;
    _enter();
    try {
      _field = null;
      codec.requireFields(packet);
      _writeFields(codec, packet, tagged);
    } on PacketException catch (exception) {
      throw exception._inField(_field);
    } finally {
      _field = outer;
    }
    _depth--;
  }

  void _items<T>(
    List<T> items,
    void Function(T) item,
    int? limit,
    int? capacity,
  ) {
    final most = _mostOf(limits.maxListSize, limit, capacity);
    if (items.length > most) overLimit(most, 'elements', items.length);
    _enter();
    var index = 0;
    try {
      for (; index < items.length; index++) {
        if (index > 0) _separate();
        item(items[index]);
      }
    } on PacketException catch (exception) {
      throw exception._inElement(index);
    }
    _depth--;
  }

  void _entries<K, V>(
    Map<K, V> map,
    void Function(K) key,
    void Function(V) item,
    int? limit,
    int? capacity,
  ) {
    final most = _mostOf(limits.maxMapSize, limit, capacity);
    if (map.length > most) overLimit(most, 'entries', map.length);
    _enter();
    final entries = sortedEntries(map);
    for (var index = 0; index < entries.length; index++) {
      final entry = entries[index];
      if (index > 0) _separate();
      _key(entry.key, key);
      try {
        item(entry.value);
      } on PacketException catch (exception) {
        throw exception._inElement(entry.key);
      }
    }
    _depth--;
  }
}

// packetsmith:file json msgpack_values
part of 'runtime.dart';

/// What JSON and MessagePack write alike.
abstract base class KeyedWriter extends Writer {
  KeyedWriter(super.out, super.limits);

  void raw(String bytes) => _out.raw(bytes);

  @override
  void dateTime(DateTime value) =>
      _text(formatMoment(checkInstant(value.microsecondsSinceEpoch), 0));
  // packetsmith:if datetime_offset

  @override
  void offsetDateTime(OffsetDateTime value) {
    final micros = checkOffsetDateTime(value).instant.microsecondsSinceEpoch;
    _text(formatMoment(micros, value.offsetMinutes));
  }
  // packetsmith:end

  @override
  void time(Duration value) =>
      _text(formatTime(checkTime(value.inMicroseconds)));
  // packetsmith:if enum

  @override
  void member(WireEnum value) => _text(value.wireName);
  // packetsmith:end

  void list<T>(
    List<T> items,
    void Function(T) item, {
    int? limit,
    int? capacity,
  });

  void map<K, V>(
    Map<K, V> map,
    void Function(K) key,
    void Function(V) item, {
    int? limit,
    int? capacity,
  });

  void packet<P extends Object>(Codec<P> codec, P packet) =>
      _packet(codec, packet);

  /// Writes a packet with its type field.
  void union<P extends Object>(Codec<P> codec, P packet) =>
      _packet(codec, packet, tagged: true);

  void any(Object? value, {bool embedded = false}) {
    void inner(Object? item) => any(item, embedded: embedded);

    switch (value) {
      case null:
        _null();
      case bool():
        boolean(value);
      case num():
        fitsInt64(value)
            ? _wide(checkExact(value.toInt()))
            : float64(value.toDouble());
      case String():
        string(value);
      case Uint8List():
        bytes(value);
      case List<Object?>():
        list<Object?>(value, inner);
      case Map<Object?, Object?>():
        map<String, Object?>(
            stringKeys(value, embedded: embedded), string, inner);
      default:
        wrongType('a value that `any` can hold', value.runtimeType);
    }
  }

  void _null();

  @override
  void _narrow(int value, int size) => _wide(value);
}

// packetsmith:file tlv
part of 'runtime.dart';

final class TlvReader extends BinaryReader {
  TlvReader(
    super.bytes,
    super.at,
    super.end,
    super.schema,
    super.limits, {
    required super.validating,
  });

  /// The id of the field that [nextField] found. -1 if no field can have it.
  var fieldId = 0;
  var _tag = 0;

  /// Reads what follows the binary header.
  P root<P extends Object>(Codec<P> codec) {
    final length = readUint32(_bytes, _take(4));
    if (length != _end - _at) malformed('a body of $length bytes', _end - _at);
    return _packet(codec);
  }

  bool nextField() {
    _field = null;
    if (_at == _end) return false;
    _tag = _structural();
    if (_tag & 7 > 1) malformed('kind 0 or 1', _tag & 7);
    fieldId = _high == 0 ? _tag >> 3 : -1;
    return true;
  }

  /// Starts a known field, which must have come with this [tag].
  void field(String name, int tag) {
    _field = name;
    if (tag != _tag) wrongType('kind ${tag & 7}', 'kind ${_tag & 7}');
  }

  void skipField() {
    if (schema.rejectUnknownFields) {
      _unknownField('#${joinUint64(_high, _tag) >> 3}');
    }
    _tag & 7 == 0 ? _structural() : _take(_count());
  }
  // packetsmith:if datetime_offset

  @override
  OffsetDateTime offsetDateTime() {
    final outerEnd = _open();
    return _close(super.offsetDateTime(), outerEnd);
  }
  // packetsmith:end
  // packetsmith:if msgpack_values

  Object? any({bool embedded = false}) {
    final start = _take(_count());
    final reader = MsgPackReader(
      _bytes,
      start,
      _at,
      schema,
      limits,
      validating: validating,
    ).._depth = _depth;
    final value = reader.any(embedded: embedded);
    reader.expectEnd();
    return value;
  }
  // packetsmith:end

  List<T> list<T>(T Function() item, {int? limit, int? capacity}) {
    final outerEnd = _open();
    return _close(_items(_count(), item, limit, capacity), outerEnd);
  }

  Map<K, V> map<K, V>(
    K Function() key,
    V Function() item, {
    int? limit,
    int? capacity,
  }) {
    final outerEnd = _open();
    return _close(_entries(_count(), key, item, limit, capacity), outerEnd);
  }

  P packet<P extends Object>(Codec<P> codec) {
    final outerEnd = _open();
    return _close(_packet(codec), outerEnd);
  }

  P union<P extends Object>(PacketSet<P> members) {
    final outerEnd = _open();
    return _close(_packet(members.find(int32())), outerEnd);
  }

  @override
  void _readFields<P extends Object>(Codec<P> codec, P packet) =>
      codec.readTlv(this, packet);

  @override
  int _runLength(int? capacity) => _count();

  /// A varint has up to 70 bits. The caller knows how many it can hold.
  @override
  int _bits(int size) {
    _high = 0;
    var low = 0;
    for (var shift = 0; shift < 28; shift += 7) {
      final byte = _bytes[_take(1)];
      low |= (byte & 0x7f) << shift;
      if (byte < 0x80) return low;
    }
    var byte = _bytes[_take(1)];
    low |= (byte & 0x0f) << 28;
    var high = byte >> 4 & 7;
    for (var scale = 8; byte >= 0x80; scale *= 0x80) {
      if (scale > _twoTo32) malformed('a varint of at most 10 bytes', 'more');
      byte = _bytes[_take(1)];
      high += (byte & 0x7f) * scale;
    }
    _high = high;
    return low;
  }

  /// A tag, a length, a count or a skipped value.
  int _structural() {
    final low = _bits(8);
    if (_high >= _twoTo32) malformed('a varint of at most 64 bits', 'more');
    return low;
  }

  /// Past 32 bits a count is too large for any input, whatever its value.
  int _count() {
    final low = _structural();
    return _high == 0 ? low : maxSafeInt;
  }

  /// Narrows the input to a value's content, and returns its end before that.
  int _open() {
    final length = _count();
    if (length > _end - _at) _cutShort(length);
    final outerEnd = _end;
    _end = _at + length;
    return outerEnd;
  }

  T _close<T>(T value, int outerEnd) {
    expectEnd();
    _end = outerEnd;
    return value;
  }
}

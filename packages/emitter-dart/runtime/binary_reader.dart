// packetsmith:file binary
part of 'runtime.dart';

/// What the binary layouts read alike: a scalar is its bit pattern.
abstract base class BinaryReader extends Reader {
  BinaryReader(
    super.bytes,
    super.at,
    super.end,
    super.schema,
    super.limits, {
    required super.validating,
  });

  /// What [_bits] found above the low 32 bits.
  var _high = 0;

  /// Reads a scalar of [size] bytes, and returns its low 32 bits.
  int _bits(int size);

  /// Reads the length of a string or of bytes.
  int _runLength(int? capacity);

  @override
  bool boolean() {
    final bits = _bits(1);
    if (bits > 1 || _high != 0) malformed('0 or 1', joinUint64(_high, bits));
    return bits == 1;
  }

  @override
  BigInt uint64() {
    final low = _bits64();
    return joinUint64(_high, low);
  }

  @override
  double float32() => float32FromBits(uint32());

  @override
  double float64() {
    final low = _bits64();
    return float64FromBits(_high, low);
  }

  @override
  String string({int? limit, int? capacity}) {
    final text = decodeUtf8(_bytes, _take(_runLength(capacity)), _at);
    _checkText(text, limit, capacity);
    return text;
  }

  @override
  Uint8List bytes({int? limit, int? capacity}) =>
      _takeBytes(_runLength(capacity), limit, capacity);

  @override
  DateTime dateTime() => instantAt(_wide());
  // packetsmith:if datetime_offset

  @override
  OffsetDateTime offsetDateTime() {
    final micros = _wide();
    final minutes = int16();
    return checkOffsetDateTime(OffsetDateTime(instantAt(micros), minutes));
  }
  // packetsmith:end

  @override
  Duration time() => Duration(microseconds: checkTime(_wide()));
  // packetsmith:if enum

  @override
  E member<E extends WireEnum>(EnumTable<E> table) => table.find(int32());
  // packetsmith:end

  @override
  int _narrow(int size, int min, int max) {
    final bits = _bits(size);
    final span = max - min;
    if (bits > span || _high != 0) _tooWide(size, bits);
    return bits > max ? bits - span - 1 : bits;
  }

  @override
  int _wide() {
    final low = _bits64();
    return joinInt64(_high, low);
  }

  int _bits64() {
    final low = _bits(8);
    return _high < _twoTo32 ? low : _tooWide(8, low);
  }

  Never _tooWide(int size, int low) =>
      outOfRange('at most ${8 * size} bits', joinUint64(_high, low));
}

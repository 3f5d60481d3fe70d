// packetsmith:file msgpack_values
part of 'runtime.dart';

final class MsgPackReader extends KeyedReader {
  MsgPackReader(
    super.bytes,
    super.at,
    super.end,
    super.schema,
    super.limits, {
    required super.validating,
  });

  static const _timestampType = 0xff;

  @override
  bool takeNull() {
    if (_tag != 0xc0) return false;
    _at++;
    return true;
  }

  @override
  bool boolean() {
    if (_tag & 0xfe != 0xc2) _mismatch('a bool');
    return _bytes[_at++] == 0xc3;
  }

  @override
  BigInt uint64() {
    if (_tag != 0xcf) return checkUint64(BigInt.from(_wide()));
    _at++;
    return joinUint64(_unsigned(4), _unsigned(4));
  }

  @override
  double float64() {
    final tag = _tag;
    if (tag != 0xca && tag != 0xcb && tag != 0xcf && tag != 0xd3) {
      return _integer('a number').toDouble();
    }
    _at++;
    final high = _unsigned(4);
    if (tag == 0xca) return float32FromBits(high);
    final low = _unsigned(4);
    if (tag == 0xcb) return float64FromBits(high, low);
    // The product is exact, so this rounds once.
    return (tag == 0xcf ? high : high.toSigned(32)).toDouble() * _twoTo32 + low;
  }

  @override
  Uint8List bytes({int? limit, int? capacity}) {
    if (_peek() != ValueKind.bytes) _mismatch('bytes');
    return _takeBytes(_length(0xc4), limit, capacity);
  }

  @override
  String embeddedKey({int? limit, int? capacity}) {
    if (_peek() != ValueKind.number || _atFloat) {
      return string(limit: limit, capacity: capacity);
    }
    final key = _tag == 0xcf ? '${uint64()}' : '${_wide()}';
    _checkText(key, limit, capacity);
    return key;
  }

  @pragma('vm:prefer-inline')
  int get _tag => _at < _end ? _bytes[_at] : _cutShort(1);

  bool get _atFloat => _tag & 0xfe == 0xca;

  bool get _pastInt64 =>
      _tag == 0xcf && _at + 1 < _end && _bytes[_at + 1] > 0x7f;

  @override
  ValueKind _peek() => switch (_tag) {
        < 0x80 || >= 0xe0 => ValueKind.number,
        < 0x90 => ValueKind.map,
        < 0xa0 => ValueKind.list,
        < 0xc0 => ValueKind.string,
        0xc0 => ValueKind.nil,
        0xc1 => malformed('a value', 'the unused byte c1'),
        < 0xc4 => ValueKind.boolean,
        < 0xc7 => ValueKind.bytes,
        < 0xca => ValueKind.extension,
        < 0xd4 => ValueKind.number,
        < 0xd9 => ValueKind.extension,
        < 0xdc => ValueKind.string,
        < 0xde => ValueKind.list,
        _ => ValueKind.map,
      };

  @override
  int _open() {
    final tag = _bytes[_at++];
    final count = tag < 0xa0 ? tag & 0x0f : _unsigned(tag.isEven ? 2 : 4);
    if (count > _end - _at) malformed('$count elements', '${_end - _at} bytes');
    return count;
  }
  // packetsmith:if json msgpack

  @override
  bool _takeKey(Key key) => _takeRaw(key.msgpack);
  // packetsmith:end

  @override
  void _skipScalar(ValueKind kind) {
    switch (kind) {
      case ValueKind.number:
        float64();
      case ValueKind.string:
        _text('a string');
      case ValueKind.bytes:
        _take(_length(0xc4));
      case ValueKind.extension:
        _take(1 + _extensionLength());
      default:
        _at++;
    }
  }

  @override
  String _text(String expected) {
    final tag = _tag;
    final isShort = tag & 0xe0 == 0xa0;
    if (!isShort && (tag < 0xd9 || tag > 0xdb)) _mismatch(expected);
    final size = isShort ? _bytes[_at++] & 0x1f : _length(0xd9);
    return decodeUtf8(_bytes, _take(size), _at);
  }

  @override
  int _wide() => _atFloat ? wholeNumber(float64()) : _integer('an integer');

  @override
  num _anyNumber() {
    if (!_atFloat && !_pastInt64) return _integer('a number');
    final value = float64();
    return fitsInt64(value) ? value.toInt() : value;
  }

  @override
  Moment _moment() {
    if (_peek() != ValueKind.extension) return super._moment();
    final size = _extensionLength();
    final start = _take(1 + size);
    if (_bytes[start] != _timestampType || !const [4, 8, 12].contains(size)) {
      wrongType('a datetime', 'another extension');
    }
    _at = start + 1;
    final first = size == 4 ? 0 : _unsigned(4);
    final nanos = size == 12 ? first : first >> 2;
    final high = size == 12 ? _unsigned(4).toSigned(32) : first & 3;
    final low = _unsigned(4);
    if (nanos > 999999999) wrongType('a datetime', '$nanos nanoseconds');
    // Far enough out, the microseconds would wrap around.
    if (high.abs() > 0xff) outOfRange('a year from 0001 to 9999', 'another');
    final micros = joinInt64(high, low) * Duration.microsecondsPerSecond;
    return (micros: micros + nanos ~/ 1000, minutes: 0);
  }

  int _integer(String expected) {
    final tag = _tag;
    if (tag < 0x80 || tag >= 0xe0) return _bytes[_at++].toSigned(8);
    if (tag < 0xcc || tag > 0xd3) _mismatch(expected);
    if (_pastInt64) outOfRange('an int64', uint64());
    _at++;
    final size = 1 << (tag & 3);
    if (size == 8) return joinInt64(_unsigned(4), _unsigned(4));
    return tag < 0xd0 ? _unsigned(size) : _unsigned(size).toSigned(8 * size);
  }

  /// Reads one of three tags, for a length of 1, 2 or 4 bytes, and the length.
  int _length(int firstTag) => _unsigned(1 << (_bytes[_at++] - firstTag));

  int _extensionLength() =>
      _tag < 0xd4 ? _length(0xc7) : 1 << (_bytes[_at++] - 0xd4);

  @pragma('vm:prefer-inline')
  int _unsigned(int size) {
    var value = 0;
    for (var at = _take(size); at < _at; at++) {
      value = value << 8 | _bytes[at];
    }
    return value;
  }
}

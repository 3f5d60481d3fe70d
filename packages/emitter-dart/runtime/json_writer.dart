// packetsmith:file json
part of 'runtime.dart';

final class JsonWriter extends KeyedWriter {
  JsonWriter(super.out, super.limits);

  static const _smallestNormalFloat32 = 1.1754943508222875e-38;

  /// Starts a field that may be the first in its object.
  void openField(String name, String key) {
    if (_out.bytes[_out.end - 1] != _openBrace) _out.byte(_comma);
    field(name, key);
  }

  @override
  void boolean(bool value) => raw(value ? 'true' : 'false');

  @override
  void int64(int value) => raw('"${_digits(checkExact(value))}"');

  @override
  void uint64(BigInt value) => raw('"${checkUint64(value)}"');

  @override
  void float32(double value) {
    final rounded = checkFloat32(value);
    float64(rounded.isFinite && rounded != 0 ? _shorten(rounded) : rounded);
  }

  @override
  void float64(double value) {
    if (!value.isFinite) return raw('"$value"');
    if (value == 0) return raw(value.isNegative ? '-0.0' : '0');
    // Dart prints as ECMAScript does, but adds ".0" to a whole number.
    final text = '$value';
    raw(text);
    if (text.endsWith('.0')) _out.end -= 2;
  }

  @override
  void any(Object? value, {bool embedded = false}) {
    if (value is Uint8List || (value is double && !value.isFinite)) {
      wrongType(
          'a value that JSON can hold', value is double ? value : 'bytes');
    }
    super.any(value, embedded: embedded);
  }

  @override
  void list<T>(
    List<T> items,
    void Function(T) item, {
    int? limit,
    int? capacity,
  }) {
    _out.byte(_openBracket);
    _items(items, item, limit, capacity);
    _out.byte(_closeBracket);
  }

  @override
  void map<K, V>(
    Map<K, V> map,
    void Function(K) key,
    void Function(V) item, {
    int? limit,
    int? capacity,
  }) {
    _out.byte(_openBrace);
    _entries(map, key, item, limit, capacity);
    _out.byte(_closeBrace);
  }

  @override
  void _writeFields<P extends Object>(Codec<P> codec, P packet, bool tagged) {
    codec.writeJson(this, packet, tagged: tagged);
    _out.byte(_closeBrace);
  }

  @override
  void _separate() => _out.byte(_comma);

  @override
  void _key<K>(K key, void Function(K) write) {
    final start = _out.end;
    write(key);
    if (_out.bytes[start] != _quote) {
      _out
        ..shift(start, 1)
        ..bytes[start] = _quote
        ..byte(_quote);
    }
    _out.byte(_colon);
  }

  @override
  void _null() => raw('null');

  @override
  void _wide(int value) => raw(_digits(value));

  @override
  void _blob(Uint8List value) => _out
    ..byte(_quote)
    ..raw(base64.encode(value))
    ..byte(_quote);

  @override
  void _text(String value) {
    _out.byte(_quote);
    var start = 0;
    for (var i = 0; i < value.length; i++) {
      final unit = value.codeUnitAt(i);
      if (unit >= 0x20 && unit != _quote && unit != _backslash) continue;
      _out
        ..text(value, start, i)
        ..raw(_escape(unit));
      start = i + 1;
    }
    _out
      ..text(value, start, value.length)
      ..byte(_quote);
  }

  /// In JavaScript an int can be -0.0, and prints as that.
  static String _digits(int value) => value == 0 ? '0' : '$value';

  static String _escape(int unit) => switch (unit) {
        _quote => r'\"',
        _backslash => r'\\',
        0x08 => r'\b',
        0x09 => r'\t',
        0x0a => r'\n',
        0x0c => r'\f',
        0x0d => r'\r',
        _ => '\\u${unit.toRadixString(16).padLeft(4, '0')}',
      };

  /// The double with the fewest digits that reads back as this float32.
  static double _shorten(double value) {
    // A normal float32 holds six digits, so trying fewer finds nothing new.
    final fewest = value.abs() < _smallestNormalFloat32 ? 1 : 6;
    for (var digits = fewest; digits < 9; digits++) {
      final candidate = _round(value, digits);
      if (toFloat32(candidate) == value) return candidate;
    }
    return _round(value, 9);
  }

  /// Rounds a tie to even, where [double.toStringAsExponential] rounds it up.
  static double _round(double value, int digits) {
    final longer = value.toStringAsExponential(digits);
    final last = longer.indexOf('e') - 1;
    if (longer[last] == '5' && double.parse(longer) == value) {
      final kept = longer.substring(0, digits == 1 ? last - 1 : last);
      if (kept.codeUnitAt(kept.length - 1).isEven && _isExact(longer)) {
        return double.parse(kept + longer.substring(last + 1));
      }
    }
    return double.parse(value.toStringAsExponential(digits - 1));
  }

  /// Whether a decimal in exponent form is a binary fraction with no error.
  static bool _isExact(String decimal) {
    final [mantissa, exponent] = decimal.split('e');
    final digits = BigInt.parse(mantissa.replaceFirst('.', ''));
    final scale = int.parse(exponent) - mantissa.split('.').last.length;
    return scale < 0
        ? digits % BigInt.from(5).pow(-scale) == BigInt.zero
        : digits * BigInt.from(10).pow(scale) ==
            BigInt.from(double.parse(decimal));
  }
}

/// The JSON text of a packet.
String encodeJsonText<P extends Object>(
  Codec<P> codec,
  P packet, {
  required bool unchecked,
}) {
  final bytes = encode(codec, packet, PacketFormat.json, unchecked: unchecked);
  return decodeUtf8(bytes, 0, bytes.length);
}

/// What [jsonDecode] makes of a packet's JSON.
Map<String, dynamic> jsonToMap(String json) =>
    jsonDecode(json) as Map<String, dynamic>;

/// The JSON of a map such as [jsonToMap] returns.
String mapToJson(Map<String, dynamic> map) {
  try {
    return jsonEncode(map);
  } on JsonUnsupportedObjectError catch (error) {
    wrongType(
        'a value that JSON can hold', error.unsupportedObject.runtimeType);
  }
}

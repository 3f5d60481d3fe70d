// packetsmith:file json
part of 'runtime.dart';

const _quote = 0x22;
const _plus = 0x2b;
const _comma = 0x2c;
const _minus = 0x2d;
const _point = 0x2e;
const _zero = 0x30;
const _nine = 0x39;
const _colon = 0x3a;
const _openBracket = 0x5b;
const _backslash = 0x5c;
const _closeBracket = 0x5d;
const _letterE = 0x65;
const _letterF = 0x66;
const _letterN = 0x6e;
const _letterT = 0x74;
const _openBrace = 0x7b;
const _closeBrace = 0x7d;

/// The bytes of JSON text. [Utf8Encoder] alone would replace a lone surrogate.
Uint8List jsonBytes(String json) => isWellFormed(json)
    ? const Utf8Encoder().convert(json)
    : malformed('valid Unicode', 'a lone surrogate');

/// [jsonDecode] will not do: it has no limits, rounds large integers, drops
/// repeated keys and takes lone surrogates.
final class JsonReader extends KeyedReader {
  JsonReader(
    super.bytes,
    super.at,
    super.end,
    super.schema,
    super.limits, {
    required super.validating,
  }) {
    if (hasByteOrderMark(_bytes, _at, _end)) _at += 3;
  }

  static final _decimal = RegExp(r'^(?:0|-?[1-9]\d*)$');
  static final _hexDigits = RegExp(r'^[0-9a-fA-F]{4}$');

  /// A double holds any integer of this many digits.
  static const _exactDigits = 15;

  /// No 64-bit integer is spelled with more characters.
  static const _longestInteger = 20;

  /// In a key, integers of every width are decimal strings.
  var _inKey = false;

  // The number that was scanned last. While it is short, its value is
  // _mantissa / _divisor.
  var _numberStart = 0;
  var _digitCount = 0;
  var _mantissa = 0;
  var _divisor = 1.0;
  var _isShort = false;
  var _isInteger = false;

  @override
  bool takeNull() => _token() == _letterN && _takeRaw('null');

  @override
  bool boolean() {
    _token();
    return _takeRaw('true') || (!_takeRaw('false') && _mismatch('a bool'));
  }

  @override
  int int64() => _token() == _quote
      ? _parseInt(_decimalText())
      : wholeNumber(_scanDouble('an int64'));

  @override
  BigInt uint64() {
    if (_token() != _quote) return checkUint64(BigInt.from(int64()));
    return checkUint64(BigInt.parse(_decimalText()));
  }

  @override
  double float64() {
    if (_token() != _quote) return _scanDouble('a number');
    return switch (_text('a number')) {
      'NaN' => double.nan,
      'Infinity' => double.infinity,
      '-Infinity' => double.negativeInfinity,
      final text => wrongType('a number', excerpt(text)),
    };
  }

  @override
  Uint8List bytes({int? limit, int? capacity}) => parseBase64(
        _text('base64'),
        (size) => _checkBytes(size, limit, capacity),
      );

  @override
  void expectEnd() {
    _token();
    super.expectEnd();
  }

  @override
  ValueKind _peek() => switch (_token()) {
        _quote => ValueKind.string,
        _openBrace => ValueKind.map,
        _openBracket => ValueKind.list,
        _letterN => ValueKind.nil,
        _letterT || _letterF => ValueKind.boolean,
        _minus || (>= _zero && <= _nine) => ValueKind.number,
        _ => _unexpected('a value'),
      };

  @override
  int _open() {
    _at++;
    return -1;
  }

  @override
  bool _hasItem(int index, int count) => _goesOn(index, _closeBracket);

  @override
  bool _hasEntry(int index, int count) => _goesOn(index, _closeBrace);

  @override
  bool _takeKey(Key key) => _takeRaw(key.json);

  @override
  K _key<K>(K Function() read) {
    if (_token() != _quote) _unexpected('a key');
    _inKey = true;
    final key = read();
    _inKey = false;
    if (_token() != _colon) _unexpected('":"');
    _at++;
    return key;
  }

  @override
  void _skipScalar(ValueKind kind) {
    if (kind == ValueKind.string) {
      _text('a string');
    } else if (kind == ValueKind.number) {
      _scanNumber('a number');
    } else if (!_takeRaw('null') && !_takeRaw('true') && !_takeRaw('false')) {
      _unexpected('a value');
    }
  }

  @override
  int _wide() {
    if (_inKey) return int64();
    _scanNumber('an integer');
    if (!_isInteger) return wholeNumber(_toDouble());
    return _isShort ? _mantissa : _parseInt(_numberText);
  }

  @override
  num _anyNumber() {
    _scanNumber('a number');
    if (_isInteger && _isShort) return _mantissa;
    if (_isInteger && _at - _numberStart <= _longestInteger) {
      final text = _numberText;
      if (BigInt.parse(text).bitLength < 64) return _parseInt(text);
    }
    final value = _toDouble();
    return fitsInt64(value) ? value.toInt() : value;
  }

  @override
  String _text(String expected) {
    if (_token() != _quote) _mismatch(expected);
    _at++;
    final first = _plainText();
    if (_bytes[_at++] == _quote) return first;
    final buffer = StringBuffer(first);
    do {
      buffer
        ..writeCharCode(_unescape())
        ..write(_plainText());
    } while (_bytes[_at++] != _quote);
    final text = '$buffer';
    return isWellFormed(text)
        ? text
        : malformed('valid Unicode', 'a lone surrogate');
  }

  /// Reads up to a quote or a backslash.
  String _plainText() {
    final start = _at;
    var at = start;
    while (at < _end) {
      final byte = _bytes[at];
      if (byte == _quote || byte == _backslash || byte < 0x20) break;
      at++;
    }
    _at = at;
    if (_current < 0x20) _unexpected('the rest of a string');
    return decodeUtf8(_bytes, start, at);
  }

  int _unescape() {
    final letter = String.fromCharCode(_bytes[_take(1)]);
    final index = r'"\/bfnrt'.indexOf(letter);
    if (index >= 0) return '"\\/\b\f\n\r\t'.codeUnitAt(index);
    if (letter != 'u') malformed('an escape', excerpt(letter));
    final digits = String.fromCharCodes(_bytes, _take(4), _at);
    if (!_hexDigits.hasMatch(digits)) malformed('hex digits', excerpt(digits));
    return int.parse(digits, radix: 16);
  }

  String _decimalText() {
    final text = _text('a decimal string');
    if (!_decimal.hasMatch(text)) wrongType('a decimal string', excerpt(text));
    if (text.length > _longestInteger) outOfRange('64 bits', excerpt(text));
    return text;
  }

  int _parseInt(String text) {
    final value = text.length > _longestInteger ? null : int.tryParse(text);
    return checkExact(value ?? outOfRange('an int64', excerpt(text)));
  }

  String get _numberText => String.fromCharCodes(_bytes, _numberStart, _at);

  double _scanDouble(String expected) {
    _scanNumber(expected);
    return _toDouble();
  }

  double _toDouble() {
    // Both operands are exact, so the quotient is correctly rounded.
    if (_isShort) return _mantissa / _divisor;
    final value = double.parse(_numberText);
    return value.isFinite
        ? value
        : outOfRange('a number that a double can hold', excerpt(_numberText));
  }

  void _scanNumber(String expected) {
    if (_peek() != ValueKind.number) _mismatch(expected);
    _numberStart = _at;
    _digitCount = _mantissa = 0;
    _divisor = 1;
    final negative = _takeByte(_minus);
    if (!_takeByte(_zero)) _scanDigits(1);
    final hasFraction = _takeByte(_point);
    if (hasFraction) _scanDigits(10);
    final hasExponent = _current | 0x20 == _letterE;
    if (hasExponent) {
      _at++;
      if (!_takeByte(_plus)) _takeByte(_minus);
      _scanDigits(1);
    }
    final negativeZero = negative && _mantissa == 0;
    _isInteger = !hasFraction && !hasExponent && !negativeZero;
    _isShort = _digitCount <= _exactDigits && !hasExponent && !negativeZero;
    if (negative) _mantissa = -_mantissa;
  }

  /// Each digit multiplies the divisor by [scale].
  void _scanDigits(double scale) {
    final start = _at;
    for (var byte = _current; byte >= _zero && byte <= _nine; byte = _current) {
      if (++_digitCount <= _exactDigits) {
        _mantissa = _mantissa * 10 + (byte - _zero);
        _divisor *= scale;
      }
      _at++;
    }
    if (_at == start) _unexpected('a digit');
  }

  bool _goesOn(int index, int closer) {
    _token();
    if (_takeByte(closer)) return false;
    if (index > 0 && !_takeByte(_comma))
      _unexpected('"," or a closing bracket');
    return true;
  }

  /// The byte at hand, or 0 at the end. No JSON has that byte.
  @pragma('vm:prefer-inline')
  int get _current => _at < _end ? _bytes[_at] : 0;

  @pragma('vm:prefer-inline')
  bool _takeByte(int byte) {
    if (_current != byte) return false;
    _at++;
    return true;
  }

  /// Skips white space, and returns the byte after it.
  @pragma('vm:prefer-inline')
  int _token() {
    var byte = _current;
    while (byte == 0x20 || byte == 0x0a || byte == 0x0d || byte == 0x09) {
      _at++;
      byte = _current;
    }
    return byte;
  }

  Never _unexpected(String expected) => malformed(
        expected,
        _at < _end ? excerpt(String.fromCharCode(_current)) : 'the end',
      );
}

// packetsmith:file json msgpack_values
part of 'runtime.dart';

/// Microseconds since 1970, and the offset that they were spelled in.
typedef Moment = ({int micros, int minutes});

String formatTime(int micros) => _formatWallClock(micros).substring(11);

String formatMoment(int micros, int minutes) {
  final clock =
      _formatWallClock(micros + minutes * Duration.microsecondsPerMinute);
  if (minutes == 0) return '${clock}Z';
  final offset = formatTime(minutes.abs() * Duration.microsecondsPerMinute);
  return '$clock${minutes < 0 ? '-' : '+'}${offset.substring(0, 5)}';
}

/// Without the fraction where it is zero, and without the `Z`.
String _formatWallClock(int micros) {
  final fraction = micros % Duration.microsecondsPerSecond;
  final seconds =
      DateTime.fromMicrosecondsSinceEpoch(micros - fraction, isUtc: true)
          .toIso8601String()
          .substring(0, 19);
  if (fraction == 0) return seconds;
  final digits = '$fraction'.padLeft(6, '0');
  return '$seconds.${fraction % 1000 == 0 ? digits.substring(0, 3) : digits}';
}

/// Parses times by the wire format's grammar, which [DateTime.parse] exceeds:
/// that takes 30 February, and text with no offset.
final class TimeParser {
  TimeParser(this._text);

  static final _zoneName = RegExp(r'\[[!-Z\\^-~]+\]$');

  final String _text;
  var _at = 0;

  int time() {
    final micros = _clock();
    return _at == _text.length ? micros : _refuse();
  }

  Moment moment() {
    final year = _number(4, 9999);
    _expect('-');
    final month = _number(2, 12);
    _expect('-');
    final day = _number(2, 31);
    final midnight = DateTime.utc(year, month, day);
    if (month == 0 || midnight.day != day) _refuse();
    _expect('Tt ');
    final clock = _clock();
    final minutes = _offset();
    if (_at < _text.length && _zoneName.matchAsPrefix(_text, _at) == null) {
      _refuse();
    }
    final sinceMidnight = clock - minutes * Duration.microsecondsPerMinute;
    return (
      micros: midnight.microsecondsSinceEpoch + sinceMidnight,
      minutes: minutes,
    );
  }

  int _offset() {
    if (_accept('Zz')) return 0;
    if (_accept('+')) return _hoursAndMinutes();
    _expect('-');
    return 0 - _hoursAndMinutes();
  }

  int _clock() {
    final micros = _hoursAndMinutes() * Duration.microsecondsPerMinute;
    if (!_accept(':')) return micros;
    final seconds = _number(2, 59) * Duration.microsecondsPerSecond;
    return micros + seconds + (_accept('.') ? _fraction() : 0);
  }

  int _hoursAndMinutes() {
    final hours = _number(2, 23);
    _expect(':');
    return hours * 60 + _number(2, 59);
  }

  int _fraction() {
    var nanos = _number(1, 9);
    for (var place = 1; place < 9; place++) {
      nanos = nanos * 10 + (_atDigit ? _number(1, 9) : 0);
    }
    return nanos ~/ 1000;
  }

  bool get _atDigit => _at < _text.length && _text.codeUnitAt(_at) ^ 0x30 <= 9;

  int _number(int digits, int max) {
    var value = 0;
    for (var i = 0; i < digits; i++) {
      if (!_atDigit) _refuse();
      value = value * 10 + _text.codeUnitAt(_at++) - 0x30;
    }
    return value <= max ? value : _refuse();
  }

  bool _accept(String choices) {
    final found = _at < _text.length && choices.contains(_text[_at]);
    if (found) _at++;
    return found;
  }

  void _expect(String choices) {
    if (!_accept(choices)) _refuse();
  }

  Never _refuse() => wrongType('a time as in RFC 3339', excerpt(_text));
}

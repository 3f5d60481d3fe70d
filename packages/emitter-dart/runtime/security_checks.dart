// packetsmith:file security_utils
part of 'runtime.dart';

/// Holds values from outside a packet to the same limits.
///
/// Each check returns its value, or throws a [PacketException] whose path is
/// the given name.
extension SecurityChecks on Limits {
  /// Refuses an integer outside [minInt] to [maxInt].
  int validateInt(int value, String name) =>
      _named(name, () => checkRange(value, minInt, maxInt));

  /// Refuses NaN and the infinities, unless they are allowed.
  double validateFloat(
    double value,
    String name, {
    bool allowNaN = false,
    bool allowInfinity = false,
  }) {
    if (value.isFinite || (value.isNaN ? allowNaN : allowInfinity)) {
      return value;
    }
    throw PacketException._(
      PacketErrorCode.invalid,
      'expected a finite number, found $value',
      rule: value.isNaN ? 'allow_nan' : 'allow_infinity',
    )._inField(name);
  }

  /// Refuses more than [maxStringLength] code points.
  String validateString(String value, String name) => _sized(
      value, name, countCodePoints(value), maxStringLength, 'characters');

  /// Refuses more than [maxBytesLength] bytes.
  Uint8List validateBytes(Uint8List value, String name) =>
      _sized(value, name, value.length, maxBytesLength, 'bytes');

  /// Refuses more than [maxListSize] elements.
  List<T> validateList<T>(List<T> value, String name) =>
      _sized(value, name, value.length, maxListSize, 'elements');

  /// Refuses more than [maxMapSize] entries.
  Map<K, V> validateMap<K, V>(Map<K, V> value, String name) =>
      _sized(value, name, value.length, maxMapSize, 'entries');

  /// Refuses null.
  T validateRequired<T extends Object>(T? value, String name) =>
      value ?? missing(name);

  T _sized<T>(T value, String name, int size, int most, String unit) =>
      _named(name, () => size > most ? overLimit(most, unit, size) : value);

  T _named<T>(String name, T Function() check) {
    try {
      return check();
    } on PacketException catch (exception) {
      throw exception._inField(name);
    }
  }
}

part of 'runtime.dart';

// Compiled to JavaScript, an int is a double and bit operators keep 32 bits.
// So 64-bit values travel as two unsigned halves, and arithmetic joins them.

/// Whether an `int` is exact only within [maxSafeInt]. The environment flag
/// makes a native build refuse what a JavaScript build would.
const javaScriptInts =
    identical(0, 0.0) || bool.fromEnvironment('packetsmith.javascript_ints');

const maxSafeInt = 9007199254740991;
const _twoTo32 = 0x100000000;
const _twoTo63 = 9223372036854775808.0;

final _floatBits = ByteData(8);

@pragma('vm:prefer-inline')
int checkRange(int value, int min, int max) =>
    value >= min && value <= max ? value : _notInRange(value, min, max);

Never _notInRange(int value, int min, int max) =>
    outOfRange('$min to $max', value);

/// Refuses an integer that JavaScript may have rounded.
@pragma('vm:prefer-inline')
int checkExact(int value) {
  if (javaScriptInts && (value > maxSafeInt || value < -maxSafeInt)) {
    outOfRange('an integer within 2^53, where JavaScript is exact', value);
  }
  return value;
}

BigInt checkUint64(BigInt value) => value.isNegative || value.bitLength > 64
    ? outOfRange('a uint64', value)
    : value;

int lowHalf(int value) => value & 0xffffffff;

int highHalf(int value) => lowHalf(
    javaScriptInts ? (value - lowHalf(value)) ~/ _twoTo32 : value >> 32);

int joinInt64(int high, int low) =>
    checkExact(high.toSigned(32) * _twoTo32 + low);

BigInt joinUint64(int high, int low) =>
    BigInt.from(high) << 32 | BigInt.from(low);

(int high, int low) splitUint64(BigInt value) =>
    ((value >> 32).toInt(), value.toUnsigned(32).toInt());

/// A float where an integer is due.
int wholeNumber(double value) {
  if (!value.isFinite || value != value.truncateToDouble()) {
    wrongType('an integer', value);
  }
  return value.abs() <= maxSafeInt
      ? value.toInt()
      : outOfRange('a number within 2^53, where doubles are exact', value);
}

/// Whether a number inside `any` counts as an integer.
bool fitsInt64(num value) =>
    (!javaScriptInts && value is int) ||
    (value >= -_twoTo63 &&
        value < _twoTo63 &&
        value == value.truncateToDouble());

double toFloat32(double value) =>
    (_floatBits..setFloat32(0, value)).getFloat32(0);

double checkFloat32(double value) {
  final rounded = toFloat32(value);
  return rounded.isInfinite && value.isFinite
      ? outOfRange('a float32', value)
      : rounded;
}

int float32Bits(double value) =>
    value.isNaN ? 0x7fc00000 : (_floatBits..setFloat32(0, value)).getUint32(0);

@pragma('vm:prefer-inline')
(int high, int low) float64Bits(double value) {
  if (value.isNaN) return (0x7ff80000, 0);
  final bits = _floatBits..setFloat64(0, value);
  return (bits.getUint32(0), bits.getUint32(4));
}

double float32FromBits(int bits) =>
    (_floatBits..setUint32(0, bits)).getFloat32(0);

double float64FromBits(int high, int low) => (_floatBits
      ..setUint32(0, high)
      ..setUint32(4, low))
    .getFloat64(0);

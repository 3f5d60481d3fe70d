// packetsmith:file binary
part of 'runtime.dart';

/// What the binary layouts write alike: a scalar is its bit pattern.
abstract base class BinaryWriter extends Writer {
  BinaryWriter(super.out, super.limits);

  /// Writes 64 bits.
  void _halves(int high, int low);

  @override
  void boolean(bool value) => _out.byte(value ? 1 : 0);

  @override
  void uint64(BigInt value) {
    final (high, low) = splitUint64(checkUint64(value));
    _halves(high, low);
  }

  @override
  void float32(double value) => _narrow(float32Bits(checkFloat32(value)), 4);

  @override
  void float64(double value) {
    final (high, low) = float64Bits(value);
    _halves(high, low);
  }

  @override
  void dateTime(DateTime value) =>
      _wide(checkInstant(value.microsecondsSinceEpoch));
  // packetsmith:if datetime_offset

  @override
  void offsetDateTime(OffsetDateTime value) {
    dateTime(checkOffsetDateTime(value).instant);
    int16(value.offsetMinutes);
  }
  // packetsmith:end

  @override
  void time(Duration value) => _wide(checkTime(value.inMicroseconds));
  // packetsmith:if enum

  @override
  void member(WireEnum value) => int32(value.wireValue);
  // packetsmith:end

  @override
  void _wide(int value) => _halves(highHalf(value), lowHalf(value));
}

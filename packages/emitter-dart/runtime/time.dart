part of 'runtime.dart';

// packetsmith:if datetime_offset
/// An instant, and the UTC offset of the place where it was taken.
final class OffsetDateTime {
  /// Pairs [instant] with an offset east of UTC, of at most 14 hours.
  OffsetDateTime(DateTime instant, this.offsetMinutes)
      : instant = instant.toUtc();

  /// Takes the offset that [time] has: that of the local time zone, or none.
  OffsetDateTime.from(DateTime time)
      : this(time, time.timeZoneOffset.inMinutes);

  /// The instant, in UTC.
  final DateTime instant;

  /// How far the sender's clock is ahead of UTC.
  final int offsetMinutes;

  /// What the sender's clock showed, in the fields of a UTC [DateTime].
  DateTime get wallClock => instant.add(Duration(minutes: offsetMinutes));

  @override
  bool operator ==(Object other) =>
      other is OffsetDateTime &&
      other.instant == instant &&
      other.offsetMinutes == offsetMinutes;

  @override
  int get hashCode => Object.hash(instant, offsetMinutes);

  @override
  String toString() => 'OffsetDateTime($instant, $offsetMinutes)';
}

OffsetDateTime checkOffsetDateTime(OffsetDateTime value) {
  final minutes = value.offsetMinutes;
  if (minutes < -14 * 60 || minutes > 14 * 60) {
    outOfRange('an offset within 14 hours', '$minutes minutes');
  }
  checkInstant(value.instant.microsecondsSinceEpoch);
  checkInstant(value.wallClock.microsecondsSinceEpoch);
  return value;
}

// packetsmith:end
const _startOfYear1 = -62135596800 * Duration.microsecondsPerSecond;
const _startOfYear10000 = 253402300800 * Duration.microsecondsPerSecond;

int checkInstant(int micros) =>
    micros >= _startOfYear1 && micros < _startOfYear10000
        ? checkExact(micros)
        : outOfRange('a year from 0001 to 9999', '$micros microseconds');

int checkTime(int micros) => micros >= 0 && micros < Duration.microsecondsPerDay
    ? micros
    : outOfRange('a time of day', '$micros microseconds');

DateTime instantAt(int micros) {
  final instant =
      DateTime.fromMicrosecondsSinceEpoch(checkInstant(micros), isUtc: true);
  // Before Dart 3.5, a DateTime in JavaScript has only milliseconds.
  if (javaScriptInts && instant.microsecondsSinceEpoch != micros) {
    outOfRange('whole milliseconds', '$micros microseconds');
  }
  return instant;
}

part of 'runtime.dart';

/// Why a packet was refused. The codes are the same in every language.
enum PacketErrorCode {
  /// The input is not of this format, is cut short, or has trailing data.
  malformed('malformed'),

  /// A header names another format, or a call needs one that is off.
  wrongFormat('wrong_format'),

  /// The path or id is another packet's, or unknown.
  wrongPacket('wrong_packet'),

  /// A value is not of its field's type.
  wrongType('wrong_type'),

  /// A required field is absent.
  missing('missing'),

  /// A key or id is unknown, and the schema rejects those.
  unknownField('unknown_field'),

  /// An enum has no such member, and no fallback.
  unknownEnum('unknown_enum'),

  /// The type cannot hold the value.
  outOfRange('out_of_range'),

  /// A limit or a capacity is exceeded.
  limit('limit'),

  /// A validation rule fails.
  invalid('invalid'),

  /// A checksum is wrong.
  checksumMismatch('checksum_mismatch'),

  /// A frame has no checksum, and the reader demands one.
  checksumMissing('checksum_missing'),

  /// The input ends inside a frame.
  truncated('truncated');

  const PacketErrorCode(this.wireName);

  /// The spelling that all languages share.
  final String wireName;
}

/// Any failure to read, write or validate a packet.
final class PacketException implements FormatException {
  const PacketException._(
    this.code,
    this._detail, {
    String trail = '',
    this.rule,
    this.offset,
    this.expected,
    this.actual,
  }) : _trail = trail;

  /// What kind of failure this is.
  final PacketErrorCode code;

  /// For `invalid`: the validation key, or the cross-field rule's name.
  final String? rule;

  /// For `truncated`: where the cut frame starts in the input.
  @override
  final int? offset;

  /// For `checksumMismatch`: the stored checksum.
  final int? expected;

  /// For `checksumMismatch`: the computed checksum.
  final int? actual;

  final String _detail;

  /// The path with a dot before every field, the first one too.
  final String _trail;

  /// Where the fault is, as in `items[2].name`. Empty for the packet itself.
  String get path => _trail.isEmpty ? '' : _trail.substring(1);

  @override
  String get message => path.isEmpty ? _detail : '$path: $_detail';

  /// Always null, so that logging an exception never logs a whole packet.
  @override
  Object? get source => null;

  @override
  String toString() => 'PacketException (${code.wireName}): $message';

  PacketException _inField(String? name) =>
      name == null ? this : _under('.$name');

  PacketException _inElement(Object? key) =>
      _under('[${key is String ? jsonEncode(key) : key}]');

  PacketException _under(String step) => PacketException._(
        code,
        _detail,
        trail: step + _trail,
        rule: rule,
        offset: offset,
        expected: expected,
        actual: actual,
      );
}

/// The exception for finding something other than what was [expected].
PacketException fault(PacketErrorCode code, String expected, Object? found) =>
    PacketException._(code, 'expected $expected, found $found');

Never malformed(String expected, Object? found) =>
    throw fault(PacketErrorCode.malformed, expected, found);

Never wrongType(String expected, Object? found) =>
    throw fault(PacketErrorCode.wrongType, expected, found);

Never outOfRange(String expected, Object? found) =>
    throw fault(PacketErrorCode.outOfRange, expected, found);

Never overLimit(int most, String unit, Object found) =>
    throw fault(PacketErrorCode.limit, 'at most $most $unit', found);

Never formatIsOff(String name) =>
    throw fault(PacketErrorCode.wrongFormat, 'a format that is on', name);

Never missing(String name) => throw _missingFault._inField(name);

const _missingFault = PacketException._(
  PacketErrorCode.missing,
  'expected a value, found none',
);

/// Quotes the start of a text for a message.
String excerpt(String text) =>
    jsonEncode(text.length > 40 ? '${text.substring(0, 40)}...' : text);

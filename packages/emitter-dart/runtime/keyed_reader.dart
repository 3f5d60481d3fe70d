// packetsmith:file json msgpack_values
part of 'runtime.dart';

/// What comes next in JSON or MessagePack.
enum ValueKind { nil, boolean, number, string, bytes, list, map, extension }

/// What JSON and MessagePack read alike.
abstract base class KeyedReader extends Reader {
  KeyedReader(
    super.bytes,
    super.at,
    super.end,
    super.schema,
    super.limits, {
    required super.validating,
  });

  /// Takes the next value if it is null.
  bool takeNull();

  @override
  double float32() => checkFloat32(float64());

  @override
  String string({int? limit, int? capacity}) {
    final text = _text('a string');
    _checkText(text, limit, capacity);
    return text;
  }

  @override
  DateTime dateTime() => instantAt(_moment().micros);
  // packetsmith:if datetime_offset

  @override
  OffsetDateTime offsetDateTime() {
    final (:micros, :minutes) = _moment();
    return checkOffsetDateTime(OffsetDateTime(instantAt(micros), minutes));
  }
  // packetsmith:end

  @override
  Duration time() => Duration(microseconds: TimeParser(_text('a time')).time());
  // packetsmith:if enum

  @override
  E member<E extends WireEnum>(EnumTable<E> table) =>
      table.find(_text('the name of an enum member'));
  // packetsmith:end

  List<T> list<T>(T Function() item, {int? limit, int? capacity}) {
    if (_peek() != ValueKind.list) _mismatch('a list');
    return _items(_open(), item, limit, capacity);
  }

  Map<K, V> map<K, V>(
    K Function() key,
    V Function() item, {
    int? limit,
    int? capacity,
  }) {
    if (_peek() == ValueKind.map) {
      return _entries(_open(), key, item, limit, capacity);
    }
    // Some languages cannot tell an empty map from an empty list.
    final start = _at;
    final isEmptyList = _peek() == ValueKind.list && !_hasItem(0, _open());
    _at = start;
    if (!isEmptyList) _mismatch('a map');
    _skip();
    return {};
  }

  Object? any({bool embedded = false}) {
    Object? inner() => any(embedded: embedded);

    if (takeNull()) return null;
    return switch (_peek()) {
      ValueKind.boolean => boolean(),
      ValueKind.number => _anyNumber(),
      ValueKind.string => string(),
      ValueKind.bytes => bytes(),
      ValueKind.list => list<dynamic>(inner),
      ValueKind.map =>
        map<String, dynamic>(embedded ? embeddedKey : string, inner),
      _ => _mismatch('a value that `any` can hold'),
    };
  }

  /// Throws `malformed` if no value starts here.
  ValueKind _peek();

  /// Enters the list or map that [_peek] found, and returns its count.
  int _open();

  /// Steps over a value that [_peek] found to be neither a list nor a map.
  void _skipScalar(ValueKind kind);

  /// A string, which no limit applies to.
  String _text(String expected);

  num _anyNumber();

  Moment _moment() => TimeParser(_text('a datetime')).moment();

  @override
  int _narrow(int size, int min, int max) => checkRange(_wide(), min, max);

  void _skip() {
    final kind = _peek();
    if (kind != ValueKind.list && kind != ValueKind.map) {
      return _skipScalar(kind);
    }
    final count = _open();
    _enter();
    if (kind == ValueKind.list) {
      for (var index = 0; _hasItem(index, count); index++) {
        _skip();
      }
    } else {
      for (var index = 0; _hasEntry(index, count); index++) {
        _key<void>(_skip);
        _skip();
      }
    }
    _depth--;
  }

  /// A value that is itself broken is `malformed`, so this reads it first.
  Never _mismatch(String expected) {
    final kind = _peek();
    _skip();
    wrongType(expected, kind == ValueKind.nil ? 'null' : kind.name);
  }

  @override
  void _readFields<P extends Object>(Codec<P> codec, P packet) {
    // packetsmith:if json msgpack
    final outerCodec = _codec;
    final outerCount = _count;
    final outerEntry = _entry;
    final outerIndex = fieldIndex;
    _codec = codec;
    _count = _open();
    _entry = 0;
    fieldIndex = -1;
    codec.readKeyed(this, packet);
    _codec = outerCodec;
    _count = outerCount;
    _entry = outerEntry;
    fieldIndex = outerIndex;
    // packetsmith:end
  }
  // packetsmith:if json msgpack

  /// The place among its packet's fields of the one that [nextField] found.
  var fieldIndex = -1;

  // The packet at hand, its number of entries, and how many have been read.
  Codec<Object>? _codec;
  var _count = 0;
  var _entry = 0;

  /// Takes a key as this format's writer spells it, if that comes next.
  bool _takeKey(Key key);

  P packet<P extends Object>(Codec<P> codec) {
    if (_peek() != ValueKind.map) _mismatch('a packet');
    return _packet(codec);
  }

  P union<P extends Object>(PacketSet<P> members) => packet(identify(members));

  /// Looks ahead for the type field, and stays where it is.
  Codec<P> identify<P extends Object>(PacketSet<P> candidates) {
    if (_peek() != ValueKind.map) _mismatch('a packet');
    final start = _at;
    final count = _open();
    _enter();
    String? path;
    for (var index = 0; _hasEntry(index, count); index++) {
      if (_key(_textOrSkip) != schema.typeField) {
        _skip();
      } else if (!takeNull()) {
        path = _textOrSkip();
        break;
      }
    }
    _depth--;
    _at = start;
    return candidates.find(path);
  }

  /// Moves to the value of the packet's next known field, if there is one.
  bool nextField() {
    final codec = _codec!;
    final fields = codec.fields;
    _field = null;
    while (_hasEntry(_entry++, _count)) {
      // Writers keep declaration order, so the key is seldom looked up.
      var index = fieldIndex + 1;
      if (index == fields.length || !_takeKey(fields[index])) {
        index = _takeKey(codec.typeEntry) ? -1 : _lookUpField(codec);
        if (index < 0) continue;
      }
      fieldIndex = index;
      _field = fields[index].name;
      return true;
    }
    return false;
  }

  /// Reads a key. If it names no field, reads its value too and returns -1.
  int _lookUpField(Codec<Object> codec) {
    final key = _key(() => _text('a string key'));
    final index = codec.fieldIndexes[key];
    if (index != null) return index;
    if (key != schema.typeField) {
      _skip();
      if (schema.rejectUnknownFields) _unknownField(key);
    } else if (!takeNull()) {
      codec.find(_textOrSkip());
    }
    return -1;
  }

  /// Takes these constant bytes if they come next.
  bool _takeRaw(String expected) {
    final start = _at;
    if (expected.length > _end - start) return false;
    for (var i = 0; i < expected.length; i++) {
      if (_bytes[start + i] != expected.codeUnitAt(i)) return false;
    }
    _at = start + expected.length;
    return true;
  }

  String? _textOrSkip() {
    if (_peek() == ValueKind.string) return _text('a string');
    _skip();
    return null;
  }
  // packetsmith:end
}

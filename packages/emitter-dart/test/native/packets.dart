import 'dart:isolate';
import 'dart:typed_data';

import 'expect.dart';
import 'generated/reading.dart';

const selfDescribing = [
  PacketFormat.json,
  PacketFormat.msgpack,
  PacketFormat.tlv
];

Reading reading([int level = 5]) =>
    Reading.create(level: level, ratio: 0.5, mode: Mode.run);

String brief(PacketException fault) =>
    '${fault.code.name} ${fault.path}'.trim();

String refusal(Object? Function() action) => brief(thrownBy(action));

void expectWriteFault(DataPacket packet, String expected) {
  for (final format in selfDescribing) {
    expect(refusal(() => packet.toBytes(format)), expected);
    expect(refusal(() => packet.toBytes(format, unchecked: true)), expected);
  }
}

void keptCalls() {
  const json = '{"packetType":"/t/Reading","level":5,"ratio":0.5,"mode":"run"}';
  final DataPacket packet = Reading()
    ..level = 5
    ..ratio = 0.5
    ..mode = Mode.run;
  expect(packet.toJson(), json);
  expect([packet.type, reading().type, Reading.type],
      List.filled(3, '/t/Reading'));
  expect(Reading.fromJson(json).mode.wireValue, 7);
  expect(DataPacket.fromJson(json) == packet, true);
  expect(DataPacket.fromMsgPack(packet.toMsgPack()) == packet, true);
  expect(DataPacket.deserialize(packet.serialize()) == packet, true);
  expect(refusal(() => DataPacket.deserialize({'a': Object()})), 'wrongType');
  expect(thrownBy<FormatException>(() => Reading.fromJson('{')).source, null);
  expect(refusal(() => Mix.fromJson('{"text":"\ud800"}')), 'malformed');
}

void valueSemantics() {
  Mix mix(DateTime at, int last) => Mix.create(
        raw: Uint8List.fromList([1, last]),
        huge: (BigInt.one << 64) - BigInt.one,
        real: double.nan,
        at: at,
        local: OffsetDateTime(at, -330),
        clock: const Duration(hours: 23, microseconds: 1),
        counts: {'b': 2, 'a': 1},
      );
  final at = DateTime.utc(1969, 12, 31, 23, 59, 59, 999, 999);
  for (final format in selfDescribing) {
    final copy = Mix.fromBytes(mix(at.toLocal(), 2).toBytes(format), format);
    expect(copy == mix(at.toLocal(), 2), true);
    expect(copy.hashCode, mix(at.toLocal(), 2).hashCode);
    expect(copy == mix(at, 3), false);
    expect(copy.local?.wallClock, '1969-12-31 18:29:59.999999Z');
  }
  expect(Mix.create(at: at.toLocal()).serialize()['at'],
      '1969-12-31T23:59:59.999999Z');
  expect(reading(), 'Reading(level: 5, ratio: 0.5, mode: Mode.run)');
}

void unions() {
  final node = Node.create(
      events: [reading(), Node.create(events: [], value: 2.0)], value: null);
  final seen = [
    for (final event in Node.fromBinary(node.toBinary(BinaryLayout.tlv)).events)
      switch (event) {
        Reading(:final level) => level,
        Node(:final Object? value) => value,
      },
  ];
  expect(seen, [5, 2]);
}

void validation() {
  final node = Node()..events = [reading(101), Reading()..ratio = 0];
  expect(node.validate().map(brief).toList(), [
    'invalid events[0].level',
    'missing events[1].level',
    'invalid events[1].ratio',
    'missing events[1].mode',
    'missing value',
  ]);
  final first = thrownBy<PacketException>(node.toJson);
  expect(first.rule, 'max');
  expect(first.message, 'events[0].level: expected at most 100, found 101');
  expect(Mix.create(counts: {'b': -1, 'a': -1}).validate().first.path,
      'counts["a"]');
  // As a double, 0.1 is less than the float32 that the rule holds.
  expect((reading()..ratio = 0.1).validate(), '[]');

  final bytes = reading(101).toMsgPack(unchecked: true);
  expect(refusal(() => Reading.fromMsgPack(bytes)), 'invalid level');
  expect(Reading.fromMsgPack(bytes, unchecked: true).level, 101);
}

void writeFaults() {
  expect(refusal(() => Reading().level), 'missing level');
  expectWriteFault(Node()..events = [], 'missing value');
  expectWriteFault(
      Node.create(events: [Reading()], value: 1), 'missing events[0].level');
  expectWriteFault(reading(-1), 'outOfRange level');
  expectWriteFault(reading()..ratio = 1e39, 'outOfRange ratio');
  expectWriteFault(Mix.create(text: 'a\udc00'), 'wrongType text');
  expectWriteFault(Mix.create(counts: {'\ud800': 1}), 'wrongType counts');
  expectWriteFault(Mix.create(huge: -BigInt.one), 'outOfRange huge');
  expectWriteFault(Mix.create(at: DateTime.utc(10000)), 'outOfRange at');
  expectWriteFault(Mix.create(local: OffsetDateTime(DateTime.utc(1), -1)),
      'outOfRange local');
  expectWriteFault(Mix.create(local: OffsetDateTime(DateTime.utc(2000), 841)),
      'outOfRange local');
  expectWriteFault(
      Mix.create(clock: const Duration(days: 1)), 'outOfRange clock');
  expectWriteFault(Mix.create(loose: {true: 1}), 'wrongType loose');
  expectWriteFault(
      Node.create(events: [], value: [
        <int, int>{1: 2}
      ]),
      'wrongType value[0]');
  expectWriteFault(
      Node.create(events: [], value: {'a': Mode.run}), 'wrongType value["a"]');
  expect(
      Mix.create(loose: {
        10: <int, int>{2: 3},
        '9': null
      }).serialize()['loose'],
      '{10: {2: 3}, 9: null}');
}

void cycles() {
  final node = Node.create(events: [], value: null);
  node.events.addAll([node, node]);
  final list = <Object?>[];
  list.addAll([list, list]);
  for (final packet in [node, Node.create(events: [], value: list)]) {
    expect(packet.validate().single.code, PacketErrorCode.limit);
    for (final format in selfDescribing) {
      final fault = thrownBy<PacketException>(
          () => packet.toBytes(format, unchecked: true));
      expect(fault.code, PacketErrorCode.limit);
    }
  }
  expect(node, 'Node(events: [Node(...), Node(...)])');
}

void buffers() {
  final packed = reading().toBinary(BinaryLayout.packed);
  expect(packed.length, Reading.packedSize);
  final buffer = Uint8List(Reading.packedSize + 2);
  expect(
      refusal(() => reading().writeTo(buffer, PacketFormat.packed, offset: 3)),
      'limit');
  expect(refusal(() => reading(101).writeTo(buffer, PacketFormat.packed)),
      'invalid level');
  expect(refusal(() => reading().writeTo(buffer, PacketFormat.aligned4)),
      'wrongFormat');
  expect(buffer.every((byte) => byte == 0), true);
  expect(
      reading().writeTo(buffer, PacketFormat.packed, offset: 2), packed.length);
  reading(9).toBinary(BinaryLayout.packed);
  expect(buffer.sublist(2), packed);
  expect(Reading.fromBinary(Uint8List.sublistView(buffer, 2)).level, 5);

  final input = Mix.create(raw: Uint8List(100000)).toMsgPack();
  final mix = Mix.fromMsgPack(input);
  input.last = 1;
  expect([mix.raw?.length, mix.raw?.last], [100000, 0]);
}

void securityChecks() {
  const limits = SecurityLimits(
    maxInt: 9,
    maxStringLength: 1,
    maxListSize: 0,
    maxMapSize: 0,
    maxBytesLength: 0,
  );
  expect([limits.validateInt(9, 'n'), limits.validateString('🚀', 's')],
      [9, '🚀']);
  expect(limits.validateFloat(double.nan, 'f', allowNaN: true), 'NaN');
  expect(refusal(() => limits.validateInt(10, 'n')), 'outOfRange n');
  expect(
      refusal(() => limits.validateFloat(double.infinity, 'f')), 'invalid f');
  expect(refusal(() => limits.validateString('ab', 's')), 'limit s');
  expect(refusal(() => limits.validateBytes(Uint8List(1), 'b')), 'limit b');
  expect(refusal(() => limits.validateList([1], 'l')), 'limit l');
  expect(refusal(() => limits.validateMap({1: 1}, 'm')), 'limit m');
  expect(refusal(() => limits.validateRequired<int>(null, 'r')), 'missing r');
  expect(refusal(() => Mix.fromJson('{"text":"ab"}', limits: limits)),
      'limit text');
}

Future<void> isolates() async {
  int sum(Reading packet) => [
        for (var i = 0; i < 500; i++)
          Reading.fromMsgPack(packet.toMsgPack()).level,
      ].reduce((a, b) => a + b);
  final sums = await Future.wait([
    for (final packet in [1, 2, 3].map(reading)) Isolate.run(() => sum(packet)),
  ]);
  expect(sums, [500, 1000, 1500]);
}

import 'dart:async';
import 'dart:convert';
import 'dart:typed_data';

import 'expect.dart';
import 'generated/data_packet.dart';
import 'packets.dart';

Uint8List frame(int level) =>
    reading(level).toFrame(PacketFormat.tlv, unchecked: true);

/// The levels and faults in a stream, once it has ended.
Future<List<Object>> eventsOf(Stream<Frame<DataPacket>> frames) {
  final events = <Object>[];
  final done = Completer<List<Object>>();
  frames.listen(
    (frame) => events.add((frame.packet as Reading).level),
    onError: (Object error) => events.add(brief(error as PacketException)),
    onDone: () => done.complete(events),
  );
  return done.future;
}

Future<void> asyncFrames() async {
  final bytes = [...frame(1), ...frame(101), ...frame(2), 0xc1];
  final byteByByte = Stream.fromIterable(bytes.map((byte) => [byte]));
  expect(await eventsOf(FrameReader().read(byteByByte)),
      [1, 'invalid level', 2, 'truncated']);

  final broken = StreamController<Uint8List>()
    ..add(frame(1))
    ..add(Uint8List(1));
  expect(await eventsOf(FrameReader().read(broken.stream)), [1, 'malformed']);
  expect(broken.hasListener, false);

  final silent = StreamController<List<int>>();
  await FrameReader().read(silent.stream).listen(null).cancel();
  expect(silent.hasListener, false);

  final skipped = <Segment>[];
  final reader = FrameReader(skipDamage: true, onSkipped: skipped.add);
  expect(
      await eventsOf(
          reader.read(Stream.value([7, 7, ...frame(3)]), offset: 10)),
      [3]);
  expect(skipped, [const Segment(offset: 10, size: 2)]);
}

Future<void> segments() async {
  late List<int> file;
  final sink = ByteConversionSink.withCallback((bytes) => file = bytes);
  final writer = FrameWriter(sink, PacketFormat.json)..write(reading(1));
  expect(refusal(() => writer.write(reading(101))), 'invalid level');
  final second = writer.write(reading(2), format: PacketFormat.packed);
  sink.close();
  expect([second.end, writer.offset], [file.length, file.length]);

  final reader = FrameReader();
  expect(reader.readAtSync(second, file.sublist), reading(2));
  expect(
      await reader.readAt(
          second, (start, end) => Stream.value(file.sublist(start, end))),
      reading(2));
  final cut = thrownBy<PacketException>(() =>
      reader.readAtSync(second, (start, end) => file.sublist(start, end - 1)));
  expect([cut.code, cut.offset], [PacketErrorCode.truncated, second.offset]);
}

void damage() {
  final whole = frame(1);
  for (var bit = 0; bit < 8 * whole.length; bit++) {
    final flipped = Uint8List.fromList(whole)..[bit >> 3] ^= 1 << (bit & 7);
    expect(refusal(() => Reading.fromFrame(flipped)),
        bit < 24 ? 'malformed' : 'checksumMismatch');
  }
  final bytes = reading().toBinary(BinaryLayout.tlv, checksum: Checksum.parity);
  final sound = bytes.last;
  bytes.last ^= 1;
  final fault = thrownBy<PacketException>(
      () => decodeBinary(bytes, checksum: Checksum.parity));
  expect([fault.expected, fault.actual], [sound ^ 1, sound]);
}

Future<void> taps() async {
  const checks = {
    Checksum.parity: 0x31,
    Checksum.crc16: 0x29b1,
    Checksum.crc32: 0xcbf43926,
    Checksum.crc32c: 0xe3069283
  };
  final chunks = ['12', '', '3456789'].map(ascii.encode);
  for (final MapEntry(key: kind, value: check) in checks.entries) {
    final sum = RunningChecksum(kind);
    await sum.wrapStream(Stream.fromIterable(chunks)).drain<void>();
    expect([sum.value, kind.compute('123456789'.codeUnits)], [check, check]);
  }
  var received = '';
  final counter = OffsetCounter(offset: 100);
  final sink = counter.wrapSink(ByteConversionSink.withCallback(
      (bytes) => received = ascii.decode(bytes)));
  chunks.forEach(sink.add);
  sink.close();
  expect([counter.offset, received], [109, '123456789']);
}

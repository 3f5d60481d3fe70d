import 'dart:io';
import 'dart:typed_data';

import 'generated/data_packet.dart';
import 'peer.dart';

const sharedShapes = ['state', 'profile', 'batch', 'blob'];
const formats = [PacketFormat.msgpack, PacketFormat.tlv, PacketFormat.json];

final seconds = double.parse(Platform.environment['BENCH_SECONDS'] ?? '0.3');
final filter = Platform.environment['BENCH_FILTER'] ?? '';

/// Takes each result, so that the compiler cannot drop the work.
Object? lastResult;

void main() {
  for (final shape in [...sharedShapes, 'batch10', 'blob10']) {
    // Late, so that a sample that the filter leaves out is never read.
    late final packet = decodeBytes(
      File('samples/$shape.json').readAsBytesSync(),
      PacketFormat.json,
    );
    for (final format in formats) {
      compare(
        '$shape/${format.name}/packetsmith',
        () => packet,
        (packet) => packet.toBytes(format),
        (bytes) => decodeBytes(bytes, format),
      );
    }
    if (sharedShapes.contains(shape)) {
      compare('$shape/json/dart:convert', () => packet, peerEncode, peerDecode);
    }
  }
}

void compare(
  String name,
  DataPacket Function() sample,
  Uint8List Function(DataPacket) encode,
  DataPacket Function(Uint8List) decode,
) {
  final wanted =
      ['encode', 'decode'].where((each) => '$name/$each'.contains(filter));
  if (wanted.isEmpty) return;
  final packet = sample();
  final bytes = encode(packet);
  if (decode(bytes) != packet) throw StateError('$name does not round-trip');
  for (final operation in wanted) {
    final run =
        operation == 'encode' ? () => encode(packet) : () => decode(bytes);
    nanosecondsPerRun(run, seconds / 3);
    final time = nanosecondsPerRun(run, seconds).toStringAsFixed(1);
    print(
        'result ${name.replaceAll('/', ' ')} $operation $time ${bytes.length}');
  }
}

/// Runs in growing batches, so that reading the clock costs next to nothing.
double nanosecondsPerRun(Object Function() run, double duration) {
  final clock = Stopwatch()..start();
  var runs = 0;
  do {
    final batch = runs ~/ 4 + 1;
    for (var i = 0; i < batch; i++) {
      lastResult = run();
    }
    runs += batch;
  } while (clock.elapsedMicroseconds < duration * 1e6);
  return clock.elapsedMicroseconds * 1000 / runs;
}

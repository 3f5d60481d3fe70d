// Relays packets through the generated code, one request a line.

import 'dart:convert';
import 'dart:io';
import 'dart:typed_data';

// A prefix, because packets may be named like anything here.
import 'generated/data_packet.dart' as api;

part 'protocol.dart';
part 'table.dart';

/// The calls that read one packet, or any. Those of formats that are off are
/// null.
final class Readers {
  Readers(
    this.fromBytes, {
    this.fromBinary,
    // packetsmith:if frames
    this.fromFrame,
    // packetsmith:end
  });

  final api.DataPacket Function(
    Uint8List,
    api.PacketFormat, {
    bool unchecked,
    api.SecurityLimits? limits,
  }) fromBytes;

  final api.DataPacket Function(
    Uint8List, {
    // packetsmith:if binary
    api.Checksum? checksum,
    // packetsmith:end
    bool unchecked,
    api.SecurityLimits? limits,
  })? fromBinary;
  // packetsmith:if frames

  final api.DataPacket Function(
    Uint8List, {
    api.VerifyMode? verify,
    bool unchecked,
    api.SecurityLimits? limits,
  })? fromFrame;
  // packetsmith:end
}

Future<void> main() async {
  final lines = stdin.transform(ascii.decoder).transform(const LineSplitter());
  await for (final line in lines) {
    print(answer(Request(line.split(' '))));
  }
}

String answer(Request request) {
  // packetsmith:if frames
  if (request.verb == 'stream') return relayStream(request);
  // packetsmith:end
  var stage = 'read';
  try {
    final packet = read(request);
    if (packet == null) return 'error read wrong_format::';
    if (request.verb == 'validate') {
      return ['violations', ...packet.validate().map(printFault)].join(' ');
    }
    stage = 'write';
    final bytes = write(packet, request.output);
    return bytes == null
        ? 'error write wrong_format::'
        : 'ok ${printBytes(bytes)}';
  } on api.PacketException catch (exception) {
    return 'error $stage ${printFault(exception)}';
  }
}

/// Null if the packet has no call for the request.
api.DataPacket? read(Request request) {
  final Request(:input, :bytes, :limits) = request;
  final readers = table[request.packet + 1];
  if (input.framed) {
    // packetsmith:if frames
    if (readers.fromFrame case final fromFrame?) {
      return fromFrame(
        bytes,
        verify: request.verify,
        unchecked: input.unchecked,
        limits: limits,
      );
    }
    // packetsmith:end
    return null;
  }
  if (input.format.isBinary) {
    return readers.fromBinary?.call(
      bytes,
      // packetsmith:if binary
      checksum: input.checksum,
      // packetsmith:end
      unchecked: input.unchecked,
      limits: limits,
    );
  }
  return readers.fromBytes(
    bytes,
    input.format,
    unchecked: input.unchecked,
    limits: limits,
  );
}

/// Null if the schema has no call for the request.
Uint8List? write(api.DataPacket packet, Encoding output) {
  if (!output.framed) {
    return packet.toBytes(
      output.format,
      // packetsmith:if binary
      checksum: output.format.isBinary ? output.checksum : null,
      // packetsmith:end
      unchecked: output.unchecked,
    );
  }
  Uint8List? frame;
  // packetsmith:if frames
  frameWriter(output, (bytes) => frame = bytes).write(packet);
  // packetsmith:end
  return frame;
}
// packetsmith:if frames

api.FrameWriter frameWriter(
        Encoding output, void Function(Uint8List) onFrame) =>
    api.FrameWriter(
      CallbackSink(onFrame),
      output.format,
      checksum: output.checksum,
      unchecked: output.unchecked,
    );

final class CallbackSink implements Sink<List<int>> {
  CallbackSink(this._onChunk);

  final void Function(Uint8List) _onChunk;

  @override
  void add(List<int> data) => _onChunk(Uint8List.fromList(data));

  @override
  void close() {}
}

String relayStream(Request request) {
  final written = BytesBuilder();
  final events = <String>[];
  void record(String kind, api.Segment segment) =>
      events.add('$kind:${segment.offset}:${segment.size}');

  final writer = frameWriter(request.output, written.add);
  final reader = api.FrameReader(
    verify: request.verify ?? api.VerifyMode.auto,
    skipDamage: request.skipDamage,
    onSkipped: (segment) => record('skipped', segment),
    unchecked: request.input.unchecked,
    limits: request.limits,
  );
  try {
    for (final frame in reader.readSync(request.chunks)) {
      writer.write(frame.packet);
      record('frame', frame.segment);
    }
    events.add('end');
  } on api.PacketException catch (exception) {
    events.add(
      exception.code == api.PacketErrorCode.truncated
          ? 'truncated:${exception.offset}'
          : 'error:${exception.code.wireName}',
    );
  }
  return 'stream ${printBytes(written.takeBytes())} ${events.join(' ')}';
}
// packetsmith:end

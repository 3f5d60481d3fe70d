// packetsmith:file checksums
part of 'runtime.dart';

/// Watches bytes go by on the caller's own sinks and streams.
abstract base class ByteTap {
  /// Takes [bytes] into account.
  void add(List<int> bytes);

  /// A sink that passes all on to [sink], and shows it to this tap.
  Sink<List<int>> wrapSink(Sink<List<int>> sink) => _TappedSink(this, sink);

  /// The chunks of [stream], each shown to this tap as it is delivered.
  Stream<T> wrapStream<T extends List<int>>(Stream<T> stream) =>
      stream.map((chunk) {
        add(chunk);
        return chunk;
      });
}

/// The checksum of bytes that come in chunks.
final class RunningChecksum extends ByteTap {
  /// Starts with no bytes.
  RunningChecksum(this.kind) : _value = kind._ofNothing;

  /// Which checksum this computes.
  final Checksum kind;
  int _value;

  /// The checksum of all bytes so far.
  int get value => _value;

  @override
  void add(List<int> bytes) =>
      _value = kind._extend(_value, _asBytes(bytes), 0, bytes.length);
}

/// Counts bytes.
final class OffsetCounter extends ByteTap {
  /// Starts at [offset].
  OffsetCounter({int offset = 0}) : _offset = offset;

  int _offset;

  /// The offset of the next byte.
  int get offset => _offset;

  @override
  void add(List<int> bytes) => _offset += bytes.length;
}

final class _TappedSink implements Sink<List<int>> {
  _TappedSink(this._tap, this._sink);

  final ByteTap _tap;
  final Sink<List<int>> _sink;

  @override
  void add(List<int> data) {
    _sink.add(data);
    _tap.add(data);
  }

  @override
  void close() => _sink.close();
}

// packetsmith:file frames
part of 'runtime.dart';

/// The generated `FrameWriter`, apart from its packets.
abstract base class FrameWriterBase<P extends Object> {
  FrameWriterBase(
    this._codecOf,
    this._sink,
    this._format, {
    Checksum? checksum,
    bool unchecked = false,
    int offset = 0,
  })  : _checksum = checksum,
        _unchecked = unchecked,
        _offset = offset;

  final Codec<P> Function(P) _codecOf;
  final Sink<List<int>> _sink;
  final PacketFormat _format;
  final Checksum? _checksum;
  final bool _unchecked;
  int _offset;

  /// Where the next frame will start.
  int get offset => _offset;

  /// Adds one frame to the sink, or nothing if [packet] is refused.
  Segment write(P packet, {PacketFormat? format, Checksum? checksum}) {
    final frame = encodeFrame(
      _codecOf(packet),
      packet,
      format ?? _format,
      checksum: checksum ?? _checksum,
      unchecked: _unchecked,
    );
    _sink.add(frame);
    final segment = Segment(offset: _offset, size: frame.length);
    _offset = segment.end;
    return segment;
  }
}

/// The generated `FrameReader`, apart from its packets.
abstract base class FrameReaderBase<P extends Object> {
  FrameReaderBase(
    this._packets, {
    VerifyMode verify = VerifyMode.auto,
    bool skipDamage = false,
    void Function(Segment)? onSkipped,
    bool unchecked = false,
    Limits? limits,
  })  : _verify = unchecked ? VerifyMode.never : verify,
        _skipDamage = skipDamage,
        _onSkipped = onSkipped,
        _unchecked = unchecked,
        _limits = limits ?? _packets.schema.limits;

  final PacketSet<P> _packets;
  final VerifyMode _verify;
  final bool _skipDamage;
  final void Function(Segment)? _onSkipped;
  final bool _unchecked;
  final Limits _limits;

  /// A decoder to feed by hand, for input that starts at [offset].
  FrameDecoder<P> decoder({int offset = 0}) => FrameDecoder._(this, offset);

  /// The frames in [chunks]. A refused packet is an error event, and the
  /// stream goes on. A broken header or a cut frame ends it with an error.
  Stream<Frame<P>> read(Stream<List<int>> chunks, {int offset = 0}) =>
      Stream.eventTransformed(
        chunks,
        (sink) => _FrameSink(decoder(offset: offset), sink),
      );

  /// The frames in [chunks], up to the first exception.
  Iterable<Frame<P>> readSync(
    Iterable<List<int>> chunks, {
    int offset = 0,
  }) sync* {
    final frames = decoder(offset: offset);
    final input = chunks.iterator;
    while (!frames._closed) {
      input.moveNext() ? frames.add(input.current) : frames.close();
      for (var frame = frames.next(); frame != null; frame = frames.next()) {
        yield frame;
      }
    }
  }

  /// Reads the frame at [segment]. [openRead] gives the bytes from `start` up
  /// to `end`, as `File.openRead` does.
  Future<P> readAt(
    Segment segment,
    Stream<List<int>> Function(int start, int end) openRead,
  ) async {
    _checkSegment(segment);
    final bytes = BytesBuilder();
    await openRead(segment.offset, segment.end).forEach(bytes.add);
    return _readFrame(bytes.takeBytes(), segment);
  }

  /// Reads the frame at [segment]. [readRange] gives the bytes from `start` up
  /// to `end`, as [List.sublist] does.
  P readAtSync(
    Segment segment,
    List<int> Function(int start, int end) readRange,
  ) {
    _checkSegment(segment);
    final bytes = readRange(segment.offset, segment.end);
    return _readFrame(_asBytes(bytes), segment);
  }

  void _checkSegment(Segment segment) => _limits
      ._checkPacketSize(segment.size - _frameHeaderSize - Checksum.crc32.size);

  P _readFrame(Uint8List bytes, Segment segment) => decodeFrame(
        _packets,
        bytes,
        verify: _verify,
        unchecked: _unchecked,
        limits: _limits,
        offset: segment.offset,
      );
}

/// Turns chunks into frames. Unlike an `async*` loop, a stream made with it
/// can be cancelled while its source is silent.
final class _FrameSink<P extends Object> implements EventSink<List<int>> {
  _FrameSink(this._frames, this._sink);

  final FrameDecoder<P> _frames;
  final EventSink<Frame<P>> _sink;

  @override
  void add(List<int> chunk) {
    if (!_frames.canContinue) return;
    _frames.add(chunk);
    _drain();
  }

  @override
  void addError(Object error, [StackTrace? trace]) {
    if (_frames.canContinue) _sink.addError(error, trace);
  }

  @override
  void close() {
    if (!_frames.canContinue) return;
    _frames.close();
    _drain();
  }

  void _drain() {
    while (_frames.canContinue) {
      try {
        final frame = _frames.next();
        if (frame == null) break;
        _sink.add(frame);
      } on PacketException catch (exception, trace) {
        _sink.addError(exception, trace);
      }
    }
    if (_frames._closed || !_frames.canContinue) _sink.close();
  }
}

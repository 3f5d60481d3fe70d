// packetsmith:file frames
part of 'runtime.dart';

/// A stretch of a stream.
final class Segment {
  /// The [size] bytes from [offset] on.
  const Segment({required this.offset, required this.size});

  /// Where it starts.
  final int offset;

  /// How many bytes it has.
  final int size;

  /// The offset just past it.
  int get end => offset + size;

  @override
  bool operator ==(Object other) =>
      other is Segment && other.offset == offset && other.size == size;

  @override
  int get hashCode => Object.hash(offset, size);

  @override
  String toString() => 'Segment(offset: $offset, size: $size)';
}

/// A packet from a stream, with its format and its place there.
typedef Frame<P> = ({P packet, PacketFormat format, Segment segment});

/// Finds frames in chunks of any size: [add] one, then call [next] until it
/// returns null. At the end of the input, [close] and do so once more.
final class FrameDecoder<P extends Object> {
  FrameDecoder._(this._settings, this._offset)
      : _decoding = Decoding(
          _settings._packets,
          _settings._limits,
          unchecked: _settings._unchecked,
          framed: true,
        );

  final FrameReaderBase<P> _settings;
  final Decoding<P> _decoding;

  // The buffer is unread from _start to _end, and _start is at _offset in the
  // stream.
  var _buffer = Uint8List(0);
  var _start = 0;
  var _end = 0;
  int _offset;

  int? _damageStart;

  /// The end of the last damaged frame that was searched for headers.
  var _searchedEnd = 0;
  var _closed = false;
  var _stuck = false;

  /// Whether [next] may be called after it has thrown: true if a whole frame
  /// was refused, and false after a broken header or a cut frame.
  bool get canContinue => !_stuck;

  /// Copies in more input.
  void add(List<int> chunk) {
    if (_closed) throw StateError('The decoder is closed');
    if (_end + chunk.length > _buffer.length) {
      final unread = _end - _start;
      final needed = 2 * unread + chunk.length;
      final target = needed > _buffer.length ? Uint8List(needed) : _buffer;
      _buffer = target..setRange(0, unread, _buffer, _start);
      _start = 0;
      _end = unread;
    }
    _buffer.setRange(_end, _end += chunk.length, chunk);
  }

  /// Ends the input, so that [next] reports a cut frame as `truncated`.
  void close() => _closed = true;

  /// The next frame, or null if there is no whole one.
  Frame<P>? next() {
    while (_start < _end) {
      final frame = _findFrame();
      if (frame != null) {
        final fault = frame.findFault(_settings._verify);
        final damaged = fault?.code == PacketErrorCode.checksumMismatch;
        if (!damaged || !_settings._skipDamage) return _accept(frame, fault);
        _skipDamaged(frame.size);
      } else if (!_closed || !_settings._skipDamage || !_skipToNextHeader()) {
        break;
      }
    }
    if (!_closed) return null;
    _reportDamage();
    if (_start == _end) return null;
    _stuck = true;
    _truncated(_offset, _end - _start);
  }

  /// The first frame with a sound header, if it is whole.
  _FrameView? _findFrame() {
    while (_start < _end) {
      if (!_settings._skipDamage || _buffer[_start] == _framePrefix.first) {
        final fault = _findHeaderFault(_buffer, _start, _end, _decoding.limits);
        if (fault == null) break;
        _stuck = !_settings._skipDamage;
        if (_stuck) throw fault;
      }
      _skip(1);
    }
    if (_end - _start < _frameHeaderSize) return null;
    final frame = _FrameView(_buffer, _start);
    return frame.size <= _end - _start ? frame : null;
  }

  Frame<P> _accept(_FrameView frame, PacketException? fault) {
    _reportDamage();
    final segment = Segment(offset: _offset, size: frame.size);
    _start += frame.size;
    _offset += frame.size;
    if (fault != null) throw fault;
    return (
      packet: frame.read(_decoding),
      format: frame.format,
      segment: segment,
    );
  }

  /// Searching inside each damaged frame could take quadratic time, so one
  /// that such a search found is skipped whole.
  void _skipDamaged(int size) {
    if (_offset < _searchedEnd) return _skip(size);
    _searchedEnd = _offset + size;
    _skip(1);
  }

  /// A frame that never ends is damage if another starts inside it, as after
  /// a crash and a restart.
  bool _skipToNextHeader() {
    for (var at = _start + 1; at + _frameHeaderSize <= _end; at++) {
      if (_buffer[at] == _framePrefix.first &&
          _findHeaderFault(_buffer, at, _end, _decoding.limits) == null) {
        _skip(at - _start);
        return true;
      }
    }
    return false;
  }

  void _skip(int size) {
    _damageStart ??= _offset;
    _start += size;
    _offset += size;
  }

  void _reportDamage() {
    final start = _damageStart;
    if (start == null) return;
    _damageStart = null;
    _settings._onSkipped?.call(Segment(offset: start, size: _offset - start));
  }
}

// packetsmith:file frames

package packets

import (
	"io"
	"slices"
)

// FrameWriter writes packets to a stream, one frame each. It is for one goroutine at a time.
type FrameWriter struct {
	out    CountingWriter
	format Format
	opts   options
	frame  []byte
}

// NewFrameWriter returns a writer of frames in one format. It takes [WithChecksum], [WithOffset] and [Unchecked].
func NewFrameWriter(w io.Writer, format Format, opts ...Option) *FrameWriter {
	return &FrameWriter{out: CountingWriter{w, options(opts).offset()}, format: format, opts: slices.Clone(opts)}
}

// Write passes a frame to the stream in one call, and returns where it lies. Of a refused packet nothing is written.
// The error is a [*PacketError], or the stream's own.
func (w *FrameWriter) Write(p AnyPacket) (Segment, error) {
	frame, err := p.encode(w.frame[:0], frameEncoding(p.info(), w.format, w.opts))
	if err != nil {
		return Segment{}, err
	}
	w.frame = frame
	start := w.out.Offset()
	_, err = w.out.Write(frame)
	return w.out.Since(start), err
}

// Offset returns where the next frame will start.
func (w *FrameWriter) Offset() ByteOffset { return w.out.Offset() }

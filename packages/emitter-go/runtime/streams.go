// packetsmith:file checksums

package packets

import "io"

// ByteOffset is a place in a stream.
type ByteOffset int64

// ByteSize is a number of bytes.
type ByteSize int64

// Segment is a stretch of a stream.
type Segment struct {
	Offset ByteOffset
	Size   ByteSize
}

// End returns the offset just past the segment.
func (s Segment) End() ByteOffset { return s.Offset + ByteOffset(s.Size) }

// CountingWriter keeps track of the offset in a stream that is written through it.
type CountingWriter struct {
	w      io.Writer
	offset ByteOffset
}

// NewCountingWriter wraps a stream that is at the given offset.
func NewCountingWriter(w io.Writer, offset ByteOffset) *CountingWriter {
	return &CountingWriter{w, offset}
}

// Write implements [io.Writer].
func (w *CountingWriter) Write(p []byte) (int, error) {
	n, err := w.w.Write(p)
	w.offset += ByteOffset(n)
	return n, err
}

// Offset returns where the next byte will go.
func (w *CountingWriter) Offset() ByteOffset { return w.offset }

// Since returns the segment written since an earlier offset.
func (w *CountingWriter) Since(start ByteOffset) Segment {
	return Segment{start, ByteSize(w.offset - start)}
}

// CountingReader keeps track of the offset in a stream that is read through it.
type CountingReader struct {
	r      io.Reader
	offset ByteOffset
}

// NewCountingReader wraps a stream that is at the given offset.
func NewCountingReader(r io.Reader, offset ByteOffset) *CountingReader {
	return &CountingReader{r, offset}
}

// Read implements [io.Reader].
func (r *CountingReader) Read(p []byte) (int, error) {
	n, err := r.r.Read(p)
	r.offset += ByteOffset(n)
	return n, err
}

// Offset returns where the next byte will come from.
func (r *CountingReader) Offset() ByteOffset { return r.offset }

// Since returns the segment read since an earlier offset.
func (r *CountingReader) Since(start ByteOffset) Segment {
	return Segment{start, ByteSize(r.offset - start)}
}

// ChecksumWriter sums the bytes that are written through it.
type ChecksumWriter struct {
	w        io.Writer
	checksum Checksum
	sum      uint32
}

// NewChecksumWriter wraps a stream.
func NewChecksumWriter(w io.Writer, checksum Checksum) *ChecksumWriter {
	return &ChecksumWriter{w, checksum, checksum.initial()}
}

// Write implements [io.Writer].
func (w *ChecksumWriter) Write(p []byte) (int, error) {
	n, err := w.w.Write(p)
	w.sum = w.checksum.update(w.sum, p[:n])
	return n, err
}

// Sum32 returns the checksum of what has been written so far.
func (w *ChecksumWriter) Sum32() uint32 { return w.sum }

// Reset starts a new sum.
func (w *ChecksumWriter) Reset() { w.sum = w.checksum.initial() }

// ChecksumReader sums the bytes that are read through it.
type ChecksumReader struct {
	r        io.Reader
	checksum Checksum
	sum      uint32
}

// NewChecksumReader wraps a stream.
func NewChecksumReader(r io.Reader, checksum Checksum) *ChecksumReader {
	return &ChecksumReader{r, checksum, checksum.initial()}
}

// Read implements [io.Reader].
func (r *ChecksumReader) Read(p []byte) (int, error) {
	n, err := r.r.Read(p)
	r.sum = r.checksum.update(r.sum, p[:n])
	return n, err
}

// Sum32 returns the checksum of what has been read so far.
func (r *ChecksumReader) Sum32() uint32 { return r.sum }

// Reset starts a new sum.
func (r *ChecksumReader) Reset() { r.sum = r.checksum.initial() }

// packetsmith:file frames

package packets

import (
	"bytes"
	"io"
)

// FrameReader reads packets from a stream of frames. It buffers, so it may take more from the stream than it has
// returned. It is for one goroutine at a time.
type FrameReader struct {
	in     io.Reader
	mode   reading
	verify Verify

	// buffer[start:] is unread, and lies at offset in the stream.
	buffer []byte
	start  int
	offset ByteOffset
	// pending is an error that the stream returned along with data.
	pending error

	skipDamage bool
	report     func(Segment)
	// damage is how much has been skipped just before offset, and not yet reported.
	damage ByteSize
	// searchedEnd is the end of the last damaged frame whose inside has been searched for headers.
	searchedEnd ByteOffset
}

// NewFrameReader returns a reader of frames in any format.
// It takes [WithVerify], [WithLimits], [WithOffset], [SkipDamage] and [Unchecked].
func NewFrameReader(r io.Reader, opts ...Option) *FrameReader {
	given := options(opts)
	reader := &FrameReader{in: r, mode: given.reading(), verify: given.verifyOr(VerifyAuto), offset: given.offset()}
	if skip := given.find(optionSkipDamage); skip != nil {
		reader.skipDamage, reader.report = true, skip.skipped
	}
	return reader
}

// Read returns the next packet and where its frame lies. At a clean end the error is [io.EOF].
//
// Other errors are a [*PacketError], or the stream's own. If the segment is not empty, the fault is in that frame's
// payload and the reader is past it. After a stream's error, such as a timeout, the call can be repeated.
func (r *FrameReader) Read() (AnyPacket, Segment, error) {
	for {
		header, err := r.nextFrame()
		if err != nil {
			return nil, Segment{}, err
		}
		frame, segment := r.unread()[:header.size], Segment{r.offset, ByteSize(header.size)}
		fault := header.verifyPayload(frame, r.verify)
		if fault != nil && fault.Code == ErrChecksumMismatch && r.skipDamage {
			r.skipFrame(segment)
			continue
		}
		r.reportDamage()
		r.advance(header.size)
		if fault != nil {
			return nil, segment, fault
		}
		p, err := result(header.decodePayload(nil, frame, r.mode))
		return p, segment, err
	}
}

// nextFrame buffers a whole frame, and returns its header.
func (r *FrameReader) nextFrame() (frameHeader, error) {
	for {
		if r.skipDamage {
			r.skip(r.findHeader(0))
		}
		header, fault := parseFrameHeader(r.unread(), r.mode.MaxPacketBytes)
		if fault != nil {
			return header, fault
		}
		if header.size > 0 && header.size <= len(r.unread()) {
			return header, nil
		}
		if err := r.fill(); err == io.EOF {
			if !r.skipCutFrame() {
				return header, r.finish()
			}
			r.pending = io.EOF
		} else if err != nil {
			return header, err
		}
	}
}

func (r *FrameReader) finish() error {
	r.reportDamage()
	if left := len(r.unread()); left > 0 {
		return errTruncated(r.offset, left)
	}
	return io.EOF
}

func (r *FrameReader) unread() []byte { return r.buffer[r.start:] }

func (r *FrameReader) advance(size int) {
	r.start += size
	r.offset += ByteOffset(size)
}

// fill reads at least one more byte. The buffer grows with what arrives, never with what a header claims.
func (r *FrameReader) fill() error {
	const minBuffer, maxEmptyReads = 4096, 100
	if err := r.pending; err != nil {
		r.pending = nil
		return err
	}
	if unread := r.unread(); len(unread) == 0 || len(r.buffer) == cap(r.buffer) {
		if len(unread) >= cap(r.buffer)/2 {
			r.buffer = make([]byte, 0, max(minBuffer, 2*len(unread)+1))
		}
		r.buffer, r.start = append(r.buffer[:0], unread...), 0
	}
	for range maxEmptyReads {
		n, err := r.in.Read(r.buffer[len(r.buffer):cap(r.buffer)])
		if n > 0 {
			r.buffer, r.pending = r.buffer[:len(r.buffer)+n], err
			return nil
		}
		if err != nil {
			return err
		}
	}
	return io.ErrNoProgress
}

// findHeader returns the first place in the unread bytes, from a given one, where a valid header is or may yet be.
func (r *FrameReader) findHeader(from int) int {
	unread := r.unread()
	for ; ; from++ {
		next := bytes.IndexByte(unread[from:], framePrefix[0])
		if next < 0 {
			return len(unread)
		}
		if from += next; startsLikeFrame(unread[from:]) {
			if _, fault := parseFrameHeader(unread[from:], r.mode.MaxPacketBytes); fault == nil {
				return from
			}
		}
	}
}

// skipFrame passes over a frame that fails its checksum. A writer that crashed and restarted leaves a new frame
// inside a cut one, so the inside is searched; but not that of a frame found that way, which could take quadratic time.
func (r *FrameReader) skipFrame(frame Segment) {
	if frame.Offset < r.searchedEnd {
		r.skip(int(frame.Size))
		return
	}
	r.searchedEnd = frame.End()
	r.skip(1)
}

// skipCutFrame passes over a frame that the input ends inside, if another starts within it.
func (r *FrameReader) skipCutFrame() bool {
	if !r.skipDamage || len(r.unread()) == 0 {
		return false
	}
	next := r.findHeader(1)
	if next+frameHeaderSize > len(r.unread()) {
		return false
	}
	r.skip(next)
	return true
}

func (r *FrameReader) skip(size int) {
	r.damage += ByteSize(size)
	r.advance(size)
}

func (r *FrameReader) reportDamage() {
	if r.damage > 0 && r.report != nil {
		r.report(Segment{r.offset - ByteOffset(r.damage), r.damage})
	}
	r.damage = 0
}

// ReadFrameAt reads the packet in the frame that fills a segment. It takes [WithVerify], [WithLimits] and [Unchecked].
func ReadFrameAt(r io.ReaderAt, segment Segment, opts ...Option) (AnyPacket, error) {
	if segment.Offset < 0 || segment.Size < 0 {
		return nil, errorf(ErrOutOfRange, "expected a segment with no negative part, found %+v", segment)
	}
	given := options(opts)
	section := io.NewSectionReader(r, int64(segment.Offset), int64(segment.Size))
	reader := FrameReader{in: section, mode: given.reading(), verify: given.verifyOr(VerifyAuto), offset: segment.Offset}
	p, found, err := reader.Read()
	switch {
	case err == io.EOF:
		return nil, errTruncated(segment.Offset, 0)
	case err == nil && found != segment:
		return nil, errorf(ErrMalformed, "expected a frame of %d bytes, found one of %d", segment.Size, found.Size)
	}
	return p, err
}

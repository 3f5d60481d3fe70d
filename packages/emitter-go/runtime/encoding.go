package packets

import "math"

// encoding is what one write has been asked for.
type encoding struct {
	format   Format
	envelope envelope
	checked  bool
	// packetsmith:if checksums

	checksum Checksum
	// packetsmith:end
}

// envelope is what surrounds a packet's bytes.
type envelope uint8

const (
	bare envelope = iota
	trailingChecksum
	framed
)

// envelopeRoom holds a frame's header and the widest checksum.
const envelopeRoom = 16

// packetsmith:if json msgpack

func keyedEncoding(format Format, opts options) encoding {
	return encoding{format: format, checked: opts.checked()}
}

// packetsmith:end

// admit refuses a write that the packet's schema does not allow.
func (e encoding) admit(info *packetInfo) *PacketError {
	if !info.formats.has(e.format) {
		return info.errOff(e.format.String())
	}
	// packetsmith:if binary
	if e.envelope == trailingChecksum && !binaryLayouts.has(e.format) {
		return errNotLayout(e.format)
	}
	// packetsmith:end
	// packetsmith:if frames
	if e.envelope == framed && !info.frames {
		return info.errOff("frames")
	}
	// packetsmith:end
	// packetsmith:if checksums
	if !e.checksum.known() {
		return errUnknownChecksum(ErrWrongFormat, e.checksum)
	}
	// packetsmith:end
	return nil
}

// begin returns the buffer to append a packet of about this size to. A buffer with room to spare is left alone,
// since the estimate errs on the large side.
func (e encoding) begin(dst []byte, size int) []byte {
	if len(dst) == cap(dst) {
		if e.envelope != bare {
			size += envelopeRoom
		}
		// Doubling keeps a long run of appends linear.
		grown := make([]byte, len(dst), 2*len(dst)+size)
		copy(grown, dst)
		dst = grown
	}
	// packetsmith:if frames
	if e.envelope == framed {
		return append(dst, make([]byte, frameHeaderSize)...)
	}
	// packetsmith:end
	return dst
}

// end completes b, which is dst with a packet appended. After a failure it returns dst.
func (e encoding) end(dst, b []byte, err *PacketError) ([]byte, error) {
	if err != nil {
		return dst, err
	}
	start := len(dst)
	// packetsmith:if frames
	if e.envelope == framed {
		start += frameHeaderSize
	}
	// packetsmith:end
	size := len(b) - start
	if size > maxPacketBytes {
		return dst, errTooLarge(size, maxPacketBytes, "bytes")
	}
	// packetsmith:if frames
	if e.envelope == framed {
		putFrameHeader(b[len(dst):], e.format, e.checksum, size)
	}
	// packetsmith:end
	// packetsmith:if checksums
	if e.checksum != ChecksumNone {
		b = e.checksum.appendSum(b, b[start:])
	}
	// packetsmith:end
	return b, nil
}

// float64Bits and float32Bits spell NaN as every other language does, which is not how math.NaN does.
func float64Bits(v float64) uint64 {
	if v != v {
		return 0x7ff8000000000000
	}
	return math.Float64bits(v)
}

func float32Bits(v float32) uint32 {
	if v != v {
		return 0x7fc00000
	}
	return math.Float32bits(v)
}

func boolByte(v bool) byte {
	if v {
		return 1
	}
	return 0
}

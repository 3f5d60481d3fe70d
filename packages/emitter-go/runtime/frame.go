// packetsmith:file frames

package packets

import (
	"encoding/binary"
	"math"
)

// Verify says what a reader makes of a frame's checksum. The header's own is verified in every mode.
type Verify uint8

// A packet's own reader defaults to the mode in its schema, and every other reader to VerifyAuto.
const (
	VerifyAuto   Verify = iota // verify a checksum if there is one
	VerifyAlways               // also refuse a frame that has none
	VerifyNever                // pass over it
)

// A header is the prefix, the format, the checksum's code, a zero, the payload's length, and a CRC-16 of all that.
const (
	framePrefix     = "\xc1\x50\x01"
	frameHeaderSize = 12
)

type frameHeader struct {
	format   Format
	checksum Checksum
	// size is that of the whole frame. It is 0 while the header is incomplete.
	size int
}

func frameEncoding(info *packetInfo, format Format, opts options) encoding {
	return encoding{format, framed, opts.checked(), opts.checksumOr(info.frameChecksum)}
}

func putFrameHeader(b []byte, format Format, checksum Checksum, length int) {
	copy(b, framePrefix)
	b[3], b[4], b[5] = byte(format), byte(checksum), 0
	binary.LittleEndian.PutUint32(b[6:], uint32(length))
	binary.BigEndian.PutUint16(b[10:], uint16(ChecksumCRC16.Sum(b[:10])))
}

// startsLikeFrame reports whether as much of the prefix as b has room for is there.
func startsLikeFrame(b []byte) bool {
	n := min(len(b), len(framePrefix))
	return string(b[:n]) == framePrefix[:n]
}

func parseFrameHeader(b []byte, maxLength int) (frameHeader, *PacketError) {
	if !startsLikeFrame(b) {
		return frameHeader{}, errorf(ErrMalformed, "expected a frame to start % x, found % x", framePrefix, b[:min(len(b), 3)])
	}
	if len(b) < frameHeaderSize {
		return frameHeader{}, nil
	}
	format, checksum, length := Format(b[3]), Checksum(b[4]), binary.LittleEndian.Uint32(b[6:])
	err := ChecksumCRC16.verify(b[:frameHeaderSize])
	switch {
	case err != nil:
	case b[5] != 0:
		err = errorf(ErrMalformed, "expected a reserved zero, found %d", b[5])
	case !checksum.known():
		err = errUnknownChecksum(ErrMalformed, checksum)
	case format < FormatPacked || format > FormatJSON:
		err = errorf(ErrWrongFormat, "expected a format from 1 to 6, found %d", format)
	case int64(length) > int64(min(maxLength, math.MaxInt-envelopeRoom)):
		err = errTooLarge(length, maxLength, "bytes")
	default:
		return frameHeader{format, checksum, frameHeaderSize + int(length) + checksum.Size()}, nil
	}
	return frameHeader{}, err
}

func (h frameHeader) verifyPayload(frame []byte, verify Verify) *PacketError {
	switch {
	case h.checksum == ChecksumNone && verify == VerifyAlways:
		return errorf(ErrChecksumMissing, "expected a checksum, found none")
	case verify == VerifyNever:
		return nil
	}
	return h.checksum.verify(frame[frameHeaderSize:h.size])
}

// decodePayload reads into p, or if that is nil into the packet that the payload names.
func (h frameHeader) decodePayload(p AnyPacket, frame []byte, mode reading) (AnyPacket, *PacketError) {
	payload := frame[frameHeaderSize : h.size-h.checksum.Size()]
	var err *PacketError
	switch {
	// packetsmith:if binary
	case binaryLayouts.has(h.format):
		p, err = decodeBinary(p, payload, 1<<h.format, ChecksumNone, mode)
	// packetsmith:end
	case p != nil:
		err = decodeInto(p, payload, h.format, mode)
	// packetsmith:if json
	case h.format == FormatJSON:
		p, err = decodeAnyJSON(payload, mode)
	// packetsmith:end
	// packetsmith:if msgpack
	case h.format == FormatMsgPack:
		p, err = decodeAnyMsgPack(payload, mode)
	// packetsmith:end
	default:
		err = errorf(ErrWrongFormat, "expected a format that is on, found %v", h.format)
	}
	if err == nil && !p.info().frames {
		err = p.info().errOff("frames")
	}
	return p, err
}

func errTruncated(offset ByteOffset, found int) *PacketError {
	err := errorf(ErrTruncated, "expected a whole frame at offset %d, found %d bytes", offset, found)
	err.Offset = int64(offset)
	return err
}

// DecodeFrame reads whichever packet is in data, which is exactly one frame.
func DecodeFrame(data []byte, opts ...Option) (AnyPacket, error) {
	return result(decodeFrame(nil, data, options(opts).verifyOr(VerifyAuto), options(opts).reading()))
}

func fromFrame[P AnyPacket](p P, data []byte, opts options) (P, error) {
	_, err := decodeFrame(p, data, opts.verifyOr(p.info().verify), opts.reading())
	return result(p, err)
}

func decodeFrame(p AnyPacket, data []byte, verify Verify, mode reading) (AnyPacket, *PacketError) {
	header, err := parseFrameHeader(data, mode.MaxPacketBytes)
	switch {
	case err != nil:
		return nil, err
	case header.size == 0 || len(data) < header.size:
		return nil, errTruncated(0, len(data))
	case len(data) > header.size:
		return nil, errorf(ErrMalformed, "expected the end of the frame, found %d more bytes", len(data)-header.size)
	}
	if err := header.verifyPayload(data, verify); err != nil {
		return nil, err
	}
	return header.decodePayload(p, data, mode)
}

// packetsmith:file binary

package packets

import "encoding/binary"

// A binary packet starts with the version, the layout and the packet's id.
const (
	binaryVersion    = 3
	binaryHeaderSize = 6
)

func binaryEncoding(info *packetInfo, layout Format, opts options) encoding {
	return encoding{layout, trailingChecksum, opts.checked(), opts.checksumOr(info.binaryChecksum)}
}

// DecodeBinary reads whichever packet and layout the header names. It expects no checksum, unless given [WithChecksum].
func DecodeBinary(data []byte, opts ...Option) (AnyPacket, error) {
	return result(decodeBinary(nil, data, binaryLayouts, options(opts).checksumOr(ChecksumNone), options(opts).reading()))
}

func fromBinary[P AnyPacket](p P, data []byte, opts options) (P, error) {
	_, err := decodeBinary(p, data, binaryLayouts, opts.checksumOr(p.info().binaryChecksum), opts.reading())
	return result(p, err)
}

// decodeBinary reads into p, or if that is nil into the packet that the header names.
func decodeBinary(p AnyPacket, data []byte, layouts formatSet, checksum Checksum, mode reading) (AnyPacket, *PacketError) {
	data, err := openBinary(data, checksum, mode)
	if err != nil {
		return nil, err
	}
	layout, id := Format(data[1]), int32(binary.LittleEndian.Uint32(data[2:]))
	if !(layouts & schemaFormats).has(layout) {
		return nil, errorf(ErrWrongFormat, "expected a binary layout that is on, and is its frame's if it has one, found %v", layout)
	}
	if p == nil {
		if p = newPacketByID(id); p == nil {
			return nil, errWrongID("a known packet", id)
		}
	}
	switch info := p.info(); {
	case !info.formats.has(layout):
		return nil, info.errOff(layout.String())
	case id != info.id:
		return nil, errWrongID(info.path, id)
	}
	return p, p.decode(data, layout, mode)
}

// openBinary checks a packet's size, checksum and version, and returns it without the checksum.
func openBinary(data []byte, checksum Checksum, mode reading) ([]byte, *PacketError) {
	if !checksum.known() {
		return nil, errUnknownChecksum(ErrWrongFormat, checksum)
	}
	size := len(data) - checksum.Size()
	if size < binaryHeaderSize {
		return nil, errorf(ErrMalformed, "expected a binary packet, found only %d bytes", len(data))
	}
	if err := mode.admit(data[:size]); err != nil {
		return nil, err
	}
	if mode.checked && checksum != ChecksumNone {
		if err := checksum.verify(data); err != nil {
			return nil, err
		}
	}
	if data[0] != binaryVersion {
		return nil, errorf(ErrMalformed, "expected version %d, found %d", binaryVersion, data[0])
	}
	return data[:size], nil
}

func errNotLayout(format Format) *PacketError {
	return errorf(ErrWrongFormat, "expected a binary layout, found %v", format)
}

func errWrongID(expected string, id int32) *PacketError {
	return errorf(ErrWrongPacket, "expected %s, found the id %d", expected, id)
}

func (d *decoder) flag(bits uint64) bool {
	if bits > 1 {
		d.fail(errorf(ErrMalformed, "expected 0 or 1, found %d", bits))
	}
	return bits == 1
}

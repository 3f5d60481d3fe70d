package packets

// Ptr returns a pointer to v, to set an optional field with.
func Ptr[T any](v T) *T { return &v }

// codec is the side of a packet that the runtime sees. Being unexported, it also seals [AnyPacket].
type codec interface {
	info() *packetInfo
	encode(dst []byte, e encoding) ([]byte, error)
	// decode fills in every field from data, which is in a format that the packet has on.
	decode(data []byte, format Format, mode reading) *PacketError
}

// packetInfo is what the schema says of a packet.
type packetInfo struct {
	path    string
	id      int32
	formats formatSet
	fields  []fieldInfo
	// packetsmith:if binary

	binaryChecksum Checksum
	// packetsmith:end
	// packetsmith:if frames

	frames        bool
	frameChecksum Checksum
	verify        Verify
	// packetsmith:end
}

type fieldInfo struct {
	name string
	// aliases are the other keys that JSON and MessagePack readers take.
	aliases []string
	// tag is the tlv tag: the id, and in the low three bits the kind.
	tag   uint32
	flags fieldFlags
}

type fieldFlags uint8

const (
	// required fields are missing when they are absent.
	required fieldFlags = 1 << iota
	// keepsNull fields take null as a value, where others take it as absence.
	keepsNull
	// omitsEmpty fields are left out of tlv when they are empty, and so are never missing there.
	omitsEmpty
)

func (info *packetInfo) errOff(feature string) *PacketError {
	return errorf(ErrWrongFormat, "expected a format that is on for %s, found %s", info.path, feature)
}

// decodeInto reads JSON or MessagePack, which have no header to check.
func decodeInto(p codec, data []byte, format Format, mode reading) *PacketError {
	if info := p.info(); !info.formats.has(format) {
		return info.errOff(format.String())
	}
	if err := mode.admit(data); err != nil {
		return err
	}
	return p.decode(data, format, mode)
}

// result ends a public read. It keeps a nil *PacketError from becoming an error that is not nil.
func result[P any](p P, err *PacketError) (P, error) {
	if err != nil {
		var none P
		return none, err
	}
	return p, nil
}

// packetsmith:if json msgpack

func fromKeyed[P codec](p P, data []byte, format Format, opts options) (P, error) {
	return result(p, decodeInto(p, data, format, opts.reading()))
}

// identify returns an empty packet for the path that a reader has looked ahead for.
func (d *decoder) identify(path []byte) AnyPacket {
	p := newPacketByPath(path)
	if p == nil {
		d.fail(errWrongPath("a known packet", path))
	}
	return p
}

func errWrongPath(expected string, path []byte) *PacketError {
	if path == nil {
		return errorf(ErrWrongPacket, "expected %s, found no path in %s", expected, typeField)
	}
	return errorf(ErrWrongPacket, "expected %s, found %s", expected, excerpt(path))
}

// packetsmith:end

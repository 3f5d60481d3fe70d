package packets

import "strconv"

// Format is a way to spell a packet as bytes. The first four are the binary layouts.
type Format uint8

// The values are those of binary and frame headers. A format that is off for a packet gives [ErrWrongFormat].
const (
	FormatPacked Format = iota + 1
	FormatAligned4
	FormatAligned8
	FormatTLV
	FormatMsgPack
	FormatJSON
)

// String returns the format's name in the schema.
func (f Format) String() string {
	if f < FormatPacked || f > FormatJSON {
		return "Format(" + strconv.Itoa(int(f)) + ")"
	}
	return [...]string{"packed", "aligned4", "aligned8", "tlv", "msgpack", "json"}[f-1]
}

// formatSet has the bit 1<<format for each member.
type formatSet uint8

const binaryLayouts formatSet = 1<<FormatPacked | 1<<FormatAligned4 | 1<<FormatAligned8 | 1<<FormatTLV

func (s formatSet) has(f Format) bool { return s>>f&1 != 0 }

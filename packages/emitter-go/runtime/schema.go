// packetsmith:file never

// Package packets is the runtime that is copied beside generated packets.
//
// This file is never copied. It declares what the emitter writes for each schema, so that the folder compiles alone.
package packets

// AnyPacket is a pointer to one of the schema's packets.
type AnyPacket interface {
	codec
}

const (
	typeField           = "packetType"
	rejectUnknownFields = false
	schemaFormats       = formatSet(0)
)

const (
	minInt          = -9007199254740991
	maxInt          = 9007199254740991
	maxListSize     = 100000
	maxMapSize      = 100000
	maxStringLength = 10000000
	maxBytesLength  = 104857600
	maxDepth        = 64
	maxPacketBytes  = 268435456
)

var strictLimits = defaultLimits

func newPacketByPath([]byte) AnyPacket { return nil }

func newPacketByID(int32) AnyPacket { return nil }

package main

import (
	"os"

	packets "bench/generated"
)

type packet[P any] interface {
	packets.AnyPacket
	Equal(P) bool
}

type reader[P any] func([]byte, ...packets.Option) (P, error)

// ours measures the generated code, with validation on, and returns the shape's sample.
func ours[P packet[P]](shape string, fromJSON, fromMsgPack, fromBinary reader[P]) P {
	p := must(fromJSON(must(os.ReadFile("samples/" + shape + ".json"))))
	measure := func(format string, appendTo func([]byte) ([]byte, error), read reader[P]) {
		measureCodec(subject{shape, format, "packetsmith"},
			func() ([]byte, error) { return appendTo(nil) },
			func(data []byte) (P, error) { return read(data) },
			p.Equal)
		buffer := must(appendTo(nil))
		subject{shape, format, "packetsmith-reused"}.measure("encode", len(buffer), func() { buffer, _ = appendTo(buffer[:0]) })
	}
	measure("msgpack", func(dst []byte) ([]byte, error) { return p.AppendMsgPack(dst) }, fromMsgPack)
	measure("tlv", func(dst []byte) ([]byte, error) { return p.AppendBinary(dst, packets.FormatTLV) }, fromBinary)
	measure("json", func(dst []byte) ([]byte, error) { return p.AppendJSON(dst) }, fromJSON)
	return p
}

// This test runs inside the package generated from lenient.json.
package packets_test

import (
	"errors"
	"testing"

	"packets"
)

func TestUnsetFields(t *testing.T) {
	p := &packets.Message{}
	var fault *packets.PacketError
	if _, err := p.ToJSON(); !errors.As(err, &fault) || fault.Code != packets.ErrMissing || fault.Path != "body" {
		t.Fatalf("expected the body to be missing, found %v", err)
	}

	p.Body = &packets.Segment_{}
	const expected = `{"packetType":"/Message","kind":"text","clock":"00:00:00","tags":[],"string":0,` +
		`"body":{"packetType":"/Segment"}}`
	if data, err := p.ToJSON(); string(data) != expected {
		t.Fatalf("expected %s, found %s and %v", expected, data, err)
	}
}

func TestNamesStepAside(t *testing.T) {
	p := packets.Message{Kind: packets.MessageTypeText, String_: 1}
	if p.GetType() != packets.MessageType_ {
		t.Fatalf("expected the path of a message, found %s", p.GetType())
	}
}

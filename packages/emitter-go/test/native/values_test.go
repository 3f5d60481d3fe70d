// These tests run inside the package generated from fixtures/schemas/corners.json.
package packets_test

import (
	"encoding/json"
	"errors"
	"math"
	"slices"
	"sync"
	"testing"
	"time"

	"packets"
)

var formats = []packets.Format{packets.FormatJSON, packets.FormatMsgPack, packets.FormatTLV}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func expectFault(t *testing.T, err error, code packets.ErrorCode, path string) *packets.PacketError {
	t.Helper()
	var fault *packets.PacketError
	if !errors.As(err, &fault) || !errors.Is(err, code) || fault.Path != path {
		t.Fatalf("expected %s at %q, found %#v", code, path, err)
	}
	return fault
}

func expectEqual[T comparable](t *testing.T, found, expected T) {
	t.Helper()
	if found != expected {
		t.Fatalf("expected %v, found %v", expected, found)
	}
}

func sampleMix() *packets.Mix {
	india := time.FixedZone("IST", 330*60)
	return &packets.Mix{
		U64:    packets.Ptr[uint64](math.MaxUint64),
		D:      packets.Ptr(math.NaN()),
		F:      packets.Ptr[float32](0.1),
		S:      packets.Ptr("é\n"),
		Raw:    []byte{},
		At:     packets.Ptr(time.Date(2024, 3, 15, 10, 30, 45, 123_456_789, india)),
		Local:  packets.Ptr(time.Date(2024, 3, 15, 10, 30, 0, 0, india)),
		Clock:  packets.Ptr("14:30"),
		Level:  packets.Ptr(packets.LevelHigh),
		What:   []any{2.0, uint8(3), json.Number("1.5"), []string{"a"}, map[string]bool{"b": true}, nil},
		Loose:  map[string]any{"ids": map[int]string{7: "seven"}},
		ByU8:   map[uint8]bool{10: true, 9: false},
		Branch: &packets.Leaf{N: -1},
	}
}

const sampleJSON = `{"packetType":"/c/Mix","u64":"18446744073709551615","d":"NaN","f":0.1,"s":"é\n","raw":"",` +
	`"at":"2024-03-15T05:00:45.123456Z","local":"2024-03-15T10:30:00+05:30","clock":"14:30:00","level":"high",` +
	`"what":[2,3,1.5,["a"],{"b":true},null],"loose":{"ids":{"7":"seven"}},"by_u8":{"9":false,"10":true},` +
	`"branch":{"packetType":"/c/Leaf","n":-1}}`

func TestHandBuiltPacketIsCanonical(t *testing.T) {
	expectEqual(t, string(must(sampleMix().ToJSON())), sampleJSON)
}

func TestDecodedFields(t *testing.T) {
	p := must(packets.MixFromJSON([]byte(sampleJSON)))
	expectEqual(t, *p.U64, math.MaxUint64)
	expectEqual(t, *p.At, time.Date(2024, 3, 15, 5, 0, 45, 123_456_000, time.UTC))
	expectEqual(t, p.Local.Format(time.RFC3339), "2024-03-15T10:30:00+05:30")
	expectEqual(t, p.What.([]any)[0], any(int64(2)))
	expectEqual(t, p.Branch.(*packets.Leaf).N, -1)
	expectEqual(t, p.N == nil && p.Flags == nil && p.Raw != nil, true)
}

func TestRoundTripsFromSeveralGoroutines(t *testing.T) {
	p := sampleMix()
	for key := range uint8(50) {
		p.ByU8[key] = true
	}
	var group sync.WaitGroup
	for _, format := range slices.Concat(formats, formats) {
		group.Add(1)
		go func() {
			defer group.Done()
			for range 100 {
				if read := must(packets.MixFromFrame(must(p.ToFrame(format)))); !read.Equal(p) {
					t.Errorf("%v gave %v", format, read)
				}
			}
		}()
	}
	group.Wait()
}

func TestEqualSeesEachDifference(t *testing.T) {
	for name, change := range map[string]func(*packets.Mix){
		"unset bytes":  func(p *packets.Mix) { p.Raw = nil },
		"number":       func(p *packets.Mix) { *p.D = 0 },
		"offset":       func(p *packets.Mix) { *p.Local = p.Local.UTC() },
		"inside any":   func(p *packets.Mix) { p.What.([]any)[0] = 2.5 },
		"map value":    func(p *packets.Mix) { p.ByU8[9] = true },
		"union member": func(p *packets.Mix) { p.Branch = &packets.Tree{} },
	} {
		changed := sampleMix()
		if change(changed); changed.Equal(sampleMix()) || sampleMix().Equal(changed) {
			t.Errorf("missed a difference in: %s", name)
		}
	}
}

func TestDecodedPacketDoesNotAliasItsInput(t *testing.T) {
	for _, format := range formats {
		p := &packets.Mix{S: packets.Ptr("text"), Raw: []byte{1, 2}}
		data := must(p.ToFrame(format))
		read := must(packets.MixFromFrame(data))
		clear(data)
		expectEqual(t, read.Equal(p), true)
	}
}

func TestString(t *testing.T) {
	p := &packets.Mix{S: packets.Ptr("a"), Level: packets.Ptr(packets.LevelLow), ByU8: map[uint8]bool{10: true, 9: false}}
	expectEqual(t, p.String(), `Mix{S: "a", Level: low, ByU8: {9: false, 10: true}}`)
	expectEqual(t, packets.Level(1).String(), "Level(1)")
}

func TestEncodingJSONUsesTheCodec(t *testing.T) {
	var envelope struct{ Leaf packets.Leaf }
	envelope.Leaf.N = 3
	expectEqual(t, string(must(json.Marshal(envelope))), `{"Leaf":{"packetType":"/c/Leaf","n":3}}`)
	expectFault(t, json.Unmarshal([]byte(`{"Leaf":{"n":10}}`), &envelope), packets.ErrInvalid, "n")
	expectEqual(t, envelope.Leaf.N, 3)
}

func TestConstants(t *testing.T) {
	leaf := &packets.Leaf{N: -1}
	expectEqual(t, leaf.GetType(), "/c/Leaf")
	expectEqual(t, leaf.GetID(), -2)
	expectEqual(t, len(must(leaf.ToBinary(packets.FormatPacked))), packets.LeafPackedSize)
	expectEqual(t, len(must(leaf.ToBinary(packets.FormatTLV))), packets.LeafMaxTLVSize)
}

func TestSecurityChecks(t *testing.T) {
	limits := packets.StrictLimits()
	expectEqual(t, packets.ValidateInt(math.MaxInt32, "n", limits), nil)
	expectEqual(t, packets.ValidateFloat(math.NaN(), "f", true, false), nil)
	expectEqual(t, packets.ValidateRequired(0, "r"), nil)
	expectFault(t, packets.ValidateInt(math.MaxInt32+1, "n", limits), packets.ErrOutOfRange, "n")
	expectFault(t, packets.ValidateFloat(math.Inf(1), "f", true, false), packets.ErrInvalid, "f")
	expectFault(t, packets.ValidateRequired((*int)(nil), "r"), packets.ErrMissing, "r")
	limits.MaxStringLength, limits.MaxBytesLength, limits.MaxListSize, limits.MaxMapSize = 1, 0, 0, 0
	expectEqual(t, packets.ValidateString("é", "s", limits), nil)
	expectFault(t, packets.ValidateString("ab", "s", limits), packets.ErrLimit, "s")
	expectFault(t, packets.ValidateBytes([]byte{1}, "b", limits), packets.ErrLimit, "b")
	expectFault(t, packets.ValidateList([]int{1}, "l", limits), packets.ErrLimit, "l")
	expectFault(t, packets.ValidateMap(map[int]int{1: 1}, "m", limits), packets.ErrLimit, "m")
}

package packets_test

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"testing"
	"time"

	"packets"
)

type framable interface {
	AppendFrame([]byte, packets.Format, ...packets.Option) ([]byte, error)
}

func TestWriteFaults(t *testing.T) {
	inZone := func(seconds int) *time.Time { return packets.Ptr(time.Now().In(time.FixedZone("", seconds))) }
	for _, c := range []struct {
		packet framable
		code   packets.ErrorCode
		path   string
	}{
		{&packets.Mix{S: packets.Ptr("\xff")}, packets.ErrWrongType, "s"},
		{&packets.Holder{List: []string{"", "surrogate\xed\xa0\x80"}}, packets.ErrWrongType, "list[1]"},
		{&packets.Holder{Map: map[string]float32{"key\xc0": 1}}, packets.ErrWrongType, "map"},
		{&packets.Mix{N: packets.Ptr[int64](1 << 53)}, packets.ErrOutOfRange, "n"},
		{&packets.Mix{At: packets.Ptr(time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC))}, packets.ErrOutOfRange, "at"},
		{&packets.Mix{At: packets.Ptr(time.Unix(1<<60, 0))}, packets.ErrOutOfRange, "at"},
		{&packets.Mix{Local: inZone(15 * 3600)}, packets.ErrOutOfRange, "local"},
		{&packets.Mix{Local: inZone(30)}, packets.ErrOutOfRange, "local"},
		{&packets.Mix{Clock: packets.Ptr("24:00")}, packets.ErrWrongType, "clock"},
		{&packets.Mix{Level: packets.Ptr(packets.Level(0))}, packets.ErrUnknownEnum, "level"},
		{&packets.Mix{Octets: make([]uint8, 4)}, packets.ErrLimit, "octets"},
		{&packets.Mix{What: map[string]any{"a": []any{time.Now()}}}, packets.ErrWrongType, `what["a"][0]`},
		{&packets.Mix{What: map[int]any{1: nil}}, packets.ErrWrongType, "what"},
		{&packets.Mix{Branch: (*packets.Leaf)(nil)}, packets.ErrWrongType, "branch"},
		{&packets.Tree{Named: map[string]packets.Branch{"a": nil}}, packets.ErrWrongType, `named["a"]`},
		{&packets.Checks{Leaves: map[int32]*packets.Leaf{-1: nil}}, packets.ErrWrongType, "leaves[-1]"},
	} {
		for _, format := range formats {
			for _, opts := range [][]packets.Option{nil, {packets.Unchecked()}} {
				buffer, err := c.packet.AppendFrame(append(make([]byte, 0, 64), "kept"...), format, opts...)
				expectFault(t, err, c.code, c.path)
				expectEqual(t, string(buffer), "kept")
			}
		}
	}
}

func TestFormatThatIsOff(t *testing.T) {
	for _, format := range []packets.Format{packets.FormatAligned4, packets.FormatJSON, 0, 200} {
		_, err := new(packets.Leaf).ToBinary(format)
		expectFault(t, err, packets.ErrWrongFormat, "")
	}
}

func TestCyclesAreRefused(t *testing.T) {
	tree := &packets.Tree{}
	tree.Left, tree.Named = tree, map[string]packets.Branch{"again": tree}
	list := []any{nil, nil}
	list[0], list[1] = list, list
	for _, p := range []framable{tree, &packets.Holder{Value: list}} {
		for _, format := range formats {
			for _, opts := range [][]packets.Option{nil, {packets.Unchecked()}} {
				_, err := p.AppendFrame(nil, format, opts...)
				expectEqual(t, errors.Is(err, packets.ErrLimit), true)
			}
		}
		expectEqual(t, strings.Contains(fmt.Sprint(p), "<cycle>"), true)
	}
	expectEqual(t, errors.Is(tree.Validate(), packets.ErrLimit), true)
}

func TestValidateListsEveryFault(t *testing.T) {
	p := &packets.Checks{Raw: []byte{1}, Leaves: map[int32]*packets.Leaf{2: {N: 11}, 1: {N: 10}}}
	expectEqual(t, p.Validate().Error(), "raw: expected at least 2 bytes, found 1\n"+
		"leaves[1].n: expected at most 9, found 10\nleaves[2].n: expected at most 9, found 11")
	_, err := p.ToJSON()
	expectEqual(t, expectFault(t, err, packets.ErrInvalid, "raw").Rule, "min")
	expectEqual(t, new(packets.Checks).Validate(), nil)
}

func TestAppendingToAReusedBufferAllocatesNothing(t *testing.T) {
	mix := sampleMix()
	mix.What, mix.Loose = []any{1, 2.5, "a", map[string]any{"b": nil}}, map[string]any{}
	for key := range 100 {
		mix.ByU8[uint8(key)], mix.Loose[strconv.Itoa(key)] = true, key
	}
	checks := &packets.Checks{
		Word:   packets.Ptr("été"),
		Texts:  []string{"a", "b"},
		Blobs:  [][]byte{{1}, {2}},
		Grid:   [][]int8{},
		Scores: map[string]int16{"a": 1},
		Leaves: map[int32]*packets.Leaf{1: {}},
	}
	tree := &packets.Tree{Kids: []packets.Tree{{Named: map[string]packets.Branch{"a": &packets.Tree{Left: &packets.Leaf{}}}}}}
	var buffer []byte
	allocations := testing.AllocsPerRun(20, func() {
		for _, format := range formats {
			buffer = must(mix.AppendFrame(buffer[:0], format))
			buffer = must(checks.AppendFrame(buffer, format, packets.WithChecksum(packets.ChecksumCRC16)))
			buffer = must(tree.AppendFrame(buffer, format))
		}
		onStack := packets.Leaf{N: 1}
		buffer = must(onStack.AppendMsgPack(buffer))
		buffer = must(checks.AppendBinary(buffer, packets.FormatPacked))
	})
	expectEqual(t, allocations, 0)
}

func TestABufferOfTheExactSizeIsEnough(t *testing.T) {
	for _, format := range formats {
		p := sampleMix()
		expected := must(p.ToFrame(format))
		buffer := []byte(strings.Repeat("x", len(expected)+1))
		must(p.AppendFrame(buffer[:0:len(expected)], format))
		expectEqual(t, string(buffer), string(expected)+"x")
	}
}

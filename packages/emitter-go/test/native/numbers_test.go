package packets_test

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"packets"
)

// lastValue returns the JSON of a packet's last field.
func lastValue(p *packets.Mix) string {
	data := must(p.ToJSON())
	return string(data[bytes.LastIndexByte(data, ':')+1 : len(data)-1])
}

func TestFloatShortcutsAgreeWithStrconv(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		d := float64(random.Int64N(1<<random.IntN(52))+1) / math.Pow10(random.IntN(7))
		expectEqual(t, lastValue(&packets.Mix{D: &d}), strconv.FormatFloat(d, 'f', -1, 64))
		expectEqual(t, *must(packets.MixFromJSON(must((&packets.Mix{D: &d}).ToJSON()))).D, d)

		f := float32(math.Ldexp(1+random.Float64(), random.IntN(40)-12))
		var shortest float64
		for decimals := 0; float32(shortest) != f; decimals++ {
			shortest = must(strconv.ParseFloat(strconv.FormatFloat(float64(f), 'e', decimals, 64), 64))
		}
		expectEqual(t, lastValue(&packets.Mix{F: &f}), strconv.FormatFloat(shortest, 'f', -1, 64))
	}
}

func TestVeryLongNumbersAreExact(t *testing.T) {
	zeros := strings.Repeat("0", 200_000)
	for text, expected := range map[string]float64{
		"0." + zeros + "25e200001":                     2.5,
		"-25" + zeros + "e-200001":                     -2.5,
		"9007199254740993." + zeros:                    9007199254740992,
		"9007199254740993" + zeros + "1e-200001":       9007199254740994,
		"0." + zeros + "e99999999999999999999999":      0,
		"1." + zeros + "1e-99999999999999999999999999": 0,
	} {
		expectEqual(t, *must(packets.MixFromJSON([]byte(`{"d":` + text + `}`))).D, expected)
	}
}

func TestVarintsOfEveryWidth(t *testing.T) {
	for shift := range 64 {
		for _, v := range []uint64{1 << shift, 1<<shift - 1, 0xa5c3_9617_f0e1_d2b4 >> shift} {
			data := must((&packets.Mix{U64: &v}).ToBinary(packets.FormatTLV))
			expectEqual(t, string(data[11:]), string(binary.AppendUvarint(nil, v)))
			expectEqual(t, *must(packets.MixFromBinary(data)).U64, v)
		}
	}
}

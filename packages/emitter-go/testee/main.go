// The testee relays packets through generated code, as docs/conformance-protocol.md describes.
package main

import (
	"bufio"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	packets "testee/generated"
)

type reader func([]byte, ...packets.Option) (packets.AnyPacket, error)

func widen[P packets.AnyPacket](read func([]byte, ...packets.Option) (P, error)) reader {
	return func(data []byte, opts ...packets.Option) (packets.AnyPacket, error) { return read(data, opts...) }
}

// side is how a request's input or output is encoded.
type side struct {
	format packets.Format
	frame  bool
	opts   []packets.Option
}

type request struct {
	verb          string
	packet        int
	input, output side
	skipDamage    bool
	chunkSize     int
	data          []byte
}

var errNoCall = &packets.PacketError{Code: packets.ErrWrongFormat}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<30)
	for lines.Scan() {
		fmt.Println(answer(parseRequest(strings.Split(lines.Text(), " "))))
	}
	must(0, lines.Err())
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func parseRequest(words []string) request {
	r := request{
		verb:       words[0],
		packet:     must(strconv.Atoi(words[1])),
		input:      parseSide(words[2:6]),
		output:     parseSide(words[6:10]),
		skipDamage: words[12] == "1",
		chunkSize:  must(strconv.Atoi(words[13])),
		data:       must(hex.DecodeString(strings.TrimPrefix(words[14], "-"))),
	}
	// packetsmith:if frames
	if verify, given := verifyModes[words[10]]; given {
		r.input.opts = append(r.input.opts, packets.WithVerify(verify))
	}
	// packetsmith:end
	if words[11] == "1" {
		r.input.opts = append(r.input.opts, packets.WithLimits(packets.StrictLimits()))
	}
	return r
}

func parseSide(words []string) side {
	s := side{format: packets.Format(must(strconv.Atoi(words[0]))), frame: words[2] == "1"}
	// packetsmith:if checksums
	s.opts = append(s.opts, packets.WithChecksum(packets.Checksum(must(strconv.Atoi(words[1])))))
	// packetsmith:end
	if words[3] == "1" {
		s.opts = append(s.opts, packets.Unchecked())
	}
	return s
}

// call names the family of calls that handles a side.
func (s side) call() string {
	switch {
	case s.frame:
		return "Frame"
	case s.format == packets.FormatJSON:
		return "JSON"
	case s.format == packets.FormatMsgPack:
		return "MsgPack"
	}
	return "Binary"
}

func answer(r request) string {
	// packetsmith:if frames
	if r.verb == "stream" {
		return relayStream(r)
	}
	// packetsmith:end
	read := readers[r.packet+1][r.input.call()]
	if read == nil {
		return "error read " + fault(errNoCall)
	}
	p, err := read(r.data, r.input.opts...)
	if err != nil {
		return "error read " + fault(err)
	}
	if r.verb == "validate" {
		return violations(p)
	}
	data, err := write(p, r.output)
	if err != nil {
		return "error write " + fault(err)
	}
	return "ok " + hexWord(data)
}

func write(p packets.AnyPacket, to side) ([]byte, error) {
	type (
		jsonWriter interface {
			AppendJSON([]byte, ...packets.Option) ([]byte, error)
		}
		msgpackWriter interface {
			AppendMsgPack([]byte, ...packets.Option) ([]byte, error)
		}
		binaryWriter interface {
			ToBinary(packets.Format, ...packets.Option) ([]byte, error)
		}
		frameWriter interface {
			ToFrame(packets.Format, ...packets.Option) ([]byte, error)
		}
	)
	if w, ok := p.(jsonWriter); ok && to.call() == "JSON" {
		return w.AppendJSON(nil, to.opts...)
	}
	if w, ok := p.(msgpackWriter); ok && to.call() == "MsgPack" {
		return w.AppendMsgPack(nil, to.opts...)
	}
	if w, ok := p.(binaryWriter); ok && to.call() == "Binary" {
		return w.ToBinary(to.format, to.opts...)
	}
	if w, ok := p.(frameWriter); ok && to.call() == "Frame" {
		return w.ToFrame(to.format, to.opts...)
	}
	return nil, errNoCall
}

func violations(p packets.AnyPacket) string {
	words := []string{"violations"}
	if err := p.Validate(); err != nil {
		for _, each := range err.(packets.Violations) {
			words = append(words, fault(each))
		}
	}
	return strings.Join(words, " ")
}

func packetError(err error) (e *packets.PacketError) {
	if !errors.As(err, &e) {
		panic(err)
	}
	return e
}

func fault(err error) string {
	e := packetError(err)
	return fmt.Sprintf("%s:%x:%x", e.Code, e.Path, e.Rule)
}

func hexWord(data []byte) string {
	if len(data) == 0 {
		return "-"
	}
	return hex.EncodeToString(data)
}

// packetsmith:file frames

package main

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	packets "testee/generated"
)

var verifyModes = map[string]packets.Verify{
	"auto":   packets.VerifyAuto,
	"always": packets.VerifyAlways,
	"never":  packets.VerifyNever,
}

// chunked hands over at most size bytes at once.
type chunked struct {
	source io.Reader
	size   int
}

func (c chunked) Read(p []byte) (int, error) { return c.source.Read(p[:min(len(p), c.size)]) }

func relayStream(r request) string {
	var events []string
	record := func(kind string, s packets.Segment) {
		events = append(events, fmt.Sprintf("%s:%d:%d", kind, s.Offset, s.Size))
	}
	opts := r.input.opts
	if r.skipDamage {
		opts = append(opts, packets.SkipDamage(func(s packets.Segment) { record("skipped", s) }))
	}
	var written bytes.Buffer
	in := packets.NewFrameReader(chunked{bytes.NewReader(r.data), max(r.chunkSize, 1)}, opts...)
	out := packets.NewFrameWriter(&written, r.output.format, r.output.opts...)
	for {
		p, segment, err := in.Read()
		if err == nil {
			_, err = out.Write(p)
		}
		if err != nil {
			return fmt.Sprintf("stream %s %s", hexWord(written.Bytes()), strings.Join(append(events, ending(err)), " "))
		}
		record("frame", segment)
	}
}

func ending(err error) string {
	if err == io.EOF {
		return "end"
	}
	e := packetError(err)
	if e.Code == packets.ErrTruncated {
		return fmt.Sprintf("truncated:%d", e.Offset)
	}
	return "error:" + string(e.Code)
}

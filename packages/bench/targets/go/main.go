// The benchmark measures generated Go beside its peers, and prints a result line for each operation.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"strings"
	"testing"

	packets "bench/generated"
)

func main() {
	testing.Init()
	check(flag.Set("test.benchtime", os.Getenv("BENCH_SECONDS")+"s"))

	state := ours("state", packets.StateFromJSON, packets.StateFromMsgPack, packets.StateFromBinary)
	peers("state", plainState(state), protoState(state))
	profile := ours("profile", packets.ProfileFromJSON, packets.ProfileFromMsgPack, packets.ProfileFromBinary)
	peers("profile", plainProfile(profile), protoProfile(profile))
	batch := ours("batch", packets.BatchFromJSON, packets.BatchFromMsgPack, packets.BatchFromBinary)
	peers("batch", plainBatch(batch), protoBatch(batch))
	blob := ours("blob", packets.BlobFromJSON, packets.BlobFromMsgPack, packets.BlobFromBinary)
	peers("blob", plainBlob(blob), protoBlob(blob))

	ours("batch10", packets.BatchFromJSON, packets.BatchFromMsgPack, packets.BatchFromBinary)
	ours("blob10", packets.BlobFromJSON, packets.BlobFromMsgPack, packets.BlobFromBinary)
	checksums(blob.Data)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

// subject is one library's handling of one shape in one format.
type subject struct{ shape, format, library string }

func (s subject) measure(operation string, size int, run func()) {
	if !strings.Contains(s.shape+"/"+s.format+"/"+s.library+"/"+operation, os.Getenv("BENCH_FILTER")) {
		return
	}
	result := testing.Benchmark(func(b *testing.B) {
		for range b.N {
			run()
		}
	})
	nanoseconds := float64(result.T.Nanoseconds()) / float64(result.N)
	fmt.Printf("result %s %s %s %s %.1f %d %d allocs\n",
		s.shape, s.format, s.library, operation, nanoseconds, size, result.AllocsPerOp())
}

// Results are stored here, so that no library's are optimised away or kept on the stack.
var (
	bytesSink  []byte
	objectSink any
	sumSink    uint32
)

// measureCodec writes to a fresh buffer and reads into a fresh object, after checking that one undoes the other.
func measureCodec[P any](s subject, encode func() ([]byte, error), decode func([]byte) (P, error), isSample func(P) bool) {
	data := must(encode())
	if !isSample(must(decode(data))) {
		log.Fatalf("%v does not round-trip", s)
	}
	s.measure("encode", len(data), func() { bytesSink, _ = encode() })
	s.measure("decode", len(data), func() { objectSink, _ = decode(data) })
}

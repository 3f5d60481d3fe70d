package main

import (
	"hash/crc32"
	"log"

	packets "bench/generated"
)

func checksums(data []byte) {
	compare := func(checksum packets.Checksum, peer string, sum func([]byte) uint32) {
		if checksum.Sum(data) != sum(data) {
			log.Fatalf("%v differs from the %s one", checksum, peer)
		}
		subject{"blob", checksum.String(), "packetsmith"}.measure("encode", len(data), func() { sumSink = checksum.Sum(data) })
		subject{"blob", checksum.String(), peer}.measure("encode", len(data), func() { sumSink = sum(data) })
	}
	castagnoli := crc32.MakeTable(crc32.Castagnoli)
	compare(packets.ChecksumCRC32C, "platform", func(data []byte) uint32 { return crc32.Checksum(data, castagnoli) })
	compare(packets.ChecksumCRC16, "bitwise", bitwiseCRC16)
}

func bitwiseCRC16(data []byte) uint32 {
	sum := uint16(0xffff)
	for _, b := range data {
		sum ^= uint16(b) << 8
		for range 8 {
			if sum&0x8000 != 0 {
				sum = sum<<1 ^ 0x1021
			} else {
				sum <<= 1
			}
		}
	}
	return uint32(sum)
}

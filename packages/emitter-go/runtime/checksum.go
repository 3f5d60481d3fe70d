// packetsmith:file checksums

package packets

import (
	"encoding/binary"
	"hash/crc32"
	"strconv"
)

// Checksum is a way to detect accidental damage. It is no signature.
type Checksum uint8

// The values are those of a frame header.
const (
	ChecksumNone   Checksum = iota
	ChecksumParity          // the XOR of all bytes
	ChecksumCRC16           // CRC-16/CCITT-FALSE
	ChecksumCRC32           // CRC-32/ISO-HDLC, as in zlib
	ChecksumCRC32C          // CRC-32C (Castagnoli)
)

// String returns the checksum's name in the schema.
func (c Checksum) String() string {
	if !c.known() {
		return "Checksum(" + strconv.Itoa(int(c)) + ")"
	}
	return [...]string{"none", "parity", "crc16", "crc32", "crc32c"}[c]
}

// Size returns how many bytes the checksum takes.
func (c Checksum) Size() int {
	if !c.known() {
		return 0
	}
	return [...]int{0, 1, 2, 4, 4}[c]
}

// Sum returns the checksum of data.
func (c Checksum) Sum(data []byte) uint32 { return c.update(c.initial(), data) }

func (c Checksum) known() bool { return c <= ChecksumCRC32C }

func errUnknownChecksum(code ErrorCode, c Checksum) *PacketError {
	return errorf(code, "expected a checksum code from 0 to 4, found %d", c)
}

func (c Checksum) initial() uint32 {
	if c == ChecksumCRC16 {
		return 0xffff
	}
	return 0
}

func (c Checksum) update(sum uint32, data []byte) uint32 {
	switch c {
	case ChecksumParity:
		return sum ^ uint32(parity(data))
	case ChecksumCRC16:
		return uint32(updateCRC16(uint16(sum), data))
	case ChecksumCRC32:
		return crc32.Update(sum, crc32.IEEETable, data)
	case ChecksumCRC32C:
		return crc32.Update(sum, castagnoliTable, data)
	}
	return 0
}

func (c Checksum) appendSum(b, data []byte) []byte {
	var stored [4]byte
	binary.BigEndian.PutUint32(stored[:], c.Sum(data))
	return append(b, stored[4-c.Size():]...)
}

// verify checks data that ends with its checksum.
func (c Checksum) verify(data []byte) *PacketError {
	end := len(data) - c.Size()
	var stored uint32
	for _, b := range data[end:] {
		stored = stored<<8 | uint32(b)
	}
	computed := c.Sum(data[:end])
	if computed == stored {
		return nil
	}
	err := errorf(ErrChecksumMismatch, "expected the %v %#x, found %#x", c, stored, computed)
	err.Expected, err.Actual = stored, computed
	return err
}

func parity(data []byte) byte {
	var sum uint64
	for ; len(data) >= 8; data = data[8:] {
		sum ^= binary.LittleEndian.Uint64(data)
	}
	for _, b := range data {
		sum ^= uint64(b)
	}
	sum ^= sum >> 32
	sum ^= sum >> 16
	return byte(sum ^ sum>>8)
}

var castagnoliTable = crc32.MakeTable(crc32.Castagnoli)

// crc16Tables[n][b] is the remainder of the byte b followed by n zeros, so that eight bytes take one step.
var crc16Tables = func() (tables [8][256]uint16) {
	const polynomial = 0x1021
	for b := range 256 {
		sum := uint16(b) << 8
		for n := range tables {
			for range 8 {
				sum = sum<<1 ^ sum>>15*polynomial
			}
			tables[n][b] = sum
		}
	}
	return tables
}()

func updateCRC16(sum uint16, data []byte) uint16 {
	t := &crc16Tables
	for ; len(data) >= 8; data = data[8:] {
		rest := t[5][data[2]] ^ t[4][data[3]] ^ t[3][data[4]] ^ t[2][data[5]] ^ t[1][data[6]] ^ t[0][data[7]]
		sum = rest ^ t[7][data[0]^byte(sum>>8)] ^ t[6][data[1]^byte(sum)]
	}
	for _, b := range data {
		sum = sum<<8 ^ t[0][b^byte(sum>>8)]
	}
	return sum
}

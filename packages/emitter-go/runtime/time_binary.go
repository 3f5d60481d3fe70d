// packetsmith:file datetime datetime_offset time
// packetsmith:file binary

package packets

import (
	"math"
	"time"
)

// packetsmith:if tlv

func (r *tlvReader) clock() string { return r.toClock(r.int64()) }

func (r *tlvReader) datetime() time.Time { return r.toDatetime(r.int64()) }

func (r *tlvReader) offsetDatetime() time.Time {
	end := r.narrow(r.length())
	t := r.toOffsetDatetime(r.int64(), int(int16(r.uint(math.MaxUint16))))
	r.widen(end)
	return t
}

func appendTLVClock(b []byte, clock string) ([]byte, *PacketError) {
	micros, err := clockMicros(clock)
	return appendVarint(b, uint64(micros)), err
}

func appendTLVDatetime(b []byte, t time.Time) ([]byte, *PacketError) {
	micros, err := datetimeMicros(t)
	return appendVarint(b, uint64(micros)), err
}

func appendTLVOffsetDatetime(b []byte, t time.Time) ([]byte, *PacketError) {
	micros, minutes, err := offsetDatetimeParts(t)
	return closeTLV(appendVarint(appendVarint(openTLV(b), uint64(micros)), uint64(uint16(minutes))), len(b)), err
}

// packetsmith:end
// packetsmith:if static

func (r *staticReader) clock(b []byte) string { return r.toClock(int64(le.Uint64(b))) }

func (r *staticReader) datetime(b []byte) time.Time { return r.toDatetime(int64(le.Uint64(b))) }

func (r *staticReader) offsetDatetime(b []byte) time.Time {
	return r.toOffsetDatetime(int64(le.Uint64(b)), int(int16(le.Uint16(b[8:]))))
}

func putClock(b []byte, clock string) *PacketError {
	micros, err := clockMicros(clock)
	le.PutUint64(b, uint64(micros))
	return err
}

func putDatetime(b []byte, t time.Time) *PacketError {
	micros, err := datetimeMicros(t)
	le.PutUint64(b, uint64(micros))
	return err
}

func putOffsetDatetime(b []byte, t time.Time) *PacketError {
	micros, minutes, err := offsetDatetimeParts(t)
	le.PutUint64(b, uint64(micros))
	le.PutUint16(b[8:], uint16(minutes))
	return err
}

// packetsmith:end

// packetsmith:file datetime datetime_offset time
// packetsmith:file json msgpack

package packets

import (
	"encoding/binary"
	"time"
)

func (d *decoder) parseClock(text []byte) string {
	micros, size := scanClock(text)
	if size == 0 || size < len(text) {
		d.fail(errNotClock(excerpt(text)))
	}
	return d.toClock(micros)
}

// parseDatetime checks the spelling and the calendar, but not the range.
func (d *decoder) parseDatetime(text []byte) (micros int64, minutes int) {
	const dateSize = len("2024-03-15T")
	if midnight, ok := scanDate(text); ok {
		clock, size := scanClock(text[dateSize:])
		if minutes, ok := parseOffset(text[dateSize+size:]); ok && size > 0 {
			return midnight + clock - int64(minutes)*microsPerMinute, minutes
		}
	}
	d.fail(errorf(ErrWrongType, "expected a datetime such as 2024-03-15T14:30:15Z, found %s", excerpt(text)))
	return 0, 0
}

// scanDate reads a date and the separator after it.
func scanDate(s []byte) (midnight int64, ok bool) {
	if len(s) < 11 || s[4] != '-' || s[7] != '-' || s[10] != 'T' && s[10] != 't' && s[10] != ' ' {
		return 0, false
	}
	century, year, month, day := twoDigits(s, 0, 99), twoDigits(s, 2, 99), twoDigits(s, 5, 12), twoDigits(s, 8, 31)
	if century < 0 || year < 0 || month < 1 || day < 1 {
		return 0, false
	}
	// time.Date takes 30 February as a day in March.
	date := time.Date(century*100+year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return date.UnixMicro(), day <= 28 || date.Day() == day
}

// parseOffset reads the end of a datetime: Z or an offset, and perhaps a zone's name in brackets.
func parseOffset(s []byte) (minutes int, ok bool) {
	switch {
	case len(s) == 0:
		return 0, false
	case s[0] == 'Z' || s[0] == 'z':
		return 0, isZoneSuffix(s[1:])
	case s[0] != '+' && s[0] != '-':
		return 0, false
	}
	if minutes = scanMinutes(s[1:]); minutes < 0 {
		return 0, false
	}
	if s[0] == '-' {
		minutes = -minutes
	}
	return minutes, isZoneSuffix(s[len("+05:30"):])
}

func isZoneSuffix(s []byte) bool {
	if len(s) < 3 || s[0] != '[' || s[len(s)-1] != ']' {
		return len(s) == 0
	}
	for _, c := range s[1 : len(s)-1] {
		if c < '!' || c > '~' || c == '[' || c == ']' {
			return false
		}
	}
	return true
}

func appendDatetime(b []byte, micros int64, minutes int) []byte {
	local := micros + int64(minutes)*microsPerMinute
	year, month, day := time.UnixMicro(local).UTC().Date()
	b = appendTwoDigits(appendTwoDigits(b, uint32(year)/100), uint32(year)%100)
	b = appendTwoDigits(append(b, '-'), uint32(month))
	b = appendTwoDigits(append(b, '-'), uint32(day))
	b = appendClock(append(b, 'T'), (local-minUnixSecond*microsPerSecond)%microsPerDay)
	switch {
	case minutes == 0:
		return append(b, 'Z')
	case minutes < 0:
		b, minutes = append(b, '-'), -minutes
	default:
		b = append(b, '+')
	}
	return appendTwoDigits(append(appendTwoDigits(b, uint32(minutes)/60), ':'), uint32(minutes)%60)
}

// packetsmith:if json

func (r *jsonReader) clock() string { return r.parseClock(r.text()) }

func (r *jsonReader) datetime() time.Time {
	micros, _ := r.parseDatetime(r.text())
	return r.toDatetime(micros)
}

func (r *jsonReader) offsetDatetime() time.Time { return r.toOffsetDatetime(r.parseDatetime(r.text())) }

func appendJSONClock(b []byte, clock string) ([]byte, *PacketError) {
	micros, err := clockMicros(clock)
	if err != nil {
		return nil, err
	}
	return append(appendClock(append(b, '"'), micros), '"'), nil
}

func appendJSONDatetime(b []byte, t time.Time) ([]byte, *PacketError) {
	return appendJSONOffsetDatetime(b, t.UTC())
}

func appendJSONOffsetDatetime(b []byte, t time.Time) ([]byte, *PacketError) {
	micros, minutes, err := offsetDatetimeParts(t)
	if err != nil {
		return nil, err
	}
	return append(appendDatetime(append(b, '"'), micros, minutes), '"'), nil
}

// packetsmith:end
// packetsmith:if msgpack

func (r *msgpackReader) clock() string { return r.parseClock(r.text()) }

func (r *msgpackReader) datetime() time.Time {
	micros, _ := r.datetimeParts()
	return r.toDatetime(micros)
}

func (r *msgpackReader) offsetDatetime() time.Time { return r.toOffsetDatetime(r.datetimeParts()) }

func (r *msgpackReader) datetimeParts() (micros int64, minutes int) {
	switch kind, size := r.head(); kind {
	case mpKindString:
		return r.parseDatetime(r.take(size))
	case mpKindExtension:
		return r.timestamp(r.take(1 + size)), 0
	default:
		r.mismatch("a datetime", kind)
		return 0, 0
	}
}

// timestamp reads MessagePack's own extension for instants, from its type byte on.
func (r *msgpackReader) timestamp(extension []byte) (micros int64) {
	const timestampType = 0xff
	seconds, nanos := int64(0), int64(time.Second)
	if len(extension) > 0 && extension[0] == timestampType {
		switch b := extension[1:]; len(b) {
		case 4:
			seconds, nanos = int64(binary.BigEndian.Uint32(b)), 0
		case 8:
			both := binary.BigEndian.Uint64(b)
			seconds, nanos = int64(both&(1<<34-1)), int64(both>>34)
		case 12:
			seconds, nanos = int64(binary.BigEndian.Uint64(b[4:])), int64(binary.BigEndian.Uint32(b))
		}
	}
	if nanos >= int64(time.Second) {
		r.fail(errorf(ErrWrongType, "expected a datetime, found an extension that is no timestamp"))
	}
	return r.within(seconds, minUnixSecond, maxUnixSecond)*microsPerSecond + nanos/1000
}

func appendMsgPackClock(b []byte, clock string) ([]byte, *PacketError) {
	micros, err := clockMicros(clock)
	if err != nil {
		return nil, err
	}
	start := len(b)
	b = appendClock(append(b, mpFixString), micros)
	b[start] += byte(len(b) - start - 1)
	return b, nil
}

func appendMsgPackDatetime(b []byte, t time.Time) ([]byte, *PacketError) {
	return appendMsgPackOffsetDatetime(b, t.UTC())
}

func appendMsgPackOffsetDatetime(b []byte, t time.Time) ([]byte, *PacketError) {
	micros, minutes, err := offsetDatetimeParts(t)
	if err != nil {
		return nil, err
	}
	// Only the longest spelling is too long for a fixstr.
	const longest = len("2024-03-15T14:30:15.123456+05:30")
	if minutes != 0 && micros%1000 != 0 {
		return appendDatetime(append(b, mpString8, byte(longest)), micros, minutes), nil
	}
	start := len(b)
	b = appendDatetime(append(b, mpFixString), micros, minutes)
	b[start] += byte(len(b) - start - 1)
	return b, nil
}

// packetsmith:end

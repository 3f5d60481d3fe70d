// packetsmith:file datetime datetime_offset time

package packets

import (
	"cmp"
	"time"
)

// On the wire a datetime is microseconds since 1970, and a time of day, here called a clock, microseconds since midnight.
const (
	microsPerSecond  = 1_000_000
	microsPerMinute  = 60 * microsPerSecond
	microsPerDay     = 24 * 60 * microsPerMinute
	minUnixSecond    = -62_135_596_800 // 0001-01-01T00:00:00Z
	maxUnixSecond    = 253_402_300_799 // 9999-12-31T23:59:59Z
	maxOffsetMinutes = 14 * 60
)

func checkInstant(micros int64) *PacketError {
	if micros < minUnixSecond*microsPerSecond || micros >= (maxUnixSecond+1)*microsPerSecond {
		return errorf(ErrOutOfRange, "expected a year from 0001 to 9999, found %d microseconds since 1970", micros)
	}
	return nil
}

func checkOffset(micros int64, minutes int) *PacketError {
	if minutes < -maxOffsetMinutes || minutes > maxOffsetMinutes {
		return errorf(ErrOutOfRange, "expected an offset within 14 hours, found %d minutes", minutes)
	}
	return cmp.Or(checkInstant(micros), checkInstant(micros+int64(minutes)*microsPerMinute))
}

func datetimeMicros(t time.Time) (int64, *PacketError) {
	if seconds := t.Unix(); seconds < minUnixSecond || seconds > maxUnixSecond {
		return 0, errorf(ErrOutOfRange, "expected a year from 0001 to 9999, found %d", t.UTC().Year())
	}
	return t.UnixMicro(), nil
}

func offsetDatetimeParts(t time.Time) (micros int64, minutes int, err *PacketError) {
	_, offset := t.Zone()
	if offset%60 != 0 {
		return 0, 0, errorf(ErrOutOfRange, "expected an offset in whole minutes, found %d seconds", offset)
	}
	if micros, err = datetimeMicros(t); err != nil {
		return 0, 0, err
	}
	return micros, offset / 60, checkOffset(micros, offset/60)
}

func clockMicros(clock string) (int64, *PacketError) {
	micros, size := scanClock(clock)
	if size == 0 || size < len(clock) {
		return 0, errNotClock(excerpt(clock))
	}
	return micros, nil
}

func errNotClock(found string) *PacketError {
	return errorf(ErrWrongType, "expected a time such as 14:30:15, found %s", found)
}

func (d *decoder) toDatetime(micros int64) time.Time {
	if err := checkInstant(micros); err != nil {
		d.fail(err)
	}
	return time.UnixMicro(micros).UTC()
}

func (d *decoder) toOffsetDatetime(micros int64, minutes int) time.Time {
	if err := checkOffset(micros, minutes); err != nil {
		d.fail(err)
	}
	if minutes == 0 {
		return time.UnixMicro(micros).UTC()
	}
	return time.UnixMicro(micros).In(time.FixedZone("", minutes*60))
}

func (d *decoder) toClock(micros int64) string {
	if micros < 0 || micros >= microsPerDay {
		d.fail(errorf(ErrOutOfRange, "expected a time of day, found %d microseconds", micros))
		return ""
	}
	return string(appendClock(make([]byte, 0, len("14:30:15.000000")), micros))
}

// twoDigits returns the number at s[at:], or -1 if there is none or it is past most.
func twoDigits[T byteSeq](s T, at, most int) int {
	if at+2 > len(s) || !isDigit(s[at]) || !isDigit(s[at+1]) {
		return -1
	}
	if n := int(s[at]-'0')*10 + int(s[at+1]-'0'); n <= most {
		return n
	}
	return -1
}

// scanMinutes returns the minutes in the hh:mm that starts s, or -1.
func scanMinutes[T byteSeq](s T) int {
	hours, minutes := twoDigits(s, 0, 23), twoDigits(s, 3, 59)
	if hours < 0 || minutes < 0 || s[2] != ':' {
		return -1
	}
	return hours*60 + minutes
}

// scanClock returns the longest time of day that starts s, and its size, which is 0 if there is none.
func scanClock[T byteSeq](s T) (micros int64, size int) {
	minutes := scanMinutes(s)
	if minutes < 0 {
		return 0, 0
	}
	micros = int64(minutes) * microsPerMinute
	seconds := twoDigits(s, 6, 59)
	if seconds < 0 || s[5] != ':' {
		return micros, len("14:30")
	}
	micros, size = micros+int64(seconds)*microsPerSecond, len("14:30:15")
	if len(s) < size+2 || s[size] != '.' || !isDigit(s[size+1]) {
		return micros, size
	}
	end := min(len(s), len("14:30:15.123456789"))
	size++
	for worth := int64(microsPerSecond / 10); size < end && isDigit(s[size]); worth /= 10 {
		micros += worth * int64(s[size]-'0')
		size++
	}
	return micros, size
}

func appendTwoDigits(b []byte, n uint32) []byte { return append(b, '0'+byte(n/10), '0'+byte(n%10)) }

// appendClock uses the fewest of 0, 3 or 6 fraction digits that is exact.
func appendClock(b []byte, micros int64) []byte {
	seconds, fraction := uint32(micros/microsPerSecond), uint32(micros%microsPerSecond)
	b = appendTwoDigits(b, seconds/3600)
	b = appendTwoDigits(append(b, ':'), seconds/60%60)
	b = appendTwoDigits(append(b, ':'), seconds%60)
	if fraction != 0 {
		b = appendTwoDigits(append(b, '.', '0'+byte(fraction/100_000)), fraction/1000%100)
	}
	if fraction %= 1000; fraction != 0 {
		b = appendTwoDigits(append(b, '0'+byte(fraction/100)), fraction%100)
	}
	return b
}

// clockValue is a time of day as rules see it. Text that is none counts as midnight, and fails the write later.
func clockValue(clock string) int64 {
	micros, _ := scanClock(clock)
	return micros
}

func compareClocks(a, b string) int { return cmp.Compare(clockValue(a), clockValue(b)) }

func compareInstants(a, b time.Time) int { return cmp.Compare(a.UnixMicro(), b.UnixMicro()) }

func equalClocks(a, b string) bool {
	x, errA := clockMicros(a)
	y, errB := clockMicros(b)
	return a == b || errA == nil && errB == nil && x == y
}

func equalDatetimes(a, b time.Time) bool {
	return a.Unix() == b.Unix() && a.Nanosecond()/1000 == b.Nanosecond()/1000
}

func equalOffsetDatetimes(a, b time.Time) bool {
	_, x := a.Zone()
	_, y := b.Zone()
	return x == y && equalDatetimes(a, b)
}

package packets

import (
	"fmt"
	"io"
	"strconv"
	"strings"
)

// ErrorCode says what kind of fault a [PacketError] is. Test for one with errors.Is.
type ErrorCode string

// The codes are spelled the same in every language.
const (
	ErrMalformed        ErrorCode = "malformed"         // not of this format, cut short, or followed by more data
	ErrWrongFormat      ErrorCode = "wrong_format"      // another format, or one that is off
	ErrWrongPacket      ErrorCode = "wrong_packet"      // another packet's path or id, or an unknown one
	ErrWrongType        ErrorCode = "wrong_type"        // a value that is not of its field's type
	ErrMissing          ErrorCode = "missing"           // a required field is absent
	ErrUnknownField     ErrorCode = "unknown_field"     // an unknown key or id, where the schema rejects them
	ErrUnknownEnum      ErrorCode = "unknown_enum"      // an enum has no such member
	ErrOutOfRange       ErrorCode = "out_of_range"      // the type cannot hold the value
	ErrLimit            ErrorCode = "limit"             // a limit or capacity is exceeded
	ErrInvalid          ErrorCode = "invalid"           // a validation rule fails
	ErrChecksumMismatch ErrorCode = "checksum_mismatch" // a checksum is wrong
	ErrChecksumMissing  ErrorCode = "checksum_missing"  // a frame lacks the checksum that its reader requires
	ErrTruncated        ErrorCode = "truncated"         // the input ends inside a frame
)

// Error returns the code itself.
func (c ErrorCode) Error() string { return string(c) }

// PacketError is the reason that a packet could not be read or written.
type PacketError struct {
	Code ErrorCode
	// Path leads to the value at fault, as in items[2].name. It is empty for the packet itself.
	Path string
	// Rule names the validation rule that failed, for [ErrInvalid].
	Rule string
	// Message says what was expected and what was found.
	Message string
	// Expected is the stored checksum and Actual the computed one, for [ErrChecksumMismatch].
	Expected, Actual uint32
	// Offset is where the incomplete frame starts, for [ErrTruncated].
	Offset int64

	// joint goes between Path and whatever is put in front of it.
	joint string
}

// Error returns the path and the message.
func (e *PacketError) Error() string {
	if e.Path == "" {
		return e.Message
	}
	return e.Path + ": " + e.Message
}

// Is reports whether target is the error's code. [ErrTruncated] also matches [io.ErrUnexpectedEOF].
func (e *PacketError) Is(target error) bool {
	return target == e.Code || e.Code == ErrTruncated && target == io.ErrUnexpectedEOF
}

func errorf(code ErrorCode, format string, args ...any) *PacketError {
	return &PacketError{Code: code, Message: fmt.Sprintf(format, args...)}
}

// in puts a field in front of the path. Paths are built on the way out of a failure, so success pays nothing for them.
func (e *PacketError) in(field string) *PacketError {
	e.Path, e.joint = field+e.joint+e.Path, "."
	return e
}

// at puts an element's subscript in front of the path.
func (e *PacketError) at(subscript string) *PacketError {
	e.Path, e.joint = subscript+e.joint+e.Path, ""
	return e
}

type integer interface {
	int | int8 | int16 | int32 | int64 | uint8 | uint16 | uint32 | uint64
}

func subscript[T integer](index T) string {
	if index < 0 {
		return "[" + strconv.FormatInt(int64(index), 10) + "]"
	}
	return "[" + strconv.FormatUint(uint64(index), 10) + "]"
}

func keySubscript(key string) string {
	b := []byte(`["`)
	for _, c := range []byte(key) {
		b = appendEscaped(b, c)
	}
	return string(b) + `"]`
}

// excerpt quotes the start of a text for a message.
func excerpt[T byteSeq](text T) string {
	const most = 40
	if len(text) > most {
		return strconv.Quote(string(text[:most])) + "..."
	}
	return strconv.Quote(string(text))
}

func errMissing() *PacketError {
	return errorf(ErrMissing, "expected a value, found none")
}

func errNotMember(expected string) *PacketError {
	return errorf(ErrWrongType, "expected %s, found nil or another type", expected)
}

func errUnknownEnum(enum string, found any) *PacketError {
	return errorf(ErrUnknownEnum, "expected a member of %s, found %v", enum, found)
}

// Violations is the error that Validate returns: every fault, in the order of the schema.
type Violations []*PacketError

// Error returns one line for each fault.
func (v Violations) Error() string {
	lines := make([]string, len(v))
	for i, fault := range v {
		lines[i] = fault.Error()
	}
	return strings.Join(lines, "\n")
}

// Unwrap lets errors.Is and errors.As see each fault.
func (v Violations) Unwrap() []error {
	faults := make([]error, len(v))
	for i, fault := range v {
		faults[i] = fault
	}
	return faults
}

package packets

// Option adjusts a read or a write. A call passes over options that do not concern it.
type Option struct {
	kind   optionKind
	limits *SecurityLimits
	// packetsmith:if checksums

	checksum Checksum
	// packetsmith:end
	// packetsmith:if frames

	verify  Verify
	offset  ByteOffset
	skipped func(Segment)
	// packetsmith:end
}

type optionKind uint8

const (
	optionUnchecked optionKind = iota + 1
	optionLimits
	optionChecksum
	optionVerify
	optionOffset
	optionSkipDamage
)

// Unchecked skips validation rules and payload checksums. Types, ranges and limits still hold.
func Unchecked() Option { return Option{kind: optionUnchecked} }

// WithLimits makes a read use these limits in place of [DefaultLimits].
func WithLimits(limits SecurityLimits) Option { return Option{kind: optionLimits, limits: &limits} }

// packetsmith:if checksums

// WithChecksum names the checksum that follows a binary packet, or that a new frame gets, in place of the packet's own.
func WithChecksum(checksum Checksum) Option { return Option{kind: optionChecksum, checksum: checksum} }

func (o options) checksumOr(fallback Checksum) Checksum {
	if given := o.find(optionChecksum); given != nil {
		return given.checksum
	}
	return fallback
}

// packetsmith:end
// packetsmith:if frames

// WithVerify says what a read makes of a frame's checksum.
func WithVerify(verify Verify) Option { return Option{kind: optionVerify, verify: verify} }

// WithOffset tells a [FrameWriter] or [FrameReader] where in its file the stream starts, so that segments are right.
func WithOffset(offset ByteOffset) Option { return Option{kind: optionOffset, offset: offset} }

// SkipDamage makes a [FrameReader] pass over damage to the next whole frame. It calls report, unless that is nil,
// with each segment that it skipped.
func SkipDamage(report func(Segment)) Option { return Option{kind: optionSkipDamage, skipped: report} }

func (o options) verifyOr(fallback Verify) Verify {
	if !o.checked() {
		return VerifyNever
	}
	if given := o.find(optionVerify); given != nil {
		return given.verify
	}
	return fallback
}

func (o options) offset() ByteOffset {
	if given := o.find(optionOffset); given != nil {
		return given.offset
	}
	return 0
}

// packetsmith:end

type options []Option

// find returns the last option of a kind, or nil.
func (o options) find(kind optionKind) *Option {
	for i := len(o) - 1; i >= 0; i-- {
		if o[i].kind == kind {
			return &o[i]
		}
	}
	return nil
}

func (o options) checked() bool { return o.find(optionUnchecked) == nil }

func (o options) reading() reading {
	mode := reading{&defaultLimits, true}
	for i := range o {
		switch o[i].kind {
		case optionLimits:
			mode.SecurityLimits = o[i].limits
		case optionUnchecked:
			mode.checked = false
		}
	}
	return mode
}

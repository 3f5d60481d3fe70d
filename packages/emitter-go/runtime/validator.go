package packets

import "fmt"

// validator gathers the faults in a packet.
type validator struct {
	faults Violations
	// all is false when only the first fault is wanted.
	all bool
	// done tells loops to stop.
	done bool
	// incomplete counts the values that are missing. Cross-field rules pass over a packet that has any.
	incomplete int
	// depth counts only packets that can contain themselves, which is enough to stop a cycle.
	depth, maxDepth int
}

func (v *validator) add(path string, fault *PacketError) {
	if !v.done {
		if path != "" {
			fault.in(path)
		}
		v.faults, v.done = append(v.faults, fault), !v.all
	}
}

func (v *validator) invalid(path, rule, message string) {
	v.add(path, &PacketError{Code: ErrInvalid, Rule: rule, Message: message})
}

// absent reports a nil where a packet must be, and returns what that added to the faults.
func (v *validator) absent(path string, fault *PacketError) Violations {
	mark := len(v.faults)
	v.incomplete++
	v.add(path, fault)
	return v.faults[mark:]
}

// nest puts a path in front of the faults of a nested packet.
func nest(faults Violations, path string) {
	for _, fault := range faults {
		fault.in(path)
	}
}

// enter reports whether to look inside a packet that can contain itself. If so, the caller lowers depth afterwards.
func (v *validator) enter() bool {
	if v.depth >= v.maxDepth {
		v.add("", errTooDeep(v.maxDepth))
		v.done = true
	}
	if v.done {
		return false
	}
	v.depth++
	return true
}

func (v *validator) first() *PacketError {
	if len(v.faults) == 0 {
		return nil
	}
	return v.faults[0]
}

func (v *validator) result() error {
	if len(v.faults) == 0 {
		return nil
	}
	return v.faults
}

// found completes a rule's message.
func found[T integer | float32 | float64](message string, value T) string {
	return fmt.Sprintf("%s, found %v", message, value)
}

// longer and shorter count code points only when the number of bytes leaves the answer open.
func longer(s string, than int) bool { return len(s) > than && countRunes(s) > than }

func shorter(s string, than int) bool {
	return len(s)/4 < than && (len(s) < than || countRunes(s) < than)
}

// packetsmith:file patterns

package packets

import (
	"slices"
	"unicode/utf8"
)

// pattern is a regular expression, compiled to an automaton that gives the same verdict in every language.
// A state is the index of its row in transitions, and a class of code points is a column.
type pattern struct {
	start        int
	classCount   int
	asciiClasses [utf8.RuneSelf]uint16
	// Code points from rangeStarts[i] up to the next start have the class rangeClasses[i].
	rangeStarts  []rune
	rangeClasses []uint16
	transitions  []uint16
	// accepting has a flag for each row.
	accepting []bool
}

func (p *pattern) matches(s string) bool {
	classes, transitions, state := &p.asciiClasses, p.transitions, uint(p.start)
	i := 0
	for ; i < len(s) && s[i] < utf8.RuneSelf; i++ {
		// Most steps stay in their state. As a branch, that is predicted, and the next lookup need not wait for this one.
		if next := uint(transitions[state+uint(classes[s[i]])]); next != state {
			state = next
		}
	}
	return p.matchesFrom(int(state), s[i:])
}

func (p *pattern) matchesFrom(state int, s string) bool {
	for _, c := range s {
		state = int(p.transitions[state+int(p.classOf(c))])
	}
	return p.accepting[uint32(state)/uint32(p.classCount)]
}

func (p *pattern) classOf(c rune) uint16 {
	if c < utf8.RuneSelf {
		return p.asciiClasses[c]
	}
	i, exact := slices.BinarySearch(p.rangeStarts, c)
	if !exact {
		i--
	}
	return p.rangeClasses[i]
}

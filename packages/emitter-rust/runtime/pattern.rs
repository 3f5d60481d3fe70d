// packetsmith:file patterns
//! Runs the automata that the generator makes of the schema's patterns.

/// A minimal automaton over code points. No input leaves state 0, which accepts nothing.
pub struct Automaton {
    pub start: usize,
    pub class_count: usize,
    pub ascii_classes: [u16; 128],
    /// Ascending from 128: the first code point of each range, and its class.
    pub ranges: &'static [(u32, u16)],
    /// A row of `class_count` states for each state.
    pub transitions: &'static [u16],
    pub accepting: &'static [bool],
}

impl Automaton {
    fn matches(&self, text: &str) -> bool {
        self.accepting[text.chars().fold(self.start, |state, character| self.step(state, self.class_of(character)))]
    }

    const fn step(&self, state: usize, class: u16) -> usize {
        self.transitions[state * self.class_count + class as usize] as usize
    }

    #[inline]
    fn class_of(&self, character: char) -> u16 {
        match self.ascii_classes.get(character as usize) {
            Some(&class) => class,
            None => self.ranges[self.ranges.partition_point(|&(start, _)| start <= character.into()) - 1].1,
        }
    }
}

/// Each step of an automaton waits for the load of the step before. A shortcut has no such chain. It accepts only
/// ASCII text that the automaton would, and leaves the rest to it.
enum Shortcut {
    /// For a small automaton. A byte's word holds the next state of every state, as the shift that selects it.
    Shifts,
    /// For text of one shape, such as a UUID. A byte's word has a bit for each position that allows it.
    Positions {
        length: usize,
    },
    None,
}

const BITS_PER_STATE: usize = 6;

pub struct Pattern {
    automaton: Automaton,
    shortcut: Shortcut,
    words: [u64; 256],
}

impl Pattern {
    pub const fn new(automaton: Automaton) -> Self {
        let mut words = [0; 256];
        let is_small = automaton.accepting.len() * BITS_PER_STATE <= 64;
        let shortcut = if is_small { shifts(&automaton, &mut words) } else { positions(&automaton, &mut words) };
        Self { automaton, shortcut, words }
    }

    #[inline(always)]
    pub fn matches(&self, text: &str) -> bool {
        let words = text.bytes().map(|byte| self.words[usize::from(byte)]);
        let is_proven = match self.shortcut {
            Shortcut::Shifts => {
                let start = (self.automaton.start * BITS_PER_STATE) as u64;
                let end = words.fold(start, |shift, word| word >> (shift % 64)) % 64;
                self.automaton.accepting[end as usize / BITS_PER_STATE]
            }
            Shortcut::Positions { length } => {
                text.len() == length && words.enumerate().fold(1, |all, (at, word)| all & (word >> at)) == 1
            }
            Shortcut::None => false,
        };
        is_proven || self.automaton.matches(text)
    }
}

const fn shifts(automaton: &Automaton, words: &mut [u64; 256]) -> Shortcut {
    let mut index = 0;
    while index < 128 * automaton.accepting.len() {
        let (state, byte) = (index / 128, index % 128);
        let next = automaton.step(state, automaton.ascii_classes[byte]);
        words[byte] |= ((next * BITS_PER_STATE) as u64) << (state * BITS_PER_STATE);
        index += 1;
    }
    Shortcut::Shifts
}

/// Follows the automaton for as long as there is only one way to go.
const fn positions(automaton: &Automaton, words: &mut [u64; 256]) -> Shortcut {
    let (mut state, mut length) = (automaton.start, 0);
    while !automaton.accepting[state] {
        let (mut only, mut byte) = (0, 0);
        while byte < 128 {
            let next = automaton.step(state, automaton.ascii_classes[byte]);
            if length == 64 || (next != 0 && only != 0 && next != only) {
                return Shortcut::None;
            }
            if next != 0 {
                only = next;
                words[byte] |= 1 << length;
            }
            byte += 1;
        }
        (state, length) = (only, length + 1);
    }
    Shortcut::Positions { length }
}

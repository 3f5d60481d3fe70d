// packetsmith:file patterns
//! Runs the automata that the generator makes of the schema's patterns.

/// A minimal automaton over code points. A state is the index of its row in `transitions`.
pub struct Pattern {
    pub start: u16,
    pub class_count: u16,
    pub ascii_classes: [u16; 128],
    /// Ascending from 128: the first code point of each range, and its class.
    pub ranges: &'static [(u32, u16)],
    pub transitions: &'static [u16],
    /// By row: whether the text matches if it ends there.
    pub accepting: &'static [bool],
}

impl Pattern {
    #[inline]
    pub fn matches(&self, text: &str) -> bool {
        let step = |state: u16, class: u16| self.transitions[usize::from(state) + usize::from(class)];
        let state = if text.is_ascii() {
            text.bytes().fold(self.start, |state, byte| step(state, self.ascii_classes[usize::from(byte & 0x7f)]))
        } else {
            text.chars().fold(self.start, |state, character| step(state, self.class_of(character.into())))
        };
        self.accepting[usize::from(state / self.class_count)]
    }

    fn class_of(&self, code_point: u32) -> u16 {
        match self.ascii_classes.get(code_point as usize) {
            Some(&class) => class,
            None => self.ranges[self.ranges.partition_point(|&(start, _)| start <= code_point) - 1].1,
        }
    }
}

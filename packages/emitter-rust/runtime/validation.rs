//! Runs a packet's rules, and gathers what they find.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::fmt::Display;

use super::sorting::{with_sorted, with_sorted_by};
use super::{Bounds, Depth, ErrorCode, MapKey, PacketError, Result, Step};

/// A packet or a union, with the schema's rules for it.
pub trait Check {
    #[inline]
    fn check(&self, _: &mut Validator) {}
}

#[derive(Clone, Copy, PartialEq)]
enum Goal {
    /// Whether there is a fault. Maps need no sorting for that.
    Any,
    First,
    All,
}

pub struct Validator {
    goal: Goal,
    faults: Vec<PacketError>,
    depth: Depth,
}

impl Validator {
    /// Every fault, in order.
    pub(super) fn all(packet: &impl Check) -> Vec<PacketError> {
        Self::run(packet, Goal::All, Bounds::WRITING)
    }

    /// Fails with the first fault.
    #[inline]
    pub(super) fn first(packet: &impl Check, bounds: Bounds<'_>) -> Result<()> {
        if Self::run(packet, Goal::Any, bounds).is_empty() {
            return Ok(());
        }
        Self::place_first(packet, bounds)
    }

    #[cold]
    #[inline(never)]
    fn place_first(packet: &impl Check, bounds: Bounds<'_>) -> Result<()> {
        Self::run(packet, Goal::First, bounds).pop().map_or(Ok(()), Err)
    }

    #[inline(always)]
    fn run(packet: &impl Check, goal: Goal, bounds: Bounds<'_>) -> Vec<PacketError> {
        let mut validator = Self { goal, faults: Vec::new(), depth: bounds.depth() };
        packet.check(&mut validator);
        validator.faults
    }

    #[cold]
    #[inline(never)]
    pub fn fail(&mut self, rule: &'static str, message: &str) {
        self.report(|| PacketError::new(ErrorCode::Invalid, message.to_owned()).with_rule(rule));
    }

    #[cold]
    #[inline(never)]
    pub fn fail_with(&mut self, rule: &'static str, message: &str, found: impl Display) {
        self.report(|| PacketError::new(ErrorCode::Invalid, format!("{message}, found {found}")).with_rule(rule));
    }

    #[inline]
    pub fn field(&mut self, name: &str, check: impl FnOnce(&mut Self)) {
        self.inside(|| Step::Field(name), check);
    }

    #[inline]
    pub fn list<T>(&mut self, items: &[T], check: impl Fn(&mut Self, &T)) {
        for (index, item) in items.iter().enumerate() {
            self.inside(|| Step::Index(index), |v| check(v, item));
        }
    }

    pub fn map<K: MapKey, V>(&mut self, map: &HashMap<K, V>, check: impl Fn(&mut Self, &K, &V)) {
        let in_any_order = self.goal == Goal::Any;
        let mut visit = |(key, item): (&K, &V)| self.inside(|| key.step(), |v| check(v, key, item));
        if in_any_order {
            map.iter().for_each(visit);
        } else {
            with_sorted(map.iter(), |entries| entries.iter().copied().for_each(&mut visit));
        }
    }

    /// Guards the checks of a packet that can contain itself, so that deep data cannot overflow the stack.
    pub fn recursive(&mut self, check: impl FnOnce(&mut Self)) {
        match self.depth.enter() {
            Ok(()) => {
                check(self);
                self.depth.leave();
            }
            Err(error) => self.report(|| error),
        }
    }

    #[inline]
    fn inside<'a>(&mut self, step: impl FnOnce() -> Step<'a>, check: impl FnOnce(&mut Self)) {
        let before = self.faults.len();
        check(self);
        if self.faults.len() != before {
            self.place(before, step());
        }
    }

    #[cold]
    #[inline(never)]
    fn place(&mut self, from: usize, step: Step<'_>) {
        self.faults[from..].iter_mut().for_each(|fault| fault.prepend(step));
    }

    fn report(&mut self, fault: impl FnOnce() -> PacketError) {
        if self.goal == Goal::All || self.faults.is_empty() {
            self.faults.push(fault());
        }
    }
}

/// Whether the text has more code points than this. Its length in bytes mostly settles that.
#[inline]
pub fn is_longer(text: &str, than: usize) -> bool {
    text.len() > than && text.chars().count() > than
}

#[inline]
pub fn is_shorter(text: &str, than: usize) -> bool {
    text.len() < than || (text.len().div_ceil(4) < than && text.chars().count() < than)
}

/// Whether two items have equal keys. NaN equals nothing.
pub fn has_duplicates<'a, T, K: PartialOrd>(items: &'a [T], key: impl Fn(&'a T) -> K) -> bool {
    let is_nan = |item| key(item).partial_cmp(&key(item)).is_none();
    with_sorted_by(
        items.iter().map(|item| (item, item)),
        |&(a, _), &(b, _)| key(a).partial_cmp(&key(b)).unwrap_or_else(|| is_nan(a).cmp(&is_nan(b))),
        |sorted| sorted.windows(2).any(|pair| key(pair[0].0).partial_cmp(&key(pair[1].0)) == Some(Ordering::Equal)),
    )
}

//! Builds packets by hand, and looks at what the conformance relay cannot see.

mod allocation;
mod calls;
mod dynamic;
mod faults;
mod floats;
mod generated;
mod streams;

use std::collections::HashMap;

use chrono::{DateTime, NaiveTime};
use generated::{Format, Mode, Reading, Record};

const STREAMED: [Format; 3] = [Format::Json, Format::MsgPack, Format::Tlv];

fn reading() -> Reading {
    Reading { level: 9, r#type: Mode::RunFast, label: Some("ab".into()) }
}

fn record() -> Record {
    Record {
        at: DateTime::from_timestamp(1_710_478_845, 123_000_000).unwrap(),
        local: DateTime::parse_from_rfc3339("2024-03-15T10:30:45+05:30").unwrap(),
        clock: NaiveTime::from_hms_micro_opt(14, 30, 15, 7).unwrap(),
        big: u64::MAX,
        raw: vec![1, 2, 255],
        scores: HashMap::from([("b".into(), 2), ("a".into(), 1)]),
        ids: vec![3, -4],
        extra: Some(vec![1.5].into()),
        event: Some(reading().into()),
    }
}

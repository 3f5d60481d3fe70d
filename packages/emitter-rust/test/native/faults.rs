use chrono::{DateTime, FixedOffset, NaiveTime};

use crate::generated::*;
use crate::{STREAMED, reading, record};

#[track_caller]
fn assert_refused(packet: &impl Packet, code: ErrorCode, path: &str) {
    for format in STREAMED {
        let mut out = b"earlier".to_vec();
        let alone = packet.encode_into(&mut out, format, &WriteOptions::DEFAULT).unwrap_err();
        let framed = packet.encode_frame_into(&mut out, format, &WriteOptions::DEFAULT).unwrap_err();
        assert_eq!((alone.code(), alone.path(), &out[..]), (code, path, &b"earlier"[..]));
        assert_eq!(alone, framed);
    }
}

#[test]
fn validate_gives_every_fault_in_order() {
    let event = Reading { level: 101, r#type: Mode::Idle, label: Some("A".into()) };
    let scores = ["z", "m", "a"].map(|key| (key.to_owned(), -1)).into();
    let broken = Record { scores, ids: vec![1, 2, 1], event: Some(event.into()), ..record() };
    let faults: Vec<_> = broken.validate().iter().map(|fault| format!("{} {fault}", fault.rule().unwrap())).collect();
    assert_eq!(
        faults,
        [
            r#"min scores["a"]: expected at least 0, found -1"#,
            r#"min scores["m"]: expected at least 0, found -1"#,
            r#"min scores["z"]: expected at least 0, found -1"#,
            "unique ids: expected distinct elements, found a repeat",
            "max event.level: expected at most 100, found 101",
            "pattern event.label: expected text that matches ^[a-z]+$",
            "idle event: idle has no level",
        ]
    );
    assert_refused(&broken, ErrorCode::Invalid, r#"scores["a"]"#);
    assert!(broken.encode(Format::Json, &WriteOptions::UNCHECKED).is_ok());
}

#[test]
fn times_that_the_wire_cannot_hold_are_refused() {
    let shifted =
        |seconds| Record { local: record().local.with_timezone(&FixedOffset::east_opt(seconds).unwrap()), ..record() };
    let leap_second = NaiveTime::from_hms_milli_opt(23, 59, 59, 1500).unwrap();
    assert_refused(&Record { at: DateTime::<chrono::Utc>::MAX_UTC, ..record() }, ErrorCode::OutOfRange, "at");
    assert_refused(&Record { at: DateTime::<chrono::Utc>::MIN_UTC, ..record() }, ErrorCode::OutOfRange, "at");
    assert_refused(&Record { clock: leap_second, ..record() }, ErrorCode::OutOfRange, "clock");
    assert_refused(&shifted(30), ErrorCode::OutOfRange, "local");
    assert_refused(&shifted(15 * 3600), ErrorCode::OutOfRange, "local");
}

#[test]
fn nanoseconds_are_floored() {
    let before_epoch = Record { at: DateTime::from_timestamp_nanos(-1), ..record() };
    assert!(before_epoch.to_json().unwrap().contains("1969-12-31T23:59:59.999999Z"));
}

#[test]
fn limits_hold_on_write() {
    assert_refused(&Record { ids: vec![0, 1 << 53], ..record() }, ErrorCode::OutOfRange, "ids[1]");
    assert_refused(&Reading { label: Some("abcde".into()), ..reading() }, ErrorCode::Limit, "label");
}

#[test]
fn deep_data_does_not_overflow_the_stack() {
    let chain = (0..100_000).fold(Node::default(), |next, _| Node::new(1, Some(Box::new(next))));
    assert_eq!(chain.validate()[0].code(), ErrorCode::Limit);
    for format in STREAMED {
        assert_eq!(chain.encode(format, &WriteOptions::UNCHECKED).unwrap_err().code(), ErrorCode::Limit);
    }
    // Dropping it would recurse.
    std::mem::forget(chain);
}

#[test]
fn a_checksum_mismatch_has_both_values() {
    let mut bytes = reading().to_binary(Layout::Packed, Checksum::Parity).unwrap();
    let parity = bytes.pop().unwrap();
    bytes.push(!parity);
    let error = Reading::from_binary(&bytes, Checksum::Parity).unwrap_err();
    assert_eq!((error.expected_checksum(), error.actual_checksum()), (Some((!parity).into()), Some(parity.into())));
    assert_eq!(std::io::Error::from(error).kind(), std::io::ErrorKind::InvalidData);
}

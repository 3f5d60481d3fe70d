use crate::generated::*;
use crate::{STREAMED, reading, record};

const RECORD_JSON: &str = concat!(
    r#"{"packetType":"/t/Record","at":"2024-03-15T05:00:45.123Z","local":"2024-03-15T10:30:45+05:30","#,
    r#""clock":"14:30:15.000007","big":"18446744073709551615","raw":"AQL/","scores":{"a":1,"b":2},"ids":[3,-4],"#,
    r#""extra":[1.5],"event":{"packetType":"/t/Reading","level":9,"type":"run-fast","label":"ab"}}"#,
);

#[test]
fn fields_have_their_native_types() {
    assert_eq!(record().to_json().unwrap(), RECORD_JSON);
    assert_eq!(Record::from_json(RECORD_JSON).unwrap(), record());
    for format in STREAMED {
        let bytes = record().encode(format, &WriteOptions::DEFAULT).unwrap();
        let read = Record::decode(&bytes, format, &ReadOptions::DEFAULT).unwrap();
        assert_eq!((read.local.offset().local_minus_utc(), read), (19_800, record()));
    }
}

#[test]
fn threads_get_the_same_bytes() {
    let relay = || Record::from_msgpack(&record().to_msgpack().unwrap()).unwrap().to_json().unwrap();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| (0..200).for_each(|_| assert_eq!(relay(), RECORD_JSON)));
        }
    });
}

#[test]
fn binary_calls_default_to_the_schemas_checksum() {
    let bytes = reading().to_binary(Layout::Packed, None).unwrap();
    assert_eq!(bytes, reading().to_binary(Layout::Packed, Checksum::Crc16).unwrap());
    assert_eq!(bytes.len(), Reading::PACKED_SIZE + 2);
    assert_eq!(Reading::from_binary(&bytes, None).unwrap(), reading());
    assert_eq!(reading().to_binary(Layout::Aligned8, Checksum::None).unwrap().len(), Reading::ALIGNED8_SIZE);
    assert!(reading().to_binary(Layout::Tlv, Checksum::None).unwrap().len() <= Reading::MAX_TLV_SIZE);
}

#[test]
fn dispatch_gives_whichever_packet_arrived() {
    let any = AnyPacket::from(reading());
    assert_eq!((any.packet_type(), any.packet_id()), (Reading::TYPE, Reading::ID));
    assert_eq!(decode_json(&any.to_json().unwrap()).unwrap(), any);
    assert_eq!(decode_msgpack(&any.to_msgpack().unwrap()).unwrap(), any);
    assert_eq!(decode_binary(&any.to_binary(Layout::Tlv, None).unwrap(), Checksum::Crc16).unwrap(), any);
    assert_eq!(decode_frame(&any.to_frame(Format::Json, None).unwrap(), Verify::Always).unwrap(), any);
}

#[test]
fn enums_know_their_names_and_values() {
    assert_eq!(Mode::ALL, [Mode::Idle, Mode::RunFast]);
    assert_eq!((Mode::RunFast.to_string().as_str(), Mode::RunFast.value()), ("run-fast", 7));
    assert_eq!((Mode::from_name("idle"), Mode::from_value(1)), (Some(Mode::default()), None));
}

#[test]
fn serde_derives_use_the_schemas_names() {
    assert_eq!(serde_json::to_string(&reading()).unwrap(), r#"{"level":9,"type":"run-fast","label":"ab"}"#);
    assert_eq!(serde_json::from_value::<Record>(serde_json::to_value(record()).unwrap()).unwrap(), record());
}

#[test]
fn security_checks_name_the_value() {
    let limits = &SecurityLimits { max_string_length: 2, max_map_size: 1, ..SecurityLimits::STRICT };
    let code = |result: Result<(), PacketError>| {
        result.err().inspect(|error| assert_eq!(error.path(), "x")).map(|error| error.code())
    };
    assert_eq!(code(security::validate_int(i32::MAX.into(), "x", limits)), None);
    assert_eq!(code(security::validate_int(1 << 31, "x", limits)), Some(ErrorCode::OutOfRange));
    assert_eq!(code(security::validate_float(1e300, "x")), None);
    assert_eq!(code(security::validate_float(f64::NAN, "x")), Some(ErrorCode::Invalid));
    assert_eq!(code(security::validate_string("éé", "x", limits)), None);
    assert_eq!(code(security::validate_string("abc", "x", limits)), Some(ErrorCode::Limit));
    assert_eq!(code(security::validate_bytes(&vec![0; 1 << 21], "x", limits)), Some(ErrorCode::Limit));
    assert_eq!(code(security::validate_list(&[0; 1001], "x", limits)), Some(ErrorCode::Limit));
    assert_eq!(code(security::validate_map(&record().scores, "x", limits)), Some(ErrorCode::Limit));
    assert_eq!(code(security::validate_required(None, "x")), Some(ErrorCode::Missing));
}

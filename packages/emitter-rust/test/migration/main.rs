//! Calls as CrossPacket's users make them, with `value_type` set to `serde_json`.

mod generated;

use std::collections::HashMap;
use std::error::Error;

use generated::{ErrorCode, Note};
use serde_json::json;

#[test]
fn dynamic_fields_take_serde_json_values() -> Result<(), Box<dyn Error>> {
    let meta = HashMap::from([("k".to_string(), json!({ "b": 2.0, "a": [null, u64::MAX] }))]);
    let note = Note::new(7, Default::default(), vec![json!("x"), json!(1.5)], meta, None);
    let json = note.to_json()?;
    assert!(json.ends_with(r#""parts":["x",1.5],"meta":{"k":{"a":[null,18446744073709552000],"b":2}}}"#), "{json}");
    assert_eq!(Note::from_msgpack(&note.to_msgpack()?)?, Note::from_json(&json)?);
    assert_eq!(Note::from_json(&json)?.parts, [json!("x"), json!(1.5)]);
    Ok(())
}

#[test]
fn rules_reach_inside_them() {
    let note = Note { parts: vec![json!([[]])], ..Note::default() };
    assert_eq!(note.to_json().unwrap_err().rule(), Some("max_depth"));
}

#[test]
fn bytes_inside_them_are_refused() {
    let error = Note::from_msgpack(b"\x81\xa5parts\x91\xc4\x00").unwrap_err();
    assert_eq!((error.code(), error.path()), (ErrorCode::WrongType, "parts[0]"));
}

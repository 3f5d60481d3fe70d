use serde_json::json;

use crate::generated::*;
use crate::{STREAMED, record};

fn with_extra(extra: impl Into<Value>) -> Record {
    Record { extra: Some(extra.into()), ..record() }
}

#[test]
fn values_convert_to_and_from_serde_json() {
    let source = json!({ "name": "x", "sizes": [1, 2.5, null], "on": true });
    let extra = Record::from_msgpack(&with_extra(source.clone()).to_msgpack().unwrap()).unwrap().extra.unwrap();
    assert_eq!(extra, source);
    assert_eq!(extra["name"], "x");
    assert_eq!((extra["sizes"][0].as_i64(), extra["sizes"][1].as_f64()), (Some(1), Some(2.5)));
    assert!(extra["absent"][7].is_null());
    assert_eq!(serde_json::Value::try_from(extra).unwrap(), source);
}

#[test]
fn bytes_fit_neither_json_nor_serde_json() {
    let value = Value::from_iter([("k", vec![Value::Bytes(vec![1])])]);
    assert_eq!(with_extra(value.clone()).to_json().unwrap_err().path(), r#"extra["k"][0]"#);
    assert_eq!(serde_json::Value::try_from(value).unwrap_err().path(), r#"["k"][0]"#);
}

#[test]
fn whole_floats_and_optional_nulls_have_one_encoding() {
    for format in STREAMED {
        let encode = |record: Record| record.encode(format, &WriteOptions::DEFAULT).unwrap();
        assert_eq!(encode(with_extra(Value::Float(-0.0))), encode(with_extra(0)));
        assert_eq!(encode(with_extra(Value::Null)), encode(Record { extra: None, ..record() }));
    }
}

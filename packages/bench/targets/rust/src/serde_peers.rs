//! The workload as serde's users would declare it. These carry no type field, which saves them some work.

use std::collections::HashMap;

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Stance {
    Standing,
    Crouching,
    Prone,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct State {
    player: u32,
    tick: u32,
    x: f32,
    y: f32,
    z: f32,
    heading: f64,
    health: u8,
    alive: bool,
    stance: Stance,
    name: String,
    ammo: Vec<u16>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    user_id: i64,
    uuid: String,
    username: String,
    email: String,
    display_name: String,
    bio: Option<String>,
    tags: Vec<String>,
    links: HashMap<String, String>,
    created_at: DateTime<Utc>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Item {
    id: u32,
    sku: String,
    quantity: i32,
    price: f64,
    in_stock: bool,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    batch_id: u32,
    items: Vec<Item>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Blob {
    name: String,
    #[serde(with = "bytes")]
    data: Vec<u8>,
}

/// Base64 in JSON, and `bin` in MessagePack.
mod bytes {
    use base64::{Engine, engine::general_purpose::STANDARD};
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    pub fn serialize<S: Serializer>(data: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.serialize_str(&STANDARD.encode(data))
        } else {
            serializer.serialize_bytes(data)
        }
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<u8>, D::Error> {
        if deserializer.is_human_readable() {
            STANDARD.decode(<&str>::deserialize(deserializer)?).map_err(D::Error::custom)
        } else {
            serde_bytes::deserialize(deserializer)
        }
    }
}

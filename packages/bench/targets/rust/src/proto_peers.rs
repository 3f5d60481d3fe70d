//! The messages of packets.proto, with the derives that prost-build writes, so that the benchmark needs no protoc.

use std::collections::HashMap;

use prost::{Enumeration, Message};

use crate::generated;

#[derive(Debug, Clone, Copy, PartialEq, Enumeration)]
#[repr(i32)]
enum Stance {
    Standing = 0,
    Crouching = 1,
    Prone = 2,
}

#[derive(PartialEq, Message)]
pub struct State {
    #[prost(uint32, tag = "1")]
    player: u32,
    #[prost(uint32, tag = "2")]
    tick: u32,
    #[prost(float, tag = "3")]
    x: f32,
    #[prost(float, tag = "4")]
    y: f32,
    #[prost(float, tag = "5")]
    z: f32,
    #[prost(double, tag = "6")]
    heading: f64,
    #[prost(uint32, tag = "7")]
    health: u32,
    #[prost(bool, tag = "8")]
    alive: bool,
    #[prost(enumeration = "Stance", tag = "9")]
    stance: i32,
    #[prost(string, tag = "10")]
    name: String,
    #[prost(uint32, repeated, tag = "11")]
    ammo: Vec<u32>,
}

impl From<&generated::State> for State {
    fn from(state: &generated::State) -> Self {
        let generated::State { player, tick, x, y, z, heading, health, alive, stance, name, ammo } = state.clone();
        let ammo = ammo.into_iter().map(u32::from).collect();
        Self { player, tick, x, y, z, heading, health: health.into(), alive, stance: stance.value(), name, ammo }
    }
}

#[derive(PartialEq, Message)]
pub struct Profile {
    #[prost(int64, tag = "1")]
    user_id: i64,
    #[prost(string, tag = "2")]
    uuid: String,
    #[prost(string, tag = "3")]
    username: String,
    #[prost(string, tag = "4")]
    email: String,
    #[prost(string, tag = "5")]
    display_name: String,
    #[prost(string, optional, tag = "6")]
    bio: Option<String>,
    #[prost(string, repeated, tag = "7")]
    tags: Vec<String>,
    #[prost(map = "string, string", tag = "8")]
    links: HashMap<String, String>,
    #[prost(int64, tag = "9")]
    created_at: i64,
}

impl From<&generated::Profile> for Profile {
    fn from(profile: &generated::Profile) -> Self {
        let generated::Profile { user_id, uuid, username, email, display_name, bio, tags, links, created_at } =
            profile.clone();
        Self {
            user_id,
            uuid,
            username,
            email,
            display_name,
            bio,
            tags,
            links,
            created_at: created_at.timestamp_micros(),
        }
    }
}

#[derive(PartialEq, Message)]
struct Item {
    #[prost(uint32, tag = "1")]
    id: u32,
    #[prost(string, tag = "2")]
    sku: String,
    #[prost(int32, tag = "3")]
    quantity: i32,
    #[prost(double, tag = "4")]
    price: f64,
    #[prost(bool, tag = "5")]
    in_stock: bool,
}

#[derive(PartialEq, Message)]
pub struct Batch {
    #[prost(uint32, tag = "1")]
    batch_id: u32,
    #[prost(message, repeated, tag = "2")]
    items: Vec<Item>,
}

impl From<&generated::Batch> for Batch {
    fn from(batch: &generated::Batch) -> Self {
        let item = |generated::Item { id, sku, quantity, price, in_stock }| Item { id, sku, quantity, price, in_stock };
        Self { batch_id: batch.batch_id, items: batch.items.iter().cloned().map(item).collect() }
    }
}

#[derive(PartialEq, Message)]
pub struct Blob {
    #[prost(string, tag = "1")]
    name: String,
    #[prost(bytes = "vec", tag = "2")]
    data: Vec<u8>,
}

impl From<&generated::Blob> for Blob {
    fn from(blob: &generated::Blob) -> Self {
        Self { name: blob.name.clone(), data: blob.data.clone() }
    }
}

import type { GeneratedFile } from "@packetsmith/core";

const state = {
  packetType: "/game/State",
  player: 48_213,
  tick: 1_904_377,
  x: 1204.5,
  y: -87.3,
  z: 15.125,
  heading: 271.8281,
  health: 87,
  alive: true,
  stance: "crouching",
  name: "NightOwl",
  ammo: [30, 120, 4, 600],
};

const profile = {
  packetType: "/social/Profile",
  user_id: 7_340_021,
  uuid: "3f2b8c1e-9d47-4a6b-b1c0-5e8f7a2d9c34",
  username: "sample_user_42",
  email: "sample.user@mail.example.com",
  display_name: "Sample Üser",
  bio: "Writes firmware for weather stations and spends the winter repairing them. Keeps notes on radio links, battery chemistry, and which enclosures survive a decade outdoors. Posts a photo whenever a sensor comes back full of spiders, which is most weeks.",
  tags: ["embedded", "radio", "weather", "open-hardware", "hiking"],
  links: {
    blog: "https://example.com/sample-user/blog",
    code: "https://example.org/sample-user",
    photos: "https://example.net/albums/stations",
  },
  created_at: "2021-06-14T09:26:53.589Z",
};

const batch = (count: number) => ({
  packetType: "/shop/Batch",
  batch_id: 90_210,
  items: Array.from({ length: count }, (_, index) => ({
    id: 100_000 + index * 7,
    sku: `SKU-${String((index * 7919) % 1_000_000).padStart(6, "0")}`,
    quantity: (index * 31) % 500,
    price: (199 + ((index * 137) % 20_000)) / 100,
    in_stock: index % 3 !== 0,
  })),
});

const blob = (size: number) => ({
  packetType: "/files/Blob",
  name: "firmware.bin",
  data: Buffer.from(Uint8Array.from({ length: size }, (_, index) => Math.imul(index, 0x9e3779b1) >>> 24)).toString(
    "base64",
  ),
});

const telemetry = {
  packetType: "/sensors/Telemetry",
  device: 1207,
  sequence: 55_001,
  temperature: 21.5,
  voltage: 3.3,
  latitude: 47.3769,
  longitude: 8.5417,
  charging: false,
  samples: Array.from({ length: 38 }, (_, index) => ((index * 2731) % 8192) - 4096),
};

/** One JSON packet for each shape. A benchmark reads it with our code, and copies it into its peers' objects. */
export function sampleFiles(): GeneratedFile[] {
  const samples = {
    state,
    profile,
    batch: batch(1000),
    blob: blob(1_000_000),
    batch10: batch(10_000),
    blob10: blob(10_000_000),
    telemetry,
  };
  return Object.entries(samples).map(([shape, packet]) => ({
    path: `samples/${shape}.json`,
    content: JSON.stringify(packet),
  }));
}

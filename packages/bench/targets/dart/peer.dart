// The usual Dart way to send JSON: dart:convert, and a map for each object as
// json_serializable writes it. It fills the same classes, and validates nothing.

import 'dart:convert';
import 'dart:typed_data';

import 'generated/data_packet.dart';

typedef Json = Map<String, dynamic>;

// Fused, so that no string lies between the map and the bytes.
final _encoder = JsonUtf8Encoder();
final _decoder = utf8.decoder.fuse(json.decoder);

Uint8List peerEncode(DataPacket packet) =>
    _encoder.convert({'packetType': packet.type, ..._toMap(packet)})
        as Uint8List;

DataPacket peerDecode(Uint8List bytes) {
  final map = _decoder.convert(bytes) as Json;
  return switch (map['packetType']) {
    State.type => _state(map),
    Profile.type => _profile(map),
    Batch.type => _batch(map),
    Blob.type => _blob(map),
    final other => throw FormatException('Unknown packet $other'),
  };
}

Json _toMap(DataPacket packet) => switch (packet) {
      State() => {
          'player': packet.player,
          'tick': packet.tick,
          'x': packet.x,
          'y': packet.y,
          'z': packet.z,
          'heading': packet.heading,
          'health': packet.health,
          'alive': packet.alive,
          'stance': packet.stance.name,
          'name': packet.name,
          'ammo': packet.ammo,
        },
      Profile() => {
          'user_id': packet.userId,
          'uuid': packet.uuid,
          'username': packet.username,
          'email': packet.email,
          'display_name': packet.displayName,
          'bio': packet.bio,
          'tags': packet.tags,
          'links': packet.links,
          'created_at': packet.createdAt.toIso8601String(),
        },
      Item() => {
          'id': packet.id,
          'sku': packet.sku,
          'quantity': packet.quantity,
          'price': packet.price,
          'in_stock': packet.inStock,
        },
      Batch() => {
          'batch_id': packet.batchId,
          'items': packet.items.map(_toMap).toList(),
        },
      Blob() => {'name': packet.name, 'data': base64.encode(packet.data)},
      Telemetry() => throw ArgumentError('The peer has no Telemetry'),
    };

State _state(Json map) => State.create(
      player: map['player'] as int,
      tick: map['tick'] as int,
      x: (map['x'] as num).toDouble(),
      y: (map['y'] as num).toDouble(),
      z: (map['z'] as num).toDouble(),
      heading: (map['heading'] as num).toDouble(),
      health: map['health'] as int,
      alive: map['alive'] as bool,
      stance: Stance.values.byName(map['stance'] as String),
      name: map['name'] as String,
      ammo: List<int>.from(map['ammo'] as List<Object?>),
    );

Profile _profile(Json map) => Profile.create(
      userId: map['user_id'] as int,
      uuid: map['uuid'] as String,
      username: map['username'] as String,
      email: map['email'] as String,
      displayName: map['display_name'] as String,
      bio: map['bio'] as String?,
      tags: List<String>.from(map['tags'] as List<Object?>),
      links: Map<String, String>.from(map['links'] as Json),
      createdAt: DateTime.parse(map['created_at'] as String),
    );

Item _item(Json map) => Item.create(
      id: map['id'] as int,
      sku: map['sku'] as String,
      quantity: map['quantity'] as int,
      price: (map['price'] as num).toDouble(),
      inStock: map['in_stock'] as bool,
    );

Batch _batch(Json map) => Batch.create(
      batchId: map['batch_id'] as int,
      items: [
        for (final item in map['items'] as List<Object?>) _item(item as Json)
      ],
    );

Blob _blob(Json map) => Blob.create(
      name: map['name'] as String,
      data: base64.decode(map['data'] as String),
    );

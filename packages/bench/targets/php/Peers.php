<?php

declare(strict_types=1);

namespace Bench;

use Google\Protobuf\Internal\Message;
use Ours\DataPacket;
use Ours\Format;

/** Each library's codecs for a sample. The extensions go by way of typed objects, and validate nothing. */
final class Peers
{
    private const JSON = JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_THROW_ON_ERROR;

    /** @return list<Codec> */
    public static function ours(DataPacket $sample): array
    {
        $msgpack = static fn ($packet) => $packet->toMsgPack();
        $json = static fn ($packet) => $packet->toJson();
        $tlv = static fn ($packet) => $packet->toBinary(Format::Tlv);
        return [
            new Codec('msgpack', 'packetsmith', $sample, $msgpack, $sample::fromMsgPack(...)),
            new Codec('json', 'packetsmith', $sample, $json, $sample::fromJson(...)),
            new Codec('tlv', 'packetsmith', $sample, $tlv, $sample::fromBinary(...)),
        ];
    }

    /** @return list<Codec> */
    public static function others(string $name, string $json): array
    {
        $data = json_decode($json, true, flags: JSON_THROW_ON_ERROR);
        if ($name === 'Blob') {
            $data['data'] = base64_decode($data['data']);
        }
        $sample = "Plain\\{$name}"::fromArray($data);
        $fromArray = $sample::fromArray(...);
        return [
            new Codec(
                'msgpack',
                'ext-msgpack',
                $sample,
                static fn ($object) => \msgpack_pack($object->toArray()),
                static fn ($bytes) => $fromArray(\msgpack_unpack($bytes)),
            ),
            $sample instanceof \Plain\Blob ? self::jsonBlob($sample) : new Codec(
                'json',
                'ext-json',
                $sample,
                static fn ($object) => \json_encode($object->toArray(), self::JSON),
                static fn ($text) => $fromArray(\json_decode($text, true, 64, \JSON_THROW_ON_ERROR)),
            ),
            self::protobuf("Peer\\{$name}", $data),
        ];
    }

    private static function jsonBlob(\Plain\Blob $sample): Codec
    {
        $encode = static fn ($blob) =>
            json_encode(['data' => base64_encode($blob->data)] + $blob->toArray(), self::JSON);
        return new Codec('json', 'ext-json', $sample, $encode, static function (string $text): \Plain\Blob {
            $data = json_decode($text, true, 64, JSON_THROW_ON_ERROR);
            return new \Plain\Blob($data['name'], base64_decode($data['data'], true));
        });
    }

    /** @param class-string<Message> $class */
    private static function protobuf(string $class, array $data): Codec
    {
        unset($data['packetType']);
        foreach ($data as $key => $value) {
            $data[$key] = match ($key) {
                'stance' => \Peer\Stance::value($value),
                'created_at' => (int) (new \DateTimeImmutable($value))->format('Uu'),
                'items' => array_map(static fn (array $item) => new \Peer\Item($item), $value),
                default => $value,
            };
        }
        $decode = static function (string $bytes) use ($class): Message {
            $message = new $class();
            $message->mergeFromString($bytes);
            return $message;
        };
        $encode = static fn ($message) => $message->serializeToString();
        return new Codec('tlv', 'google-protobuf', new $class($data), $encode, $decode);
    }
}

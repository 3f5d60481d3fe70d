<?php

declare(strict_types=1);

namespace App\DataPackets;

require __DIR__ . '/bootstrap.php';

// Each of these must end in a packet error within the memory limit, however much it claims.
ini_set('memory_limit', '48M');

$code = static fn (\Closure $call) => Check::throws(PacketException::class, $call)->getErrorCode()->value;
$json = static fn (string $text) => $code(static fn () => Bag::fromJson($text));
$msgpack = static fn (string $bytes) => $code(static fn () => Bag::fromMsgPack($bytes));
$digits = str_repeat('7', 1_000_000);

Check::same('limit', $json('{"value":' . str_repeat('[', 100_000) . str_repeat(']', 100_000) . '}'));
Check::same('limit', $json('{"unknown":' . str_repeat('{"a":', 100_000)));
Check::same('out_of_range', $json("{\"value\":{$digits}}"));
Check::same('out_of_range', $json("{\"big\":\"{$digits}\"}"));
Check::same('out_of_range', $json("{\"by_id\":{\"{$digits}\":true}}"));
Check::same('wrong_type', $json("{\"counts\":{\"a\":0.{$digits}}}"));
Check::same('malformed', $json('{"pairs":"' . str_repeat('\\', 1_000_001)));
Check::same('limit', $msgpack("\x81\xa7unknown" . str_repeat("\x91", 100_000)));
Check::same('malformed', $msgpack("\x81\xa5value\xdb\xff\xff\xff\xff"));
Check::same('malformed', $msgpack("\x81\xa5value\xdd\xff\xff\xff\xff"));
Check::same('malformed', $msgpack("\x81\xa5value" . str_repeat("\xdc\xff\xff", 60)));

// json_decode() would let each of these through, or change it.
Check::same('malformed', $json('{"value":[True]}'));
Check::same('malformed', $json('{"unknown" : nulL }'));
Check::same('wrong_type', $json('{"counts":{"a":"1","a":1}}'));
Check::same('wrong_type', $json('{"mode" :1,"mode":"idle"}'));
Check::same('{"packetType":"/t/Bag","doubles":[-0.0]}', Bag::fromJson('{"doubles":[-0]}')->toJson());
Check::same(["\0" => 1], Bag::fromJson('{"counts":{"\u0000":1}}')->getCounts());

// Text too long for PCRE's stack gets the same verdict from the table.
$pairs = str_repeat('abcé', 300_000);
Check::same([], (new Bag(pairs: $pairs))->validate());
Check::refuses('invalid pairs pattern', static fn () => (new Bag(pairs: "{$pairs}a"))->toJson());

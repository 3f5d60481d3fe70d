<?php

declare(strict_types=1);

namespace App\DataPackets;

require __DIR__ . '/bootstrap.php';

$sent = new \DateTimeImmutable('2024-03-15T10:30:45.123+05:30');
$note = new Note('ann', 2, $sent);
$json = '{"packetType":"/t/Note","sender_id":"ann","count":2,"sent_at":"2024-03-15T05:00:45.123Z"}';

// Building, writing and reading.
Check::same($json, $note->toJson());
Check::same($json, (new Note(sent_at: $sent, count: 2, sender_id: 'ann'))->toJson());
Check::same($json, (new Note())->setSenderId('ann')->setCount(2)->setSentAt($sent)->toJson());
Check::same($json, json_encode($note, JSON_UNESCAPED_SLASHES));
Check::same('/t/Note', $note->jsonSerialize()['packetType']);
Check::same('2024-03-15 05:00:45.123000 +00:00', Note::fromJson($json)->getSentAt()->format('Y-m-d H:i:s.u P'));
Check::same(null, Note::fromJson($json)->getTags());
Check::same(true, $note->equals(Packets::decodeJson($json)));
Check::same(true, $note->equals(Packets::decodeMsgPack($note->toMsgPack())));
Check::same(true, $note->equals(Note::fromBinary($note->toBinary(Format::Tlv, Checksum::Crc16), Checksum::Crc16)));
Check::same(true, $note->equals(Packets::decodeFrame($note->toFrame(Format::Json))));
Check::same(false, (new Note('1e1'))->equals(new Note('10')));
Check::same(false, (new Node())->equals(new Bag()));
Check::same(true, str_contains(print_r($note, true), 'ann'));
Check::same(Reading::PACKED_SIZE, strlen((new Reading(1.0, 'a'))->toBinary(Format::Packed)));

// A float32 is rounded before its rules see it.
Check::same([], (new Reading(0.1, 'a'))->validate());
Check::same(true, (new Reading(0.1, 'a'))->equals(Reading::fromJson('{"level":0.1,"label":"a"}')));

// What a PHP array or string could blur stays apart.
$bag = new Bag([[], new \stdClass(), (object) ['0' => 'a'], ['7' => 2.0], 'x'], ['7' => 1, '10' => 2], [10 => true]);
$json = '{"packetType":"/t/Bag","value":[[],{},{"0":"a"},{"7":2},"x"],"counts":{"10":2,"7":1},"by_id":{"10":true}}';
Check::same($json, $bag->toJson());
Check::same($json, json_encode($bag, JSON_UNESCAPED_SLASHES));
Check::same(true, $bag->equals(Bag::fromMsgPack($bag->toMsgPack())));
Check::same("\xff", Bag::fromMsgPack((new Bag(new Bytes("\xff")))->toMsgPack())->getValue()->value);
Check::same('18446744073709551615', Bag::fromJson('{"big":"18446744073709551615"}')->getBig());
Check::same(PHP_INT_MAX, Bag::fromJson('{"big":"9223372036854775807"}')->getBig());
Check::same(Mode::InUse, Bag::fromJson('{"mode":"in-use"}')->getMode());
Check::same('09:05:00', Bag::fromJson((new Bag(clock: '09:05'))->toJson())->getClock());
Check::same(19_800, Bag::fromJson((new Bag(local: $sent))->toJson())->getLocal()->getOffset());
Check::same([1.0, 2.5], Bag::fromMsgPack((new Bag(doubles: [1, 2.5]))->toMsgPack())->getDoubles());

// validate() gives every fault in order, and skips cross-field rules over a missing field.
$faults = static fn (DataPacket $packet) => array_map(Check::describe(...), $packet->validate());
Check::same(
    ['invalid sender_id min', 'invalid count max', 'missing sent_at', 'wrong_type tags[0]', 'invalid tags[1] max'],
    $faults(new Note('a', 11, null, [5, 'long'])),
);
Check::same(['invalid  quota'], $faults(new Note('ann', 4, $sent)));
Check::same(['missing events[1].label'], $faults(new Bag(events: [new Node(), new Reading(1.0)])));
Check::same(['out_of_range big'], $faults(new Bag(big: -1)));
Check::same('count: expected at most 10, found 11', (new Note('ann', 11))->validate()[0]->getMessage());

// Faults that only a writer can meet.
$cycle = new Node();
$cycle->setOthers([$cycle, $cycle]);
$loop = new \stdClass();
$loop->self = $loop;
$oddZone = new \DateTimeZone('Africa/Monrovia');
$unwritable = [
    'missing count' => new Note('ann'),
    'wrong_type sender_id' => new Note("an\xff", 1, $sent),
    'wrong_type tags[0]' => new Note('ann', 1, $sent, ["\xed\xa0\x80"]),
    'wrong_type tags' => new Note('ann', 1, $sent, [1 => 'a']),
    'out_of_range count' => new Note('ann', -1, $sent),
    'out_of_range sent_at' => new Note('ann', 1, $sent->setDate(10_000, 1, 2)),
    'out_of_range level' => new Reading(1e39, 'a'),
    'out_of_range local' => new Bag(local: new \DateTimeImmutable('1960-01-01', $oddZone)),
    'out_of_range big' => new Bag(big: '18446744073709551616'),
    'out_of_range counts["a"]' => new Bag(counts: ['a' => PHP_INT_MAX]),
    'wrong_type big' => new Bag(big: '1e3'),
    'wrong_type clock' => new Bag(clock: '24:00'),
    'wrong_type counts' => new Bag(counts: ["\xff" => 1]),
    'wrong_type counts["7"]' => new Bag(counts: [7 => '1']),
    'wrong_type by_id' => new Bag(by_id: ['a' => true]),
    'wrong_type doubles[0]' => new Bag(doubles: [null]),
    'wrong_type events[0]' => new Bag(events: [$note]),
    'wrong_type value["a"][0]' => new Bag(['a' => [STDIN]]),
];
foreach ([Format::Json, Format::MsgPack, Format::Tlv] as $format) {
    foreach ([false, true] as $unchecked) {
        foreach ($unwritable as $expected => $packet) {
            Check::refuses($expected, static fn () => $packet->toFrame($format, unchecked: $unchecked));
        }
        foreach ([$cycle, new Bag($loop)] as $packet) {
            $fault = Check::throws(PacketException::class, static fn () => $packet->toFrame($format, null, $unchecked));
            Check::same(ErrorCode::Limit, $fault->getErrorCode());
            Check::same(ErrorCode::Limit, $packet->validate()[0]->getErrorCode());
        }
    }
}
Check::refuses('wrong_type value', static fn () => (new Bag(NAN))->toJson());
Check::refuses('missing count', static fn () => (new Note())->getCount());
Check::refuses('wrong_format', static fn () => $note->toBinary(Format::Packed));
Check::refuses('wrong_format', static fn () => $note->toBinary(Format::Json));
Check::refuses('invalid label max', static fn () => (new Reading(1.0, 'abcde'))->toBinary(Format::Packed));
Check::refuses('limit label', static fn () => (new Reading(1.0, 'abcde'))->toBinary(Format::Packed, unchecked: true));

// A buffer gets whole packets only.
$buffer = '>';
$note->appendMsgPack($buffer);
Check::refuses('missing sender_id', static function () use (&$buffer): void {
    (new Note())->appendJson($buffer);
});
Check::same('>' . $note->toMsgPack(), $buffer);

// Broken JSON, and only that, is also a JsonException.
Check::same(9, Check::throws(\JsonException::class, static fn () => Note::fromJson('{"count":TRUE}'))->getOffset());
Check::same(false, Check::refuses('malformed', static fn () => Note::fromMsgPack('')) instanceof \JsonException);

// Limits, and the stand-alone checks.
$tight = new SecurityLimits(maxInt: 5, maxListSize: 1, maxMapSize: 1, maxStringLength: 2);
Check::refuses('limit sender_id', static fn () => Note::fromJson($note->toJson(), limits: $tight));
Check::same(1000, SecurityLimits::strict()->maxListSize);
Check::throws(\ValueError::class, static fn () => new SecurityLimits(maxDepth: 0));
Check::same('éé', PacketValidator::validateString('éé', 'name', $tight));
Check::same(5, PacketValidator::validateInt(5, 'age', $tight));
Check::refuses('limit name', static fn () => PacketValidator::validateString('abc', 'name', $tight));
Check::refuses('out_of_range age', static fn () => PacketValidator::validateInt(6, 'age', $tight));
Check::refuses('wrong_type age', static fn () => PacketValidator::validateInt('1', 'age'));
Check::refuses('invalid ratio allow_nan', static fn () => PacketValidator::validateFloat(NAN, 'ratio'));
Check::refuses('limit ids', static fn () => PacketValidator::validateList([1, 2], 'ids', $tight));
Check::refuses('limit ages', static fn () => PacketValidator::validateMap(['a' => 1, 'b' => 2], 'ages', $tight));
Check::refuses('missing id', static fn () => PacketValidator::validateRequired(null, 'id'));

<?php

declare(strict_types=1);

namespace Plain;

final class Profile
{
    /** With a literal Z, since PHP looks that one up among all its zone names, which is slow. */
    private const DATETIME = 'Y-m-d\TH:i:s.v\Z';

    public function __construct(
        public int $user_id,
        public string $uuid,
        public string $username,
        public string $email,
        public string $display_name,
        public ?string $bio,
        public array $tags,
        public array $links,
        public \DateTimeImmutable $created_at,
    ) {
    }

    public static function fromArray(array $data): self
    {
        static $utc = new \DateTimeZone('UTC');
        return new self(
            $data['user_id'],
            $data['uuid'],
            $data['username'],
            $data['email'],
            $data['display_name'],
            $data['bio'] ?? null,
            $data['tags'],
            $data['links'],
            \DateTimeImmutable::createFromFormat(self::DATETIME, $data['created_at'], $utc),
        );
    }

    public function toArray(): array
    {
        return [
            'packetType' => '/social/Profile',
            'user_id' => $this->user_id,
            'uuid' => $this->uuid,
            'username' => $this->username,
            'email' => $this->email,
            'display_name' => $this->display_name,
            'bio' => $this->bio,
            'tags' => $this->tags,
            'links' => $this->links,
            'created_at' => $this->created_at->format(self::DATETIME),
        ];
    }
}

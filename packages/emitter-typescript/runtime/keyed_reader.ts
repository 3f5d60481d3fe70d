// packetsmith:file json msgpack_values
import { ByteReader } from "./byte_reader.js";
import { wrongPacket } from "./codec.js";
import { inField, PacketError } from "./error.js";
import type { Keys } from "./keys.js";
import { inRange } from "./limits.js";
// packetsmith:if enum
import type { Members } from "./members.js";
// packetsmith:end
import { asFloat32, type Integer, type IntType } from "./numbers.js";
import { REJECT_UNKNOWN_FIELDS, TYPE_FIELD } from "./settings.js";
// packetsmith:if datetime datetime_offset time
import { asOffsetDateTime, formatTime, type OffsetDateTime, parseDatetime, parseTime } from "./time.js";

// packetsmith:end

/** What `field` returns for an entry that it has dealt with itself. */
const NO_FIELD = -1;
/** How many unset optional fields the fast path looks past. */
const LOOK_AHEAD = 4;

/** What reading JSON and MessagePack have in common. */
export abstract class KeyedReader extends ByteReader {
  /** Steps over a null if it is next. */
  abstract nil(): boolean;
  abstract float64(): number;
  abstract skip(): void;
  protected abstract integer(): Integer;
  protected abstract isText(): boolean;
  /** A string that no limit applies to. */
  protected abstract text(isName?: boolean): string;
  protected abstract key(): string;

  /** Reads a key, and returns its field's index. Keys mostly follow `previous` in order, spelled as we spell them. */
  field(keys: Keys, previous: number): number {
    const next = keys.expected[previous + 1];
    return next !== undefined && this.accept(next) ? previous + 1 : this.otherField(keys, previous);
  }

  private otherField(keys: Keys, previous: number): number {
    if (this.accept(keys.typeEntry)) return NO_FIELD;
    for (let index = previous + 2; index <= previous + LOOK_AHEAD; index++) {
      const later = keys.expected[index];
      if (later !== undefined && this.accept(later)) return index;
    }
    const key = this.key();
    const index = keys.indexes.get(key);
    if (index !== undefined) return index;
    if (key === TYPE_FIELD) {
      const type = this.nil() ? keys.type : this.typeValue();
      if (type !== keys.type) wrongPacket(keys.type, type);
    } else if (REJECT_UNKNOWN_FIELDS) {
      throw inField(new PacketError("unknown_field", "no such field"), key);
    } else {
      this.skip();
    }
    return NO_FIELD;
  }

  /** Reads one entry of a packet, and returns its value if it is the type field. */
  protected typeIfNext(): string | undefined {
    if (this.key() !== TYPE_FIELD) this.skip();
    else if (!this.nil()) return this.typeValue();
    return undefined;
  }

  private typeValue(): string {
    if (this.isText()) return this.text(true);
    this.skip();
    return wrongPacket("a path", undefined);
  }

  int(type: IntType): number {
    return inRange(this.integer(), type.min, type.max);
  }

  // packetsmith:if plain_int
  plainInt(ownMin?: number, ownMax?: number): number {
    return this.checkPlainInt(this.integer(), ownMin, ownMax);
  }

  // packetsmith:end
  float32(): number {
    return asFloat32(this.float64());
  }

  string(capacity?: number, own?: number): string {
    return this.checkString(this.text(), capacity, own);
  }

  // packetsmith:if map any
  stringKey(capacity?: number, own?: number): string {
    return this.checkString(this.key(), capacity, own);
  }

  // packetsmith:end
  // packetsmith:if enum
  member<Name extends string>(members: Members<Name>): Name {
    return members.read(this.text(true));
  }

  // packetsmith:end
  // packetsmith:if datetime datetime_offset time
  datetime(): Date {
    return this.moment().instant;
  }

  offsetDatetime(): OffsetDateTime {
    return asOffsetDateTime(this.moment());
  }

  time(): string {
    return formatTime(parseTime(this.text()));
  }

  protected moment(): OffsetDateTime {
    return parseDatetime(this.text());
  }
  // packetsmith:end
}

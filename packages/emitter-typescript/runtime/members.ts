// packetsmith:file enum
import { describe, fail } from "./error.js";
import { asString } from "./values.js";

/** An enum's members, by name and by number. */
export class Members<Name extends string> {
  private readonly title: string;
  private readonly numbers: ReadonlyMap<Name, number>;
  private readonly names = new Map<string | number, Name>();
  private readonly fallback: Name | undefined;

  constructor(title: string, members: Readonly<Record<Name, number>>, fallback?: Name) {
    this.title = title;
    this.numbers = new Map(Object.entries<number>(members) as [Name, number][]);
    this.fallback = fallback;
    for (const [name, number] of this.numbers) this.names.set(name, name).set(number, name);
  }

  read(nameOrNumber: string | number): Name {
    return this.names.get(nameOrNumber) ?? this.fallback ?? this.unknown(nameOrNumber);
  }

  numberOf(name: Name): number {
    return this.numbers.get(name) ?? this.unknown(asString(name));
  }

  check(name: Name): Name {
    this.numberOf(name);
    return name;
  }

  private unknown(found: unknown): never {
    return fail("unknown_enum", `a member of ${this.title}`, describe(found));
  }
}

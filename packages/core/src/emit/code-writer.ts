/** A name that a file must import before it can use it. */
export interface ImportedSymbol {
  readonly from: string;
  /** Absent when the module is imported whole, as in Go, or included, as in C++. */
  readonly name?: string;
}

export interface Import {
  readonly from: string;
  readonly names: readonly string[];
}

/** Builds one source file: it indents lines, and collects imports from the symbols that the code uses. */
export class CodeWriter {
  private readonly written: string[] = [];
  private readonly used = new Map<string, Set<string>>();
  private margin = "";
  private atBlockStart = true;

  /** `closer` ends a block: "}" in most languages, and "" in Python. */
  constructor(
    private readonly indentUnit: string,
    private readonly closer: string = "}",
  ) {}

  /** Writes each text on its own line. A text may span lines. */
  line(...texts: readonly string[]): this {
    return this.lines(texts);
  }

  lines(texts: readonly string[]): this {
    for (const text of texts) {
      for (const line of text.split("\n")) this.written.push(line === "" ? "" : this.margin + line);
      this.atBlockStart = false;
    }
    return this;
  }

  /** Separates paragraphs of code. It never doubles up, and never starts or ends a block. */
  blank(): this {
    if (!this.atBlockStart && this.written.at(-1) !== "") this.written.push("");
    return this;
  }

  indented(body: () => void): this {
    const outer = this.margin;
    this.margin += this.indentUnit;
    this.atBlockStart = true;
    body();
    while (this.written.at(-1) === "") this.written.pop();
    this.atBlockStart = false;
    this.margin = outer;
    return this;
  }

  /** Writes `opening`, which includes its brace or colon, then the body indented, then the closer. */
  block(opening: string, body: () => void, closer: string = this.closer): this {
    this.line(opening).indented(body);
    return closer === "" ? this : this.line(closer);
  }

  /** Records the import that a symbol needs, and returns what to call it. */
  use({ from, name }: ImportedSymbol): string {
    const names = this.used.get(from) ?? new Set();
    this.used.set(from, name === undefined ? names : names.add(name));
    return name ?? from;
  }

  /** What the code so far has used, sorted. */
  imports(): Import[] {
    return [...this.used.keys()].sort().map((from) => ({ from, names: [...(this.used.get(from) ?? [])].sort() }));
  }

  toString(): string {
    return `${this.written.join("\n").trimEnd()}\n`;
  }
}

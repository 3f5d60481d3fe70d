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
  private text = "";
  /** Held back, since none may end a block. */
  private blankLines = 0;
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
      if (text.includes("\n")) for (const line of text.split("\n")) this.append(line);
      else this.append(text);
    }
    return this;
  }

  private append(line: string): void {
    this.atBlockStart = false;
    if (line === "") {
      this.blankLines++;
      return;
    }
    for (; this.blankLines > 0; this.blankLines--) this.text += "\n";
    this.text += `${this.margin}${line}\n`;
  }

  /** Separates paragraphs of code. It never doubles up, and never starts or ends a block. */
  blank(): this {
    if (!this.atBlockStart) this.blankLines ||= 1;
    return this;
  }

  indented(body: () => void): this {
    const outer = this.margin;
    this.margin += this.indentUnit;
    this.atBlockStart = true;
    body();
    this.blankLines = 0;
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
    if (!this.used.has(from)) this.used.set(from, new Set());
    if (name !== undefined) this.used.get(from)?.add(name);
    return name ?? from;
  }

  /** What the code so far has used, sorted. */
  imports(): Import[] {
    return [...this.used.keys()].sort().map((from) => ({ from, names: [...(this.used.get(from) ?? [])].sort() }));
  }

  toString(): string {
    return `${this.text.trimEnd()}\n`;
  }
}

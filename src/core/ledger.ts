import type { PathKey } from "./issue.js";
import { translate, type Translations } from "./message.js";
import { MAX_ISSUES, refusal, type Finding, type Refusal } from "./refusal.js";
import { ValidationReport } from "./report.js";
import { isPartlyRead, UNREAD } from "./unread.js";

/** A finding in a ledger. Each node that it passes on the way up puts its key before the path. */
export interface Entry extends Finding {
  path: readonly PathKey[];
  /** The language that it is to be reported in. */
  pack: Translations | undefined;
}

/**
 * The issues of one parse, and its one budget for them. A node notes `size` as a mark before it runs a child, and
 * learns from that which entries are the child's. So success costs no path and no allocation.
 */
export class Ledger {
  /** How many entries there are. */
  size = 0;
  /** How often the parse has passed through `lazy`. */
  lazyPasses = 0;
  private entries: Entry[] | undefined;
  private last: Entry | undefined;

  /** Whether looking any further would be wasted. */
  get isFull(): boolean {
    return this.size > MAX_ISSUES || this.last !== undefined;
  }

  /** Notes a refusal, and gives what a node then returns. */
  add({ findings }: Refusal): symbol {
    const entries = (this.entries ??= []);
    // Each member is named, since a spread is much slower here.
    for (const { code, path, message, params, template, defaultCode, pack } of findings as readonly (Finding &
      Partial<Entry>)[]) {
      entries.push({ code, path, message, params, template, defaultCode, pack });
    }
    this.size = entries.length;
    return UNREAD;
  }

  /** Ends the parse. This refusal is then the only one that is reported. */
  halt(refused: Refusal): symbol {
    this.add(refused);
    this.last ??= this.entries?.at(-1);
    return UNREAD;
  }

  /** Whether what ran since a mark has failed. It may have no entry, where a sibling's issue says it all. */
  failedSince(mark: number, outcome: unknown): boolean {
    return this.size !== mark || outcome === UNREAD;
  }

  /** The entries since a mark. */
  since(mark: number): Entry[] {
    return this.entries?.slice(mark) ?? [];
  }

  /** Takes the entries since a mark out again. */
  takeSince(mark: number): Refusal {
    this.size = mark;
    return refusal(this.entries?.splice(mark) ?? []);
  }

  /** Puts the entries of a part that failed under its key, and gives what stands for the part. */
  placeUnder(key: PathKey, mark: number, outcome?: unknown): unknown {
    for (let index = mark; index < this.size; index++) {
      const entry = this.entries?.[index] as Entry;
      entry.path = entry.path.length === 0 ? [key] : [key, ...entry.path];
    }
    return isPartlyRead(outcome) ? outcome : UNREAD;
  }

  /** Moves the entries since a mark from the key that was read to the one, or the path, that was sent. */
  renameSince(mark: number, sentAs: (key: PathKey) => PathKey | readonly PathKey[] | undefined): void {
    for (const entry of this.since(mark)) {
      const [read, ...below] = entry.path;
      const sent = read === undefined ? undefined : sentAs(read);
      if (sent !== undefined) entry.path = [sent, below].flat();
    }
  }

  /** Puts the entries since a mark in the order of their ranks. */
  sortSince(mark: number, rankOf: (entry: Entry) => number): void {
    const sorted = this.since(mark).sort((one, other) => rankOf(one) - rankOf(other));
    this.entries?.splice(mark, sorted.length, ...sorted);
  }

  /** The report of a parse that failed. */
  toReport(field: string): ValidationReport {
    const entries = this.last ? [this.last] : (this.entries ?? []);
    const report = new ValidationReport(entries, field);
    if (!entries.some(({ pack }) => pack)) return report;
    return new ValidationReport(
      report.issues.map((issue, index) => {
        const pack = entries[index]?.pack;
        return pack ? translate(issue, pack) : issue;
      }),
    );
  }
}

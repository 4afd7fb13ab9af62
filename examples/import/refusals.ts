import type { ValidationReport } from "domain-primitives";

/** What an import keeps of its refused rows: the first, and a count for each cause. */
export class Refusals {
  count = 0;
  #first: { place: string; report: ValidationReport } | undefined;
  readonly #causes = new Map<string, { count: number; message: string; place: string }>();

  /** Notes a refusal at a place, such as "line 6". */
  add(place: string, report: ValidationReport): void {
    this.count++;
    this.#first ??= { place, report };
    for (const { field, code, message } of report.issues) {
      const name = field ? `${code} in "${field}"` : code;
      const cause = this.#causes.get(name) ?? { count: 0, message, place };
      cause.count++;
      this.#causes.set(name, cause);
    }
  }

  print(): void {
    if (!this.#first) return;
    const { place, report } = this.#first;
    console.log(`\nThe first refusal is at ${place}.`);
    console.log(`As a bullet list:\n${report.toBulletList()}`);
    console.log(`As one message:\n${report.toSingleMessage()}`);
    console.log(`As a dictionary:\n${JSON.stringify(report.toDictionary(), null, 2)}`);

    console.log("\nCauses:");
    for (const [name, cause] of [...this.#causes].sort(([, one], [, other]) => other.count - one.count)) {
      console.log(`${String(cause.count).padStart(7)}  ${name}, first at ${cause.place}: ${cause.message}`);
    }
  }
}

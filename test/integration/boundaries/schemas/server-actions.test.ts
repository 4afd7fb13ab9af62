import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { toPlain, ValidationReport } from "domain-primitives";
import { createFromReadableStream, encodeReply } from "react-server-dom-webpack/client";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Invoice } from "./invoice.js";

const SERVER = fileURLToPath(new URL("server-actions.js", import.meta.url));
const NO_COMPONENTS = { serverConsumerManifest: { moduleMap: {} } };

/** Calls an action as a framework would, and gives its answer and whatever React warned of on the server. */
async function call(action, input) {
  const request = new Response(await encodeReply([input]));
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ["--conditions=react-server", SERVER, action, request.headers.get("Content-Type")],
    { input: Buffer.from(await request.arrayBuffer()) },
  );
  if (status !== 0) throw new Error(String(stderr));
  return { answer: await createFromReadableStream(new Response(stdout).body, NO_COMPONENTS), warnings: String(stderr) };
}

// React marks its own types in text with a leading `$`, so the note must survive its escaping.
const json = {
  id: "123e4567-e89b-42d3-a456-426614174000",
  payer: { kind: "person", email: "Jo@example.com" },
  sentAt: "2031-05-15T08:00:00.000Z",
  period: { start: "2031-05-01", end: null },
  lines: [{ price: { amount: "12.50", currency: "EUR" }, note: "$D is no date" }],
};
const invoice = Invoice.createOrThrow(json);

afterEach(() => vi.restoreAllMocks());

test("toPlain and fromJSON carry an entity to the server and back, with no warning", async () => {
  const warn = vi.spyOn(console, "error");

  const { answer, warnings } = await call("saveInvoice", toPlain(invoice));
  const received = Invoice.fromJSON(answer.invoice).value;

  expect(answer).toEqual({ invoice: json });
  expect(received.lines[0].price.times(2).amount).toBe("25.00");
  expect(received.id.equals(invoice.id) && received.period.equals(invoice.period)).toBe(true);
  expect([warnings, warn.mock.calls]).toEqual(["", []]);
});

test("a form reaches the parser as a form, and its report comes back", async () => {
  const form = new FormData();
  const fields = { id: json.id, "payer.kind": "person", "payer.email": "jo", sentAt: json.sentAt };
  for (const [name, entry] of Object.entries({ ...fields, "period.start": "1 May 2031" })) form.append(name, entry);

  const { answer, warnings } = await call("saveInvoice", form);

  expect(ValidationReport.fromJSON(answer.report).value.issues).toMatchObject([
    { code: "email.missing_at", path: ["payer", "email"] },
  ]);
  expect(warnings).toBe("");
});

describe("without toPlain", () => {
  test("React warns of an entity from the client", async () => {
    const warn = vi.spyOn(console, "error").mockImplementation(() => {});

    await encodeReply([invoice]);

    expect(warn.mock.calls[0][0]).toContain("Only plain objects can be passed to Server Functions");
  });

  test("React warns of an entity from the server, whose values arrive as their JSON", async () => {
    const { answer, warnings } = await call("returnEntity", json);

    expect(warnings).toContain("Only plain objects can be passed to Client Components");
    expect(answer).toEqual(json);
  });

  test("React takes a Result for a list, since it is iterable, and does not warn", async () => {
    expect(await call("returnResult", json)).toEqual({ answer: [], warnings: "" });
  });
});

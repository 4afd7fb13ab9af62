// The server's half of a server action. React loads it only under the `react-server` condition, so it is a process of
// its own. Its arguments are an action's name and a content type; the request is its input, and the response its output.
import { buffer } from "node:stream/consumers";
import { toPlain } from "domain-primitives";
import { decodeReply, renderToPipeableStream } from "react-server-dom-webpack/server";
import { Invoice } from "./invoice.js";

const actions = {
  saveInvoice(input) {
    const result = Invoice.tryCreate(input);
    if (result.isErr()) return { report: result.error.toJSON() };
    return { invoice: toPlain(result.value) };
  },
  returnEntity: (input) => Invoice.createOrThrow(input),
  returnResult: (input) => Invoice.tryCreate(input),
};

const [name, contentType] = process.argv.slice(2);
const request = new Response(await buffer(process.stdin), { headers: { "Content-Type": contentType } });
const args = await decodeReply(await (contentType.startsWith("multipart/") ? request.formData() : request.text()), {});

renderToPipeableStream(actions[name](...args), {}).pipe(process.stdout);

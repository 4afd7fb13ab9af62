import { array, DateOnlyRange, EmailAddress, Instant, Money, object, optional, text } from "domain-primitives";
import { Uuid, valueType, variant } from "domain-primitives";

/** The entity that both sides of a server action know. */
export const Invoice = object({
  id: valueType("InvoiceId", Uuid),
  payer: variant("kind", { person: object({ email: EmailAddress }), company: object({ name: text() }) }),
  sentAt: Instant,
  period: DateOnlyRange,
  lines: array(object({ price: Money, note: optional(text()) })),
});

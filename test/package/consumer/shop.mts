// Exports parsers, entities and values as a package of shared models does. All must be nameable in a declaration file.
import * as domain from "domain-primitives";
import { between, unique } from "domain-primitives/rules";
import { readTable } from "domain-primitives/table";

const { array, convert, lazy, nullable, number, object, oneOf, record, sibling, text, valueType, variant } = domain;

export const OrderId = valueType("OrderId", domain.Uuid.with({ version: 7 }));
export const Payment = variant("kind", {
  card: object({ number: domain.CardNumber, expiry: domain.CardExpiry }),
  transfer: object({ iban: domain.Iban, bic: nullable(domain.Bic) }),
});
export const Order = object({
  id: OrderId,
  currency: domain.CurrencyCode,
  total: domain.Money.with({ currency: sibling("currency") }),
  shipping: domain.PostalAddress,
  vatNumber: nullable(domain.VatNumber),
  items: domain.refine(array(domain.Gtin), unique()),
  duties: record(domain.CountryCode, domain.Money),
  quantity: domain.withDefault(number(between(1, 99)), 1),
  grams: convert(number(), (kilograms) => kilograms * 1000, number()),
  status: oneOf(["open", "paid"]),
  placedAt: domain.Instant,
  deliverOn: domain.CalendarDate,
  deliverAt: domain.TimeOfDay,
  zone: domain.TimeZone,
  language: domain.LanguageTag,
  place: domain.Coordinates,
  network: domain.IpNetwork,
  device: domain.MacAddress,
  note: lazy(() => text()),
});
export type Order = domain.Infer<typeof Order>;
export type OrderInput = domain.InferInput<typeof Order>;
export type OrderJson = domain.InferJson<typeof Order>;

export const GermanOrder = domain.withLocale(Order, "de");
export const { shape } = Order;
export const parsed = Order.tryCreate({});
export const parse = (input: unknown) => Order.tryCreateAsync(input);
export const patch = (order: Order, body: unknown) => domain.applyPatch(Order, order, body);
export const plain = (order: Order) => domain.toPlain(order);
export const logged = (order: Order) => domain.redact(Order, order);
export const parts = (order: Order) => [order.total.toJSON(), order.shipping.toJSON(), order.place.toJSON()] as const;
export const addressFields = domain.PostalAddress.fieldsFor("US");

export const openPrices = (csv: string) => readTable(object({ gtin: domain.Gtin, price: domain.Money }), csv);

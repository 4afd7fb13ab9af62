import { EmailAddress, PersonName } from "domain-primitives";
import { valueColumn } from "domain-primitives/mongoose";
import { model, Schema } from "mongoose";
import { expect, test } from "vitest";

test("the Mongoose recipe, as far as it goes with no server", () => {
  const email = EmailAddress.createOrThrow("Jo@example.com");
  const name = PersonName.createOrThrow({ first: "Jo", last: "Doe" });

  const schema = new Schema({
    email: { ...valueColumn(EmailAddress), required: true },
    name: valueColumn(PersonName),
  });
  const Guest = model("Guest", schema);

  const guest = new Guest({ email, name });
  const query = Guest.find({ email, "name.last": "Doe" });

  expect([guest.email, guest.name]).toEqual([email, name]);
  expect(guest.toObject()).toMatchObject({ email: "Jo@example.com", name: { first: "Jo", last: "Doe" } });
  expect(query.cast(Guest)).toEqual({ email: "Jo@example.com", "name.last": "Doe" });
});

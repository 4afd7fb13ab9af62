import { PostalAddress } from "domain-primitives";
import { Field } from "./field.js";

/** The fields of an address, as its country orders, names and requires them. */
export function AddressFields({ country }: { country: string }) {
  return PostalAddress.fieldsFor(country).map(({ part, label, required, autocomplete, choices }) => (
    <Field
      key={part}
      name={`address.${part}`}
      label={required ? label : `${label} (optional)`}
      autoComplete={autocomplete}
      choices={choices && [{ code: "", name: "" }, ...choices]}
    />
  ));
}

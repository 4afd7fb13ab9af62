import { pick } from "domain-primitives";
import { use } from "react";
import { useWatch } from "react-hook-form";
import { CurrentLanguage } from "./languages.js";
import { SignUp, type Typed } from "./sign-up.js";

const rows = (
  [
    ["name", "PersonName"],
    ["email", "EmailAddress"],
    ["birthDate", "DateOfBirth"],
    ["phone", "PhoneNumber"],
    ["address", "PostalAddress"],
    ["website", "WebsiteUrl"],
  ] as const
).map(([key, type]) => ({ key, type, parser: pick(SignUp, [key, "country"]) }));

/** The stored form of each field that is valid so far. */
export function Preview() {
  const typed = useWatch<Typed>();
  const locale = use(CurrentLanguage).tag;

  return (
    <aside aria-labelledby="preview">
      <p className="brand">domain-primitives</p>
      <h2 id="preview">What your code gets</h2>
      <p>Type as people do. Each field becomes a checked value, with one stored form.</p>
      <dl>
        {rows.map(({ key, type, parser }) => {
          const value = parser.tryCreate(typed, { locale }).unwrapOr(undefined)?.[key];
          return (
            <div key={key} className={value && "valid"}>
              <dt>{type}</dt>
              <dd>{value ? JSON.stringify(value, null, 1) : "No value yet"}</dd>
            </div>
          );
        })}
      </dl>
    </aside>
  );
}

import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { PostalAddress, withLocale } from "domain-primitives";
import { useEffect, useState } from "react";
import { FormProvider, useForm, useWatch } from "react-hook-form";
import { AddressFields } from "./address-fields.js";
import { Field } from "./field.js";
import { CurrentLanguage, languages } from "./languages.js";
import { Preview } from "./preview.js";
import { SignUp, type Typed } from "./sign-up.js";

const regions = new Intl.DisplayNames("en", { type: "region" });
const countries = PostalAddress.countries
  .map((code) => ({ code, name: regions.of(code) ?? code }))
  .sort((a, b) => a.name.localeCompare(b.name, "en"));

const FIELDS = ["name.first", "name.last", "email", "birthDate", "phone", "website", "terms"] as const;

export function Page() {
  const [language, setLanguage] = useState(languages[0]);
  const [member, setMember] = useState<SignUp>();
  const form = useForm<Typed, unknown, SignUp>({
    resolver: standardSchemaResolver(withLocale(SignUp, language.tag, language.pack)),
    defaultValues: { country: "US" },
    mode: "onTouched",
  });
  const { control, getFieldState, getValues, handleSubmit, resetField, trigger } = form;
  const country = useWatch({ control, name: "country" });

  // One country's region means nothing in the next.
  useEffect(() => {
    resetField("address.region", { defaultValue: "" });
  }, [country, resetField]);

  // A new country changes the rules, and a new language the words, of fields that nobody is typing in.
  useEffect(() => {
    const addressFields = PostalAddress.fieldsFor(country).map(({ part }) => `address.${part}` as const);
    void trigger([...FIELDS, ...addressFields].filter((name) => getValues(name) || getFieldState(name).invalid));
  }, [country, language, getFieldState, getValues, trigger]);

  return (
    <FormProvider {...form}>
      <CurrentLanguage value={language}>
        <main>
          <form noValidate dir={language.dir} onSubmit={handleSubmit(setMember)} onChange={() => setMember(undefined)}>
            <header>
              <h1>Create your account</h1>
              <label className="language" dir="ltr">
                Errors in
                <select onChange={({ target }) => setLanguage(languages[target.selectedIndex])}>
                  {languages.map(({ tag, name }) => (
                    <option key={tag} lang={tag}>
                      {name}
                    </option>
                  ))}
                </select>
              </label>
            </header>

            <Field name="name.first" label="First name" autoComplete="given-name" />
            <Field name="name.last" label="Last name" autoComplete="family-name" />
            <Field name="email" label="Email" inputMode="email" autoComplete="email" />
            <Field name="birthDate" label="Date of birth" placeholder="15 May 1990" autoComplete="bday" />
            <Field name="country" label="Country" autoComplete="country" choices={countries} />
            <Field name="phone" label="Phone" type="tel" autoComplete="tel" />
            <AddressFields country={country} />
            <Field name="website" label="Website (optional)" inputMode="url" autoComplete="url" />
            <Field name="terms" label="I accept the terms of use" type="checkbox" />

            <button>Create account</button>
            <p role="status" dir="ltr" className={member && "done"}>
              {member
                ? `Welcome, ${member.name.displayName}. Your number is ${member.phone.format("international")}.`
                : "This is a demo: nothing leaves the page."}
            </p>
          </form>
          <Preview />
        </main>
      </CurrentLanguage>
    </FormProvider>
  );
}

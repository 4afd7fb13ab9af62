import { use, type ComponentProps } from "react";
import { useFormContext, useFormState, type FieldPath } from "react-hook-form";
import { CurrentLanguage } from "./languages.js";
import type { Typed } from "./sign-up.js";

interface FieldProps extends Pick<ComponentProps<"input">, "type" | "inputMode" | "placeholder" | "autoComplete"> {
  name: FieldPath<Typed>;
  label: string;
  /** With these, the field is a list to choose from. */
  choices?: readonly { code: string; name: string }[];
}

/** A labelled input, with its error below it. */
export function Field({ name, label, choices, ...attributes }: FieldProps) {
  const { getFieldState, register } = useFormContext<Typed>();
  const message = getFieldState(name, useFormState<Typed>({ name })).error?.message;
  const control = {
    id: name,
    "aria-invalid": !!message,
    "aria-describedby": `${name}-error`,
    ...attributes,
    // A field that the next country does not have takes its value with it.
    ...register(name, { shouldUnregister: true }),
  };

  return (
    <div className="field">
      <label htmlFor={name}>{label}</label>
      {choices ? (
        <select {...control}>
          {choices.map(({ code, name }) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </select>
      ) : (
        // Each text sets its own direction, so that a phone number keeps its order in a right-to-left form.
        <input dir="auto" {...control} />
      )}
      <p id={`${name}-error`} className="error" lang={use(CurrentLanguage).tag} aria-live="polite">
        {message}
      </p>
    </div>
  );
}

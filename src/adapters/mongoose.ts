import { Schema, type SchemaType } from "mongoose";
import { isPlainObject, storedForm } from "../core/kind.js";
import { isValue } from "../core/value.js";
import { checkType, loadOrThrow, type StoredParser } from "../storage/codec.js";
import { asCell } from "../storage/shape.js";
import { storedType, type StoredType } from "../storage/stored-type.js";

/** The part of Mongoose's `SchemaTypeOptions` that `valueColumn` sets. */
export interface ValueColumn<T> {
  readonly type: typeof Schema.Types.Mixed;
  /** From this Mongoose infers the type of a document's field. It is not there at run time. */
  readonly __typehint: NonNullable<T>;
}

/** What a path's options carry from `valueColumn` to the schema type. */
interface PathOptions {
  readonly storedType: () => StoredType;
}

/** Mongoose finds a schema type by its name, in `Schema.Types`. */
const TYPE_NAME = "DomainPrimitive";

/** Data with each value in it replaced by its JSON. What a filter holds beside values, such as a `RegExp`, stays. */
function toStored(data: unknown): unknown {
  const json = storedForm(data);
  if (Array.isArray(json)) return json.map(toStored);
  if (!isPlainObject(json)) return json;
  return Object.fromEntries(Object.entries(json).map(([key, part]) => [key, toStored(part)]));
}

function load(type: StoredType, json: unknown, path: string): unknown {
  if (json === undefined || json === null || isValue(json)) return json;
  // `document.get("name.last")` passes a part through the getter of the whole.
  if (asCell(type.shape).kind === "json" && typeof json !== "object") return json;
  return loadOrThrow(type, json, path);
}

/**
 * A document holds the JSON, which is all that Mongoose's change tracking and the driver understand, and a getter makes
 * the value. The type is a `Mixed`, since only below one of those does Mongoose let a filter name a part.
 */
function defineSchemaType(): typeof Schema.Types.Mixed {
  return class extends Schema.Types.Mixed {
    static override readonly schemaName = TYPE_NAME as "Mixed";

    constructor(...parameters: ConstructorParameters<typeof SchemaType>) {
      super(...parameters);
      this.get((json: unknown) => load(this.storedType, json, this.path));
      this.validate((json: unknown) => {
        if (json !== null) loadOrThrow(this.storedType, json, this.path);
        return true;
      });
    }

    private get storedType(): StoredType {
      return (this.options as PathOptions).storedType();
    }

    override cast(given: unknown): unknown {
      checkType(this.storedType, given);
      return toStored(given);
    }

    castForQuery(_operator: string | null, operand: unknown): unknown {
      for (const item of [operand].flat()) checkType(this.storedType, item);
      return toStored(operand);
    }
  };
}

/**
 * The options of a path that takes and gives a parser's values. MongoDB holds their JSON, so a filter can name a part.
 * Reading a path whose data is damaged throws a `ValidationError`.
 *
 * @example
 * new Schema({ email: { ...valueColumn(EmailAddress), required: true }, name: valueColumn(PersonName) });
 */
export function valueColumn<T>(parser: StoredParser<T>): ValueColumn<T> {
  const stored = storedType(parser);
  const types = Schema.Types as unknown as Record<string, typeof Schema.Types.Mixed | undefined>;
  // A function, because Mongoose copies a path's options deeply.
  const options: PathOptions = { storedType: () => stored };
  return { type: (types[TYPE_NAME] ??= defineSchemaType()), ...options } as unknown as ValueColumn<T>;
}

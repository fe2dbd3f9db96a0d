import * as v from "valibot";

/** One request of the contract: the schema that checks its argument, and its result's type. */
export interface Call<Input, Result> {
  input: v.GenericSchema<unknown, Input>;
  /** Never set; it only carries the type. */
  result?: Result;
}

export function returning<Result>(): <Input>(
  input: v.GenericSchema<unknown, Input>,
) => Call<Input, Result> {
  return (input) => ({ input });
}

export const Text = v.pipe(v.string(), v.maxLength(4096));
export const Line = v.pipe(v.number(), v.integer(), v.minValue(1));
export const KeySchema = v.object({ id: Text, ref: v.nullable(Text) });
export const VariablesSchema = v.record(Text, Text);

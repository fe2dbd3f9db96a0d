import { JavaObject, type Value } from "../../language/values/value";
import { stateOf } from "../basics/objects";

export class JavaLocale extends JavaObject {
  readonly language: string;
  readonly country: string;

  constructor(
    language: string,
    country = "",
    readonly variant = "",
    /** Such as `Cyrl`. */
    readonly script = "",
  ) {
    super("java.util.Locale");
    this.language = language.toLowerCase();
    this.country = country.toUpperCase();
  }

  /** As `toLanguageTag`. */
  get tag(): string {
    return [this.language || "und", this.script, this.country, this.variant]
      .filter(Boolean)
      .join("-");
  }

  override toString(): string {
    if (!this.language && !this.country) return "";
    if (this.script) return `${this.language}_${this.country}_#${this.script}`;
    if (this.variant) return `${this.language}_${this.country}_${this.variant}`;
    return this.country ? `${this.language}_${this.country}` : this.language;
  }
}

/** The locale of the server that a demo is taken to run on. */
export function defaultLocale(): JavaLocale {
  return new JavaLocale("en", "US");
}

/** A `Locale` argument, or the default where a method has none. */
export function localeOf(value: Value | undefined): JavaLocale {
  return value === undefined ? defaultLocale() : stateOf(value, JavaLocale);
}

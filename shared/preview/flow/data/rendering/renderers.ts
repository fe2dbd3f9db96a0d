import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { known } from "../../../language/values/signals";
import { JavaFunction, JavaObject, type Value } from "../../../language/values/value";
import { addListener, asComponent } from "../../core/events";
import { mapOf, nonNull, Registration } from "../../core/java-values";
import { CLICK_EVENT, inComponent } from "../../core/names";
import { given, refuse } from "../../core/refusals";
import { functional } from "../../core/tables";
import { callListener } from "../../core/turn";
import { subscribe } from "../../dom/state-node";
import { inData, VALUE_PROVIDER } from "../providers/names";

export const inRenderer = (name: string): string => inData(`renderer.${name}`);
export const RENDERER = inRenderer("Renderer");
export const LIT = inRenderer("LitRenderer");
const COMPONENT = inRenderer("ComponentRenderer");
const BASIC = inRenderer("BasicRenderer");
export const PATH_RENDERER = inComponent("grid.ColumnPathRenderer");

export class Renderer extends JavaObject {}

export class LitRenderer extends Renderer {
  readonly properties = new Map<string, Value>();
  readonly functions = new Map<string, { handler: Value; takesArguments: boolean }>();

  constructor(
    readonly template: string,
    className = LIT,
  ) {
    super(className);
  }
}

/** The part of a template that draws an item's component. */
const COMPONENT_TEMPLATE = "${Vaadin.FlowComponentHost.getNode(appId, item.nodeid)}";

export class ComponentRenderer extends LitRenderer {
  create: (item: Value) => Value = () => null;
  update: Value = null;
  /** Gives the text, where the component would hold nothing else. */
  label: Value = null;
  readonly clickListeners: Value[] = [];

  constructor(create?: (item: Value) => Value) {
    super(COMPONENT_TEMPLATE, COMPONENT);
    if (create) this.create = create;
  }
}

export class ValueRenderer extends Renderer {
  format: ((value: Value) => Value) | undefined;
  forNull = "";

  constructor(
    className: string,
    public provider: Value = null,
  ) {
    super(className);
  }
}

/** Undefined for a renderer that draws without one. A subclass may put one around its component. */
export function templateOf(machine: Machine, renderer: Value): string | undefined {
  if (!(renderer instanceof LitRenderer)) return undefined;
  if (machine.hasMethod(renderer, "getTemplateExpression", 0, true))
    return machine.text(machine.invoke(renderer, "getTemplateExpression"));
  return renderer instanceof ComponentRenderer ? undefined : renderer.template;
}

function functionName(name: string | null): string {
  return /^[a-z\d]+$/i.test(nonNull(name))
    ? nonNull(name)
    : refuse("Function name must be alphanumeric");
}

/** The locale that a formatter takes when it is given none. */
function defaultLocale(machine: Machine): Value {
  return machine.invokeStatic("java.util.Locale", "getDefault");
}

/** The constructors of a renderer that formats a value. `formatter` makes the function from what they are given. */
function formatting(
  forms: readonly string[],
  formatter: (machine: Machine, how: Value | undefined, locale: Value) => (value: Value) => Value,
): Methods<ValueRenderer> {
  const start = (
    { self, machine }: Call<ValueRenderer>,
    provider: Value,
    how?: Value,
    ...rest: Value[]
  ): void => {
    self.provider = provider;
    self.format = formatter(
      machine,
      how,
      rest.find((each) => each instanceof JavaObject) ?? defaultLocale(machine),
    );
    self.forNull = rest.find((each) => typeof each === "string") ?? "";
  };
  return Object.fromEntries(forms.map((form) => [`(ValueProvider${form && ", "}${form})`, start]));
}

const PATTERN_FORMS = ["String", "String, Locale", "String, Locale, String"];

function dateRenderer(kind: "Date" | "DateTime"): NativeClass {
  const formatter = "java.time.format.DateTimeFormatter";
  return nativeClass<ValueRenderer>(inRenderer(`Local${kind}Renderer`), {
    extends: BASIC,
    constructors: formatting(
      [
        "",
        ...PATTERN_FORMS,
        "DateTimeFormatter",
        "DateTimeFormatter, String",
        "SerializableSupplier",
        "SerializableSupplier, String",
      ],
      (machine, how, locale) => {
        const styles = (kind === "Date" ? ["LONG"] : ["LONG", "SHORT"]).map((name) =>
          machine.classNamed("java.time.format.FormatStyle").constant(name),
        );
        const chosen =
          how === undefined
            ? machine.invokeStatic(formatter, `ofLocalized${kind}`, ...styles)
            : typeof how === "string"
              ? machine.invokeStatic(formatter, "ofPattern", how, locale)
              : how;
        return (value) =>
          machine.invoke(
            chosen instanceof JavaFunction ? machine.call(chosen) : chosen,
            "format",
            value,
          );
      },
    ),
  });
}

function labelled(
  { self }: Call<ComponentRenderer>,
  machine: Machine,
  type: string,
  label: Value,
): void {
  self.create = (item) =>
    machine.create(
      inComponent(type),
      typeof label === "string" ? label : machine.call(label, item),
    );
}

function clickable(call: Call<ComponentRenderer>, label: Value, listener?: Value): void {
  const { self, machine } = call;
  labelled(call, machine, "html.NativeButton", label);
  const { create } = self;
  self.create = (item) => {
    const button = create(item);
    addListener(asComponent(machine, button), CLICK_EVENT, () =>
      self.clickListeners.forEach((each) => callListener(machine, each, item)),
    );
    return button;
  };
  if (listener) self.clickListeners.push(listener);
}

/** Follows `Renderer` and its subclasses, as in Flow 24.9 and 25.3. */
export const RENDERERS: NativeClass[] = [
  functional(inComponent("ItemLabelGenerator"), "String apply(T)", "java.util.function.Function"),
  functional(inRenderer("ClickableRenderer.ItemClickListener"), "void onItemClicked(T)"),
  nativeClass<LitRenderer>(LIT, {
    extends: RENDERER,
    statics: { "of(String)": (_, template: string) => new LitRenderer(nonNull(template)) },
    methods: {
      "this withProperty(String, ValueProvider)": ({ self }, name: string, provider: Value) =>
        void self.properties.set(nonNull(name), nonNull(provider)),
      "this withFunction(String, SerializableConsumer/1)": (
        { self },
        name: string,
        handler: Value,
      ) => void self.functions.set(functionName(name), { handler, takesArguments: false }),
      "this withFunction(String, SerializableBiConsumer/2)": (
        { self },
        name: string,
        handler: Value,
      ) => void self.functions.set(functionName(name), { handler, takesArguments: true }),
      "String getTemplateExpression()": ({ self }) => self.template,
      "getValueProviders()": ({ self, machine }) => mapOf(machine, self.properties),
    },
  }),
  nativeClass<ComponentRenderer>(COMPONENT, {
    extends: LIT,
    allocate: () => new ComponentRenderer(),
    constructors: {
      "()": () => undefined,
      "(SerializableFunction/1)": ({ self, machine }, make: Value) =>
        void (self.create = (item) => machine.call(make, item)),
      "(SerializableSupplier/0)": ({ self, machine }, make: Value) =>
        void (self.create = () => machine.call(make)),
      "(SerializableSupplier/0, SerializableBiConsumer)": (
        { self, machine },
        make: Value,
        fill: Value,
      ) => {
        self.create = (item) => {
          const component = machine.call(make);
          machine.call(fill, component, item);
          return component;
        };
      },
      "(SerializableFunction/1, SerializableBiFunction)": (
        { self, machine },
        make: Value,
        update: Value,
      ) => {
        self.create = (item) => machine.call(make, item);
        self.update = update;
      },
    },
    methods: {
      "createComponent(T)": ({ self }, item: Value) => self.create(item),
      "updateComponent(Component, T)": ({ self, machine }, current: Value, item: Value) =>
        self.update === null
          ? machine.invoke(self, "createComponent", item)
          : machine.call(self.update, current, item),
    },
  }),
  nativeClass<ComponentRenderer>(inRenderer("TextRenderer"), {
    extends: COMPONENT,
    initialise: (call) =>
      labelled(
        call,
        call.machine,
        "html.Span",
        (call.self.label = new JavaFunction(VALUE_PROVIDER, (item = null) =>
          call.machine.text(item),
        )),
      ),
    constructors: {
      "()": () => undefined,
      "(ItemLabelGenerator)": (call, label: Value) =>
        labelled(call, call.machine, "html.Span", (call.self.label = label)),
    },
  }),
  nativeClass<ComponentRenderer>(inRenderer("IconRenderer"), {
    extends: COMPONENT,
    constructors: Object.fromEntries(
      ["", ", ItemLabelGenerator"].map((rest) => [
        `(SerializableFunction${rest})`,
        ({ self, machine }: Call<ComponentRenderer>, icon: Value, label?: Value) => {
          self.create = (item) => {
            const text = machine.create(
              inComponent("html.Span"),
              label ? machine.call(label, item) : machine.text(item),
            );
            return machine.create(inComponent("html.Div"), machine.call(icon, item), text);
          };
        },
      ]),
    ),
  }),
  nativeClass<ComponentRenderer>(inRenderer("NativeButtonRenderer"), {
    extends: COMPONENT,
    constructors: {
      "(String)": clickable,
      "(ValueProvider)": clickable,
      "(String, ItemClickListener)": clickable,
      "(ValueProvider, ItemClickListener)": clickable,
    },
    methods: {
      "addItemClickListener(ItemClickListener)": ({ self }, listener: Value) =>
        new Registration(subscribe(self.clickListeners, listener)),
    },
  }),
  nativeClass<ValueRenderer>(BASIC, {
    extends: RENDERER,
    allocate: () => new ValueRenderer(BASIC),
    constructors: {
      "(ValueProvider)": ({ self }, provider: Value) =>
        void (self.provider = given(provider, "valueProvider")),
    },
    methods: {
      "getValueProvider()": ({ self }) => self.provider,
      "createComponent(T)": ({ self, machine }, item: Value) =>
        machine.create(
          inComponent("html.Span"),
          machine.invoke(self, "getFormattedValue", machine.call(self.provider, item)),
        ),
      "String getFormattedValue(T)": ({ self, machine }, value: Value) =>
        value === null ? self.forNull : (self.format?.(value) ?? machine.text(value)),
    },
  }),
  nativeClass<ValueRenderer>(PATH_RENDERER, {
    extends: RENDERER,
    allocate: () => new ValueRenderer(PATH_RENDERER),
    constructors: {
      "(String, ValueProvider)": ({ self }, _path: string, provider: Value) =>
        void (self.provider = provider),
    },
    methods: {
      "String getFormattedValue(T)": ({ machine }, value: Value) =>
        value === null ? "" : machine.text(value),
    },
  }),
  nativeClass<ValueRenderer>(inRenderer("NumberRenderer"), {
    extends: BASIC,
    constructors: formatting(
      [...PATTERN_FORMS, "NumberFormat", "NumberFormat, String", "Locale"],
      (machine, how = null, locale) => {
        if (typeof how === "string")
          return (value) => machine.invokeStatic("java.lang.String", "format", locale, how, value);
        const format = machine.isInstance(how, "java.util.Locale")
          ? machine.invokeStatic("java.text.NumberFormat", "getInstance", how)
          : known(how);
        return (value) => machine.invoke(format, "format", value);
      },
    ),
  }),
  dateRenderer("Date"),
  dateRenderer("DateTime"),
];

import { readField } from "../java/fields";
import { Handle, methods, statics, type MethodTable } from "../java/method-table";
import type { Run } from "../java/run";
import { Instance, orUnknown, UNKNOWN, type Value } from "../java/values";
import { Sequence } from "../jdk/sequence";
import { beanProperty } from "./beans";
import { componentOf } from "./children";
import { registration } from "./listeners";

interface Binder {
  bean: Value;
  bindings: Binding[];
}

interface Binding {
  binder: Binder;
  field: Value;
  getter: Value;
  converted: boolean;
}

function show(run: Run, { field, getter, converted }: Binding, bean: Value): void {
  if (bean === null) return;
  const value =
    typeof getter === "string" ? beanProperty(run, bean, getter) : run.apply(getter, bean);
  if (value !== null) run.call(field, "setValue", converted ? UNKNOWN : value);
}

function bind(run: Run, binding: Binding, getter: Value | undefined): void {
  binding.getter = orUnknown(getter);
  binding.binder.bindings.push(binding);
  show(run, binding, binding.binder.bean);
}

function bindingOf(binder: Binder, field: Value | undefined): Binding {
  return { binder, field: orUnknown(field), getter: null, converted: false };
}

const BINDING_METHODS = methods<Binding>({
  asRequired: ({ field }, _, run) => void run.call(field, "setRequiredIndicatorVisible", true),
  withConverter: (binding) => void (binding.converted = true),
  "withValidator withNullRepresentation withValidationStatusHandler withStatusLabel": () =>
    undefined,
  bind: (binding, [getter, setter], run) => {
    bind(run, binding, getter);
    if (setter === null) run.call(binding.field, "setReadOnly", true);
  },
  bindReadOnly: (binding, [getter], run) => {
    bind(run, binding, getter);
    run.call(binding.field, "setReadOnly", true);
  },
});

const BINDER_METHODS: MethodTable<Binder> = methods<Binder>({
  "forField forMemberField": (binder, [field]) =>
    new Handle("Binding", bindingOf(binder, field), BINDING_METHODS),
  bind: (binder, [field, getter], run) => bind(run, bindingOf(binder, field), getter),
  bindInstanceFields: (binder, [form], run) => {
    if (!(form instanceof Instance)) return run.skip("The form is not known.");
    for (const member of form.model.members.fields.values()) {
      const field = readField(run, member, form);
      const bound = binder.bindings.some((binding) => binding.field === field);
      if (!bound && componentOf(run, field)?.entry.methods.has("setValue")) {
        bind(run, bindingOf(binder, field), member.name);
      }
    }
  },
  setBean: (binder, [bean = null], run) => {
    binder.bean = bean;
    for (const binding of binder.bindings.slice()) show(run, binding, bean);
  },
  readBean: ({ bindings }, [bean = null], run) => {
    for (const binding of bindings.slice()) show(run, binding, bean);
  },
  getFields: ({ bindings }) =>
    new Sequence(
      "Stream",
      bindings.map(({ field }) => field),
    ),
  removeBinding: (binder, [field]) => {
    binder.bindings = binder.bindings.filter((binding) => binding.field !== field);
  },
  getBean: ({ bean }, _, run) => (run.trial ? UNKNOWN : bean),
  setReadOnly: ({ bindings }, args, run) => {
    for (const { field } of bindings.slice()) run.call(field, "setReadOnly", ...args);
  },
  "addValueChangeListener addStatusChangeListener withValidator": registration,
});

export const BINDER_STATICS = statics("Binder BeanValidationBinder", {
  new: () => new Handle<Binder>("Binder", { bean: null, bindings: [] }, BINDER_METHODS),
});

package judged;

import com.googlecode.gentyref.GenericTypeReflector;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.stream.*;

/** An argument as Java code, and the way to make it here. */
record Argument(String code, Callable<Object> make) {
  private static final List<Method> SAMPLES = Arrays.stream(Samples.class.getMethods())
      .filter(each -> Modifier.isStatic(each.getModifiers()) && each.getParameterCount() == 0)
      .sorted(Comparator.comparing(Method::getName)).toList();

  static String nameOf(Class<?> type) {
    return type.getCanonicalName().replace("com.vaadin.flow.component.", "~").replace("java.lang.", "");
  }

  /** What a parameter is tried with, the most ordinary first. Empty if there is no sample of its type. */
  static List<Argument> forType(Type type, boolean isVarargs) {
    Class<?> raw = GenericTypeReflector.erase(type);
    if (isVarargs) return forVarargs(GenericTypeReflector.getArrayComponentType(type));
    List<Argument> found = new ArrayList<>(ordinary(type, raw));
    if (!found.isEmpty() && !raw.isPrimitive()) found.add(new Argument("(" + nameOf(raw == Object.class ? String.class : raw) + ") null", () -> null));
    return found;
  }

  private static List<Argument> forVarargs(Type element) {
    Class<?> raw = GenericTypeReflector.erase(element);
    return forType(element, false).stream().map(each -> new Argument(each.code, () -> {
      Object array = Array.newInstance(raw, 1);
      Array.set(array, 0, each.make.call());
      return array;
    })).toList();
  }

  private static List<Argument> ordinary(Type type, Class<?> raw) {
    if (raw == boolean.class || raw == Boolean.class) return literals("%s", true, false);
    if (raw == int.class || raw == Integer.class) return literals("%s", 2, 0, -1);
    if (raw == double.class || raw == Double.class) return literals("%s", 2.5, 0.0, -1.0);
    if (raw == float.class) return literals("%sf", 2.5f, -1f);
    if (raw == String.class || raw == Object.class) return literals("\"%s\"", "a", "b c", "");
    if (raw.isEnum()) {
      Enum<?>[] all = (Enum<?>[]) raw.getEnumConstants();
      return Stream.of(0, all.length / 2, all.length - 1).distinct().filter(index -> all.length > 0).map(index -> all[index])
          .map(each -> new Argument(nameOf(raw) + "." + each.name(), () -> each)).toList();
    }
    Class<?> wanted = raw == com.vaadin.flow.component.HasElement.class ? com.vaadin.flow.component.Component.class : raw;
    return SAMPLES.stream()
        .filter(each -> each.getReturnType() == wanted)
        .filter(each -> each.getGenericReturnType() instanceof Class || GenericTypeReflector.isSuperType(type, each.getGenericReturnType()))
        .map(each -> new Argument(each.getName() + "()", () -> each.invoke(null))).toList();
  }

  private static List<Argument> literals(String form, Object... values) {
    return Arrays.stream(values).map(each -> new Argument(form.formatted(each), () -> each)).toList();
  }
}

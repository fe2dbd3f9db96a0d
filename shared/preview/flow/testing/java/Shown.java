package judged;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import java.time.*;
import java.util.*;
import java.util.stream.Stream;

/** A result as text that is the same in every run. */
public class Shown {
  public static String of(Object value, Object subject) {
    if (value == null) return "null";
    if (value instanceof String) return "\"" + value + "\"";
    if (value instanceof Boolean || value instanceof Number) return value.toString();
    if (value == subject) return "this";
    if (value instanceof Enum<?> constant) return constant.name();
    if (value instanceof Optional<?> optional) return optional.isEmpty() ? "empty" : "of " + of(optional.get(), subject);
    if (value instanceof Component component) return component.getClass().getSimpleName() + component.getId().map(Shown::own).orElse("");
    if (value instanceof Element element) return element.isTextNode() ? "text" : "<" + element.getTag() + ">";
    if (value instanceof Stream<?> stream) return of(stream.toList(), subject);
    if (value instanceof Object[] array) return of(Arrays.asList(array), subject);
    if (value instanceof Collection<?> collection) {
      List<String> items = new ArrayList<>();
      for (Object item : collection) items.add(of(item, subject));
      return items.toString();
    }
    boolean prints = value instanceof LocalDate || value instanceof LocalTime || value instanceof LocalDateTime
        || value instanceof Instant || value instanceof Duration || value instanceof Locale || value instanceof OptionalInt;
    return prints ? value.toString() : "object";
  }

  /** Flow makes up the longer ids. */
  private static String own(String id) {
    return id.length() == 1 ? "#" + id : "";
  }
}

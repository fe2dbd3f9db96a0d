package judged;

import com.vaadin.flow.component.*;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.Route;
import java.lang.reflect.*;
import java.nio.file.*;
import java.util.*;
import java.util.function.Supplier;
import java.util.stream.*;

/** Runs the written cases that a file lists, then the generated ones, and writes Flow's answers as JSON. */
public class FlowJudge {
  private final Server server;
  private final List<String> generated = new ArrayList<>();

  private FlowJudge(Server server) { this.server = server; }

  public static void main(String[] files) throws Exception {
    List<Class<? extends Component>> views = new ArrayList<>();
    for (String name : new TreeSet<>(List.of(Path.of("judged").toFile().list()))) {
      Class<?> type = Class.forName("judged." + name.replace(".class", ""), false, FlowJudge.class.getClassLoader());
      if (type.isAnnotationPresent(Route.class)) views.add(type.asSubclass(Component.class));
    }
    FlowJudge judge = new FlowJudge(new Server(views));
    List<String> written = new ArrayList<>();
    for (String name : Files.readAllLines(Path.of(files[0]))) written.add(quoted(judge.answerOf(Class.forName(name))));
    new Generator(judge).run();
    Files.writeString(Path.of(files[1]), "{\"written\":" + written + ",\"generated\":" + judge.generated + "}");
    System.exit(0);
  }

  private String answerOf(Class<?> written) {
    try {
      server.openUi();
      Object value = written.getMethod("run").invoke(null);
      if (!(value instanceof Supplier<?> later)) return String.valueOf(value);
      server.respond();
      return String.valueOf(later.get());
    } catch (Throwable thrown) {
      return failure(thrown instanceof InvocationTargetException ? thrown.getCause() : thrown);
    }
  }

  void subject(Class<?> type, String code) {
    generated.add("{\"type\":" + quoted(Argument.nameOf(type)) + ",\"maker\":" + quoted(code) + "}");
  }

  void constants(Class<?> type) throws Exception {
    generated.add("{\"steps\":[" + step("values()", Shown.of(type.getEnumConstants(), null)) + "]}");
    for (Method method : Generator.sorted(type.getDeclaredMethods())) {
      if (method.getModifiers() != Modifier.PUBLIC || method.getParameterCount() > 0 || method.getReturnType() != String.class) continue;
      List<String> steps = new ArrayList<>();
      for (Object constant : type.getEnumConstants()) {
        steps.add(step(((Enum<?>) constant).name() + "." + method.getName() + "()", Shown.of(method.invoke(constant), null)));
      }
      generated.add("{\"steps\":" + steps + "}");
    }
  }

  /** Makes a subject, and goes through the calls until one throws. Says whether none did. */
  boolean attempt(Call maker, List<Call> calls, boolean withTree) {
    List<String> steps = new ArrayList<>();
    String code = maker.code(), tree = "null";
    boolean isSound = true;
    try {
      server.openUi();
      Samples.forget(null);
      Object subject = maker.run(null);
      if (calls.isEmpty()) steps.add(step(code, ""));
      for (Call call : calls) {
        code = call.code();
        Object result = call.run(subject);
        steps.add(step(code, call.isVoid() ? "" : Shown.of(result, subject)));
      }
      code = "tree";
      Element root = withTree ? Samples.attach(subject) : null;
      if (root != null) {
        server.respond();
        tree = treeOf(root);
      }
    } catch (Throwable thrown) {
      steps.add(step(code, failure(thrown)));
      isSound = false;
    }
    generated.add("{\"steps\":" + steps + ",\"tree\":" + tree + "}");
    return isSound;
  }

  private static String failure(Throwable thrown) {
    if (System.getenv("FLOW_TRACES") != null) thrown.printStackTrace();
    return "!" + thrown.getClass().getSimpleName();
  }

  private static String treeOf(Element element) {
    if (element.isTextNode()) return quoted(element.getText());
    return "{\"tag\":" + quoted(element.getTag()) + ",\"visible\":" + element.isVisible()
        + ",\"attributes\":" + object(element.getAttributeNames().map(name -> quoted(name) + ":" + quoted(element.getAttribute(name))))
        + ",\"properties\":" + object(element.getPropertyNames().map(name -> quoted(name) + ":" + json(element.getPropertyRaw(name))))
        + ",\"children\":" + element.getChildren().map(FlowJudge::treeOf).toList() + "}";
  }

  private static String json(Object value) {
    if (value instanceof String text) return quoted(text);
    if (value instanceof Double number && !Double.isFinite(number)) return "null";
    try {
      // elemental.json prints a plain value as JavaScript would, and Jackson prints JSON.
      var print = value.getClass().getMethod("toJson");
      return (String) print.invoke(value);
    } catch (InvocationTargetException failure) {
      throw (RuntimeException) failure.getCause();
    } catch (ReflectiveOperationException | NullPointerException plain) {
      return String.valueOf(value);
    }
  }

  private static String object(Stream<String> entries) {
    return entries.collect(Collectors.joining(",", "{", "}"));
  }

  private static String step(String code, String answer) {
    return "[" + quoted(code) + "," + quoted(answer) + "]";
  }

  private static String quoted(String text) {
    if (text == null) return "null";
    StringBuilder json = new StringBuilder("\"");
    for (char unit : text.toCharArray()) {
      json.append(unit < ' ' || unit == '"' || unit == '\\' ? "\\u%04x".formatted((int) unit) : unit);
    }
    return json + "\"";
  }
}

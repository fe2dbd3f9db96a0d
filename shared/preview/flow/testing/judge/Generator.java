package judged;

import com.googlecode.gentyref.*;
import com.vaadin.flow.component.Component;
import java.io.File;
import java.lang.reflect.*;
import java.util.*;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Finds Flow's classes by reflection, and has the judge try each of their members. */
class Generator {
  private static final int SEQUENCES = 4, STEPS = 6;
  private static final String GETTER = "(get|is|has)[A-Z].*";
  /** The UI has cases of its own, and the others are no API for a demo. */
  private static final String LEFT_OUT = ".*\\.(UI|internal|webcomponent|page|ai|trigger|fieldhighlighter|littemplate|react)\\b.*";

  private final FlowJudge judge;
  /** An inherited method that changes something is tried on the first class that has it. */
  private final Set<String> tried = new HashSet<>();

  Generator(FlowJudge judge) { this.judge = judge; }

  void run() throws Exception {
    for (Method maker : sorted(Subjects.class.getDeclaredMethods())) {
      if (Modifier.isPublic(maker.getModifiers())) exercise(maker.getGenericReturnType(), new Call(maker, List.of()));
    }
    for (Class<?> type : classes()) {
      boolean isBean = type.getName().matches(".*(I18[nN].*|(Group|List)Item)");
      if (type.isEnum()) {
        judge.subject(type, "");
        judge.constants(type);
      } else if ((Component.class.isAssignableFrom(type) || isBean) && !Modifier.isAbstract(type.getModifiers())) {
        exerciseClass(type);
      }
    }
  }

  private void exerciseClass(Class<?> type) {
    Type[] variables = type.getTypeParameters();
    if (variables.length > 1) return;
    Type exact = variables.length == 0 ? type : TypeFactory.parameterizedClass(type, String.class);
    List<Call> makers = sorted(type.getConstructors()).stream()
        .sorted(Comparator.comparing(Constructor::getParameterCount)).flatMap(each -> Call.of(each, exact).stream()).toList();
    if (makers.isEmpty() || !exercise(exact, makers.get(0))) return;
    for (Call maker : makers.subList(1, makers.size())) judge.attempt(maker, List.of(), true);
  }

  private boolean exercise(Type type, Call maker) {
    Class<?> raw = GenericTypeReflector.erase(type);
    judge.subject(raw, maker.code());
    if (!judge.attempt(maker, List.of(), true)) return false;
    List<Call> getters = new ArrayList<>(), changes = new ArrayList<>(), sound = new ArrayList<>();
    boolean isPrepared = maker.member() instanceof Method;
    for (Method method : sorted(raw.getMethods())) {
      if (Modifier.isStatic(method.getModifiers()) || method.getDeclaringClass() == Object.class || isBridged(method, raw)) continue;
      // These need Spring Data, which Flow leaves to the application.
      if (method.getName().endsWith("Pageable")) continue;
      // A hash differs from run to run, and a bridge takes arguments that the compiler would refuse.
      if (method.getName().equals("hashCode") || method.isBridge() && List.of(method.getParameterTypes()).contains(Object.class)) continue;
      if (method.getParameterCount() == 0 && method.getName().matches(GETTER)) getters.addAll(Call.of(method, type));
      else if (tried.add(method + (isPrepared && !isGeneral(method) ? maker.code() : ""))) changes.addAll(Call.of(method, type));
      else if (method.getName().matches("setValue|clear|setEnabled|add|remove|removeAll")) changes.addAll(Call.of(method, type));
    }
    List<Call> readable = new ArrayList<>();
    for (Call getter : getters) {
      boolean isNew = tried.add(getter.member().toString());
      if (!isNew && isGeneral((Method) getter.member())) continue;
      if (judge.attempt(maker, List.of(getter), false)) readable.add(getter);
    }
    for (Call change : changes) {
      if (judge.attempt(maker, withGetters(List.of(change), getters), true) && !change.code().contains("null")) sound.add(change);
    }
    Random random = new Random(maker.code().hashCode());
    for (int count = 0; count < SEQUENCES * (isPrepared ? 4 : 1) && sound.size() > STEPS; count++) {
      List<Call> steps = random.ints(STEPS, 0, sound.size()).mapToObj(sound::get).toList();
      judge.attempt(maker, withGetters(steps, getters), true);
    }
    return true;
  }

  /** After the calls come the getters of what they have set, and of the value. */
  private static List<Call> withGetters(List<Call> calls, List<Call> getters) {
    Set<String> nouns = new HashSet<>();
    for (Call call : calls) {
      String name = call.member().getName();
      nouns.add(name.replaceFirst("^(set|add|remove|with)", "").replaceFirst("s$", ""));
      if (name.matches("setValue|clear")) nouns.addAll(List.of("Value", "Invalid", "Empty"));
      if (name.matches("(?i).*select.*|(add|remove|replace).*Tab.*")) nouns.addAll(List.of("SelectedItem", "SelectedIndex"));
      if (name.matches("(add|remove)(All|Items?.*|Component(s|A.*))?")) nouns.addAll(List.of("Item", "Children"));
    }
    return Stream.concat(calls.stream(), getters.stream().filter(each ->
        nouns.contains(each.member().getName().replaceFirst("^(get|is|has)", "").replaceFirst("s$", "")))).toList();
  }

  /** What every component has from `Component` itself and from the commonest interfaces. */
  private static boolean isGeneral(Method method) {
    return method.getDeclaringClass().getSimpleName().matches("Component|HasStyle|HasSize|HasElement|HasTheme|(At|De)tachNotifier");
  }

  private static boolean isBridged(Method method, Class<?> type) {
    return method.isBridge() && Arrays.stream(type.getMethods()).anyMatch(other ->
        !other.isBridge() && other.getName().equals(method.getName()) && other.getParameterCount() == method.getParameterCount());
  }

  static <T extends Executable> List<T> sorted(T[] members) {
    return Arrays.stream(members).sorted(Comparator.comparing((T each) -> each.getName()).thenComparing(Object::toString)).toList();
  }

  private static List<Class<?>> classes() throws Exception {
    TreeSet<String> names = new TreeSet<>();
    for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!path.endsWith(".jar")) continue;
      try (JarFile jar = new JarFile(path)) {
        jar.stream().map(entry -> entry.getName().replace('/', '.'))
            .filter(name -> name.matches("com\\.vaadin\\.flow\\.(component\\..*|dom\\.Style.*|data\\.value.*|theme.*Icon)\\.class") && !name.matches(LEFT_OUT))
            .forEach(name -> names.add(name.substring(0, name.length() - ".class".length())));
      }
    }
    List<Class<?>> classes = new ArrayList<>();
    for (String name : names) {
      Class<?> type = Class.forName(name, false, Generator.class.getClassLoader());
      if (isPublic(type)) classes.add(type);
    }
    return classes;
  }

  private static boolean isPublic(Class<?> type) {
    return type == null || Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass());
  }
}

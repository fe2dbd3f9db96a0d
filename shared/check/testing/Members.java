import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a line for each named class and each supertype: its name, and what it declares. */
public class Members {
  public static void main(String[] args) throws Exception {
    Deque<Class<?>> open = new ArrayDeque<>();
    for (String name : Files.readAllLines(Path.of(args[0]))) {
      try {
        open.add(Class.forName(name.replaceAll("(?<=\\.[A-Z]\\w{0,99})\\.", "\\$")
            .replaceAll("(?<=\\$\\w{1,99})\\.", "\\$"), false, Members.class.getClassLoader()));
      } catch (ClassNotFoundException | LinkageError absent) {
        // This release does not have it.
      }
    }
    Set<Class<?>> seen = new HashSet<>();
    List<String> lines = new ArrayList<>();
    while (!open.isEmpty()) {
      Class<?> type = open.remove();
      if (!seen.add(type)) continue;
      List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
      if (type.getSuperclass() != null) parents.add(type.getSuperclass());
      open.addAll(parents);
      List<String> words = new ArrayList<>(List.of(type.getCanonicalName()));
      for (Class<?> parent : parents) words.add("^" + parent.getCanonicalName());
      try {
        addMembers(type, words);
      } catch (LinkageError needsAnotherJar) {
        words.add("?");
      }
      lines.add(String.join(" ", words));
    }
    Files.write(Path.of(args[1]), lines);
  }

  static void addMembers(Class<?> type, List<String> words) {
    for (Class<?> nested : type.getDeclaredClasses())
      if (isVisible(nested.getModifiers())) words.add("#" + nested.getSimpleName());
    for (Field field : type.getDeclaredFields())
      if (isVisible(field.getModifiers())) words.add(field.getName());
    for (Executable constructor : type.getDeclaredConstructors())
      if (isVisible(constructor.getModifiers())) words.add("new" + parameters(constructor));
    for (Method method : type.getDeclaredMethods())
      if (isVisible(method.getModifiers()) && !method.isSynthetic())
        words.add(method.getName() + parameters(method) + result(method));
  }

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  static String parameters(Executable code) {
    String list = Arrays.stream(code.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(","));
    return "(" + (code.isVarArgs() ? list.replaceAll("\\[]$", "...") : list) + ")";
  }

  static String result(Method method) {
    Class<?> type = method.getReturnType();
    boolean isVariable = method.getGenericReturnType() instanceof TypeVariable;
    return isVariable || type.isPrimitive() || type.isArray() ? "" : type.getCanonicalName();
  }
}

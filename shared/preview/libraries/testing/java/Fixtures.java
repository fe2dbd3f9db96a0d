package judged;

import java.util.*;
import java.util.function.*;

/** What every snippet can use. */
public class Fixtures {
  enum Size { SMALL, MEDIUM, LARGE }

  enum Operation implements IntBinaryOperator {
    PLUS("+") { public int applyAsInt(int a, int b) { return a + b; } },
    TIMES("*") { public int applyAsInt(int a, int b) { return a * b; } };

    final String sign;
    Operation(String sign) { this.sign = sign; }
  }

  record Point(int x, int y) {
    Point { if (x < 0) throw new IllegalArgumentException("x is " + x); }
    Point(int both) { this(both, both); }
  }

  record Person(String name, int age, double height, Size size) {}

  sealed interface Shape permits Circle, Frame {}
  record Circle(double radius) implements Shape {}
  record Frame(Shape inner, Point corner) implements Shape {}

  interface Named {
    String name();
    default String greeting() { return "Hello, " + name(); }
  }

  static class Animal implements Named {
    final StringBuilder log = new StringBuilder("field;");
    String kind = "animal";
    { log.append("block;"); }
    Animal() { log.append("sees ").append(name()).append(";"); }
    public String name() { return "animal"; }
    static String family() { return "animals"; }
    class Tail { String owner() { return Animal.this.name() + " " + kind; } }
  }

  static class Dog extends Animal {
    String kind = "dog";
    String name = "Rex";
    Dog() { log.append("dog;"); }
    @Override public String name() { return name; }
    @Override public String greeting() { return super.greeting() + "!"; }
    static String family() { return "dogs"; }
  }

  static class Resource implements AutoCloseable {
    final List<String> log;
    final String name;
    Resource(List<String> log, String name) { this.log = log; this.name = name; }
    public void close() { log.add(name); if (name.equals("bad")) throw new IllegalStateException("closing"); }
  }

  static class Refusal extends Exception {
    final int code;
    Refusal(int code) { super("refused " + code); this.code = code; }
  }

  static class Box<T> { T value; Box(T value) { this.value = value; } T get() { return value; } }

  /** It has the simple name of a class of the JDK. */
  static class Stack { int size() { return 42; } }

  static String pick(int value) { return "int"; }
  static String pick(long value) { return "long"; }
  static String pick(double value) { return "double"; }
  static String pick(char value) { return "char"; }
  static String pick(Integer value) { return "Integer"; }
  static String pick(String value) { return "String"; }
  static String pick(Collection<?> value) { return "Collection"; }
  static String pick(Object value) { return "Object"; }
  static String pick(Object first, Object... rest) { return "varargs " + rest.length; }

  /** True, but not to the interpreter. */
  static boolean unknown() { return System.getenv("NO_SUCH_VARIABLE") == null; }
  static void fill(List<Integer> list) { list.add(1); }
  static int factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }
  static List<Integer> numbers() { return new ArrayList<>(List.of(5, 3, 1, 4, 1, 2)); }

  static List<Person> people() {
    return List.of(
        new Person("Ann", 31, 1.62, Size.SMALL), new Person("Bob", 25, 1.8, Size.LARGE),
        new Person("cy", 31, 1.75, Size.MEDIUM), new Person("Dee", 47, 1.7, Size.SMALL));
  }
}

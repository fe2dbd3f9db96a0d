package judged;

import java.lang.annotation.*;
import java.util.*;
import java.util.function.*;

/** For the snippets on static types and on reflection. */
public class Typing {
  static String kind(Object o) { return "object"; }
  static String kind(String s) { return "string"; }
  static String kind(Number n) { return "number"; }
  static String kind(int n) { return "int"; }
  static String many(Collection<?> all) { return "collection"; }
  static String many(List<?> all) { return "list"; }
  static String many(Object... all) { return "varargs" + all.length; }
  static String gives(IntSupplier f) { return "ints"; }
  static String gives(Supplier<Object> f) { return "objects"; }
  static String date(java.util.Date d) { return "util"; }
  static String date(java.sql.Date d) { return "sql"; }
  static <T> T same(T value) { return value; }
  static <T> T either(T a, T b) { return a; }
  static <T> String erased(T value) { return kind(value); }
  static <T extends Number> String bounded(T value) { return kind(value); }
  static <T extends Comparable<T>> T larger(T a, T b) { return a.compareTo(b) > 0 ? a : b; }
  static <T, R> R applied(T value, Function<? super T, ? extends R> f) { return f.apply(value); }

  static class Cell<T> {
    T value;
    Cell(T value) { this.value = value; }
    T get() { return value; }
    String take(T item) { return "cell"; }
    <R> Cell<R> map(Function<T, R> f) { return new Cell<>(f.apply(value)); }
  }

  static class TextCell extends Cell<String> {
    TextCell() { super("t"); }
    @Override String take(String item) { return "text"; }
    String take(Integer item) { return "integer"; }
  }

  static class Secret {
    private String name = "field";
    String show() { return name; }
  }

  static class Late {
    static final String NAME = "n" + (1 + 2);
    static { started = true; }
  }

  static boolean started;

  @Retention(RetentionPolicy.RUNTIME) @Inherited @interface Kept { String value() default "k"; }
  @interface Dropped {}

  @Kept("base") @Dropped static class Marked<K extends Comparable<K>, V> implements Supplier<List<V>> {
    Map<K, List<? super Integer>> index;
    List<? extends Number>[] rows;
    public List<V> get() { return null; }
    <T extends Number & Runnable> void put(@Kept T key, int count) {}
  }

  static class Heir extends Marked<String, Long> {}

  record Pair<A>(@Kept A first, List<String> rest) {}

  static StackTraceElement thrownAt() { return new IllegalStateException().getStackTrace()[0]; }
}

import java.util.*;
import java.util.stream.*;

/** Ordinary Java, of the kinds that demos and their libraries are made of. */
public class Work {
  enum Team { RED, GREEN, BLUE }

  record Person(int id, String name, int age, double score, Team team) {}

  static class Node {
    final int key;
    Node left, right;

    Node(int key) { this.key = key; }

    Node with(int next) {
      if (next < key) left = left == null ? new Node(next) : left.with(next);
      else right = right == null ? new Node(next) : right.with(next);
      return this;
    }

    int depth() {
      return 1 + Math.max(left == null ? 0 : left.depth(), right == null ? 0 : right.depth());
    }
  }

  static List<Person> people(int count) {
    List<Person> all = new ArrayList<>();
    for (int i = 0; i < count; i++)
      all.add(new Person(i, "Person " + i, 18 + i * 7 % 60, i % 100 / 4.0, Team.values()[i % 3]));
    return all;
  }

  static String records() {
    int sum = 0;
    for (Person person : people(40_000))
      if (person.equals(new Person(person.id(), person.name(), 30, person.score(), person.team())))
        sum += person.toString().length();
    return "" + sum;
  }

  static String collections() {
    Map<String, Integer> counts = new HashMap<>();
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 40_000; i++) {
      String word = "w" + i * 31 % 5_000;
      counts.put(word, counts.getOrDefault(word, 0) + 1);
      if (i % 4 == 0) words.add(word);
    }
    Collections.sort(words);
    StringBuilder text = new StringBuilder();
    for (String word : new TreeSet<>(words)) text.append(word).append(counts.get(word));
    return counts.size() + " " + text.length();
  }

  static String streams() {
    List<Person> all = people(20_000);
    Map<Integer, Long> byAge =
        all.stream().filter(p -> p.score() > 5).collect(Collectors.groupingBy(Person::age, Collectors.counting()));
    String oldest =
        all.stream()
            .sorted(Comparator.comparing(Person::age).reversed().thenComparing(Person::name))
            .limit(3)
            .map(Person::name)
            .collect(Collectors.joining(", "));
    return byAge.size() + " " + oldest + " " + all.stream().mapToInt(p -> p.name().length()).sum();
  }

  static int fibonacci(int n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
  }

  static String recursion() {
    Node root = new Node(5_000);
    for (int i = 0; i < 10_000; i++) root.with(i * 7_919 % 10_007);
    return fibonacci(25) + " " + root.depth();
  }

  /** Prints each kind's processor time in milliseconds, and its result. */
  public static void main(String[] kinds) throws Exception {
    var clock = java.lang.management.ManagementFactory.getThreadMXBean();
    for (String kind : kinds) {
      var method = Work.class.getDeclaredMethod(kind);
      // The first call links lambdas and loads classes, which is the JVM's start and not its pace.
      method.invoke(null);
      long start = clock.getCurrentThreadCpuTime();
      Object result = method.invoke(null);
      System.out.println((clock.getCurrentThreadCpuTime() - start) / 1e6 + "\t" + result);
    }
  }
}

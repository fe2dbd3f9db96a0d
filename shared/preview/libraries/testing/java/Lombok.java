package judged;

import java.util.*;
import lombok.*;
import lombok.experimental.*;
import lombok.experimental.Delegate;

/** Classes that the real Lombok completes. */
public class Lombok {
  @Data @Builder(toBuilder = true) @NoArgsConstructor @AllArgsConstructor
  public static class Order {
    private String name;
    @Builder.Default private int count = 2;
    private boolean paid;
    private double price;
    @Singular private List<String> items;
  }

  @Value @With
  public static class Money { long cents; String currency; }

  @Getter @Setter @Accessors(chain = true) @ToString(callSuper = false, exclude = "secret") @EqualsAndHashCode(of = "id")
  public static class User { private Long id; private String secret; private int[] scores = {1}; }

  @Getter @Setter @Accessors(fluent = true) @RequiredArgsConstructor(staticName = "of")
  public static class Label { private final String key; @NonNull private String text; private Boolean bold; }

  @Getter @SuperBuilder @ToString
  public static class Vehicle { private final int wheels; }

  @Getter @SuperBuilder @ToString(callSuper = true)
  public static class Car extends Vehicle { private final String make; }

  @Getter @RequiredArgsConstructor
  public enum Level { LOW(1), HIGH(9); private final int weight; }

  public static class Names {
    @Delegate private final List<String> names = new ArrayList<>();
    @Getter(lazy = true) private final int firstSize = names.size();
  }

  @UtilityClass
  public static class Texts {
    public String shout(String text) { return text == null ? "silence" : text.toUpperCase() + "!"; }
    public <T> T second(List<T> list) { return list.get(1); }
  }

  @ExtensionMethod({Texts.class, Arrays.class})
  public static class Extended {
    public static String run(String text) {
      int[] numbers = {3, 1};
      numbers.sort();
      List<String> list = List.of("a", "b");
      return text.shout() + list.second() + numbers[0];
    }

    @SneakyThrows public static void fail() { throw new java.io.IOException("sneaky"); }
  }
}

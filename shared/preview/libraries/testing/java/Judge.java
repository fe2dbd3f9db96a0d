package judged;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** Runs the methods that one file lists, and writes their answers to another as JSON. */
public class Judge {
  public static void main(String[] files) throws Exception {
    StringJoiner answers = new StringJoiner(",\n", "[", "]");
    for (String line : Files.readAllLines(Path.of(files[0]))) {
      String[] place = line.split(" ");
      try {
        Object value = Class.forName(place[0]).getMethod(place[1]).invoke(null);
        String type = value == null ? "" : value.getClass().getName();
        boolean isPlain = type.matches("java\\.lang\\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double)");
        answers.add(answer(isPlain ? value.getClass().getSimpleName() : "Object", String.valueOf(value)));
      } catch (InvocationTargetException failure) {
        Throwable cause = failure.getCause();
        answers.add(answer("throws " + cause.getClass().getSimpleName(), String.valueOf(cause.getMessage())));
      }
    }
    Files.writeString(Path.of(files[1]), answers.toString());
  }

  private static String answer(String type, String text) {
    StringBuilder json = new StringBuilder("{\"type\":\"" + type + "\",\"text\":\"");
    text.chars().forEach(unit -> json.append("\\u").append(Integer.toHexString(unit | 0x10000), 1, 5));
    return json + "\"}";
  }
}

package judged;

import com.fasterxml.jackson.annotation.*;
import java.math.BigDecimal;
import java.util.*;

/** Beans for the JSON mappers. */
public class Beans {
  public enum Curve {
    SMOOTH, STEP_LINE;
    @JsonValue public String key() { return name().toLowerCase(); }
  }

  public enum Side { LEFT, RIGHT; @Override public String toString() { return "side " + ordinal(); } }

  public static class Base { private long id = 7; public long getId() { return id; } public void setId(long id) { this.id = id; } }

  public static class Chart extends Base {
    private String title = "A \"b\"\n<é>";
    private Double width;
    private boolean shown = true;
    private List<Integer> data = new ArrayList<>(List.of(1, 2));
    public Curve curve = Curve.STEP_LINE;
    public Side side = Side.RIGHT;
    public BigDecimal price = new BigDecimal("1.50");
    public Map<String, Object> extra = new TreeMap<>(Map.of("f", 0.1f, "c", 'x'));
    public String[] tags = {};
    private int hidden = 1;
    public String getTitle() { return title; }
    public void setTitle(String title) { this.title = title; }
    public Double getWidth() { return width; }
    public void setWidth(Double width) { this.width = width; }
    public boolean isShown() { return shown; }
    public List<Integer> getData() { return data; }
  }

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  @JsonIgnoreProperties(value = "dropped", ignoreUnknown = true)
  public static class Marked {
    @JsonProperty("first_name") private String name = "Ann";
    public String empty = "";
    public List<String> none = List.of();
    public int zero;
    public int dropped = 1;
    @JsonIgnore public int secret = 2;
    @JsonInclude(JsonInclude.Include.ALWAYS) public String kept;
    @JsonAnyGetter public Map<String, Object> others() { return Map.of("any", 1); }
  }

  public static class Axes {
    private String xAxis = "x";
    public String getXAxis() { return xAxis; }
  }

  @JsonPropertyOrder({"z", "url"})
  public static class Ordered {
    public int a = 1;
    public int z = 2;
    @JsonGetter("url") public String address() { return "u"; }
  }

  public record Range(int to, @JsonProperty("start") int from, List<Curve> curves) {}
}

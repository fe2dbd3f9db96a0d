package judged;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.core.*;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.annotation.*;
import com.fasterxml.jackson.databind.ser.std.*;
import java.io.IOException;
import java.util.*;

/** Beans that need a mapper to be set up, or that bring their own serializers. */
public class Configured {
  public static class Hidden {
    private int first = 1;
    protected int second = 2;
    int third = 3;
    public int getFourth() { return 4; }
    public boolean isFifth() { return true; }
  }

  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.NON_PRIVATE, getterVisibility = JsonAutoDetect.Visibility.NONE)
  public static class Detected extends Hidden {}

  public record Colour(int red, int green) {}

  public static class ColourWriter extends StdSerializer<Colour> {
    public ColourWriter() { super(Colour.class); }

    @Override public void serialize(Colour colour, JsonGenerator out, SerializerProvider provider) throws IOException {
      out.writeStartObject();
      out.writeNumberField("r", colour.red() / 2.0);
      out.writeArrayFieldStart("all");
      out.writeString("g" + colour.green());
      out.writeNull();
      out.writeObject(List.of(true));
      out.writeEndArray();
      provider.defaultSerializeField("side", Beans.Side.LEFT, out);
      out.writeEndObject();
    }
  }

  public static class ColourReader extends JsonDeserializer<Colour> {
    @Override public Colour deserialize(JsonParser in, DeserializationContext context) throws IOException {
      JsonNode node = in.getCodec().readTree(in);
      return new Colour(node.get(0).asInt(), node.get(1).asInt());
    }
  }

  public static class Styled {
    @JsonSerialize(using = ToStringSerializer.class) public long id = 7;
    @JsonRawValue public String format = "Intl.format";
    @JsonSerialize(using = ColourWriter.class) @JsonDeserialize(using = ColourReader.class) public Colour colour;
  }
}

package judged;

import com.vaadin.flow.component.*;
import com.vaadin.flow.component.accordion.AccordionPanel;
import com.vaadin.flow.component.html.*;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.data.provider.*;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.*;
import java.math.BigDecimal;
import java.time.*;
import java.util.*;

/** Each public method with no parameter is an argument for the parameters of its type. */
@SuppressWarnings("rawtypes")
public class Samples {
  /** A case gets the same component each time that it asks, so that it can add one and remove it. */
  private static Map<String, Component> made;
  private static Element root;

  public static void forget(Object unused) {
    made = new HashMap<>();
    root = null;
  }

  /** Says whose tree shows what happens to a subject that is no component. */
  static <T extends Component> T watched(T component) {
    root = component.getElement();
    return component;
  }

  public static Element attach(Object subject) {
    if (root == null && subject instanceof Component component) root = component.getElement();
    if (root != null) UI.getCurrent().getElement().appendChild(root);
    return root;
  }

  private static Component once(String id, Component fresh) {
    fresh.setId(id);
    made.putIfAbsent(id, fresh);
    return made.get(id);
  }

  public static Component p() { return once("p", new Span()); }
  public static Component q() { return once("q", new Span()); }
  public static Component text() { return new Text("t"); }
  public static Element elementP() { return p().getElement(); }
  public static Element elementQ() { return q().getElement(); }
  public static Tab tabA() { return (Tab) once("A", new Tab()); }
  public static Tab tabB() { return (Tab) once("B", new Tab()); }
  public static Tab tabC() { return (Tab) once("C", new Tab()); }
  public static AccordionPanel panel() { return (AccordionPanel) once("P", new AccordionPanel()); }
  public static SideNavItem navItem() { return (SideNavItem) once("N", new SideNavItem("n")); }
  public static ListItem listItem() { return (ListItem) once("L", new ListItem()); }
  public static Collection<Component> components() { return List.of(p(), q()); }
  public static Collection<String> collection() { return new ArrayList<>(List.of("a", "b c", "d")); }
  public static List<String> list() { return new ArrayList<>(List.of("a", "d")); }
  public static Set<String> set() { return new LinkedHashSet<>(List.of("d", "a")); }
  public static ListDataProvider<String> provider() { return new ListDataProvider<>(collection()); }
  public static LocalDate day() { return LocalDate.of(2024, 2, 29); }
  public static LocalDate earlierDay() { return LocalDate.of(1999, 1, 2); }
  public static LocalTime time() { return LocalTime.of(9, 30); }
  public static LocalTime timeExactly() { return LocalTime.of(23, 1, 2, 345678000); }
  public static LocalDateTime moment() { return day().atTime(time()); }
  public static LocalDateTime momentExactly() { return earlierDay().atTime(timeExactly()); }
  public static Instant instant() { return Instant.ofEpochSecond(86400); }
  public static Duration minutes() { return Duration.ofMinutes(30); }
  public static Duration oddMinutes() { return Duration.ofMinutes(7); }
  public static Locale locale() { return Locale.GERMANY; }
  public static BigDecimal decimal() { return new BigDecimal("1.50"); }
  public static ComponentEventListener listener() { return event -> {}; }
  public static HasValue.ValueChangeListener valueListener() { return event -> {}; }
  public static ItemLabelGenerator<String> labels() { return item -> "label " + item; }
  public static SerializablePredicate<String> notA() { return item -> !item.equals("a"); }
  public static SerializableFunction<String, String> function() { return item -> "f"; }
  public static SerializableComparator<String> backwards() { return (a, b) -> b.compareTo(a); }
  public static ValueProvider<String, String> values() { return item -> item; }
}

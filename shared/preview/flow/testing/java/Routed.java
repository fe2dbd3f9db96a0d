package judged;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.*;
import java.util.function.Consumer;

/** Views with each kind of route. They write down what they are told. */
public class Routed {
  static String log = "";
  static Consumer<BeforeEnterEvent> onEnter = event -> {};

  /** Starts a case afresh. */
  static void reset(Consumer<BeforeEnterEvent> listener) {
    log = "";
    onEnter = listener;
  }

  public static class Part extends Div implements BeforeEnterObserver, BeforeLeaveObserver, AfterNavigationObserver {
    private void note(String what) { log += what + getClass().getSimpleName() + " "; }
    { note("new"); addAttachListener(e -> note("attach")); addDetachListener(e -> note("detach")); }
    public void beforeEnter(BeforeEnterEvent event) { note("enter"); }
    public void beforeLeave(BeforeLeaveEvent event) { note("leave"); }
    public void afterNavigation(AfterNavigationEvent event) { note("after"); }
  }

  public static class Outer extends Part implements RouterLayout {}

  @ParentLayout(Outer.class)
  public static class Inner extends Part implements RouterLayout {}

  public static class Plain extends Part {}

  public static class Other extends Part {}

  public static class Gate extends Part {
    public void beforeEnter(BeforeEnterEvent event) { onEnter.accept(event); }
  }

  public static class Item extends Part implements HasUrlParameter<Integer> {
    public void setParameter(BeforeEvent event, Integer id) { log += "id=" + id + " "; }
  }

  public static class Files extends Part implements HasUrlParameter<String> {
    public void setParameter(BeforeEvent event, @WildcardParameter String path) { log += "path=" + path + " "; }
  }

  public static class Maybe extends Part implements HasUrlParameter<String> {
    public void setParameter(BeforeEvent event, @OptionalParameter String name) { log += "name=" + name + " "; }
  }

  /** The routes of one session, which no other case sees. */
  static RouteConfiguration routes() {
    reset(event -> {});
    RouteConfiguration routes = RouteConfiguration.forSessionScope();
    routes.setRoute("plain", Plain.class, Inner.class, Outer.class);
    routes.setRoute("user/:name/:tab?(a|b)", Other.class, Outer.class);
    routes.setRoute("gate", Gate.class);
    routes.setRoute("item", Item.class);
    routes.setRoute("files", Files.class);
    routes.setRoute("maybe", Maybe.class);
    return routes;
  }
}

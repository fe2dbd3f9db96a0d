package judged;

import com.vaadin.experimental.FeatureFlags;
import com.vaadin.flow.component.*;
import com.vaadin.flow.di.*;
import com.vaadin.flow.function.DeploymentConfiguration;
import com.vaadin.flow.router.*;
import com.vaadin.flow.server.*;
import com.vaadin.flow.server.startup.*;
import jakarta.servlet.ServletContext;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.locks.*;

/** As little of a server as Flow needs for a UI. */
class Server extends VaadinServletService {
  private final VaadinContext context = new VaadinServletContext(servletContext());
  private final DeploymentConfiguration configuration = standIn(DeploymentConfiguration.class);
  private final Instantiator instantiator = new DefaultInstantiator(this);
  private final Router router;
  /** Flow holds the current ones weakly. */
  private UI ui;

  Server(List<Class<? extends Component>> views) throws Exception {
    new LookupInitializer().initialize(context, new HashMap<>(), lookup -> context.setAttribute(Lookup.class, lookup));
    context.setAttribute(ApplicationConfiguration.class, standIn(ApplicationConfiguration.class));
    VaadinService.setCurrent(this);
    for (var feature : FeatureFlags.get(context).getFeatures()) {
      if (feature.getId().endsWith("Component")) feature.setEnabled(true);
    }
    router = new Router(ApplicationRouteRegistry.getInstance(context));
    views.forEach(RouteConfiguration.forRegistry(router.getRegistry())::setAnnotatedRoute);
  }

  void openUi() {
    ReentrantLock lock = new ReentrantLock();
    lock.lock();
    VaadinSession session = new VaadinSession(this) {
      @Override public Lock getLockInstance() { return lock; }
      @Override public DeploymentConfiguration getConfiguration() { return configuration; }
    };
    VaadinService.setCurrent(this);
    VaadinSession.setCurrent(session);
    ui = new UI();
    ui.getInternals().setSession(session);
    ui.getInternals().setFullAppId("judged");
    UI.setCurrent(ui);
    ui.doInit(standIn(VaadinRequest.class), 0, "judged");
    session.setErrorHandler(event -> Server.<RuntimeException>rethrow(event.getThrowable()));
  }

  /** Runs what was put off until the response. */
  void respond() {
    runPendingAccessTasks(ui.getSession());
    ui.getInternals().getStateTree().runExecutionsBeforeClientResponse();
  }

  @Override public VaadinContext getContext() { return context; }
  @Override public DeploymentConfiguration getDeploymentConfiguration() { return configuration; }
  @Override public Instantiator getInstantiator() { return instantiator; }
  @Override public Router getRouter() { return router; }
  @Override public ClassLoader getClassLoader() { return Server.class.getClassLoader(); }

  @SuppressWarnings("unchecked")
  static <T extends Throwable> void rethrow(Throwable thrown) throws T { throw (T) thrown; }

  private static ServletContext servletContext() {
    Map<Object, Object> attributes = new HashMap<>();
    return proxy(ServletContext.class, (self, method, args) -> switch (method.getName()) {
      case "getAttribute" -> attributes.get(args[0]);
      case "setAttribute" -> attributes.put(args[0], args[1]);
      case "getClassLoader" -> Server.class.getClassLoader();
      default -> method.getReturnType() == int.class ? 0 : null;
    });
  }

  /** It is in production, and has the default of each setting. */
  private static <T> T standIn(Class<T> type) {
    return proxy(type, (self, method, args) -> {
      if (method.getName().equals("isProductionMode")) return true;
      if (method.isDefault()) return InvocationHandler.invokeDefault(self, method, args);
      if (method.getName().endsWith("Property")) return args[1];
      return method.getReturnType() == boolean.class ? false : method.getReturnType() == int.class ? 0 : null;
    });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(Server.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}

package judged;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;

@Route("home")
public class Home extends Div {}

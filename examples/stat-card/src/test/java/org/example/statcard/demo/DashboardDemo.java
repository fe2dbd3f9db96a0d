/*-
 * #%L
 * Stat Card Add-on
 * %%
 * Copyright (C) 2026 The Demo Browser project
 * %%
 * Licensed under the Apache License, Version 2.0 (the "License");
 * you may not use this file except in compliance with the License.
 * You may obtain a copy of the License at
 *
 *      http://www.apache.org/licenses/LICENSE-2.0
 *
 * Unless required by applicable law or agreed to in writing, software
 * distributed under the License is distributed on an "AS IS" BASIS,
 * WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or implied.
 * See the License for the specific language governing permissions and
 * limitations under the License.
 * #L%
 */
package org.example.statcard.demo;

import com.flowingcode.vaadin.addons.demo.DemoHelper; // hide-source
import com.flowingcode.vaadin.addons.demo.DemoSource;
import com.flowingcode.vaadin.addons.demo.SourceCodeViewer;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import org.example.statcard.StatCard;

@DemoSource
@DemoSource(Demos.STYLES + "dashboard.css")
@DemoHelper(renderer = DashboardHelp.class, tooltipText = "Tips", icon = VaadinIcon.LIGHTBULB) // hide-source
@PageTitle("Dashboard")
@Route(value = Demos.DASHBOARD, layout = StatCardDemoView.class)
@RouteAlias(value = "overview", layout = StatCardDemoView.class)
@SuppressWarnings("serial")
public class DashboardDemo extends VerticalLayout {

  public DashboardDemo() {
    // begin-block revenue
    StatCard revenue = new StatCard("Revenue", "€48,200")
        .withIcon(VaadinIcon.WALLET)
        .withRise("12% on last month");
    // end-block

    // begin-block orders
    StatCard orders = new StatCard("Orders", "1,284")
        .withIcon(VaadinIcon.CART)
        .withFall("3% on last month");
    // end-block

    // begin-block customers
    StatCard customers = new StatCard("New customers", "312")
        .withIcon(VaadinIcon.USERS)
        .withGoal(0.78, "78% of the goal");
    // end-block

    // begin-block share
    Button share = new Button("Share report");
    share.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    share.addClickListener(e -> Notification.show("Report shared"));
    // end-block

    Div cards = new Div(revenue, orders, customers);
    cards.addClassName("cards");
    add(new H2("This month"));
    add(new Paragraph("Point at a card to see the code that makes it.")); // hide-source
    add(cards, share);

    SourceCodeViewer.highlightOnHover(revenue, "revenue");
    SourceCodeViewer.highlightOnHover(orders, "orders");
    SourceCodeViewer.highlightOnHover(customers, "customers");
    SourceCodeViewer.highlightOnClick(share, "share");
  }
}

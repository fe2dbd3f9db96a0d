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

import com.flowingcode.vaadin.addons.demo.DemoSource;
import com.flowingcode.vaadin.addons.demo.DemoSources; // hide-source
import com.flowingcode.vaadin.addons.demo.SourceCodeViewer;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.CssImport;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.example.statcard.StatCard;

@DemoSources({ // hide-source
  @DemoSource, // hide-source
  @DemoSource(value = Demos.STYLES + "accents.css", caption = "Accents"), // hide-source
  @DemoSource(value = Demos.FRONTEND + "styles/striped-bar.css", condition = "vaadin lt 25") // hide-source
}) // hide-source
@PageTitle("Styling")
@Route(value = "styling", layout = StatCardDemoView.class)
@StyleSheet("context://styles/accents.css")
// #if vaadin lt 25
@CssImport(value = "./styles/striped-bar.css", themeFor = "vaadin-progress-bar")
// #endif
@SuppressWarnings("serial")
public class StylingDemo extends VerticalLayout {

  public StylingDemo() {
    StatCard storage = new StatCard("Storage", "640 GB")
        .withIcon(VaadinIcon.DATABASE)
        .withGoal(0.64, "64% of 1 TB");
    storage.addClassName("violet");

    StatCard alerts = new StatCard("Open alerts", "7").withIcon(VaadinIcon.BELL);
    alerts.addClassName("amber");

    Div cards = new Div(storage, alerts);
    cards.addClassName("cards");
    // begin-block spacing
    // #if vaadin ge 25
    // show-source cards.getStyle().setGap("var(--vaadin-gap-l)");
    // #elif vaadin ge 24
    cards.getStyle().set("gap", "var(--lumo-space-l)");
    // #else
    // show-source cards.getElement().getStyle().set("gap", "1.5rem");
    // #endif
    // end-block
    add(cards);

    // #if vaadin eq 0
    Button spacing = new Button("Where is the gap set?");
    spacing.addClickListener(e -> SourceCodeViewer.highlight("spacing"));
    add(spacing);
    // #endif
    SourceCodeViewer.highlightOnHover(storage, "accents.css#violet");
    SourceCodeViewer.highlightOnHover(alerts, "accents.css#amber");
  }
}

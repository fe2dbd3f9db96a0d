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
import com.flowingcode.vaadin.addons.demo.SourceCodeViewer;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.example.statcard.Sparkline;
import org.example.statcard.StatCard;

@DemoSource
@DemoSource(clazz = SampleData.class)
@DemoSource(
    value = Demos.GITHUB + "/blob/main/src/main/resources/META-INF/frontend/stat-card/stat-sparkline.js",
    caption = "Web component",
    language = "javascript")
@PageTitle("Sparkline")
@Route(value = "sparkline", layout = StatCardDemoView.class)
@SuppressWarnings("serial")
public class SparklineDemo extends VerticalLayout {

  public SparklineDemo() {
    Sparkline visitsChart = new Sparkline();
    visitsChart.setValues(SampleData.VISITS);
    visitsChart.setFilled(true);
    StatCard visits = new StatCard("Visits", "4,200").withChart(visitsChart);

    Sparkline latencyChart = new Sparkline();
    latencyChart.setValues(SampleData.LATENCY);
    StatCard latency = new StatCard("Response time", "96 ms").withChart(latencyChart);

    // begin-block fill
    Checkbox fill = new Checkbox("Fill the area under the visits");
    fill.setValue(true);
    fill.addValueChangeListener(e -> visitsChart.setFilled(e.getValue()));
    // end-block

    Div cards = new Div(visits, latency);
    cards.addClassName("cards");
    add(cards, fill);

    SourceCodeViewer.highlightOnHover(visits, "SampleData.java#visits");
    SourceCodeViewer.highlightOnHover(latency, "SampleData.java#latency");
    SourceCodeViewer.highlightOnHover(fill, "fill");
  }
}
